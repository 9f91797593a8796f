import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import type { EventResult } from '../../../shared/src/results';
import { longBook } from '../../scripts/bench/long-book';
import { readBookFile } from '../../src/provers/books';
import { IS_NODE_20 } from '../../src/provers/builtin/bindings';
import { Helper } from '../../src/provers/builtin/helper';
import { Channel } from '../../src/provers/builtin/helper/channel';
import { checkInPlace } from '../../src/provers/builtin/in-place';
import { endSprint } from '../../src/provers/builtin/sprint';
import { HELPER_START } from '../../src/provers/builtin/v8-flags';
import { ENDLESS } from '../support/books';
import { requireOptional } from '../support/optional';
import { CLI, eventually, scratchFolder } from '../support/scratch';

const TWICE = '(defun twice (x) (cons x x))';
const RIGHT = '(defthm right (equal (len (append x y)) (+ (len x) (len y))))';
const WRONG = '(defthm wrong (equal (twice x) x))';
const BY_WRONG = '(thm (equal (twice y) y))';
const PRINTS = '(cw "é~x0" (twice 1))';
const SLOW = `${ENDLESS.split('\n')[0]}\n${'(spin 23)\n'.repeat(40)}`;
const PADDING = `;${'-'.repeat(5000)}\n`;
const JOB = {
  text: '',
  encoding: 'utf8',
  location: { directory: '/' },
  options: { formulas: false, secondsPerEvent: 1 },
} as const;

function isRunning(pid: number | undefined): boolean {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

const cpuTicksOf = (pid: number) => Number(readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ')[11]);

const childrenOf = (pid: number | undefined) =>
  (readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? []).map(Number);

/** Holds the first form up until a real helper has done all that it can. */
async function check(forms: string[], { isHelped }: { isHelped: boolean }) {
  const directory = scratchFolder({ 'a.lisp': forms.join('\n') });
  const file = path.join(directory, 'a.lisp');
  const channel = openSync(path.join(directory, 'channel'), 'ax+');
  const args = [path.join(path.dirname(CLI), 'helper.js'), String(process.pid)];
  const child = isHelped ? spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'inherit', channel] }) : undefined;
  const [ownForms, results] = [[] as number[], [] as EventResult[]];
  const observer = {
    started(index: number) {
      while (child && isRunning(child.pid)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      ownForms.push(index);
    },
    finished: (index: number, result: EventResult) => (results[index] = { ...result, milliseconds: 0 }),
  };
  const headStart = child && { channel, isCrowded: false, stop: () => child.kill() };
  const options = { formulas: true, secondsPerEvent: 20 };
  const statuses = await checkInPlace(readBookFile(file), { path: file, directory }, options, observer, {
    isAllowed: false,
    headStart,
  });
  const offered = new Channel(channel).poll() - 1;
  closeSync(channel);
  return { statuses, ownForms, offered, results: JSON.parse(JSON.stringify(results)) };
}

