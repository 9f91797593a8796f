import assert from 'node:assert/strict';
import { constraintOf } from '../../src/engine/logic/constraints';
import { RECURSION } from '../../src/engine/logic/facts';
import { show } from '../../src/engine/logic/printer';
import { REWRITE_RULES } from '../../src/engine/logic/rules';
import { termToValue } from '../../src/engine/logic/term-values';
import type { Term } from '../../src/engine/logic/terms';
import { acl2 } from '../../src/engine/logic/values';
import { checkLast, goalsOf, worldAfter } from '../support/engine';

// The expected values are those of ACL2 8.5.
const STUBS = `(defstub p (x) t) (defstub q (x) t) (defstub r (x) t) (defstub s (x) t)
  (defun needs-p (x) (declare (xargs :guard (p x))) x)
  (defun needs-q-r (x) (declare (xargs :guard (and (q x) (r x)))) x)`;

const conjectureOf = (definition: string) => goalsOf(checkLast(`${STUBS} ${definition}`))[0]?.[1];
const guardConjecture = (guard: string, body: string) =>
  conjectureOf(
    `(defun f (x y) (declare (ignorable x y) (xargs :guard ${guard} :guard-hints (("Goal" :do-not-induct t)))) ${body})`,
  );
const text = (term: Term) => show(termToValue(term));

describe('guard conjectures', () => {
  it('list the clauses, and the hypotheses, in the order that ACL2 does', () => {
    const clause = (conclusion: string) => `(IMPLIES (AND (S Y) (S X)) ${conclusion})`;
    const expected = ['(P X)', '(Q (NEEDS-P Y))', '(P Y)', '(R (NEEDS-P Y))'].map(clause).join(' ');
    assert.equal(guardConjecture('(and (s x) (s y))', '(cons (needs-p x) (needs-q-r (needs-p y)))'), `(AND ${expected})`);
  });

  it('keep the obligations of a let under its bindings', () => {
    assert.equal(guardConjecture('t', '(let ((z (cons x y))) (needs-p z))'), '(LET ((Z (CONS X Y))) (P Z))');
  });

  it('ask of an mbe that its sides agree, and nothing of its :logic side', () => {
    assert.equal(guardConjecture('t', '(mbe :logic (needs-p x) :exec y)'), '(EQUAL (NEEDS-P X) Y)');
  });

  it('drop the failed tests of a case that a later one implies', () => {
    assert.equal(guardConjecture('t', "(cond ((eq x 'a) 1) ((eq x 'b) (needs-p y)))"), "(IMPLIES (EQ X 'B) (P Y))");
  });

  it('order a long list of clauses without its obvious ones', () => {
    const order = (count: number) => {
      const calls = Array.from({ length: count }, (_, i) => `(needs-p ${i})`).join(' ');
      return guardConjecture('t', `(list (car (cons x y)) ${calls})`).match(/\d+/g)!.join(' ');
    };
    assert.equal(order(10), '7 3 1 9 5 0 8 4 2 6');
    assert.equal(order(11), '0 8 4 2 10 6 1 9 5 3 7');
  });

  it('leave out what types decide, through eq and endp', () => {
    assert.equal(guardConjecture('(true-listp x)', '(if (endp x) y (cdr x))'), undefined);
  });
});

describe('measure conjectures', () => {
  it('have a clause for each call, under its rulers, with no guard holders', () => {
    const definition = `(defun f (x) (declare (xargs :hints (("Goal" :do-not-induct t))))
      (if (mbt (p x)) (if (q x) (f (r x)) (f (s x))) x))`;
    const smaller = (test: string, argument: string) =>
      `(IMPLIES (AND (P X) ${test}) (O< (ACL2-COUNT (${argument} X)) (ACL2-COUNT X)))`;
    assert.equal(conjectureOf(definition), `(AND ${smaller('(NOT (Q X))', 'S')} ${smaller('(Q X)', 'R')})`);
  });
});

describe('what a world keeps', () => {
  it('has an induction case for each path through the rulers', () => {
    const world = worldAfter(`${STUBS} (skip-proofs (defun f (x y) (declare (xargs :measure (len x)))
      (cond ((equal y 1) 1) ((eql y 2) (f (cdr x) y)) ((p x) (or (f (car x) y) (f (cdr x) y))) (t 2))))`);
    const cases = world
      .get(RECURSION, acl2('F'))!
      .inductionCases!.map(({ tests, calls }) => `${tests.map(text).join(' ')} => ${calls.map(text).join(' ')}`);
    const others = "(NOT (EQUAL Y '1)) (NOT (EQL Y '2))";
    assert.deepEqual(cases, [
      "(EQUAL Y '1) => ",
      "(EQL Y '2) => (F (CDR X) Y)",
      `${others} (P X) (F (CAR X) Y) => (F (CAR X) Y)`,
      `${others} (P X) (NOT (F (CAR X) Y)) => (F (CAR X) Y) (F (CDR X) Y)`,
      `${others} (NOT (P X)) => `,
    ]);
  });

  it('stops a permutative rule on each pair that it moves', () => {
    const world = worldAfter('(defstub f (x y) t) (defstub g (x y z) t) (defaxiom turn (equal (f x (g y z u)) (f y (g x u z))))');
    const [rule] = world.get(REWRITE_RULES, acl2('F'));
    assert(rule.kind === 'backchain');
    const stoppers = rule.loopStoppers.map(({ first, second, invisibleUnder }) => [
      text(first),
      text(second),
      ...invisibleUnder.map(show).sort(),
    ]);
    assert.deepEqual(stoppers, [
      ['Z', 'U', 'G'],
      ['X', 'Y', 'F', 'G'],
    ]);
  });

  it('constrains with the theorems, the definitions that they need, and the subversive ones', () => {
    const world = worldAfter(`(encapsulate (((f *) => *))
      (local (defun f (x) (cdr x)))
      (defun needed (x) (f x))
      (defun movable (x) (f x))
      (defun subversive (x) (if (consp x) (subversive (f x)) 0))
      (defthm unrelated (equal (car (cons x y)) x))
      (defthm shrinks (implies (consp x) (< (acl2-count (needed x)) (acl2-count x)))))`);
    assert.deepEqual(constraintOf(acl2('F'), world).formulas!.map(text), [
      '(EQUAL (NEEDED X) (F X))',
      '(IMPLIES (CONSP X) (< (ACL2-COUNT (NEEDED X)) (ACL2-COUNT X)))',
      "(EQUAL (SUBVERSIVE X) (IF (CONSP X) (SUBVERSIVE (F X)) '0))",
    ]);
    assert.deepEqual(
      ['NEEDED', 'MOVABLE'].map((name) => constraintOf(acl2(name), world).origin.name),
      ['F', 'MOVABLE'],
    );
  });
});
