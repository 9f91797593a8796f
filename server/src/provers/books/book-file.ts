import { readFileSync, statSync } from 'node:fs';
import { decodeBook, type DecodedBook } from '../../syntax/encoding';
import { MAX_TEXT_LENGTH, readText, TOO_LONG_PROBLEM } from '../../syntax/reader';
import type { Book } from '../prover';

/** For one UTF-16 code unit, in any encoding that we read. */
const MOST_BYTES = 3;

/** A file that is sure to be too long is not read. Throws what `readFileSync` throws when the file cannot be read. */
export function decodeBookFile(path: string): DecodedBook {
  if (statSync(path).size > MOST_BYTES * MAX_TEXT_LENGTH) return { text: '', encoding: 'utf8', problems: [TOO_LONG_PROBLEM] };
  return decodeBook(readFileSync(path));
}

export function readBookFile(path: string): Book {
  const { text, encoding, problems } = decodeBookFile(path);
  const parsed = readText(text, encoding);
  return { ...parsed, encoding, problems: [...problems, ...parsed.problems] };
}
