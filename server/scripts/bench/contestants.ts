/** The provers that the benchmark compares. They print no goals, except in `EDITOR_CHECK`. */
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { EventResult } from '../../../shared/src/results';
import { readBookFile, systemBooksDirectory } from '../../src/provers/books';
import { createBuiltinProver } from '../../src/provers/builtin';
import type { CheckOptions } from '../../src/provers/prover';

const DIST = path.resolve(__dirname, '../../../dist');
const MEMORY_POLL_MILLISECONDS = 20;
const QUIET = "(set-inhibit-output-lst '(prove proof-tree event summary warning))";

const PLAIN_CHECK: CheckOptions = { afterFailure: 'drop', formulas: false, secondsPerEvent: 60 };
/** It also prints every goal, and records what each proof reads. */
export const EDITOR_CHECK: CheckOptions = { ...PLAIN_CHECK, afterFailure: 'assume', formulas: true };

export interface Cost {
  readonly seconds: number;
  /** Read from /proc, so on Linux only. */
  readonly megabytes: number;
  readonly output: string;
}

export interface Contestant {
  readonly name: string;
  /** Checks the book in a process of its own. */
  fresh(book: string): Promise<Cost>;
  /** The seconds that a running server takes over the books the second time, with no results kept from the first. */
  warm?(books: readonly string[], options?: CheckOptions): Promise<number>;
  /** The seconds that the book's last form takes, which calls `time$`; NaN if it fails. */
  evaluation(book: string): Promise<number>;
  dispose?(): Promise<void>;
}

function peakMegabytes(pid: number | undefined): number {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
  } catch {
    return 0;
  }
}

export function measure(command: string, args: readonly string[], input = ''): Promise<Cost> {
  const started = performance.now();
  const child = spawn(command, args);
  let [megabytes, output] = [0, ''];
  const poll = setInterval(() => (megabytes = Math.max(megabytes, peakMegabytes(child.pid))), MEMORY_POLL_MILLISECONDS);
  child.stdin.on('error', () => undefined).end(input);
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data: Buffer) => (output += data.toString('latin1')));
  return new Promise<Cost>((resolve, reject) => {
    child.on('error', reject).on('close', () => resolve({ seconds: (performance.now() - started) / 1000, megabytes, output }));
  }).finally(() => clearInterval(poll));
}

export function builtinContestant(): Contestant {
  const prover = createBuiltinProver({ workerFile: path.join(DIST, 'worker.js'), systemBooks: systemBooksDirectory() }, false);
  const check = async (file: string, options: CheckOptions = PLAIN_CHECK): Promise<EventResult[]> => {
    const results: EventResult[] = [];
    const session = prover.open({ path: file, directory: path.dirname(file) });
    const observer = { started: () => undefined, finished: (_: number, result: EventResult) => results.push(result) };
    await session.check(readBookFile(file), options, observer, new AbortController().signal).finally(() => session.dispose());
    return results;
  };
  return {
    name: 'builtin',
    fresh: (book) => measure(process.execPath, [path.join(DIST, 'cli.js'), 'check', '--prover', 'builtin', book]),
    async warm(books, options) {
      for (const book of books) await check(book, options);
      const started = performance.now();
      for (const book of books) await check(book, options);
      return (performance.now() - started) / 1000;
    },
    async evaluation(book) {
      const results = await check(book);
      return results.every(({ status }) => status === 'ok') ? results.at(-1)!.milliseconds / 1000 : NaN;
    },
    dispose: () => prover.dispose(),
  };
}

export function installedContestant(executable: string): Contestant {
  const fresh = (book: string): Promise<Cost> =>
    measure(executable, [], `${QUIET} (ld ${JSON.stringify(book)} :ld-error-action :continue)`);
  return {
    name: executable,
    fresh,
    evaluation: async (book) => Number(/([\d.]+)\s+seconds realtime/.exec((await fresh(book)).output)?.[1]),
  };
}
