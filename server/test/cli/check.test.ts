import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { ENDLESS } from '../support/books';
import { findProgram, requireAcl2, requireOptional } from '../support/optional';
import { CLI, scratchFolder } from '../support/scratch';

const GOOD = '(in-package "ACL2")\n(defun twice (x) (cons x x))\n(defthm car-twice (equal (car (twice x)) x))\n';
const BAD = `${GOOD}\n  (defthm wrong (equal (twice x) x))\n(thm (equal x x) :hints (("Goal" :use wrong)))\n(+ 1 2)\n`;
const TYPO = '(thm (equal "é𝒳" "é𝒳") :hints (("Goal" :in-theroy nil)))';

function run(files: Record<string, string>, args: string[], env: NodeJS.ProcessEnv = {}) {
  const cwd = scratchFolder(files);
  return { cwd, ...spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8', env: { ...process.env, ...env } }) };
}

describe('acl2-lsp check', () => {
  it('goes on in a worker from a form that needs a deep stack, with the verdicts so far', () => {
    const deep = '(defun down (n) (declare (xargs :guard (natp n))) (if (zp n) 0 (+ 1 (down (- n 1)))))\n(down 200000)\n';
    const text = `${BAD}${deep}(thm (equal x x) :hints (("Goal" :use (wrong))))\n(thm (equal x x) :hints (("Goal" :use car-twice)))`;
    const { events } = JSON.parse(run({ 'a.lisp': text }, ['check', '--prover', 'builtin', '--json', 'a.lisp']).stdout);
    assert.deepEqual(events.map(({ status, value }: { status: string; value?: string }) => value ?? status).slice(3), [
      'failed',
      'failed',
      '3',
      'ok',
      '200000',
      'failed',
      'ok',
    ]);
  });

  it('writes all of a long report to a reader that is slow to start', async () => {
    const cwd = scratchFolder({ 'a.lisp': '(make-list 5000 :initial-element 123456789)\n'.repeat(100) });
    const child = spawn(process.execPath, [CLI, 'check', '--prover', 'builtin', '--json', 'a.lisp', 'a.lisp'], { cwd });
    await once(child.stdout, 'readable');
    const lines = Buffer.concat(await child.stdout.toArray())
      .toString()
      .trimEnd()
      .split('\n');
    assert.ok(lines[0].length > 2 ** 19);
    assert.deepEqual(
      lines.map((line) => JSON.parse(line).events.length),
      [100, 100],
    );
  });

  for (const prover of ['builtin', 'acl2']) {
    describe(`with the ${prover} prover`, () => {
      before(function () {
        if (prover === 'acl2') requireAcl2(this);
      });

      it('passes a good book with nothing on standard output', () => {
        const { status, stdout, stderr } = run({ 'my bøok.lisp': GOOD }, ['check', '--prover', prover, 'my bøok.lisp']);
        assert.deepEqual([status, stdout, stderr], [0, '', `my bøok.lisp: 3 ok (prover: ${prover})\n`]);
      });

      it('gives a line of JSON for each file, in which a failed form adds nothing', () => {
        const { cwd, status, stdout } = run({ 'a.lisp': BAD, 'b.lisp': GOOD }, [
          'check',
          '--json',
          '--prover',
          prover,
          'a.lisp',
          'b.lisp',
        ]);
        const [a, b] = stdout
          .trimEnd()
          .split('\n')
          .map((line) => JSON.parse(line));
        assert.deepEqual([status, a.file, a.prover, b.diagnostics], [1, path.join(cwd, 'a.lisp'), prover, []]);
        assert.deepEqual(
          a.events.map(({ line, kind, status }) => `${line} ${kind} ${status}`),
          ['1 in-package ok', '2 defun ok', '3 defthm ok', '5 defthm failed', '6 thm failed', '7 + ok'],
        );
        assert.equal(a.events[3].name, 'WRONG');
        assert.equal(a.events[3].goals[0].name, 'Goal');
        assert.equal(a.events[3].checkpoints.length, 1);
        const { line, column, severity, code } = a.diagnostics[0];
        assert.deepEqual([line, column, severity, code], [5, 3, 'error', 'proof-failed']);
      });

      it('reports a mistake in a hint once, at its column in characters', () => {
        const { status, stdout } = run({ 'a.lisp': TYPO }, ['check', '--prover', prover, 'a.lisp']);
        assert.equal(status, 1);
        assert.match(stdout, /^a\.lisp:1:40: .*:in-theory.*\n$/);
      });

      it('gives no verdict on a book when it is interrupted', async () => {
        const cwd = scratchFolder({ 'a.lisp': GOOD, 'b.lisp': ENDLESS });
        const child = spawn(process.execPath, [CLI, 'check', '--prover', prover, 'a.lisp', 'b.lisp', 'a.lisp'], { cwd });
        let printed = '';
        child.stderr.on('data', (data) => (printed += data)).once('data', () => child.kill('SIGINT'));
        const [status] = await once(child, 'close');
        assert.deepEqual([status, printed], [130, `a.lisp: 3 ok (prover: ${prover})\n`]);
      });

      it('ends an endless evaluation at the time limit, and goes on', () => {
        const { status, stdout } = run({ 'a.lisp': `${ENDLESS}(+ 1 2)` }, [
          'check',
          '--json',
          '--timeout',
          '1',
          '--prover',
          prover,
          'a.lisp',
        ]);
        assert.deepEqual([status, JSON.parse(stdout).events.map((event) => event.status)], [1, ['ok', 'timeout', 'ok']]);
      });
    });
  }

  it('exits with 3 when there is no error but something unsupported', () => {
    const { status, stdout } = run({ 'a.lisp': '(defstobj counter tally)' }, ['check', '--prover', 'builtin', 'a.lisp']);
    assert.equal(status, 3);
    assert.match(stdout, /^a\.lisp:1:\d+: unsupported: /);
  });

  it('leaves every form unchecked without a prover, and lets a warning pass', () => {
    const { status, stdout } = run({ 'a.lisp': '(thm nil))' }, ['check', '--prover=none', '--json', 'a.lisp']);
    const { events, diagnostics } = JSON.parse(stdout);
    assert.deepEqual([status, events[0].status, diagnostics[0].severity], [0, 'unchecked', 'warning']);
  });

  it('picks the builtin prover when no ACL2 is found, and says so when ACL2 is demanded', () => {
    const nowhere = { PATH: '', ACL2: '' };
    assert.equal(JSON.parse(run({ 'a.lisp': '' }, ['check', '--json', 'a.lisp'], nowhere).stdout).prover, 'builtin');
    const { status, stderr } = run({ 'a.lisp': GOOD }, ['check', '--prover', 'acl2', 'a.lisp', 'a.lisp'], nowhere);
    assert.equal(status, 2);
    assert.match(stderr, /^acl2-lsp: ACL2 was not found[^\n]*\n$/);
  });

  it('names an unreadable file, checks the others, and exits with 2', () => {
    const { status, stdout, stderr } = run({ 'a.lisp': TYPO }, ['check', '--prover', 'none', 'gone.lisp', '.', 'a.lisp']);
    assert.equal(status, 2);
    assert.match(stderr, /cannot read gone\.lisp: no such file\n.*cannot read \.: it is a folder/);
    assert.match(stdout, /^a\.lisp:1:40: /);
  });

  it("keeps a book's control characters from the terminal", () => {
    const { stdout } = run({ 'a.lisp': '(thm t :hints (("\x1b[2J" :use nil)))' }, ['check', '--prover', 'none', 'a.lisp']);
    assert.match(stdout, /\[2J/);
    assert.ok(!stdout.includes('\x1b'));
  });

  it('shows progress on a terminal', function () {
    const script = requireOptional(
      this,
      'the script command of util-linux',
      process.platform === 'linux' && findProgram('script'),
    );
    const env = { ...process.env, TERM: 'xterm', NODE: process.execPath, CLI };
    const cwd = scratchFolder({ 'a.lisp': GOOD });
    const { stdout } = spawnSync(script, ['-qc', '"$NODE" "$CLI" check --prover builtin a.lisp', '/dev/null'], {
      cwd,
      env,
      encoding: 'utf8',
    });
    assert.match(stdout, /\[3\/3\] defthm CAR-TWICE/);
  });

  const wrongCalls: [string[], RegExp][] = [
    [[], /Give a command/],
    [['prove', 'a.lisp'], /Unknown command 'prove'/],
    [['check'], /at least one file/],
    [['check', '--fast', 'a.lisp'], /--fast/],
    [['check', '--json=no', 'a.lisp'], /--json takes no value/],
    [['check', 'a.lisp', '--prover'], /requires argument: --prover/],
    [['check', '--prover', 'coq', 'a.lisp'], /--prover takes one of auto, builtin, acl2, none/],
    [['check', '--timeout', 'soon', 'a.lisp'], /--timeout takes a number/],
  ];
  for (const [args, complaint] of wrongCalls) {
    it(`refuses the call '${args.join(' ')}'`, () => {
      const { status, stderr } = run({ 'a.lisp': '' }, args);
      assert.equal(status, 2);
      assert.match(stderr, complaint);
    });
  }
});
