import assert from 'node:assert/strict';
import path from 'node:path';
import type { Proof } from '../../../shared/src/results';
import { APP, bookOf, REV, useAcl2 } from './support';

const tree = ({ goals }: Proof) =>
  goals.map(({ name, parent, process, outcome }) => `${name} < ${goals[parent ?? -1]?.name ?? ''}: ${process} ${outcome}`);
const checkpoints = ({ goals, checkpoints }: Proof) =>
  checkpoints.map(({ goal, underInduction }) => [goals[goal].name, underInduction]);

describe('results of the installed ACL2', () => {
  const acl2 = useAcl2();

  it('gives the tree, formulas, runes, scheme and checkpoints of a failed proof', async () => {
    const [, , { status, proofs, problems, output }] = await acl2.open().check(`${APP}${REV}(defthm rr (equal (rev (rev x)) x))`);
    const [proof] = proofs;
    assert.deepEqual([status, proof.status, proof.purpose, proof.eventName], ['failed', 'failed', 'theorem', 'RR']);
    assert.deepEqual(tree(proof), [
      'Goal < : push failed',
      'Subgoal *1/2 < Goal: preprocess open',
      "Subgoal *1/2' < Subgoal *1/2: simplify open",
      "Subgoal *1/2'' < Subgoal *1/2': eliminate-destructors open",
      "Subgoal *1/2''' < Subgoal *1/2'': simplify open",
      "Subgoal *1/2'4' < Subgoal *1/2''': fertilize open",
      "Subgoal *1/2'5' < Subgoal *1/2'4': generalize open",
      "Subgoal *1/2'6' < Subgoal *1/2'5': push open",
      'Subgoal *1/1 < Goal: preprocess failed',
      "Subgoal *1/1' < Subgoal *1/1: simplify failed",
      "Subgoal *1/1'' < Subgoal *1/1': eliminate-irrelevance failed",
      "Subgoal *1/1''' < Subgoal *1/1'': push failed",
    ]);
    assert.equal(proof.goals[0].formula, '(EQUAL (REV (REV X)) X)');
    assert.equal(proof.goals[10].formula, '(IMPLIES (NOT (CONSP X)) (NOT X))');
    assert.deepEqual(proof.goals[2].runes, ['(:DEFINITION REV)']);
    assert.match(proof.goals[0].induction?.scheme ?? '', /^\(AND \(IMPLIES[^]*\(IMPLIES \(ENDP X\) \(:P X\)\)\)$/);
    assert.deepEqual(proof.goals[7].induction, { name: '*1.1' });
    assert.deepEqual(checkpoints(proof), [
      ['Goal', false],
      ["Subgoal *1/2''", true],
      ["Subgoal *1/1''", true],
    ]);
    assert.match(problems[0].message, /^The proof of RR failed[^]*Subgoal \*1\/1''\n\(IMPLIES \(NOT \(CONSP X\)\) \(NOT X\)\)$/);
    assert.match(output ?? '', /We will induct[^]*FAILED/);
    assert.ok(!output?.includes('\x1e'));
  });

  it('gives the same tree, and only the formulas of checkpoints, when asked for no formulas', async () => {
    const text = `${APP}${REV}(thm (equal (rev (rev x)) x))`;
    const [full, few] = await Promise.all(
      [true, false].map(async (formulas) => (await acl2.open().check(text, { formulas }))[2].proofs[0]),
    );
    assert.deepEqual(tree(few), tree(full));
    assert.deepEqual(
      few.goals.filter(({ formula }) => formula),
      full.checkpoints.map(({ goal }) => ({ ...full.goals[goal], runes: [] })),
    );
  });

  it('shows hints that fired, forced goals, branches not taken and abandoned work', async () => {
    const results = await acl2.open().check(`${APP} (defstub p (x) t) (defstub g (x) t)
      (defaxiom gx (implies (force (p x)) (equal (g x) x)))
      (thm (equal (g y) y) :hints (("Goal" :do-not '(generalize)) ("Subgoal 7" :use car-cons)))
      (thm (equal (app nil x) x) :hints (("Goal" :or ((:in-theory (disable app) :do-not-induct t) (:no-op t)))))
      (thm (and (equal (app (app x y) z) (app x (app y z))) (true-listp (app x nil))))`);
    const [forcing, branching, reverting] = results.slice(4).map(({ proofs }) => proofs[0]);
    assert.deepEqual(
      forcing.goals.map(({ hint, outcome }) => [hint, outcome]),
      [
        [[':do-not'], 'open'],
        [undefined, 'failed'],
      ],
    );
    assert.deepEqual(forcing.goals[1].forcedBy, [{ goal: 'Goal', rune: '(:REWRITE GX)', target: '(G Y)' }]);
    assert.deepEqual(tree(branching), [
      'Goal < : hint proved',
      'Subgoal D2 < Goal: push failed',
      'Subgoal D1 < Goal: simplify proved',
    ]);
    assert.deepEqual(tree(reverting).slice(0, 3), [
      'Goal < : preprocess proved',
      'Subgoal 2 < Goal: push abandoned',
      'Subgoal 1 < Goal: push abandoned',
    ]);
    assert.equal(reverting.goals[3].parent, 0);
  });

  it('places each proof at its innermost event, with its purpose, and blames only the one that failed', async () => {
    const editor = acl2.open();
    const inner = [
      '(defun down (n) (declare (xargs :measure (nfix n))) (if (zp n) 0 (down (- n 1))))',
      '(defthm c (equal (down 0) (* 0 x)) :rule-classes ((:rewrite :corollary (equal (down (* 0 y)) 0))))',
      '(thm (equal a a))',
      '(defun hd (x) (declare (xargs :guard t)) (car x))',
    ];
    const [, { proofs, problems }] = await editor.check(`(defmacro section (&rest events) \`(encapsulate () ,@events))
      (section (local ${inner[0]}) (local ${inner[1]}) (progn ${inner[2]} (make-event '${inner[3]})))`);
    assert.deepEqual(
      proofs.map(({ purpose, span }) => [purpose, inner.indexOf(editor.textAt(span))]),
      [
        ['termination', 0],
        ['theorem', 1],
        ['corollary', 1],
        ['theorem', 2],
        ['guards', 3],
      ],
    );
    assert.match(proofs[0].goals[0].formula, /\(IMPLIES \(NOT \(ZP N\)\)/);
    assert.deepEqual(
      problems.map(({ code, span }) => [code, editor.textAt(span)]),
      [['proof-failed', inner[3]]],
    );
  });

  it('shows a hidden proof only when it fails, and forgets a failure that was recovered from', async () => {
    const editor = acl2.open();
    const [quiet, failing, recovered] = await editor.check(`(with-output :off :all (thm (equal x x)))
      (with-output :off :all (thm (implies (atom x) (not x))))
      (progn (make-event '(:or (thm (equal x y)) (value-triple 1))) (defun two (x) (cons x)))`);
    assert.deepEqual(quiet.proofs, []);
    assert.ok(failing.proofs[0].checkpoints.length === 1 && failing.proofs[0].goals.every(({ formula }) => formula));
    assert.deepEqual(
      recovered.problems.map(({ code, span }) => [code, editor.textAt(span)]),
      [['event-failed', '(cons x)']],
    );
    assert.deepEqual(recovered.proofs[0].checkpoints, []);
  });

  it('puts an error on the subform at fault, with its cause', async () => {
    const cases: [form: string, culprit: string, message: RegExp][] = [
      ['(defun f (x) (let ((y (cons x x))) (cons (cons y) y)))', '(cons y)', /CONS takes 2 arguments/],
      ['(defun f (x) (cons x y))', 'y', /free occurrence/],
      ['(thm (equal x x) :hints (("Goal" :use nope)))', 'nope', /NOPE/],
      ['(thm (equal x x) :hints (("Goal" :use (:instance car-cons (z 1)))))', 'z', /no reason to include Z/],
      ['(include-book "missing")', '(include-book "missing")', /^The file .*missing.lisp" does not exist/],
      ['(nowhere::f 1)', '(nowhere::f 1)', /NOWHERE/],
      ['(er hard (quote top) "boom ~x0" 3)', '(er hard (quote top) "boom ~x0" 3)', /^boom 3$/],
      [
        '(progn (defstub f (x) t) (defstub g (x) t) (defaxiom fg (equal (f x) (g x))) (defaxiom gf (equal (g x) (f x))) (thm (f x)))',
        '(thm (f x))',
        /looping through (\(:REWRITE (FG|GF)\)[,.] ?){2}/,
      ],
    ];
    const editor = acl2.open();
    const results = await editor.check(cases.map(([form]) => form).join('\n'));
    assert.deepEqual(
      results.map(({ problems }) => editor.textAt(problems[0].span)),
      cases.map(([, culprit]) => culprit),
    );
    cases.forEach(([, , message], index) => assert.match(results[index].problems[0].message, message));
  });

  it('reports a proof that uses more rules than GCL lets a call have arguments', async () => {
    const numbers = Array.from({ length: 70 }, (_, index) => index);
    const definitions = numbers.map((n) => `(defun f${n} (x) ${n === 0 ? 'x' : `(f${n - 1} x)`})`);
    const [, { status, proofs }] = await acl2.open().check(`(progn ${definitions.join('')}) (thm (equal (f69 x) x))`);
    assert.deepEqual([status, proofs[0].runes.filter((rune) => rune.startsWith('(:DEFINITION F')).length], ['ok', 70]);
  });

  it('is not fooled by what a book prints, and evaluates in its encoding', async () => {
    const editor = acl2.open();
    const text =
      '(value-triple (cw "ACL2 Error~%******** FAILED ********~%ACL2 !>")) (length "é") "é\\\\\t" :pe car\n(a!) (+ 1 2) (car';
    const results = await editor.check(text);
    assert.deepEqual(
      results.map(({ status }) => status),
      ['ok', 'ok', 'ok', 'ok', 'failed', 'ok', 'failed'],
    );
    assert.deepEqual(
      [1, 2, 5].map((index) => results[index].value),
      ['2', '"é\\\\\t"', '3'],
    );
    assert.equal((await editor.check(bookOf(text, 'latin1')))[1].value, '1');
  });

  it('leaves the world, its history and the hints to the book', async () => {
    const results = await acl2.open().check(`(default-hints (w state)) (max-absolute-command-number (w state))
      (defun emit (x) x) (defun emit (x) x) :u\n(defun emit (x) (list x)) (emit 1)`);
    assert.deepEqual(
      results.map(({ status }) => status),
      Array(7).fill('ok'),
    );
    assert.deepEqual([results[0].value, results[6].value], ['NIL', '(1)']);
  });

  it('loads the portcullis, and includes books from the folder of the book', async () => {
    const editor = acl2.open({
      'cert.acl2': '(ld "package.lsp")\n(in-package "GEO")\n(certify-book "book" ?)\n(u)',
      'package.lsp': '(defpkg "GEO" (union-eq *acl2-exports* *common-lisp-symbols-from-main-lisp-package*))',
      'lib/sides.lisp': '(in-package "GEO") (defconst *sides* 4)',
      'init.lsp': '(error "GCL would load this")',
    });
    const results = await editor.check(
      '(symbol-package-name \'x) (in-package "GEO") (include-book "lib/sides") (list *sides* \'acl2::x)',
    );
    assert.deepEqual(
      results.flatMap(({ problems }) => problems),
      [],
    );
    assert.deepEqual([results[0].value, results[3].value], ['"ACL2"', '(4 ACL2::X)']);
    assert.deepEqual(editor.session.includedBooks?.(), [{ path: path.join(editor.folder, 'lib/sides.lisp'), certified: false }]);
  });

  it('warns of a portcullis that fails, and goes on', async () => {
    const [{ status, problems }] = await acl2.open({ 'book.acl2': '(ld "gone.lsp")' }).check('(in-package "ACL2")');
    assert.deepEqual([status, problems[0].severity], ['ok', 'warning']);
    assert.match(problems[0].message, /book\.acl2, \(ld "gone\.lsp"\) failed/);
  });
});
