import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { formatGoalSpec, parseGoalSpec } from '../../../shared/src/goal-spec';
import { HINT_KEYWORDS } from '../../../shared/src/hint-keywords';
import { applyEdits, HINT_TEMPLATES, insertHint } from '../../src/features/hint-edits';
import { staticProblems } from '../../src/features/static-checks';
import { readText } from '../../src/syntax/reader';
import { requireAcl2, requireOptional } from '../support/optional';

describe('hints, against the installed ACL2', () => {
  let acl2;
  before(function () {
    acl2 = requireAcl2(this);
  });

  /** What each form prints after `=>`, up to the end of that line. */
  function answers(forms, setup = '') {
    const input = `(set-inhibit-output-lst (remove 'comment *valid-output-names*)) ${setup}\n${forms.join('\n')}\n`;
    const { stdout } = spawnSync(acl2, {
      input,
      encoding: 'latin1',
      timeout: 50_000,
      env: { ...process.env, ACL2_CUSTOMIZATION: 'NONE' },
    });
    const found = [...stdout.matchAll(/^=> (.*)$/gm)].map((match) => match[1].trim());
    assert.equal(found.length, forms.length);
    return found;
  }

  function admitted(events, setup?) {
    const attempt = (event) =>
      `(mv-let (e v state) (revert-world (trans-eval '${event}\n 'top state t)) (prog2$ (cw "~%=> ~x0~%" (not (or e (cadr v)))) (value nil)))`;
    return answers(events.map(attempt), setup).map((answer) => answer === 'T');
  }

  it('knows all of its keywords', () => {
    const ours = `'(${[...HINT_KEYWORDS.keys()].join(' ')})`;
    const theirs = '(cons :instructions *hint-keywords*)';
    assert.deepEqual(answers([`(cw "~%=> ~x0~%" (and (subsetp ${ours} ${theirs}) (subsetp ${theirs} ${ours})))`]), ['T']);
  });

  it('accepts the same goal-specs', () => {
    const start = fc.constantFrom('Goal', 'goal', 'Subgoal ', 'SUBGOAL *', '[1]Subgoal ', '[0]Goal', 'Subgoal *1/', 'Subgoal');
    const rest = fc.array(fc.constantFrom(..."1204./'' Dd*"), { maxLength: 4 });
    const specs = fc.sample(fc.tuple(start, rest), { seed: 1, numRuns: 2000 }).map(([first, parts]) => first + parts.join(''));
    const ask = (spec) =>
      `(let ((id (parse-clause-id "${spec}"))) (cw "~%=> ~x0~%" (and id (string-for-tilde-@-clause-id-phrase id))))`;
    const ours = specs.map(parseGoalSpec).map((goal) => (goal ? `"${formatGoalSpec(goal)}"` : 'NIL'));
    const theirs = answers(specs.map(ask));
    assert.deepEqual(
      specs.filter((_, index) => ours[index] !== theirs[index]),
      [],
    );
  });

  it('refuses the same keywords and values', () => {
    const legal = [
      ...[
        ':use car-cons',
        ':cases ((consp x))',
        ':by car-cons',
        ':bdd (:vars nil)',
        ':or ((:no-op t) (:no-op nil))',
        ':induct t',
      ],
      ...[':instructions (:prove)', ':reorder (1)', ':expand (len x)', ':do-not-induct :otf', ':hands-off len', ':nonlinearp t'],
    ];
    const values = Object.entries({
      ':use': [
        'nil',
        '3',
        "'car-cons",
        '((car-cons))',
        '(:instance car-cons (x))',
        '(:instance car-cons (x 1) (x 2))',
        '(:theorem t t)',
      ],
      ':by': ['nil', 't', '(car-cons cdr-cons)', '(:instance car-cons :extra-bindings-ok (z 1))', '(:guard-theorem len nil)'],
      ':expand': ['x', '(:lambdas (len x))', '((len x) x)', '(:free x (len x))', '(:free (x) (:with len (len x)))'],
      ':cases': ['nil', 'x', '(((consp x)))'],
      ':do-not': ['generalize', 't', "'generalize", "'(:generalize)", "'(induct)", '*do-not-processes*'],
      ':do-not-induct': ['name', ':name', "'t"],
      ':in-theory': ['nil', 't', '((enable len))', "'(len)"],
      ':hands-off': ['((len x))', '(lambda (x) x)'],
      ':restrict': ['(car-cons ((x y)))', '((car-cons ((x y))))', '((car-cons (x y)))'],
      ':reorder': ['nil', '(0)', '(1 1)'],
      ':or': ['nil', '(:use car-cons)', '((:use car-cons :induct t) (:no-op t))'],
      ':bdd': ['nil', '(:vars nil :odd 1)'],
      ':case-split-limitations': ['(1 nil)', '(1)'],
      ':backchain-limit-rw': ['2', '-1'],
      ':rw-cache-state': [':atom', 'odd'],
      ':computed-hint-replacement': ['t'],
    }).flatMap(([keyword, list]) => list.map((value) => `${keyword} ${value}`));
    const pairs = legal.flatMap((first, index) => legal.slice(index).map((second) => `${first} ${second}`));
    const events = [...pairs, ...values].map((settings) => `(thm (equal x x) :hints (("Subgoal 9" ${settings})))`);
    const theirs = admitted(events);
    assert.deepEqual(
      events.filter((event, index) => theirs[index] !== (staticProblems(readText(event)).length === 0)),
      [],
    );
  });

  function withHint(text, request) {
    const book = readText(text);
    const insertion = insertHint(book, { eventSpan: book.forms[0], purpose: 'theorem', ...request });
    return insertion && applyEdits(text, insertion.edits);
  }

  it('admits each template, alone and after any other', () => {
    const add = (text, { keyword, value }) =>
      text && withHint(text, { goalSpec: 'Subgoal 9', keyword, value: value.replace('lemma', 'car-cons') });
    const single = HINT_TEMPLATES.map((template) => add('(thm (equal x x))', template));
    const events = [...single, ...single.flatMap((text) => HINT_TEMPLATES.map((template) => add(text, template)))].filter(
      Boolean,
    );
    const theirs = admitted(events);
    assert.ok(events.length > 60);
    assert.deepEqual(
      events.filter((_, index) => !theirs[index]),
      [],
    );
  });

  const SETUP = `
    (in-theory (disable (tau-system)))
    (defund rest-of (x) (declare (xargs :guard (consp x))) (cdr x))
    (defund pairp (x) (declare (xargs :guard t)) (consp x))`;
  const FACT = '(equal (pairp x) (consp x))';
  const LOOP = (name) => `(if (consp x) (${name} (rest-of x)) x)`;
  const GUARDED = '(if (pairp x) (car x) x)';

  /** Each event fails as it stands, and is admitted once it has the hint. */
  function assertMended(cases, setup) {
    const hint = { goalSpec: 'Goal', keyword: ':in-theory', value: '(enable rest-of pairp)' };
    const events = cases.map(([text]) => text);
    const mended = cases.map(([text, purpose, eventName]) => withHint(text, { ...hint, purpose, eventName }));
    const theirs = admitted([...events, ...mended], setup);
    assert.deepEqual(
      events.filter((_, index) => theirs[index]),
      [],
    );
    assert.deepEqual(
      mended.filter((_, index) => !theirs[events.length + index]),
      [],
    );
  }

  it("puts a hint where ACL2's events use it", () => {
    const cases = [
      [`(defthm fact ${FACT} :hints (("Goal" :in-theory (disable len))))`, 'theorem'],
      [`(defthm fact (equal x x) :rule-classes ((:rewrite :corollary ${FACT})))`, 'corollary'],
      [`(defun f (x) "doc" ${LOOP('f')})`, 'termination'],
      [`(defun f (x) (declare (type t x)) ${GUARDED})`, 'guards'],
      [`(mutual-recursion (defun f (x) ${LOOP('g')}) (defun g (x) ${LOOP('f')}))`, 'termination', 'G'],
      [`(progn (defun f (x) ${GUARDED}) (verify-guards f))`, 'guards', 'F'],
      [`(progn (defun f (x) (declare (xargs :mode :program)) ${LOOP('f')}) (verify-termination f))`, 'termination', 'F'],
    ];
    assertMended(cases, SETUP);
  });

  it("puts a hint where the library's macros use it", function () {
    const [books] = answers(['(prog2$ (cw "~%=> ~S0~%" (@ system-books-dir)) nil)']);
    requireOptional(this, "ACL2's std library", existsSync(path.join(books, 'std/util/defines.cert')));
    const includes = ['defines', 'defrule'].map((book) => `(include-book "std/util/${book}" :dir :system)`).join(' ');
    const cases = [
      [`(defrule fact ${FACT} :in-theory (disable len))`, 'theorem'],
      [`(define f (x) :verify-guards nil ${LOOP('f')})`, 'termination'],
      [`(define f (x) ${GUARDED} /// (defthm fact (equal (f nil) nil)))`, 'guards', 'F'],
      [`(defines both :flag nil (define f (x) ${LOOP('g')}) (define g (x) ${LOOP('f')}))`, 'termination', 'F'],
    ];
    assertMended(cases, `${includes} ${SETUP}`);
  });
});
