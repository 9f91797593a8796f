import type { Term } from '../../logic/terms';

const MOST_LOAD = 0.7;

/** A map from three terms to a term, with open addressing. BDDs ask it millions of questions, and it makes no objects. */
export class TripleMap {
  /** Four items for each slot: the three keys, and the value. */
  private items = new Array<Term | undefined>(4 << 4).fill(undefined);
  private size = 0;

  get(a: Term, b: Term, c: Term): Term | undefined {
    return this.items[this.slotOf(a, b, c) + 3];
  }

  set(a: Term, b: Term, c: Term, value: Term): void {
    if (4 * ++this.size > MOST_LOAD * this.items.length) this.grow();
    this.put(a, b, c, value);
  }

  private put(a: Term, b: Term, c: Term, value: Term | undefined): void {
    const { items } = this;
    const slot = this.slotOf(a, b, c);
    items[slot] = a;
    items[slot + 1] = b;
    items[slot + 2] = c;
    items[slot + 3] = value;
  }

  private slotOf(a: Term, b: Term, c: Term): number {
    const { items } = this;
    const mask = items.length - 4;
    let slot = (a.noise ^ (b.noise >> 1) ^ (c.noise >> 3)) & mask;
    while (items[slot] !== undefined && (items[slot] !== a || items[slot + 1] !== b || items[slot + 2] !== c))
      slot = (slot + 4) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.items;
    this.items = new Array<Term | undefined>(old.length * 2).fill(undefined);
    for (let slot = 0; slot < old.length; slot += 4)
      if (old[slot]) this.put(old[slot]!, old[slot + 1]!, old[slot + 2]!, old[slot + 3]);
  }
}
