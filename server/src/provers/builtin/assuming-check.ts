/**
 * A check for the editor, which goes on after a failed proof as if it had held.
 *
 * What a form adds to the world does not depend on its proofs, so they can run in any order and be kept by key.
 * The form in focus is proved first, and the rest from the top. A check that lasts is joined by spare workers, which take
 * their forms from the same queue. All results are reported in order at last, since only then is it known which of the
 * earlier events, on which they rest, are not proved.
 */
import { setTimeout as pause } from 'node:timers/promises';
import { type FormResult, locate } from '../../engine/form-result';
import { type CheckObserver, type CheckOptions, MOST_RESTED_ON } from '../prover';
import type { BookJobs } from './book-jobs';
import type { Admitted, SharedTrace } from './messages';
import type { RecentCache } from './recent-cache';

/** It lives on the main thread, so it outlives workers. */
export interface Kept {
  /** By `Admitted.key`. */
  readonly results: RecentCache<FormResult>;
  /** From spare workers, on their way to the book's own. */
  readonly traces: SharedTrace[];
}

/** Runs `help` on each worker that is spare, until it is dismissed. Never rejects. */
export type Recruit = (help: (jobs: BookJobs) => Promise<void>, dismissal: AbortSignal) => Promise<unknown>;

/** A spare worker has to start and to admit the book, which a short check would not repay. */
const ALONE_MILLISECONDS = 1000;
const HELPER_PAUSE_MILLISECONDS = 20;

export class AssumingCheck {
  private readonly admitted: Admitted[] = [];
  private readonly results: (FormResult | undefined)[] = [];
  private readonly focus: number;
  private readonly helpedProofs = new Set<Promise<void>>();
  private firstUntaken = 0;
  private leadIsProving = false;
  private reported = 0;
  private unproved: readonly string[] = [];

  constructor(
    private readonly jobs: BookJobs,
    private readonly kept: Kept,
    private readonly options: CheckOptions,
    private readonly observer: CheckObserver,
  ) {
    this.focus = Math.min(options.focus ?? 0, jobs.book.forms.length - 1);
  }

  async run(recruit: Recruit): Promise<void> {
    if (this.jobs.book.forms.length === 0) return;
    const dismissal = new AbortController();
    const timer = setInterval(() => {
      if (this.leadIsProving && this.hasUntaken()) void recruit((jobs) => this.help(jobs, dismissal.signal), dismissal.signal);
    }, ALONE_MILLISECONDS);
    try {
      await this.lead();
    } finally {
      clearInterval(timer);
      dismissal.abort();
    }
  }

  private async lead(): Promise<void> {
    await this.settle(this.focus, this.jobs);
    while (this.hasUntaken()) {
      await this.settle(this.firstUntaken++, this.jobs);
      // Admitting keeps well ahead of proving, so that hover soon works everywhere.
      await this.admitThrough(Math.min(this.admitted.length, this.jobs.book.forms.length - 1), this.jobs);
    }
    await Promise.all(this.helpedProofs);
  }

  private async help(jobs: BookJobs, dismissal: AbortSignal): Promise<void> {
    await jobs.admit(this.firstUntaken, this.firstUntaken + 1);
    while (!dismissal.aborted && this.hasUntaken()) {
      // Only the book's own worker can recall earlier verdicts, so admitting is left to it when it is free.
      if (this.firstUntaken >= this.admitted.length && !this.leadIsProving) {
        await pause(HELPER_PAUSE_MILLISECONDS);
        continue;
      }
      const proof = this.settle(this.firstUntaken++, jobs);
      this.helpedProofs.add(proof);
      await proof;
      this.helpedProofs.delete(proof);
    }
  }

  private hasUntaken(): boolean {
    while (this.firstUntaken === this.focus || this.results[this.firstUntaken]) this.firstUntaken++;
    return this.firstUntaken < this.jobs.book.forms.length;
  }

  private async admitThrough(index: number, jobs: BookJobs): Promise<void> {
    const from = this.admitted.length;
    if (index < from) return;
    const steps = await jobs.admit(from, index + 1, this.tracesFor(jobs));
    for (const [offset, step] of steps.entries()) {
      this.admitted[from + offset] ??= step;
      this.results[from + offset] ??= step.result ?? this.recall(step);
    }
    this.reportInOrder();
  }

  private tracesFor(jobs: BookJobs): SharedTrace[] {
    return jobs === this.jobs ? this.kept.traces.splice(0) : [];
  }

  private keyOf(key: string): string {
    return `${key} ${this.options.formulas} ${this.options.secondsPerEvent}`;
  }

  private recall({ key, sameAs }: Admitted): FormResult | undefined {
    const { results } = this.kept;
    const result = results.get(this.keyOf(key)) ?? (sameAs === undefined ? undefined : results.get(this.keyOf(sameAs)));
    if (result && sameAs !== undefined) for (const each of [key, sameAs]) results.set(this.keyOf(each), result);
    return result;
  }

  private async settle(index: number, jobs: BookJobs): Promise<void> {
    await this.admitThrough(index, jobs);
    if (this.results[index]) return;
    this.observer.started(index);
    const { key } = this.admitted[index];
    const isLead = jobs === this.jobs;
    if (isLead) this.leadIsProving = true;
    const ask = { index, key, formulas: this.options.formulas, shareTrace: !isLead, traces: this.tracesFor(jobs) };
    const { result, trace } = await jobs.prove(ask, {
      onProgress: (proofs) => {
        const partial: FormResult = { status: 'unchecked', proofs, problems: [], milliseconds: 0 };
        this.observer.progressed?.(index, locate(partial, jobs.book.forms[index]).proofs);
      },
      onVerdict: (failure) => this.reportEarly(index, failure),
    });
    if (isLead) this.leadIsProving = false;
    this.kept.results.set(this.keyOf(key), (this.results[index] = result));
    if (trace) this.kept.traces.push(trace);
    this.reportInOrder();
    if (index >= this.reported) this.reportEarly(index, result);
  }

  private reportEarly(index: number, result: FormResult): void {
    const restsOn = [...this.unproved];
    for (let earlier = this.reported; earlier < index && restsOn.length < MOST_RESTED_ON; earlier++) {
      const { assumedAs } = this.admitted[earlier];
      if (assumedAs !== undefined && this.results[earlier]?.status !== 'ok') restsOn.push(assumedAs);
    }
    this.report(index, result, restsOn);
  }

  private reportInOrder(): void {
    for (let result; (result = this.results[this.reported]);) {
      const index = this.reported++;
      this.report(index, result, this.unproved);
      const { assumedAs } = this.admitted[index];
      if (assumedAs !== undefined && result.status !== 'ok' && this.unproved.length < MOST_RESTED_ON)
        this.unproved = [...this.unproved, assumedAs];
    }
  }

  private report(index: number, result: FormResult, restsOn: readonly string[]): void {
    const located = locate(result, this.jobs.book.forms[index]);
    this.observer.finished(index, restsOn.length > 0 ? { ...located, restsOn } : located);
  }
}
