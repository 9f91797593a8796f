import { Rune, Theory, type RuneClass, type SavedRunes } from '../../logic/runes';
import { call, constant, Lambda, variable, type Fn, type Term, type Variable } from '../../logic/terms';
import { Char, Complex, listOf, Ratio, Sym, type Integer, type Rational, type Value } from '../../logic/values';
import { World, type Property, type WorldBase } from '../../logic/world';
import { bucketOf, SINGLETONS, Tag, TAG_BITS, type Snapshot } from './format';

class SavedWorld implements WorldBase, SavedRunes {
  readonly count: number;
  private readonly words: Snapshot['words'];
  /** By symbol id, then by the snapshot's number for the property. A number is the address of a fact that has yet to be decoded. */
  private readonly facts: (unknown[] | undefined)[] = [];
  /** For a symbol that has none. The last place is for the properties that the snapshot lacks. */
  private readonly noFacts: unknown[];
  /** By `Property.index`. */
  private readonly propertyNumbers: number[] = [];
  private readonly slots = new Map<Sym, number | undefined>();
  private readonly decoded = new Map<number, unknown>();
  private readonly firstRuneIndex: number;
  /** The saved runes that were made before the snapshot was opened, by position. */
  private readonly earlierRunes = new Map<number, Rune>();

  constructor(private readonly snapshot: Snapshot) {
    this.words = snapshot.words;
    this.noFacts = new Array<unknown>(snapshot.properties.length + 1).fill(undefined);
    this.count = this.length(snapshot.runes);
    const { start, earlier } = Rune.reserve(this);
    this.firstRuneIndex = start;
    for (const rune of earlier) {
      const position = this.positionOf(rune.ruleClass, rune.name, rune.number);
      if (position !== undefined) this.earlierRunes.set(position, rune);
    }
  }

  find(property: Property<unknown>, symbol: Sym): unknown {
    const number = (this.propertyNumbers[property.index] ??= this.numberOf(property));
    const facts = this.facts[symbol.id] ?? this.openEntry(symbol);
    const known = facts[number];
    if (typeof known !== 'number') return known;
    const fact = this.decode(known);
    return typeof fact === 'number' ? fact : (facts[number] = fact);
  }

  private numberOf({ name }: Property<unknown>): number {
    const { properties } = this.snapshot;
    return properties.includes(name) ? properties.indexOf(name) : properties.length;
  }

  positionOf(ruleClass: RuneClass, name: Sym, number: number | undefined): number | undefined {
    const slot = this.slotOf(name);
    if (slot === undefined) return undefined;
    for (const position of this.fields(this.word(slot + 2))) {
      const rune = this.field(this.snapshot.runes, position);
      if (this.part(rune, 0) === ruleClass && this.part(rune, 2) === number) return position;
    }
    return undefined;
  }

  at(position: number): Rune {
    return this.part(this.snapshot.runes, position);
  }

  /** The address of the symbol's three words in its bucket. */
  private slotOf(symbol: Sym): number | undefined {
    if (!this.slots.has(symbol)) this.slots.set(symbol, this.searchSlot(symbol));
    return this.slots.get(symbol);
  }

  private searchSlot(symbol: Sym): number | undefined {
    const bucket = this.field(this.snapshot.symbols, bucketOf(symbol.name));
    for (let i = 0, length = this.length(bucket); i < length; i += 3) if (this.part(bucket, i) === symbol) return bucket + 1 + i;
    return undefined;
  }

  private openEntry(symbol: Sym): unknown[] {
    const slot = this.slotOf(symbol);
    const entry = slot === undefined ? undefined : this.word(slot + 1);
    const facts = entry === undefined ? this.noFacts : this.noFacts.slice();
    if (entry !== undefined)
      for (let i = this.length(entry) - 2; i >= 0; i -= 2) facts[this.field(entry, i)] = this.field(entry, i + 1);
    while (this.facts.length < symbol.id) this.facts.push(undefined);
    return (this.facts[symbol.id] = facts);
  }

  /** @inline */
  private word(address: number): number {
    return this.words[address];
  }

  /** @inline */
  private length(record: number): number {
    return this.words[record] >> TAG_BITS;
  }

