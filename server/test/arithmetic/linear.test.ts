import assert from 'node:assert/strict';
import { LINEAR_RULES } from '../../src/engine/logic/rules';
import { termToValue } from '../../src/engine/logic/term-values';
import { acl2 } from '../../src/engine/logic/values';
import { compareUnknowns } from '../../src/engine/prover/arithmetic/order';
import { Sum } from '../../src/engine/prover/arithmetic/polynomial';
import { checkLast, goalsOf, statuses } from '../support/engine';
import { print, translate } from '../translate/support';
import { admitted, attempt } from './support';

const STUBS = '(defstub f (x) t) (defstub g (x y) t) (defstub p (x y) t)';
const NO_TAU = ':in-theory (disable (tau-system))';

const proves = (formula: string, events = '') => attempt(formula, admitted(STUBS + events), NO_TAU).proved;
const goalsAfter = (formula: string, events = '') =>
  goalsOf(checkLast(`${STUBS} ${events} (thm ${formula} :otf-flg t :hints (("Goal" :do-not-induct t ${NO_TAU})))`)).slice(1);

describe('linear arithmetic', () => {
  it('combines inequalities with rational coefficients, whatever the unknowns are', () => {
    assert.ok(proves('(implies (and (< (+ (* 3 x) (* 7 (f a))) 4) (< 3 (* 2 x))) (< (f a) 0))'));
    assert.ok(!proves('(implies (and (< (+ (* 3 x) (* 7 (f a))) 5) (< 3 (* 2 x))) (< (f a) 0))'));
  });

  it('tightens a strict inequality only between integers', () => {
    assert.ok(proves('(implies (and (integerp x) (integerp y) (< x y)) (<= (+ 1 x) y))'));
    assert.ok(!proves('(implies (and (integerp x) (rationalp y) (< x y)) (<= (+ 1 x) y))'));
  });

  it('takes bounds from the types of unknowns', () => {
    assert.ok(proves('(implies (< (+ (len x) (len y)) z) (< 0 z))'));
    assert.ok(proves('(implies (and (bitp x) (bitp y)) (<= (+ x y) 2))'));
  });

  it('uses a negated equality once one side of it is refuted, even by another', () => {
    assert.ok(
      proves('(implies (and (integerp x) (integerp y) (<= y x) (not (equal x (+ 1 y))) (not (equal x y))) (<= (+ 2 y) x))'),
    );
  });

  it('does not take objects that are equal as numbers for equal objects', () => {
    assert.ok(!proves('(implies (and (<= x y) (<= y x)) (equal x y))'));
    assert.ok(!proves('(implies (and (<= x 0) (<= 0 x)) (equal x 0))'));
    assert.ok(proves('(implies (and (<= x 3) (<= 3 x)) (equal x 3))'));
  });

  it('never uses a literal to rewrite itself', () => {
    assert.deepEqual(goalsAfter('(implies (< x y) (p x y))'), []);
  });

  it('uses an inequality to rewrite a literal that only told the type of its terms', () => {
    const rules = `(defaxiom long (implies (consp x) (< 0 (len x))) :rule-classes :forward-chaining)
      (defaxiom nonempty (implies (< 0 (len x)) (consp x)))`;
    assert.deepEqual(goalsAfter('(implies (and (consp x) (consp y) (<= (len x) (len y))) (p x y))', rules), [
      ["Goal'", '(IMPLIES (AND (CONSP X) (<= (LEN X) (LEN Y))) (P X Y))'],
    ]);
  });

  it('derives an equation from opposite inequalities', () => {
    assert.deepEqual(goalsAfter('(implies (and (<= 3 y) (<= y 3)) (p x y))'), [["Goal'", '(P X 3)']]);
    assert.deepEqual(goalsAfter('(implies (and (<= x y) (<= y x)) (p x y))'), []);
  });

  it('forces a side of a derived equation to be a number', () => {
    const names = goalsAfter('(implies (and (rationalp x) (<= x y) (<= y x)) (equal (f x) (f y)))').map(([name]) => name);
    assert.ok(names.includes('[1]Goal'), names.join());
  });

  it('reads a constant factor on the left only, except for 0', () => {
    const unknowns = (text: string) =>
      new Sum().addTerm(translate(text), 1).unknowns.map((unknown) => print(termToValue(unknown)));
    assert.deepEqual(unknowns('(+ (* 2 (+ a (* 3 b))) (* c 2) (* d 0))'), ["(BINARY-* C '2)", 'B', 'A']);
  });

  it('weighs a divisor like a factor', () => {
    assert.ok(compareUnknowns(translate('(* x (/ y))'), translate('(nth x y)')) < 0);
    assert.ok(compareUnknowns(translate('(* x (car y))'), translate('(nth x y)')) > 0);
  });
});

describe('linear rules', () => {
  const RULE = '(defaxiom g-above (implies (integerp y) (< (+ x y) (g x y))) :rule-classes :linear)';

  it('apply when their hypotheses hold and they are enabled', () => {
    assert.ok(proves('(implies (natp b) (< a (g a b)))', RULE));
    assert.ok(!proves('(implies (<= 0 b) (< a (g a b)))', RULE));
    assert.ok(
      !proves('(implies (natp b) (< a (g a b)))', RULE.replace(':rule-classes :linear)', ':rule-classes ((:generalize)))')),
    );
  });

  it("are not used on a term that is three steps heavier than the goal's", () => {
    const growing = '(defaxiom f-grows (< (f x) (f (f x))) :rule-classes ((:linear :trigger-terms ((f x)))))';
    const bounded = `${growing} (defaxiom f-ends (< (f (f (f (f (f x))))) 7) :rule-classes :linear)`;
    assert.ok(proves('(< (f (f (f a))) 7)', bounded));
    assert.ok(!proves('(< (f (f a)) 7)', bounded));
  });

  it('are triggered by the maximal terms of their conclusions', () => {
    const world = admitted(`${STUBS} (defaxiom bound (<= (+ (f x) (g x y)) (+ (p y x) (f (f x)))) :rule-classes :linear)`);
    const triggers = ['F', 'G', 'P'].flatMap((name) =>
      world.get(LINEAR_RULES, acl2(name)).map(({ trigger }) => print(termToValue(trigger))),
    );
    assert.deepEqual(triggers, ['(G X Y)', '(P Y X)']);
  });

  it('are refused when nothing can trigger them', () => {
    for (const conclusion of ['(consp (f x))', '(< (cons x y) (cons y x))', '(not (equal (f x) 3))', '(< (f x) (f y))']) {
      assert.equal(statuses(`${STUBS} (defaxiom bad ${conclusion} :rule-classes :linear)`).at(-1), 'failed', conclusion);
    }
  });
});
