/** From forced assumptions to the goals of the next round. */
import { makeNot, negateLiteral, conjunctsOf } from '../../logic/formulas';
import { variablesOf } from '../../logic/term-queries';
import type { Clause, Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { clauseOf } from '../clauses/literals';
import type { Assumption } from '../trail';
import type { TypeContext } from '../types/context';
import { entriesOf, entryFor, type TypeEntry } from '../types/type-alist';
import { typeSet } from '../types/type-set';
import { typeSetToTerm } from '../types/type-terms';
import type { Forced } from './waterfall';

export interface ForcedGoal {
  readonly clause: Clause;
  readonly origins: readonly Forced[];
}

/** The assumptions linked to the forced term by shared variables, oldest first. */
function relevantEntries({ term, typeAlist }: Assumption): TypeEntry[] {
  const entries = entriesOf(typeAlist).filter((entry) => entryFor(entry.term, typeAlist) === entry);
  const linked = new Set<Term>(variablesOf(term));
  const isRelevant = (entry: TypeEntry): boolean => entry.term.variableCount === 0 || variablesOf(entry.term).some((each) => linked.has(each));
  for (let size = -1; size < linked.size; ) {
    size = linked.size;
    for (const entry of entries.filter(isRelevant)) for (const each of variablesOf(entry.term)) linked.add(each);
  }
  return entries.filter(isRelevant).reverse();
}

function hypothesesOf({ term, type }: TypeEntry, context: TypeContext): Term[] {
  if (type === TS.NIL) return [makeNot(term)];
  if (type === TS.NON_NIL || (type === TS.T && TS.isSubset(typeSet(term, undefined, context), TS.BOOLEAN))) return [term];
  return conjunctsOf(typeSetToTerm(term, type, context));
}

/** One goal for each assumption, less those that another with fewer hypotheses covers. */
export function forcedGoals(forced: readonly Forced[], context: TypeContext): ForcedGoal[] {
  const goals: { clause: Clause; origins: Forced[] }[] = [];
  const covers = (general: Clause, specific: Clause): boolean => general.every((literal) => specific.includes(literal));
  for (const origin of forced) {
    const hypotheses = relevantEntries(origin.assumption).flatMap((entry) => hypothesesOf(entry, context));
    const clause = clauseOf([...hypotheses.map(negateLiteral), origin.assumption.term]);
    const related = goals.find((goal) => covers(goal.clause, clause) || covers(clause, goal.clause));
    if (!related) goals.push({ clause, origins: [origin] });
    else Object.assign(related, { clause: covers(related.clause, clause) ? related.clause : clause, origins: [...related.origins, origin] });
  }
  return goals;
}
