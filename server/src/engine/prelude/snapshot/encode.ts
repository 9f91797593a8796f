import { Rune, Theory } from '../../logic/runes';
import { Lambda, TermNode } from '../../logic/terms';
import { Char, Complex, Cons, Ratio, Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { directoryKey, Tag, type Snapshot } from './format';

class Encoder {
  readonly lines: string[] = [];
  /** In order of first use. Theories grow event by event, so each is a few long runs of these. */
  readonly runeNumbers = new Map<Rune, number>();
  private length = 0;
  private readonly offsetOfLine = new Map<string, number>();
  private readonly offsetOfDatum = new Map<unknown, number>();

  write(record: unknown): number {
    const line = JSON.stringify(record);
    let offset = this.offsetOfLine.get(line);
    if (offset === undefined) {
      this.offsetOfLine.set(line, (offset = this.length));
      this.lines.push(line);
      this.length += line.length + 1;
    }
    return offset;
  }

  encode(datum: unknown): number {
    let offset = this.offsetOfDatum.get(datum);
    if (offset === undefined) this.offsetOfDatum.set(datum, (offset = this.write(this.record(datum))));
    return offset;
  }

  private compound(tag: Tag, parts: readonly unknown[]): unknown[] {
    return [tag, ...parts.map((part) => this.encode(part))];
  }

  private record(datum: unknown): unknown[] {
    if (datum === undefined) return [Tag.Scalar];
    if (datum === null || typeof datum === 'string' || typeof datum === 'boolean') return [Tag.Scalar, datum];
    if (typeof datum === 'number') return [Tag.Number, String(datum)];
    if (typeof datum === 'bigint') return [Tag.BigInt, String(datum)];
    if (datum instanceof Sym) return [Tag.Symbol, this.encode(datum.packageName), datum.name];
    if (datum instanceof Char) return [Tag.Char, datum.code];
    if (datum instanceof Ratio) return this.compound(Tag.Ratio, [datum.numerator, datum.denominator]);
    if (datum instanceof Complex) return this.compound(Tag.Complex, [datum.real, datum.imaginary]);
    if (datum instanceof Cons) return this.list(datum);
    if (datum instanceof TermNode) return this.term(datum);
    if (datum instanceof Lambda) return this.compound(Tag.Lambda, [datum.formals, datum.body]);
    if (datum instanceof Rune) return this.compound(Tag.Rune, [datum.ruleClass, datum.name, datum.number]);
    if (datum instanceof Theory) return [Tag.Theory, ...this.runs(datum)];
    return this.container(datum);
  }

  private container(datum: object): unknown[] {
    if (Array.isArray(datum)) return this.compound(Tag.Array, [...datum]);
    if (datum instanceof Map) return this.compound(Tag.Map, [...datum]);
    if (datum instanceof Set) return this.compound(Tag.Set, [...datum]);
    if (Object.getPrototypeOf(datum) === Object.prototype) return this.compound(Tag.Object, [Object.keys(datum), ...Object.values(datum)]);
    throw new TypeError(`A fact must be plain data, but this one holds a ${datum.constructor.name}.`);
  }

  private list(list: Cons): unknown[] {
    const parts: Value[] = [];
    let rest: Value = list;
    for (; rest instanceof Cons; rest = rest.cdr) parts.push(rest.car);
    return this.compound(Tag.List, [rest, ...parts]);
  }

  private term({ kind, fn, args, symbol, value }: TermNode): unknown[] {
    if (kind === 'call') return this.compound(Tag.Call, [fn, ...args]);
    return kind === 'variable' ? this.compound(Tag.Variable, [symbol]) : this.compound(Tag.Constant, [value]);
  }

  /** The start and end of each run of consecutive rune numbers. */
  private runs(theory: Theory): number[] {
    const numbers = theory.runes().map((rune) => {
      if (!this.runeNumbers.has(rune)) this.runeNumbers.set(rune, this.runeNumbers.size);
      return this.runeNumbers.get(rune)!;
    });
    const bounds: number[] = [];
    for (const number of numbers.sort((a, b) => a - b)) {
      if (bounds.at(-1) === number) bounds[bounds.length - 1]++;
      else bounds.push(number, number + 1);
    }
    return bounds;
  }
}

/** Saves the world's own facts. */
export function encodeWorld(world: World): Snapshot {
  const encoder = new Encoder();
  const entries: Record<string, Record<string, number>> = {};
  for (const [property, symbol, fact] of world.ownFacts()) (entries[property.name] ??= {})[directoryKey(symbol)] = encoder.encode(fact);
  const directories = Object.fromEntries(Object.entries(entries).map(([name, directory]) => [name, encoder.write(directory)]));
  const runes = encoder.encode([...encoder.runeNumbers.keys()]);
  return { text: `${encoder.lines.join('\n')}\n`, directories, runes };
}
