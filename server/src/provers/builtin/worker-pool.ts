/** A bounded set of workers. Each remembers one book, so a borrower gets back the worker it had if it can. */
import { EngineWorker, JobCancelled, type WorkerOptions } from './engine-worker';

interface Seat {
  readonly worker: EngineWorker;
  borrower?: object;
  busy: boolean;
  /** Its borrower has gone, and its last job is ending. */
  isLeft?: boolean;
}

export class WorkerPool {
  /** The longest unused first. */
  private seats: Seat[];
  private readonly waiting = new Set<() => void>();

  constructor(size: number, options: WorkerOptions) {
    this.seats = Array.from({ length: size }, () => ({ worker: new EngineWorker(options), busy: false }));
  }

  /** Starts the thread that the next borrower will get, while the caller does other things. */
  warm(): void {
    this.seatFor({})?.worker.start();
  }

  workerOf(borrower: object): EngineWorker | undefined {
    return this.seats.find((seat) => seat.borrower === borrower)?.worker;
  }

  holdsIdleWorkerOf(borrower: object): boolean {
    return this.seats.some((seat) => seat.borrower === borrower && !seat.busy);
  }

  async borrow<Result>(borrower: object, signal: AbortSignal, use: (worker: EngineWorker) => Promise<Result>): Promise<Result> {
    let seat = this.seatFor(borrower);
    for (; !seat; seat = this.seatFor(borrower)) await this.nextReturn(signal);
    seat.borrower = borrower;
    return this.lend(seat, use);
  }

  /** Lends every idle worker at once, and waits for none. */
  borrowIdle(use: (worker: EngineWorker) => Promise<void>): Promise<unknown> {
    return Promise.allSettled(this.seats.filter(({ busy }) => !busy).map((seat) => this.lend(seat, use)));
  }

  /** Keeps the borrower's thread warm for the next book, and stops other spare ones. */
  leave(borrower: object): void {
    const seat = this.seats.find((candidate) => candidate.borrower === borrower);
    if (!seat) return;
    for (const spare of this.seats) if (!spare.borrower && !spare.busy) spare.worker.stop();
    [seat.borrower, seat.isLeft] = [undefined, seat.busy];
    this.seats = [seat, ...this.seats.filter((other) => other !== seat)];
  }

  dispose(): void {
    for (const { worker } of this.seats) worker.stop();
  }

  private async lend<Result>(seat: Seat, use: (worker: EngineWorker) => Promise<Result>): Promise<Result> {
    seat.busy = true;
    try {
      return await use(seat.worker);
    } finally {
      seat.busy = false;
      seat.worker.rest();
      if (!seat.isLeft) this.seats = [...this.seats.filter((other) => other !== seat), seat];
      seat.isLeft = false;
      [...this.waiting].forEach((wake) => wake());
    }
  }

  private seatFor(borrower: object): Seat | undefined {
    const own = this.seats.find((seat) => seat.borrower === borrower);
    if (own) return own.busy ? undefined : own;
    // One that is just being given up is worth the wait, since its thread is warm.
    if (this.seats.some((seat) => seat.isLeft)) return undefined;
    const idle = this.seats.filter((seat) => !seat.busy);
    return idle.find((seat) => !seat.borrower) ?? idle[0];
  }

  private nextReturn(signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const wake = (): void => {
        this.waiting.delete(wake);
        signal.removeEventListener('abort', wake);
        if (signal.aborted) reject(new JobCancelled());
        else resolve();
      };
      this.waiting.add(wake);
      signal.addEventListener('abort', wake);
      if (signal.aborted) wake();
    });
  }
}
