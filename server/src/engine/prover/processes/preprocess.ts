/** Preprocessing: simple rules, the outermost `and`s and `or`s, and the tau system. */
import { disjoin, negateLiteral } from '../../logic/formulas';
import { IF, IMPLIES } from '../../logic/symbols';
import { FALSE, sameTerms, TRUE, type Clause, type Term } from '../../logic/terms';
import { isObviousClause } from '../built-in';
import { addLiteral, distinctClauses, joinClauses } from '../clauses/literals';
import { KEEP_TRUTH } from '../equivalences';
import { expandFunctions } from '../expansion';
import { tauProves } from '../tau';
import type { Basis } from '../trail';
import { expandAbbreviations, openConnective, type Expander } from './abbreviations';
import { isSecondLook, type Outcome, type Task } from './process';

/** A clause equivalent to the term, or with `positive` false to its negation, found without multiplying anything out. */
function disjuncts(term: Term, positive: boolean, expander: Expander): Clause {
  const decisive = positive ? TRUE : FALSE;
  if (term.fn === IF && (term.args[1] === decisive || term.args[2] === decisive)) {
    const [test, then, otherwise] = term.args;
    const viaThen = otherwise === decisive;
    return joinClauses(disjuncts(test, !viaThen, expander), disjuncts(viaThen ? then : otherwise, positive, expander));
  }
  const { meter } = expander;
  const opened = term.fn === IF ? undefined : openConnective(term, positive, expander);
  if (!opened) return addLiteral(positive ? term : negateLiteral(term), [], 'end');
  meter.enter();
  const clause = disjuncts(opened, positive, expander);
  meter.depth--;
  return clause;
}

/** One clause for each conjunct of the formula, after simple rules. */
export function preprocessFormula(formula: Term, expander: Expander): Clause[] {
  const conjuncts = disjuncts(expandAbbreviations(formula, undefined, KEEP_TRUTH, expander), false, expander).map(negateLiteral);
  return distinctClauses(conjuncts.map((conjunct) => disjuncts(conjunct, true, expander)));
}

/** What preprocessing makes of one literal; no `clause` if it becomes a constant. */
interface Preprocessed {
  readonly clause: Clause | undefined;
  readonly basis: Basis;
}

function preprocessLiteral(literal: Term, task: Task): Preprocessed {
  const { trail } = task.types;
  const mark = trail.mark;
  const expanded = expandAbbreviations(literal, undefined, KEEP_TRUTH, task);
  return { clause: expanded.kind === 'constant' ? undefined : disjuncts(expanded, true, task), basis: trail.take(mark) };
}

/** While a clause keeps two literals it cannot turn into a conjunction, so each can be taken by itself. */
function preprocessLiterals(clause: Clause, task: Task): Clause[] | undefined {
  if (clause.length < 2 || task.settings.handsOff) return undefined;
  const { rulebook, trail } = task.types;
  // What simplification gives has no literal that repeats or complements another.
  const isTidy = task.history[0]?.process === 'simplify';
  // Most literals of a goal were in its parent too.
  const known = (rulebook.preprocessed ??= new Map()) as Map<Term, Preprocessed>;
  let result: Clause | undefined;
  for (let index = 0; index < clause.length; index++) {
    const literal = clause[index];
    let part = known.get(literal);
    if (!part) known.set(literal, (part = preprocessLiteral(literal, task)));
    if (!part.clause) return undefined;
    trail.add(part.basis);
    const isUnchanged = result === undefined && isTidy && part.clause.length === 1 && part.clause[0] === literal;
    if (!isUnchanged) result = joinClauses(result ?? clause.slice(0, index), part.clause);
  }
  return distinctClauses([result ?? clause]);
}

function preprocessClause(task: Task): Clause[] {
  // An implication among the hypotheses stays whole, so that the rewriter sees both its sides at once.
  const last = task.clause[task.clause.length - 1];
  const opened = expandFunctions(last, IMPLICATION, task.types.world);
  const clause = opened === last ? task.clause : task.clause.with(-1, opened);
  return preprocessLiterals(clause, task) ?? preprocessFormula(disjoin(clause), task);
}

const IMPLICATION = new Set([IMPLIES]);

/** Tau is tried on a young goal, and once more when the goal has settled down. */
const STEPS_WITH_TAU = 2;

export function preprocess(task: Task): Outcome | undefined {
  const { clause, history, types } = task;
  const last = history[0]?.process;
  if (isSecondLook(task)) return history.length - 1 > STEPS_WITH_TAU && tauProves(clause, types) ? { clauses: [] } : undefined;
  if (last !== 'simplify' && last !== 'settle' && isObviousClause(clause, types)) return { clauses: [] };
  const split = preprocessClause(task);
  const isUnchanged = split.length === 1 && sameTerms(split[0], clause);
  const isTauDue = history.length <= STEPS_WITH_TAU || last === 'settle';
  if (!isTauDue) return isUnchanged ? undefined : { clauses: split };
  if (isUnchanged) return history[0]?.tauTriedWith !== types.rulebook && tauProves(clause, types) ? { clauses: [] } : undefined;
  const clauses = split.filter((each) => !tauProves(each, types));
  return clauses.length === 1 && sameTerms(clauses[0], clause) ? undefined : { clauses, tauTriedWith: types.rulebook };
}
