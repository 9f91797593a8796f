/** The types of sums, products and comparisons, worked out from one row of facts for each primitive kind of number. */
import * as TS from '../../logic/type-sets';

type TypeSet = TS.TypeSet;

interface Kind {
  readonly type: TypeSet;
  readonly integer: boolean;
  /** Bounds, reached only by integers. */
  readonly low: number;
  readonly high: number;
}

const RATIONAL_KINDS: readonly Kind[] = [
  { type: TS.ZERO, integer: true, low: 0, high: 0 },
  { type: TS.ONE, integer: true, low: 1, high: 1 },
  { type: TS.INTEGER_ABOVE_ONE, integer: true, low: 2, high: Infinity },
  { type: TS.POSITIVE_RATIO, integer: false, low: 0, high: Infinity },
  { type: TS.NEGATIVE_INTEGER, integer: true, low: -Infinity, high: -1 },
  { type: TS.NEGATIVE_RATIO, integer: false, low: -Infinity, high: 0 },
];
const COMPLEX_KIND: Kind = { type: TS.COMPLEX, integer: false, low: -Infinity, high: Infinity };
const KINDS = [...RATIONAL_KINDS, COMPLEX_KIND];

/** Arithmetic takes anything else for zero. @inline */
export const asNumber = (type: TypeSet): TypeSet => (type & ~TS.NUMBER ? (type & TS.NUMBER) | TS.ZERO : type);

function between(low: number, high: number, open: boolean): TypeSet {
  const meets = (kind: Kind): boolean =>
    open || !kind.integer ? kind.low < high && low < kind.high : kind.low <= high && low <= kind.high;
  return RATIONAL_KINDS.reduce((type, kind) => (meets(kind) ? type | kind.type : type), TS.EMPTY);
}

function sum(a: Kind, b: Kind): TypeSet {
  if (a === COMPLEX_KIND || b === COMPLEX_KIND) return a === b ? TS.NUMBER : TS.COMPLEX;
  const shape = a.integer && b.integer ? TS.INTEGER : a.integer || b.integer ? TS.RATIO : TS.RATIONAL;
  return shape & between(a.low + b.low, a.high + b.high, !a.integer || !b.integer);
}

function product(a: Kind, b: Kind): TypeSet {
  if (a.type === TS.ZERO || b.type === TS.ONE) return a.type;
  if (b.type === TS.ZERO || a.type === TS.ONE) return b.type;
  if (a === COMPLEX_KIND || b === COMPLEX_KIND) return a === b ? TS.NUMBER & ~TS.ZERO : TS.COMPLEX;
  const sign = a.high > 0 === b.high > 0 ? TS.POSITIVE_RATIONAL : TS.NEGATIVE_RATIONAL;
  if (!a.integer || !b.integer) return sign;
  return a.low === 2 && b.low === 2 ? TS.INTEGER_ABOVE_ONE : sign & TS.INTEGER;
}

function less(a: Kind, b: Kind): TypeSet {
  if (a.high < b.low || (a.high === b.low && !(a.integer && b.integer))) return TS.T;
  return a.low >= b.high ? TS.NIL : TS.BOOLEAN;
}

/** Lifts a fact about two kinds to two type-sets, remembering each answer. */
function lifted(combine: (a: Kind, b: Kind) => TypeSet): (left: TypeSet, right: TypeSet) => TypeSet {
  const known = new Int16Array(1 << 14);
  return (left, right) => {
    const key = (asNumber(left) << 7) | asNumber(right);
    if (known[key] !== TS.EMPTY) return known[key];
    for (const a of KINDS) for (const b of KINDS) if (a.type & (key >> 7) && b.type & key) known[key] |= combine(a, b);
    return known[key];
  };
}

export const typeOfSum = lifted(sum);
export const typeOfProduct = lifted(product);
export const typeOfLess = lifted(less);

function kindsAllowed(side: 'left' | 'right', other: TypeSet, outcome: TypeSet): TypeSet {
  const possible = (own: TypeSet): boolean =>
    ((side === 'left' ? typeOfLess(own, other) : typeOfLess(other, own)) & outcome) !== 0;
  return KINDS.reduce((all, kind) => (possible(kind.type) ? all | kind.type : all), TS.EMPTY);
}

const allowedKinds = new Array<TypeSet | undefined>(1 << 9);

/** The part of `type` for which comparing it with `other`, on the given side of `<`, can come out as `outcome`, `t` or `nil`. */
export function narrowByComparison(type: TypeSet, side: 'left' | 'right', other: TypeSet, outcome: TypeSet): TypeSet {
  const key = (asNumber(other) << 2) | (side === 'left' ? 2 : 0) | (outcome === TS.T ? 1 : 0);
  const allowed = (allowedKinds[key] ??= kindsAllowed(side, other, outcome));
  return type & (allowed & TS.ZERO ? allowed | ~TS.NUMBER : allowed);
}

/** Maps each listed part of a type-set to its image. */
export function image(type: TypeSet, images: readonly (readonly [TypeSet, TypeSet])[]): TypeSet {
  let result = TS.EMPTY;
  for (const [from, to] of images) if (type & from) result |= to;
  return result;
}
