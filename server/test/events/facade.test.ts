import assert from 'node:assert/strict';
import { Engine, Interrupted } from '../../src/engine';
import type { SymbolForm } from '../../src/syntax/forms';
import { readText } from '../../src/syntax/reader';
import { check, checkLast, goalsOf, run, statuses } from '../support/engine';

/** The one problem of the last form, with the text that it marks. */
function problemOf(text: string) {
  const { problems } = checkLast(text);
  assert.equal(problems.length, 1);
  return { ...problems[0], marked: text.slice(problems[0].span.start, problems[0].span.end) };
}

const noBooks = { readBook: () => ({ missing: 'none' }) };
const HERE = { directory: '', encoding: 'utf8' } as const;

describe('the engine', () => {
  it('admits a form without proving it, and its hints do not matter to the next state', () => {
    const engine = new Engine(noBooks);
    const admission = engine.admit(
      engine.initialState(),
      readText('(defthm wrong (consp x) :hints (("Goal" :use nothing)))').forms[0],
      HERE,
    );
    assert.equal(engine.describe(admission.next, readText('wrong').forms[0].form as SymbolForm)?.kind, 'theorem');
    const { status } = engine.prove(admission, { formulas: false });
    assert.equal(status, 'failed');
    assert.equal(engine.stateAfter(admission, status), admission.before);
  });

  it('prints only checkpoints unless it is asked for formulas', () => {
    const engine = new Engine(noBooks);
    const admission = engine.admit(engine.initialState(), readText('(thm (equal (append x nil) x))').forms[0], HERE);
    const [{ goals, checkpoints }] = engine.prove(admission, { formulas: false }).proofs;
    assert(goals.length > checkpoints.length);
    assert.deepEqual(
      goals.flatMap(({ formula }, i) => (formula ? [i] : [])),
      checkpoints.map(({ goal }) => goal),
    );
  });

  it("gives an induction's scheme as ACL2 prints it", () => {
    const [{ goals }] = checkLast(`
      (defun app (x y) (if (endp x) y (cons (car x) (app (cdr x) y))))
      (thm (equal (app (app x y) z) (app x (app y z))))`).proofs;
    assert.equal(
      goals[0].induction?.scheme?.replace(/\s+/g, ' '),
      '(AND (IMPLIES (AND (NOT (ENDP X)) (:P (CDR X) Y Z)) (:P X Y Z)) (IMPLIES (ENDP X) (:P X Y Z)))',
    );
  });

  it('stops when its host interrupts', () => {
    const engine = new Engine({ ...noBooks, isInterrupted: () => true });
    const text = '(defun spin (x) (declare (xargs :mode :program)) (if x (spin x) 0)) (spin 1)';
    const [definition, call] = readText(text).forms;
    const admission = engine.admit(engine.admit(engine.initialState(), definition, HERE).next, call, HERE);
    assert.throws(() => engine.prove(admission, { formulas: false }), Interrupted);
  });

  it('describes a function as it stands', () => {
    const { engine, state } = run('(defund head (x) (declare (xargs :guard (consp x))) (car x))');
    assert.deepEqual(engine.describe(state, readText('head').forms[0].form as SymbolForm), {
      kind: 'function',
      name: 'HEAD',
      formals: ['X'],
      guard: '(CONSP X)',
      mode: 'logic',
      guardsVerified: true,
      definitionEnabled: false,
      executableCounterpartEnabled: true,
    });
  });
});

