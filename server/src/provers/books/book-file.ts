import { readFileSync, statSync } from 'node:fs';
import { decodeBook, type DecodedBook } from '../../syntax/encoding';
import { MAX_TEXT_LENGTH, readText, TOO_LONG_PROBLEM } from '../../syntax/reader';
import type { Book } from '../prover';

/** For one UTF-16 code unit, in any encoding that we read. */
const MOST_BYTES = 3;

/** A file that is sure to be too long is not read. Throws what `readFileSync` throws when the file cannot be read. */
export function decodeBookFile(path: string): DecodedBook {
  const { size } = statSync(path);
  if (size > MOST_BYTES * MAX_TEXT_LENGTH) return { text: '', encoding: 'utf8', problems: [TOO_LONG_PROBLEM] };
  // Most books are ASCII, which Node reads fastest so. A pipe, which has no size, can be read only once.
  const text = size > 0 ? readFileSync(path, 'utf8') : undefined;
  const isPlain = text?.length === size && !text.includes('\ufffd') && !text.includes('\0');
  return isPlain ? { text, encoding: 'utf8', problems: [] } : decodeBook(readFileSync(path));
}

export function readBookFile(path: string): Book {
  const { text, encoding, problems } = decodeBookFile(path);
  const parsed = readText(text, encoding);
  return { ...parsed, encoding, problems: [...problems, ...parsed.problems] };
}
