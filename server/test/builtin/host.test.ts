import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import type { EventResult } from '../../../shared/src/results';
import { createBuiltinProver } from '../../src/provers/builtin';
import type { WorkerOptions } from '../../src/provers/builtin/engine-worker';
import { type CheckOptions, type Prover, type ProverSession, ProverUnavailable } from '../../src/provers/prover';
import type { ListForm, SymbolForm } from '../../src/syntax/forms';
import { bookOf, ENDLESS } from '../support/books';
import { ROOT, scratchFolder } from '../support/scratch';

const WORKER = path.join(ROOT, 'dist/worker.js');

const BOOK = `(defund f (x) (cons x x))
(defthm f-consp (consp (f x)) :hints (("Goal" :in-theory (enable f))))
(thm (equal (car (cons a b)) a))
(defthm car-f (equal (car (f x)) x) :hints (("Goal" :in-theory (enable f))))
(defthm car-f-f (equal (car (car (f (f x)))) x))
`;

interface Outcome {
  results: EventResult[];
  statuses: string[];
  /** The forms that were really proved, in that order. */
  proved: number[];
  firstReports: Map<number, EventResult>;
}

async function check(
  session: ProverSession,
  text: string,
  options: Partial<CheckOptions> = {},
  stopAt?: number,
): Promise<Outcome> {
  const outcome: Outcome = { results: [], statuses: [], proved: [], firstReports: new Map() };
  const controller = new AbortController();
  const observer = {
    started: (index: number) => outcome.proved.push(index) && index === stopAt && setTimeout(() => controller.abort(), 5),
    finished(index: number, result: EventResult) {
      [outcome.results[index], outcome.statuses[index]] = [result, result.status];
      if (!outcome.firstReports.has(index)) outcome.firstReports.set(index, result);
    },
  };
  await session.check(
    bookOf(text),
    { afterFailure: 'assume', formulas: true, secondsPerEvent: 30, ...options },
    observer,
    controller.signal,
  );
  return outcome;
}

/** The real worker, with `fault` run when the engine begins to admit or to prove the form at `index`. */
function faultyWorker(fault: string, index: number, proving: boolean): string {
  const source = `
    const { shared } = require('node:worker_threads').workerData;
    const add = Atomics.add;
    Atomics.add = (...args) => { add(...args); if (shared[2] === ${index} && shared[3] === ${Number(proving)}) { ${fault} } };
    require(${JSON.stringify(WORKER)});`;
  return path.join(scratchFolder({ 'worker.js': source }), 'worker.js');
}

