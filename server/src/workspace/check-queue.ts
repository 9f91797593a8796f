/** Runs the checks of one book, one at a time. The newest request wins. */
import type { EventResult, Proof } from '../../../shared/src/results';
import type { Book, CheckObserver, CheckOptions, ProverSession } from '../provers/prover';

export interface CheckRequest {
  readonly book: Book;
  readonly options: CheckOptions;
}

export interface CheckListener {
  result(index: number, result: EventResult): void;
  proofsSoFar(index: number, proofs: readonly Proof[]): void;
  /** The check could not be carried out. */
  fault(error: Error): void;
  /** `busy` or `running` has changed. */
  progress(): void;
}

interface Run {
  readonly controller: AbortController;
  readonly running: Set<number>;
  /** Set once the text has moved on: the run lives only to finish the proofs it is in, for the session to keep. */
  superseded: boolean;
}

export class CheckQueue {
  private run?: Run;
  private timer?: NodeJS.Timeout;
  private waiting?: () => CheckRequest;

  constructor(
    private readonly session: ProverSession,
    private readonly listener: CheckListener,
  ) {}

  get busy(): boolean {
    return this.waiting !== undefined || (this.run !== undefined && !this.run.controller.signal.aborted);
  }

  isRunning(index: number): boolean {
    return this.run?.running.has(index) ?? false;
  }

  /** `request` is called when the check starts, so that it sees the latest text. */
  schedule(request: () => CheckRequest, delayMilliseconds: number): void {
    clearTimeout(this.timer);
    this.waiting = request;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.outdate(Infinity);
      void this.startWaiting();
    }, delayMilliseconds);
    this.listener.progress();
  }

  /** Says that only the first `unchangedForms` forms still read as the running check has them. */
  outdate(unchangedForms: number): void {
    if (!this.run) return;
    this.run.superseded = true;
    for (const index of this.run.running) if (index >= unchangedForms) this.run.running.delete(index);
    if (this.run.running.size === 0) this.abortRun();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = this.waiting = undefined;
    this.abortRun();
    this.listener.progress();
  }

  private abortRun(): void {
    this.run?.running.clear();
    this.run?.controller.abort();
  }

  private observe(run: Run): CheckObserver {
    const { signal } = run.controller;
    return {
      started: (index) => {
        if (signal.aborted || run.superseded) return;
        run.running.add(index);
        this.listener.progress();
      },
      progressed: (index, proofs) => signal.aborted || run.superseded || this.listener.proofsSoFar(index, proofs),
      finished: (index, result) => {
        if (signal.aborted) return;
        run.running.delete(index);
        if (!run.superseded) this.listener.result(index, result);
        else if (run.running.size === 0) this.abortRun();
      },
    };
  }

  private async startWaiting(): Promise<void> {
    if (this.run || this.timer || !this.waiting) return;
    const { book, options } = this.waiting();
    const run: Run = { controller: new AbortController(), running: new Set(), superseded: false };
    [this.run, this.waiting] = [run, undefined];
    try {
      await this.session.check(book, options, this.observe(run), run.controller.signal);
    } catch (error) {
      if (!run.controller.signal.aborted) this.listener.fault(error as Error);
    }
    this.run = undefined;
    this.listener.progress();
    void this.startWaiting();
  }
}
