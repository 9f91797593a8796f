/** What is found out about a failed proof, as plain data. Lisp text is in lower case, ready to go into the book. */
import type { ProofPurpose, ProverName } from './results';

export interface Counterexample {
  /**
   * `conjecture`: the theorem, or the guard or measure conjecture, evaluates to false.
   * `subgoal`: only `goal` does, which the prover made by generalizing. The conjecture may still be true.
   */
  readonly refutes: 'conjecture' | 'subgoal';
  /** The goal-spec of the refuted subgoal. */
  readonly goal?: string;
  /** Each value is a constant term, such as `0` or `'(a b)`. Empty for a formula without variables. */
  readonly bindings: readonly { readonly variable: string; readonly value: string }[];
  /** The generalized subgoal, or the part of a guard or measure conjecture that is false. */
  readonly formula?: string;
}

/** One keyword of one goal's hint. It is merged with the hints that the event has. */
export interface HintSetting {
  readonly goal: string;
  /** With its colon. */
  readonly keyword: string;
  readonly value: string;
}

/** `proves`: with it the whole proof succeeds. `closes`: its checkpoint is proved, and others remain. */
export type Outcome = 'proves' | 'closes' | 'untried';

interface SuggestionBase {
  readonly outcome: Outcome;
  /** The goal-spec of the checkpoint that it was derived from. */
  readonly checkpoint: string;
}

export interface HintSuggestion extends SuggestionBase {
  readonly kind: 'hint';
  readonly settings: readonly HintSetting[];
}

/** A checkpoint, generalized as far as testing allows, to go above the event. Unless `untried`, it is itself proved. */
export interface LemmaSuggestion extends SuggestionBase {
  readonly kind: 'lemma';
  readonly name: string;
  /** A whole `defthm`. */
  readonly event: string;
}

export type Suggestion = HintSuggestion | LemmaSuggestion;

/** Picks out one of the proofs of a form. A `Proof` will do. */
export interface ProofName {
  readonly purpose: ProofPurpose;
  readonly eventName?: string;
}

/** For the proof at which a form fails. */
export interface Advice extends ProofName {
  /** The prover that the outcomes hold for. */
  readonly triedBy: ProverName;
  /** Best first. What was tried and did not help is left out. */
  readonly suggestions: readonly Suggestion[];
}

const RANKS: Readonly<Record<Outcome, number>> = { proves: 0, closes: 1, untried: 2 };

export const bestFirst = <Item extends Suggestion>(suggestions: readonly Item[]): Item[] =>
  suggestions.toSorted((a, b) => RANKS[a.outcome] - RANKS[b.outcome]);

/** For the diagnostic. Only what refutes the conjecture itself is called a counterexample. */
export function counterexampleText({ refutes, goal, bindings, formula }: Counterexample): string {
  const values = bindings.map(({ variable, value }) => `${variable} = ${value}`).join(', ');
  if (refutes === 'subgoal') {
    const where = values && ` for ${values}`;
    return `The prover generalized too far: ${goal} is false${where}. That does not refute the conjecture.\n${formula}`;
  }
  if (formula)
    return values
      ? `Counterexample: ${values}\nIt refutes this obligation:\n${formula}`
      : `This obligation is false:\n${formula}`;
  return values ? `Counterexample: ${values}\nIt refutes the conjecture.` : 'The conjecture evaluates to false.';
}

/** Puts the counterexample into a failure's message, ahead of the checkpoints. */
export function withCounterexample(message: string, counterexample: Counterexample | undefined): string {
  if (!counterexample) return message;
  const at = message.search(/\n+(Key c|C)heckpoint|$/);
  return [message.slice(0, at), counterexampleText(counterexample), message.slice(at).trimStart()].filter(Boolean).join('\n\n');
}
