/**
 * The logical world: an immutable map from a property and a symbol to a fact.
 *
 * Facts are plain data, so that a world can be saved and compared: primitives, arrays, plain objects, Maps, Sets,
 * values, terms, lambdas, runes and theories. They hold no functions and no other class instances, and never change.
 */
import { recorder } from './reads';
import { NIL, type Sym } from './values';

/** A kind of fact about symbols. The module that owns a kind of fact declares its property. */
export class Property<Fact> {
  private static readonly declared: Property<unknown>[] = [];
  readonly index = Property.declared.push(this) - 1;

  /** `name` is unique; `absent` is the fact of every symbol that was given none. */
  constructor(
    readonly name: string,
    readonly absent: Fact,
  ) {}

  static all(): readonly Property<unknown>[] {
    return Property.declared;
  }
}

/** A fact about the world as a whole. */
export class Global<Fact> extends Property<Fact> {}

/** All that the prover may ask of a world. Narrow, so that what a proof read can be recorded. */
export interface WorldReader {
  get<Fact>(property: Property<Fact>, symbol: Sym): Fact;
  global<Fact>(property: Global<Fact>): Fact;
}

/** Facts that lie beneath a world's own, such as a prelude that is decoded on demand. */
export interface WorldBase {
  find(property: Property<unknown>, symbol: Sym): unknown;
}

interface Entry {
  readonly symbol: Sym;
  readonly fact: unknown;
}

/** Three levels over a symbol's id, so that an update copies three short arrays. */
type Table = readonly (readonly (readonly (Entry | undefined)[] | undefined)[] | undefined)[];

function updated<Item>(items: readonly Item[] | undefined, index: number, item: Item): Item[] {
  const copy = items ? items.slice() : [];
  while (copy.length < index) copy.push(undefined as Item);
  copy[index] = item;
  return copy;
}

export class World implements WorldReader {
  static readonly EMPTY = new World([], undefined);

  private constructor(
    private readonly tables: readonly (Table | undefined)[],
    private readonly base: WorldBase | undefined,
  ) {}

  static over(base: WorldBase): World {
    return new World([], base);
  }

  get<Fact>(property: Property<Fact>, symbol: Sym): Fact {
    recorder.reads?.noteFact(property, symbol);
    const { id } = symbol;
    const entry = this.tables[property.index]?.[id >>> 10]?.[(id >>> 5) & 31]?.[id & 31];
    if (entry) return entry.fact as Fact;
    return (this.base?.find(property, symbol) as Fact | undefined) ?? property.absent;
  }

  global<Fact>(property: Global<Fact>): Fact {
    return this.get(property, NIL);
  }

  put<Fact>(property: Property<Fact>, symbol: Sym, fact: NoInfer<Fact>): World {
    const { id } = symbol;
    const table = this.tables[property.index];
    const branch = table?.[id >>> 10];
    const leaf = updated(branch?.[(id >>> 5) & 31], id & 31, { symbol, fact });
    const grown = updated(table, id >>> 10, updated(branch, (id >>> 5) & 31, leaf));
    return new World(updated(this.tables, property.index, grown), this.base);
  }

  setGlobal<Fact>(property: Global<Fact>, fact: NoInfer<Fact>): World {
    return this.put(property, NIL, fact);
  }

  /** Adds to a list of facts that is kept newest first. */
  prepend<Item>(property: Property<readonly Item[]>, symbol: Sym, item: NoInfer<Item>): World {
    return this.put(property, symbol, [item, ...this.get(property, symbol)]);
  }

  /** The facts put into this world, without those of its base. */
  *ownFacts(): Generator<[Property<unknown>, Sym, unknown]> {
    if (recorder.reads) recorder.reads.listedWorld = true;
    for (const property of Property.all()) {
      for (const entry of this.tables[property.index]?.flat(2) ?? []) if (entry) yield [property, entry.symbol, entry.fact];
    }
  }
}
