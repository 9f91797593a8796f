/** Rule names and sets of them. */
import { recorder } from './reads';
import { Cons, keyword, type Sym, type Value, NIL } from './values';

/** The name of a rule class's keyword, such as `REWRITE`. */
export type RuneClass = string;

/** Runes that have indices before they are made, so that a saved theory can be read without making each of its runes. */
export interface SavedRunes {
  readonly count: number;
  positionOf(ruleClass: RuneClass, name: Sym, number: number | undefined): number | undefined;
  /** Makes the rune with `Rune.of`. */
  at(position: number): Rune;
}

/** Interned. Whether a rune names a rule is a fact about a world, not about the rune. */
export class Rune {
  private static readonly byName = new Map<Sym, Rune[]>();
  private static readonly all = new Map<number, Rune>();
  private static count = 0;
  private static saved: { readonly runes: SavedRunes; readonly start: number } | undefined;
  readonly index: number;

  private constructor(
    readonly ruleClass: RuneClass,
    readonly name: Sym,
    /** The `n` of `(:rewrite name . n)`. */
    readonly number: number | undefined,
  ) {
    const { saved } = Rune;
    const position = saved?.runes.positionOf(ruleClass, name, number);
    this.index = position === undefined ? Rune.count++ : saved!.start + position;
    Rune.all.set(this.index, this);
  }

  /** From now on the rune at position `i` gets the index `start + i`. The `earlier` runes keep the indices they have. */
  static reserve(runes: SavedRunes): { readonly start: number; readonly earlier: readonly Rune[] } {
    const { all, saved } = Rune;
    for (let i = 0; saved && i < saved.runes.count; i++) saved.runes.at(i);
    const [start, earlier] = [Rune.count, [...all.values()]];
    Rune.count += runes.count;
    Rune.saved = { runes, start };
    return { start, earlier };
  }

  static of(ruleClass: RuneClass, name: Sym, number?: number): Rune {
    let known = Rune.byName.get(name);
    if (!known) Rune.byName.set(name, (known = []));
    for (const rune of known) if (rune.ruleClass === ruleClass && rune.number === number) return rune;
    const rune = new Rune(ruleClass, name, number);
    known.push(rune);
    return rune;
  }

  static at(index: number): Rune {
    return Rune.all.get(index) ?? Rune.saved!.runes.at(index - Rune.saved!.start);
  }

  toValue(): Value {
    return new Cons(keyword(this.ruleClass), new Cons(this.name, this.number ?? NIL));
  }
}

export const definitionRune = (fn: Sym): Rune => Rune.of('DEFINITION', fn);
export const counterpartRune = (fn: Sym): Rune => Rune.of('EXECUTABLE-COUNTERPART', fn);
export const inductionRune = (fn: Sym): Rune => Rune.of('INDUCTION', fn);

const BLOCK_WORDS = 64;
const BLOCK_SHIFT = 11;
const EMPTY_BLOCK = new Int32Array(BLOCK_WORDS);

function unionOf(block: Int32Array, other: Int32Array): Int32Array {
  const union = block.slice();
  for (let i = 0; i < BLOCK_WORDS; i++) union[i] |= other[i];
  return union;
}

function differenceOf(block: Int32Array, other: Int32Array): Int32Array {
  const difference = block.slice();
  for (let i = 0; i < BLOCK_WORDS; i++) difference[i] &= ~other[i];
  return difference;
}

/** An immutable bit set over rune indices. It is cut into blocks, so that the theories of successive events share nearly all. */
export class Theory {
  static readonly EMPTY = new Theory([]);

  private constructor(private readonly blocks: readonly Int32Array[]) {}

  static of(runes: Iterable<Rune>): Theory {
    return Theory.EMPTY.with(runes);
  }

  /** Bit `i` of `words` stands for the rune with index `i`. */
  static ofWords(words: Int32Array): Theory {
    const padded = new Int32Array(Math.ceil(words.length / BLOCK_WORDS) * BLOCK_WORDS);
    padded.set(words);
    const blockAt = (_: unknown, i: number): Int32Array => padded.slice(i * BLOCK_WORDS, (i + 1) * BLOCK_WORDS);
    return new Theory(Array.from({ length: padded.length / BLOCK_WORDS }, blockAt));
  }

  has(rune: Rune): boolean {
    recorder.reads?.runes.add(rune);
    const { index } = rune;
    const at = index >>> BLOCK_SHIFT;
    return at < this.blocks.length && (this.blocks[at][(index >>> 5) & (BLOCK_WORDS - 1)] & (1 << index)) !== 0;
  }

  with(runes: Iterable<Rune>): Theory {
    const blocks = this.blocks.slice();
    for (const { index } of runes) {
      const at = index >>> BLOCK_SHIFT;
      while (blocks.length <= at) blocks.push(EMPTY_BLOCK);
      if (blocks[at] === (this.blocks[at] ?? EMPTY_BLOCK)) blocks[at] = blocks[at].slice();
      blocks[at][(index >>> 5) & (BLOCK_WORDS - 1)] |= 1 << index;
    }
    return new Theory(blocks);
  }

  without(runes: Iterable<Rune>): Theory {
    return this.difference(Theory.of(runes));
  }

  union(other: Theory): Theory {
    if (other.blocks.length > this.blocks.length) return other.union(this);
    return this.combined(other, (block, its) => (its === EMPTY_BLOCK ? block : unionOf(block, its)));
  }

  intersection(other: Theory): Theory {
    return this.combined(other, (block, its) => (its === block ? block : block.map((word, i) => word & its[i])));
  }

  difference(other: Theory): Theory {
    return this.combined(other, (block, its) => (its === EMPTY_BLOCK ? block : differenceOf(block, its)));
  }

  /** `test` must depend on the rune alone. */
  filter(test: (rune: Rune) => boolean): Theory {
    return Theory.of(this.members().filter(test));
  }

  /** In the order of their indices, which is no order of ACL2's. */
  runes(): Rune[] {
    recorder.reads?.listedTheories.add(this);
    return this.members();
  }

  private members(): Rune[] {
    const runes: Rune[] = [];
    this.blocks.forEach((block, at) =>
      block.forEach((word, i) => {
        for (let bit = 0; word !== 0 && bit < 32; bit++)
          if (word & (1 << bit)) runes.push(Rune.at((at << BLOCK_SHIFT) + 32 * i + bit));
      }),
    );
    return runes;
  }

  private combined(other: Theory, combine: (block: Int32Array, its: Int32Array) => Int32Array): Theory {
    return new Theory(this.blocks.map((block, at) => combine(block, other.blocks[at] ?? EMPTY_BLOCK)));
  }
}
