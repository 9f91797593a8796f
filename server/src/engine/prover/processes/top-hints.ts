/** The hints that replace a goal by others: `:use`, `:cases` and `:by`. */
import { conjoin, conjunctsOf, disjoin, negateLiteral } from '../../logic/formulas';
import { IMPLIES } from '../../logic/symbols';
import type { Clause, Term } from '../../logic/terms';
import { removeGuardHolders } from '../../translate/guard-holders';
import { isTrivialClause } from '../built-in';
import { clausify } from '../clauses/clausify';
import { clauseOf, distinctClauses, joinClauses, underHypotheses } from '../clauses/literals';
import { subsumes } from '../clauses/subsumption';
import { ALWAYS_OPENED, expandFunctions } from '../expansion';
import type { LemmaInstance } from '../hints/settings';
import { preprocess } from './preprocess';
import type { Task } from './process';

function constraintGoals(instances: readonly LemmaInstance[], task: Task): readonly Clause[] {
  const constraints = instances.flatMap((instance) => instance.constraints);
  if (constraints.length === 0) return [];
  const clause = [conjoin(constraints)];
  return preprocess({ ...task, clause, history: [] })?.clauses ?? [clause];
}

/** The goal with all of the cases false, and then with each one true. Tautologies are left out, and get no number. */
export function applyCases(cases: readonly Term[], { clause, types }: Task): Clause[] {
  const clauses = [joinClauses(cases, clause), ...cases.map((term) => underHypotheses([term], clause))];
  return distinctClauses(clauses).filter((each) => !isTrivialClause(each, types));
}

export function applyUse(instances: readonly LemmaInstance[], cases: readonly Term[] | undefined, task: Task): Clause[] {
  const formulas = instances.map(({ formula }) => formula);
  const goals = (cases ? applyCases(cases, task) : [task.clause]).map((clause) => underHypotheses(formulas, clause));
  return distinctClauses([...goals, ...constraintGoals(instances, task)]);
}

function asClause(formula: Term): Clause {
  return formula.fn === IMPLIES ? [...conjunctsOf(formula.args[0]).map(negateLiteral), ...asClause(formula.args[1])] : [formula];
}

/** What remains of a goal that the instance subsumes; `undefined` if it does not. */
export function applyBy(instance: LemmaInstance, task: Task): readonly Clause[] | undefined {
  const { types } = task;
  const clause = task.clause.map((literal) => removeGuardHolders(literal, types.world));
  const lemma = removeGuardHolders(instance.formula, types.world);
  const inFull = (formula: Term): Clause[] =>
    clausify(expandFunctions(formula, ALWAYS_OPENED, types.world), types, { openLambdas: true });
  const subsumesInFull = (): boolean => {
    const known = inFull(lemma);
    return inFull(disjoin(clause)).every((goal) => known.some((general) => subsumes(general, goal)));
  };
  const subsumed = subsumes([lemma], clause) || subsumes(clauseOf(asClause(lemma)), clause.flatMap(asClause)) || subsumesInFull();
  return subsumed ? constraintGoals([instance], task) : undefined;
}
