/** The one calling convention of the waterfall's processes. */
import type { GoalId } from '../../../../../shared/src/goal-spec';
import type { ProcessName } from '../../../../../shared/src/results';
import type { Call, Clause, Term, Variable } from '../../logic/terms';
import type { HintSettings } from '../hints/settings';
import type { Meter } from '../rewrite/scope';
import type { Rulebook, TypeContext } from '../types/context';

/** The goal follows from `clauses`, given what the process left on the trail. */
export interface Outcome {
  readonly clauses: readonly Clause[];
  /** The step changes nothing that the user could see, so its one clause keeps the goal's name. */
  readonly silent?: boolean;
  /** Of a simplification: whether it still gave the terms of the induction special treatment. */
  readonly rewrote?: 'with induction terms' | 'freely';
  /** Of a simplification: the equations that it drew from inequalities. Of a fertilization: the hypothesis used. */
  readonly used?: readonly Term[];
  readonly newVariables?: readonly Variable[];
  /** Of preprocessing: the rules with which tau was tried on each of the clauses. */
  readonly tauTriedWith?: Rulebook;
}

export interface Step extends Omit<Outcome, 'clauses'> {
  readonly process: ProcessName | 'settle';
  /** The goal that the step was applied to. */
  readonly clause: Clause;
  readonly id: GoalId;
  /** Of settling: the settings under which neither preprocessing nor simplification could change the goal. */
  readonly settings?: HintSettings;
}

/** The recursive calls of the induction that a goal lies under. */
export interface InductionTerms {
  readonly conclusion: readonly Call[];
  readonly hypotheses: readonly Term[];
}

export interface Task {
  readonly id: GoalId;
  readonly clause: Clause;
  /** Since the last induction or forcing round, newest first. */
  readonly history: readonly Step[];
  readonly settings: HintSettings;
  readonly induction: InductionTerms | undefined;
  /** With the theory of `settings`, and without forcing. */
  readonly types: TypeContext;
  readonly meter: Meter;
}

/** `undefined` when the process does not apply. */
export type Process = (task: Task) => Outcome | undefined;

/** Whether the goal has just settled down, with no hint since. */
export const isSecondLook = ({ history, settings }: Task): boolean => history.length > 0 && history[0].settings === settings;

export const hasSettled = ({ history }: Task): boolean => history.some(({ process }) => process === 'settle');
