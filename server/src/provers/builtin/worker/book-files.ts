/** Reads books for the engine, which has no access to files. */
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Engine, State } from '../../../engine';
import type { BookRequest, BookSource, MissingBook, SourceFile } from '../../../engine/events/host';
import { TOO_LONG_PROBLEM } from '../../../syntax/reader';
import { portcullisCandidates, portcullisOf, readBookFile, resolveFile, resolveInclude } from '../../books';
import { fileStamp, MISSING } from '../../file-stamp';
import type { BookLocation } from '../../prover';

function portcullisSource(bookPath: string): SourceFile | undefined {
  const found = portcullisOf(bookPath);
  return found && { path: found.path, directory: path.dirname(found.path), encoding: found.book.encoding, forms: found.forms };
}

/** The prelude, and the book's portcullis if it has one. */
export function stateBeforeBook(engine: Engine, { path: file }: BookLocation, seconds: number): State {
  const portcullis = file === undefined ? undefined : portcullisSource(file);
  return portcullis ? engine.loadPortcullis(engine.initialState(), portcullis, seconds) : engine.initialState();
}

const certificateOf = (file: string): string => file.replace(/\.lisp$/, '.cert');

/** Changes when the book, its certificate or its portcullis does. */
export const bookStamp = (file: string): string =>
  [file, certificateOf(file), ...portcullisCandidates(file)].map(fileStamp).join();

function isCertified(file: string): boolean {
  const certificate = statSync(certificateOf(file), { throwIfNoEntry: false });
  return file.endsWith('.lisp') && certificate !== undefined && certificate.mtimeMs >= statSync(file).mtimeMs;
}

function readSource(file: string, kind: BookRequest['kind']): BookSource {
  if (!statSync(file).isFile()) throw new Error('it is not a file');
  const { encoding, forms, problems } = readBookFile(file);
  if (problems.includes(TOO_LONG_PROBLEM)) throw new Error(TOO_LONG_PROBLEM.message);
  const source = { path: file, directory: path.dirname(file), encoding, forms };
  if (kind === 'ld') return source;
  const certified = isCertified(file);
  const certificate = certified ? readFileSync(certificateOf(file), 'latin1') : undefined;
  return { ...source, portcullis: portcullisSource(file), certified, certificate };
}

export class BookFiles {
  private readonly known = new Map<string, { readonly stamp: string; readonly source: BookSource }>();

  constructor(private readonly systemBooks?: string) {}

  read({ name, kind, dir, directory }: BookRequest): BookSource | MissingBook {
    const file = (kind === 'ld' ? resolveFile : resolveInclude)(name, dir, directory, { systemBooks: this.systemBooks });
    if (file === undefined) {
      const advice = dir === 'SYSTEM' ? ' Name it in ACL2_SYSTEM_BOOKS or the acl2.systemBooks setting.' : '';
      return { missing: `The folder for :dir :${dir?.toLowerCase()} is not known.${advice}`, undecided: true };
    }
    if (fileStamp(file) === MISSING) return { missing: `There is no file ${file}.`, undecided: dir !== undefined };
    const [key, stamp] = [`${kind} ${file}`, bookStamp(file)];
    const known = this.known.get(key);
    if (known?.stamp === stamp) return known.source;
    try {
      const source = readSource(file, kind);
      this.known.set(key, { stamp, source });
      return source;
    } catch (error) {
      return { missing: `Cannot read ${file}: ${(error as Error).message}` };
    }
  }

  forget(): void {
    this.known.clear();
  }
}
