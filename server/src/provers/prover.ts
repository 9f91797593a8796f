/** The one interface that every editor feature and the command line are written against. */
import type { Advice, Counterexample, ProofName } from '../../../shared/src/advice';
import type { EventResult, EventStatus, NameInfo, Proof, ProverName } from '../../../shared/src/results';
import type { Encoding, ParsedText, SymbolForm } from '../syntax/forms';

/** One version of a book. */
export interface Book extends ParsedText {
  readonly encoding: Encoding;
}

export interface BookLocation {
  /** Absent for a buffer that was never saved. */
  readonly path?: string;
  /** Where relative `include-book` names start. */
  readonly directory: string;
}

export interface CheckOptions {
  /** `drop`: a failed form adds nothing, as in ACL2's loop. `assume`: go on as if a failed proof had held. */
  readonly afterFailure: 'drop' | 'assume';
  /** Whether every goal's formula is wanted, or only those of checkpoints. If not, runes may be left out too. */
  readonly formulas: boolean;
  readonly secondsPerEvent: number;
  /** For the builtin prover, with `drop`: the verdicts that the first forms already have. These are not reported again. */
  readonly settled?: readonly EventStatus[];
  /** The index of the form to prove first, if the prover can choose. */
  readonly focus?: number;
}

/** `EventResult.restsOn` names no more than the first so many. */
export const MOST_RESTED_ON = 10;

/** Indexes count `Book.forms`. Results may come in any order; a later one for the same form replaces the earlier. */
export interface CheckObserver {
  started(index: number): void;
  finished(index: number, result: EventResult): void;
  /** The proofs so far of a form that is still running, a few times a second. The unfinished one has status `timeout`. */
  progressed?(index: number, proofs: readonly Proof[]): void;
}

export interface IncludedBook {
  readonly path: string;
  readonly certified: boolean;
}

export interface AdviceOptions {
  readonly seconds: number;
  /** Is given the advice so far, whenever it grows. */
  progressed?(advice: Advice): void;
}

/** What is known of a name without waiting. */
export interface Glance {
  readonly info?: NameInfo;
  /** If not, `info` comes from an earlier text or a nearby place, or is absent for want of time. */
  readonly exact: boolean;
}

/** The proof at which a form failed or was stopped, if it was at a proof. */
export const failedProofOf = ({ status, proofs }: EventResult): Proof | undefined =>
  status === 'ok' ? undefined : proofs.findLast((proof) => proof.status === 'failed' || proof.status === 'timeout');

/** A prover's state for one book, kept from version to version. */
export interface ProverSession {
  /**
   * Reports a result for every form, those kept from earlier versions included, with spans in this version's text.
   * Once `signal` aborts it reports nothing more and resolves. Rejects with `ProverUnavailable` if the prover cannot run.
   */
  check(book: Book, options: CheckOptions, observer: CheckObserver, signal: AbortSignal): Promise<void>;
  /** What `symbol` means at `offset` in `book`. Answers while a proof runs. */
  describe(book: Book, offset: number, symbol: SymbolForm): Promise<NameInfo | undefined>;
  /** A quicker `describe`, for while a check is under way or about to be. Without it, `describe` is given a short time. */
  glance?(book: Book, offset: number, symbol: SymbolForm): Promise<Glance>;
  /** The books that the last check loaded, directly or not, its portcullis's among them. */
  includedBooks?(): readonly IncludedBook[];
  /**
   * Runs the first form of `trial` in the world just before `book.forms[index]`, leaving that world and any check
   * undisturbed. Spans are in `trial`'s text. Undefined once `signal` aborts.
   */
  attempt?(book: Book, index: number, trial: Book, seconds: number, signal: AbortSignal): Promise<EventResult | undefined>;
  /** Searches for hints and lemmas that mend a proof of `book.forms[index]`, leaving any check undisturbed. */
  advise?(book: Book, index: number, proof: ProofName, options: AdviceOptions, signal: AbortSignal): Promise<Advice | undefined>;
  /** Tests the conjecture of a proof of `book.forms[index]`. A check does this by itself for the proofs that fail. */
  refute?(book: Book, index: number, proof: ProofName, signal: AbortSignal): Promise<Counterexample | undefined>;
  /** Forgets everything kept, so that the next check reads included books again. */
  reset(): void;
  dispose(): Promise<void>;
}

export interface Prover {
  readonly name: ProverName;
  open(location: BookLocation): ProverSession;
  dispose(): Promise<void>;
}

/** The prover cannot run at all. Its message is for the user. */
export class ProverUnavailable extends Error {
  readonly isProverUnavailable = true;
}

/** The command line and its provers are bundled apart, so each has a class of its own. */
export const isProverUnavailable = (error: unknown): error is ProverUnavailable =>
  error instanceof Error && 'isProverUnavailable' in error;
