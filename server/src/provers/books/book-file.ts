import { readFileSync } from 'node:fs';
import { decodeBook } from '../../syntax/encoding';
import { readText } from '../../syntax/reader';
import type { Book } from '../prover';

/** Throws what `readFileSync` throws when the file cannot be read. */
export function readBookFile(path: string): Book {
  const { text, encoding, problems } = decodeBook(readFileSync(path));
  const parsed = readText(text, encoding);
  return { ...parsed, encoding, problems: [...problems, ...parsed.problems] };
}
