import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits, HINT_TEMPLATES, insertHint } from '../../src/features/hint-edits';
import { hintSites, staticProblems } from '../../src/features/static-checks';
import { textOf } from '../../src/syntax/form-queries';
import { readText } from '../../src/syntax/reader';

/** `setting` and the result have brackets round the selection. */
function edited(text, setting, request = {}) {
  const book = readText(text);
  const [, keyword, marked] = /^(\S+) (.*)$/s.exec(setting);
  const placeholder = marked.includes('[') ? { start: marked.indexOf('['), end: marked.indexOf(']') - 1 } : undefined;
  const value = marked.replace(/[[\]]/g, '');
  const insertion = insertHint(book, {
    eventSpan: book.forms[0],
    purpose: 'theorem',
    goalSpec: 'Goal',
    keyword,
    value,
    placeholder,
    ...request,
  });
  if (!insertion) return undefined;
  const result = applyEdits(text, insertion.edits);
  const { start, end } = insertion.selection;
  return placeholder ? `${result.slice(0, start)}[${result.slice(start, end)}]${result.slice(end)}` : result;
}

describe('adding a hint', () => {
  for (const [old, setting, expected] of [
    [':use a', ':use ([])', ':use (a [])'],
    [':use (:instance a (x 1))', ':use b', ':use ((:instance a (x 1)) b)'],
    [':use (a b)', ':use ((:instance [c]))', ':use (a b (:instance [c]))'],
    [':use nil', ':use [b]', ':use ([b])'],
    [':use (a b)', ':use b', undefined],
    [':use a', ':cases ([p])', ':use a :cases ([p])'],
    [':induct t', ':use a', undefined],
    [':induct (f x)', ':induct (g x)', ':induct (g x)'],
    [':expand (f x)', ':expand ((g x))', ':expand ((f x) (g x))'],
    [':expand :lambdas', ':expand (:free (x) (g x))', ':expand (:lambdas (:free (x) (g x)))'],
    [':in-theory (enable f)', ':in-theory (enable [g])', ':in-theory (enable f [g])'],
    [':in-theory (enable f)', ':in-theory (disable [g])', ':in-theory (e/d (f) ([g]))'],
    [':in-theory (disable f)', ':in-theory (enable [g])', ':in-theory (e/d ([g]) (f))'],
    [':in-theory (e/d nil (f))', ':in-theory (enable g)', ':in-theory (e/d (g) (f))'],
    [':in-theory (e/d (f))', ':in-theory (disable g)', ':in-theory (e/d (f) (g))'],
    [':in-theory (disable f g)', ':in-theory (enable f)', ":in-theory (union-theories (disable f g) '(f))"],
    [':in-theory *mine*', ':in-theory (disable f)', ":in-theory (set-difference-theories *mine* '(f))"],
    [':do-not fertilize', ":do-not '([generalize])", ":do-not '(fertilize [generalize])"],
    [":do-not '(fertilize)", ':do-not generalize', ":do-not '(fertilize generalize)"],
    [':use a ; why\n', ':expand (f x)', ':use a ; why\n                       :expand (f x)\n'],
    [':use a', ':expand (f x)) (evil', undefined],
    [':use a', ':no-op t ; swallows', ':use a :no-op t'],
  ]) {
    it(`merges ${setting} into ${JSON.stringify(old)}`, () => {
      const event = (settings) => `(thm t :hints (("goal" ${settings})))`;
      assert.equal(edited(event(old), setting), expected && event(expected));
    });
  }

  const HINTS = '(("Goal" :use [a]))';
  for (const [text, request, expected] of [
    ['(defthm n\r\n  p ; why\r\n  )', {}, `(defthm n\r\n  p ; why\r\n  :hints ${HINTS}\r\n  )`],
    ['(thm p :hints nil)', {}, `(thm p :hints ${HINTS})`],
    ['(thm p :hints (("Goal\'" :use b)))', {}, '(thm p :hints (("Goal\'" :use b)\n               ("Goal" :use [a])))'],
    ['(thm p :hints (computed))', {}, '(thm p :hints (("Goal" :use [a])\n               computed))'],
    ['(defthm n p :instructions (:s))', {}, undefined],
    ['(defthm n p', {}, undefined],
    ['(my-macro n p)', {}, undefined],
    ['(make-event `(defthm n p :hints ,h))', { eventName: 'N' }, undefined],
    [
      '(progn (defthm m p) (local (defthm n p)))',
      { eventName: 'N' },
      `(progn (defthm m p) (local (defthm n p\n${' '.repeat(29)}:hints ${HINTS})))`,
    ],
    ['(progn (defthm m p) (defthm n p))', {}, undefined],
    [
      '(defthm n p :rule-classes ((:linear :corollary q)))',
      { purpose: 'corollary' },
      `(defthm n p :rule-classes ((:linear :corollary q\n${' '.repeat(36)}:hints ${HINTS})))`,
    ],
    [
      '(defun f (x)\n  "doc"\n  x)',
      { purpose: 'termination' },
      `(defun f (x)\n  "doc"\n  (declare (xargs :hints ${HINTS}))\n  x)`,
    ],
    ['(defun f () "body")', { purpose: 'guards' }, `(defun f () (declare (xargs :guard-hints ${HINTS})) "body")`],
    [
      '(defun f (x)\n (declare (xargs :hints nil))\n x)',
      { purpose: 'guards' },
      `(defun f (x)\n (declare (xargs :hints nil\n${' '.repeat(17)}:guard-hints ${HINTS}))\n x)`,
    ],
    ['(verify-guards f)', { purpose: 'guards' }, `(verify-guards f\n  :hints ${HINTS})`],
    [
      '(define f (x)\n  :inline t\n  x\n  ///\n  (defthm n p))',
      { purpose: 'guards', eventName: 'F$INLINE' },
      `(define f (x)\n  :inline t\n  :guard-hints ${HINTS}\n  x\n  ///\n  (defthm n p))`,
    ],
    ['(define f (x) :returns (r natp) x)', { eventName: 'NATP-OF-F' }, `(define f (x) :returns (r natp :hints ${HINTS}) x)`],
    ['(defrule n p :use b)', {}, '(defrule n p :use (b [a]))'],
    ['(defrule n p :induct t)', {}, undefined],
    [
      '(mutual-recursion (defun f (x) x) (defun g (x) (declare (xargs :hints (("Goal" :use b)))) x))',
      { purpose: 'termination', eventName: 'F' },
      '(mutual-recursion (defun f (x) x) (defun g (x) (declare (xargs :hints (("Goal" :use (b [a]))))) x))',
    ],
  ] as const) {
    it(`finds the place in ${JSON.stringify(text)}`, () => assert.equal(edited(text, ':use [a]', request), expected));
  }

  it('leaves sound hints, comments and line endings after any run of edits to any layout', () => {
    const events = [
      ['theorem', '( defthm n ( p x ) :rule-classes nil )'],
      ['theorem', '( thm p :hints ( ( "Goal" :use a :in-theory ( disable f ) ) ( "Subgoal 1" :expand ( f x ) ) mine ) )'],
      ['termination', '( defun f ( x ) "doc" ( declare ( ignore x ) ) 1 )'],
      ['guards', '( define f ( x ) :guard t x /// ( defthm n p ) )'],
    ];
    const gaps = fc.array(fc.constantFrom(' ', '\t', '\n  ', ' ; note )\n', ' #| ( |# ', ' #+none (x) '), { minLength: 1 });
    const steps = fc.array(fc.tuple(fc.constantFrom('Goal', 'Subgoal 1', "[1]Goal'"), fc.constantFrom(...HINT_TEMPLATES)));
    const comments = (book) => book.comments.map((span) => textOf(book.text, span));
    let made = 0;
    const property = fc.property(
      fc.constantFrom(...events),
      gaps,
      fc.constantFrom('\n', '\r\n'),
      steps,
      ([purpose, event], spaces, lineBreak, run) => {
        let count = 0;
        let book = readText(
          `${event.replace(/ (?!1")/g, () => spaces[count++ % spaces.length])}\n(next)`.replaceAll('\n', lineBreak),
        );
        for (const [goalSpec, template] of run) {
          const insertion = insertHint(book, { eventSpan: book.forms[0], purpose, goalSpec, ...template });
          if (!insertion) continue;
          const next = readText(applyEdits(book.text, insertion.edits));
          assert.deepEqual([staticProblems(next), next.forms.length, comments(next)], [[], 2, comments(book)]);
          assert.doesNotMatch(next.text.replaceAll(lineBreak, ''), /[\r\n]/);
          assert.equal(textOf(next.text, insertion.selection), textOf(template.value, template.placeholder));
          const [{ value }, ...others] = hintSites(next.forms[0].form);
          const hint = value.items.find((item) => item.start < insertion.selection.start && insertion.selection.end < item.end);
          assert.deepEqual([hint.items[0].value, others], [goalSpec, []]);
          book = next;
          made++;
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
    assert.ok(made > 1000);
  });
});
