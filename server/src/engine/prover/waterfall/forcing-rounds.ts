/** From forced assumptions to the goals of the next round. */
import { makeNot, negateLiteral } from '../../logic/formulas';
import type { Clause, Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { addLiteral, clauseOf, distinctClauses, underHypotheses } from '../clauses/literals';
import type { Assumption } from '../trail';
import type { TypeContext } from '../types/context';
import { entriesOf, entryFor, type TypeEntry } from '../types/type-alist';
import { typeSet } from '../types/type-set';
import { typeSetToTerm } from '../types/type-terms';
import type { Forced } from './goal';

export interface ForcedGoal {
  readonly clause: Clause;
  readonly origins: readonly Forced[];
}

/** The entries that no later one shadows, oldest first. */
const contextOf = ({ typeAlist }: Assumption): TypeEntry[] =>
  entriesOf(typeAlist)
    .filter((entry) => entryFor(entry.term, typeAlist) === entry)
    .reverse();

function hypothesisOf({ term, type }: TypeEntry, context: TypeContext): Term {
  if (type === TS.NIL) return makeNot(term);
  if (type === TS.NON_NIL || (type === TS.T && TS.isSubset(typeSet(term, undefined, context), TS.BOOLEAN))) return term;
  return typeSetToTerm(term, type, context);
}

/** That the assumption holds wherever it was made. */
function clauseOfAssumption(assumption: Assumption, context: TypeContext): Clause {
  return clauseOf([...contextOf(assumption).map((entry) => negateLiteral(hypothesisOf(entry, context))), assumption.term]);
}

/** The same term, in a context that says no more of any term. */
function covers(general: Assumption, specific: Assumption): boolean {
  const isImplied = ({ term, type }: TypeEntry): boolean =>
    TS.isSubset(entryFor(term, specific.typeAlist)?.type ?? TS.UNKNOWN, type);
  return general.term === specific.term && contextOf(general).every(isImplied);
}

/** Drops each that another covers. Those kept are taken from the two ends in turn and listed backwards, which is ACL2's order. */
function mostGeneral(sameTerm: readonly Forced[]): Forced[] {
  const isCovered = ({ assumption }: Forced, i: number): boolean =>
    sameTerm.some(
      (other, j) => j !== i && covers(other.assumption, assumption) && (j > i || !covers(assumption, other.assumption)),
    );
  const left = sameTerm.filter((one, i) => !isCovered(one, i));
  return left.map((_, i) => left[i % 2 === 0 ? i / 2 : left.length - (i + 1) / 2]).reverse();
}

/** One goal for each assumption that no other covers, those of the latest term first. */
export function forcedGoals(forced: readonly Forced[], context: TypeContext): ForcedGoal[] {
  const byTerm = new Map<Term, Forced[]>();
  for (const one of forced.toReversed()) {
    if (!byTerm.get(one.assumption.term)?.push(one)) byTerm.set(one.assumption.term, [one]);
  }
  return [...byTerm.values()].flatMap((sameTerm) =>
    mostGeneral(sameTerm).map(({ assumption }) => ({
      clause: clauseOfAssumption(assumption, context),
      origins: sameTerm.filter((origin) => covers(assumption, origin.assumption)),
    })),
  );
}

/** An assumption that cannot wait becomes a subgoal at once. One from `case-split` is also a hypothesis of the other subgoals. */
export function splitOnAssumptions(
  clauses: readonly Clause[],
  forced: readonly Forced[],
  context: TypeContext,
): readonly Clause[] {
  if (forced.length === 0) return clauses;
  const timed = (timing: Assumption['timing']): Forced[] => forced.filter(({ assumption }) => assumption.timing === timing);
  const [immediate, splits] = [timed('immediate'), timed('case-split')];
  if (immediate.length + splits.length === 0) return clauses;
  const terms = [...new Set(splits.map(({ assumption }) => assumption.term))];
  return distinctClauses([
    ...forcedGoals(immediate, context).map(({ clause }) => clause),
    ...terms.toReversed().map((term) => addLiteral(term, splits[0].goal.clause, 'front')),
    ...clauses.map((clause) => underHypotheses(terms, clause)),
  ]);
}
