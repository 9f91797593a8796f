/** Runs the user's code inside the rewriter: metafunctions, `syntaxp` and `bind-free`. */
import { Unsupported } from '../../logic/errors';
import type { MetaRule } from '../../logic/rules';
import type { Bindings } from '../../logic/substitution';
import type { Call, Term } from '../../logic/terms';
import type { RewriterAccess } from './access';

export type { RewriterAccess } from './access';

/** What a metafunction proposes. It holds once `hyps` are relieved like a rewrite rule's, starting from `bindings`. */
export interface MetaResult {
  readonly hyps: readonly Term[];
  /** Each variable of the term that was simplified, bound to itself. Any other variable is free. */
  readonly bindings: Bindings;
  /** To be rewritten under the bindings that relieving `hyps` gives. */
  readonly rhs: Term;
}

export function applyMetaRule(_rule: MetaRule, _term: Call, _access: RewriterAccess): MetaResult | undefined {
  throw new Unsupported('Metafunctions are not implemented.');
}

/** For a call of `synp`: the ways to go on, to be tried in order. None if the hypothesis fails; several only from `bind-free`. */
export function evaluateSyntacticHypothesis(_hypothesis: Call, _bindings: Bindings, _access: RewriterAccess): readonly Bindings[] {
  throw new Unsupported('Syntactic hypotheses are not implemented.');
}
