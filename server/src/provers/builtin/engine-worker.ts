/** The engine's thread, seen from outside. It is started on demand, and replaced when it is stuck, dead or bloated. */
import { Worker } from 'node:worker_threads';
import type { Advice } from '../../../../shared/src/advice';
import type { FormProof, FormResult } from '../../engine/form-result';
import type { Glance } from '../prover';
import {
  type BookText,
  type GlanceMessage,
  type JobKind,
  type JobMessage,
  type Jobs,
  NO_FORM,
  OUT_OF_MEMORY_STATUS,
  type RestMessage,
  Slot,
  type TermCounts,
  type WorkerMessage,
  type WorkerSetup,
} from './messages';

export interface WorkerOptions {
  /** The bundle of worker/launcher.ts. */
  readonly workerFile: string;
  readonly systemBooks?: string;
  readonly heapMegabytes?: number;
  /** How many workers may join a book's own in proving it. By default it depends on the processors. */
  readonly helpers?: number;
  /** See `WorkerSetup`. */
  readonly yields?: boolean;
  /** A thread that is not used for this long is ended, which frees its copy of the book. */
  readonly idleSeconds?: number;
}

/** Reaching V8's own heap limit can end the whole process, so it is set far above ours. */
const RESOURCE_LIMITS = { stackSizeMb: 128, maxYoungGenerationSizeMb: 96, maxOldGenerationSizeMb: 6144 };
const HEAP_MEGABYTES = 1536;
/** For code that never looks at its heap: how far past our limit one step may grow the whole process. */
const GROWTH_ALLOWANCE = 1.5;
/** A worker that is past either count is replaced when it next rests. That is also what frees its symbols. */
const MOST_TERMS: TermCounts = { created: 16_000_000, kept: 4_000_000 };
const HELD_UP_MILLISECONDS = 200;
const WATCH_MILLISECONDS = 250;
/** How long a worker may ignore an interruption, run past its time limit, or keep a job waiting, before it is terminated. */
const GRACE_MILLISECONDS = { interrupted: 750, overdue: 3000, tidying: 30_000 };

export class JobCancelled extends Error {}

export class WorkerLost extends Error {
  constructor(
    readonly reason: 'stuck' | 'memory' | 'crash',
    message: string,
    readonly formIndex: number,
    readonly proving: boolean,
  ) {
    super(message);
  }
}

export interface JobContext {
  readonly book: BookText;
  readonly signal: AbortSignal;
  readonly onVerdict?: (result: FormResult) => void;
  readonly onAdvice?: (advice: Advice) => void;
  readonly onProgress?: (proofs: readonly FormProof[]) => void;
}

interface Thread {
  readonly worker: Worker;
  readonly shared: Int32Array;
  book?: BookText;
  isBloated: boolean;
  /** Those who wait for a glance, in the order of asking. */
  readonly glancers: ((glance: Glance) => void)[];
}

interface RunningJob extends JobContext {
  readonly began: number;
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: Error) => void;
}

export class EngineWorker {
  private thread?: Thread;
  private job?: RunningJob;
  private idleTimer?: NodeJS.Timeout;
  private readonly heapBytes: number;

  constructor(private readonly options: WorkerOptions) {
    this.heapBytes = (options.heapMegabytes ?? HEAP_MEGABYTES) * 2 ** 20;
  }

