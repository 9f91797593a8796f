/** The books and folders that the name in an `include-book` may go on with. */
import { readdir } from 'node:fs/promises';
import { type IncludeDirectories, resolveFile } from '../../provers/books';
import { keywordName, keywordValue } from '../../syntax/form-queries';
import type { ListForm } from '../../syntax/forms';
import type { Suggestion } from './suggestion';

/** `typed` is what follows the opening quote. Each text is the whole name, without quotes. */
export async function bookSuggestions(
  include: ListForm,
  typed: string,
  from: string,
  directories: IncludeDirectories,
): Promise<Suggestion[]> {
  const stem = typed.slice(0, typed.lastIndexOf('/') + 1);
  const folder = resolveFile(stem || '.', keywordName(keywordValue(include, 'DIR')), from, directories);
  const entries = folder === undefined ? [] : await readdir(folder, { withFileTypes: true }).catch(() => []);
  return entries.flatMap((entry): Suggestion[] => {
    if (/^\.|["\\]/.test(entry.name)) return [];
    if (entry.isDirectory()) return [{ text: `${stem}${entry.name}/`, kind: 'folder' }];
    return entry.name.endsWith('.lisp') ? [{ text: stem + entry.name.slice(0, -'.lisp'.length), kind: 'book' }] : [];
  });
}
