/** Runs the user's code inside the rewriter: metafunctions, `syntaxp` and `bind-free`. */
export type { RewriterAccess } from './access';
export { applyMetaRule, type MetaResult } from './meta-rules';
export { evaluateSyntacticHypothesis } from './syntactic-hypotheses';
