import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import type { EventResult } from '../../../shared/src/results';
import { APP, bookOf, ENDLESS_PROOF, REV, SPIN, useAcl2 } from './support';

const ASSOC = '(defthm app-assoc (equal (app (app x y) z) (app x (app y z))))';
const REV_APP = '(defthm rev-app (equal (rev (app x y)) (app (rev y) (rev x))) :hints (("Goal" :induct (app x y))))';
const BOOK = [APP, REV, ASSOC, REV_APP, '(thm (equal (rev (app nil y)) (rev y)))'].join('\n');

describe('checking again with the installed ACL2', () => {
  const acl2 = useAcl2();

  it('runs nothing for comments and layout, and moves the spans', async () => {
    const editor = acl2.open();
    await editor.check(`${BOOK} (defun two (x) (cons x))`);
    const results = await editor.check(`; é\n${BOOK.toUpperCase().replace('GOAL', 'Goal')} (defun two (x) #| why |# (cons  x))`);
    assert.deepEqual(editor.ran, []);
    assert.equal(editor.textAt(results[5].problems[0].span), '(cons  x)');
  });

  it('proves one event for a hint, and what follows for a rule', async () => {
    const editor = acl2.open();
    await editor.check(BOOK);
    await editor.check(
      BOOK.replace('z))))', 'z))) :hints (("Goal" :induct (app x y))))').replace(
        '(x) (if',
        '(x) (declare (xargs :hints nil)) (if',
      ),
    );
    assert.deepEqual(editor.ran, [1, 2]);
    await editor.check(BOOK.replace('app-assoc', 'assoc-of-app'));
    assert.deepEqual(editor.ran, [2, 3, 4]);
    assert.equal(acl2.pids().length, 1);
  });

  it('proves again only what names an edited function, unless a macro might name it', async () => {
    const editor = acl2.open();
    const text = (
      body: number,
    ) => `(defmacro hidden () (list (packn '(o ne)))) ${APP} (defun one () ${body}) (defun two () (+ 1 (one)))
      (thm (equal (app nil x) x)) (thm (equal (two) 2)) (thm (equal (hidden) 1))`;
    assert.equal(await editor.statuses(text(1)), 'ok ok ok ok ok ok ok');
    assert.equal(await editor.statuses(text(2)), 'ok ok ok ok ok failed failed');
    assert.deepEqual(editor.ran, [2, 3, 5, 6]);
  });

  it('goes on after a failed proof as if it held, and keeps later proofs when it is mended', async () => {
    const editor = acl2.open();
    const text = (hints: string) =>
      `(defund dbl (x) (* 2 x)) (defthm dbl-0 (equal (dbl x) (* 2 x)) ${hints}) (thm (equal (dbl y) (* 2 y)))`;
    const stuck = text('');
    const assumed = await editor.check(stuck, { afterFailure: 'assume' });
    assert.deepEqual(
      assumed.map(({ status, restsOn }) => [status, restsOn]),
      [
        ['ok', undefined],
        ['failed', undefined],
        ['ok', ['DBL-0']],
      ],
    );
    assert.equal(await editor.statuses(stuck), 'ok failed failed');
    const mended = await editor.check(text(':hints (("Goal" :in-theory (enable dbl)))'), { afterFailure: 'assume' });
    assert.deepEqual([editor.ran, mended[2].status, mended[2].restsOn], [[1], 'ok', undefined]);
  });

  it('undoes settings, globals, stobjs and packages', async () => {
    const editor = acl2.open();
    const last = async (text: string) => (await editor.check(text)).map(({ status, value }) => value ?? status).at(-1);
    assert.equal(await last('(set-guard-checking :none) (car 3)'), 'NIL');
    assert.equal(await last('(car 3)'), 'failed');
    assert.equal(await last('(assign k 1) (assign k 2) (@ k)'), '2');
    assert.equal(await last('(assign k 1) (list (@ k))'), '(1)');
    assert.equal(await last("(boundp-global 'k state)"), 'NIL');
    assert.equal(await last('(defstobj st fld) (update-fld 5 st) (fld st)'), '5');
    assert.equal(await last('(defstobj st fld) (list (fld st))'), '(NIL)');
    assert.equal(await last('(defpkg "P" \'(car)) (in-package "P") (acl2::list \'acl2::x)'), '(ACL2::X)');
    assert.equal(await last('(defpkg "P" \'(cdr)) \'p::cdr'), 'CDR');
  });

  it('replays with proofs a form whose expansion depends on one', async () => {
    const editor = acl2.open();
    const text = (hints: string, end: string) =>
      `(defthm a (equal (car (cons x x)) x) ${hints}) (make-event '(:or (defthm no (equal x y) :rule-classes nil) (defconst *k* 1))) ${end}`;
    await editor.check(text('', ''));
    assert.equal((await editor.check(text(':otf-flg t', '*k*')))[2].value, '1');
    assert.deepEqual(editor.ran, [0, 2]);
  });

  it('reads included books again after a reset, and a missing one at each check', async () => {
    const editor = acl2.open();
    const value = async () => (await editor.check('(include-book "k") *k*'))[1].value;
    const save = (k: number) => writeFileSync(path.join(editor.folder, 'k.lisp'), `(in-package "ACL2") (defconst *k* ${k})`);
    assert.equal(await value(), undefined);
    save(1);
    assert.equal(await value(), '1');
    save(2);
    assert.equal(await value(), '1');
    editor.session.reset();
    assert.equal(await value(), '2');
  });

  it('agrees with a fresh check after any edits', async () => {
    const form = fc.constantFrom(
      '(defun f (x) x)',
      '(defund f (x) x)',
      '(defun f (x) (list x))',
      '(defun g (x) (f x))',
      '(in-theory (disable f))',
      '(defthm f-is (equal (f x) x))',
      '(defthm f-is (equal (f x) x) :hints (("Goal" :in-theory (enable f))))',
      '(g 1)',
      '(defthm f-is (equal (f x) x) :rule-classes nil)',
      '(thm (equal (g x) x))',
      '(thm (equal (f y) y) :hints (("Goal" :by f-is)))',
    );
    const essence = (results: EventResult[]) =>
      results.map(({ status, value, proofs, restsOn }) => ({ status, value, proofs, restsOn }));
    const editor = acl2.open();
    const forms = ['(defun f (x) x)', '(defun g (x) (f x))', '(defthm f-is (equal (f x) x))', '(thm (equal (g x) x))', '(g 1)'];
    for (const [at, removed, added] of fc.sample(fc.tuple(fc.nat(4), fc.nat(1), form), { seed: 3, numRuns: 8 })) {
      forms.splice(at, removed, added);
      const fresh = acl2.open();
      const [edited, expected] = await Promise.all(
        [editor, fresh].map((each) => each.check(forms.join('\n'), { afterFailure: 'assume' })),
      );
      assert.deepEqual(essence(edited), essence(expected), forms.join('\n'));
      await fresh.session.dispose();
    }
  });
});

