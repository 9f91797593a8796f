/** What the main thread and the engine's thread say to each other. The worker does one job at a time. */
import type { Advice, Counterexample, ProofName } from '../../../../shared/src/advice';
import type { EventStatus, NameInfo } from '../../../../shared/src/results';
import type { FormProof, FormResult } from '../../engine/form-result';
import type { Encoding, SymbolForm } from '../../syntax/forms';
import type { BookLocation, Glance } from '../prover';

export interface WorkerSetup {
  readonly systemBooks?: string;
  /** The worker ends itself when its heap grows past this. */
  readonly heapBytes: number;
  /** Whether it should give way to other threads, such as the one that answers the editor. */
  readonly yields?: boolean;
  /** Indexed by `Slot`. */
  readonly shared: Int32Array;
}

/** Memory that both threads see, since a busy worker reads no messages and a lost one sends none. */
export const Slot = { interrupted: 0, stepsBegun: 1, formIndex: 2, proving: 3, tidying: 4, count: 5 } as const;

/** In `Slot.formIndex`, before the book's first form. */
export const NO_FORM = -1;

/** The exit status of a worker that has seen its memory run short. */
export const OUT_OF_MEMORY_STATUS = 70;

export interface BookText {
  /** Texts of one lineage are versions of one book, so the worker may keep what they share. */
  readonly lineage: number;
  readonly location: BookLocation;
  readonly text: string;
  readonly encoding: Encoding;
  readonly seconds: number;
  /** Forms that are passed over, because admitting them has cost a worker. */
  readonly skipped: readonly number[];
}

/** What the host needs to know of an admitted form. */
export interface Admitted {
  /** Equal for two forms only if proving them would give the same result. */
  readonly key: string;
  /** The key of an earlier version of this form, whose proofs read nothing that has changed since. */
  readonly sameAs?: string;
  /** Set if later forms are checked on the strength of this one's proofs: its name. */
  readonly assumedAs?: string;
  /** The verdict, if there is nothing to prove. */
  readonly result?: FormResult;
}

export type SymbolName = readonly [packageName: string, name: string];

/** What a form's proofs read, as one worker tells it to another: see worker/traces.ts. */
export interface SharedTrace {
  readonly subject: string;
  readonly key: string;
  readonly answers: string;
  readonly facts: readonly (readonly [property: string, symbols: readonly SymbolName[]])[];
  readonly runes: readonly (readonly [ruleClass: string, name: SymbolName, number: number | undefined])[];
}

export interface Jobs {
  /** Admits the forms from `from` up to `atLeast`, and on towards `atMost` for as long as that is quick. */
  admit: { ask: { from: number; atLeast: number; atMost: number; traces: readonly SharedTrace[] }; answer: Admitted[] };
  /** Proves one form as if all the proofs before it had held. A failure may be reported ahead of the answer. */
  prove: {
    ask: { index: number; key: string; formulas: boolean; shareTrace: boolean; traces: readonly SharedTrace[] };
    answer: { result: FormResult; trace?: SharedTrace };
  };
  /** Runs `count` forms as ACL2's loop would, and reports each. The first ones have the `settled` verdicts already. */
  runInOrder: { ask: { count: number; settled: readonly EventStatus[]; formulas: boolean }; answer: void };
  /** Runs the first form of `text` in the world before the form at `index`, and keeps nothing of it. */
  attempt: { ask: { index: number; text: string; seconds: number }; answer: FormResult };
  /** Searches for what would mend a proof of the form at `index`, and reports on the way. */
  advise: { ask: { index: number; proof: ProofName; seconds: number }; answer: Advice | undefined };
  refute: { ask: { index: number; proof: ProofName }; answer: Counterexample | undefined };
  /** Looks a symbol up in the world as it is at `offset`. */
  describe: { ask: { offset: number; symbol: SymbolForm }; answer: NameInfo | undefined };
}

export type JobKind = keyof Jobs;

export interface JobMessage<Kind extends JobKind = JobKind> {
  readonly kind: Kind;
  readonly ask: Jobs[Kind]['ask'];
  /** Left out when it is the last job's. */
  readonly book?: BookText;
}

/** Asks as `describe` does. It may be sent at any time, and is answered even in the midst of a job. */
export interface GlanceMessage extends Omit<JobMessage<'describe'>, 'kind'> {
  readonly kind: 'glance';
}

/** Says that a run of jobs is over, so that the worker may tidy its memory. It has no answer. */
export interface RestMessage {
  readonly kind: 'rest';
}

export interface TermCounts {
  readonly created: number;
  readonly kept: number;
}

export type WorkerMessage =
  | { readonly type: 'glance'; readonly glance: Glance }
  | { readonly type: 'verdict'; readonly result: FormResult }
  | { readonly type: 'progress'; readonly proofs: readonly FormProof[] }
  | { readonly type: 'advice'; readonly advice: Advice }
  | { readonly type: 'answer'; readonly answer: unknown; readonly terms: TermCounts }
  | { readonly type: 'interrupted' };
