/** From a goal to the cases of an induction. */
import { Effort } from '../../logic/effort';
import { disjoin, negateLiteral } from '../../logic/formulas';
import { bindAll, substitute } from '../../logic/substitution';
import { variablesOf } from '../../logic/term-queries';
import { compareTerms } from '../../logic/term-order';
import { call, type Clause, type Term } from '../../logic/terms';
import { keyword } from '../../logic/values';
import { isTrivialClause } from '../built-in';
import { clauseOf, distinctClauses, joinClauses } from '../clauses/literals';
import { effectOn } from '../clauses/subsumption';
import type { InductionTerms } from '../processes/process';
import type { TypeContext } from '../types/context';
import { candidatesIn, type Instantiation, type SchemeCase } from './candidates';
import { chooseInduction } from './choice';

export interface Induction {
  readonly clauses: readonly Clause[];
  readonly terms: InductionTerms;
  /** Only for showing. */
  readonly scheme: () => readonly Clause[];
}

const instance = (term: Term, instantiation: Instantiation): Term =>
  substitute(term, bindAll([...instantiation.keys()], [...instantiation.values()]));

/** A hypothesis is a disjunction, so there is one clause for each choice of a true literal from each. */
function clausesFor({ tests, instantiations }: SchemeCase, clause: Clause, effort: Effort): Clause[] {
  const choices = instantiations.reduce(
    (earlier: Term[][], instantiation) =>
      clause.flatMap((literal) => {
        effort.check();
        const hypothesis = negateLiteral(instance(literal, instantiation));
        return earlier.map((chosen) => [...chosen, hypothesis]);
      }),
    [[]],
  );
  const clauses = choices.map((hypotheses) => joinClauses(joinClauses(tests.map(negateLiteral), clauseOf(hypotheses)), clause));
  return clauses.filter((each) => !clauses.some((other) => other.length < each.length && effectOn(each, other) === 'subsumed'));
}

const MOST_CLAUSES = 100;

/** Where the choices would be too many, the goal is taken as a single literal, which later steps split as they need to. */
function asInducted(clause: Clause, cases: readonly SchemeCase[]): Clause {
  const count = cases.reduce((sum, { instantiations }) => sum + clause.length ** instantiations.length, 0);
  return count > MOST_CLAUSES ? [disjoin(clause)] : clause;
}

/** `guide` suggests the induction in the goal's place. `undefined` when nothing suggests one. */
export function induct(clause: Clause, guide: Term | undefined, context: TypeContext): Induction | undefined {
  const chosen = chooseInduction(candidatesIn(guide ? [guide] : clause, clause, context), context.world);
  if (!chosen) return undefined;
  for (const rune of chosen.runes) context.trail.add(rune);
  const casesOf = (goal: Clause, effort: Effort): Clause[] =>
    chosen.cases.flatMap((each) => clausesFor(each, goal, effort)).reverse();
  const instantiations = chosen.cases.flatMap((each) => each.instantiations);
  return {
    clauses: distinctClauses(casesOf(asInducted(clause, chosen.cases), context.effort)).filter(
      (each) => !isTrivialClause(each, context),
    ),
    terms: {
      conclusion: chosen.terms,
      hypotheses: instantiations.flatMap((each) => chosen.terms.map((term) => instance(term, each))),
    },
    scheme: () => casesOf([call(keyword('P'), variablesOf(...clause).sort(compareTerms))], new Effort()),
  };
}
