/** Simplification: trivial equivalences, forward chaining, linear arithmetic, then the rewriter on each literal. */
import { emptyOfObjects } from '../../logic/arrays';
import { makeEqual, makeNot } from '../../logic/formulas';
import { BODY } from '../../logic/rules';
import { IF } from '../../logic/symbols';
import { calls, occursInAny } from '../../logic/term-queries';
import { sameTerms, type Clause, type Term } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import { impliedEquations, NO_INEQUALITIES, setUpClause, type Inequalities } from '../arithmetic';
import { addLiteral, distinctClauses, hasClause, hasLiteral, isTrueClause } from '../clauses/literals';
import type { ExpandHint } from '../hints/settings';
import { arithmeticHost } from '../rewrite/access';
import { guidedBitsOf, Scope, type GoalSetting } from '../rewrite/scope';
import { rewriteClause } from '../simplify/clause';
import { consequencesOf, deny } from '../simplify/denial';
import { settleAssumptions } from '../simplify/literal';
import { useTrivialEquivalences } from '../simplify/trivial-equivalences';
import { CONTRADICTION } from '../types/clause-types';
import { adjusted, type TypeContext } from '../types/context';
import { isForcingEnabled } from '../types/forcing';
import { knownTruth } from '../types/type-set';
import { hasSettled, isSecondLook, type Outcome, type Task } from './process';

/** Right after an induction, its conclusion's calls are opened and its hypotheses' are not, so that the two meet. */
function stillOpensInduction(task: Task): boolean {
  const { induction, history, clause } = task;
  if (!induction || hasSettled(task)) return false;
  const rewrote = history.find((step) => step.rewrote)?.rewrote;
  return (
    rewrote === undefined ||
    (rewrote === 'with induction terms' && induction.conclusion.some((term) => occursInAny(term, clause)))
  );
}

const NO_TERMS: readonly never[] = emptyOfObjects();

function withConclusion(hinted: readonly ExpandHint[], { induction, types }: Task): ExpandHint[] {
  const expand = hinted.slice();
  for (const pattern of induction!.conclusion) {
    const body = types.world.get(BODY, pattern.fn as Sym);
    if (body && types.theory.has(body.rune)) expand.push({ pattern, free: NO_TERMS, orConstants: true });
  }
  return expand;
}

function settingFor(task: Task, currentClause: Clause, guided: boolean): GoalSetting {
  const { settings, induction } = task;
  const hinted = settings.expand?.terms ?? NO_TERMS;
  const expand = guided ? withConclusion(hinted, task) : hinted;
  const keepClosed = guided ? induction!.hypotheses : NO_TERMS;
  return {
    hints: settings,
    meter: task.meter,
    expand,
    keepClosed,
    guidedBits: guidedBitsOf(expand, keepClosed),
    topClause: task.clause,
    currentClause,
    settledDown: task.history[0]?.process === 'settle',
    excludedLiterals: [],
  };
}

/** While a goal still has `if`s to split on, it is too early to force anything. */
const mayForce = (task: Task): boolean =>
  isForcingEnabled(task.types.theory) && (hasSettled(task) || !task.clause.some((literal) => calls(literal, IF)));

/** Whether settling down changes nothing that the simplification just before it depended on. */
function wouldRepeat(task: Task): boolean {
  if (!isSecondLook(task) || task.meter.metLinearRule) return false;
  const before = { ...task, history: task.history.slice(1) };
  return !stillOpensInduction(before) && mayForce(before) === mayForce(task);
}

export function simplify(task: Task): Outcome | undefined {
  if (wouldRepeat(task)) return undefined;
  task.meter.metLinearRule = false;
  const outcome = simplifyWith(task, adjusted(task.types, { mayForce: mayForce(task) }));
  return outcome && !hasClause(outcome.clauses, task.clause) ? outcome : undefined;
}

function simplifyWith(task: Task, types: TypeContext): Outcome | undefined {
  const { trail } = types;
  const clause = useTrivialEquivalences(task.clause, task.types);
  if (isTrueClause(clause)) return { clauses: [] };
  const guided = stillOpensInduction(task);
  const goal = settingFor(task, clause, guided);
  const mark = trail.mark;
  const unlessRefuted = (outcome: Outcome, scope: Scope): Outcome | undefined => {
    if (settleAssumptions(mark, scope)) return outcome;
    trail.undo(mark);
    return simplifyWith(task, task.types);
  };
  const denial = deny(clause, types);
  const chained = denial === CONTRADICTION ? denial : consequencesOf(denial, types);
  if (denial === CONTRADICTION || chained === CONTRADICTION)
    return unlessRefuted({ clauses: [] }, Scope.start(goal, types, undefined, NO_INEQUALITIES));
  const scope = Scope.start(goal, types, chained.typeAlist, NO_INEQUALITIES);
  const inequalities = setUpClause([...denial.literals, ...chained.derived], arithmeticHost(scope));
  if (inequalities === CONTRADICTION) return unlessRefuted({ clauses: [] }, scope);
  const rewrote = guided ? 'with induction terms' : 'freely';
  const equated = withImpliedEquations(task, clause, inequalities, scope);
  if (equated) return unlessRefuted({ ...equated, rewrote }, scope);
  // Literals that are false by their types alone stay, unless there is nothing else.
  const isFalse = (literal: Term): boolean => knownTruth(literal, undefined, task.types) === false;
  if (clause.length === 1 && isFalse(clause[0])) return { clauses: [[]], rewrote };
  const clauses = rewriteClause({ goal, types, inequalities, derived: chained.derived });
  if (clauses.length !== 1 || !sameTerms(clauses[0], task.clause)) return { clauses, rewrote };
  return clause.every(isFalse) ? { clauses: [[]], rewrote } : undefined;
}

function withImpliedEquations(task: Task, clause: Clause, inequalities: Inequalities, scope: Scope): Outcome | undefined {
  const used: Term[] = [];
  const wasUsed = (source: Term): boolean => task.history.some((step) => step.used?.includes(source));
  let extended = clause;
  for (const { left, right, basis, source } of impliedEquations(inequalities, scope, wasUsed)) {
    const hypothesis = makeNot(makeEqual(left, right));
    if (hasLiteral(extended, hypothesis)) continue;
    scope.types.trail.add(basis);
    used.push(source);
    extended = addLiteral(hypothesis, extended, 'front');
  }
  return used.length === 0 ? undefined : { clauses: distinctClauses([useTrivialEquivalences(extended, task.types)]), used };
}
