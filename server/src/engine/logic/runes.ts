/** Rule names and sets of them. */
import { Cons, keyword, type Sym, type Value, NIL } from './values';

/** The name of a rule class's keyword, such as `REWRITE`. */
export type RuneClass = string;

/** Interned. Whether a rune names a rule is a fact about a world, not about the rune. */
export class Rune {
  private static readonly byName = new Map<Sym, Rune[]>();
  private static readonly all: Rune[] = [];
  readonly index = Rune.all.push(this) - 1;

  private constructor(
    readonly ruleClass: RuneClass,
    readonly name: Sym,
    /** The `n` of `(:rewrite name . n)`. */
    readonly number: number | undefined,
  ) {}

  static of(ruleClass: RuneClass, name: Sym, number?: number): Rune {
    let known = Rune.byName.get(name);
    if (!known) Rune.byName.set(name, (known = []));
    let rune = known.find((other) => other.ruleClass === ruleClass && other.number === number);
    if (!rune) known.push((rune = new Rune(ruleClass, name, number)));
    return rune;
  }

  static at(index: number): Rune {
    return Rune.all[index];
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
