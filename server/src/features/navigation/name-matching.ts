/** How well `name` matches what was typed, both in upper case: 0 for equal, then prefix, part, and letters in order. */
export function matchRank(name: string, typed: string): number | undefined {
  if (name.startsWith(typed)) return name.length === typed.length ? 0 : 1;
  if (name.includes(typed)) return 2;
  let from = 0;
  for (let index = 0; index < typed.length; index++) {
    from = name.indexOf(typed[index], from) + 1;
    if (from === 0) return undefined;
  }
  return 3;
}

/** Keeps the best `limit` items without sorting them all. Ranks are small whole numbers, and the lower the better. */
export class Shortlist<T> {
  private readonly ranks: T[][] = [];
  private offered = 0;

  constructor(private readonly limit: number) {}

  offer(item: T, rank: number): void {
    this.offered++;
    const equals = (this.ranks[rank] ??= []);
    if (equals.length < this.limit) equals.push(item);
  }

  get best(): T[] {
    return this.ranks.flat().slice(0, this.limit);
  }

  get isCut(): boolean {
    return this.offered > this.limit;
  }
}
