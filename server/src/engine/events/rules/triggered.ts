/** The rule classes that fire on a trigger term: `:linear`, `:forward-chaining` and `:induction`. */
import { RECURSION } from '../../logic/facts';
import { atomOf, conjunctsOf } from '../../logic/formulas';
import { FORWARD_CHAINING_RULES, INDUCTION_RULES, LINEAR_INDEX } from '../../logic/rules';
import { withoutLambdas } from '../../logic/substitution';
import { CASE_SPLIT, FORCE, IF, NOT } from '../../logic/symbols';
import { variablesOf } from '../../logic/term-queries';
import { TRUE, type Call, type Term, type Variable } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import type { World } from '../../logic/world';
import { linearConclusion, linearRuleTriggers } from '../../prover/arithmetic';
import { typeContext } from '../../prover/types/context';
import { listAt, refuse } from '../arguments';
import { ruleTermAt } from '../terms';
import {
  checkSyntacticHyps,
  conditionalRule,
  declaredByBindFree,
  illegal,
  implicationsOf,
  isNamedCall,
  showTerm,
  splitImplies,
} from './shapes';
import type { RuleMaker, RuleSource } from './shapes';

type Trigger = Call & { readonly fn: Sym };

function asTrigger(term: Term, source: RuleSource): Trigger {
  return isNamedCall(term) && term.fn !== NOT ? term : illegal(source, `${showTerm(term)} cannot be a trigger`);
}

function givenTriggers(source: RuleSource, world: World): Trigger[] | undefined {
  const cell = source.options.get('TRIGGER-TERMS');
  if (!cell) return undefined;
  const terms = listAt(cell, ':TRIGGER-TERMS').map((trigger) => withoutLambdas(ruleTermAt(trigger, world, source.effort)));
  if (terms.length === 0) refuse(':TRIGGER-TERMS must not be empty.', cell);
  return [...new Set(terms)].map((term) => asTrigger(term, source));
}

/** The variables that relieving the hypotheses can bind. */
function boundBy(hyps: readonly Term[]): Variable[] | 'all' {
  const declared = hyps.map(declaredByBindFree);
  return declared.includes('all') ? 'all' : [...variablesOf(...hyps), ...(declared as Variable[][]).flat()];
}

export const addLinearRules: RuleMaker = (source, world) => {
  const given = givenTriggers(source, world);
  let extended = world;
  for (const { hyps, conclusion: written } of implicationsOf(source.formula)) {
    const conclusion = linearConclusion(withoutLambdas(written));
    const found = linearRuleTriggers(conclusion, boundBy(hyps), typeContext(world, source.effort));
    if (!given && !found) illegal(source, `its conclusion ${showTerm(written)} is not an inequality`);
    if (!given && found?.length === 0)
      illegal(source, `no term of ${showTerm(written)} can trigger it, so it needs :TRIGGER-TERMS`);
    for (const trigger of given ?? found ?? []) {
      checkSyntacticHyps(trigger, hyps, source, world);
      extended = LINEAR_INDEX.add(trigger, { ...conditionalRule(source, hyps, world), conclusion, trigger }, extended);
    }
  }
  return extended;
};

const unforced = (hyp: Term): Term => (hyp.fn === FORCE || hyp.fn === CASE_SPLIT ? hyp.args[0] : hyp);

export const addForwardChainingRules: RuleMaker = (source, world) => {
  const { hyps, conclusion } = splitImplies(withoutLambdas(source.formula));
  const given = givenTriggers(source, world);
  if (!given && hyps.length === 0) illegal(source, 'it has no hypothesis to trigger it, so it needs :TRIGGER-TERMS');
  const bound = boundBy(hyps);
  return (given ?? [asTrigger(atomOf(unforced(hyps[0])), source)]).reduce((extended, trigger) => {
    const free =
      bound === 'all' ? undefined : variablesOf(conclusion).find((used) => ![...bound, ...variablesOf(trigger)].includes(used));
    if (free) illegal(source, `neither the trigger ${showTerm(trigger)} nor a hypothesis binds ${showTerm(free)}`);
    const rule = {
      ...conditionalRule(source, hyps, world),
      backchainLimits: undefined,
      trigger,
      conclusions: conjunctsOf(conclusion),
    };
    return extended.prepend(FORWARD_CHAINING_RULES, trigger.fn, rule);
  }, world);
};

export const addInductionRule: RuleMaker = (source, world) => {
  const [pattern, condition = TRUE, scheme] = ['PATTERN', 'CONDITION', 'SCHEME'].map((name) => {
    const cell = source.options.get(name);
    return cell && ruleTermAt(cell, world, source.effort);
  });
  if (!pattern || !scheme) illegal(source, 'it needs a :PATTERN and a :SCHEME');
  if (!isNamedCall(pattern) || pattern.fn === IF) illegal(source, 'its :PATTERN is not a call of a function');
  const suggests = isNamedCall(scheme) && (world.get(RECURSION, scheme.fn) || world.get(INDUCTION_RULES, scheme.fn).length > 0);
  if (!suggests) illegal(source, 'its :SCHEME is not a call of a function that suggests an induction');
  const free = variablesOf(condition, scheme).find((used) => !variablesOf(pattern).includes(used));
  if (free) illegal(source, `${showTerm(free)} does not occur in its :PATTERN`);
  return world.prepend(INDUCTION_RULES, pattern.fn, { rune: source.rune, pattern, conditions: conjunctsOf(condition), scheme });
};
