/** Sets of ACL2's fourteen primitive types, as bit masks with ACL2's own numbering. Complement is `~`. */

// The bundler writes these constants in where they are used only while this file imports nothing.

export type TypeSet = number;

export const EMPTY = 0;
export const UNKNOWN = -1;

export const ZERO = 1;
export const ONE = 2;
export const INTEGER_ABOVE_ONE = 4;
export const POSITIVE_RATIO = 8;
export const NEGATIVE_INTEGER = 16;
export const NEGATIVE_RATIO = 32;
export const COMPLEX = 64;
export const NIL = 128;
export const T = 256;
export const OTHER_SYMBOL = 512;
export const PROPER_CONS = 1024;
export const IMPROPER_CONS = 2048;
export const STRING = 4096;
export const CHARACTER = 8192;

export const BIT = ZERO | ONE;
export const POSITIVE_INTEGER = ONE | INTEGER_ABOVE_ONE;
export const NATURAL = ZERO | POSITIVE_INTEGER;
export const INTEGER = NATURAL | NEGATIVE_INTEGER;
export const RATIO = POSITIVE_RATIO | NEGATIVE_RATIO;
export const POSITIVE_RATIONAL = POSITIVE_INTEGER | POSITIVE_RATIO;
export const NEGATIVE_RATIONAL = NEGATIVE_INTEGER | NEGATIVE_RATIO;
export const RATIONAL = INTEGER | RATIO;
export const NUMBER = RATIONAL | COMPLEX;
export const BOOLEAN = NIL | T;
export const SYMBOL = BOOLEAN | OTHER_SYMBOL;
export const CONS = PROPER_CONS | IMPROPER_CONS;
export const TRUE_LIST = NIL | PROPER_CONS;
export const NON_NIL = ~NIL;

/** @inline */
export const isSubset = (part: TypeSet, whole: TypeSet): boolean => (part & ~whole) === 0;
/** @inline */
export const areDisjoint = (a: TypeSet, b: TypeSet): boolean => (a & b) === 0;
