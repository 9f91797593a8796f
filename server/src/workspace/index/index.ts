/**
 * The names of the open books, of what they include, and of the project. An open book is summarized from its buffer,
 * on demand; every other file is read by the scanner. A view is either the last known one, given at once, or one that
 * has been checked against the disk.
 */
import { EventEmitter } from 'node:events';
import type { Book, BookLocation } from '../../provers/prover';
import { BookStore } from './book-store';
import { type IndexedBook, Library, loadLibrary, type Sources } from './library';
import { type ProjectFiles, projectFiles } from './project-files';
import { type Findings, mentionsIn, type Scanner, type Search } from './scan';
import { type Summary, summaryOf } from './summary';
import type { View } from './view';

/** The part of an open book that the index reads. */
export interface OpenText {
  readonly document: { readonly uri: string };
  readonly location: BookLocation;
  readonly book: Book;
}

export interface Project {
  readonly books: readonly OpenText[];
  readonly folders: readonly string[];
  readonly chosen: { readonly systemBooks?: string };
}

interface Loaded {
  library: Library;
  /** What the book's own text contributes to the library. */
  key?: string;
  checkedAt: number;
  loading?: Promise<void>;
}

/** How long a library is taken to be as it was, unless an answer must be exact. */
const TRUSTED_MILLISECONDS = 5000;

export const fileOf = ({ location, document }: OpenText): string => location.path ?? document.uri;

const sameBooks = (a: readonly IndexedBook[], b: readonly IndexedBook[]): boolean =>
  a.length === b.length && a.every(({ summary }, index) => summary === b[index].summary);

export class BookIndex extends EventEmitter<{ libraryChanged: [OpenText] }> {
  private readonly store: BookStore;
  private readonly loaded = new WeakMap<OpenText, Loaded>();

  constructor(
    readonly project: Project,
    private readonly scanner: Scanner,
  ) {
    super();
    this.store = new BookStore(scanner);
  }

  buffer(file: string): OpenText | undefined {
    return this.project.books.find((open) => fileOf(open) === file);
  }

  /** At once, with the included books as last seen; they are looked at again in the background. */
  view(open: OpenText): View {
    const summary = summaryOf(open.book);
    const state = this.stateOf(open);
    if (state.key !== this.keyOf(summary) || Date.now() - state.checkedAt > TRUSTED_MILLISECONDS) void this.refresh(open);
    return { file: fileOf(open), summary, library: state.library };
  }

  /** Whether the last `view` may lack books that this one includes. */
  isBehind(open: OpenText): boolean {
    return this.stateOf(open).key !== this.keyOf(summaryOf(open.book));
  }

  async freshView(open: OpenText): Promise<View> {
    await this.stateOf(open).loading;
    await this.refresh(open);
    return { file: fileOf(open), summary: summaryOf(open.book), library: this.stateOf(open).library };
  }

  /** For one request: each file is looked at once, and an open book stands in for its file. */
  sources(): Sources {
    const buffers = new Map(this.project.books.map((open) => [fileOf(open), open]));
    const seen = new Map<string, Promise<Summary | undefined>>();
    const read = async (file: string): Promise<Summary | undefined> => {
      const open = buffers.get(file);
      return open ? summaryOf(open.book) : this.store.summary(file);
    };
    return {
      systemBooks: this.project.chosen.systemBooks,
      summary: (file) => seen.get(file) ?? seen.set(file, read(file)).get(file)!,
    };
  }

  /** The books in the project's folders, the open ones, and the neighbours of an open book that lies outside them. */
  async files(around?: OpenText): Promise<ProjectFiles> {
    const { files, complete } = await projectFiles(this.project.folders);
    const beside = around?.location.path ? await projectFiles([around.location.directory], false) : undefined;
    return { files: [...new Set([...this.project.books.map(fileOf), ...files, ...(beside?.files ?? [])])], complete };
  }

  async search(file: string, search: Search): Promise<Findings | undefined> {
    const open = this.buffer(file);
    return open ? mentionsIn(open.book, search) : this.scanner.search(file, search);
  }

  private stateOf(open: OpenText): Loaded {
    if (!this.loaded.has(open)) this.loaded.set(open, { library: new Library(summaryOf(open.book)), checkedAt: 0 });
    return this.loaded.get(open)!;
  }

  private keyOf({ includes, directories, packages }: Summary): string {
    return JSON.stringify([this.project.chosen.systemBooks, includes.map(({ file, dir }) => [file, dir]), directories, packages]);
  }

  private refresh(open: OpenText): Promise<void> {
    const state = this.stateOf(open);
    return (state.loading ??= this.load(open, state));
  }

  private async load(open: OpenText, state: Loaded): Promise<void> {
    const summary = summaryOf(open.book);
    const key = this.keyOf(summary);
    const library = await loadLibrary(summary, open.location, this.sources()).finally(() => (state.loading = undefined));
    const old = state.library;
    const same =
      key === state.key && sameBooks(library.books, old.books) && sameBooks(library.packageSources, old.packageSources);
    Object.assign(state, { key, checkedAt: Date.now(), library: same ? old : library });
    if (!same) this.emit('libraryChanged', open);
  }
}
