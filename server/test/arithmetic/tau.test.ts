import assert from 'node:assert/strict';
import { statuses } from '../support/engine';
import { admitted, isProvedByTau, TYPES } from './support';

const PREDICATES = `(encapsulate (((p *) => *) ((q *) => *) ((f *) => *))
  (local (defun p (x) (consp x))) (local (defun q (x) (consp x))) (local (defun f (x) x))
  (defthm booleanp-of-p (booleanp (p x)))
  (defthm booleanp-of-q (or (equal (q x) t) (equal (q x) nil)) :rule-classes :type-prescription))`;

/** Each case is the hypotheses followed by the conclusion. */
function expect(events: string, proved: string[][], unproved: string[][] = []) {
  const world = admitted(events);
  const verdict = (terms: string[]) =>
    isProvedByTau([...terms.slice(0, -1).map((term) => `(not ${term})`), terms.at(-1)!], world);
  for (const terms of proved) assert.ok(verdict(terms), `should prove ${terms.join(' ')}`);
  for (const terms of unproved) assert.ok(!verdict(terms), `should not prove ${terms.join(' ')}`);
}

describe('the tau system', () => {
  it('chains simple rules, forwards and backwards', () => {
    expect(
      TYPES,
      [
        ['(digit-listp x)', '(integer-listp x)'],
        ['(not (rational-listp x))', '(not (digit-listp x))'],
      ],
      [['(nat-listp x)', '(digit-listp x)']],
    );
  });

  it('learns a recognizer from a body of tau predicates, and nothing from any other', () => {
    const pair = '(defun pairp (x) (and (true-listp x) (consp (cdr x))))';
    expect(
      TYPES + pair,
      [
        ['(digitp x)', '(<= x 9)'],
        ['(integerp x)', '(< 0 x)', '(< x 4)', '(smallp x)'],
      ],
      [['(pairp x)', '(true-listp x)']],
    );
  });

  it('learns from mutually recursive recognizers', () => {
    const clique = `(mutual-recursion
      (defun itemp (x) (declare (xargs :measure (+ 1 (* 2 (acl2-count x))))) (or (symbolp x) (boxp x)))
      (defun boxp (x) (declare (xargs :measure (* 2 (acl2-count x)))) (and (consp x) (itemp (car x)))))`;
    expect(clique, [['(boxp x)', '(itemp x)']], [['(itemp x)', '(boxp x)']]);
  });

  it('uses a conjunctive rule for whichever predicate is missing', () => {
    expect(TYPES, [
      ['(scalarp x)', '(not (symbolp x))', '(natp x)'],
      ['(colorp x)', "(not (eq x 'red))", "(eq x 'green)"],
    ]);
  });

  it('narrows an interval to a constant and evaluates recognizers on it, if their counterparts are enabled', () => {
    const claim = ['(integerp x)', '(< 6 x)', '(< x 9)', '(not (equal x 8))', '(oddp x)'];
    expect('', [claim]);
    expect('(in-theory (disable (oddp) (evenp)))', [], [claim]);
  });

  it('takes the values of constrained recognizers from theorems', () => {
    expect(
      `${PREDICATES} (defaxiom p-of-3 (p 3) :rule-classes :tau-system)`,
      [['(equal x 3)', '(p x)']],
      [['(equal x 4)', '(p x)']],
    );
  });

  it('composes signatures, with dependent hypotheses and multiple values', () => {
    expect(
      TYPES,
      [
        ['(digit-listp x)', '(nat-listp (append (cdr x) (cons (last-digit y) x)))'],
        ['(digitp x)', '(digitp y)', '(< (+ x y) 5)', '(digitp (digit-sum x y))'],
        ['(digit-listp x)', '(true-listp (mv-nth 1 (split x)))'],
      ],
      [['(digitp x)', '(digitp y)', '(digitp (digit-sum x y))'], ['(digitp (mv-nth 1 (split x)))']],
    );
  });

  it('knows synonyms of mv-nth', () => {
    expect(`${TYPES} (defund value-at (n values) (mv-nth n values))`, [['(digitp (value-at 0 (split x)))']]);
  });

  it('opens a big switch once its selector decides the branch', () => {
    expect(
      TYPES,
      [
        ['(consp k)', '(fits k x)', '(nat-listp x)'],
        ['(integerp k)', '(colorp x)', '(fits k x)'],
      ],
      [['(colorp x)', '(fits k x)']],
    );
  });

  it('opens no big switch as an argument if the function has a signature, like ACL2', () => {
    expect(TYPES, [], [['(equal x 9)', "(equal (next-color x) 'red)"]]);
  });

  it('compares two terms by their intervals alone, like ACL2', () => {
    const rules = `${PREDICATES} (defaxiom f-of-p (implies (p x) (equal (f x) nil))) (defaxiom f-of-q (implies (q x) (equal (f x) 3)))`;
    expect(
      rules,
      [
        ['(q x)', '(q y)', '(equal (f x) (f y))'],
        ['(q x)', '(< 3 y)', '(< (f x) y)'],
      ],
      [['(p x)', '(p y)', '(equal (f x) (f y))']],
    );
  });

  it('keeps what both branches of an if share', () => {
    expect(TYPES, [['(digit-listp x)', '(nat-listp (if a x nil))'], ['(digitp (if a 1 7))']], [['(oddp (if a 1 7))']]);
  });

  it('takes literals about calls in their order, and passes nothing across equalities, like ACL2', () => {
    const rules = `${PREDICATES} (defaxiom p-to-q (implies (p x) (q (f x))))`;
    assert.ok(isProvedByTau(['(not (p (f x)))', '(q (f (f x)))'], admitted(rules)));
    assert.ok(!isProvedByTau(['(q (f (f x)))', '(not (p (f x)))'], admitted(rules)));
    expect(rules, [], [['(p x)', '(equal x y)', '(q (f y))']]);
  });

  it('learns only what it is told to in manual mode, and proves nothing when disabled', () => {
    const claim = ['(p x)', '(q x)'];
    const rule = (ruleClass: string) => `(defaxiom p-to-q (implies (p x) (q x)) :rule-classes ${ruleClass})`;
    expect(PREDICATES + rule(':rewrite'), [claim]);
    expect(PREDICATES + rule('nil'), [], [claim]);
    expect(`${PREDICATES} (set-tau-auto-mode nil) ${rule(':rewrite')}`, [], [claim]);
    expect(`${PREDICATES} (set-tau-auto-mode nil) ${rule(':tau-system')}`, [claim]);
    expect(`${PREDICATES} ${rule(':tau-system')} (in-theory (disable (tau-system)))`, [], [claim]);
  });

  it('refuses a :tau-system rule with any part of another form', () => {
    for (const formula of ['(p x)', '(implies (p x) (or (q x) (consp x)))', '(implies (p x) (and (q x) (equal (f x) x)))']) {
      assert.equal(statuses(`${PREDICATES} (defaxiom bad ${formula} :rule-classes :tau-system)`).at(-1), 'failed', formula);
    }
  });

  it('computes intervals with bounders, for the domains that they allow', () => {
    const bounder = `(defund twice (x) (* 2 x))
      (defun bound-twice (i)
        (make-tau-interval 'integerp nil (and (tau-interval-lo i) (* 2 (tau-interval-lo i))) nil (and (tau-interval-hi i) (* 2 (tau-interval-hi i)))))
      (defthm bound-twice-is-right
        (implies (and (tau-intervalp i) (equal (tau-interval-dom i) 'integerp) (in-tau-intervalp x i))
                 (and (tau-intervalp (bound-twice i)) (in-tau-intervalp (twice x) (bound-twice i))))
        :rule-classes :tau-system)`;
    expect(
      TYPES + bounder,
      [
        ['(digitp x)', '(<= (twice (twice x)) 36)'],
        ['(digitp x)', '(natp (twice x))'],
      ],
      [
        ['(digitp x)', '(< (twice (twice x)) 36)'],
        ['(smallp x)', '(<= (twice x) 6)'],
      ],
    );
  });
});
