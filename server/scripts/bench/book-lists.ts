import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { findAcl2, systemBooksDirectory } from '../../src/provers/books';

/** An argument is a book, or a file that lists books; a book that is not found is looked for among the system books. */
export function booksNamedBy(args: readonly string[]): string[] {
  const systemBooks = systemBooksDirectory({ executable: findAcl2() }) ?? '.';
  const names = args.flatMap((name) => (name.endsWith('.lisp') ? name : readFileSync(name, 'utf8').split('\n').filter(Boolean)));
  return names.map((name) => (existsSync(name) ? path.resolve(name) : path.resolve(systemBooks, name)));
}
