import type { Term } from '../../logic/terms';

const MOST_LOAD = 0.6;
/** Below this many numbers, moving them costs more than the room to spare. */
const LARGE = 1 << 20;

/** @inline */
export function hashOf(a: number, b: number, c: number): number {
  const hash = Math.imul(Math.imul(Math.imul(a, 0x9e3779b1) ^ b, 0x85ebca6b) ^ c, 0xc2b2ae35);
  return hash ^ (hash >>> 15);
}

/** A map from three terms to a term, with open addressing. BDDs ask it millions of questions, and it makes no objects. */
export class TripleMap {
  /** Four numbers for each slot: the ids of the keys, and the place of the value counted from 1. The collector skips numbers. */
  private slots = new Int32Array(4 << 4);
  private readonly values: Term[] = [];

  get(a: Term, b: Term, c: Term): Term | undefined {
    const place = this.slots[this.slotOf(a.id, b.id, c.id) + 3];
    return place === 0 ? undefined : this.values[place - 1];
  }

  set(a: Term, b: Term, c: Term, value: Term): void {
    const place = this.values.push(value);
    if (4 * place > MOST_LOAD * this.slots.length) this.grow();
    this.put(a.id, b.id, c.id, place);
  }

  private put(a: number, b: number, c: number, place: number): void {
    const { slots } = this;
    const slot = this.slotOf(a, b, c);
    slots[slot] = a;
    slots[slot + 1] = b;
    slots[slot + 2] = c;
    slots[slot + 3] = place;
  }

  private slotOf(a: number, b: number, c: number): number {
    const { slots } = this;
    const mask = slots.length - 4;
    let slot = hashOf(a, b, c) & mask;
    while (slots[slot + 3] !== 0 && (slots[slot] !== a || slots[slot + 1] !== b || slots[slot + 2] !== c))
      slot = (slot + 4) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * (old.length < LARGE ? 4 : 2));
    for (let slot = 0; slot < old.length; slot += 4)
      if (old[slot + 3] !== 0) this.put(old[slot], old[slot + 1], old[slot + 2], old[slot + 3]);
  }
}
