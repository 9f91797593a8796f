/** Decision nodes as numbers. One proof may make hundreds of thousands, and as objects they would keep the collector busy. */
import { hashOf } from './triple-map';

/** Positive for a decision, and negative for a leaf. */
export type Node = number;

const FIRST_CAPACITY = 1 << 8;
const MOST_REMEMBERED = 1 << 17;

/** Gives equal decisions one number. */
export class Decisions {
  /** Four numbers for each: its test, its two branches, and the next in its bucket. */
  private cells = new Int32Array(4 * FIRST_CAPACITY);
  private buckets = new Int32Array(FIRST_CAPACITY);
  private count = 0;

  /** @inline */
  test(node: Node): Node {
    return this.cells[4 * node];
  }

  /** @inline */
  branch(node: Node, holds: boolean): Node {
    return this.cells[4 * node + (holds ? 1 : 2)];
  }

  of(test: Node, high: Node, low: Node): Node {
    const { cells, buckets } = this;
    for (let node = buckets[hashOf(test, high, low) & (buckets.length - 1)]; node !== 0; node = cells[4 * node + 3])
      if (cells[4 * node] === test && cells[4 * node + 1] === high && cells[4 * node + 2] === low) return node;
    const node = ++this.count;
    cells[4 * node] = test;
    cells[4 * node + 1] = high;
    cells[4 * node + 2] = low;
    this.link(node);
    if (node + 1 === buckets.length) this.grow();
    return node;
  }

  private link(node: Node): void {
    const { cells, buckets } = this;
    const bucket = hashOf(cells[4 * node], cells[4 * node + 1], cells[4 * node + 2]) & (buckets.length - 1);
    cells[4 * node + 3] = buckets[bucket];
    buckets[bucket] = node;
  }

  private grow(): void {
    const old = this.cells;
    this.cells = new Int32Array(4 * old.length);
    this.cells.set(old);
    this.buckets = new Int32Array(4 * this.buckets.length);
    for (let node = 1; node <= this.count; node++) this.link(node);
  }
}

/** Answers to questions about three nodes. A new answer may push out an old one, which keeps the table small and quick. */
export class RecentAnswers {
  private slots = new Int32Array(4 * FIRST_CAPACITY);
  private written = 0;

  /** 0 if there is none. */
  get(a: Node, b: Node, c: Node): Node {
    const { slots } = this;
    const slot = hashOf(a, b, c) & (slots.length - 4);
    return slots[slot] === a && slots[slot + 1] === b && slots[slot + 2] === c ? slots[slot + 3] : 0;
  }

  set(a: Node, b: Node, c: Node, answer: Node): void {
    if (4 * ++this.written === this.slots.length && this.written < MOST_REMEMBERED)
      this.slots = new Int32Array(8 * this.slots.length);
    const { slots } = this;
    const slot = hashOf(a, b, c) & (slots.length - 4);
    slots[slot] = a;
    slots[slot + 1] = b;
    slots[slot + 2] = c;
    slots[slot + 3] = answer;
  }
}
