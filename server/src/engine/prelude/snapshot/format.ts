/**
 * A saved world, laid out so that opening it costs next to nothing.
 *
 * A record is a header word, which holds a tag and a length, and then its fields. A field that refers to another record is that
 * record's address, so any fact can be decoded without looking at the others. Equal data is written once.
 */
export interface Snapshot {
  readonly words: ArrayLike<number>;
  /** The characters of all the strings. */
  readonly text: string;
  /** The names of the properties, which entries give by number. */
  readonly properties: readonly string[];
  /** The address of a hash table. Each bucket lists symbols, each followed by its entry and by the positions of its runes. */
  readonly symbols: number;
  /** The address of the array of runes, whose positions theories are made of. */
  readonly runes: number;
}

export const Tag = {
  /** The fields mean what their reader takes them to: tables, and entries of property numbers and facts. */
  Words: 0,
  /** An index into `SINGLETONS`. */
  Singleton: 1,
  /** Its start and end in the text. */
  String: 2,
  Number: 3,
  BigInt: 4,
  Array: 5,
  Object: 6,
  Map: 7,
  Set: 8,
  Ratio: 9,
  Complex: 10,
  Char: 11,
  Symbol: 12,
  List: 13,
  Variable: 14,
  Constant: 15,
  Call: 16,
  Lambda: 17,
  Rune: 18,
  /** The start and end of each run of consecutive positions. */
  Theory: 19,
} as const;

export type Tag = (typeof Tag)[keyof typeof Tag];

export const TAG_BITS = 5;
export const SINGLETONS: readonly unknown[] = [undefined, null, false, true];
export const BUCKET_COUNT = 4096;

export function bucketOf(name: string): number {
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = (hash * 31 + name.charCodeAt(i)) % BUCKET_COUNT;
  return hash;
}
