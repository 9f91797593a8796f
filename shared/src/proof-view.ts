/** The proof view's two contracts: between the page and its editor, and between that editor and the server. */
import type { Location, Position } from 'vscode-languageserver-types';
import type { Outcome } from './advice';
import type { EventState, Place } from './protocol';
import type { Proof, ProverName, Span } from './results';

/** A hint that can be added at a goal. */
export interface HintChoice {
  readonly label: string;
  readonly keyword: string;
  readonly value: string;
  /** What to select in `value`, so that typing fills it in. */
  readonly placeholder?: Span;
  /** The goal-spec that it is for, if not the goal that it was chosen at. */
  readonly goal?: string;
}

export interface ShownSuggestion {
  /** Names it among those of its event. */
  readonly title: string;
  /** The hint or lemma, as it would go into the book. */
  readonly text: string;
  readonly kind: 'hint' | 'lemma';
  readonly outcome: Outcome;
  readonly checkpoint: string;
}

/** `outdated`: from before the last edit. `running` and `stopped`: the part of a proof that has been seen so far. */
export type ProofAge = 'current' | 'outdated' | 'running' | 'stopped';

/** One top-level form, with one of its proofs. It holds no places, so edits elsewhere leave it alone. */
export interface EventView {
  /** The same for one event from version to version. */
  readonly key: string;
  readonly kind: string;
  readonly name?: string;
  readonly prover: ProverName;
  readonly state: EventState;
  readonly age: ProofAge;
  /** What went wrong, and what the result rests on. */
  readonly messages: readonly string[];
  readonly value?: string;
  readonly output?: string;
  readonly proofTitles: readonly string[];
  readonly proofIndex: number;
  readonly proof?: Omit<Proof, 'span'>;
  /** The text of the proof's hints, by goal-spec. */
  readonly writtenHints: Readonly<Record<string, string>>;
  /** Those that can be added at any goal. */
  readonly hints: readonly HintChoice[];
  readonly suggestions: readonly ShownSuggestion[];
  /** Whether hints are still being tried. */
  readonly searching: boolean;
}

/** A part of a printed formula. */
export interface Subterm {
  readonly text: string;
  /** Its variables that a `let` around it binds, which mean nothing in a hint. */
  readonly bound: readonly string[];
}

/** What the editor sends to the page. */
export type ToView =
  | { readonly type: 'show'; readonly event?: EventView; readonly pinned: boolean }
  | { readonly type: 'revealGoal'; readonly goal: string }
  | { readonly type: 'termHints'; readonly term: string; readonly hints: readonly HintChoice[] };

/** What the page sends to the editor. All is about the event and the proof that it shows. */
export type FromView =
  | { readonly type: 'ready' | 'stop' | 'check' | 'revealEvent' }
  | { readonly type: 'pin'; readonly pinned: boolean }
  | { readonly type: 'chooseProof'; readonly index: number }
  | { readonly type: 'addHint'; readonly goal: string; readonly hint: HintChoice }
  | { readonly type: 'applySuggestion'; readonly title: string }
  | { readonly type: 'askTermHints'; readonly goal: string; readonly term: Subterm }
  | { readonly type: 'goToDefinition'; readonly name: string }
  | { readonly type: 'copy'; readonly text: string };

/** The event at or before `position`, and its proof number `proof`; by default the one at that place, or else the failed one. */
export interface ProofPlace extends Place {
  readonly position: Position;
  readonly proof?: number;
}

export interface EventAnswer {
  /** Where the event whose proof is shown starts. */
  readonly start: Position;
  readonly proof: number;
  readonly revision: string;
  /** Left out when `revision` is the one that the client has. */
  readonly event?: EventView;
}

export interface CheckpointPlace {
  readonly position: Position;
  readonly proof: number;
  readonly goal: string;
}

/** Requests to the server. Each is answered with null if there is no such book or event. */
export interface ProofRequests {
  'acl2/event': { params: ProofPlace & { revision?: string }; result: EventAnswer };
  'acl2/checkpoints': { params: Place; result: CheckpointPlace[] };
  'acl2/termHints': { params: ProofPlace & { goal: string; term: Subterm }; result: HintChoice[] };
  'acl2/addHint': { params: ProofPlace & { goal: string; hint: HintChoice }; result: boolean };
  'acl2/applySuggestion': { params: ProofPlace & { title: string }; result: boolean };
  'acl2/definition': { params: ProofPlace & { name: string }; result: Location[] };
}
