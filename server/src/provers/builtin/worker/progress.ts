import type { FormProof } from '../../../engine/form-result';

const LEAST_PAUSE_MILLISECONDS = 300;
/** Reporting may take about one part in this many of a proof's time. */
const COST_RATIO = 15;

/** Reports a running proof now and then. The engine never yields, so it is polled from where the engine looks for interruptions. */
export class ProgressReporter {
  private proofsSoFar?: () => readonly FormProof[];
  private due = 0;

  constructor(private readonly report: (proofs: readonly FormProof[]) => void) {}

  /** Without an argument, stops. */
  follow(proofsSoFar?: () => readonly FormProof[]): void {
    if (!this.proofsSoFar) this.due = performance.now() + LEAST_PAUSE_MILLISECONDS;
    this.proofsSoFar = proofsSoFar;
  }

  poll(): void {
    const started = this.proofsSoFar && performance.now();
    if (!started || started < this.due) return;
    this.due = Infinity;
    try {
      this.report(this.proofsSoFar!());
    } catch (error) {
      // The proof may have used up most of the stack, which is no reason to end it.
      if (!(error instanceof RangeError)) throw error;
    }
    this.due = performance.now() + Math.max(LEAST_PAUSE_MILLISECONDS, COST_RATIO * (performance.now() - started));
  }
}