describe('a problem', () => {
  it('marks the innermost event of a failed proof, once, with its checkpoints', () => {
    const inner = '(defun hd (x) (declare (xargs :guard t)) (car x))';
    const { code, marked, message } = problemOf(`(encapsulate () (progn ${inner}))`);
    assert.deepEqual([code, marked], ['proof-failed', inner]);
    assert.match(message, /guards of HD failed[^]*Checkpoint Goal'+:\n\(IMPLIES \(NOT \(CONSP X\)\) \(NOT X\)\)/);
  });

  it('marks the subform at fault', () => {
    assert.equal(problemOf('(defun two (x) (cons x))').marked, '(cons x)');
    assert.equal(problemOf('(defun free (x) (cons x y))').marked, 'y');
    assert.equal(problemOf('(defun-nx free (x) (cons x y))').marked, 'y');
    assert.equal(problemOf('(defthm a (consp (list x)) :rule-classes (:rewrite :linear))').marked, ':linear');
  });

  it('marks the call of a macro that wrote the event', () => {
    assert.equal(problemOf('(defmacro claim (x) `(thm (consp ,x))) (progn (claim a))').marked, '(claim a)');
  });

  it('is the failed proof when that comes before a refusal', () => {
    assert.equal(problemOf('(progn (thm (consp x)) (defun two (x) (cons x)))').marked, '(thm (consp x))');
    assert.equal(problemOf('(progn (thm (equal x x)) (defun two (x) (cons x)))').marked, '(cons x)');
  });

  it('marks an :expand term that matched nothing', () => {
    const { code, marked } = problemOf(
      '(defund dbl (x) (* 2 x)) (thm (equal (dbl x) (* 2 x)) :hints (("Goal" :expand ((dbl y) (dbl x)))))',
    );
    assert.deepEqual([code, marked], ['hint-unused', '(dbl y)']);
  });

  it('warns of whatever is taken on trust', () => {
    for (const text of ['(skip-proofs (defthm a (consp x)))', '(defaxiom a (consp x))', '(program) (defthm a (consp x))']) {
      const { code, severity } = problemOf(text);
      assert.deepEqual([code, severity], ['unproved', 'warning']);
    }
  });

  it('ends an endless evaluation or macro', () => {
    assert.equal(
      statuses('(defun spin (x) (declare (xargs :mode :program)) (if x (spin x) 0)) (spin 1)', { seconds: 1 })[1],
      'timeout',
    );
    assert.deepEqual(statuses("(defmacro again () '(again)) (again) (thm (consp x))"), ['ok', 'failed', 'failed']);
  });
});

describe('an unsupported event', () => {
  const LOOPING = '(defun copy (x) (loop$ for y in x collect y))';

  it('excuses only the forms that name it, if it is a definition', () => {
    const text = `${LOOPING} (defthm about-copy (true-listp (copy x)) :rule-classes nil) (defun copy (x) x) (thm (consp x)) (defun two (x) (cons x))`;
    assert.deepEqual(statuses(text), ['unsupported', 'unsupported', 'unsupported', 'failed', 'failed']);
  });

  it('sees through a wrapper to what an unsupported event could have added', () => {
    const text = '(with-output :off :all (with-prover-step-limit 100 (thm (simplify-clause x)))) (thm (consp x))';
    assert.deepEqual(statuses(text), ['unsupported', 'failed']);
  });

  it('excuses failed proofs, if it would have made rules', () => {
    const text = `${LOOPING} (defthm about-copy (true-listp (copy x))) (thm (consp x)) (thm (equal x x)) (defun two (x) (cons x))`;
    assert.deepEqual(statuses(text), ['unsupported', 'unsupported', 'unsupported', 'ok', 'failed']);
  });

  it('excuses every failure, if it could have done anything', () => {
    assert.deepEqual(statuses('(defstobj st field) (defun get (st) (field st)) (thm (consp x))'), [
      'unsupported',
      'unsupported',
      'unsupported',
    ]);
  });
});

describe('commands', () => {
  it('undo', () => {
    const text = '(defconst *a* 1) (defconst *b* 2) (defconst *c* 3) :u *c* *b* :ubt *a* *a* :u';
    assert.deepEqual(statuses(text), ['ok', 'ok', 'ok', 'ok', 'failed', 'ok', 'ok', 'failed', 'failed']);
  });

  it('print events, arguments, rules and translations', () => {
    const text = '(defund id (x) x) :pe id :args id :pr id :trans (+ a 1) :trans1 (<= a b)';
    const [event, args, rules, translation, expansion] = check(text)
      .slice(1)
      .map(({ value }) => value!);
    assert.equal(event, '(DEFUND ID (X) X)');
    assert.match(args, /Formals: \(X\)\nGuard: T\nGuards verified: no/);
    assert.match(rules, /\(:DEFINITION ID\) is disabled.\n\(EQUAL \(ID X\) X\)/);
    assert.deepEqual([translation, expansion], ["(BINARY-+ A '1)", '(NOT (< B A))']);
  });

  it('switch guard checking', () => {
    assert.deepEqual(statuses('(car 1) :set-guard-checking nil (car 1) (set-guard-checking t) (car 1)'), [
      'failed',
      'ok',
      'ok',
      'ok',
      'failed',
    ]);
  });

  it('evaluate, and keep what was printed', () => {
    const { value, output } = checkLast('(prog2$ (cw "seen") (mv 1 "é"))');
    assert.deepEqual([value, output], ['(1 "é")', 'seen']);
  });

  it('print in the current package', () => {
    assert.equal(checkLast(`(defpkg "P" '(quote)) (in-package "P") '(x acl2::y)`).value, '(X ACL2::Y)');
  });

  it('leave hidden terms out of goals when asked', () => {
    assert.deepEqual(goalsOf(checkLast('(assign eviscerate-hide-terms t) (thm (consp (hide (car x))))'))[0], [
      'Goal',
      '(CONSP <HIDDEN>)',
    ]);
  });
});
