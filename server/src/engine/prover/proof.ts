/** A proof attempt as data. */
import type { GoalId } from '../../../../shared/src/goal-spec';
import type { Checkpoint, GoalOutcome, ProcessName } from '../../../../shared/src/results';
import type { Rune } from '../logic/runes';
import type { Clause, Term } from '../logic/terms';
import type { Value } from '../logic/values';
import type { PendingHints } from './hints/settings';

export interface Conjecture {
  readonly formula: Term;
  readonly hints: PendingHints;
  /** `:otf-flg`: never go back to prove the original conjecture by induction. */
  readonly onward?: boolean;
  readonly stepLimit?: number;
  /** Is given the list of goals at the start, which then grows. */
  readonly watch?: (goals: readonly GoalRecord[]) => void;
  /** For measure and guard conjectures, whose first step is shown even if it changes nothing in print. */
  readonly generated?: boolean;
  /** Spares the work of listing the rules that each step used. */
  readonly omitsRunes?: boolean;
}

export interface GoalRecord {
  readonly id: GoalId;
  readonly clause: Clause;
  readonly parent?: number;
  process?: ProcessName;
  outcome: GoalOutcome;
  runes: readonly Rune[];
  hint?: readonly string[];
  /** The scheme has one clause for each case, with `(:p ...)` standing for the goal. */
  induction?: { readonly name: string; readonly scheme?: () => readonly Clause[] };
  forcedBy?: readonly { readonly goal: GoalId; readonly rune: Rune; readonly target: Term }[];
}

export interface ProofAttempt {
  readonly proved: boolean;
  /** Why it failed, in a sentence. */
  readonly reason?: string;
  /** Set when a `Refusal`, `Unsupported` or `LimitReached` ended the attempt. */
  readonly stoppedBy?: Error;
  /** In the order that ACL2 prints them. */
  readonly goals: readonly GoalRecord[];
  readonly checkpoints: readonly Checkpoint[];
  readonly runes: readonly Rune[];
  /** Present when the conjecture follows from these goals, which hints let pass unproved. */
  readonly byes?: readonly Clause[];
  /** The `source` of each `:expand` hint that matched something. */
  readonly expanded: ReadonlySet<Value>;
}
