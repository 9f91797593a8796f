/** What the benchmarks of advice share: their arguments, the theorems of the books, and a session of each prover. */
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { EventResult } from '../../../shared/src/results';
import { createAcl2Prover } from '../../src/provers/acl2';
import { findAcl2, readBookFile, systemBooksDirectory } from '../../src/provers/books';
import { createBuiltinProver } from '../../src/provers/builtin';
import type { Book, ProverSession } from '../../src/provers/prover';
import { headName } from '../../src/syntax/form-queries';
import type { Form, ListForm } from '../../src/syntax/forms';
import { readText } from '../../src/syntax/reader';
import { booksNamedBy } from './book-lists';

export const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    /** Takes only each nth theorem. */
    every: { type: 'string', default: '1' },
    seconds: { type: 'string', default: '5' },
    'without-acl2': { type: 'boolean', default: false },
    dist: { type: 'string', default: path.resolve(__dirname, '../../../dist') },
    verbose: { type: 'boolean', default: false },
  },
});

export const NEVER = new AbortController().signal;

export interface Theorem {
  readonly book: Book;
  /** Of its top-level form. */
  readonly index: number;
  readonly event: ListForm;
  /** The file and the theorem's name. */
  readonly label: string;
  readonly builtin: ProverSession;
  readonly acl2?: ProverSession;
}

export const bookOf = (text: string, { encoding }: Book): Book => ({ ...readText(text, encoding), encoding });

/** Runs one form in the world just before the theorem. */
export async function tryBefore(
  { book, index }: Theorem,
  session: ProverSession,
  text: string,
  seconds: number,
): Promise<EventResult> {
  return (await session.attempt!(book, index, bookOf(text, book), seconds, NEVER))!;
}

export const share = (count: number, of: number): string => `${of > 0 ? ((100 * count) / of).toFixed(1) : '-'}% (${count}/${of})`;

export const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

function theoremIn(form: Form): ListForm | undefined {
  if (form.kind !== 'list') return undefined;
  if (headName(form) === 'LOCAL') return form.items[1] && theoremIn(form.items[1]);
  return /^DEFTHMD?$/.test(headName(form) ?? '') ? form : undefined;
}

/** Visits the top-level theorems that `suits` accepts. Ctrl-C ends it early, so that the figures so far can be printed. */
export async function forEachTheorem(
  suits: (event: ListForm) => boolean,
  visit: (theorem: Theorem) => Promise<void>,
): Promise<void> {
  if (positionals.length === 0) throw new Error('Name some books, or a file that lists them.');
  const executable = findAcl2();
  if (!executable && !options['without-acl2']) throw new Error('ACL2 was not found. Install it, or pass --without-acl2.');
  const systemBooks = systemBooksDirectory({ executable });
  const ours = createBuiltinProver({ workerFile: path.join(options.dist, 'worker.js'), systemBooks }, false);
  const theirs = executable && !options['without-acl2'] ? createAcl2Prover({ executable, systemBooks }) : undefined;
  let [seen, stopped] = [0, false];
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => (stopped = true));
  try {
    for (const file of booksNamedBy(positionals)) {
      const book = readBookFile(file);
      const location = { path: file, directory: path.dirname(file) };
      const [builtin, acl2] = [ours.open(location), theirs?.open(location)];
      for (const [index, { form }] of book.forms.entries()) {
        const event = theoremIn(form);
        if (stopped || !event || !suits(event) || seen++ % Number(options.every) !== 0) continue;
        const label = `${path.relative(systemBooks ?? '.', file)} ${book.text.slice(event.items[1].start, event.items[1].end)}`;
        await visit({ book, index, event, label, builtin, acl2 });
      }
      await Promise.all([builtin.dispose(), acl2?.dispose()]);
    }
  } finally {
    await Promise.all([ours.dispose(), theirs?.dispose()]);
  }
}
