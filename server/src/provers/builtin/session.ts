import type { Advice, Counterexample, ProofName } from '../../../../shared/src/advice';
import type { EventResult, NameInfo } from '../../../../shared/src/results';
import { locate } from '../../engine/form-result';
import type { SymbolForm } from '../../syntax/forms';
import type { AdviceOptions, Book, BookLocation, CheckObserver, CheckOptions, Glance, ProverSession } from '../prover';
import { within } from '../waiting';
import { AssumingCheck, type Kept, type Recruit } from './assuming-check';
import { BookJobs, type Casualties } from './book-jobs';
import { JobCancelled } from './engine-worker';
import type { BookText } from './messages';
import { RecentCache } from './recent-cache';
import type { WorkerPool } from './worker-pool';

export type Pools = {
  readonly provers: WorkerPool;
  /** These share the proofs of a long check with the book's own worker. */
  readonly helpers: WorkerPool;
  /** These only admit, for questions about a place that the book's own worker has not reached when a proof holds it up. */
  readonly readers: WorkerPool;
  /** These run attempts, which must delay neither checks nor questions. */
  readonly triers: WorkerPool;
  /** These search for hints and counterexamples, which must delay nothing else. */
  readonly advisers: WorkerPool;
};

/** The time limit for admitting a form, until a check gives one. */
const FIRST_SECONDS = 60;

/** A busy worker answers a glance within this time, unless it is in code that never looks up. */
const GLANCE_MILLISECONDS = 100;
/** Enough for a reader that has admitted the book already. */
const READER_MILLISECONDS = 5;

let lineages = 0;

export class BuiltinSession implements ProverSession {
  private lineage = ++lineages;
  private seconds = FIRST_SECONDS;
  private kept: Kept = { results: new RecentCache(), traces: [] };
  private casualties: Casualties = new Map();
  private lastText?: BookText;
  private checking = new AbortController();
  private asking = new AbortController();

  constructor(
    private readonly pools: Pools,
    private readonly location: BookLocation,
  ) {}

  async check(book: Book, options: CheckOptions, observer: CheckObserver, outerSignal: AbortSignal): Promise<void> {
    if (outerSignal.aborted) return;
    if (options.secondsPerEvent !== this.seconds) this.forgetAdmissions(options.secondsPerEvent);
    this.checking.abort();
    const controller = (this.checking = new AbortController());
    const { signal } = controller;
    const abort = (): void => controller.abort();
    const untilAborted: CheckObserver = {
      started: (index) => signal.aborted || observer.started(index),
      finished: (index, result) => signal.aborted || observer.finished(index, result),
      progressed: (index, proofs) => signal.aborted || observer.progressed?.(index, proofs),
    };
    outerSignal.addEventListener('abort', abort);
    const recruit = this.recruiter(book, signal);
    try {
      await this.withJobs(this.pools.provers, book, signal, (jobs) =>
        options.afterFailure === 'drop'
          ? runInOrder(jobs, options, untilAborted)
          : new AssumingCheck(jobs, this.kept, options, untilAborted).run(recruit),
      );
    } finally {
      outerSignal.removeEventListener('abort', abort);
      this.kept.results.trim(book.forms.length);
    }
  }

  async describe(book: Book, offset: number, symbol: SymbolForm): Promise<NameInfo | undefined> {
    const { provers } = this.pools;
    const text = this.textOf(book);
    const { signal } = this.asking;
    const busyWorker = provers.holdsIdleWorkerOf(this) ? undefined : provers.workerOf(this);
    const glance = busyWorker && (await within(GLANCE_MILLISECONDS, busyWorker.glance(text, { offset, symbol })));
    if (glance?.exact) return glance.info;
    return signal.aborted ? undefined : this.describeFully(book, offset, symbol);
  }

  async glance(book: Book, offset: number, symbol: SymbolForm): Promise<Glance> {
    const worker = this.pools.provers.workerOf(this);
    const text = this.textOf(book);
    const { signal } = this.asking;
    const glance = (await worker?.glance(text, { offset, symbol })) ?? { exact: false };
    // A check that is not held up by a proof will get there as soon as a reader could.
    if (glance.exact || signal.aborted || worker?.isHeldUp === false) return glance;
    const read = this.describeFully(book, offset, symbol).then((info) => ({ info, exact: !signal.aborted }));
    return (await within(READER_MILLISECONDS, read)) ?? glance;
  }

