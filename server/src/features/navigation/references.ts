/**
 * Where a name is used. Each mention of its spelling is resolved in its own book, with that book's includes and
 * packages, and counts if it comes to one of the same definitions. Two books may define a name redundantly; a third
 * that sees both ties them together, so the set of definitions is grown until it is closed.
 */
import path from 'node:path';
import type { BookIndex, OpenText } from '../../workspace/index';
import { type Located, loadLibrary, type Sources } from '../../workspace/index/library';
import type { Mention, Search } from '../../workspace/index/scan';
import { type Meaning, meaningOf, type View } from '../../workspace/index/view';
import { type FileSpan, spanIn, symbolAt, usesOfVariable } from './symbol-at';

export interface Use {
  readonly view: View;
  readonly mention: Mention;
  readonly meaning: Meaning;
}

export interface Survey {
  readonly uses: readonly Use[];
  /** Mentions that could not be judged, with the view from their book. */
  readonly unread: readonly { readonly view: View; readonly offset: number }[];
  /** False when the project has too many files to search them all. */
  readonly complete: boolean;
}

export interface Cancellation {
  readonly isCancellationRequested: boolean;
}

const FILES_AT_ONCE = 16;

export const placeKey = ({ file, definition }: Located): string => `${definition.start} ${definition.name} ${file}`;

async function viewOf(index: BookIndex, file: string, sources: Sources): Promise<View | undefined> {
  const summary = await sources.summary(file);
  const location = index.buffer(file)?.location ?? { path: file, directory: path.dirname(file) };
  return summary && { file, summary, library: await loadLibrary(summary, location, sources) };
}

/** Searches the project and the books that `open` includes. */
export async function survey(
  index: BookIndex,
  open: OpenText,
  from: View,
  search: Search,
  token?: Cancellation,
): Promise<Survey> {
  const project = await index.files(open);
  const files = [...new Set([from.file, ...project.files, ...from.library.books.map(({ file }) => file)])];
  const sources = index.sources();
  const uses: Use[] = [];
  const unread: Survey['unread'][number][] = [];
  for (let first = 0; first < files.length && !token?.isCancellationRequested; first += FILES_AT_ONCE) {
    const batch = files.slice(first, first + FILES_AT_ONCE);
    for (const [at, findings] of (await Promise.all(batch.map((file) => index.search(file, search)))).entries()) {
      if (!findings || (findings.mentions.length === 0 && findings.unread === undefined)) continue;
      const view = await viewOf(index, batch[at], sources);
      if (!view) continue;
      for (const mention of findings.mentions) uses.push({ view, mention, meaning: meaningOf(view, mention, mention.start) });
      if (findings.unread !== undefined) unread.push({ view, offset: findings.unread });
      await new Promise(setImmediate);
    }
  }
  return { uses, unread, complete: project.complete && !token?.isCancellationRequested };
}

/** The uses that mean what `meaning` does. */
export function usesOf(meaning: Meaning, name: string, all: readonly Use[]): Use[] {
  const uses = all.filter(({ mention }) => mention.name === name);
  if (meaning.definitions.length === 0)
    return uses.filter((use) => use.meaning.builtIn === meaning.builtIn && use.meaning.definitions.length === 0);
  const keys = new Set(meaning.definitions.map(placeKey));
  for (;;) {
    const known = keys.size;
    const found = uses.filter((use) => use.meaning.definitions.some((place) => keys.has(placeKey(place))));
    for (const use of found) if (use.meaning.certain) use.meaning.definitions.forEach((place) => keys.add(placeKey(place)));
    if (keys.size === known) return found;
  }
}

export const isDefinition = ({ view, mention, meaning }: Use): boolean =>
  meaning.definitions.some(({ file, definition }) => file === view.file && definition.start === mention.start);

export async function referencesAt(
  index: BookIndex,
  open: OpenText,
  offset: number,
  withDefinition: boolean,
  token?: Cancellation,
): Promise<FileSpan[]> {
  const at = symbolAt(open.book, offset);
  if (!at) return [];
  const view = await index.freshView(open);
  const { name, variable } = at.symbol;
  if (variable) {
    const declaration = withDefinition || variable.kind === 'free' ? undefined : variable.declaration.start;
    return usesOfVariable(at).flatMap((use) => (use.start === declaration ? [] : [spanIn(view.file, use)]));
  }
  const { uses } = await survey(index, open, view, { name, compounds: false }, token);
  return usesOf(meaningOf(view, at.symbol, offset), name, uses)
    .filter((use) => withDefinition || !isDefinition(use))
    .map((use) => spanIn(use.view.file, use.mention));
}
