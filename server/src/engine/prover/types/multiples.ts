/** What an assumption that `(* c x)`, `(+ c x)` or `(- x)` is an integer says of whether a rational `x` is one. */
import { isRational, negate, reciprocal } from '../../logic/numbers';
import { NEGATE, PLUS, TIMES } from '../../logic/symbols';
import { bitOf, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Trail } from '../trail';
import { typeOfProduct, typeOfSum } from './arithmetic-types';
import { typeOfValue } from './primitive-types';
import { noteSearch, type TypeAlist, type TypeEntry } from './type-alist';

const OPERATOR_BITS = bitOf(PLUS) | bitOf(TIMES) | bitOf(NEGATE);

/** The type of `term`, if the entry is for one of those forms of it. */
function typeBehind({ term: { fn, args }, type }: TypeEntry, term: Term): TS.TypeSet | undefined {
  if (fn === NEGATE) return args[0] === term ? TS.INTEGER : undefined;
  if ((fn !== PLUS && fn !== TIMES) || args[1] !== term) return undefined;
  const [amount] = args;
  if (amount.kind !== 'constant' || !isRational(amount.value) || amount.value === 0) return undefined;
  return fn === PLUS
    ? typeOfSum(typeOfValue(negate(amount.value)), type)
    : typeOfProduct(typeOfValue(reciprocal(amount.value)), type);
}

/** `type` is that of the term, and holds only rationals. */
export function narrowedByMultiples(term: Term, type: TS.TypeSet, typeAlist: TypeAlist, trail: Trail): TS.TypeSet {
  noteSearch(OPERATOR_BITS);
  for (let entry = typeAlist; entry !== undefined; entry = entry.rest) {
    const behind = TS.isSubset(entry.type, TS.INTEGER) ? typeBehind(entry, term) : undefined;
    if (behind === undefined || (behind & TS.INTEGER && behind & TS.RATIO)) continue;
    trail.add(entry.basis);
    return type & behind;
  }
  return type;
}
