/**
 * Latency and memory of the built language server, over a real LSP connection, with the builtin prover.
 * Usage: npx tsx server/scripts/bench/editing.ts [EVENTS...]    (2000 and 20000 by default)
 */
import { execFileSync } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { ServerCommand } from '../../../shared/src/protocol';
import { type TestBook, TestClient } from '../../test/support/lsp-client';
import { longBook } from './long-book';

const DEFAULT_SIZES = [2000, 20_000];
/** Samples are taken for a book of this size, and proportionally fewer for a longer one. */
const FULL_SAMPLES = { events: 2000, keystrokes: 100, hintEdits: 20 };
const LEAST_SAMPLES = 3;
const QUESTION_PAUSE_MILLISECONDS = 25;
const CHURN = { events: 200, edits: 1000, files: 100, rounds: 4 };
/** The theorem with the first hint. */
const HINTED_EVENT = 3;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

function percentiles(samples: number[]): string {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number): string => sorted[Math.ceil(share * sorted.length) - 1]?.toFixed(1);
  return `median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms (${sorted.length} samples)`;
}

const report = (what: string, figure: string): void => console.log(`  ${what.padEnd(44)}${figure}`);

const memoryOf = ({ process }: TestClient): string =>
  `${Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(process.pid)])) / 1024)} MB`;

const isChecked = (book: TestBook): boolean => book.status?.version === book.document.version && !book.status.busy;

async function checked(book: TestBook): Promise<void> {
  await book.until(() => isChecked(book));
  const wrong = book.states!.findIndex((state) => state !== 'ok');
  if (wrong >= 0) throw new Error(`Event ${wrong + 1} is ${book.states![wrong]}.`);
}

function type(book: TestBook): Promise<void> {
  const at = book.at('\n');
  book.edit({ range: { start: at, end: at }, text: 'x' });
  return book.until(() => book.published?.version === book.document.version);
}

async function askWhileProving(book: TestBook): Promise<void> {
  const position = book.at('(walk1 (cdr', 4);
  const samples = { hover: [] as number[], completion: [] as number[] };
  while (!isChecked(book)) {
    for (const [method, times] of Object.entries(samples)) times.push(await timed(() => book.request(method, { position })));
    await pause(QUESTION_PAUSE_MILLISECONDS);
  }
  for (const [method, times] of Object.entries(samples)) report(`${method} while proofs run`, percentiles(times));
}

async function editHints(book: TestBook, count: number): Promise<number[]> {
  const samples: number[] = [];
  for (let edit = 0; edit < count; edit++) {
    book.replace('(enable pair0', '(enable pair0 walk0');
    samples.push(await timed(() => book.until(() => book.states?.[HINTED_EVENT] === 'ok')));
  }
  await checked(book);
  return samples;
}

async function measureBook(client: TestClient, events: number): Promise<void> {
  const scaled = (count: number): number =>
    Math.max(LEAST_SAMPLES, Math.round(count * Math.min(1, FULL_SAMPLES.events / events)));
  const book = client.open(`; Typed:\n${longBook(events)}`);
  const first = timed(() => checked(book));
  await book.until(() => !!book.status);
  await askWhileProving(book);
  report('first check', `${((await first) / 1000).toFixed(2)} s`);
  report('resident memory after it', memoryOf(client));
  const keystrokes: number[] = [];
  while (keystrokes.length < scaled(FULL_SAMPLES.keystrokes)) {
    keystrokes.push(await timed(() => type(book)));
    await pause(QUESTION_PAUSE_MILLISECONDS);
  }
  report('keystroke at the top, to diagnostics', percentiles(keystrokes));
  await checked(book);
  report('hint edit near the top, to its verdict', percentiles(await editHints(book, scaled(FULL_SAMPLES.hintEdits))));
  book.replace('(equal (walk0 (walk0 x)) (walk0 x))', '(equal (walk0 (walk0 z)) (walk0 z))');
  report('lemma edit at the top, to every verdict', `${((await timed(() => checked(book))) / 1000).toFixed(2)} s`);
}

/** Each edit changes a definition and is checked, without the pause for typing. */
async function measureChurn(client: TestClient): Promise<void> {
  const book = client.open(longBook(CHURN.events));
  await checked(book);
  const last = CHURN.events / 4 - 1;
  const memory = { edits: [memoryOf(client)], files: [] as string[] };
  for (let edit = 1; edit <= CHURN.edits; edit++) {
    const start = book.at(`(defund pair${last} (x y)\n`, `(defund pair${last} (x y)\n`.length);
    book.edit({ range: { start, end: { line: start.line + 1, character: 0 } }, text: `  (list* ${edit} (walk${last} x) y))\n` });
    await book.command(ServerCommand.check);
    await checked(book);
    if (edit % (CHURN.edits / CHURN.rounds) === 0) memory.edits.push(memoryOf(client));
  }
  report(`over ${CHURN.edits} checked edits`, memory.edits.join(', '));
  for (let file = 1; file <= CHURN.files; file++) {
    const opened = client.open(longBook(CHURN.events / 10).replaceAll('walk', `file${file}-walk`));
    await checked(opened);
    await opened.notify('didClose');
    if (file % (CHURN.files / CHURN.rounds) === 0) memory.files.push(memoryOf(client));
  }
  report(`over ${CHURN.files} files opened and closed`, memory.files.join(', '));
}

async function withServer(title: string, measure: (client: TestClient) => Promise<void>): Promise<void> {
  console.log(title);
  const client = await TestClient.start({ settings: { prover: 'builtin' } });
  await measure(client).finally(() => client.stop());
}

async function main(sizes: readonly number[]): Promise<void> {
  for (const events of sizes) await withServer(`${events} events`, (client) => measureBook(client, events));
  await withServer('resident memory', measureChurn);
}

void main(process.argv.length > 2 ? process.argv.slice(2).map(Number) : DEFAULT_SIZES);
