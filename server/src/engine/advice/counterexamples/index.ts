/** Counterexamples to a failed proof's conjecture, or else to a subgoal that the prover generalized. */
import type { Counterexample } from '../../../../../shared/src/advice';
import { formatGoalSpec } from '../../../../../shared/src/goal-spec';
import type { ProcessName } from '../../../../../shared/src/results';
import { ancestorsOf } from '../../logic/constraints';
import type { Effort } from '../../logic/effort';
import { disjoin } from '../../logic/formulas';
import { STATE } from '../../logic/symbols';
import { functionsOf, occursIn } from '../../logic/term-queries';
import { compareValues } from '../../logic/term-order';
import { variable, type Clause, type Term } from '../../logic/terms';
import { SKIPPED_DEFINITION } from '../../logic/unknown-names';
import type { WorldReader } from '../../logic/world';
import type { GoalRecord, ProofAttempt } from '../../prover/proof';
import { unlessStopped } from '../limits';
import type { Writer } from '../writer';
import type { Assignment } from './evaluator';
import { Tester } from './tester';

/** For the whole search; the work below is meant to take a small part of it. */
export const TESTING_SECONDS = 2;

const WORK = { conjecture: 120_000, leastForClause: 6000, subgoal: 15_000, fromSubgoal: 3000 };
const MOST_SUBGOALS = 3;
const GENERALIZING: readonly (ProcessName | undefined)[] = ['generalize', 'fertilize', 'eliminate-irrelevance'];

export interface Testing {
  readonly world: WorldReader;
  readonly effort: Effort;
  readonly writer: Writer;
  /** Called if the quick tests have found nothing. */
  readonly beforeLongSearch?: () => void;
}

interface Claim {
  readonly formula: Term;
  readonly tester: Tester;
  /** Set when the user did not write it. */
  readonly clause?: Clause;
}

/** We model only part of `state`, and ACL2 may have another definition for a name that a skipped event would have defined. */
const isKnownInFull = (formula: Term, world: WorldReader): boolean =>
  !occursIn(variable(STATE), formula) &&
  [...ancestorsOf(functionsOf(formula), world)].every((fn) => !world.get(SKIPPED_DEFINITION, fn));

function claimOf(stated: Term | Clause, { world, effort }: Testing): Claim {
  const [formula, clause] = 'kind' in stated ? [stated, undefined] : [disjoin(stated), stated];
  return { formula, clause, tester: new Tester(formula, world, effort) };
}

function refute({ tester, clause }: Claim, work: number, { writer }: Testing, given?: Assignment): Counterexample | undefined {
  const found = tester.search(work, given);
  const values = found && tester.confirmed(found);
  if (!values) return undefined;
  const bindings = [...values].map(([{ symbol }, value]) => ({ variable: writer.line(symbol), value: writer.constant(value) }));
  bindings.sort((a, b) => compareValues(a.variable, b.variable));
  return { refutes: 'conjecture', bindings, formula: clause && writer.goal(clause) };
}

function firstOf<Item, Result>(items: readonly Item[], find: (item: Item) => Result | undefined): Result | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

/** A checkpoint spells out a case that chance may not hit, and its variables are mostly the conjecture's. */
function refuteThrough(checkpoint: GoalRecord, claims: readonly Claim[], testing: Testing): Counterexample | undefined {
  const given = claimOf(checkpoint.clause, testing).tester.search(WORK.subgoal);
  return given && firstOf(claims, (claim) => refute(claim, WORK.fromSubgoal, testing, given));
}

function refuteGeneralization(goals: readonly GoalRecord[], testing: Testing): Counterexample | undefined {
  const generalized = goals.filter(
    ({ outcome, parent }) => outcome === 'failed' && parent !== undefined && GENERALIZING.includes(goals[parent].process),
  );
  return firstOf(generalized.slice(0, MOST_SUBGOALS), ({ id, clause, parent }) => {
    const found = refute(claimOf(clause, testing), WORK.subgoal, testing);
    // If the goal was false before, generalizing is not to blame.
    if (!found || claimOf(goals[parent!].clause, testing).tester.search(WORK.subgoal)) return undefined;
    return { ...found, refutes: 'subgoal', goal: formatGoalSpec(id) };
  });
}

/** Throws only `Interrupted`. */
export function findCounterexample(
  conjecture: Term | Clause[],
  attempt: ProofAttempt | undefined,
  testing: Testing,
): Counterexample | undefined {
  let ofSubgoal: Counterexample | undefined;
  const ofConjecture = unlessStopped(() => {
    const stated = (Array.isArray(conjecture) ? conjecture : [conjecture]).map((part) => claimOf(part, testing));
    const claims = stated.filter(({ formula }) => isKnownInFull(formula, testing.world));
    const { goals = [], checkpoints = [] } = attempt ?? {};
    const early =
      firstOf(claims, (claim) => refute(claim, WORK.leastForClause, testing)) ??
      firstOf(checkpoints.slice(0, MOST_SUBGOALS), ({ goal }) => refuteThrough(goals[goal], claims, testing));
    if (early) return early;
    // The long search comes last, since it is the one that time may cut short.
    if (claims.length === stated.length) ofSubgoal = refuteGeneralization(goals, testing);
    if (!ofSubgoal) testing.beforeLongSearch?.();
    return firstOf(claims, (claim) => refute(claim, Math.max(WORK.leastForClause, WORK.conjecture / stated.length), testing));
  });
  return ofConjecture ?? ofSubgoal;
}
