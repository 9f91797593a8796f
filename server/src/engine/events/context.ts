/** Where an event stands, and the work that it leaves for later. */
import type { ProofPurpose } from '../../../../shared/src/results';
import type { GuardChecking } from '../eval';
import type { Effort } from '../logic/effort';
import type { Clause, Term } from '../logic/terms';
import type { Cons, Sym, Value } from '../logic/values';
import type { World } from '../logic/world';
import type { InstanceClaim } from '../prover/hints';
import type { BookRequest, BookSource, EngineHost } from './host';

interface TaskBase {
  /** The event that asked for it and the forms around that, innermost first. */
  readonly forms: readonly Cons[];
  readonly world: World;
}

export interface ProofRequest {
  readonly purpose: ProofPurpose;
  readonly name?: Sym;
  /** A formula, or the clauses of a measure or guard conjecture. Without clauses, the hints are only checked. */
  readonly conjecture: (world: World, effort: Effort) => Term | Clause[];
  readonly hints: Value;
  /** The cell that holds the hints as they were written. */
  readonly hintsCell?: Cons;
  readonly onward?: boolean;
  /** In a termination proof, the functions under definition. */
  readonly defining?: readonly Sym[];
}

export interface ProofTask extends TaskBase, ProofRequest {
  readonly kind: 'proof';
  readonly stepLimit?: number;
  readonly claims: readonly InstanceClaim[];
}

/** An evaluation that the world does not depend on. It gives the printed value, or throws. */
export interface EvaluationTask extends TaskBase {
  readonly kind: 'evaluation';
  readonly run: (world: World, effort: Effort, output: (text: string) => void) => string | undefined;
}

export type Task = ProofTask | EvaluationTask;

export interface FileRead {
  readonly request: BookRequest;
  readonly source: BookSource;
}

/** What one top-level form gathers while it is admitted. */
export interface Ledger {
  readonly tasks: Task[];
  readonly reads: FileRead[];
  /** The forms that succeed without their proofs. */
  readonly unproved: { readonly message: string; readonly forms: readonly Cons[] }[];
  /** What could not be loaded from included books. */
  readonly omissions: string[];
}

export interface Expansion {
  readonly form: Value;
  readonly expansion: Value;
}

/** `make-event` expansions in order. The first pass of an `encapsulate` records them and the second takes them back. */
export interface Expansions {
  readonly replaying: boolean;
  readonly entries: Expansion[];
}

export interface EventContext {
  /** Admits an event inside another. */
  readonly admit: (event: Value, world: World, context: EventContext) => World;
  readonly effort: Effort;
  readonly host: EngineHost;
  readonly ledger: Ledger;
  /** `prove`; `skip`, as under `skip-proofs`; or `reload`, as in `include-book`, which skips local events and most checks too. */
  readonly proofs: 'prove' | 'skip' | 'reload';
  /** Set while the prelude is built: ACL2's own names may be defined. */
  readonly booting: boolean;
  /** The event at hand and the forms around it, innermost first. */
  readonly forms: readonly Cons[];
  readonly directory: string;
  readonly packageName: string;
  /** The paths of the books being included, outermost first. */
  readonly including: readonly string[];
  readonly inEncapsulate: boolean;
  /** Whether a `local` stands around the event: inside the innermost `encapsulate`, or only outside it. */
  readonly local?: 'inside' | 'outside';
  readonly guardChecking: GuardChecking;
  /** The functions that the enclosing `encapsulate`s are constraining, in their second pass. */
  readonly constrained: readonly Sym[];
  /** The world before the outermost of those `encapsulate`s. */
  readonly outside?: World;
  /** The names introduced so far, in order. */
  readonly introduced: Sym[];
  readonly expansions?: Expansions;
  readonly stepLimit?: number;
  /** In an included book: gives the world without an event that could not be admitted, or throws. */
  readonly recover?: (error: unknown, event: Value, world: World) => World;
}

export type EventHandler = (event: Cons, world: World, context: EventContext) => World;

export const emptyLedger = (): Ledger => ({ tasks: [], reads: [], unproved: [], omissions: [] });

export function noteUnproved(message: string, { ledger, forms, proofs }: EventContext): void {
  if (proofs === 'prove') ledger.unproved.push({ message, forms });
}

/** Whether to make the checks that ACL2 makes only when it first sees an event. */
export const isFirstSight = (context: EventContext): boolean => context.proofs !== 'reload' && !context.booting;
