/** Assuming a whole clause false. Preprocessing, tau and simplification do so in turn, so the latest result is kept for the next. */
import { clearWithTerms, type Clause, sameTerms } from '../../logic/terms';
import { Basis } from '../trail';
import { assumeAllFalse, CONTRADICTION, type Literal } from '../types/clause-types';
import type { Rulebook, TypeContext } from '../types/context';
import type { TypeAlist } from '../types/type-alist';
import { type Chained, chainFrom } from './forward-chaining';

export interface Denial {
  readonly clause: Clause;
  readonly rulebook: Rulebook;
  /** Each rests on its place in the clause. */
  readonly literals: readonly Literal[];
  readonly typeAlist: TypeAlist;
  chained: Chained | undefined;
}

/** Never one that would have come out otherwise with forcing, or without. */
let latest: Denial | undefined;
clearWithTerms(() => (latest = undefined));

const places: Basis[] = [];

export function deny(clause: Clause, context: TypeContext): Denial | typeof CONTRADICTION {
  const { rulebook, trail } = context;
  if (latest?.rulebook === rulebook && sameTerms(latest.clause, clause)) return latest;
  const { creditRequests } = trail;
  const literals = clause.map((term, index) => ({ term, basis: (places[index] ??= new Basis([{ kind: 'literal', index }])) }));
  const typeAlist = assumeAllFalse(literals, context);
  if (typeAlist === CONTRADICTION) return typeAlist;
  const denial = { clause, rulebook, literals, typeAlist, chained: undefined };
  if (trail.creditRequests === creditRequests) latest = denial;
  return denial;
}

export function consequencesOf(denial: Denial, context: TypeContext): Chained | typeof CONTRADICTION {
  if (denial.chained) return denial.chained;
  const { creditRequests } = context.trail;
  const chained = chainFrom(denial.clause, denial.typeAlist, context);
  if (chained !== CONTRADICTION && context.trail.creditRequests === creditRequests) denial.chained = chained;
  return chained;
}
