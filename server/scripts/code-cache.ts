/** Runs the built bundles on an example, and gives V8's code for all that ran. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { type JobMessage, Slot, type WorkerSetup } from '../src/provers/builtin/messages';
import { readText } from '../src/syntax/reader';

/** The worker's own listener comes first, so this one runs when the job is done. */
const REHEARSAL = `
  const { parentPort, workerData } = require('node:worker_threads');
  const { codeCache } = require(workerData.workerFile);
  parentPort.on('message', () => parentPort.postMessage(codeCache()));`;

/** In an editor many proofs fail. */
const FAILURE = '(thm (equal (back (back x)) x) :hints (("Goal" :induct (back x))))';

export function rehearseCommand(cliFile: string, bookFile: string): Uint8Array {
  const program = `
    const { bundle } = require(process.argv[1]);
    process.on('exit', bundle.exports.endSprint).on('exit', () => require('node:fs').writeFileSync(3, bundle.codeCache()));`;
  // The first time, a helper takes a part of the book.
  const args = ['-e', program, cliFile, 'check', '--prover', 'builtin', bookFile, bookFile];
  const { status, stderr, output } = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  if (status !== 0 || !output[3]) throw new Error(String(stderr));
  return output[3];
}

export async function rehearseWorker(workerFile: string, bookFile: string): Promise<Uint8Array> {
  const text = readFileSync(bookFile, 'utf8') + FAILURE;
  const setup: WorkerSetup = { shared: new Int32Array(Slot.count), heapBytes: Infinity };
  const job: JobMessage<'runInOrder'> = {
    kind: 'runInOrder',
    ask: { count: readText(text).forms.length, settled: [], formulas: true },
    book: { lineage: 0, location: { directory: path.dirname(bookFile) }, text, encoding: 'utf8', seconds: 10, skipped: [] },
  };
  const worker = new Worker(REHEARSAL, { eval: true, execArgv: [], workerData: { ...setup, workerFile } });
  worker.postMessage(job);
  try {
    return await new Promise((resolve, reject) => {
      worker.on('error', reject).on('message', (message: unknown) => message instanceof Uint8Array && resolve(message));
    });
  } finally {
    await worker.terminate();
  }
}
