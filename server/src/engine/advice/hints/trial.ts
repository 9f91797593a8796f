/** Runs a proof with other hints, giving up early on one that is going nowhere. The world is never changed. */
import { formatGoalSpec } from '../../../../../shared/src/goal-spec';
import type { ProofTask } from '../../events/context';
import type { Effort } from '../../logic/effort';
import { LimitReached } from '../../logic/errors';
import { CURRENT_THEORY } from '../../logic/facts';
import type { Theory } from '../../logic/runes';
import type { Clause, Term } from '../../logic/terms';
import type { Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { prove } from '../../prover';
import { translateHints } from '../../prover/hints';
import type { PendingHints } from '../../prover/hints/settings';
import type { ProofAttempt } from '../../prover/proof';
import { unlessStopped } from '../limits';

/** A goal that the proof did not get past. */
export interface StuckGoal {
  readonly name: string;
  readonly clause: Clause;
  readonly underInduction: boolean;
  /** The theory in force there. */
  readonly theory: Theory;
}

export interface Trial {
  readonly attempt: ProofAttempt;
  readonly stuck: readonly StuckGoal[];
  /** The theory in force at the first goal. */
  readonly theory: Theory;
}

export interface TrialLimits {
  readonly effort: Effort;
  readonly steps: number;
  /** How deep inductions may nest. */
  readonly inductions: number;
}

/** Hints are offered every goal, which makes them the place to watch a proof from. */
function watched(hints: PendingHints, theories: Map<Clause, Theory>, inductions: number): PendingHints {
  return {
    select(goal) {
      if (goal.id.pool.length > inductions) throw new LimitReached('depth', 'The inductions nest too deeply for a trial.');
      const selected = hints.select(goal);
      theories.set(goal.clause, selected?.hint.settings.theory ?? goal.settings.theory!);
      return selected && { hint: selected.hint, remaining: watched(selected.remaining, theories, inductions) };
    },
    writtenFor: (id) => hints.writtenFor?.(id),
  };
}

/** Undefined if the hints are refused. */
export function runTrial(
  formula: Term,
  {
    hints,
    world,
    defining,
    onward,
    stepLimit = Infinity,
  }: Pick<ProofTask, 'defining' | 'onward' | 'stepLimit'> & { hints: Value; world: World },
  { effort, steps, inductions }: TrialLimits,
): Trial | undefined {
  return unlessStopped(() => {
    const theories = new Map<Clause, Theory>();
    const pending = watched(translateHints(hints, world, effort, defining), theories, inductions);
    const attempt = prove({ formula, hints: pending, onward, stepLimit: Math.min(stepLimit, steps) }, world, effort);
    const theory = theories.get(attempt.goals[0]?.clause) ?? world.global(CURRENT_THEORY);
    const stuck = attempt.checkpoints.map(({ goal, underInduction }) => {
      const { id, clause } = attempt.goals[goal];
      return { name: formatGoalSpec(id), clause, underInduction, theory: theories.get(clause) ?? theory };
    });
    return { attempt, stuck, theory };
  });
}

export const provesGoal = ({ attempt }: Trial, name: string): boolean =>
  attempt.goals.some(({ id, outcome }) => outcome === 'proved' && formatGoalSpec(id) === name);
