/** The engine's thread. Anything unexpected that is thrown here ends the thread, and the host starts another. */
import { constants, getPriority, setPriority } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { Engine, Interrupted, termsCreated } from '../../../engine';
import { recordInto } from '../../../engine/logic/reads';
import { termsKept } from '../../../engine/logic/terms';
import {
  type GlanceMessage,
  type JobKind,
  type JobMessage,
  type Jobs,
  OUT_OF_MEMORY_STATUS,
  type RestMessage,
  Slot,
  type WorkerMessage,
  type WorkerSetup,
} from '../messages';
import { BookFiles } from './book-files';
import { collectGarbage, pinClasses } from './garbage';
import { LoadedBook, type WorkerTools } from './loaded-book';
import { ProgressReporter } from './progress';
import { Tidier } from './tidying';

const { shared, systemBooks, heapBytes, yields } = workerData as WorkerSetup;
// Elsewhere a priority is that of the whole process.
if (yields && process.platform === 'linux') setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

const files = new BookFiles(systemBooks);
const tidier = new Tidier((isTidying) => Atomics.store(shared, Slot.tidying, Number(isTidying)));
const post = (message: WorkerMessage): void => parentPort?.postMessage(message);
const progress = new ProgressReporter((proofs) => post({ type: 'progress', proofs }));

type Request = JobMessage | GlanceMessage | RestMessage;

/** What came while the worker was being tidied. */
const inbox: Request[] = [];

function isInterrupted(): boolean {
  progress.poll();
  // No job is sent while another runs.
  for (let next; (next = inbox.shift());) answerGlance(next as GlanceMessage);
  for (let next; (next = parentPort && receiveMessageOnPort(parentPort));) answerGlance(next.message as GlanceMessage);
  return Atomics.load(shared, Slot.interrupted) === 1;
}

const CALLS_BETWEEN_MEASURES = 32;
/** With less room than this leaves, collections would follow each other too closely. */
const FULL_SHARE = 0.75;
let calls = 0;
let firstMeasure = { step: 0, used: 0 };

const heapUsed = (): number => getHeapStatistics().used_heap_size;

/**
 * Ends the thread well before V8 would, since V8 first collects garbage for a long time, and may end the whole process.
 * Going on instead would leave later events with a heap full of interned terms.
 */
function isOutOfMemory(): false {
  if (++calls % CALLS_BETWEEN_MEASURES !== 0) return false;
  const [step, used] = [Atomics.load(shared, Slot.stepsBegun), heapUsed()];
  if (step !== firstMeasure.step) firstMeasure = { step, used };
  if (used <= heapBytes) return false;
  // A heap that was half full before this step may hold mostly what edits to a very long book left behind.
  if (firstMeasure.used > heapBytes / 2) collectGarbage();
  if (heapUsed() > FULL_SHARE * heapBytes) process.exit(OUT_OF_MEMORY_STATUS);
  return false;
}

const tools: WorkerTools = {
  engine: new Engine({ readBook: (request) => files.read(request), isInterrupted, isOutOfMemory }),
  begin(formIndex, proving) {
    if (isInterrupted()) throw new Interrupted();
    Atomics.store(shared, Slot.formIndex, formIndex);
    Atomics.store(shared, Slot.proving, Number(proving));
    Atomics.add(shared, Slot.stepsBegun, 1);
  },
};

const JOBS: { [Kind in JobKind]: (book: LoadedBook, ask: Jobs[Kind]['ask']) => Jobs[Kind]['answer'] } = {
  admit: (book, ask) => book.admit(ask),
  prove: (book, ask) =>
    book.prove(ask, {
      watchProofs: (proofsSoFar) => progress.follow(proofsSoFar),
      watchFailure: (result) => {
        progress.follow();
        post({ type: 'verdict', result });
      },
    }),
  attempt: (book, ask) => book.attempt(ask),
  advise: (book, ask) => book.advise(ask, (advice) => post({ type: 'advice', advice })),
  refute: (book, ask) => book.refute(ask),
  describe: (book, ask) => book.describe(ask),
  runInOrder: (book, ask) => book.runInOrder(ask, (result) => post({ type: 'verdict', result })),
};

let loaded: LoadedBook | undefined;

function perform<Kind extends JobKind>({ kind, ask, book }: JobMessage<Kind>): unknown {
  if (book && book.lineage !== loaded?.book.lineage) files.forget();
  if (book) loaded = new LoadedBook(tools, book, loaded);
  if (!loaded) throw new Error('The first job must bring a book.');
  return JOBS[kind](loaded, ask);
}

function answerGlance({ ask, book }: GlanceMessage): void {
  const version = book ? new LoadedBook(tools, book, loaded) : loaded;
  post({ type: 'glance', glance: recordInto(undefined, () => version?.glance(ask)) ?? { exact: false } });
}

function serve(job: Request): void {
  if (job.kind === 'rest') return tidier.rest();
  if (job.kind === 'glance') return answerGlance(job);
  try {
    post({ type: 'answer', answer: perform(job), terms: { created: termsCreated(), kept: termsKept() } });
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    post({ type: 'interrupted' });
  } finally {
    progress.follow();
    // Not at the start, which the first answer would wait for.
    void pinClasses();
  }
}

function emptyInbox(): void {
  while (inbox.length > 0) {
    const tidying = tidier.wake();
    if (tidying) return void tidying.then(emptyInbox);
    serve(inbox.shift()!);
  }
}

parentPort?.on('message', (request: Request) => {
  if (inbox.push(request) === 1) emptyInbox();
});