  /** Starts the thread, if it is not running. */
  start(): Thread {
    if (this.thread) return this.thread;
    const { workerFile, systemBooks, yields } = this.options;
    const shared = new Int32Array(new SharedArrayBuffer(Slot.count * Int32Array.BYTES_PER_ELEMENT));
    const worker = new Worker(workerFile, {
      workerData: { systemBooks, yields, shared, heapBytes: this.heapBytes } satisfies WorkerSetup,
      execArgv: [],
      resourceLimits: RESOURCE_LIMITS,
    });
    const thread: Thread = { worker, shared, isBloated: false, glancers: [] };
    worker.on('message', (message: WorkerMessage) => this.receive(thread, message));
    worker.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      this.lose(thread, code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'memory' : 'crash', message);
    });
    worker.on('exit', (status) =>
      this.lose(thread, status === OUT_OF_MEMORY_STATUS ? 'memory' : 'crash', `its thread ended with status ${status}`),
    );
    worker.unref();
    return (this.thread = thread);
  }

  /** One job at a time. Rejects with `JobCancelled` or `WorkerLost`. */
  async run<Kind extends JobKind>(kind: Kind, ask: Jobs[Kind]['ask'], context: JobContext): Promise<Jobs[Kind]['answer']> {
    const { book, signal } = context;
    if (signal.aborted) throw new JobCancelled();
    clearTimeout(this.idleTimer);
    const thread = this.start();
    const interrupt = (): void => void Atomics.store(thread.shared, Slot.interrupted, 1);
    Atomics.store(thread.shared, Slot.interrupted, 0);
    Atomics.store(thread.shared, Slot.formIndex, NO_FORM);
    signal.addEventListener('abort', interrupt);
    const watchdog = this.watch(thread, context);
    try {
      thread.worker.postMessage({ kind, ask, book: thread.book === book ? undefined : book } satisfies JobMessage<Kind>);
      thread.book = book;
      return (await new Promise<unknown>(
        (resolve, reject) => (this.job = { ...context, began: Date.now(), resolve, reject }),
      )) as Jobs[Kind]['answer'];
    } finally {
      this.job = undefined;
      clearInterval(watchdog);
      signal.removeEventListener('abort', interrupt);
    }
  }

  /** Whether it has been on one proof for a while. */
  get isHeldUp(): boolean {
    const { job, thread } = this;
    return !!job && !!thread && Atomics.load(thread.shared, Slot.proving) === 1 && Date.now() - job.began > HELD_UP_MILLISECONDS;
  }

  /** Needs no turn: see `GlanceMessage`. */
  glance(book: BookText, ask: GlanceMessage['ask']): Promise<Glance> {
    const { thread } = this;
    if (thread?.book?.lineage !== book.lineage) return Promise.resolve({ exact: false });
    thread.worker.postMessage({ kind: 'glance', ask, book: thread.book === book ? undefined : book } satisfies GlanceMessage);
    return new Promise((resolve) => thread.glancers.push(resolve));
  }

  /** Call when a run of jobs is over. */
  rest(): void {
    const { idleSeconds } = this.options;
    if (this.thread?.isBloated) return this.stop();
    this.thread?.worker.postMessage({ kind: 'rest' } satisfies RestMessage);
    clearTimeout(this.idleTimer);
    if (idleSeconds !== undefined) this.idleTimer = setTimeout(() => this.stop(), 1000 * idleSeconds).unref();
  }

  stop(): void {
    void this.thread?.worker.terminate();
    this.thread?.glancers.splice(0).forEach((resolve) => resolve({ exact: false }));
    this.thread = undefined;
    this.job?.reject(new JobCancelled());
  }

  /** Its timer also keeps the process alive while a job runs. */
  private watch(thread: Thread, { book, signal }: JobContext): NodeJS.Timeout {
    let [step, onStep, onTidying, sinceAbort, memoryBefore] = [-1, 0, 0, 0, 0];
    return setInterval(() => {
      // Tidying a large heap takes seconds that are not the job's, and a new worker would have to prove the whole book again.
      if (Atomics.load(thread.shared, Slot.tidying) === 1 && (onTidying += WATCH_MILLISECONDS) < GRACE_MILLISECONDS.tidying)
        return;
      const current = Atomics.load(thread.shared, Slot.stepsBegun);
      const memory = process.memoryUsage.rss();
      if (current === step) onStep += WATCH_MILLISECONDS;
      else [step, onStep, memoryBefore] = [current, 0, memory];
      if (signal.aborted) sinceAbort += WATCH_MILLISECONDS;
      if (sinceAbort > GRACE_MILLISECONDS.interrupted) this.stop();
      else if (memory - memoryBefore > GROWTH_ALLOWANCE * this.heapBytes) this.lose(thread, 'memory', 'it ran out of memory');
      else if (onStep > book.seconds * 1000 + GRACE_MILLISECONDS.overdue) this.lose(thread, 'stuck', 'it did not answer in time');
    }, WATCH_MILLISECONDS);
  }

  private receive(thread: Thread, message: WorkerMessage): void {
    const { job } = this;
    if (message.type === 'glance') return thread.glancers.shift()?.(message.glance);
    if (thread !== this.thread || !job) return;
    if (message.type === 'answer')
      thread.isBloated = message.terms.created > MOST_TERMS.created || message.terms.kept > MOST_TERMS.kept;
    if (message.type === 'verdict') job.onVerdict?.(message.result);
    else if (message.type === 'progress') job.onProgress?.(message.proofs);
    else if (message.type === 'advice') job.onAdvice?.(message.advice);
    else if (message.type === 'interrupted') job.reject(new JobCancelled());
    else job.resolve(message.answer);
  }

  private lose(thread: Thread, reason: WorkerLost['reason'], message: string): void {
    if (thread !== this.thread) return;
    const [formIndex, proving] = [Slot.formIndex, Slot.proving].map((slot) => Atomics.load(thread.shared, slot));
    this.job?.reject(this.job.signal.aborted ? new JobCancelled() : new WorkerLost(reason, message, formIndex, proving === 1));
    this.stop();
  }
}
