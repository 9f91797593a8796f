/** The summaries of files on disk: read again when a file changes, and dropped, least recently used first, when too many. */
import { stat } from 'node:fs/promises';
import type { Scanner } from './scan';
import type { Summary } from './summary';

/** About 200 bytes each. The community books together come to some 480,000. */
const MOST_ENTRIES = 750_000;
const ENTRIES_PER_FILE = 10;

interface Stored {
  readonly stamp: string;
  readonly summary: Promise<Summary | undefined>;
  weight: number;
}

function weightOf(summary: Summary | undefined): number {
  const symbols =
    summary?.symbolLists.reduce((sum, [, list]) => sum + (list.kind === 'symbols' ? list.symbols.length : 1), 0) ?? 0;
  return ENTRIES_PER_FILE + (summary?.definitions.length ?? 0) + Math.ceil(symbols / 4);
}

/** A summary that comes from another thread has a copy of `defthm`, `ACL2` and `(x)` for each definition. */
function compacted(summary: Summary | undefined): Summary | undefined {
  const values = new Map<string, unknown>();
  const shared = <T extends string | readonly string[] | undefined>(value: T): T => {
    if (value === undefined) return value;
    const key = JSON.stringify(value);
    return (values.get(key) ?? values.set(key, value).get(key)) as T;
  };
  const definitions = summary?.definitions.map(({ name, packageName, start, end, kind, definer, ...rest }) => ({
    name,
    packageName: shared(packageName),
    start,
    end,
    kind: shared(kind),
    definer: shared(definer),
    parameters: shared(rest.parameters),
    ruleClasses: shared(rest.ruleClasses),
    pieces: rest.pieces,
    captures: rest.captures,
    scope: rest.scope,
  }));
  return summary && { ...summary, definitions: definitions ?? [] };
}

export class BookStore {
  private readonly stored = new Map<string, Stored>();
  private weight = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly mostEntries = MOST_ENTRIES,
  ) {}

  /** The same object while the file is unchanged. Undefined for anything but a regular file. */
  async summary(file: string): Promise<Summary | undefined> {
    const stats = await stat(file).catch(() => undefined);
    const stamp = stats?.isFile() ? `${stats.mtimeMs} ${stats.size}` : undefined;
    const old = this.stored.get(file);
    this.drop(file);
    if (stamp === undefined) return undefined;
    const entry = old?.stamp === stamp ? old : { stamp, summary: this.scanner.summarize(file).then(compacted), weight: 0 };
    this.stored.set(file, entry);
    this.weight += entry.weight;
    const summary = await entry.summary;
    if (entry.weight === 0 && this.stored.get(file) === entry) this.weight += entry.weight = weightOf(summary);
    for (const oldest of this.stored.keys()) {
      if (this.weight <= this.mostEntries) break;
      this.drop(oldest);
    }
    return summary;
  }

  private drop(file: string): void {
    this.weight -= this.stored.get(file)?.weight ?? 0;
    this.stored.delete(file);
  }
}
