/** Notices when a file that a book loads changes on disk. */
import path from 'node:path';
import { portcullisCandidates, readBookFile, resolveFile, resolveInclude } from '../provers/books';
import { fileStamp } from '../provers/file-stamp';
import type { BookLocation } from '../provers/prover';
import type { Form, ParsedText, TopLevelForm } from '../syntax/forms';
import { oncePerForm } from '../syntax/text-changes';

const POLL_MILLISECONDS = 1500;
const MOST_WATCHED_FILES = 500;
/** An `include-book` sits at the top, or inside a few forms such as `local` and `encapsulate`. */
const DEEPEST_INCLUDE = 4;

interface Load {
  readonly name: string;
  readonly resolve: typeof resolveFile;
}

/** The books named without `:dir`; the system's books are taken not to change. */
function loadsIn(form: Form, depth: number): Load[] {
  if (form.kind !== 'list' || depth > DEEPEST_INCLUDE) return [];
  const [head, name] = form.items;
  const resolve =
    head?.kind !== 'symbol' ? undefined : head.name === 'LD' ? resolveFile : head.name === 'INCLUDE-BOOK' && resolveInclude;
  if (!resolve) return form.items.flatMap((item) => loadsIn(item, depth + 1));
  if (name?.kind !== 'string' || form.items.some((item) => item.kind === 'symbol' && item.name === 'DIR')) return [];
  return [{ name: name.value, resolve }];
}

const loadsOf = oncePerForm(({ form }) => loadsIn(form, 0));

export const filesNamedIn = (top: TopLevelForm, directory: string): string[] =>
  loadsOf(top).flatMap(({ name, resolve }) => resolve(name, undefined, directory) ?? []);

function filesLoadedBy({ forms }: ParsedText, { path: file, directory }: BookLocation): string[] {
  return [...(file ? portcullisCandidates(file) : []), ...forms.flatMap((top) => filesNamedIn(top, directory))];
}

function filesLoadedByFile(file: string): string[] {
  try {
    return filesLoadedBy(readBookFile(file), { path: file, directory: path.dirname(file) });
  } catch {
    return [];
  }
}

/** Polls, since that works alike on every file system, outside the workspace, and for files that do not exist yet. */
export class LoadedFiles {
  private readonly known = new Map<string, { readonly stamp: string; readonly loads: readonly string[] }>();
  private watched = new Set<string>();
  private readonly timer = setInterval(() => this.poll(), POLL_MILLISECONDS).unref();
  changed: readonly string[] = [];

  constructor(
    private readonly location: BookLocation,
    private readonly onChange: () => void,
  ) {}

  /** Call as the prover is given `book`. Files seen before keep their stamps, as the prover keeps their contents. */
  follow(book: ParsedText): void {
    const watched = new Set(filesLoadedBy(book, this.location));
    for (const file of watched) {
      const entry = this.known.get(file) ?? { stamp: fileStamp(file), loads: filesLoadedByFile(file) };
      this.known.set(file, entry);
      if (watched.size < MOST_WATCHED_FILES) entry.loads.forEach((loaded) => watched.add(loaded));
    }
    if (this.location.path) watched.delete(this.location.path);
    this.watched = watched;
  }

  poll(): void {
    const changed = [...this.watched].filter(
      (file) => !this.changed.includes(file) && fileStamp(file) !== this.known.get(file)?.stamp,
    );
    if (changed.length === 0) return;
    this.changed = [...this.changed, ...changed];
    this.onChange();
  }

  /** Call as the prover forgets what it has read. */
  forget(): void {
    this.known.clear();
    this.watched.clear();
    this.changed = [];
  }

  dispose(): void {
    clearInterval(this.timer);
  }
}
