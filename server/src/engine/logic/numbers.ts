/** Exact arithmetic. Machine integers are the fast path; everything else goes through BigInt. */
import { Complex, Ratio, type Integer, type Numeric, type Rational, type Value } from './values';

const MOST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** @inline */
export const isInteger = (value: Value): value is Integer => typeof value === 'number' || typeof value === 'bigint';
export const isRational = (value: Value): value is Rational => isInteger(value) || value instanceof Ratio;
export const isNumeric = (value: Value): value is Numeric => isRational(value) || value instanceof Complex;

/** ACL2's arithmetic takes anything that is not a number for 0. */
export const fix = (value: Value): Numeric => (isNumeric(value) ? value : 0);

export const integer = (big: bigint): Integer => (big >= -MOST_SAFE && big <= MOST_SAFE ? Number(big) : big);

export const numerator = (x: Rational): Integer => (x instanceof Ratio ? x.numerator : x);
export const denominator = (x: Rational): Integer => (x instanceof Ratio ? x.denominator : 1);
export const realPart = (x: Numeric): Rational => (x instanceof Complex ? x.real : x);
export const imaginaryPart = (x: Numeric): Rational => (x instanceof Complex ? x.imaginary : 0);

const top = (x: Rational): bigint => BigInt(numerator(x));
const bottom = (x: Rational): bigint => BigInt(denominator(x));

function greatestCommonDivisor(left: bigint, right: bigint): bigint {
  let [a, b] = [left, right];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** `over` must not be zero. */
export function rational(above: bigint, over: bigint): Rational {
  if (over === 1n) return integer(above);
  const common = greatestCommonDivisor(above, over) * (over < 0n ? -1n : 1n);
  return common === over ? integer(above / common) : new Ratio(integer(above / common), integer(over / common));
}

export const complex = (real: Rational, imaginary: Rational): Numeric => (imaginary === 0 ? real : new Complex(real, imaginary));

export function add(a: Rational, b: Rational): Rational;
export function add(a: Numeric, b: Numeric): Numeric;
export function add(a: Numeric, b: Numeric): Numeric {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  if (isInteger(a) && isInteger(b)) return integer(BigInt(a) + BigInt(b));
  if (a instanceof Complex || b instanceof Complex) {
    return complex(add(realPart(a), realPart(b)), add(imaginaryPart(a), imaginaryPart(b)));
  }
  return rational(top(a) * bottom(b) + top(b) * bottom(a), bottom(a) * bottom(b));
}

export function negate(a: Rational): Rational;
export function negate(a: Numeric): Numeric;
export function negate(a: Numeric): Numeric {
  if (typeof a === 'number') return 0 - a;
  if (typeof a === 'bigint') return -a;
  if (a instanceof Ratio) return new Ratio(negate(a.numerator) as Integer, a.denominator);
  return new Complex(negate(a.real), negate(a.imaginary));
}

export function multiply(a: Rational, b: Rational): Rational;
export function multiply(a: Numeric, b: Numeric): Numeric;
export function multiply(a: Numeric, b: Numeric): Numeric {
  // Adding zero turns -0 into 0.
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)) return a * b + 0;
  if (a instanceof Complex || b instanceof Complex) {
    const [p, q, r, s] = [realPart(a), imaginaryPart(a), realPart(b), imaginaryPart(b)];
    return complex(add(multiply(p, r), negate(multiply(q, s))), add(multiply(p, s), multiply(q, r)));
  }
  return rational(top(a) * top(b), bottom(a) * bottom(b));
}

/** The reciprocal of 0 is 0. */
export function reciprocal(a: Rational): Rational;
export function reciprocal(a: Numeric): Numeric;
export function reciprocal(a: Numeric): Numeric {
  if (a === 0 || a === 1) return a;
  if (!(a instanceof Complex)) return rational(bottom(a), top(a));
  const scale = reciprocal(add(multiply(a.real, a.real), multiply(a.imaginary, a.imaginary)));
  return complex(multiply(a.real, scale), negate(multiply(a.imaginary, scale)));
}

/** Negative, zero or positive. Complex numbers are ordered by real part, then by imaginary part. */
export function compare(a: Numeric, b: Numeric): number {
  if (isInteger(a) && isInteger(b)) return a < b ? -1 : a > b ? 1 : 0;
  if (a instanceof Complex || b instanceof Complex) {
    return compare(realPart(a), realPart(b)) || compare(imaginaryPart(a), imaginaryPart(b));
  }
  return compare(top(a) * bottom(b), top(b) * bottom(a));
}

export function floor(x: Rational): Integer {
  if (!(x instanceof Ratio)) return x;
  return integer(top(x) / bottom(x) - (x.numerator < 0 ? 1n : 0n));
}