  /** @inline */
  private field(record: number, index: number): number {
    return this.words[record + 1 + index];
  }

  private fields(record: number): number[] {
    const fields: number[] = [];
    for (let i = 0, length = this.length(record); i < length; i++) fields.push(this.field(record, i));
    return fields;
  }

  /** @inline */
  private part<Datum>(record: number, index: number): Datum {
    return this.decode(this.field(record, index)) as Datum;
  }

  private parts<Datum>(record: number, from: number): Datum[] {
    const parts: Datum[] = [];
    for (let i = from, length = this.length(record); i < length; i++) parts.push(this.part(record, i));
    // A copy has no room to spare.
    return parts.slice();
  }

  private decode(record: number): unknown {
    let datum = this.decoded.get(record);
    if (datum === undefined) this.decoded.set(record, (datum = this.build(record)));
    return datum;
  }

  private build(record: number): unknown {
    switch ((this.word(record) & ((1 << TAG_BITS) - 1)) as Tag) {
      case Tag.Words:
        return this.fields(record);
      case Tag.Singleton:
        return SINGLETONS[this.field(record, 0)];
      case Tag.String:
        return this.snapshot.text.slice(this.field(record, 0), this.field(record, 1));
      case Tag.Number:
        return Number(this.part(record, 0));
      case Tag.BigInt:
        return BigInt(this.part<string>(record, 0));
      case Tag.Array:
        return this.parts(record, 0);
      case Tag.Object:
        return this.object(record);
      case Tag.Map:
        return this.map(record);
      case Tag.Set:
        return new Set(this.parts(record, 0));
      case Tag.Ratio:
        return new Ratio(this.part<Integer>(record, 0), this.part<Integer>(record, 1));
      case Tag.Complex:
        return new Complex(this.part<Rational>(record, 0), this.part<Rational>(record, 1));
      case Tag.Char:
        return Char.of(this.field(record, 0));
      case Tag.Symbol:
        return Sym.of(this.part(record, 0), this.part(record, 1));
      case Tag.List:
        return listOf(this.parts<Value>(record, 1), this.part<Value>(record, 0));
      case Tag.Variable:
        return variable(this.part(record, 0));
      case Tag.Constant:
        return constant(this.part(record, 0));
      case Tag.Call:
        return call(this.part<Fn>(record, 0), this.parts<Term>(record, 1));
      case Tag.Lambda:
        return Lambda.of(this.part<Variable[]>(record, 0), this.part(record, 1));
      case Tag.Rune:
        return Rune.of(this.part(record, 0), this.part(record, 1), this.part<number | undefined>(record, 2));
      case Tag.Theory:
        return this.theory(record);
    }
  }

  private object(record: number): object {
    const object: Record<string, unknown> = {};
    const keys = this.part<string[]>(record, 0);
    for (let i = 0; i < keys.length; i++) object[keys[i]] = this.part(record, i + 1);
    return object;
  }

  private map(record: number): Map<unknown, unknown> {
    const keys = this.parts(record, 0);
    const values = keys.splice(keys.length / 2);
    return new Map(keys.map((key, i) => [key, values[i]]));
  }

  private theory(record: number): Theory {
    const bounds = this.fields(record).map((position) => this.firstRuneIndex + position);
    const words = new Int32Array(((this.firstRuneIndex + this.count) >>> 5) + 1);
    for (let i = 0; i < bounds.length; i += 2) setBits(words, bounds[i], bounds[i + 1]);
    for (const [position, { index }] of this.earlierRunes) {
      const reserved = this.firstRuneIndex + position;
      if (words[reserved >>> 5] & (1 << reserved)) setBits(words, index, index + 1);
      words[reserved >>> 5] &= ~(1 << reserved);
    }
    return Theory.ofWords(words);
  }
}

function setBits(words: Int32Array, start: number, end: number): void {
  for (let bit = start; bit < end; bit = (bit | 31) + 1) {
    words[bit >>> 5] |= (-1 >>> (32 - Math.min(32, end - bit))) << bit;
  }
}

/** Each fact is decoded when it is first asked for, and is the same object from then on. */
export const decodeWorld = (snapshot: Snapshot): World => World.over(new SavedWorld(snapshot));
