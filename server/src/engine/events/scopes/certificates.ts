/**
 * What a `.cert` file says of its book: the portcullis commands and the `make-event` expansions that ACL2 itself loads.
 *
 * The file is a sequence of serialized objects. Each lists its atoms by kind and then its conses, as pairs of indexes
 * into what came before; `nil` and `t` are 0 and 1. Numbers are written seven bits at a time, lowest first.
 */
import { complex, integer, rational } from '../../logic/numbers';
import { car, cdr, Char, Cons, elements, keyword, NIL, Sym, T, type Rational, type Value } from '../../logic/values';

export interface Certificate {
  readonly portcullis: readonly Value[];
  /** By the index of a form in the book, the event that stands for it. */
  readonly expansions: ReadonlyMap<Value, Value>;
}

const MAGIC = '\xac\x12\x0b\xc9';
const OPENING = `#Z${MAGIC}`;

class Malformed extends Error {}

class ObjectReader {
  private at = 0;

  constructor(private readonly bytes: string) {}

  next(): Value {
    while (this.bytes[this.at] === '\n') this.at++;
    this.expect(OPENING);
    const root = this.count();
    const objects: Value[] = [NIL, T];
    const object = (index: number): Value => objects[index] ?? this.fail();
    const readAll = (read: () => void): void => {
      for (let left = this.count(); left > 0; left--) read();
    };
    readAll(() => objects.push(integer(this.natural())));
    readAll(() => objects.push(this.rational()));
    readAll(() => objects.push(complex(this.rational(), this.rational())));
    readAll(() => objects.push(Char.of(this.byte())));
    readAll(() => objects.push(this.text()));
    readAll(() => {
      const packageName = this.text();
      readAll(() => objects.push(Sym.of(packageName, this.text())));
    });
    readAll(() => objects.push(new Cons(object(this.count() >>> 1), object(this.count()))));
    // The fast alists among the conses, each with its size.
    while (this.count() !== 0) this.count();
    this.expect(MAGIC);
    return object(root);
  }

  private fail(): never {
    throw new Malformed();
  }

  private expect(text: string): void {
    if (!this.bytes.startsWith(text, this.at)) this.fail();
    this.at += text.length;
  }

  private byte(): number {
    return this.at < this.bytes.length ? this.bytes.charCodeAt(this.at++) : this.fail();
  }

  private count(): number {
    for (let [sum, weight] = [0, 1]; ; weight *= 128) {
      const byte = this.byte();
      sum += (byte & 127) * weight;
      if (byte < 128) return sum;
    }
  }

  private natural(): bigint {
    for (let [sum, shift] = [0n, 0n]; ; shift += 7n) {
      const byte = this.byte();
      sum |= BigInt(byte & 127) << shift;
      if (byte < 128) return sum;
    }
  }

  private rational(): Rational {
    const [negative, above, over] = [this.count() === 1, this.natural(), this.natural()];
    return over === 0n ? this.fail() : rational(negative ? -above : above, over);
  }

  /** The lowest bit of the length is a mark that only ACL2 needs. */
  private text(): string {
    const length = this.count() >>> 1;
    this.at += length;
    return this.bytes.slice(this.at - length, this.at);
  }
}

/** `bytes` has one character for each byte. `undefined` if it is not in the format that we know. */
export function readCertificate(bytes: string): Certificate | undefined {
  const reader = new ObjectReader(bytes);
  const until = (marker: string): Value[] => {
    const objects: Value[] = [];
    for (let object = reader.next(); object !== keyword(marker); object = reader.next()) objects.push(object);
    return objects;
  };
  try {
    until('BEGIN-PORTCULLIS-CMDS');
    const portcullis = until('END-PORTCULLIS-CMDS');
    const expansions = reader.next() === keyword('EXPANSION-ALIST') ? elements(reader.next()) : [];
    return { portcullis, expansions: new Map(expansions.map((entry) => [car(entry), cdr(entry)])) };
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}
