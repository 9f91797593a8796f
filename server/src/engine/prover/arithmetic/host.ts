import type { LinearRule } from '../../logic/rules';
import type { Theory } from '../../logic/runes';
import type { Term } from '../../logic/terms';
import type { TypeContext } from '../types/context';
import type { TypeAlist } from '../types/type-alist';
import type { Inequalities } from './index';

/** What linear arithmetic needs of the rewriter. Every method leaves its reasons on the trail of `types` only when it succeeds. */
export interface ArithmeticHost {
  readonly types: TypeContext;
  readonly typeAlist: TypeAlist;
  readonly nonlinear: boolean;
  /** The index of the literal being rewritten, if any: what rests on it must not be used. */
  readonly currentLiteral: number | undefined;
  /**
   * Matches the rule's trigger with `target` and relieves its hypotheses, assuming `known`.
   * Gives the instance of the conclusion as it stands, and with both sides rewritten.
   */
  instantiate(rule: LinearRule, target: Term, known: Inequalities): { readonly plain: Term; readonly rewritten: Term } | undefined;
  /** Rewrites `term`, keeping equality; for non-linear products. */
  rewrite(term: Term, known: Inequalities, theory?: Theory): Term;
}
