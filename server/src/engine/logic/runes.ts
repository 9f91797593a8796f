/** Rule names and sets of them. */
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
  private static readonly all: (Rune | undefined)[] = [];
  private static saved: { readonly runes: SavedRunes; readonly start: number } | undefined;
  readonly index: number;

  private constructor(
    readonly ruleClass: RuneClass,
    readonly name: Sym,
    /** The `n` of `(:rewrite name . n)`. */
    readonly number: number | undefined,
  ) {
    const { all, saved } = Rune;
    const position = saved?.runes.positionOf(ruleClass, name, number);
    this.index = position === undefined ? all.length : saved!.start + position;
    all[this.index] = this;
  }

  /** From now on the rune at position `i` gets the index `start + i`. The `earlier` runes keep the indices they have. */
  static reserve(runes: SavedRunes): { readonly start: number; readonly earlier: readonly Rune[] } {
    const { all, saved } = Rune;
    for (let i = 0; saved && i < saved.runes.count; i++) saved.runes.at(i);
    const [start, earlier] = [all.length, all.filter((rune) => rune !== undefined)];
    all.length += runes.count;
    Rune.saved = { runes, start };
    return { start, earlier };
  }

  static of(ruleClass: RuneClass, name: Sym, number?: number): Rune {
    let known = Rune.byName.get(name);
    if (!known) Rune.byName.set(name, (known = []));
    let rune = known.find((other) => other.ruleClass === ruleClass && other.number === number);
    if (!rune) known.push((rune = new Rune(ruleClass, name, number)));
    return rune;
  }

  static at(index: number): Rune {
    return Rune.all[index] ?? Rune.saved!.runes.at(index - Rune.saved!.start);
  }

  toValue(): Value {
    return new Cons(keyword(this.ruleClass), new Cons(this.name, this.number ?? NIL));
  }
}

export const definitionRune = (fn: Sym): Rune => Rune.of('DEFINITION', fn);
export const counterpartRune = (fn: Sym): Rune => Rune.of('EXECUTABLE-COUNTERPART', fn);
export const inductionRune = (fn: Sym): Rune => Rune.of('INDUCTION', fn);

/** An immutable bit set over rune indices. */
export class Theory {
  static readonly EMPTY = new Theory(new Int32Array(0));

  constructor(readonly words: Int32Array) {}

  static of(runes: Iterable<Rune>): Theory {
    return Theory.EMPTY.with(runes);
  }

  has({ index }: Rune): boolean {
    return index >>> 5 < this.words.length && (this.words[index >>> 5] & (1 << index)) !== 0;
  }

  with(runes: Iterable<Rune>): Theory {
    const added = [...runes];
    const words = new Int32Array(added.reduce((length, { index }) => Math.max(length, (index >>> 5) + 1), this.words.length));
    words.set(this.words);
    for (const { index } of added) words[index >>> 5] |= 1 << index;
    return new Theory(words);
  }

  without(runes: Iterable<Rune>): Theory {
    return this.difference(Theory.of(runes));
  }

  union(other: Theory): Theory {
    if (other.words.length > this.words.length) return other.union(this);
    return new Theory(this.words.map((word, i) => word | (other.words[i] ?? 0)));
  }

  intersection(other: Theory): Theory {
    return new Theory(this.words.map((word, i) => word & (other.words[i] ?? 0)));
  }

  difference(other: Theory): Theory {
    return new Theory(this.words.map((word, i) => word & ~(other.words[i] ?? 0)));
  }

  /** In the order of their indices, which is no order of ACL2's. */
  runes(): Rune[] {
    const runes: Rune[] = [];
    this.words.forEach((word, i) => {
      for (let bit = 0; word !== 0 && bit < 32; bit++) if (word & (1 << bit)) runes.push(Rune.at(32 * i + bit));
    });
    return runes;
  }
}
