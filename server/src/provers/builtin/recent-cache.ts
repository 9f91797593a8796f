/** Room for a few versions of the book, so that an edit and its undo prove nothing twice. */
const VERSIONS_KEPT = 3;
const SPARE_ENTRIES = 100;

/** What is known of a book's forms, by digest. It forgets the longest unused first. */
export class RecentCache<Item> {
  private readonly items = new Map<string, Item>();

  get(key: string): Item | undefined {
    const item = this.items.get(key);
    if (item) this.set(key, item);
    return item;
  }

  set(key: string, item: Item): void {
    this.items.delete(key);
    this.items.set(key, item);
  }

  trim(formsInBook: number): void {
    for (const key of this.items.keys()) {
      if (this.items.size <= VERSIONS_KEPT * formsInBook + SPARE_ENTRIES) return;
      this.items.delete(key);
    }
  }
}
