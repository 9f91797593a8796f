/** The engine's thread. Anything unexpected that is thrown here ends the thread, and the host starts another. */
import { parentPort, workerData } from 'node:worker_threads';
import { Engine, Interrupted, termsCreated } from '../../../engine';
import {
  type JobKind,
  type JobMessage,
  type Jobs,
  OUT_OF_MEMORY_STATUS,
  Slot,
  type WorkerMessage,
  type WorkerSetup,
} from '../messages';
import { BookFiles } from './book-files';
import { LoadedBook, type WorkerTools } from './loaded-book';
import { ProgressReporter } from './progress';

const { shared, systemBooks, heapBytes } = workerData as WorkerSetup;
const files = new BookFiles(systemBooks);
const post = (message: WorkerMessage): void => parentPort?.postMessage(message);
const progress = new ProgressReporter((proofs) => post({ type: 'progress', proofs }));

function isInterrupted(): boolean {
  progress.poll();
  return Atomics.load(shared, Slot.interrupted) === 1;
}

const CALLS_BETWEEN_MEASURES = 32;
let calls = 0;

/**
 * Ends the thread well before V8 would, since V8 first collects garbage for a long time, and may end the whole process.
 * Going on instead would leave later events with a heap full of interned terms.
 */
function isOutOfMemory(): false {
  if (++calls % CALLS_BETWEEN_MEASURES === 0 && process.memoryUsage().heapUsed > heapBytes) process.exit(OUT_OF_MEMORY_STATUS);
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
  prove: (book, ask) => book.prove(ask, (proofsSoFar) => progress.follow(proofsSoFar)),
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

parentPort?.on('message', (job: JobMessage) => {
  try {
    post({ type: 'answer', answer: perform(job), termsCreated: termsCreated() });
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    post({ type: 'interrupted' });
  } finally {
    progress.follow();
  }
});
