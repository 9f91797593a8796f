/** The books that one book can see: its portcullis, its includes, and what they include in turn, other than locally. */
import path from 'node:path';
import { portcullisCandidates, resolveFile } from '../../provers/books';
import type { BookLocation } from '../../provers/prover';
import type { Definition } from './definitions';
import { Packages } from './packages';
import type { Include, Summary } from './summary';

export interface IndexedBook {
  /** Its path; for a buffer that was never saved, its URI. */
  readonly file: string;
  readonly summary: Summary;
}

export interface Located {
  readonly file: string;
  readonly definition: Definition;
}

export interface Sources {
  readonly systemBooks?: string;
  summary(file: string): Promise<Summary | undefined>;
}

const tables = new WeakMap<Summary, ReadonlyMap<string, readonly Definition[]>>();
const asked = new WeakSet<Summary>();
const NONE: readonly Definition[] = [];

export function definitionsNamed(summary: Summary, name: string): readonly Definition[] {
  // An open book has a new summary at each keystroke, and most of those are asked about just one name.
  if (!asked.has(summary)) {
    asked.add(summary);
    return summary.definitions.filter((definition) => definition.name === name);
  }
  let table = tables.get(summary);
  if (!table) {
    const byName = new Map<string, Definition[]>();
    for (const definition of summary.definitions)
      if (!byName.get(definition.name)?.push(definition)) byName.set(definition.name, [definition]);
    tables.set(summary, (table = byName));
  }
  return table.get(name) ?? NONE;
}

export class Library {
  readonly packages: Packages;
  readonly hintKeywords: readonly string[];
  private readonly looked = new Map<string, readonly Located[]>();

  constructor(
    own: Summary,
    readonly books: readonly IndexedBook[] = [],
    /** The folders of `add-include-book-dir`, by keyword name. */
    readonly directories: ReadonlyMap<string, string> = new Map(),
    /** The books that only the portcullis of an included book loads. They lend their packages, and no names. */
    readonly packageSources: readonly IndexedBook[] = [],
  ) {
    const all = [...packageSources, ...books, { summary: own }].map(({ summary }) => summary);
    this.packages = new Packages(
      new Map(all.flatMap(({ packages }) => packages)),
      new Map(all.flatMap(({ symbolLists }) => symbolLists)),
    );
    this.hintKeywords = books.flatMap(({ summary }) => summary.hintKeywords);
  }

  /** The definitions of that name in any package, other than local ones. */
  named(name: string): readonly Located[] {
    const known = this.looked.get(name);
    if (known) return known;
    const found: Located[] = [];
    for (const { file, summary } of this.books) {
      for (const definition of definitionsNamed(summary, name)) if (!definition.scope) found.push({ file, definition });
    }
    this.looked.set(name, found);
    return found;
  }
}

export function includedFile(
  include: Include,
  from: string,
  systemBooks: string | undefined,
  named: Library['directories'],
): string | undefined {
  return resolveFile(include.file, include.dir, from, { systemBooks, named });
}

/** Breadth first, a whole level at a time, which keeps the scanner busy and the order the same from run to run. */
export async function loadLibrary(own: Summary, location: BookLocation, sources: Sources): Promise<Library> {
  const directories = new Map<string, string>();
  const books = new Map<string, Summary | undefined>(location.path ? [[location.path, undefined]] : []);
  const follow = (summary: Summary, directory: string, withLocal: boolean): string[] => {
    for (const [keyword, folder] of summary.directories) directories.set(keyword, path.resolve(directory, folder));
    const includes = summary.includes.filter(({ local }) => withLocal || !local);
    return includes.flatMap((include) => includedFile(include, directory, sources.systemBooks, directories) ?? []);
  };
  const portcullis = async (book: string): Promise<string[]> => {
    for (const file of portcullisCandidates(book)) if (await sources.summary(file)) return [file];
    return [];
  };
  const load = async (first: readonly string[]): Promise<void> => {
    for (let level = first; level.length > 0;) {
      const files = [...new Set(level)].filter((file) => !books.has(file));
      const summaries = await Promise.all(files.map((file) => sources.summary(file)));
      files.forEach((file, index) => books.set(file, summaries[index]));
      level = files.flatMap((file, index) => (summaries[index] ? follow(summaries[index], path.dirname(file), false) : []));
    }
  };
  const loaded = (): IndexedBook[] => [...books].flatMap(([file, summary]) => (summary ? [{ file, summary }] : []));

  await load(location.path ? await portcullis(location.path) : []);
  await load(follow(own, location.directory, true));
  const visible = loaded();
  const packaged = visible.filter(({ summary }) => summary.packageChanges.some(([, name]) => name !== 'ACL2'));
  await load((await Promise.all(packaged.map(({ file }) => portcullis(file)))).flat());
  return new Library(own, visible, directories, loaded().slice(visible.length));
}
