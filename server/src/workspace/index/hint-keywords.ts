import path from 'node:path';
import type { ParsedText } from '../../syntax/forms';
import { BookStore } from './book-store';
import { loadLibrary } from './library';
import { directScanner } from './scan';
import { summaryOf } from './summary';

/** The custom hint keywords that a book on disk gets from those that it includes. They are read on this thread. */
export async function includedHintKeywords(file: string, book: ParsedText, systemBooks?: string): Promise<readonly string[]> {
  const store = new BookStore(directScanner);
  const location = { path: path.resolve(file), directory: path.dirname(path.resolve(file)) };
  return (await loadLibrary(summaryOf(book), location, { systemBooks, summary: (other) => store.summary(other) })).hintKeywords;
}
