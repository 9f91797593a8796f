import { setImmediate as otherWork } from 'node:timers/promises';

/** What `work` gives, or `undefined` once it has taken too long. The work goes on. */
export function within<Result>(milliseconds: number, work: Promise<Result>): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    // If this thread was the slow one, the answer is waiting to be read.
    const timer = setTimeout(() => setImmediate(resolve, undefined), milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

const SLICE_MILLISECONDS = 3;

/** For a long loop on the thread that answers LSP: other requests get their turn whenever the loop has had a slice of time. */
export class Turns {
  private ends = performance.now() + SLICE_MILLISECONDS;

  get isOver(): boolean {
    return performance.now() > this.ends;
  }

  async giveWay(): Promise<void> {
    await otherWork();
    this.ends = performance.now() + SLICE_MILLISECONDS;
  }
}
