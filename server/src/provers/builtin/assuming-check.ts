/**
 * A check for the editor, which goes on after a failed proof as if it had held.
 *
 * What a form adds to the world does not depend on its proofs, so they can run in any order and be kept by key.
 * The form in focus is proved first. All results are then reported in order, since only then is it known which of the
 * earlier events, on which they rest, are not proved.
 */
import { type FormResult, locate } from '../../engine/form-result';
import type { CheckObserver, CheckOptions } from '../prover';
import type { BookJobs } from './book-jobs';
import type { Admitted } from './messages';
import type { ResultCache } from './result-cache';

export class AssumingCheck {
  private readonly admitted: Admitted[] = [];
  private reported = 0;
  private unproved: readonly string[] = [];

  constructor(
    private readonly jobs: BookJobs,
    private readonly cache: ResultCache,
    private readonly options: CheckOptions,
    private readonly observer: CheckObserver,
  ) {}

  async run(): Promise<void> {
    const count = this.jobs.book.forms.length;
    if (count > 0) await this.proveAhead(Math.min(this.options.focus ?? 0, count - 1));
    while (this.reported < count) {
      await this.admitThrough(this.reported);
      this.reportNext(this.known(this.reported) ?? (await this.prove(this.reported)));
    }
  }

  private async proveAhead(focus: number): Promise<void> {
    await this.admitThrough(focus);
    for (let result; this.reported < focus && (result = this.known(this.reported));) this.reportNext(result);
    if (this.reported === focus || this.known(focus)) return;
    const result = await this.prove(focus);
    const doubtful = this.admitted
      .slice(this.reported, focus)
      .flatMap(({ assumedAs }, offset) => (this.known(this.reported + offset)?.status === 'ok' ? [] : (assumedAs ?? [])));
    this.report(focus, result, [...this.unproved, ...doubtful]);
  }

  private async admitThrough(index: number): Promise<void> {
    if (index < this.admitted.length) return;
    for (const step of await this.jobs.admit(this.admitted.length, index + 1)) this.admitted.push(step);
  }

  private keyOf(index: number): string {
    return `${this.admitted[index].key} ${this.options.formulas} ${this.options.secondsPerEvent}`;
  }

  private known(index: number): FormResult | undefined {
    return this.admitted[index].result ?? this.cache.get(this.keyOf(index));
  }

  private async prove(index: number): Promise<FormResult> {
    this.observer.started(index);
    const result = await this.jobs.prove(index, this.options.formulas, (proofs) => {
      const partial: FormResult = { status: 'unchecked', proofs, problems: [], milliseconds: 0 };
      this.observer.progressed?.(index, locate(partial, this.jobs.book.forms[index]).proofs);
    });
    this.cache.set(this.keyOf(index), result);
    return result;
  }

  private reportNext(result: FormResult): void {
    const index = this.reported++;
    this.report(index, result, this.unproved);
    const { assumedAs } = this.admitted[index];
    if (assumedAs !== undefined && result.status !== 'ok') this.unproved = [...this.unproved, assumedAs];
  }

  private report(index: number, result: FormResult, restsOn: readonly string[]): void {
    const located = locate(result, this.jobs.book.forms[index]);
    this.observer.finished(index, restsOn.length > 0 ? { ...located, restsOn } : located);
  }
}
