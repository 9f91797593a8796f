/** The installed ACL2's state for one book. */
import type { EventResult, NameInfo } from '../../../../shared/src/results';
import { describeForm, innerEvents } from '../../syntax/event-heads';
import type { Form, SymbolForm } from '../../syntax/forms';
import type { Book, BookLocation, CheckObserver, CheckOptions, IncludedBook, ProverSession } from '../prover';
import { Check, hasEffect } from './check';
import type { Installation } from './child';
import { History, type Source } from './history';
import { lookUp } from './names';
import { lispPathTo } from './places';
import type { Pool } from './pool';
import { ReplayFailed, Replica } from './replica';
import { resultOf } from './results';
import { preambleOf } from './sources';
import { Verdicts } from './verdicts';

export interface Pools {
  readonly provers: Pool;
  readonly assistants: Pool;
}

/** How long the assistant gives an unchecked form that may be a plain evaluation, since that may never end. */
const SECONDS_FOR_UNKNOWN_FORM = 2;
const DEFAULT_OPTIONS: CheckOptions = { afterFailure: 'assume', formulas: true, secondsPerEvent: 60 };

const looksLikeEvent = (form: Form): boolean => describeForm(form).name !== undefined || innerEvents(form).length > 0;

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
    await this.task(outer, (signal) => pass(signal, true).catch((error: unknown) => startOver(error, signal))).finally(
      () => this.checks--,
    );
  }

  describe(book: Book, offset: number, symbol: SymbolForm): Promise<NameInfo | undefined> {
    const next = book.forms.findIndex(({ end }) => end >= offset);
    const top = book.forms[next];
    const own = top?.readable && top.start <= offset ? { book, top } : undefined;
    const history = this.historyBefore(book, next < 0 ? book.forms.length : next);
    const before = [...history.steps];
    const keys = own ? [history.stateKey(own), history.exactKey(own)] : [];
    const checked = !own || this.verdicts.find(history, own) !== undefined;
    if (own && (checked || looksLikeEvent(top.form))) this.goPast(history, own);
    // The form itself matters for what it defines, and for what the events inside it change.
    const stages = own && innerEvents(top.form).length > 0 ? [history.steps] : [before, history.steps];

    const idle = this.checks === 0 && !this.prover.busy && this.prover.running;
    const onProver = idle && checked && !before.some(({ optional }) => optional);
    const [replica, pool] = onProver ? [this.prover, this.pools.provers] : [this.assistant, this.pools.assistants];
    return this.question(replica, pool, undefined, async (signal) => {
      for (const steps of stages) {
        if (!replica.holds(steps) && !(await replica.reach(steps, signal))) break;
        const info = await lookUp(
          replica,
          replica.statesAround(before, keys),
          own ? lispPathTo(top.form, offset) : [],
          symbol,
          book.encoding,
        );
        if (info || steps.length === history.steps.length) return info;
      }
      return undefined;
    });
  }

  attempt(book: Book, index: number, trial: Book, seconds: number, outer: AbortSignal): Promise<EventResult | undefined> {
    const [top] = trial.forms;
    if (!top?.readable) return Promise.resolve({ status: 'failed', proofs: [], problems: trial.problems, milliseconds: 0 });
    const history = this.historyBefore(book, index);
    return this.question(this.assistant, this.pools.assistants, outer, async (signal) => {
      const run = await this.assistant.run(
        history.steps,
        { ...history.stepFor({ book: trial, top }, 'trial', false), seconds },
        signal,
      );
      return run && resultOf(run, top.form, seconds);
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

  private historyBefore(book: Book, index: number): History {
    const history = new History(this.verdicts.keys, this.options.secondsPerEvent);
    const own = book.forms.slice(0, index).filter(({ readable }) => readable);
    for (const source of [...preambleOf(this.location.path).sources, ...own.map((top) => ({ book, top }))])
      this.goPast(history, source);
    return history;
  }

  private goPast(history: History, source: Source): void {
    const verdict = this.verdicts.find(history, source);
    const { form } = source.top;
    if (verdict && hasEffect(verdict, this.options)) history.add(source, verdict.run);
    else if (!verdict && !source.top.keywordCommand && describeForm(form).kind !== 'thm') {
      history.addUnchecked(source, looksLikeEvent(form) ? this.options.secondsPerEvent : SECONDS_FOR_UNKNOWN_FORM);
    }
  }
}
