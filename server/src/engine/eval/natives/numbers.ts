/** Arithmetic, within limits on the size of numbers. */
import { LimitReached } from '../../logic/errors';
import * as N from '../../logic/numbers';
import { Complex, Ratio, truth, type Integer, type Numeric, type Rational, type Value } from '../../logic/values';
import { burn, refuel, type Routine } from '../machine';

export const MAX_INTEGER_BITS = 1 << 24;
/** Lower, because reducing a ratio takes quadratic time and cannot be interrupted. */
export const MAX_RATIO_BITS = 1 << 17;

const CHEAP_BITS = 2048;
const CHEAP_ABOVE = 1n << BigInt(CHEAP_BITS);
const CHEAP_BELOW = -CHEAP_ABOVE;

const tooLarge = (limit: number): LimitReached =>
  new LimitReached('size', `A number would have more than ${limit} bits, which is the limit.`);

/** Of an integer that is not negative. */
function bitLength(x: bigint): number {
  const digits = x.toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits[0], 16));
}

const fits = (x: Integer, bits: number): boolean => typeof x === 'number' || BigInt.asIntN(bits + 1, x) === x;

/** Large numbers make slow steps, so each is a chance to stop. */
function admitted<Result extends Numeric>(x: Result, limit: number = MAX_INTEGER_BITS): Result {
  if (typeof x === 'number') return x;
  if (typeof x === 'bigint') {
    burn(4);
    if (x < CHEAP_ABOVE && x > CHEAP_BELOW) return x;
    refuel();
    if (!fits(x, limit)) throw tooLarge(limit);
  } else {
    for (const part of x instanceof Ratio ? [x.numerator, x.denominator] : [x.real, x.imaginary]) admitted(part, MAX_RATIO_BITS);
  }
  return x;
}

/** An integer that meets a ratio is held to the ratio's limit. */
function combine(operation: (a: Numeric, b: Numeric) => Numeric, a: Numeric, b: Numeric): Numeric {
  return admitted(operation(admitted(a, MAX_RATIO_BITS), admitted(b, MAX_RATIO_BITS)));
}

const ifix = (x: Value): Integer => (N.isInteger(x) ? x : 0);
const big = (x: Value): bigint => (typeof x === 'bigint' ? x : typeof x === 'number' ? BigInt(x) : 0n);

const plus = (x: Value, y: Value): Numeric =>
  N.isInteger(x) && N.isInteger(y) ? admitted(N.integer(big(x) + big(y))) : combine(N.add, N.fix(x), N.fix(y));

const times = (x: Value, y: Value): Numeric =>
  N.isInteger(x) && N.isInteger(y) ? admitted(N.integer(big(x) * big(y))) : combine(N.multiply, N.fix(x), N.fix(y));

function quotient(x: Value, y: Value): Rational {
  const exact = times(x, N.reciprocal(N.fix(y)));
  return exact instanceof Complex ? 0 : exact;
}

function truncate(x: Value, y: Value): Integer {
  if (N.isInteger(x) && N.isInteger(y)) return y === 0 ? 0 : admitted(N.integer(BigInt(x) / BigInt(y)));
  const exact = quotient(x, y);
  return N.integer(BigInt(N.numerator(exact)) / BigInt(N.denominator(exact)));
}

function floor(x: Value, y: Value): Integer {
  if (!N.isInteger(x) || !N.isInteger(y) || y === 0) return N.floor(quotient(x, y));
  const [a, b] = [BigInt(x), BigInt(y)];
  return admitted(N.integer(a / b - (a < 0n !== b < 0n && a % b !== 0n ? 1n : 0n)));
}

function remainder(divide: (x: Value, y: Value) => Integer): Routine {
  return (x, y) => {
    if (N.isInteger(x) && N.isInteger(y) && x >= 0 && y > 0) return N.integer(big(x) % big(y));
    return plus(x, N.negate(times(divide(x, y), y)));
  };
}

function integerPower(base: Integer, exponent: bigint, limit: number): Integer {
  if (base === 1 || base === -1) return exponent % 2n === 0n ? 1 : base;
  const magnitude = BigInt(base < 0 ? -base : base);
  if ((bitLength(magnitude) - 1) * Number(exponent) > limit) throw tooLarge(limit);
  return admitted(N.integer(magnitude === 2n && base > 0 ? 1n << exponent : BigInt(base) ** exponent), limit);
}

function power(base: Numeric, exponent: bigint): Numeric {
  if (exponent === 0n) return 1;
  if (base === 0) return 0;
  if (exponent < 0n) return power(N.reciprocal(base), -exponent);
  if (N.isInteger(base)) return integerPower(base, exponent, MAX_INTEGER_BITS);
  if (base instanceof Ratio)
    return new Ratio(
      integerPower(base.numerator, exponent, MAX_RATIO_BITS),
      integerPower(base.denominator, exponent, MAX_RATIO_BITS),
    );
  const half = power(base, exponent / 2n);
  return times(times(half, half), exponent % 2n === 0n ? 1 : base);
}

function shift(x: Value, count: Value): Integer {
  const [value, places] = [big(x), big(count)];
  if (value === 0n) return 0;
  if (places > MAX_INTEGER_BITS) throw tooLarge(MAX_INTEGER_BITS);
  return admitted(N.integer(value << places));
}

const areWords = (x: Value, y: Value): boolean =>
  typeof x === 'number' && typeof y === 'number' && (x | 0) === x && (y | 0) === y;

/** The bits that differ from the sign. */
const significant = (x: Value): bigint => (big(x) < 0n ? ~big(x) : big(x));

export const NUMBER_NATIVES: Record<string, Routine> = {
  'BINARY-+': plus,
  'BINARY-*': times,
  FLOOR: floor,
  TRUNCATE: truncate,
  CEILING: (x, y) => N.negate(floor(N.negate(N.fix(x)), y)),
  MOD: remainder(floor),
  REM: remainder(truncate),
  'NONNEGATIVE-INTEGER-QUOTIENT': (x, y) => (ifix(x) > 0 && ifix(y) > 0 ? truncate(x, y) : 0),
  EXPT: (x, y) => power(N.fix(x), big(y)),
  ASH: shift,
  'BINARY-LOGAND': (x, y) => (areWords(x, y) ? (x as number) & (y as number) : admitted(N.integer(big(x) & big(y)))),
  'BINARY-LOGIOR': (x, y) => (areWords(x, y) ? (x as number) | (y as number) : admitted(N.integer(big(x) | big(y)))),
  'BINARY-LOGXOR': (x, y) => (areWords(x, y) ? (x as number) ^ (y as number) : admitted(N.integer(big(x) ^ big(y)))),
  LOGNOT: (x) => N.integer(~big(x)),
  LOGBITP: (index, x) => truth(((big(x) >> (big(index) > 0n ? big(index) : 0n)) & 1n) === 1n),
  'INTEGER-LENGTH': (x) => bitLength(significant(x)),
  LOGCOUNT: (x) => significant(x).toString(2).replaceAll('0', '').length,
};
