/** Preprocessing: simple rules, the outermost `and`s and `or`s, and the tau system. */
import { disjoin, negateLiteral } from '../../logic/formulas';
import { IF, IMPLIES } from '../../logic/symbols';
import { FALSE, sameTerms, TRUE, type Clause, type Term } from '../../logic/terms';
import { isObviousClause } from '../built-in';
import { addLiteral, distinctClauses, joinClauses } from '../clauses/literals';
import { KEEP_TRUTH } from '../equivalences';
import { expandFunctions } from '../expansion';
import { tauProves } from '../tau';
import { expandAbbreviations, openConnective, type Expander } from './abbreviations';
import type { Outcome, Task } from './process';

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

/** Tau is tried on a young goal, and once more when the goal has settled down. */
const STEPS_WITH_TAU = 2;

export function preprocess(task: Task): Outcome | undefined {
  const { clause, history, types } = task;
  const last = history[0]?.process;
  if (last !== 'simplify' && last !== 'settle' && isObviousClause(clause, types)) return { clauses: [] };
  // An implication among the hypotheses stays whole, so that the rewriter sees both its sides at once.
  const split = preprocessFormula(disjoin(clause.with(-1, expandFunctions(clause.at(-1)!, [IMPLIES], types.world))), task);
  const clauses = history.length <= STEPS_WITH_TAU || last === 'settle' ? split.filter((each) => !tauProves(each, types)) : split;
  return clauses.length === 1 && sameTerms(clauses[0], clause) ? undefined : { clauses };
}
