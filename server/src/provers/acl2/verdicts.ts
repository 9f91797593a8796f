import type { CheckOptions } from '../prover';
import type { History, Source } from './history';
import { KeyTable } from './key-table';
import type { Run } from './replica';

export interface Verdict {
  readonly run: Run;
  readonly options: CheckOptions;
  /** The check that made it. */
  readonly check: number;
  /** For a failed proof, once tried: whether the form succeeds with its proofs skipped. */
  assumable?: boolean;
}

const SPARE_VERDICTS = 100;
const KEYS_PER_VERDICT = 4;

/** The verdicts on a book's forms, in this version and in recent ones. */
export class Verdicts {
  readonly keys = new KeyTable();
  private readonly byKey = new Map<string, Verdict>();
  private capacity = 0;

  /** Whatever is known of a form, however it was checked. */
  find(history: History, source: Source): Verdict | undefined {
    for (const key of [history.exactKey(source), history.narrowKey(source) ?? '']) {
      const verdict = this.byKey.get(key);
      if (!verdict) continue;
      this.file(key, verdict);
      return verdict;
    }
    return undefined;
  }

  /** A verdict that `check`, with `options`, may report without running the form. */
  standing(history: History, source: Source, options: CheckOptions, check: number): Verdict | undefined {
    const verdict = this.find(history, source);
    if (!verdict || verdict.check === check) return verdict;
    const { status, facts } = verdict.run;
    if (options.formulas && !verdict.options.formulas) return undefined;
    if (status === 'timeout' && options.secondsPerEvent !== verdict.options.secondsPerEvent) return undefined;
    // The missing or broken book may have been mended since.
    return status === 'failed' && facts.has('including') && !verdict.run.failedProof ? undefined : verdict;
  }

  store(history: History, source: Source, verdict: Verdict): void {
    this.byKey.delete(history.exactKey(source));
    this.file(history.keyFor(source, verdict.run), verdict);
  }

  /** Keeps the most recently used: enough for this version and one that differs throughout. */
  trim(forms: number): void {
    // A check may cover only the start of the book.
    this.capacity = Math.max(this.capacity, 2 * forms + SPARE_VERDICTS);
    this.keys.trim(KEYS_PER_VERDICT * this.capacity);
    for (const key of this.byKey.keys()) {
      if (this.byKey.size <= this.capacity) return;
      this.byKey.delete(key);
    }
  }

  clear(): void {
    this.byKey.clear();
  }

  private file(key: string, verdict: Verdict): void {
    this.byKey.delete(key);
    this.byKey.set(key, verdict);
  }
}
