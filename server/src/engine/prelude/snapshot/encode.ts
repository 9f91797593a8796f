import { Rune, Theory } from '../../logic/runes';
import { isTerm, Lambda, type TermNode } from '../../logic/terms';
import { Char, Complex, Cons, Ratio, Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { BUCKET_COUNT, bucketOf, SINGLETONS, Tag, TAG_BITS, type Snapshot } from './format';

class Encoder {
  readonly written: number[] = [];
  text = '';
  /** In order of first use. Theories grow event by event, so each is a few long runs of these. */
  readonly runePositions = new Map<Rune, number>();
  private readonly addressOfRecord = new Map<string, number>();
  private readonly addressOfDatum = new Map<unknown, number>();

  words(tag: Tag, fields: readonly number[]): number {
    const record = [(fields.length << TAG_BITS) | tag, ...fields];
    const key = record.join();
    let address = this.addressOfRecord.get(key);
    if (address === undefined) {
      this.addressOfRecord.set(key, (address = this.written.length));
      for (const word of record) this.written.push(word);
    }
    return address;
  }

  encode(datum: unknown): number {
    let address = this.addressOfDatum.get(datum);
    if (address === undefined) this.addressOfDatum.set(datum, (address = this.record(datum)));
    return address;
  }

  private compound(tag: Tag, parts: readonly unknown[]): number {
    return this.words(
      tag,
      parts.map((part) => this.encode(part)),
    );
  }

  private record(datum: unknown): number {
    if (SINGLETONS.includes(datum)) return this.words(Tag.Singleton, [SINGLETONS.indexOf(datum)]);
    if (typeof datum === 'string') return this.words(Tag.String, [this.text.length, (this.text += datum).length]);
    if (typeof datum === 'number') return this.compound(Tag.Number, [String(datum)]);
    if (typeof datum === 'bigint') return this.compound(Tag.BigInt, [String(datum)]);
    if (datum instanceof Sym) return this.compound(Tag.Symbol, [datum.packageName, datum.name]);
    if (datum instanceof Char) return this.words(Tag.Char, [datum.code]);
    if (datum instanceof Ratio) return this.compound(Tag.Ratio, [datum.numerator, datum.denominator]);
    if (datum instanceof Complex) return this.compound(Tag.Complex, [datum.real, datum.imaginary]);
    if (datum instanceof Cons) return this.list(datum);
    if (isTerm(datum)) return this.term(datum);
    if (datum instanceof Lambda) return this.compound(Tag.Lambda, [datum.formals, datum.body]);
    if (datum instanceof Rune) return this.compound(Tag.Rune, [datum.ruleClass, datum.name, datum.number]);
    if (datum instanceof Theory) return this.words(Tag.Theory, this.runs(datum));
    return this.container(datum as object);
  }

  private container(datum: object): number {
    if (Array.isArray(datum)) return this.compound(Tag.Array, [...datum]);
    if (datum instanceof Map) return this.compound(Tag.Map, [...datum.keys(), ...datum.values()]);
    if (datum instanceof Set) return this.compound(Tag.Set, [...datum]);
    if (Object.getPrototypeOf(datum) === Object.prototype)
      return this.compound(Tag.Object, [Object.keys(datum), ...Object.values(datum)]);
    throw new TypeError(`A fact must be plain data, but this one holds a ${datum.constructor.name}.`);
  }

  private list(list: Cons): number {
    const parts: Value[] = [];
    let rest: Value = list;
    for (; rest instanceof Cons; rest = rest.cdr) parts.push(rest.car);
    return this.compound(Tag.List, [rest, ...parts]);
  }

  private term({ kind, fn, args, symbol, value }: TermNode): number {
    if (kind === 'call') return this.compound(Tag.Call, [fn, ...args]);
    return kind === 'variable' ? this.compound(Tag.Variable, [symbol]) : this.compound(Tag.Constant, [value]);
  }

  private runs(theory: Theory): number[] {
    const positions = theory.runes().map((rune) => {
      if (!this.runePositions.has(rune)) this.runePositions.set(rune, this.runePositions.size);
      return this.runePositions.get(rune)!;
    });
    const bounds: number[] = [];
    for (const position of Int32Array.from(positions).sort()) {
      if (bounds.at(-1) === position) bounds[bounds.length - 1]++;
      else bounds.push(position, position + 1);
    }
    return bounds;
  }
}

/** Saves the world's own facts. */
export function encodeWorld(world: World): Snapshot {
  const encoder = new Encoder();
  const properties: string[] = [];
  const symbols = new Map<Sym, { entry: number[]; runes: number[] }>();
  const about = (symbol: Sym): { entry: number[]; runes: number[] } => {
    if (!symbols.has(symbol)) symbols.set(symbol, { entry: [], runes: [] });
    return symbols.get(symbol)!;
  };
  for (const [{ name }, symbol, fact] of world.ownFacts()) {
    if (!properties.includes(name)) properties.push(name);
    about(symbol).entry.push(properties.indexOf(name), encoder.encode(fact));
  }
  for (const [rune, position] of encoder.runePositions) about(rune.name).runes.push(position);
  const buckets = Array.from({ length: BUCKET_COUNT }, (): number[] => []);
  for (const [symbol, { entry, runes }] of symbols) {
    buckets[bucketOf(symbol.name)].push(encoder.encode(symbol), encoder.words(Tag.Words, entry), encoder.words(Tag.Words, runes));
  }
  const table = encoder.words(
    Tag.Words,
    buckets.map((bucket) => encoder.words(Tag.Words, bucket)),
  );
  const runes = encoder.encode([...encoder.runePositions.keys()]);
  return { words: encoder.written, text: encoder.text, properties, symbols: table, runes };
}
