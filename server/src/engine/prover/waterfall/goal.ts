/** A goal on its way through the waterfall. */
import type { GoalId } from '../../../../../shared/src/goal-spec';
import type { Clause, Term } from '../../logic/terms';
import type { HintSettings, PendingHints } from '../hints/settings';
import type { InductionTerms, Step } from '../processes/process';
import type { Assumption } from '../trail';

export interface Goal {
  readonly id: GoalId;
  readonly clause: Clause;
  readonly history: readonly Step[];
  readonly settings: HintSettings;
  readonly pending: PendingHints;
  readonly induction: InductionTerms | undefined;
  /** From a `:reorder` hint, for the next step. */
  readonly reorder?: readonly number[];
  /** Its place in the journal. */
  readonly record: number;
}

/** What a goal takes over from the one that it comes from. */
export type Heritage = Pick<Goal, 'history' | 'settings' | 'pending' | 'induction' | 'reorder'>;

/** Spelt out, since it is made at every step and copying is slow. */
export function goalFrom(from: Heritage, id: GoalId, clause: Clause, record: number, history: Goal['history']): Goal {
  const { settings, pending, induction, reorder } = from;
  return { id, clause, history, settings, pending, induction, reorder, record };
}

/** The goal as a hint leaves it. */
export function guidedGoal(goal: Goal, settings: HintSettings, pending = goal.pending, reorder = goal.reorder): Goal {
  const { id, clause, history, induction, record } = goal;
  return goalFrom({ history, settings, pending, induction, reorder }, id, clause, record, history);
}

export interface Pushed extends Goal {
  /** From an `:induct` hint. */
  readonly guide?: Term;
}

export interface Forced {
  readonly assumption: Assumption;
  readonly goal: Goal;
}
