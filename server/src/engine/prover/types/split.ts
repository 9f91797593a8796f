import type { TypeAlist } from './type-alist';

/**
 * Gives the type-alist for an outcome. The commonest are functions of the module with their `facts` beside them, since V8 loses
 * the optimized code of a closure at each full collection.
 */
type Extension<Facts> = (outcome: boolean, facts: Facts) => TypeAlist;

/** Either the term is decided, with the reasons on the trail, or each outcome extends the type-alist. */
export class Split {
  private isOfNegation = false;

  constructor(
    public known: boolean | undefined,
    private readonly extend: Extension<never> | TypeAlist,
    private readonly facts?: unknown,
  ) {}

  static undecided<Facts>(extend: Extension<Facts>, facts: Facts): Split {
    return new Split(undefined, extend, facts);
  }

  /** Worked out on each call, since most callers want one side only. @inline */
  when(outcome: boolean): TypeAlist {
    return typeof this.extend === 'function' ? this.extend(outcome !== this.isOfNegation, this.facts as never) : this.extend;
  }

  /** Turns this into the split on the term's negation. @inline */
  negate(): Split {
    if (this.known !== undefined) this.known = !this.known;
    this.isOfNegation = !this.isOfNegation;
    return this;
  }
}
