import type { Rune } from '../../logic/runes';
import type { Bindings } from '../../logic/substitution';
import type { Clause, Term } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import type { TypeContext } from '../types/context';
import type { TypeAlist } from '../types/type-alist';

/**
 * What metafunctions and syntactic hypotheses may ask of the rewriter, at the place where they run.
 * The methods leave their reasons on the trail of `types`; the caller undoes them.
 */
export interface RewriterAccess {
  readonly types: TypeContext;
  readonly typeAlist: TypeAlist;
  readonly clause: Clause;
  /** The negations of the hypotheses being backchained on, innermost first. */
  ancestors(): readonly Term[];
  /** How much of the rewriter's stack is left. */
  readonly remainingDepth: number;
  /** `objective` is the truth value hoped for, if any. `equivalence` may be `equal` or `iff`. */
  rewrite(term: Term, bindings: Bindings, objective: boolean | undefined, equivalence: Sym, mayForce: boolean): Term;
  relieve(hypothesis: Term, bindings: Bindings, rune: Rune, target: Term, mayForce: boolean): boolean;
  /** Whether assuming `term` contradicts the linear inequalities known here. */
  refutes(term: Term, mayForce: boolean): boolean;
}