describe("the command line's helper", () => {
  before(function () {
    requireOptional(this, 'Linux with two cores', process.platform === 'linux' && availableParallelism() > 1);
    // The tests' own process keeps V8's defaults.
    endSprint();
  });

  it('gives the results that the command would have got itself', async () => {
    const forms = [TWICE, RIGHT, PRINTS, '(skip-proofs (defthm taken (consp (twice x))))'];
    const [helped, alone] = [await check(forms, { isHelped: true }), await check(forms, { isHelped: false })];
    assert.deepEqual([helped.ownForms, alone.ownForms], [[0], [0, 1, 2, 3]]);
    assert.deepEqual(helped.statuses, ['ok', 'ok', 'ok', 'ok']);
    assert.deepEqual(helped.results, alone.results);
  });

  it('is not believed about what follows a failed proof', async () => {
    const { statuses, offered } = await check([TWICE, WRONG, BY_WRONG, RIGHT], { isHelped: true });
    assert.deepEqual([offered, statuses], [2, ['ok', 'failed', 'failed', 'ok']]);
  });

  it('offers nothing for a book with a form that it could not admit', async () => {
    const { statuses, offered } = await check([TWICE, '(defun twice (x) x)', RIGHT], { isHelped: true });
    assert.deepEqual([offered, statuses], [0, ['ok', 'failed', 'ok']]);
  });

  it('is stopped once it could only follow the command through a form, and what it has done still counts', () => {
    const file = openSync(path.join(scratchFolder(), 'channel'), 'ax+');
    let stops = 0;
    const helper = new Helper({ channel: file, isCrowded: false, stop: () => stops++ }, JOB);
    const finish = (form: string) => new Channel(file).send(form);
    helper.noteStart(4);
    finish('fourth');
    helper.noteStart(3);
    assert.deepEqual([helper.hasDone(3), stops], [false, 0]);
    finish('third');
    assert.deepEqual([helper.hasDone(3), stops], [false, 1]);
    closeSync(file);
    helper.noteStart(2);
    assert.deepEqual([helper.hasDone(2), helper.results(2)], [true, ['third', 'fourth']]);
    helper.dismiss();
    assert.deepEqual([helper.hasDone(2), stops], [false, 1]);
  });

  it('goes on with a form that it came to before the command', () => {
    const file = openSync(path.join(scratchFolder(), 'channel'), 'ax+');
    const helper = new Helper({ channel: file, isCrowded: false, stop: () => undefined }, JOB);
    new Channel(file).send('second');
    helper.noteStart(2);
    assert.equal(helper.hasDone(2), false);
    new Channel(file).send('first');
    assert.equal(helper.hasDone(2), true);
    helper.dismiss();
    closeSync(file);
  });

  it('can undo the flags that it starts with, so that V8 takes the code cache', function () {
    requireOptional(this, 'Node 20', IS_NODE_20);
    const tag = (flags: string[], later: string[]) => {
      const program = `const v8 = require('node:v8'); v8.setFlagsFromString('${later.join(' ')}'); v8.cachedDataVersionTag()`;
      return Number(spawnSync(process.execPath, [...flags, '-p', program], { encoding: 'utf8' }).stdout);
    };
    const [changed, byDefault] = [0, 1].map((side) => HELPER_START.map((flag) => flag[side]));
    assert.notEqual(tag(changed, []), tag([], []));
    assert.equal(tag(changed, byDefault), tag([], []));
  });

  it('has its messages arrive whole, however they are cut', () => {
    const file = openSync(path.join(scratchFolder(), 'channel'), 'ax+');
    const [sender, receiver] = [new Channel<unknown, string>(file), new Channel<string, unknown>(file)];
    const messages = ['a\nb', 'é𝒳'.repeat(50_000), ''];
    messages.forEach((message) => sender.send(message));
    assert.deepEqual([receiver.poll(), sender.poll()], [3, 0]);
    assert.deepEqual(
      messages.map((_, i) => receiver.message(i)),
      messages,
    );
    closeSync(file);
  });

  it('changes no report, leaves no file, and is done without when there is no temporary folder', () => {
    const good = longBook(200);
    const cwd = scratchFolder({ 'good.lisp': good, 'bad.lisp': [TWICE, WRONG, good, BY_WRONG].join('\n') });
    const report = (TMPDIR: string, ...flags: string[]) => {
      const args = [CLI, 'check', '--prover', 'builtin', '--json', ...flags, 'good.lisp', 'bad.lisp', 'good.lisp'];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, {
        cwd,
        encoding: 'utf8',
        env: { ...process.env, TMPDIR },
        maxBuffer: Infinity,
      });
      return { status, stdout, stderr };
    };
    const temporary = scratchFolder();
    const alone = report(temporary, '--no-helper');
    assert.deepEqual([alone.status, alone.stderr], [1, '']);
    assert.deepEqual(report(temporary), alone);
    assert.deepEqual(report(path.join(temporary, 'missing')), alone);
    assert.deepEqual(readdirSync(temporary), []);
  });

  it('is not sized up by reading a book that comes through a pipe', () => {
    const script = 'echo "$0" | "$@" check --prover builtin /dev/stdin';
    const { status, stderr } = spawnSync('sh', ['-c', script, TWICE + RIGHT, process.execPath, CLI], { encoding: 'utf8' });
    assert.deepEqual([status, stderr], [0, '/dev/stdin: 2 ok (prover: builtin)\n']);
  });

  for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
    it(`stops work when the command gets ${signal}`, async () => {
      // The command spends seconds on its way to the last form, where the helper starts.
      const text = `${PADDING}${SLOW}(spin 99)`;
      const child = spawn(process.execPath, [CLI, 'check', '--prover', 'builtin', 'a.lisp'], {
        cwd: scratchFolder({ 'a.lisp': text }),
      });
      const helper = await eventually('a helper', () => childrenOf(child.pid)[0]);
      await eventually('the helper to be at work', () => cpuTicksOf(helper) > 30);
      child.kill(signal);
      await once(child, 'close');
      await eventually('the end of the helper', () => !isRunning(helper), 10);
    });
  }

  it('joins a short book that takes long, unless it is turned off', async () => {
    const isJoined = async (...flags: string[]) => {
      const cwd = scratchFolder({ 'a.lisp': SLOW });
      const child = spawn(process.execPath, [CLI, 'check', '--prover', 'builtin', ...flags, 'a.lisp'], { cwd });
      const closed = once(child, 'close');
      let seen = false;
      await eventually('the verdict', () => {
        seen ||= child.exitCode === null && childrenOf(child.pid).length > 0;
        return child.exitCode !== null;
      });
      assert.deepEqual(await closed, [0, null]);
      return seen;
    };
    assert.deepEqual([await isJoined(), await isJoined('--no-helper')], [true, false]);
  });
});
