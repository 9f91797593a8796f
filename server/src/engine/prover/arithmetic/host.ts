import type { LinearRule } from '../../logic/rules';
import type { Theory } from '../../logic/runes';
import type { Term } from '../../logic/terms';
import type { Basis } from '../trail';
import type { TypeContext } from '../types/context';
import type { TypeAlist } from '../types/type-alist';
import type { Inequalities } from './pots';

/** What is known of types where an inequality is assumed. */
export interface TypeScope {
  readonly types: TypeContext;
  readonly typeAlist: TypeAlist;
}

/** What linear arithmetic needs of the rewriter. Every method leaves its reasons on the trail of `types` only when it succeeds. */
export interface ArithmeticHost extends TypeScope {
  readonly nonlinear: boolean;
  /** Whether the goal has just settled down, when the conclusions of linear rules are tried unrewritten as well. */
  readonly settledDown?: boolean;
  /** The indexes of the literal being rewritten and of those already rewritten to false: what rests on them must not be used. */
  readonly excludedLiterals: readonly number[];
  /**
   * Matches the trigger of an enabled rule with `target` and relieves its hypotheses, assuming `known`.
   * Gives the instance of the conclusion as it stands, with the `grounds` that suffice for that, and with both sides rewritten.
   */
  instantiate(
    rule: LinearRule,
    target: Term,
    known: Inequalities,
  ): { readonly plain: Term; readonly grounds: Basis; readonly rewritten: Term } | undefined;
  /** Rewrites `term`, keeping equality; for non-linear products. */
  rewrite(term: Term, known: Inequalities, theory: Theory, typeAlist: TypeAlist): Term;
}
