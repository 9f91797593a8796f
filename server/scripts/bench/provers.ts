/**
 * Measures the builtin prover beside one or more installed ACL2s, in one run: start-up, proving, evaluation and memory.
 * The provers' processes take turns on each book, so that a busy machine slows them alike.
 *
 *     npm run bench -- [--acl2 EXECUTABLE]... [LIST.txt | BOOK.lisp]...
 *
 * A list names books under the system books.
 */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { findAcl2 } from '../../src/provers/books';
import { booksNamedBy } from './book-lists';
import { EVALUATIONS } from './evaluations';
import { builtinContestant, type Contestant, EDITOR_CHECK, installedContestant, measure } from './contestants';

const START_UPS = 21;
const EVALUATION_RUNS = 3;
const DEFAULT_BOOK = path.resolve(__dirname, '../../../test-fixtures/prover/induction.lisp');

/** By figure, then by prover. */
const table: Record<string, Record<string, number>> = {};

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** For each runner, what it gave on each input. */
async function inTurns<Runner, Input, Result>(
  runners: readonly Runner[],
  inputs: readonly Input[],
  run: (runner: Runner, input: Input) => Promise<Result>,
): Promise<Result[][]> {
  const results = runners.map((): Result[] => []);
  for (const input of inputs) for (const [i, runner] of runners.entries()) results[i].push(await run(runner, input));
  return results;
}

function record(figure: string, contestants: readonly Contestant[], values: readonly number[]): void {
  table[figure] = Object.fromEntries(contestants.map(({ name }, i) => [name, Number(values[i].toFixed(3))]));
}

/** Gives the start-up time of each. */
async function measureStartUps(contestants: readonly Contestant[], trivial: string): Promise<number[]> {
  const node = { fresh: () => measure(process.execPath, ['-e', '0']) };
  const costs = await inTurns([node, ...contestants], new Array<string>(START_UPS).fill(trivial), ({ fresh }, book) =>
    fresh(book),
  );
  const [bare, ...startUps] = costs.map((each) => median(each.map(({ seconds }) => seconds)));
  console.log(`node -e 0: ${bare.toFixed(3)} s.`);
  record('one trivial theorem (s)', contestants, startUps);
  return startUps;
}

async function measureBooks(
  contestants: readonly Contestant[],
  books: readonly string[],
  startUps: readonly number[],
): Promise<void> {
  const costs = await inTurns(contestants, books, ({ fresh }, book) => fresh(book));
  const totals = costs.map((each) => sum(each.map(({ seconds }) => seconds)));
  const warmTotals: number[] = [];
  // ACL2 has nothing to warm up, so taking its start-up off is as good as a running server.
  for (const [i, { warm }] of contestants.entries())
    warmTotals.push((await warm?.(books)) ?? totals[i] - startUps[i] * books.length);
  record('the books, a process each (s)', contestants, totals);
  record('the books, warm (s)', contestants, warmTotals);
  const servers = contestants.filter(({ warm }) => warm);
  const editorTotals = await inTurns(servers, [books], ({ warm }, all) => warm!(all, EDITOR_CHECK));
  record('the books, warm, as the editor checks them (s)', servers, editorTotals.flat());
  record(
    'peak memory for a book (MB)',
    contestants,
    costs.map((each) => Math.max(...each.map(({ megabytes }) => megabytes))),
  );
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { acl2: { type: 'string', multiple: true } } });
  const books = booksNamedBy(positionals.length > 0 ? positionals : [DEFAULT_BOOK]);
  const contestants = [builtinContestant(), ...(values.acl2 ?? [findAcl2() ?? []].flat()).map(installedContestant)];
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'acl2-lsp-bench-'));
  const write = (name: string, text: string): string => {
    writeFileSync(path.join(scratch, `${name}.lisp`), text);
    return path.join(scratch, `${name}.lisp`);
  };
  try {
    console.log(`Books: ${books.length}.`);
    const startUps = await measureStartUps(contestants, write('trivial', '(defthm first-of-pair (equal (car (cons x y)) x))'));
    await measureBooks(contestants, books, startUps);
    // A process that is started from this one slows the server's thread down for a while, so here nobody takes turns.
    for (const { name: prover, evaluation } of contestants) {
      for (const [name, { definitions, call }] of Object.entries(EVALUATIONS)) {
        const book = write('evaluation', `${definitions}\n(value-triple (time$ ${call}))`);
        const runs = [await evaluation(book)];
        // One that takes seconds is steady enough.
        while (runs.length < EVALUATION_RUNS && runs[0] < 2) runs.push(await evaluation(book));
        (table[`evaluation: ${name} (s)`] ??= {})[prover] = median(runs);
      }
    }
  } finally {
    rmSync(scratch, { recursive: true });
    await Promise.all(contestants.map(({ dispose }) => dispose?.()));
  }
  console.table(table);
}

void main();
