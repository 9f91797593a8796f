/**
 * A saved world, laid out so that opening it costs next to nothing.
 *
 * `text` holds one JSON record on each line: a tag, then fields. A field that is a number refers to the record that starts at
 * that offset, so any fact can be decoded without looking at the others. Equal data is written once.
 */
import { acl2, type Sym } from '../../logic/values';

export interface Snapshot {
  readonly text: string;
  /** For each property's name, the offset of its directory: a JSON object from `directoryKey` to the offset of a fact. */
  readonly directories: Readonly<Record<string, number>>;
  /** The offset of the array of runes that theories are numbered by. */
  readonly runes: number;
}

export const Tag = {
  Scalar: 0,
  Number: 1,
  BigInt: 2,
  Array: 3,
  Object: 4,
  Map: 5,
  Set: 6,
  Ratio: 7,
  Complex: 8,
  Char: 9,
  Symbol: 10,
  List: 11,
  Variable: 12,
  Constant: 13,
  Call: 14,
  Lambda: 15,
  Rune: 16,
  Theory: 17,
} as const;

export type Tag = (typeof Tag)[keyof typeof Tag];

export const directoryKey = (symbol: Sym): string =>
  acl2(symbol.name) === symbol ? `:${symbol.name}` : `${symbol.packageName}:${symbol.name}`;
