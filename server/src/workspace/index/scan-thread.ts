/** A scanner on a thread of its own, which starts when there is work and ends when there has been none for a while. */
import { Worker } from 'node:worker_threads';
import type { Findings, Scanner, Search } from './scan';
import type { ScanRequest } from './scan-worker';
import type { Summary } from './summary';

const IDLE_MILLISECONDS = 20_000;
const LIMITS = { maxOldGenerationSizeMb: 1024, stackSizeMb: 32 };

export class ScanThread implements Scanner {
  private worker?: Worker;
  private idle?: NodeJS.Timeout;
  private lastId = 0;
  private readonly waiting = new Map<number, { readonly request: ScanRequest; readonly resolve: (result: never) => void }>();

  constructor(private readonly script: string) {}

  summarize(file: string): Promise<Summary | undefined> {
    return this.ask({ id: ++this.lastId, file });
  }

  search(file: string, search: Search): Promise<Findings | undefined> {
    return this.ask({ id: ++this.lastId, file, search });
  }

  private ask<T>(request: ScanRequest): Promise<T | undefined> {
    clearTimeout(this.idle);
    return new Promise((resolve) => {
      this.waiting.set(request.id, { request, resolve });
      (this.worker ??= this.start()).postMessage(request);
    });
  }

  private start(): Worker {
    const worker = new Worker(this.script, { resourceLimits: LIMITS });
    worker.on('message', ({ id, result }: { id: number; result: unknown }) => this.answer(id, result));
    worker.on('error', (error) => this.recover(error));
    worker.unref();
    return worker;
  }

  private answer(id: number, result: unknown): void {
    this.waiting.get(id)?.resolve(result as never);
    this.waiting.delete(id);
    if (this.waiting.size > 0) return;
    this.idle = setTimeout(() => {
      void this.worker?.terminate();
      this.worker = undefined;
    }, IDLE_MILLISECONDS).unref();
  }

  /** Requests are served in order, so the oldest is the one that ended the thread. Only that file is given up. */
  private recover(error: unknown): void {
    const [fatal, ...rest] = [...this.waiting.values()].map(({ request }) => request);
    this.worker = undefined;
    if (!fatal) return;
    console.error(`Could not index ${fatal.file}:`, error);
    this.answer(fatal.id, undefined);
    for (const request of rest) (this.worker ??= this.start()).postMessage(request);
  }
}
