import assert from 'node:assert/strict';
import { readText } from '../../src/syntax/reader';
import { check, checkLast, run } from '../support/engine';
import { BACK } from './support';

const counterexampleOf = (text: string) => checkLast(text).proofs.at(-1)!.counterexample;
const messageOf = (text: string) => checkLast(text).problems[0].message;
const valuesOf = (text: string) =>
  counterexampleOf(text)
    ?.bindings.map(({ variable, value }) => `${variable} = ${value}`)
    .join(', ');
const NO_INDUCTION = ':hints (("Goal" :do-not-induct t))';

describe('counterexamples', () => {
  it('stand in the message, ahead of the checkpoints', () => {
    assert.match(
      messageOf('(thm (implies (natp x) (< 0 x)))'),
      /^The proof failed.*\n\nCounterexample: x = 0\nIt refutes the conjecture\.\n\nCheckpoint/,
    );
  });

  for (const [formula, values] of [
    ['(equal (back (back x)) x)', 'x = 0'],
    ['(implies (true-listp x) (equal (back x) x))', "x = '(nil 0)"],
    ['(implies (and (rationalp x) (< 0 x)) (<= x (* x x)))', 'x = 1/2'],
    ['(implies (acl2-numberp x) (<= 0 (* x x)))', 'x = #c(0 1)'],
    ['(implies (and (integerp n) (< 1000000 n)) (< 1000001 n))', 'n = 1000001'],
    ['(implies (stringp s) (not (equal s "Needle")))', 's = "Needle"'],
    ["(implies (symbolp s) (not (eq s '|Odd one|)))", "s = '|Odd one|"],
    ['(not (equal c (code-char 7)))', 'c = (code-char 7)'],
    ['(implies (and (equal y (cons x x)) (posp x)) (equal (cdr y) 1))', "x = 2, y = '(2 . 2)"],
  ]) {
    it(`refute ${formula} with the simplest values`, () => {
      assert.equal(valuesOf(`${BACK}(thm ${formula} ${NO_INDUCTION})`), values);
    });
  }

  it('meet hypotheses that chance would not', () => {
    const treep = `(defun treep (x) (if (atom x) (equal x :leaf) (and (equal (car x) :node) (consp (cdr x)) (treep (cadr x)) (treep (cddr x)))))
      (defun depth (x) (if (atom x) 0 (+ 1 (max (depth (cadr x)) (depth (cddr x))))))`;
    assert.match(
      valuesOf(`${treep} (thm (implies (treep x) (< (depth x) 3)) ${NO_INDUCTION})`)!,
      /^x = '\(:node .*:node .*:node .*:leaf\)$/,
    );
  });

  it('name the obligation of a guard or termination proof', () => {
    const guards = messageOf('(defun ratio-of (x y) (declare (xargs :guard (and (natp x) (natp y)))) (/ x y))');
    assert.match(guards, /Counterexample: x = 0, y = 0\nIt refutes this obligation:\n\(IMPLIES[^]*\(NOT \(EQUAL Y 0\)\)/);
    const termination = messageOf('(defun down (n) (if (or (not (integerp n)) (= n 0)) 0 (down (- n 1))))');
    assert.match(termination, /Counterexample: n = -1\nIt refutes this obligation:[^]*ACL2-COUNT/);
  });

  it('say so when a formula without variables is false', () => {
    assert.match(messageOf("(thm (equal (len '(a)) 2))"), /The conjecture evaluates to false\./);
  });

  it('blame a generalization, and not the theorem, when only that is false', () => {
    const book = `(defun sum (n) (if (zp n) 0 (+ 2 (sum (- n 1)))))
      (thm (implies (natp n) (not (equal (sum n) 3))))`;
    const found = counterexampleOf(book)!;
    assert.equal(found.refutes, 'subgoal');
    assert.match(messageOf(book), /generalized too far: Subgoal \*1.* is false for .*That does not refute the conjecture/);
    assert.doesNotMatch(messageOf(book), /Counterexample/);
  });

  it('are not given for a true theorem, nor for one that cannot be evaluated', () => {
    const failures = [
      `${BACK}(thm (equal (len (back x)) (len x)) ${NO_INDUCTION})`,
      '(defstub f (x) t) (thm (equal (f x) x))',
      `(thm (implies (natp n) (< n (expt 2 (expt 2 (expt 2 n))))) ${NO_INDUCTION})`,
    ].map((text) => checkLast(text));
    assert.deepEqual(
      failures.map(({ status, proofs }) => [status, proofs[0].counterexample]),
      Array(3).fill(['failed', undefined]),
    );
  });

  it('ignore :exec code whose guard proof was only assumed', () => {
    const text =
      '(skip-proofs (defund five (x) (declare (xargs :guard t)) (mbe :logic (if x 5 5) :exec (if x 2 2))))\n(thm (equal (five x) 5))';
    const [, { status, proofs }] = check(text);
    assert.deepEqual([status, proofs[0].counterexample], ['failed', undefined]);
  });

  it('are withheld when a skipped event may have defined a function otherwise', () => {
    const { engine, state } = run('(defun f (x) x)');
    const [redefinition, conjecture] = readText('(defun f (x) (if x 0 0)) (thm (equal (f x) 0))').forms;
    const refuted = (from: typeof state) =>
      engine.refute(engine.admit(from, conjecture, { directory: '/', encoding: 'utf8' }), { purpose: 'theorem' });
    assert.deepEqual([refuted(state)?.refutes, refuted(engine.skip(state, redefinition))], ['conjecture', undefined]);
  });
});

describe('a conjecture about state', () => {
  it('gets no counterexample', () => {
    const [result] = check('(thm (state-p1 (mv-nth 2 (read-acl2-oracle state))))');
    assert.notEqual(result.status, 'ok');
    assert.doesNotMatch(result.problems[0].message, /Counterexample/);
  });
});
