/**
 * Functional instances that need not be proved twice.
 *
 * What an event adds to the world may not depend on its proof, so an event claims the instances that its hints are
 * bound to prove if their goals arise, and the finished proof is then held to the claim.
 */
import { sameGoal, TOP_GOAL, type GoalId } from '../../../../../shared/src/goal-spec';
import { PROVED_INSTANCES, type ProvedInstance } from '../../logic/constraints';
import type { Effort } from '../../logic/effort';
import { Refusal, Unsupported } from '../../logic/errors';
import { conjoin } from '../../logic/formulas';
import { Cons, keyword, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import type { ProofAttempt } from '../proof';
import { HintReader } from './computed';
import { readEntries, type Entry, type GoalHint } from './pending';
import { NO_HINTS } from './settings';
import { prove } from '..';

export interface InstanceClaim extends ProvedInstance {
  readonly goal: GoalId;
}

const FUNCTIONAL_INSTANCE = keyword('FUNCTIONAL-INSTANCE');

function mentions(tree: Value, atom: Value): boolean {
  let rest = tree;
  for (; rest instanceof Cons; rest = rest.cdr) if (mentions(rest.car, atom)) return true;
  return rest === atom;
}

const isFixed = (entry: Entry): entry is GoalHint =>
  !!entry.goal && !!entry.hint && !entry.hint.settings.backtrack && !entry.hint.or;

/** Those of hints that no other hint can forestall or undo. */
function claimsOf(entries: readonly Entry[]): InstanceClaim[] {
  const fixed = entries.every(isFixed)
    ? entries
    : entries
        .slice(0, 1)
        .filter(isFixed)
        .filter(({ goal }) => sameGoal(goal, TOP_GOAL));
  return fixed.flatMap(({ goal, hint }, i) => {
    if (fixed.slice(0, i).some((earlier) => sameGoal(earlier.goal, goal))) return [];
    return hint?.instances?.map((instance) => ({ ...instance, goal })) ?? [];
  });
}

export function claimedInstances(hints: Value, world: World, effort: Effort): InstanceClaim[] {
  if (!mentions(hints, FUNCTIONAL_INSTANCE)) return [];
  try {
    const reader = new HintReader({ world, effort });
    return reader.hasOverrides ? [] : claimsOf(readEntries(hints, reader));
  } catch (error) {
    // The proof will report it.
    if (error instanceof Refusal || error instanceof Unsupported) return [];
    throw error;
  }
}

export const recordInstances = (claims: readonly InstanceClaim[], world: World): World =>
  claims.reduce((grown, { origin, formulas }) => grown.prepend(PROVED_INSTANCES, origin, { origin, formulas }), world);

/** A claim whose goal never arose, or was given up for another, is proved here instead. */
export function confirmInstances(claims: readonly InstanceClaim[], attempt: ProofAttempt, world: World, effort: Effort): void {
  const isWhole = attempt.goals.every(({ outcome }) => outcome === 'proved');
  for (const { goal, formulas } of claims) {
    if (isWhole && attempt.goals.some(({ id }) => sameGoal(id, goal))) continue;
    if (!prove({ formula: conjoin(formulas), hints: NO_HINTS }, world, effort).proved) {
      throw new Unsupported(
        'The proof did without a :functional-instance hint, whose constraints later events may take as proved.',
      );
    }
  }
}
