/**
 * Keeps a long-lived worker's memory in proportion to its book. Left alone, the table of terms only grows, and V8 lets a heap
 * reach four times its contents before it collects.
 */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getHeapSpaceStatistics } from 'node:v8';
import { loosenTerms, termsKept } from '../../../engine/logic/terms';
import { collectGarbage } from './garbage';

/** Tidying takes time in proportion to the heap, so it waits until that has grown by a share of itself. */
const GROWTH = { atOnce: 1, whenIdle: 0.25, spareBytes: 8 * 2 ** 20 };
const IDLE_MILLISECONDS = 1000;
/** After more growth than `small`, tidying could hold up the user's next request, so it waits; but not for ever. */
const BYTES = { small: 64 * 2 ** 20, veryLarge: 768 * 2 ** 20 };
/** So that a burst of checks is not held up after every few. */
const SHORTEST_INTERVAL_MILLISECONDS = 2000;
const LONGEST_WAIT_MILLISECONDS = 15_000;
/** About what a worker holds after a short book. */
const FIRST_BYTES = 12 * 2 ** 20;
const TERM_GROWTH = 1.25;

const lastingBytes = (): number =>
  getHeapSpaceStatistics().reduce((sum, space) => sum + (space.space_name.startsWith('new') ? 0 : space.space_used_size), 0);

export class Tidier {
  private last = { bytes: FIRST_BYTES, terms: 0, time: 0 };
  private waitingSince?: number;
  private timer?: NodeJS.Timeout;
  private underWay?: Promise<void>;

  constructor(private readonly announce?: (isTidying: boolean) => void) {}

  /** Call when a run of jobs is over. */
  rest(): void {
    const bytes = lastingBytes();
    const hasGrownBy = (share: number): boolean => bytes > this.last.bytes * (1 + share) + GROWTH.spareBytes;
    if (!hasGrownBy(GROWTH.whenIdle)) return;
    const isOverdue = Date.now() - (this.waitingSince ??= Date.now()) > LONGEST_WAIT_MILLISECONDS;
    const isQuick = bytes < this.last.bytes + BYTES.small && Date.now() - this.last.time > SHORTEST_INTERVAL_MILLISECONDS;
    if (bytes > BYTES.veryLarge || (hasGrownBy(GROWTH.atOnce) && (isQuick || isOverdue))) this.begin();
    else this.timer = setTimeout(() => this.begin(), IDLE_MILLISECONDS);
  }

  /** Call before the engine is used, and wait for the promise if there is one. */
  wake(): Promise<void> | undefined {
    clearTimeout(this.timer);
    return this.underWay;
  }

  private begin(): void {
    this.announce?.(true);
    this.underWay = this.tidy().finally(() => {
      this.waitingSince = this.underWay = undefined;
      this.announce?.(false);
    });
  }

  private async tidy(): Promise<void> {
    const regainTerms = termsKept() < TERM_GROWTH * this.last.terms ? undefined : await loosenTerms(nextTurn);
    collectGarbage();
    regainTerms?.();
    this.last = { bytes: lastingBytes(), terms: regainTerms ? termsKept() : this.last.terms, time: Date.now() };
  }
}
