/** The ways in which work on an event ends early. Anything else that is thrown is a fault of the engine. */
import type { ProblemCode } from '../../../../shared/src/results';
import type { Cons } from './values';

/** A place in the book's own text: a list, or the element that is the `car` of a cell. Atoms have no identity of their own. */
export type Culprit = { readonly list: Cons } | { readonly cell: Cons };

/** ACL2 would refuse this too. */
export class Refusal extends Error {
  /** Innermost first. Handlers on the way out add theirs, as a macro's expansion has no place in the text. */
  readonly culprits: Culprit[];

  constructor(
    message: string,
    culprit?: Culprit,
    readonly code: ProblemCode = 'event-failed',
  ) {
    super(message);
    this.culprits = culprit ? [culprit] : [];
  }
}

/** ACL2 may well accept this, but the builtin prover cannot judge it. */
export class Unsupported extends Error {}

export class LimitReached extends Error {
  constructor(
    readonly limit: 'time' | 'steps' | 'depth' | 'size',
    message: string,
  ) {
    super(message);
  }
}

/** The host no longer wants the result. */
export class Interrupted extends Error {}
