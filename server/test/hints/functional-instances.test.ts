import assert from 'node:assert/strict';
import { Effort } from '../../src/engine/logic/effort';
import { show } from '../../src/engine/logic/printer';
import { readLemma } from '../../src/engine/prover/hints/lemma-instances';
import { formToValue } from '../../src/engine/translate/read';
import { untranslate } from '../../src/engine/translate/untranslate';
import { readText } from '../../src/syntax/reader';
import { statuses, worldAfter } from '../support/engine';

const SETUP = `
(encapsulate (((f *) => *) ((g *) => *))
  (local (defun f (x) x)) (local (defun g (x) x))
  (defthm f-twice (equal (f (f x)) (f x)))
  (defthm g-facts (and (equal (g (g x)) (g x)) (equal (g 1) 1))))
(defun each-f (x) (if (endp x) nil (cons (f (car x)) (each-f (cdr x)))))
(defstub uu (x) t) (defstub v (x) t) (defstub each-uu (x) t)
(defthm about-all (consp (list (each-f x) (g x))) :rule-classes nil)`;

function owed(instance: string, events = ''): string[] {
  const world = worldAfter(SETUP + events);
  const { value } = formToValue(readText(instance).forms[0].form, { packageName: 'ACL2', encoding: 'utf8', world });
  return readLemma(value, 'normalized', { world, effort: new Effort() }).constraints.map((term) =>
    show(untranslate(term, true, world)),
  );
}

describe('a functional instance', () => {
  it("owes the constraints and definitions that it changes, in ACL2's order", () => {
    assert.deepEqual(owed('(:functional-instance about-all (f uu) (g v) (each-f each-uu))'), [
      '(EQUAL (V 1) 1)',
      '(EQUAL (V (V X)) (V X))',
      '(EQUAL (UU (UU X)) (UU X))',
      '(EQUAL (EACH-UU X) (AND (NOT (ENDP X)) (CONS (UU (CAR X)) (EACH-UU (CDR X)))))',
    ]);
  });

  it('owes nothing for what it leaves alone', () => {
    assert.deepEqual(owed('(:functional-instance f-twice (f uu))'), ['(EQUAL (UU (UU X)) (UU X))']);
    assert.deepEqual(owed('(:functional-instance f-twice (each-f uu))'), []);
  });

  it("keeps a lambda's free variable apart from the constraint's", () => {
    assert.deepEqual(owed('(:functional-instance f-twice (f (lambda (y) (uu (cons x y)))))'), [
      '(EQUAL (UU (CONS X (UU (CONS X X-RENAMED0)))) (UU (CONS X X-RENAMED0)))',
    ]);
  });

  it('owes an axiom about its functions, even one that the lemma does not use', () => {
    assert.deepEqual(owed('(:functional-instance car-cons (uu v))', '(defaxiom u-is-cons (consp (uu x)))'), ['(CONSP (V X))']);
  });

  it('does not take for proved a constraint that its proof went round', () => {
    const results = statuses(`${SETUP}
      (defthm roundabout (true-listp (append (each-f x) nil))
        :hints (("Goal" :in-theory (disable (:t each-f) (:t append) append-to-nil) :use (:functional-instance f-twice (f uu))))
        :rule-classes nil)
      (thm (equal (uu (uu x)) (uu x)) :hints (("Goal" :by (:functional-instance f-twice (f uu)))))`);
    assert.deepEqual(results.slice(-3), ['ok', 'unsupported', 'failed']);
  });

  it('does not take for proved what was proved of a local witness', () => {
    const results = statuses(`${SETUP}
      (encapsulate (((h *) => *))
        (local (defun h (x) x))
        (defthm h-is-h (equal (h x) (h x)) :hints (("Goal" :use (:functional-instance f-twice (f h)))) :rule-classes nil))
      (thm (equal (h (h x)) (h x)) :hints (("Goal" :by (:functional-instance f-twice (f h)))))`);
    assert.deepEqual(results.slice(-2), ['ok', 'failed']);
  });
});
