import { Rune, Theory } from '../../logic/runes';
import { call, constant, Lambda, variable, type Fn, type Term, type Variable } from '../../logic/terms';
import { Char, Complex, listOf, Ratio, Sym, type Integer, type Rational, type Value } from '../../logic/values';
import { World, type Property, type WorldBase } from '../../logic/world';
import { directoryKey, Tag, type Snapshot } from './format';

const NOT_DECODED = Symbol();

/** The facts of one property, by symbol id. */
interface Shelf {
  readonly directory: Readonly<Record<string, number>> | undefined;
  readonly facts: unknown[];
}

class SavedFacts implements WorldBase {
  private readonly shelves: (Shelf | undefined)[] = [];
  private readonly decoded = new Map<number, unknown>();

  constructor(private readonly snapshot: Snapshot) {}

  find(property: Property<unknown>, symbol: Sym): unknown {
    const { directory, facts } = (this.shelves[property.index] ??= this.openShelf(property));
    if (!directory) return undefined;
    while (facts.length <= symbol.id) facts.push(NOT_DECODED);
    if (facts[symbol.id] === NOT_DECODED) {
      const offset: number | undefined = directory[directoryKey(symbol)];
      facts[symbol.id] = offset === undefined ? undefined : this.decode(offset);
    }
    return facts[symbol.id];
  }

  private openShelf({ name }: Property<unknown>): Shelf {
    const { directories } = this.snapshot;
    return { directory: Object.hasOwn(directories, name) ? this.line(directories[name]) : undefined, facts: [] };
  }

  private line<Json>(offset: number): Json {
    const { text } = this.snapshot;
    return JSON.parse(text.slice(offset, text.indexOf('\n', offset))) as Json;
  }

  private decode<Datum>(offset: number): Datum {
    let datum = this.decoded.get(offset);
    if (datum === undefined) this.decoded.set(offset, (datum = this.build(this.line(offset))));
    return datum as Datum;
  }

  private parts<Datum>(record: readonly number[], from: number): Datum[] {
    const parts: Datum[] = [];
    for (let i = from; i < record.length; i++) parts.push(this.decode(record[i]));
    return parts;
  }

  private build(record: readonly number[]): unknown {
    const [tag, first, second] = [record[0], record[1], record[2]];
    switch (tag as Tag) {
      case Tag.Scalar: return first;
      case Tag.Number: return Number(first);
      case Tag.BigInt: return BigInt(first);
      case Tag.Array: return this.parts(record, 1);
      case Tag.Object: return this.object(record);
      case Tag.Map: return new Map(this.parts<[unknown, unknown]>(record, 1));
      case Tag.Set: return new Set(this.parts(record, 1));
      case Tag.Ratio: return new Ratio(this.decode<Integer>(first), this.decode<Integer>(second));
      case Tag.Complex: return new Complex(this.decode<Rational>(first), this.decode<Rational>(second));
      case Tag.Char: return Char.of(first);
      case Tag.Symbol: return Sym.of(this.decode(first), String(second));
      case Tag.List: return listOf(this.parts<Value>(record, 2), this.decode<Value>(first));
      case Tag.Variable: return variable(this.decode(first));
      case Tag.Constant: return constant(this.decode(first));
      case Tag.Call: return call(this.decode<Fn>(first), this.parts<Term>(record, 2));
      case Tag.Lambda: return Lambda.of(this.decode<Variable[]>(first), this.decode(second));
      case Tag.Rune: return Rune.of(this.decode(first), this.decode(second), this.decode<number | undefined>(record[3]));
      case Tag.Theory: return this.theory(record);
    }
  }

  private object(record: readonly number[]): object {
    const object: Record<string, unknown> = {};
    this.decode<string[]>(record[1]).forEach((key, i) => (object[key] = this.decode(record[i + 2])));
    return object;
  }

  private theory(record: readonly number[]): Theory {
    const numbered = this.decode<Rune[]>(this.snapshot.runes);
    const runs: Rune[][] = [];
    for (let i = 1; i < record.length; i += 2) runs.push(numbered.slice(record[i], record[i + 1]));
    return Theory.of(([] as Rune[]).concat(...runs));
  }
}

/** Each fact is decoded when it is first asked for, and is the same object from then on. */
export const decodeWorld = (snapshot: Snapshot): World => World.over(new SavedFacts(snapshot));
