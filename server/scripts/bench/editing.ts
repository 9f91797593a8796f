/**
 * Latency and memory of the built language server, over a real LSP connection. Times are those that the client sees.
 * Usage: npm run bench:editing -- [--prover builtin|acl2] [EVENTS | memory]...    (2000, 20000 and memory by default)
 */
import { execFileSync } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import type { Position } from 'vscode-languageserver';
import { ServerCommand } from '../../../shared/src/protocol';
import { type TestBook, TestClient } from '../editor/client';
import { EVENTS_PER_SECTION, longBook } from './long-book';

const DEFAULT_RUNS = ['2000', '20000', 'memory'];
/** The same for every size, so that percentiles can be compared: an edit costs more the nearer it is to the top. */
const ROUNDS = { typing: 10, hints: 20, lemmas: 40 };
const KEY_PAUSE_MILLISECONDS = 60;
const QUESTION_PAUSE_MILLISECONDS = 25;
const CHURN = { events: 200, edits: 1000, fileEvents: 100, files: 100, readings: 5 };

/** Typed key by key into a theorem, with nothing closed for the typist, so that most keys leave a list or a string open. */
const TYPED = ' :hints (("Goal"))';
const HINT = { right: '(enable lot0', wrong: '(disable lot0', event: 3 };

async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

function percentiles(samples: readonly number[]): string {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number): string => sorted[Math.ceil(share * sorted.length) - 1]?.toFixed(1);
  return `median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, longest ${at(1)} ms (${sorted.length} samples)`;
}

const inSeconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(2)} s`;

const report = (what: string, figure: string): void => console.log(`  ${what.padEnd(40)}${figure}`);

/** Of the server's process, which holds the builtin prover's threads. */
const memoryOf = ({ process }: TestClient): string =>
  `${Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(process.pid)])) / 1024)} MB`;

const isChecked = (book: TestBook): boolean => book.states !== undefined && !book.status?.busy;

async function checked(book: TestBook): Promise<void> {
  await book.until(() => isChecked(book));
  const wrong = book.states!.findIndex((state) => state !== 'ok');
  if (wrong >= 0) throw new Error(`Event ${wrong + 1} is ${book.states![wrong]}: ${book.published?.diagnostics[0]?.message}`);
}

/** Successive turns are spread evenly over the whole book. */
const sectionAt = (turn: number, events: number): number => Math.floor((((turn * 0.618034) % 1) * events) / EVENTS_PER_SECTION);

class Questions {
  private readonly samples = { hover: new Array<number>(), completion: new Array<number>() };

  private provisional = 0;

  constructor(
    private readonly book: TestBook,
    private readonly events: number,
  ) {}

  /** Asks about a call of a function somewhere in the book, and refuses an answer that does not know it. */
  async ask(): Promise<void> {
    const name = `top-up${sectionAt(this.samples.hover.length + 1, this.events)}`;
    const position = this.book.at(`(len (${name} x))`, '(len ('.length + name.length - 1);
    const expected = { hover: new RegExp(`\\(${name} x\\)`, 'i'), completion: /top-up/ };
    for (const method of ['hover', 'completion'] as const) {
      let answer: unknown;
      this.samples[method].push(await timed(async () => (answer = await this.book.request(method, { position }))));
      if (method === 'hover' && JSON.stringify(answer).includes('got this far')) this.provisional++;
      if (!expected[method].test(JSON.stringify(answer))) throw new Error(`A poor ${method}: ${JSON.stringify(answer)}`);
    }
  }

  async askUntilChecked(): Promise<void> {
    for (; !isChecked(this.book); await pause(QUESTION_PAUSE_MILLISECONDS)) await this.ask();
  }

  report(when: string): void {
    for (const [method, times] of Object.entries(this.samples)) report(`${method} ${when}`, percentiles(times));
    report('  hovers marked as provisional', String(this.provisional));
  }
}

async function measureFirstCheck(book: TestBook, events: number): Promise<void> {
  const first = timed(() => checked(book));
  const questions = new Questions(book, events);
  await book.until(() => !!book.states?.includes('ok'));
  await questions.askUntilChecked();
  report('first check', inSeconds(await first));
  report('resident memory after it', memoryOf(book.client));
  questions.report('while proofs run');
}

async function keystroke(book: TestBook, start: Position, end: Position, text: string): Promise<number> {
  const time = await timed(() => {
    book.edit({ range: { start, end }, text });
    return book.until(() => book.published?.version === book.document.version);
  });
  await pause(KEY_PAUSE_MILLISECONDS);
  return time;
}

async function measureTyping(book: TestBook, events: number, rounds: number): Promise<void> {
  const samples: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const statement = `(stock${sectionAt(round, events)}-p (restock${sectionAt(round, events)} x))`;
    const start = book.at(statement, statement.length);
    const after = (keys: number): Position => ({ line: start.line, character: start.character + keys });
    for (const [keys, key] of [...TYPED].entries()) {
      samples.push(await keystroke(book, after(keys), after(keys), key));
      const isShown = book.published?.diagnostics.some(({ code }) => code === 'syntax');
      if (key === '(' && !isShown) throw new Error('The open parenthesis was not reported.');
    }
    samples.push(await keystroke(book, start, after(TYPED.length), ''));
  }
  report('keystroke to diagnostics', percentiles(samples));
  await checked(book);
}

/** Every hint is new, so that its proof must run, and each turns the verdict round. */
async function measureHints(book: TestBook, rounds: number): Promise<void> {
  const [verdicts, wholes] = [new Array<number>(), new Array<number>()];
  const change = async (old: string, text: string, state: string): Promise<void> => {
    const started = performance.now();
    book.replace(old, text);
    await book.until(() => book.states?.[HINT.event] === state);
    verdicts.push(performance.now() - started);
    await book.until(() => isChecked(book));
    wholes.push(performance.now() - started);
  };
  for (let round = 0; round < rounds; round++) {
    await change(HINT.right, `${HINT.wrong} lot0`, 'failed');
    await change(HINT.wrong, `${HINT.right} lot0`, 'ok');
  }
  await checked(book);
  report('hint edit to its verdict', percentiles(verdicts));
  report('hint edit to every verdict', percentiles(wholes));
}

async function measureLemmas(book: TestBook, events: number, rounds: number): Promise<void> {
  const [atOnce, later, wholes] = [new Questions(book, events), new Questions(book, events), new Array<number>()];
  const lemma = (round: number): string => `(stock0-p (top-up0 x${round || ''})))`;
  for (let round = 0; round < rounds; round++) {
    book.replace(lemma(round), lemma(round + 1));
    const whole = timed(() => checked(book));
    await atOnce.ask();
    await later.askUntilChecked();
    wholes.push(await whole);
  }
  report('lemma edit to every verdict', percentiles(wholes));
  atOnce.report('right after it');
  later.report('until then');
}

async function measureBook(client: TestClient, events: number): Promise<void> {
  const book = client.open(longBook(events));
  await measureFirstCheck(book, events);
  await measureTyping(book, events, ROUNDS.typing);
  await measureHints(book, ROUNDS.hints);
  await measureLemmas(book, events, ROUNDS.lemmas);
  report('resident memory at the end', memoryOf(client));
}

async function memoryOver(client: TestClient, count: number, what: string, step: (turn: number) => Promise<void>): Promise<void> {
  const readings = [memoryOf(client)];
  for (let turn = 1; turn <= count; turn++) {
    await step(turn);
    if (turn % (count / CHURN.readings) === 0) readings.push(memoryOf(client));
  }
  report(`over ${count} ${what}`, readings.join(', '));
}

/** Each edit gives a constant a new value, on which several proofs depend, and is checked without the pause for typing. */
async function measureMemory(client: TestClient): Promise<void> {
  const book = client.open(longBook(CHURN.events));
  await checked(book);
  await memoryOver(client, CHURN.edits, 'checked edits', async (turn) => {
    const start = book.at(`(defconst *margin-${sectionAt(turn, CHURN.events)}* `);
    const end = { line: start.line + 1, character: 0 };
    book.edit({ range: { start, end }, text: `(defconst *margin-${sectionAt(turn, CHURN.events)}* ${turn + 3})\n` });
    await book.command(ServerCommand.check);
    await checked(book);
  });
  await book.notify('didClose');
  await memoryOver(client, CHURN.files, 'files opened and closed', async (turn) => {
    const opened = client.open(longBook(CHURN.fileEvents, `${turn}.`));
    await checked(opened);
    await opened.notify('didClose');
  });
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { prover: { type: 'string', default: 'builtin' } },
    allowPositionals: true,
  });
  for (const run of positionals.length > 0 ? positionals : DEFAULT_RUNS) {
    if (run !== 'memory' && !(Number(run) >= EVENTS_PER_SECTION)) throw new Error(`${run} is neither a size nor "memory".`);
    console.log(run === 'memory' ? 'Resident memory' : `${run} events`);
    const client = await TestClient.start({ settings: { prover: values.prover } });
    await (run === 'memory' ? measureMemory(client) : measureBook(client, Number(run))).finally(() => client.stop());
  }
}

void main();
