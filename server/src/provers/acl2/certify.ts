/** Certifies a book as it is on disk, in an ACL2 of its own. */
import path from 'node:path';
import { toBytes } from '../../syntax/encoding';
import { describeForm } from '../../syntax/event-heads';
import { textOf } from '../../syntax/form-queries';
import { readBookFile } from '../books';
import type { Installation } from './child';
import { bytesOfPath, Connection, succeeded } from './connection';
import { lispBytes, lispString } from './lisp';
import { failureMessage } from './results';
import { preambleOf } from './sources';
import { Transcript } from './transcript';

export interface CertifyProgress {
  /** From 0 to 1. */
  readonly fraction: number;
  readonly message: string;
}

export interface Certification {
  readonly status: 'certified' | 'failed' | 'cancelled';
  /** One sentence or, for a failure, its cause. */
  readonly message: string;
  readonly output: string;
}

/** The rest is for the second pass and the compiler. */
const SHARE_OF_PROOFS = 0.9;

/** ACL2 evaluates each form but the first `in-package` once with proofs, and then checks the book as a whole. */
function progressCounter(file: string, onProgress: (progress: CertifyProgress) => void): () => void {
  const events = readBookFile(file).forms.slice(1);
  let count = 0;
  return () => {
    const event = events[count];
    const { kind, name = '' } = event ? describeForm(event.form) : { kind: 'Writing the certificate' };
    if (count <= events.length)
      onProgress({ fraction: (SHARE_OF_PROOFS * count) / Math.max(1, events.length), message: `${kind} ${name}`.trim() });
    count++;
  };
}

function certifyCommand(file: string, certifyArguments = '?'): string {
  // The number of portcullis commands is not checked: some of those in the file are not run here.
  const rest = toBytes(certifyArguments, 'utf8').replace(/^(\d+|\?)/, 'acl2::?');
  return `(acl2::certify-book ${lispString(bytesOfPath(path.basename(file, '.lisp')))} ${rest}\n)`;
}

/** Rejects with `ProverUnavailable` if ACL2 cannot be started, and with the system's error if `file` cannot be read. */
export async function certifyBook(
  acl2: Installation,
  file: string,
  onProgress: (progress: CertifyProgress) => void,
  signal: AbortSignal,
): Promise<Certification> {
  const name = path.basename(file);
  const { sources, certifyArguments, complaint } = preambleOf(file);
  const obstacle = path.extname(file) === '.lisp' ? complaint : `${name} is not a book: its name does not end in .lisp.`;
  if (obstacle) return { status: 'failed', message: obstacle, output: '' };
  const tick = progressCounter(file, onProgress);
  const commands = [
    ...sources.map(({ book, top }) => toBytes(textOf(book.text, top), book.encoding)),
    certifyCommand(file, certifyArguments),
  ];
  const connection = new Connection(acl2, path.dirname(file), false);
  const cancel = (): void => void connection.close();
  signal.addEventListener('abort', cancel);
  try {
    if (signal.aborted) cancel();
    onProgress({ fraction: 0, message: 'Loading the portcullis' });
    await connection.ready().catch((error: unknown) => (signal.aborted ? undefined : Promise.reject(error)));
    const { output, failure } = await runAll(connection, commands, tick);
    if (signal.aborted) return { status: 'cancelled', message: `Certification of ${name} was cancelled.`, output };
    return { status: failure ? 'failed' : 'certified', message: failure ?? `${name} is certified.`, output };
  } finally {
    signal.removeEventListener('abort', cancel);
    await connection.close();
  }
}

async function runAll(
  connection: Connection,
  commands: readonly string[],
  tick: () => void,
): Promise<{ output: string; failure?: string }> {
  let state = connection.origin;
  let output = '';
  for (const [index, command] of commands.entries()) {
    const transcript = new Transcript('utf8');
    const listener = {
      text: (text: string) => transcript.text(text),
      record: (kind: string, fields: readonly string[]) => (kind === 'tick' ? tick() : transcript.record(kind, fields)),
    };
    const last = index === commands.length - 1;
    if (last) tick();
    const { id, ending } = await connection.request(
      `:run ${state} ${lispBytes(command)} ${last ? ':count' : ':prove'}`,
      listener,
    );
    const status = succeeded(ending) ? 'ok' : 'failed';
    const observations = transcript.finish(status);
    output += observations.output;
    if (ending === 'died') return { output, failure: `${connection.causeOfDeath}.` };
    if (status === 'failed') return { output, failure: failureMessage({ ...observations, status }, 0) };
    state = id;
  }
  return { output };
}
