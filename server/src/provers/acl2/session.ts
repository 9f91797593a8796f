/** The installed ACL2's state for one book. */
import type { EventResult, NameInfo } from '../../../../shared/src/results';
import { innerEvents } from '../../syntax/event-heads';
import { placeAmong } from '../../syntax/form-queries';
import type { SymbolForm } from '../../syntax/forms';
import type { Book, BookLocation, CheckObserver, CheckOptions, Glance, IncludedBook, ProverSession } from '../prover';
import { Check } from './check';
import type { Installation } from './child';
import { lookUp } from './names';
import { lispPathTo } from './places';
import type { Pool } from './pool';
import { ReplayFailed, Replica } from './replica';
import { resultOf } from './results';
import { Route } from './route';
import { preambleOf } from './sources';
import { Verdicts } from './verdicts';

export interface Pools {
  readonly provers: Pool;
  readonly assistants: Pool;
}

const DEFAULT_OPTIONS: CheckOptions = { afterFailure: 'assume', formulas: true, secondsPerEvent: 60 };

/** Settles when `work` does or `signal` aborts, whichever is first. */
function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    if (signal.aborted) giveUp();
    signal.addEventListener('abort', giveUp);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', giveUp));
  });
}

export class Acl2Session implements ProverSession {
  private readonly prover: Replica;
  /** A second process, which admits the book without proofs to answer questions while the first is busy. */
  private readonly assistant: Replica;
  private verdicts = new Verdicts();
  private options = DEFAULT_OPTIONS;
  private included: readonly IncludedBook[] = [];
  private readonly tasks = new Set<AbortController>();
  /** Kept through a check, so that the assistant is not sent back by each new verdict. */
  private route?: Route;
  private askedAbout?: string;
  private asking = new AbortController();
  private glancing?: Book;
  private checks = 0;
  private disposed = false;

  constructor(
    acl2: Installation,
    private readonly location: BookLocation,
    private readonly pools: Pools,
    private readonly onDispose: () => void,
  ) {
    this.prover = new Replica(acl2, location.directory);
    this.assistant = new Replica(acl2, location.directory);
  }

  async check(book: Book, options: CheckOptions, observer: CheckObserver, outer: AbortSignal): Promise<void> {
    this.options = options;
    const pass = async (signal: AbortSignal, mayStartOver: boolean): Promise<void> => {
      const check = new Check({
        replica: this.prover,
        pool: this.pools.provers,
        verdicts: this.verdicts,
        options,
        signal,
        mayStartOver,
      });
      await check.run(preambleOf(this.location.path), book, observer);
      if (!signal.aborted) this.included = [...new Map(check.included.map((entry) => [entry.path, entry])).values()];
    };
    const startOver = async (error: unknown, signal: AbortSignal): Promise<void> => {
      if (!(error instanceof ReplayFailed)) throw error;
      this.verdicts.clear();
      if (!signal.aborted) await pass(signal, false);
    };
    this.checks++;
    await this.task(outer, (signal) => pass(signal, true).catch((error: unknown) => startOver(error, signal))).finally(() => {
      this.checks--;
      this.route = undefined;
    });
  }

  async describe(book: Book, offset: number, symbol: SymbolForm): Promise<NameInfo | undefined> {
    const { index, top } = placeAmong(book.forms, offset);
    const own = top?.form;
    const route = this.routeOf(book);
    const { signal: asking } = this.asking;
    const stop = await route.stopAt(index);
    const { before, after, keys, checked } = own ? stop : { before: stop.before, after: stop.before, keys: [], checked: true };
    // The form itself matters for what it defines, and for what the events inside it change.
    const stages = own && innerEvents(own).length > 0 ? [after] : [before, after];

    const idle = this.checks === 0 && !this.prover.busy && this.prover.running;
    const onProver = idle && checked && !before.some(({ optional }) => optional);
    const [replica, pool] = onProver ? [this.prover, this.pools.provers] : [this.assistant, this.pools.assistants];
    return this.question(replica, pool, asking, async (signal) => {
      for (const steps of stages) {
        if (!replica.holds(steps) && !(await replica.reach(steps, signal))) break;
        const path = own ? lispPathTo(own, offset) : [];
        const info = await lookUp(replica, replica.statesAround(before, keys), path, symbol, book.encoding);
        if (info || steps.length === after.length) return info;
      }
      return undefined;
    });
  }

  /** One question at a time, so that none pile up while the assistant catches up with the book. */
  async glance(book: Book, offset: number, symbol: SymbolForm): Promise<Glance> {
    if (this.glancing === book) return { exact: false };
    this.glancing = book;
    try {
      return { info: await this.describe(book, offset, symbol), exact: true };
    } finally {
      if (this.glancing === book) this.glancing = undefined;
    }
  }

  async attempt(book: Book, index: number, trial: Book, seconds: number, outer: AbortSignal): Promise<EventResult | undefined> {
    const [top] = trial.forms;
    if (!top?.readable) return { status: 'failed', proofs: [], problems: trial.problems, milliseconds: 0 };
    const route = this.routeOf(book);
    const { before } = await route.stopAt(Math.min(index, book.forms.length));
    const step = { ...route.history.stepFor({ book: trial, top }, 'trial', false), seconds };
    return this.question(this.assistant, this.pools.assistants, outer, async (signal) => {
      const run = await this.assistant.run(before, step, signal);
      return run && resultOf(run, top, seconds);
    });
  }

  includedBooks(): readonly IncludedBook[] {
    return this.included;
  }

  reset(): void {
    void this.stopAll();
  }

  async dispose(): Promise<void> {
    this.disposed = true;
    await this.stopAll();
    await Promise.all([this.pools.provers.remove(this.prover), this.pools.assistants.remove(this.assistant)]);
    this.onDispose();
  }

  private async stopAll(): Promise<void> {
    for (const task of this.tasks) task.abort();
    this.verdicts = new Verdicts();
    this.included = [];
    this.route = undefined;
    await Promise.all([this.prover.shutDown(), this.assistant.shutDown()]);
  }

  /** Runs `work` with a signal that also aborts when the session is reset or disposed. */
  private async task<T>(outer: AbortSignal | undefined, work: (signal: AbortSignal) => Promise<T>): Promise<T | undefined> {
    if (this.disposed || outer?.aborted) return undefined;
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    this.tasks.add(controller);
    outer?.addEventListener('abort', abort);
    try {
      return await untilAborted(work(controller.signal), controller.signal);
    } finally {
      this.tasks.delete(controller);
      outer?.removeEventListener('abort', abort);
    }
  }

  private question<T>(
    replica: Replica,
    pool: Pool,
    outer: AbortSignal | undefined,
    ask: (signal: AbortSignal) => Promise<T>,
  ): Promise<T | undefined> {
    return this.task(outer, async (signal) => {
      const release = await pool.lease(replica, signal);
      try {
        return await replica.schedule(
          (key) => key !== 'trial',
          signal,
          () => ask(signal),
        );
      } catch (error) {
        if (error instanceof ReplayFailed) return undefined;
        throw error;
      } finally {
        release?.();
      }
    });
  }

  /** A new text cancels questions about the old. */
  private routeOf(book: Book): Route {
    if (this.askedAbout !== book.text) {
      this.asking.abort();
      [this.asking, this.askedAbout] = [new AbortController(), book.text];
    }
    if (this.route?.book !== book)
      this.route = new Route(book, preambleOf(this.location.path).sources, this.verdicts, this.options);
    return this.route;
  }
}
