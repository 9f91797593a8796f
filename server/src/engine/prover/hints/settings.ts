/** Hints after translation: what the waterfall acts on. */
import type { GoalId } from '../../../../../shared/src/goal-spec';
import type { ProcessName } from '../../../../../shared/src/results';
import type { Effort } from '../../logic/effort';
import type { Rune, Theory } from '../../logic/runes';
import type { Bindings } from '../../logic/substitution';
import type { Call, Clause, Fn, Term, Variable } from '../../logic/terms';
import type { Sym, Value } from '../../logic/values';

/** A call to expand wherever it is met. */
export interface ExpandHint {
  readonly pattern: Call;
  /** The variables of the pattern that match anything; the others match only themselves. */
  readonly free: readonly Variable[];
  /** Whether those others match constants too, as they do in the terms of an induction. */
  readonly orConstants?: boolean;
  /** From `:with`. Otherwise the function's body is used. */
  readonly rule?: {
    readonly rune: Rune;
    readonly lhs: Call;
    readonly rhs: Term;
    readonly equivalence: Sym;
    readonly hypothesis?: Term;
  };
  /** The term as the hint wrote it, to say so if it never matches. */
  readonly source?: Value;
}

/** What a goal's descendants inherit. An absent member is not set by this hint; a present one replaces what was inherited. */
export interface HintSettings {
  readonly theory?: Theory;
  readonly expand?: { readonly terms: readonly ExpandHint[]; readonly lambdas: boolean };
  readonly handsOff?: readonly Fn[];
  readonly restrict?: ReadonlyMap<Rune, readonly Bindings[]>;
  readonly doNot?: readonly ProcessName[];
  /** `nil`, `t`, `:otf`, `:otf-flg-override` or a name. */
  readonly doNotInduct?: Sym;
  readonly nonlinear?: boolean;
  /** `Infinity` for no limit, here and below. */
  readonly backchainLimit?: number;
  readonly caseSplitLimits?: { readonly subsumption: number; readonly cases: number };
  readonly rewriteCache?: 'atom' | 'on' | 'off';
  /** Asked after each step; a hint that it gives undoes the step and is applied in its place. */
  readonly backtrack?: (goal: GoalView, process: ProcessName, children: readonly Clause[]) => Hint | undefined;
}

const UNSET: Record<keyof HintSettings, undefined> = {
  theory: undefined,
  expand: undefined,
  handsOff: undefined,
  restrict: undefined,
  doNot: undefined,
  doNotInduct: undefined,
  nonlinear: undefined,
  backchainLimit: undefined,
  caseSplitLimits: undefined,
  rewriteCache: undefined,
  backtrack: undefined,
};

/** Those in force have every member, in one order, since the rewriter reads them at each step and is quickest with one shape. */
export const settingsInForce = (inherited: HintSettings, given?: HintSettings): HintSettings => ({
  ...UNSET,
  ...inherited,
  ...given,
});

export interface LemmaInstance {
  readonly formula: Term;
  /** What a functional instance owes. */
  readonly constraints: readonly Term[];
}

/** Turns a goal into others whose truth implies it, or says why it cannot. For `:bdd`, `:clause-processor` and `:instructions`. */
export type GoalTransformer = (
  goal: GoalView,
) => { readonly clauses: readonly Clause[]; readonly runes: readonly Rune[] } | { readonly failure: string };

export interface Hint {
  /** As written, such as `:use`, in lower case. */
  readonly keywords: readonly string[];
  readonly settings: HintSettings;
  // The rest acts on the goal itself and is not inherited.
  readonly use?: readonly LemmaInstance[];
  /** A symbol gives the goal a bye. */
  readonly by?: LemmaInstance | Sym;
  readonly cases?: readonly Term[];
  /** `TRUE` for `:induct t`. */
  readonly induct?: Term;
  readonly or?: readonly Hint[];
  readonly reorder?: readonly number[];
  readonly transform?: GoalTransformer;
}

/** A goal, as computed hints and goal transformers see it. */
export interface GoalView {
  readonly id: GoalId;
  readonly clause: Clause;
  /** The steps that led here since the last induction, newest first. */
  readonly history: readonly { readonly process: ProcessName | 'settle'; readonly clause: Clause; readonly id: GoalId }[];
  readonly stableUnderSimplification: boolean;
  /** Those in force; `theory` is always present. */
  readonly settings: HintSettings;
  readonly effort: Effort;
}

/** The hints that have not fired yet on the way to a goal. Immutable. */
export interface PendingHints {
  /** The first hint that applies, and what its descendants have pending. Throws a `Refusal` for `:error` or a bad computed hint. */
  select(goal: GoalView): { readonly hint: Hint; readonly remaining: PendingHints } | undefined;
  /** The first hint that names this goal, leaving computed hints aside. */
  writtenFor?(id: GoalId): Hint | undefined;
}

export const NO_HINTS: PendingHints = { select: () => undefined };
