/** The provers that the benchmark compares. Neither kind prints goals. */
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { DIST, type RunningProver } from './running-prover';

const MEMORY_POLL_MILLISECONDS = 20;
const QUIET = "(set-inhibit-output-lst '(prove proof-tree event summary warning))";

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
  /** The seconds that the book's last form takes, which calls `time$`; NaN if it fails. */
  evaluation(book: string): Promise<number>;
}

/** The sum over a process and its children. */
function peakMegabytes(pid: number | undefined): number {
  try {
    const own = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    return children.reduce((sum: number, child) => sum + peakMegabytes(Number(child)), own);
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

export function builtinContestant(running: RunningProver): Contestant {
  return {
    name: 'builtin',
    fresh: (book) => measure(process.execPath, [path.join(DIST, 'cli.js'), 'check', '--prover', 'builtin', book]),
    evaluation: async (book) => (await running.check([book])).lastSeconds,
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
