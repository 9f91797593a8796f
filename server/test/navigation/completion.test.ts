import assert from 'node:assert/strict';
import { completionsAt } from '../../src/features/completion';
import { rememberProofs } from '../../src/features/completion/goal-specs';
import { signatureAt } from '../../src/features/completion/signature-help';
import { GEOMETRY_PACKAGE, project } from './support';

/** In `wanted`, `-word` must be absent and `^word` must come first. */
async function check(source: string, wanted: string) {
  const { index, open, offset } = project(source);
  await index.freshView(open);
  const texts = (await completionsAt(index, open, offset))?.items.map(({ text }) => text) ?? [];
  for (const word of wanted.split(' ')) {
    if (word.startsWith('^')) assert.equal(texts[0], word.slice(1));
    else assert.equal(texts.includes(word.replace(/^-/, '')), !word.startsWith('-'), `${word} in ${texts.join(' ')}`);
  }
}

const BOOK = '(defun my-fn (x) x) (defconst *my* 1) (defthm my-rule t) (defthm my-bound t :rule-classes :linear)\n';

describe('completion', () => {
  for (const [source, wanted] of [
    ['(defun g (x) (my$0))\n(defun my-later (x) x)', '^my-fn -my-rule -*my* -my-later'],
    ['(defun g (x) (true-lis$0', 'true-listp'],
    ['(defun g (my-arg) (let ((my-var 1)) (+ my$0', 'my-arg my-var *my* -my-fn'],
    ['(defun g (my$0) 1)', '-*my*'],
    ['(defthm my-goal (p xs) :hints (("Goal" :induct (f $0))))', 'xs'],
    ['(defthm my-goal t :hints (("Goal" :use my$0)))', '^my-bound my-rule my-fn -my-goal -*my*'],
    ['(thm t :hints (("Goal" :use ((:instance car-c$0', 'car-cons'],
    ['(thm t :hints (("Goal" :use (:$0', ':instance :functional-instance'],
    ['(in-theory (disable my$0))', 'my-fn my-rule -*my*'],
    ['(in-theory (disable (:linear my$0)))', 'my-bound -my-rule -my-fn'],
    ['(in-theory (disable (:$0)))', ':executable-counterpart :rewrite'],
    ['(thm t :hints (("Goal" $0)))', '^:use :in-theory -my-fn'],
    ['(thm t :hints (("Goal" :use a :$0)))', ':in-theory :cases -:use -:induct'],
    ["(thm t :hints ((and stable-under-simplificationp '(:expand a :$0", ':in-theory'],
    ['(thm t :hints (("Goal" :do-not \'(gen$0))))', 'generalize'],
    ['(thm t :hints (($0)))', '^"Goal"'],
    ['(defun g (x) (declare (xargs :guard t :$0', ':measure :guard-hints -:guard'],
    ['(defun g (x) (declare (xargs :mode :$0', ':program -:measure'],
    ['(defthm a t :$0)', ':hints :rule-classes'],
    ['(defthm a t :rule-classes (:rewrite :$0))', ':linear'],
    ['(defthm a t :rule-classes ((:linear :$0)))', ':trigger-terms'],
    ['(define g (x) :$0', ':returns :guard-hints'],
    ['(defprod pt (x y)) (make-pt :x 1 :$0)', '^:y'],
    ['; (my$0', '-my-fn'],
    ['(cw "(my$0")', '-my-fn'],
  ])
    it(`offers ${wanted} in ${JSON.stringify(source)}`, () => check(BOOK + source, wanted));

  it('offers the names and custom hint keywords of included books', async () => {
    const library = '\n//- a.lisp\n(defun far (x) x) (local (defun far-local (x) x)) (add-custom-keyword-hint :magic nil)';
    await check(`(include-book "a") (far$0)${library}`, '^far -far-local');
    await check(`(include-book "a") (thm t :hints (("Goal" :$0)))${library}`, ':magic');
  });

  it('adds the package where a name needs it', async () => {
    await check(`(in-package "GEO") (len$0)${GEOMETRY_PACKAGE}`, 'acl2::len length -len');
    await check(
      `(include-book "a") (geo::ar$0)${GEOMETRY_PACKAGE}//- a.lisp\n(in-package "GEO") (defun area (x) x)`,
      'geo::area',
    );
  });

  it('offers books and folders', () =>
    check(
      '(include-book "std/$0" :dir :system)\n//- system/std/top.lisp\n\n//- system/std/lists/a.lisp\n',
      'std/top std/lists/',
    ));

  it('offers the goals of the last proof, checkpoints first, after half a hint has spoilt it', async () => {
    const { index, open, offset } = project('(defthm a t :hints (("Sub$0")))');
    const goals = ['Goal', 'Subgoal 2', 'Subgoal 1'].map((name) => ({ name, formula: 'X', outcome: 'open', runes: [] }));
    const proof = { purpose: 'theorem', eventName: 'A', goals, checkpoints: [{ goal: 2 }] };
    rememberProofs(Object.assign(open, { verdicts: [{ result: { proofs: [proof] } }] }));
    rememberProofs(Object.assign(open, { verdicts: [{ result: { proofs: [] } }] }));
    const { items, span } = (await completionsAt(index, open, offset))!;
    assert.deepEqual(
      items.map(({ text }) => text),
      ['"Subgoal 1"', '"Goal"', '"Subgoal 2"'],
    );
    assert.equal(open.book.text.slice(span.start, span.end), '"Sub"');
  });
});

describe('signature help', () => {
  for (const [source, wanted] of [
    ['(defun f (a b) a) (f 1 $0)', '(f a «b»)'],
    ["(define f ((a natp) &key (b '1) c) a) (f 1 :c $0", '(f a &key b «c»)'],
    ['(defmacro m (a &rest more) a) (m 1 2 3 $0)', '(m a &rest «more»)'],
    ['(defun f (a) a) (f 1 $0)', '(f a)'],
    ['(cons (nth $0) x)', '(nth «n» l)'],
    ['(cons (nth 1 x) $0)', '(cons x «y»)'],
    ['(cons (nt$0))', '(cons «x» y)'],
    ['(cons (unknown $0))', undefined],
  ])
    it(`shows ${wanted} for ${source}`, () => {
      const { index, open, offset } = project(source!);
      const found = signatureAt(open.book, index.view(open), offset);
      const active = found?.parameters[found.active ?? -1];
      const { label } = found ?? {};
      assert.equal(
        active ? `${label!.slice(0, active.start)}«${label!.slice(active.start, active.end)}»${label!.slice(active.end)}` : label,
        wanted,
      );
    });
});
