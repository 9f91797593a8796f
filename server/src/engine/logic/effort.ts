import { Interrupted, LimitReached } from './errors';

export interface EffortLimits {
  readonly seconds?: number;
  readonly isInterrupted?: () => boolean;
  /** Only the host can see the heap. */
  readonly isOutOfMemory?: () => boolean;
}

const TICKS_BETWEEN_CHECKS = 2048;

/** The allowance of one job. Every loop that could run long ticks it, which is how jobs are stopped. */
export class Effort {
  private untilCheck = TICKS_BETWEEN_CHECKS;
  private readonly deadline: number;

  constructor(private readonly limits: EffortLimits = {}) {
    this.deadline = Date.now() + 1000 * (limits.seconds ?? Infinity);
  }

  /** @inline */
  tick(): void {
    if (--this.untilCheck <= 0) this.check();
  }

  check(): void {
    this.untilCheck = TICKS_BETWEEN_CHECKS;
    if (this.limits.isInterrupted?.()) throw new Interrupted();
    if (this.limits.isOutOfMemory?.()) throw new LimitReached('size', 'The memory limit was reached.');
    if (Date.now() > this.deadline)
      throw new LimitReached('time', `The time limit of ${this.limits.seconds} seconds was reached.`);
  }
}
