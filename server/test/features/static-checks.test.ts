import assert from 'node:assert/strict';
import { applyEdits } from '../../src/features/hint-edits';
import { hintSites, staticProblems } from '../../src/features/static-checks';
import { textOf } from '../../src/syntax/form-queries';
import { readText } from '../../src/syntax/reader';

const problemsIn = (text, options?) => staticProblems(readText(text), options);
const summary = (text, options?) => problemsIn(text, options).map((p) => `${p.severity} ${p.code} ${textOf(text, p.span)}`);
const theorem = (hints) => `(thm t :hints ${hints})`;
const TYPO = '(("Goal" :in-theroy nil))';

describe('static checks', () => {
  for (const [hints, problem, fixed] of [
    ['(("Subgoal*1/2" :use a))', 'goal-spec "Subgoal*1/2"', '(("Subgoal *1/2" :use a))'],
    ['(("*1.1" :use a))', 'goal-spec "*1.1"'],
    ['((Subgoal *1/2 :use a))', 'goal-spec Subgoal *1/2', '(("Subgoal *1/2" :use a))'],
    [TYPO, 'hint-keyword :in-theroy', '(("Goal" :in-theory nil))'],
    ['(("Goal" :enable (a b)))', 'hint-keyword :enable', '(("Goal" :in-theory (enable a b)))'],
    ['(("Goal" :frobnicate 1))', 'hint-keyword :frobnicate'],
    ['(("Goal" use a))', 'hint-keyword use', '(("Goal" :use a))'],
    ['(("Goal" :use a b))', 'hint-keyword b'],
    ['(("Goal" :use a :use b))', 'hint-keyword :use', '(("Goal" :use (a b)))'],
    ['(("Goal" :no-op t :no-op nil))', 'hint-keyword :no-op'],
    ['(("Goal" :use a :induct t))', 'hint-keyword :induct'],
    ['(("Goal" :or ((:use a) (:uze b))))', 'hint-keyword :uze', '(("Goal" :or ((:use a) (:use b))))'],
    ['(("Goal" :use))', 'hint-value :use'],
    ['(("Goal" :use :induct t))', 'hint-value :use'],
    ['("Goal" :use a)', 'hint-value ("Goal" :use a)', '(("Goal" :use a))'],
    ['(:use a)', 'hint-value (:use a)', '(("Goal" :use a))'],
    ['((:use a))', 'hint-value :use', '(("Goal" :use a))'],
    ['(("Goal" :use a) :expand (f x))', 'hint-value :expand'],
    ['\'(("Goal" :use a))', 'hint-value \'(("Goal" :use a))', '(("Goal" :use a))'],
    ['(("Goal" :do-not \'(generalise)))', 'hint-value generalise', '(("Goal" :do-not \'(generalize)))'],
    ['(("Goal" :do-not (fertilize)))', 'hint-value (fertilize)', '(("Goal" :do-not \'(fertilize)))'],
    ['(("Goal" :use (:instanse a)))', 'hint-value :instanse', '(("Goal" :use (:instance a)))'],
    ['(("Goal" :use (:instance a ((x 1) (y 2)))))', 'hint-value ((x 1) (y 2))', '(("Goal" :use (:instance a (x 1) (y 2))))'],
    ['(("Goal" :in-theory f))', 'hint-value f', '(("Goal" :in-theory (enable f)))'],
    ['(("Goal" :induct ((f x))))', 'hint-value ((f x))', '(("Goal" :induct (f x)))'],
  ]) {
    it(`reports ${hints}`, () => {
      const text = theorem(hints);
      assert.deepEqual(summary(text), [`error ${problem}`]);
      const fix = problemsIn(text)[0].fixes?.[0];
      assert.equal(fix && applyEdits(text, fix.edits), fixed && theorem(fixed));
    });
  }

  it('merges a second hint for a goal, and keeps its comments', () => {
    const text = '(thm t\n :hints (("Goal" :use a)\n         ("goal" :use b ; why\n          :expand (f x))))';
    assert.deepEqual(summary(text), ['warning hint-duplicate "goal"']);
    const merged = applyEdits(text, problemsIn(text)[0].fixes[0].edits);
    assert.equal(merged, '(thm t\n :hints (; why\n         ("Goal" :use (a b) :expand (f x))))');
  });

  it('offers no merge that would lose a setting', () => {
    assert.equal(problemsIn(theorem('(("Goal" :induct (f x)) ("Goal" :induct (g x)))'))[0].fixes, undefined);
  });

  it('mends curly quotes and stray parentheses', () => {
    for (const [text, fixed] of [
      ['(cw “a b”)', '(cw "a b")'],
      ['(a))', '(a)'],
    ]) {
      assert.equal(applyEdits(text, problemsIn(text)[0].fixes[0].edits), fixed);
    }
  });

  for (const text of [
    `(defun f (x) (declare (xargs :hints ${TYPO})) x)`,
    `(defund f (x) (declare (type integer x) (xargs :guard-hints ${TYPO})) x)`,
    `(mutual-recursion (defun f (x) (declare (xargs :guard t)) x) (defun g (x) (declare (xargs :guard-hints ${TYPO})) x))`,
    `(verify-guards f :hints ${TYPO})`,
    `(defcong iff equal (f x) 1 :hints ${TYPO})`,
    `(defthm a t :rule-classes ((:rewrite :corollary t :hints ${TYPO})))`,
    `(encapsulate () (local (progn (acl2::defthmd a t :hints ${TYPO}))))`,
    `(include-book "mine") (defsection s :short "x" (defrule a t :hints ${TYPO}))`,
    '(defrule a t :enable f :in-theroy nil)',
    `(define f (x) :guard-hints ${TYPO} x)`,
    `(define f (x) :returns (mv (a natp :hints ${TYPO}) b) x)`,
    `(define f (x) :prepwork ((defthm a t :hints ${TYPO})) x)`,
    `(defines d (define f (x) x /// (defret a t :hints ${TYPO})))`,
  ]) {
    it(`looks into ${text}`, () => assert.deepEqual(summary(text), ['error hint-keyword :in-theroy']));
  }

  for (const text of [
    `(defun f (x) (declare (xargs :guard-hints ${TYPO})) x)`,
    `(defun f (x) (declare (xargs :guard t :verify-guards nil :guard-hints ${TYPO})) x)`,
    `(program) (defun f (x) (declare (xargs :guard t :guard-hints ${TYPO})) x)`,
    `(skip-proofs (defthm a t :hints ${TYPO}))`,
  ]) {
    it(`only warns where ACL2 does not look: ${text}`, () =>
      assert.deepEqual(summary(text), ['warning hint-keyword :in-theroy']));
  }

  for (const text of [
    theorem('(("goal" :use a) my-hint (and stable-under-simplificationp \'(:odd 1)) ("Goal"))'),
    `(defmacro m () \`(defthm a t :hints ${TYPO}))`,
    `(defconst *c* '(defthm a t :hints ${TYPO}))`,
    `(must-fail (defthm a t :hints ${TYPO}))`,
    `(other::defthm a t :hints ${TYPO})`,
    `(defmacro defrule (&rest r) nil) (defrule a t :hints ${TYPO})`,
    `(add-custom-keyword-hint :uses val) ${theorem('(("Goal" :uses 1 :use a :use b))')}`,
    `(include-book "mine") ${theorem('(("Goal" :frobnicate 1))')}`,
    `(include-book "arithmetic-5/top" :dir :system) ${theorem('(("Goal" :dynamic-e/d (a)))')}`,
    '(defret a t :hints (("Goal" :expand (<call>) :use #.*lemmas*)))',
  ]) {
    it(`is quiet on ${text}`, () => assert.deepEqual(summary(text), []));
  }

  it('accepts custom keywords that it is told of', () => {
    assert.deepEqual(summary(theorem('(("Goal" :uses 1))'), { customKeywords: [':USES'] }), []);
  });

  it('lists the hints of templates and unknown macros too', () => {
    const { form } = readText('(progn (verify-guards f :hints a) (my-thm :hints b) (make-event `(defthm c t :hints ,d)))')
      .forms[0];
    assert.deepEqual(
      hintSites(form).map((site) => `${site.purpose} ${site.use}`),
      ['guards read', 'theorem unknown', 'theorem unknown'],
    );
  });
});
