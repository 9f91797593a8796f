/**
 * The builtin prover as a server hosts it, in a process that stays. It cannot be the benchmark's own, since starting a process
 * slows the threads of the one that starts it.
 */
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import type { EventResult } from '../../../shared/src/results';
import { readBookFile, systemBooksDirectory } from '../../src/provers/books';
import { createBuiltinProver } from '../../src/provers/builtin';
import type { CheckOptions, Prover } from '../../src/provers/prover';

export const DIST = path.resolve(__dirname, '../../../dist');

export const PLAIN_CHECK: CheckOptions = { afterFailure: 'drop', formulas: false, secondsPerEvent: 60 };
/** It also prints every goal, and records what each proof reads. */
export const EDITOR_CHECK: CheckOptions = { ...PLAIN_CHECK, afterFailure: 'assume', formulas: true };

interface Request {
  readonly books: readonly string[];
  readonly options: CheckOptions;
}

interface Timing {
  readonly seconds: number;
  /** Of the last form alone; NaN unless every form was ok. */
  readonly lastSeconds: number;
}

export class RunningProver {
  private readonly child: ChildProcess = fork(__filename, { serialization: 'advanced' });

  constructor(private readonly options: CheckOptions) {
    this.child.on('exit', (status, signal) => {
      if (status !== 0) throw new Error(`The builtin prover's process ended with ${signal ?? `status ${status}`}.`);
    });
  }

  /** Keeps no result from one book to the next. */
  async check(books: readonly string[]): Promise<Timing> {
    this.child.send({ books, options: this.options } satisfies Request);
    return (await once(this.child, 'message'))[0] as Timing;
  }

  dispose(): void {
    this.child.disconnect();
  }
}

async function timed(prover: Prover, { books, options }: Request): Promise<Timing> {
  const started = performance.now();
  let [allOk, lastSeconds] = [true, NaN];
  const finished = (_: number, { status, milliseconds }: EventResult): void => {
    allOk &&= status === 'ok';
    lastSeconds = allOk ? milliseconds / 1000 : NaN;
  };
  for (const file of books) {
    const session = prover.open({ path: file, directory: path.dirname(file) });
    await session.check(readBookFile(file), options, { started: () => undefined, finished }, new AbortController().signal);
    await session.dispose();
  }
  return { seconds: (performance.now() - started) / 1000, lastSeconds };
}

if (require.main === module) {
  const prover = createBuiltinProver({ workerFile: path.join(DIST, 'worker.js'), systemBooks: systemBooksDirectory() }, false);
  process.on('message', (request: Request) => void timed(prover, request).then((timing) => process.send?.(timing)));
  process.on('disconnect', () => void prover.dispose());
}
