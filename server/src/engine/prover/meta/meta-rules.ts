/** Applying a `:meta` rule to a term. */
import { evaluateCall, LIVE_STATE } from '../../eval';
import { conjunctsOf } from '../../logic/formulas';
import { show } from '../../logic/printer';
import type { MetaRule } from '../../logic/rules';
import { bindAll, substitute, type Bindings } from '../../logic/substitution';
import { IF } from '../../logic/symbols';
import { variablesOf } from '../../logic/term-queries';
import { termToValue } from '../../logic/term-values';
import { TRUE, type Call, type Term } from '../../logic/terms';
import type { Sym, Value } from '../../logic/values';
import type { RewriterAccess } from './access';
import { withContext } from './context';
import { checkedTerm } from './results';

/** What a metafunction proposes. It holds once `hyps` are relieved like a rewrite rule's, starting from `bindings`. */
export interface MetaResult {
  readonly hyps: readonly Term[];
  /** Each variable of the term that was simplified, bound to itself. Any other variable is free. */
  readonly bindings: Bindings;
  /** To be rewritten under the bindings that relieving `hyps` gives. */
  readonly rhs: Term;
}

function propose(rule: MetaRule, term: Call, extraArgs: readonly Value[], { types }: RewriterAccess): MetaResult | undefined {
  const input = termToValue(term);
  const run = (fn: Sym): Term | undefined => {
    const outcome = evaluateCall(fn, [input, ...extraArgs], types.world, types.effort);
    if (!('value' in outcome)) return undefined;
    return outcome.value === input
      ? term
      : checkedTerm(outcome.value, types.world, () => `On ${show(input)}, the metafunction ${show(fn)} gave`);
  };
  const result = run(rule.metafunction);
  if (!result || result === term) return undefined;
  const hypothesis = rule.hypothesisMetafunction ? run(rule.hypothesisMetafunction) : TRUE;
  if (!hypothesis) return undefined;
  // A result that falls back on the term itself would loop, so its test is taken for a hypothesis.
  const [implicit, rhs] = result.fn === IF && result.args[2] === term ? result.args : [TRUE, result];
  const variables = variablesOf(term);
  return {
    hyps: [hypothesis, implicit].flatMap((one) => conjunctsOf(substitute(one, undefined))),
    bindings: bindAll(variables, variables),
    rhs: substitute(rhs, undefined),
  };
}

export function applyMetaRule(rule: MetaRule, term: Call, access: RewriterAccess): MetaResult | undefined {
  if (!rule.extended) return propose(rule, term, [], access);
  return withContext(access, undefined, (mfc) => propose(rule, term, [mfc, LIVE_STATE], access));
}
