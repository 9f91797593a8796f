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
  const subject = sides[asksAbove ? 1 : 0];
  const bound = sides[asksAbove ? 0 : 1];
  if (bound.kind !== 'constant' || !isRational(bound.value)) return undefined;
  for (let entry = typeAlist; entry; entry = entry.rest) {
    if (entry.subject === undefined || entry.term.fn !== LESS) continue;
    const { args } = entry.term;
    if (args[0] !== subject && args[1] !== subject) continue;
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