  async attempt(book: Book, index: number, trial: Book, seconds: number, signal: AbortSignal): Promise<EventResult | undefined> {
    const [form] = trial.forms;
    if (!form?.readable) return { status: 'failed', proofs: [], problems: trial.problems, milliseconds: 0 };
    const result = await this.withJobs(this.pools.triers, book, signal, (jobs) => jobs.attempt(index, trial.text, seconds));
    return result && locate(result, form);
  }

  async advise(
    book: Book,
    index: number,
    { purpose, eventName }: ProofName,
    options: AdviceOptions,
    signal: AbortSignal,
  ): Promise<Advice | undefined> {
    if (!book.forms[index]) return undefined;
    // A worker that overruns the limit for an event is taken to be stuck.
    const seconds = Math.min(options.seconds, this.seconds);
    return this.withJobs(this.pools.advisers, book, signal, (jobs) =>
      jobs.advise(index, { purpose, eventName }, seconds, options.progressed),
    );
  }

  async refute(
    book: Book,
    index: number,
    { purpose, eventName }: ProofName,
    signal: AbortSignal,
  ): Promise<Counterexample | undefined> {
    if (!book.forms[index]) return undefined;
    return this.withJobs(this.pools.advisers, book, signal, (jobs) => jobs.refute(index, { purpose, eventName }));
  }

  reset(): void {
    this.forgetAdmissions(this.seconds);
    this.kept = { results: new RecentCache(), traces: [] };
  }

  async dispose(): Promise<void> {
    this.checking.abort();
    this.asking.abort();
    for (const pool of Object.values(this.pools)) pool.leave(this);
  }

  private describeFully(book: Book, offset: number, symbol: SymbolForm): Promise<NameInfo | undefined> {
    const { provers, readers } = this.pools;
    return this.withJobs(provers.holdsIdleWorkerOf(this) ? provers : readers, book, this.asking.signal, (jobs) =>
      jobs.describe(offset, symbol),
    );
  }

  private recruiter(book: Book, checking: AbortSignal): Recruit {
    const text = this.textOf(book);
    return (help, dismissal) => {
      const either = new AbortController();
      for (const signal of [checking, dismissal]) signal.addEventListener('abort', () => either.abort());
      if (checking.aborted) return Promise.resolve();
      return this.pools.helpers.borrowIdle((worker) => help(new BookJobs(worker, book, text, this.casualties, either.signal)));
    };
  }

  private forgetAdmissions(seconds: number): void {
    [this.lineage, this.seconds, this.casualties] = [++lineages, seconds, new Map()];
  }

  /** The same object for the same text, so that a worker is sent it once. A new text cancels questions about the old. */
  private textOf({ text, encoding }: Book): BookText {
    const { lineage, location, seconds, lastText } = this;
    if (lastText?.lineage === lineage && lastText.text === text && lastText.encoding === encoding) return lastText;
    this.asking.abort();
    this.asking = new AbortController();
    return (this.lastText = { lineage, location, text, encoding, seconds, skipped: [] });
  }

  private async withJobs<Result>(
    pool: WorkerPool,
    book: Book,
    signal: AbortSignal,
    use: (jobs: BookJobs) => Promise<Result>,
  ): Promise<Result | undefined> {
    const text = this.textOf(book);
    try {
      return await pool.borrow(this, signal, (worker) => use(new BookJobs(worker, book, text, this.casualties, signal)));
    } catch (error) {
      if (error instanceof JobCancelled) return undefined;
      throw error;
    }
  }
}

function runInOrder(jobs: BookJobs, { formulas, settled = [] }: CheckOptions, observer: CheckObserver): Promise<void> {
  const { forms } = jobs.book;
  if (settled.length < forms.length) observer.started(settled.length);
  return jobs.runInOrder(formulas, [...settled], (index, result) => {
    observer.finished(index, locate(result, forms[index]));
    if (index + 1 < forms.length) observer.started(index + 1);
  });
}
