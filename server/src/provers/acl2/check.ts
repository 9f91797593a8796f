/** One pass over one version of a book. */
import type { EventResult, Problem } from '../../../../shared/src/results';
import { describeForm } from '../../syntax/event-heads';
import { textOf } from '../../syntax/form-queries';
import { type Book, type CheckObserver, type CheckOptions, type IncludedBook, MOST_RESTED_ON } from '../prover';
import { Turns } from '../waiting';
import { History, type Source } from './history';
import type { Pool } from './pool';
import { type Replica, ReplayFailed, type Run } from './replica';
import { failureMessage, locateProof, resultOf } from './results';
import type { Preamble } from './sources';
import type { Verdict, Verdicts } from './verdicts';

export interface CheckSetting {
  readonly replica: Replica;
  readonly pool: Pool;
  readonly verdicts: Verdicts;
  readonly options: CheckOptions;
  readonly signal: AbortSignal;
  /** Whether a replay that fails may be answered by starting afresh, rather than by blaming the form at hand. */
  readonly mayStartOver: boolean;
}

const PROGRESS_INTERVAL_MS = 400;
const UNREADABLE: EventResult = { status: 'failed', proofs: [], problems: [], milliseconds: 0 };

let checks = 0;

export const hasEffect = ({ run, assumable }: Verdict, { afterFailure }: CheckOptions): boolean =>
  run.status === 'ok' ? run.changed : afterFailure === 'assume' && assumable === true;

const refusal = (message: string): Run => {
  const error = { place: { path: [], head: '', name: '' }, message, subforms: [], symbols: [] };
  return {
    status: 'failed',
    changed: false,
    changedWorld: false,
    milliseconds: 0,
    proofs: [],
    output: '',
    included: [],
    facts: new Set(),
    error,
  };
};

export class Check {
  readonly included: IncludedBook[] = [];
  private readonly number = ++checks;
  private readonly history: History;
  private assumed: readonly string[] = [];
  private release: (() => void) | undefined;

  constructor(private readonly setting: CheckSetting) {
    this.history = new History(setting.verdicts.keys, setting.options.secondsPerEvent);
  }

  /** After an abort it reports nothing, but settles only when its last form has ended. */
  async run(preamble: Preamble, book: Book, observer: CheckObserver): Promise<void> {
    const { signal, verdicts } = this.setting;
    try {
      const complaints = await this.loadPortcullis(preamble, book);
      const turns = new Turns();
      for (const [index, top] of book.forms.entries()) {
        if (turns.isOver) await turns.giveWay();
        if (signal.aborted) return;
        const result = top.readable ? await this.checkForm({ book, top }, index, observer) : UNREADABLE;
        if (!result || signal.aborted) return;
        observer.finished(index, index === 0 ? { ...result, problems: [...complaints, ...result.problems] } : result);
        if (top.readable && result.status !== 'ok') await this.assume({ book, top });
      }
    } finally {
      this.release?.();
      verdicts.trim(preamble.sources.length + book.forms.length);
    }
  }

  private async loadPortcullis({ path, sources, complaint }: Preamble, book: Book): Promise<Problem[]> {
    const messages = complaint === undefined ? [] : [complaint];
    for (const source of book.forms.length > 0 ? sources : []) {
      const verdict = this.standing(source) ?? (await this.prove(source));
      if (!verdict) break;
      this.advance(source, verdict);
      if (verdict.run.status === 'ok') continue;
      const firstLine = textOf(source.book.text, source.top).split('\n')[0];
      messages.push(
        `In the portcullis ${path}, ${firstLine} failed: ${failureMessage(verdict.run, verdict.options.secondsPerEvent)}`,
      );
    }
    const { start = 0, end = 0 } = book.forms[0] ?? {};
    return messages.slice(0, 1).map((message) => ({ code: 'event-failed', severity: 'warning', message, span: { start, end } }));
  }

  private async checkForm(source: Source, index: number, observer: CheckObserver): Promise<EventResult | undefined> {
    let verdict = this.standing(source);
    if (!verdict) {
      observer.started(index);
      const progress =
        observer.progressed && setInterval(() => this.reportProgress(source, index, observer), PROGRESS_INTERVAL_MS);
      verdict = await this.prove(source).finally(() => clearInterval(progress));
    }
    if (!verdict) return undefined;
    this.advance(source, verdict);
    const result = resultOf(verdict.run, source.top, verdict.options.secondsPerEvent);
    return this.assumed.length > 0 ? { ...result, restsOn: this.assumed } : result;
  }

  private reportProgress(source: Source, index: number, observer: CheckObserver): void {
    const proofs = this.setting.signal.aborted ? [] : this.setting.replica.proofsSoFar(this.history.exactKey(source));
    if (proofs.length > 0)
      observer.progressed?.(
        index,
        proofs.map((proof) => locateProof(proof, source.top.form)),
      );
  }

  private standing(source: Source): Verdict | undefined {
    return this.setting.verdicts.standing(this.history, source, this.setting.options, this.number);
  }

  private advance(source: Source, { run }: Verdict): void {
    this.included.push(...run.included);
    if (run.status === 'ok' && run.changed) this.history.add(source, run);
  }

  private prove(source: Source): Promise<Verdict | undefined> {
    const { replica, verdicts, options } = this.setting;
    const key = this.history.exactKey(source);
    return this.withReplica(key, async () => {
      // The check before this one may have left this very form running.
      const inherited = this.standing(source);
      if (inherited) return inherited;
      const run = await this.runForm(source, key, false);
      if (!run) return undefined;
      if (run.status === 'ok' && run.changed) replica.keep(key, this.history.stateKey(source));
      const verdict = { run, options, check: this.number };
      verdicts.store(this.history, source, verdict);
      return verdict;
    });
  }

  private async assume(source: Source): Promise<void> {
    const { replica, verdicts, options } = this.setting;
    const verdict = options.afterFailure === 'assume' ? verdicts.find(this.history, source) : undefined;
    if (!verdict?.run.failedProof || verdict.run.death) return;
    const key = this.history.stateKey(source);
    verdict.assumable ??= await this.withReplica(key, async () => {
      const run = await this.runForm(source, key, true);
      if (run?.status === 'ok' && run.changed) replica.keep(key, key);
      return run && run.status === 'ok' && run.changed;
    });
    if (!verdict.assumable) return;
    const { kind, name } = describeForm(source.top.form);
    this.assumed = [...this.assumed, verdict.run.failedProof.place.name || (name ?? kind)].slice(0, MOST_RESTED_ON);
    this.history.add(source, verdict.run);
  }

  private async runForm(source: Source, key: string, skipProofs: boolean): Promise<Run | undefined> {
    const { replica, signal, mayStartOver } = this.setting;
    try {
      return await replica.run(this.history.steps, this.history.stepFor(source, key, skipProofs), signal);
    } catch (error) {
      if (mayStartOver || !(error instanceof ReplayFailed)) throw error;
      return refusal(`ACL2 could not be brought back to this place in the book: ${error.message}`);
    }
  }

  /** The lease lasts to the end of the check, or books that are checked together would keep evicting each other. */
  private async withReplica<T>(key: string, task: () => Promise<T>): Promise<T | undefined> {
    const { replica, pool, options, signal } = this.setting;
    this.release ??= await pool.lease(replica, signal);
    if (signal.aborted) return undefined;
    const wants = (running: string): boolean => running === key || this.history.steps.some((step) => step.key === running);
    return replica.schedule(wants, signal, () => {
      replica.formulas = options.formulas;
      return task();
    });
  }
}
