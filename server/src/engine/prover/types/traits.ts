/** What the prover asks about a function symbol at nearly every step, looked up once for each world and theory. */
import * as R from '../../logic/rules';
import type { Rune } from '../../logic/runes';
import { areDistinctVariables } from '../../logic/term-queries';
import { type Call, clearWithTerms, type Fn } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import type { Property } from '../../logic/world';
import { isEquivalence } from '../equivalences';
import { match } from '../match';
import type { TypeContext } from './context';
import { PRIMITIVE_RECOGNIZERS, PRIMITIVE_TYPES, type TypeRule } from './primitive-types';

const NONE: readonly never[] = [];

type RewriteRules = readonly (R.RewriteRule | R.MetaRule)[];

export interface Prescription {
  readonly rule: R.TypePrescription;
  /** Whether every call has the rule's basic type. */
  readonly isAbsolute: boolean;
}

/** Its lists hold enabled rules only. Those that may be missing are looked up on demand, so that a proof reads no more than it uses. */
export interface Traits {
  readonly edition: number;
  readonly isEquivalence: boolean;
  readonly recognizer: R.Recognizer | undefined;
  readonly primitiveType: TypeRule | undefined;
  prescriptions: readonly Prescription[] | undefined;
  congruences: readonly R.Congruence[] | undefined;
  rewriteRules: RewriteRules | undefined;
  /** In place of `rewriteRules`, for a function that has very many. */
  rewriteRulesByTerm: Map<Call, RewriteRules> | undefined;
  chainingRules: readonly R.ForwardChainingRule[] | undefined;
}

export const OF_LAMBDAS: Traits = {
  edition: 0,
  isEquivalence: false,
  recognizer: undefined,
  primitiveType: undefined,
  prescriptions: NONE,
  congruences: NONE,
  rewriteRules: NONE,
  rewriteRulesByTerm: undefined,
  chainingRules: NONE,
};

/** By symbol id, for whichever rulebook asked last. */
const latest: Traits[] = [];
clearWithTerms(() => void (latest.length = 0));

function enabled<Rule extends { readonly rune: Rune }>(
  property: Property<readonly Rule[]>,
  fn: Fn,
  { world, theory }: TypeContext,
): readonly Rule[] {
  const rules = world.get(property, fn as Sym);
  return rules.length === 0 ? NONE : rules.filter(({ rune }) => theory.has(rune));
}

function lookUp(fn: Sym, context: TypeContext): Traits {
  while (latest.length <= fn.id) latest.push(OF_LAMBDAS);
  return (latest[fn.id] = {
    edition: context.rulebook.edition,
    isEquivalence: isEquivalence(fn, context.world),
    recognizer: enabled(R.RECOGNIZERS, fn, context).at(0) ?? PRIMITIVE_RECOGNIZERS.get(fn),
    primitiveType: PRIMITIVE_TYPES.get(fn),
    prescriptions: undefined,
    congruences: undefined,
    rewriteRules: undefined,
    rewriteRulesByTerm: undefined,
    chainingRules: undefined,
  });
}

export function traitsOf(fn: Fn, context: TypeContext): Traits {
  const { id } = fn;
  if (id < 0) return OF_LAMBDAS;
  const known = id < latest.length ? latest[id] : OF_LAMBDAS;
  return known.edition === context.rulebook.edition ? known : lookUp(fn as Sym, context);
}

export const findPrescriptions = (fn: Fn, context: TypeContext): readonly Prescription[] =>
  (traitsOf(fn, context).prescriptions = enabled(R.TYPE_PRESCRIPTIONS, fn, context).map((rule) => ({
    rule,
    isAbsolute: rule.hyps.length === 0 && rule.variables.length === 0 && areDistinctVariables(rule.pattern.args),
  })));

export const findCongruences = (fn: Fn, context: TypeContext): readonly R.Congruence[] =>
  (traitsOf(fn, context).congruences = enabled(R.CONGRUENCES, fn, context));

/** Those that may match `term`. */
export function rewriteRulesOf(term: Call, context: TypeContext): RewriteRules {
  const traits = traitsOf(term.fn, context);
  return traits.rewriteRules ?? findRewriteRules(term, traits, context);
}

function findRewriteRules(term: Call, traits: Traits, context: TypeContext): RewriteRules {
  const { world, theory } = context;
  if (!traits.rewriteRulesByTerm && !R.REWRITE_INDEX.hasShelves(term.fn as Sym, world))
    return (traits.rewriteRules = enabled(R.REWRITE_RULES, term.fn, context));
  const known = (traits.rewriteRulesByTerm ??= new Map<Call, RewriteRules>());
  let rules = known.get(term);
  if (!rules) {
    const fits = (rule: RewriteRules[number]): boolean => rule.kind === 'meta' || match(rule.lhs, term, undefined) !== false;
    known.set(term, (rules = R.REWRITE_INDEX.mayMatch(term, world).filter((rule) => fits(rule) && theory.has(rule.rune))));
  }
  return rules;
}

export const chainingRulesOf = (fn: Fn, context: TypeContext): readonly R.ForwardChainingRule[] =>
  (traitsOf(fn, context).chainingRules ??= enabled(R.FORWARD_CHAINING_RULES, fn, context));