describe('the host of the builtin prover', () => {
  const provers: Prover[] = [];
  afterEach(() => Promise.all(provers.splice(0).map((prover) => prover.dispose())));

  function start(options: Partial<WorkerOptions> = {}): Prover {
    provers.push(createBuiltinProver({ workerFile: WORKER, ...options }));
    return provers.at(-1)!;
  }
  const open = (options: Partial<WorkerOptions> = {}, directory = ROOT) => start(options).open({ directory });

  it('proves nothing again for comments, one event for a hint, and no later one for a thm', async () => {
    const session = open();
    assert.deepEqual((await check(session, BOOK)).statuses, ['ok', 'ok', 'ok', 'ok', 'ok']);
    const relaid = `; a comment\n${BOOK.replaceAll(' :hints', '\n  :HINTS')}`;
    const { proved, results } = await check(session, relaid);
    assert.deepEqual([proved, results[4].proofs[0].span.start], [[], relaid.indexOf('(defthm car-f-f')]);
    assert.deepEqual((await check(session, BOOK.replace('(enable f)', '(enable f car-cons)'))).proved, [1]);
    assert.deepEqual((await check(session, BOOK.replace('a b)) a', 'b a)) b'))).proved, [2]);
  });

  it('proves again what follows a changed lemma', async () => {
    const session = open();
    await check(session, BOOK);
    const { statuses } = await check(session, BOOK.replace('(equal (car (f x)) x)', '(equal (cdr (f x)) x)'));
    assert.deepEqual(statuses, ['ok', 'ok', 'ok', 'ok', 'failed']);
  });

  it('proves again only what could see a changed lemma, definition or theory', async () => {
    const session = open();
    const text = `${BOOK}(defund g (x) (list x))
      (defthm car-g (equal (car (g x)) x) :hints (("Goal" :in-theory (enable g))))
      (thm (consp (g (g x))))`;
    await check(session, text);
    const provedAfter = async (old: string, edited: string) => {
      assert.deepEqual((await check(session, text)).proved, []);
      return (await check(session, text.replace(old, edited))).proved;
    };
    assert.deepEqual(await provedAfter('(consp (f x))', '(consp (f y))'), [1, 3]);
    assert.deepEqual(await provedAfter('(cons x x)', '(cons x 1)'), [1, 3, 4]);
    assert.deepEqual(await provedAfter('(list x)', '(list x x)'), [6, 7]);
    assert.deepEqual(await provedAfter('(thm (equal', '(in-theory (disable reverse)) (thm (equal'), []);
    assert.deepEqual(await provedAfter('(defthm car-f-f', '(in-theory (disable car-f)) (defthm car-f-f'), [5, 7]);
  });

  it('admits nothing after an edited hint again', async () => {
    const log = path.join(scratchFolder({ log: '' }), 'log');
    const session = open({
      workerFile: faultyWorker(`require('node:fs').appendFileSync(${JSON.stringify(log)}, 'x')`, 4, false),
    });
    const admissionsAfter = async (text: string) => (await check(session, text)) && readFileSync(log).length;
    const first = await admissionsAfter(BOOK);
    assert.equal(await admissionsAfter(BOOK.replace('(enable f)', '(enable f car-cons)').replace('a b)) a', 'b a)) b')), first);
    assert.ok((await admissionsAfter(BOOK.replace('(consp (f x))', '(consp (f y))'))) > first);
  });

  it('sees an edited hint in :pe, in verify-termination and in the redundancy of an encapsulate', async () => {
    const session = open();
    const after = async (text: string, old: string, edited: string, added = '') => {
      await check(session, text);
      await check(session, text.replace(old, edited));
      return (await check(session, text.replace(old, edited) + added)).results.at(-1)!;
    };
    for (const command of [':pe f-consp', "(pe 'f-consp)"]) {
      assert.match((await after(BOOK, '(enable f)', '(enable f car-cons)', command)).value!, /CAR-CONS/);
      assert.match((await after(BOOK + command, '(enable f)', '(enable f cdr-cons)')).value!, /CDR-CONS/);
    }
    const down = `(defun down (x) (declare (xargs :mode :program :hints (("Goal" :use car-cons)))) (if (consp x) (down (cdr x)) x))
      (verify-termination down)`;
    assert.equal((await after(down, 'car-cons', 'no-such-lemma')).status, 'failed');
    const constraint = '(encapsulate (((p *) => *)) (local (defun p (x) x)) (defthm p-p (equal (p x) x) :otf-flg t))';
    assert.equal((await after(constraint + constraint, ':otf-flg t', ':otf-flg nil')).status, 'failed');
  });

  it('runs an evaluation or an encapsulate again only if it could see the change', async () => {
    const session = open();
    const text = `(defconst *k* 1) (defun one () 1) (encapsulate () (defthm a (equal (car (list x)) x)))
      (assert-event (equal (one) 1)) (+ *k* 1) (encapsulate () (defthm b (equal (one) 1)))`;
    await check(session, text);
    const { proved, results } = await check(session, text.replace('*k* 1)', '*k* 5)').replace('defthm a', 'defthm other'));
    assert.deepEqual([proved, results[4].value], [[2, 4], '6']);
    assert.deepEqual((await check(session, text.replace('() 1', '() 2'))).statuses.slice(3), ['failed', 'ok', 'failed']);
  });

  it('gives a glance in the midst of a proof, which is exact unless an edit above is not yet admitted', async () => {
    const session = open();
    const text = `(defund f (x) x) (f 1) ${ENDLESS}`;
    const glance = async (edited: string) => {
      const { form } = bookOf(edited).forms[1];
      const { info, exact } = await session.glance!(bookOf(edited), form.start + 1, (form as ListForm).items[0] as SymbolForm);
      return [info?.kind === 'function' && info.definitionEnabled, exact];
    };
    const controller = new AbortController();
    const options = { afterFailure: 'assume', formulas: true, secondsPerEvent: 30, focus: 3 } as const;
    let checking: Promise<void>;
    await new Promise(
      (started) => (checking = session.check(bookOf(text), options, { started, finished() {} }, controller.signal)),
    );
    assert.deepEqual(await glance(`; moved\n${text}`), [false, true]);
    controller.abort();
    await checking!;
    assert.deepEqual(await glance(text.replace('defund', 'defun')), [false, false]);
    await check(session, '(defun f (x) x) (f 1)');
    assert.deepEqual(await glance(text.replace('defund', 'defun')), [true, true]);
  });

  it('shares the proofs of a long check with a spare worker, and recalls those too', async () => {
    const session = open({ helpers: 1 });
    const controller = new AbortController();
    const finished = new Map<number, EventResult>();
    const observer = {
      started() {},
      finished: (index: number, result: EventResult) => finished.set(index, result).has(6) && controller.abort(),
    };
    await session.check(
      bookOf(ENDLESS + BOOK),
      { afterFailure: 'assume', formulas: true, secondsPerEvent: 30 },
      observer,
      controller.signal,
    );
    assert.deepEqual([finished.has(1), finished.get(6)?.status], [false, 'ok']);
    const { proved, statuses } = await check(session, `(defun other (x) x) ${BOOK}`);
    assert.deepEqual([proved, new Set(statuses)], [[], new Set(['ok'])]);
  });

  it('proves the focus first, which rests on the earlier events until they are proved', async () => {
    const { proved, firstReports, results } = await check(open(), BOOK, { focus: 4 });
    assert.equal(proved[0], 4);
    assert.ok(firstReports.get(4)!.restsOn!.includes('CAR-F'));
    assert.equal(results[4].restsOn, undefined);
  });

  it('assumes a failed theorem, or drops it, as asked', async () => {
    const text = BOOK.replace(/(\(car \(f x\)\) x\)) :hints.*/, '$1)');
    const { results } = await check(open(), text);
    assert.deepEqual([results[3].status, results[4].status, results[4].restsOn], ['failed', 'ok', ['CAR-F']]);
    assert.deepEqual((await check(open(), text, { afterFailure: 'drop' })).statuses.slice(3), ['failed', 'failed']);
  });

  it('reports a failure before the long search for a counterexample, but not before the quick one', async () => {
    const text = '(defund f (x) x) (thm (equal (f x) x)) (thm (consp (f x)))';
    const { results, firstReports } = await check(open(), text);
    assert.notEqual(firstReports.get(1), results[1]);
    assert.deepEqual(firstReports.get(1)!.problems, results[1].problems);
    assert.match(firstReports.get(2)!.problems[0].message, /Counterexample/);
  });

  it('keeps nothing of an interrupted form', async () => {
    const session = open();
    assert.deepEqual((await check(session, ENDLESS, {}, 1)).statuses, ['ok']);
    assert.deepEqual((await check(session, ENDLESS, {}, 1)).proved, [1]);
  });

  it('keeps a worker, and what it has proved, when a check is cancelled while it is being tidied', async () => {
    const slowToTidy = `
      require('node:v8').getHeapSpaceStatistics = () => [{ space_name: 'old_space', space_used_size: 2 ** 30 }];
      require('node:vm').runInNewContext = () => () => {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2000);
        require('node:fs').writeFileSync(__dirname + '/collected', '');
      };
      require(${JSON.stringify(WORKER)});`;
    const folder = scratchFolder({ 'worker.js': slowToTidy });
    const session = open({ workerFile: path.join(folder, 'worker.js') });
    await check(session, BOOK);
    const edited = `(defun unrelated (x) x) ${BOOK}`;
    const options = { afterFailure: 'assume', formulas: true, secondsPerEvent: 30 } as const;
    await session.check(bookOf(edited), options, { started() {}, finished() {} }, AbortSignal.timeout(50));
    const { statuses, proved } = await check(session, edited);
    assert.deepEqual([statuses, proved], [Array(6).fill('ok'), []]);
    assert.ok(existsSync(path.join(folder, 'collected')), 'The slow collector was never called.');
  });

  it('reads an included book again only after a reset', async () => {
    const folder = scratchFolder({ 'lib.lisp': '(in-package "ACL2") (defun one () 1)' });
    const [session, text] = [open({}, folder), '(include-book "lib") (thm (equal (one) 1))'];
    await check(session, text);
    writeFileSync(path.join(folder, 'lib.lisp'), '(in-package "ACL2") (defun one () 22)');
    assert.deepEqual((await check(session, text)).statuses, ['ok', 'ok']);
    session.reset();
    assert.deepEqual((await check(session, text)).statuses, ['ok', 'failed']);
  });

  it('attempts a form in the world at a given place, which stays as it was', async () => {
    const session = open();
    const attempt = (index: number, text: string) =>
      session.attempt!(bookOf(BOOK), index, bookOf(text), 5, new AbortController().signal);
    const trial = '(defthm again (equal (car (f y)) y))';
    assert.deepEqual(
      [(await attempt(3, trial))!.status, (await attempt(4, trial))!.status, (await attempt(4, trial))!.proofs.length],
      ['failed', 'ok', 1],
    );
    assert.equal((await attempt(1, '(f 1)'))!.value, '(1 . 1)');
  });

  it('checks more books at once than it has workers', async () => {
    const prover = start();
    const outcomes = await Promise.all(
      [1, 2, 3, 4, 5].map((n) => check(prover.open({ directory: ROOT }), `(defun n () ${n}) (n)`)),
    );
    assert.deepEqual(
      outcomes.map(({ results }) => results[1].value),
      ['1', '2', '3', '4', '5'],
    );
  });

  it('gives what a fresh check gives, after any run of edits and interruptions', async () => {
    const forms = [
      ...BOOK.trim().split('\n'),
      '(defund f (x) (list x))',
      '(defthm car-f (equal (car (f x)) x))',
      '(in-theory (enable f))',
      '(defthm wrong (equal (f x) x) :hints (("Goal" :use missing)))',
      '(encapsulate () (local (in-theory (enable f))) (defthm cdr-f (equal (cdr (f x)) x)))',
      '(f 1) ; an evaluation',
      '(defun broken (x',
    ];
    const version = fc.record({ lines: fc.shuffledSubarray(forms, { maxLength: 6 }), focus: fc.nat(6), stopAt: fc.nat(12) });
    const prover = start();
    const [session, fresh] = [prover.open({ directory: ROOT }), prover.open({ directory: ROOT })];
    const timeless = ({ results }: Outcome) => results.map((result) => ({ ...result, milliseconds: 0 }));
    for (const { lines, focus, stopAt } of fc.sample(version, { seed: 7, numRuns: 60 })) {
      const text = [forms[0], ...lines].join('\n');
      await check(session, text, { focus }, stopAt);
      fresh.reset();
      assert.deepEqual(timeless(await check(session, text, { focus })), timeless(await check(fresh, text)), text);
    }
  });

  describe('when a worker is lost', () => {
    const THREE = '(thm (equal a a)) (thm (equal b b)) (thm (equal c c))';
    for (const afterFailure of ['assume', 'drop'] as const) {
      for (const proving of [true, false]) {
        it(`loses one form to a crash while ${proving ? 'proving' : 'admitting'}, in mode ${afterFailure}`, async () => {
          const session = open({ workerFile: faultyWorker('throw new Error("boom")', 1, proving) });
          const { statuses, results } = await check(session, THREE, { afterFailure });
          assert.deepEqual(statuses, ['ok', 'unsupported', 'ok']);
          assert.match(results[1].problems[0].message, /crashed on this form: boom/);
        });
      }
    }

    it('loses one form to code that allocates without looking up', async () => {
      const workerFile = faultyWorker('for (const hoard = []; ; ) hoard.push(Buffer.alloc(10000, 1))', 1, true);
      const { statuses, results } = await check(open({ workerFile, heapMegabytes: 128 }), THREE);
      assert.deepEqual(statuses, ['ok', 'timeout', 'ok']);
      assert.match(results[1].problems[0].message, /out of memory/);
    });

    it('loses one form to a function that allocates for ever', async () => {
      const text = '(defun hoard (x) (declare (xargs :mode :program)) (if x (hoard (cons x x)) 0)) (hoard 1) (thm (equal a a))';
      const { statuses, results } = await check(open({ heapMegabytes: 128 }), text);
      assert.deepEqual(statuses, ['ok', 'timeout', 'ok']);
      assert.match(results[1].problems[0].message, /out of memory/);
    });

    it('ends a stuck one at the time limit, and at once when interrupted', async () => {
      const session = open({ workerFile: faultyWorker('for (;;);', 1, true) });
      assert.deepEqual((await check(session, THREE, {}, 1)).statuses, ['ok']);
      assert.deepEqual((await check(session, THREE, { secondsPerEvent: 1 })).statuses, ['ok', 'timeout', 'ok']);
    });

    it('says so if none can start', async () => {
      await assert.rejects(check(open({ workerFile: path.join(ROOT, 'no-such-worker.js') }), THREE), ProverUnavailable);
    });
  });
});