describe('asking the installed ACL2', () => {
  const acl2 = useAcl2();

  it('describes a name as it is at that place', async () => {
    const editor = acl2.open();
    await editor.check(`(defun dbl (x) (declare (xargs :guard (natp x))) (* 2 x)) (dbl 1) (in-theory (disable dbl)) (dbl 2)
      (defthmd dbl-0 (equal (dbl 0) 0)) (defconst *k* '(a "b")) (append nil *k*) (later 1) (defun later (x) x)
      (encapsulate () (local (defun wit (a) a)) (local (in-theory (disable wit))) (defthm bad (equal (cdr (wit z)) z)))`);
    const dbl = { kind: 'function', name: 'DBL', formals: ['X'], guard: '(NATP X)', mode: 'logic', guardsVerified: true };
    assert.deepEqual(await editor.describe('dbl (x)'), { ...dbl, definitionEnabled: true, executableCounterpartEnabled: true });
    assert.deepEqual(await editor.describe('dbl 2'), { ...dbl, definitionEnabled: false, executableCounterpartEnabled: true });
    assert.deepEqual(await editor.describe('dbl 1'), await editor.describe('dbl (x)'));
    const runes = [{ rune: '(:REWRITE DBL-0)', enabled: false }];
    assert.deepEqual(await editor.describe('dbl-0'), { kind: 'theorem', name: 'DBL-0', formula: '(EQUAL (DBL 0) 0)', runes });
    assert.deepEqual(await editor.describe('*k*)'), { kind: 'constant', name: '*K*', value: '(A "b")' });
    const macro = await editor.describe('append');
    assert.deepEqual(macro?.kind === 'macro' && [macro.lambdaList, macro.aliasOf?.name], ['(&REST RST)', 'BINARY-APPEND']);
    assert.equal(await editor.describe('later 1'), undefined);
    const local = await editor.describe('wit z');
    assert.deepEqual(local?.kind === 'function' && [local.guardsVerified, local.definitionEnabled], [false, false]);
    assert.equal(acl2.pids().length, 1);
  });

  it('describes what follows an edited hint without replaying it', async () => {
    const editor = acl2.open();
    const text = (hints: string) => `(defthm a (equal (car (cons x x)) x) ${hints})
      (make-event (prog2$ (or (read-file-into-string "once") (er hard? 'top "replayed")) '(defund f (x) x))) (f 1)`;
    writeFileSync(path.join(editor.folder, 'once'), 'x');
    assert.equal(await editor.statuses(text('')), 'ok ok ok');
    rmSync(path.join(editor.folder, 'once'));
    await editor.check(text(':otf-flg t'));
    const info = await editor.describe('f 1');
    assert.equal(info?.kind === 'function' && info.definitionEnabled, false);
    // A real replay now fails, so the remembered verdicts go.
    assert.equal(await editor.statuses(`${text(':otf-flg t')} (f 2)`), 'ok failed failed failed');
  });

  it('answers while a proof or an evaluation runs, about forms after it too', async () => {
    for (const endless of [ENDLESS_PROOF, '(spin 99)']) {
      const editor = acl2.open();
      const stop = new AbortController();
      const checking = editor.check(`${SPIN} ${endless} (defund later (y) y) (later 1)`, {}, {}, stop.signal);
      const [spin, later] = [
        await editor.describe(endless === ENDLESS_PROOF ? 'spin (n)' : 'spin 99'),
        await editor.describe('later 1'),
      ];
      assert.deepEqual(
        [spin?.kind === 'function' && spin.mode, later?.kind === 'function' && later.definitionEnabled],
        ['program', false],
      );
      stop.abort();
      assert.ok((await checking).length <= 1);
      await editor.session.dispose();
    }
  });

  it('tries a form in the world at a place, and changes nothing', async () => {
    const editor = acl2.open();
    await editor.check(BOOK);
    const attempt = (index: number, text: string) =>
      editor.session.attempt?.(editor.book, index, bookOf(text), 30, new AbortController().signal);
    assert.equal((await attempt(2, "(rev '(1 2))"))?.value, '(2 1)');
    assert.equal((await attempt(1, "(rev '(1 2))"))?.status, 'failed');
    assert.equal((await attempt(1, '(defun rev (x) x)'))?.status, 'ok');
    assert.equal((await attempt(2, "(rev '(1 2))"))?.value, '(2 1)');
  });
});
