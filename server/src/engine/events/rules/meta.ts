/**
 * `:meta` and `:clause-processor` rules.
 *
 * Either theorem speaks of an evaluator that knows a few functions. It justifies the rule for all terms because the
 * evaluator could be replaced by one that knows more; so no axiom and no further constraint may depend on the evaluator.
 */
import { ancestorsOf, axiomFormulas, CLAUSE_PROCESSOR } from '../../logic/constraints';
import { FUNCTION } from '../../logic/facts';
import { REWRITE_RULES, type MetaRule } from '../../logic/rules';
import { STATE } from '../../logic/symbols';
import { areDistinctVariables, functionsOf } from '../../logic/term-queries';
import { call, sameTerms, variable, type Term } from '../../logic/terms';
import { acl2, type Sym } from '../../logic/values';
import type { World } from '../../logic/world';
import { dereferenceAlias } from '../../translate/theories';
import { listAt, refuse, show, symbolAt } from '../arguments';
import { companionOf } from './evaluators';
import { equivalenceOf } from './rewrite';
import { conditionalRule, illegal, isNamedCall, showTerm, splitImplies, type RuleMaker, type RuleSource } from './shapes';

const [PSEUDO_TERMP, PSEUDO_TERM_LISTP, ALISTP] = ['PSEUDO-TERMP', 'PSEUDO-TERM-LISTP', 'ALISTP'].map(acl2);
const [DISJOIN, CONJOIN_CLAUSES, CLAUSES_RESULT] = ['DISJOIN', 'CONJOIN-CLAUSES', 'CLAUSES-RESULT'].map(acl2);
const [CONTEXTUAL_FACT, GLOBAL_FACT] = ['META-EXTRACT-CONTEXTUAL-FACT', 'META-EXTRACT-GLOBAL-FACT+'].map(acl2);

function checkEvaluator(evaluator: Sym, source: RuleSource, world: World): void {
  const companion = companionOf(evaluator, world, source.effort) ?? illegal(source, `${show(evaluator)} is not an evaluator`);
  if (source.outside && !source.outside.get(FUNCTION, evaluator))
    illegal(source, 'its evaluator belongs to an enclosing ENCAPSULATE with signatures');
  const dependsOnIt = (fns: Iterable<Sym>): boolean =>
    [...ancestorsOf(fns, world)].some((fn) => fn === evaluator || fn === companion);
  if (dependsOnIt(functionsOf(...axiomFormulas(world)))) illegal(source, `an axiom depends on the evaluator ${show(evaluator)}`);
}

/** Whether a hypothesis is one of the facts that `meta-extract` lets a proof assume. */
function isExtracted(hyp: Term, evaluator: Sym, context?: { readonly mfc: Term; readonly alist: Term }): boolean {
  if (hyp.fn !== evaluator) return false;
  const [{ fn, args }, alist] = hyp.args;
  if (args[2] !== variable(STATE)) return false;
  return fn === GLOBAL_FACT || (fn === CONTEXTUAL_FACT && args[1] === context?.mfc && alist === context.alist);
}

function triggerFunctions(source: RuleSource, world: World): Sym[] {
  const cell = source.options.get('TRIGGER-FNS');
  const cells = cell ? listAt(cell, ':TRIGGER-FNS') : [];
  if (cells.length === 0) illegal(source, 'it needs :TRIGGER-FNS');
  const fns = cells.map((entry) => {
    const fn = dereferenceAlias(symbolAt(entry, 'A trigger function'), world);
    return world.get(FUNCTION, fn) ? fn : refuse(`${show(fn)} is not a function.`, entry);
  });
  return [...new Set(fns)];
}

export const addMetaRule: RuleMaker = (source, world) => {
  const { hyps, conclusion } = splitImplies(source.formula);
  const equivalence = equivalenceOf(conclusion, world);
  const [before, after] = conclusion.args;
  const wrongForm = (): never =>
    illegal(source, 'its conclusion is not of the form (equiv (ev x a) (ev (fn x) a)), or that with (fn x mfc state)');
  if (!equivalence || !isNamedCall(before) || before.args.length !== 2 || after.fn !== before.fn) return wrongForm();
  const [evaluator, [term, alist], result] = [before.fn, before.args, after.args[0]];
  const extended = result.args.length === 3 && result.args[2] === variable(STATE);
  if (!isNamedCall(result) || result.args[0] !== term || after.args[1] !== alist || !(extended || result.args.length === 1))
    return wrongForm();
  if (!areDistinctVariables([...result.args, alist])) return wrongForm();
  const conditions = hyps
    .filter((hyp) => hyp !== call(PSEUDO_TERMP, [term]) && hyp !== call(ALISTP, [alist]))
    .filter((hyp) => !isExtracted(hyp, evaluator, extended ? { mfc: result.args[1], alist } : undefined));
  const generators = conditions.map((hyp, i) => {
    const generated = hyp.fn === evaluator && hyp.args[1] === alist ? hyp.args[0] : undefined;
    const fits = i === 0 && generated && isNamedCall(generated) && sameTerms(generated.args, result.args);
    return fits ? generated.fn : illegal(source, `it may not have the hypothesis ${showTerm(hyp)}`);
  });
  const users = [result.fn, ...generators];
  if (users.some((fn) => world.get(FUNCTION, fn)!.outputs.length !== 1)) illegal(source, 'a metafunction must return one value');
  checkEvaluator(evaluator, source, world);
  const backchainLimit = conditionalRule(source, [conclusion], world).backchainLimits?.[0];
  const rule: MetaRule = {
    kind: 'meta',
    rune: source.rune,
    equivalence,
    metafunction: result.fn,
    hypothesisMetafunction: generators[0],
    extended,
    backchainLimit,
  };
  return triggerFunctions(source, world).reduce((withRule, fn) => withRule.prepend(REWRITE_RULES, fn, rule), world);
};

export const addClauseProcessor: RuleMaker = (source, world) => {
  const { hyps, conclusion } = splitImplies(source.formula);
  const wrongForm = (): never =>
    illegal(source, 'it is not of the form (IMPLIES (ev (CONJOIN-CLAUSES (fn cl ...)) b) (ev (DISJOIN cl) a))');
  if (!isNamedCall(conclusion) || conclusion.args.length !== 2 || conclusion.args[0].fn !== DISJOIN) return wrongForm();
  const [evaluator, clause, alist] = [conclusion.fn, conclusion.args[0].args[0], conclusion.args[1]];
  const [premise, ...others] = hyps.filter(
    (hyp) => hyp !== call(PSEUDO_TERM_LISTP, [clause]) && hyp !== call(ALISTP, [alist]) && !isExtracted(hyp, evaluator),
  );
  if (others.length > 0 || premise?.fn !== evaluator || premise.args[0].fn !== CONJOIN_CLAUSES) return wrongForm();
  const [clauses] = premise.args[0].args;
  const result = clauses.fn === CLAUSES_RESULT ? clauses.args[0] : clauses;
  if (!isNamedCall(result) || result.args[0] !== clause || !areDistinctVariables([...result.args, alist])) return wrongForm();
  if (world.get(FUNCTION, result.fn)!.outputs.length > 1 !== (clauses !== result)) {
    illegal(source, 'CLAUSES-RESULT must stand around the call exactly if the processor returns several values');
  }
  checkEvaluator(evaluator, source, world);
  return world.put(CLAUSE_PROCESSOR, result.fn, true);
};
