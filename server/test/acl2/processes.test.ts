import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { chmodSync, existsSync } from 'node:fs';
import path from 'node:path';
import { certifyBook, createAcl2Prover } from '../../src/provers/acl2';
import { ProverUnavailable } from '../../src/provers/prover';
import { CLI, eventually, scratchFolder } from '../support/scratch';
import { APP, Editor, ENDLESS_PROOF, isRunning, SPIN, useAcl2 } from './support';

/** A form that makes the file `started`, and then goes on with `form`. */
const announcing = (form: string) =>
  `(mv-let (channel state) (open-output-channel "started" :character state) (pprogn (close-output-channel channel state) (value ${form})))`;
const started = (folder: string) => eventually('the form to start', () => existsSync(path.join(folder, 'started')));

describe('the processes of the installed ACL2', () => {
  before(function () {
    if (process.platform === 'win32') this.skip();
  });
  const acl2 = useAcl2(2);

  it('interrupts a proof and an evaluation at the time limit, and goes on in the same process', async () => {
    const editor = acl2.open();
    const text = `${SPIN} ${ENDLESS_PROOF} (spin 99) (spin 2)`;
    await editor.check(SPIN);
    const results = await editor.check(text, { secondsPerEvent: 1 });
    assert.deepEqual(
      results.map(({ status }) => status),
      ['ok', 'timeout', 'timeout', 'ok'],
    );
    assert.ok(results[1].proofs[0].status === 'timeout' && results[1].proofs[0].goals.length > 2);
    assert.match(results[1].problems[0].message, /stopped after 1 s/);
    assert.equal(acl2.pids().length, 1);
    await editor.check(text, { secondsPerEvent: 1 });
    assert.deepEqual(editor.ran, []);
  });

  it('streams a running proof, stops it for an edit, and keeps nothing of it', async () => {
    const editor = acl2.open();
    for (let round = 0; round < 2; round++) {
      const stop = new AbortController();
      const progressed = (_: number, [{ goals }]: readonly { goals: readonly unknown[] }[]) => goals.length > 1 && stop.abort();
      assert.equal((await editor.check(`${APP} ${ENDLESS_PROOF}`, {}, { progressed }, stop.signal)).length, 1);
      assert.equal(editor.ran.at(-1), 1);
      assert.equal((await editor.check(`${APP} (app nil ${round})`))[1].value, String(round));
    }
    assert.equal(acl2.pids().length, 1);
  });

  it('takes over a form that an aborted check left running', async () => {
    const editor = acl2.open();
    const stop = new AbortController();
    const slow = announcing('(prog2$ (sys-call "sh" \'("-c" "echo >> log; sleep 0.5")) 1)');
    const text = `(defttag t) ${slow} (read-file-into-string "log")`;
    const first = editor.check(text, {}, {}, stop.signal);
    await started(editor.folder);
    stop.abort();
    await first;
    assert.equal((await editor.check(`; a comment\n${text}`))[2].value, '"\n"');
  });

  it('survives raw Lisp errors, the debugger, a form that waits for input and one that quits', async () => {
    const results = await acl2.open().check(`(defun raw (x) (declare (xargs :mode :program)) (cons x (raw x))) (raw 1)
      (pprogn (set-debugger-enable t) (value (raw 1))) (read-object *standard-oi* state) (good-bye) (formals 'raw (w state))`);
    assert.deepEqual(
      results.map(({ status }) => status),
      ['ok', 'failed', 'failed', 'failed', 'failed', 'ok'],
    );
    assert.match(results[1].problems[0].message, /stack/i);
    assert.match(results[4].problems[0].message, /^ACL2 exited with status 0 while it ran this form/);
    assert.equal(results[5].value, '(X)');
  });

  it('kills an ACL2 that ignores interrupts, and catches up', async () => {
    const editor = acl2.open();
    await editor.check(APP);
    process.kill(acl2.pids()[0], 'SIGSTOP');
    const results = await editor.check(`${APP} (app nil 1) (app nil 2)`, { secondsPerEvent: 2 });
    assert.deepEqual([results[1].status, results[2].value], ['timeout', '2']);
    assert.deepEqual(acl2.pids().map(isRunning), [false, true]);
  });

  it('restarts an ACL2 that is killed, idle or busy, without blaming the book', async () => {
    const editor = acl2.open();
    await editor.check(`${APP} ${SPIN}`);
    process.kill(acl2.pids()[0], 'SIGKILL');
    const onlyOnce = `(mv-let (date state) (file-write-date$ "started" state) (if date (value (app nil 7)) ${announcing('(spin 99)')}))`;
    const checking = editor.check(`${APP} ${SPIN} ${onlyOnce}`);
    await started(editor.folder);
    await eventually('the second process', () => acl2.pids().length === 2);
    process.kill(acl2.pids()[1], 'SIGKILL');
    assert.equal((await checking)[2].value, '7');
    assert.deepEqual(editor.ran, [2]);
  });

  it('bounds the processes, and ends each with its book', async () => {
    const editors = [1, 2, 3, 4].map(() => acl2.open());
    const bounded = { started: () => assert.ok(acl2.pids().filter(isRunning).length <= 2) };
    for (const end of ['(app nil 1)', '(app nil 2)']) {
      const results = await Promise.all(editors.map((editor) => editor.check(`${APP} ${end} (list ${end})`, {}, bounded)));
      assert.deepEqual(new Set(results.flat().map(({ status }) => status)), new Set(['ok']));
    }
    assert.equal(acl2.pids().filter(isRunning).length, 2);
    await Promise.all(editors.map(({ session }) => session.dispose()));
    assert.deepEqual(acl2.pids().filter(isRunning), []);
  });

  it('leaves no busy ACL2 behind when its own process is killed', async () => {
    const folder = scratchFolder({ 'book.lisp': `${SPIN} ${announcing('(spin 99)')}` });
    const env = { ...process.env, ACL2: acl2.executable() };
    const cli = spawn(process.execPath, [CLI, 'check', '--prover', 'acl2', path.join(folder, 'book.lisp')], {
      env,
      stdio: 'ignore',
    });
    await started(folder).finally(() => cli.kill('SIGKILL'));
    await eventually('ACL2 to end', () => !isRunning(acl2.pids()[0]));
  });

  it('says why an executable cannot be used', async () => {
    const folder = scratchFolder({ plain: '', broken: '#!/bin/sh\necho "no core file" >&2\nexit 3\n' });
    chmodSync(path.join(folder, 'broken'), 0o755);
    for (const [name, cause] of Object.entries({
      absent: 'was not found.',
      plain: 'is not executable.',
      broken: 'exited with status 3. It said: no core file',
    })) {
      const executable = path.join(folder, name);
      const prover = createAcl2Prover({ executable });
      const expected = new ProverUnavailable(`ACL2 cannot be started: "${executable}" ${cause}`);
      await assert.rejects(new Editor(prover.open({ directory: folder }), folder).check('1'), expected);
      await prover.dispose();
    }
  });

  it('certifies a book after its portcullis, with progress, or says why not', async () => {
    const folder = scratchFolder({
      'cert.acl2': '(defconst *k* 1)\n; cert-flags: ? nil :defaxioms-okp t',
      'good one.lisp': `(in-package "ACL2") ${APP} (defaxiom k (equal (app nil *k*) 1))`,
      'bad.lisp': '(in-package "ACL2") (defthm no (equal x y) :rule-classes nil)',
      'slow.lisp': `(in-package "ACL2") ${SPIN} (defconst *slow* (spin 99))`,
    });
    const steps: string[] = [];
    const stop = new AbortController();
    const certify = (name: string, onProgress: Parameters<typeof certifyBook>[2] = () => {}) =>
      certifyBook({ executable: acl2.executable() }, path.join(folder, name), onProgress, stop.signal);
    assert.equal((await certify('good one.lisp', ({ message }) => steps.push(message))).status, 'certified');
    assert.deepEqual(steps, ['Loading the portcullis', 'defun APP', 'defaxiom K', 'Writing the certificate']);
    assert.ok(existsSync(path.join(folder, 'good one.cert')));
    assert.match((await certify('bad.lisp')).message, /^The proof of NO failed/);
    assert.equal((await certify('slow.lisp', ({ message }) => message.includes('*SLOW*') && stop.abort())).status, 'cancelled');
    assert.deepEqual(acl2.pids().filter(isRunning), []);
  });
});
