/** Gives each sequence of strings a short key. Unlike hashes these never collide; a forgotten sequence gets a new one. */
export class KeyTable {
  private recent = new Map<string, string>();
  private older = new Map<string, string>();
  private static count = 0;

  keyOf(...parts: readonly string[]): string {
    const text = parts.join('\n');
    let key = this.recent.get(text);
    if (key === undefined) this.recent.set(text, (key = this.older.get(text) ?? `#${++KeyTable.count}`));
    return key;
  }

  /** Once more than `size` sequences have been used, forgets those that were not used since the last such time. */
  trim(size: number): void {
    if (this.recent.size > size) [this.older, this.recent] = [this.recent, new Map()];
  }
}
