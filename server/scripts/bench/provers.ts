/**
 * Measures the builtin prover beside one or more installed ACL2s, in one run: start-up, proving, evaluation and memory.
 *
 *     npm run bench -- [--acl2 EXECUTABLE]... [LIST.txt | BOOK.lisp]...
 *
 * A list names books under the system books. Peak memory is read from /proc, so it is measured on Linux only.
 */
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { findAcl2 } from '../../src/provers/books';
import { booksNamedBy } from './book-lists';

const ROOT = path.resolve(__dirname, '../../..');
const START_UPS = 15;
const MEMORY_POLL_MILLISECONDS = 20;

const EVALUATIONS: Readonly<Record<string, string>> = {
  integers: `(defun fib (n) (declare (xargs :guard (natp n))) (if (or (zp n) (= n 1)) 1 (+ (fib (- n 1)) (fib (- n 2)))))
    (value-triple (fib 35))`,
  lists: `(defun put (e x) (declare (xargs :guard (and (natp e) (nat-listp x))))
      (if (or (endp x) (<= e (car x))) (cons e x) (cons (car x) (put e (cdr x)))))
    (defthm nat-listp-put (implies (and (natp e) (nat-listp x)) (nat-listp (put e x))))
    (defun fill-in (i n x) (declare (xargs :guard (and (natp i) (natp n) (nat-listp x))))
      (if (zp n) (len x) (fill-in (+ i 1) (- n 1) (put i x))))
    (value-triple (fill-in 0 6000 nil))`,
};

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

function measure(command: string, args: readonly string[], input = ''): Promise<Cost> {
  const started = performance.now();
  const child = spawn(command, args, { stdio: ['pipe', 'ignore', 'ignore'] });
  let megabytes = 0;
  const poll = setInterval(() => (megabytes = Math.max(megabytes, peakMegabytes(child.pid))), MEMORY_POLL_MILLISECONDS);
  child.stdin.on('error', () => undefined).end(input);
  return new Promise<Cost>((resolve, reject) => {
    child.on('error', reject).on('exit', () => resolve({ seconds: (performance.now() - started) / 1000, megabytes }));
  }).finally(() => clearInterval(poll));
}

function peakMegabytes(pid: number | undefined): number {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
  } catch {
    return 0;
  }
}

type Runner = (...books: string[]) => Promise<Cost>;

const builtin: Runner = (...books) =>
  measure(process.execPath, [path.join(ROOT, 'dist/cli.js'), 'check', '--prover', 'builtin', ...books]);

const QUIET = "(set-inhibit-output-lst '(prove proof-tree event summary warning))";
const installed =
  (executable: string): Runner =>
  (book) =>
    measure(executable, [], `${QUIET} (ld ${JSON.stringify(book)} :ld-error-action :continue)`);

async function median(run: () => Promise<Cost>, times: number): Promise<number> {
  const seconds: number[] = [];
  while (seconds.length < times) seconds.push((await run()).seconds);
  return seconds.sort((a, b) => a - b)[times >> 1];
}

async function figuresOf(
  run: Runner,
  books: readonly string[],
  write: (text: string) => string,
): Promise<Record<string, number>> {
  const trivial = write('(defthm first-of-pair (equal (car (cons x y)) x))');
  const startUp = await median(() => run(trivial), START_UPS);
  const costs: Cost[] = [];
  for (const book of books) costs.push(await run(book));
  const fresh = costs.reduce((sum, { seconds }) => sum + seconds, 0);
  const figures: Record<string, number> = {
    'one trivial theorem (s)': startUp,
    'the books, a process each (s)': fresh,
    // ACL2 has nothing to warm up, so taking its start-up off is as good as one process.
    'the books, without start-ups (s)':
      run === builtin ? (await run(...books)).seconds - startUp : fresh - startUp * books.length,
    'peak memory for a book (MB)': Math.max(...costs.map(({ megabytes }) => megabytes)),
  };
  for (const [name, text] of Object.entries(EVALUATIONS)) {
    const [whole, definitions] = [text, text.slice(0, text.lastIndexOf('(value-triple'))].map(write);
    figures[`evaluation on ${name} (s)`] = (await median(() => run(whole), 1)) - (await median(() => run(definitions), 3));
  }
  return figures;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { acl2: { type: 'string', multiple: true } } });
  const books = booksNamedBy(positionals.length > 0 ? positionals : [path.join(ROOT, 'test-fixtures/prover/induction.lisp')]);
  const executables = values.acl2 ?? [findAcl2() ?? []].flat();
  const runners: [string, Runner][] = [
    ['builtin', builtin],
    ...executables.map((each): [string, Runner] => [each, installed(each)]),
  ];
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'acl2-lsp-bench-'));
  let written = 0;
  const write = (text: string): string => {
    const file = path.join(scratch, `${written++}.lisp`);
    writeFileSync(file, text);
    return file;
  };
  const table: Record<string, Record<string, number>> = {};
  try {
    for (const [name, run] of runners) {
      for (const [what, figure] of Object.entries(await figuresOf(run, books, write)))
        (table[what] ??= {})[name] = Number(figure.toFixed(3));
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
  console.log(
    `Books: ${books.length}. node -e 0: ${(await median(() => measure(process.execPath, ['-e', '0']), START_UPS)).toFixed(3)} s.`,
  );
  console.table(table);
}

void main();
