/** Intervals with rational ends. They hold of an object's numeric value, which is 0 for anything but a number. */
import { add, compare, floor, isInteger } from '../../logic/numbers';
import type { Numeric, Rational } from '../../logic/values';

export interface End {
  readonly limit: Rational;
  readonly strict: boolean;
}

/** A missing end is infinite. */
export interface Interval {
  readonly low: End | undefined;
  readonly high: End | undefined;
}

export const EVERYTHING: Interval = { low: undefined, high: undefined };

export const point = (limit: Rational): Interval => ({ low: { limit, strict: false }, high: { limit, strict: false } });

/** Where `(< x limit)` or `(< limit x)` holds, or does not. */
export function halfLine(kind: 'below' | 'above', limit: Rational, holds: boolean): Interval {
  const end = { limit, strict: holds };
  return (kind === 'below') === holds ? { low: undefined, high: end } : { low: end, high: undefined };
}

/** Whether end `a` excludes all that `b` does. `side` is 1 for low ends and -1 for high ones. */
function isAsTight(a: End | undefined, b: End | undefined, side: number): boolean {
  if (!a || !b) return !b;
  const order = side * compare(a.limit, b.limit);
  return order > 0 || (order === 0 && (a.strict || !b.strict));
}

export const isWithin = (part: Interval, whole: Interval): boolean =>
  isAsTight(part.low, whole.low, 1) && isAsTight(part.high, whole.high, -1);

export function intersection(a: Interval, b: Interval): Interval {
  if (isWithin(a, b)) return a;
  return { low: isAsTight(a.low, b.low, 1) ? a.low : b.low, high: isAsTight(a.high, b.high, -1) ? a.high : b.high };
}

export function hull(a: Interval, b: Interval): Interval {
  return { low: isAsTight(a.low, b.low, 1) ? b.low : a.low, high: isAsTight(a.high, b.high, -1) ? b.high : a.high };
}

/** Whether all of `a` is less than all of `b`. */
export function liesBelow({ high }: Interval, { low }: Interval): boolean {
  if (!high || !low) return false;
  const order = compare(high.limit, low.limit);
  return order < 0 || (order === 0 && (high.strict || low.strict));
}

export const isEmpty = (interval: Interval): boolean => liesBelow(interval, interval);

export function contains({ low, high }: Interval, value: Numeric): boolean {
  return (
    (!low || compare(value, low.limit) > (low.strict ? 0 : -1)) && (!high || compare(high.limit, value) > (high.strict ? 0 : -1))
  );
}

/** The one number in an interval that is not empty, if it has only one. */
export const soleMember = ({ low, high }: Interval): Rational | undefined =>
  low && high && compare(low.limit, high.limit) === 0 ? low.limit : undefined;

const isWhole = (end: End | undefined): boolean => !end || (!end.strict && isInteger(end.limit));

/** The smallest interval with the same integers. */
export function integersIn(interval: Interval): Interval {
  const { low, high } = interval;
  if (isWhole(low) && isWhole(high)) return interval;
  return {
    low: !low || isWhole(low) ? low : { limit: add(floor(low.limit), 1), strict: false },
    high:
      !high || isWhole(high) ? high : { limit: isInteger(high.limit) ? add(high.limit, -1) : floor(high.limit), strict: false },
  };
}
