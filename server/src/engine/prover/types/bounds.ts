import { compare, isRational } from '../../logic/numbers';
import { EQUAL, LESS } from '../../logic/symbols';
import { bitOf, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Trail } from '../trail';
import { noteSearch, type TypeAlist } from './type-alist';

export const ARITHMETIC_BITS = bitOf(LESS) | bitOf(EQUAL);

/** Decides a comparison with a constant from an assumed comparison of the same term with another. */
export function byAssumedBounds(sides: readonly Term[], typeAlist: TypeAlist, trail: Trail): boolean | undefined {
  // Linear arithmetic is asked next, which also depends on the comparisons that are assumed.
  noteSearch(ARITHMETIC_BITS);
  const asksAbove = sides[0].kind === 'constant';
  const [subject, bound] = asksAbove ? [sides[1], sides[0]] : sides;
  if (bound.kind !== 'constant' || !isRational(bound.value)) return undefined;
  for (let entry = typeAlist; entry; entry = entry.rest) {
    const { fn, args } = entry.term;
    if (fn !== LESS || !args.includes(subject) || (entry.type !== TS.T && entry.type !== TS.NIL)) continue;
    const other = args[args[0] === subject ? 1 : 0];
    if (other.kind !== 'constant' || !isRational(other.value)) continue;
    const strict = entry.type === TS.T;
    const isLowerBound = (args[1] === subject) === strict;
    const margin = compare(other.value, bound.value) * (isLowerBound ? 1 : -1);
    const agrees = isLowerBound === asksAbove;
    if (margin < 0 || (margin === 0 && agrees && !strict)) continue;
    trail.add(entry.basis);
    return agrees;
  }
  return undefined;
}
