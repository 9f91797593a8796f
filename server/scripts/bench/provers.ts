/**
 * Measures the builtin prover beside one or more installed ACL2s, in one run: start-up, proving, evaluation and memory.
 * The provers take turns at everything, in short rounds, so that a machine whose speed drifts slows them alike.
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
import { builtinContestant, type Contestant, type Cost, installedContestant, measure } from './contestants';
import { EDITOR_CHECK, PLAIN_CHECK, RunningProver } from './running-prover';

/** Each has one start-up, and its share of the books. */
const ROUNDS = 21;
const EVALUATION_RUNS = 5;
const DEFAULT_BOOK = path.resolve(__dirname, '../../../test-fixtures/prover/induction.lisp');

/** By figure, then by prover. */
const table: Record<string, Record<string, number>> = {};

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const secondsOf = (costs: readonly Cost[]): number[] => costs.map(({ seconds }) => seconds);

function record(figure: string, prover: string, value: number): void {
  (table[figure] ??= {})[prover] = Number(value.toFixed(3));
}

interface Servers {
  readonly plain: RunningProver;
  readonly editor: RunningProver;
}

/** The first contestant is the builtin prover. */
async function measureBooks(
  contestants: readonly Contestant[],
  { plain, editor }: Servers,
  books: readonly string[],
  trivial: string,
): Promise<void> {
  const bare: Cost[] = [];
  const costs = contestants.map((contestant) => ({ contestant, startUps: [] as Cost[], runs: [] as Cost[] }));
  const warm = { plain: 0, editor: 0 };
  for (const server of [plain, editor]) await server.check(books);
  for (let round = 0; round < ROUNDS; round++) {
    const share = books.filter((_, i) => Math.floor((i * ROUNDS) / books.length) === round);
    bare.push(await measure(process.execPath, ['-e', '0']));
    for (const { contestant, startUps } of costs) startUps.push(await contestant.fresh(trivial));
    warm.plain += (await plain.check(share)).seconds;
    warm.editor += (await editor.check(share)).seconds;
    for (const book of share) for (const { contestant, runs } of costs) runs.push(await contestant.fresh(book));
  }
  console.log(`node -e 0: ${median(secondsOf(bare)).toFixed(3)} s.`);
  for (const [i, { contestant, startUps, runs }] of costs.entries()) {
    const [startUp, total] = [median(secondsOf(startUps)), sum(secondsOf(runs))];
    record('one trivial theorem (s)', contestant.name, startUp);
    record('the books, a process each (s)', contestant.name, total);
    // ACL2 has nothing to warm up, so taking its start-up off is as good as a running server.
    record('the books, warm (s)', contestant.name, i === 0 ? warm.plain : total - startUp * books.length);
    if (i === 0) record('the books, warm, as the editor checks them (s)', contestant.name, warm.editor);
    record('peak memory for a book (MB)', contestant.name, Math.max(...runs.map(({ megabytes }) => megabytes)));
  }
}

async function measureEvaluation(contestants: readonly Contestant[], name: string, book: string): Promise<void> {
  const runs = contestants.map((): number[] => []);
  for (let run = 0; run < EVALUATION_RUNS; run++) {
    // One that takes seconds is steady enough.
    for (const [i, { evaluation }] of contestants.entries())
      if (run === 0 || runs[i][0] < 2) runs[i].push(await evaluation(book));
  }
  contestants.forEach((contestant, i) => record(`evaluation: ${name} (s)`, contestant.name, median(runs[i])));
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { acl2: { type: 'string', multiple: true } } });
  const books = booksNamedBy(positionals.length > 0 ? positionals : [DEFAULT_BOOK]);
  const servers: Servers = { plain: new RunningProver(PLAIN_CHECK), editor: new RunningProver(EDITOR_CHECK) };
  const contestants = [builtinContestant(servers.plain), ...(values.acl2 ?? [findAcl2() ?? []].flat()).map(installedContestant)];
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'acl2-lsp-bench-'));
  const write = (name: string, text: string): string => {
    writeFileSync(path.join(scratch, `${name}.lisp`), text);
    return path.join(scratch, `${name}.lisp`);
  };
  try {
    console.log(`Books: ${books.length}.`);
    await measureBooks(contestants, servers, books, write('trivial', '(defthm first-of-pair (equal (car (cons x y)) x))'));
    for (const [name, { definitions, call }] of Object.entries(EVALUATIONS))
      await measureEvaluation(contestants, name, write('evaluation', `${definitions}\n(value-triple (time$ ${call}))`));
  } finally {
    rmSync(scratch, { recursive: true });
    for (const server of Object.values(servers)) server.dispose();
  }
  console.table(table);
}

void main();
