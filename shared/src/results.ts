/** What a prover says about a book, as plain data. Both provers give these same shapes. */
import type { Counterexample } from './advice';

/** Offsets into a book's text, in UTF-16 code units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type ProverName = 'builtin' | 'acl2' | 'none';

export type EventStatus = 'ok' | 'failed' | 'unsupported' | 'timeout' | 'unchecked';

export type ProblemCode =
  | 'syntax'
  | 'goal-spec'
  | 'hint-keyword'
  | 'hint-value'
  | 'hint-duplicate'
  | 'hint-unused'
  | 'hint-enabled-rule'
  | 'proof-failed'
  | 'event-failed'
  | 'unproved'
  | 'unsupported';

export type Severity = 'error' | 'warning' | 'information';

export interface Problem {
  readonly code: ProblemCode;
  readonly severity: Severity;
  readonly message: string;
  readonly span: Span;
}

/** What was done with a goal. `push` sets it aside for induction. */
export type ProcessName =
  'hint' | 'preprocess' | 'simplify' | 'eliminate-destructors' | 'fertilize' | 'generalize' | 'eliminate-irrelevance' | 'push';

/** `open`: the proof ended before this goal was settled. `abandoned`: the prover went back to an earlier goal. */
export type GoalOutcome = 'proved' | 'failed' | 'open' | 'abandoned';

export interface ForcedOrigin {
  readonly goal: string;
  readonly rune: string;
  readonly target: string;
}

export interface Goal {
  /** Its goal-spec. */
  readonly name: string;
  /** The index in `Proof.goals` of the goal that it came from. The cases of an induction hang under the pushed goal. */
  readonly parent?: number;
  /** As ACL2 prints it. Empty when the check was asked for no formulas and this is not a checkpoint. */
  readonly formula: string;
  readonly process?: ProcessName;
  readonly outcome: GoalOutcome;
  readonly runes: readonly string[];
  /** The keywords of the hint that fired on this goal, such as `:use`. */
  readonly hint?: readonly string[];
  /** From the installed ACL2, if a term of its `:expand` hint matched nothing: whether each did. */
  readonly expanded?: readonly boolean[];
  /** On a pushed goal: its name in the pool, such as `*1.1`, and the scheme if induction was tried. */
  readonly induction?: { readonly name: string; readonly scheme?: string };
  readonly forcedBy?: readonly ForcedOrigin[];
}

export interface Checkpoint {
  /** An index in `Proof.goals`. */
  readonly goal: number;
  readonly underInduction: boolean;
}

/** Which of an event's proofs this is; it decides where a hint for it goes. */
export type ProofPurpose = 'theorem' | 'termination' | 'guards' | 'corollary';

export interface Proof {
  readonly purpose: ProofPurpose;
  /** The name of the innermost event that made the proof, as ACL2 prints it. */
  readonly eventName?: string;
  /** The innermost form of the book that holds that event. */
  readonly span: Span;
  readonly status: 'proved' | 'failed' | 'timeout' | 'unsupported';
  /** In the order that ACL2 prints them. */
  readonly goals: readonly Goal[];
  /** The key checkpoints of a failed proof. */
  readonly checkpoints: readonly Checkpoint[];
  readonly runes: readonly string[];
  readonly counterexample?: Counterexample;
}

/** The verdict on one top-level form. */
export interface EventResult {
  readonly status: EventStatus;
  readonly proofs: readonly Proof[];
  readonly problems: readonly Problem[];
  readonly milliseconds: number;
  /** The printed value of a plain evaluation. */
  readonly value?: string;
  /** What the form printed; from the installed ACL2, its whole output. */
  readonly output?: string;
  /** Earlier events that failed and were taken as true so that checking could go on. Such a result is not a proof. */
  readonly restsOn?: readonly string[];
}

/** What a name means at some place in a book. Terms are printed as ACL2 prints them. */
export type NameInfo =
  | {
      readonly kind: 'function';
      readonly name: string;
      readonly formals: readonly string[];
      readonly guard: string;
      readonly mode: 'logic' | 'program';
      readonly guardsVerified: boolean;
      /** Absent when there is no such rune, as for a primitive, constrained or `:program` function. */
      readonly definitionEnabled?: boolean;
      readonly executableCounterpartEnabled?: boolean;
      /** Set if it has an `:induction` rule, as a recursive function does. */
      readonly suggestsInduction?: true;
    }
  | { readonly kind: 'macro'; readonly name: string; readonly lambdaList: string; readonly aliasOf?: NameInfo }
  | {
      readonly kind: 'theorem';
      readonly name: string;
      readonly formula: string;
      readonly runes: readonly { readonly rune: string; readonly enabled: boolean }[];
    }
  | { readonly kind: 'constant'; readonly name: string; readonly value: string };
