/** What the prover asks about a function symbol at nearly every step, looked up once for each world and theory. */
import * as R from '../../logic/rules';
import type { Rune } from '../../logic/runes';
import { DOUBLE_REWRITE, HIDE, IFF, IMPLIES, MV_NTH, NOT, RETURN_LAST } from '../../logic/symbols';
import { areDistinctVariables } from '../../logic/term-queries';
import { bitOf, type Call, clearWithTerms, EVERY_SYMBOL, type Fn, isLambda } from '../../logic/terms';
import type { TypeSet } from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import type { Property } from '../../logic/world';
import { isEquivalence, type Latitude, type Latitudes } from '../equivalences';
import { ALWAYS_OPENED, plainBodyOf } from '../expansion';
import { match } from '../match';
import type { Rulebook, TypeContext } from './context';
import { PRIMITIVE_RECOGNIZERS, PRIMITIVE_TYPES, type TypeRule } from './primitive-types';
import type { TypeAlist } from './type-alist';

const NONE: readonly never[] = [];

export type RewriteRules = readonly (R.RewriteRule | R.MetaRule)[];

export interface Prescription {
  readonly rule: R.TypePrescription;
  /** Whether every call has the rule's basic type. */
  readonly isAbsolute: boolean;
}

/** Works out the type of a call that has no entry, or `afresh` of one that has. Leaves no reasons for an unknown type. */
export type Typing = (term: Call, typeAlist: TypeAlist, context: TypeContext, traits: Traits, afresh: boolean) => TypeSet;

/** Its lists hold enabled rules only. Those that may be missing are looked up on demand, so that a proof reads no more than it uses. */
export interface Traits {
  readonly rulebook: Rulebook | undefined;
  /** Its `bitOf`, or every bit if the rewriter has its own way with the arguments. */
  readonly bit: number;
  readonly isEquivalence: boolean;
  readonly recognizer: R.Recognizer | undefined;
  readonly primitiveType: TypeRule | undefined;
  /** The body of a function so basic that type reasoning looks through it. */
  readonly synonym: R.Body | undefined;
  typing: Typing | undefined;
  /** Set along with `typing`. */
  prescriptions: readonly Prescription[];
  congruences: readonly R.Congruence[] | undefined;
  /** Set along with `congruences`: whether every argument must keep its value. */
  givesNoLatitude: boolean;
  /** The latest question to `argumentLatitudes`, and its answer. */
  latestLatitude: Latitude | undefined;
  latestLatitudes: Latitudes;
  rewriteRules: RewriteRules | undefined;
  /** In place of `rewriteRules`, for a function that has very many. */
  rewriteRulesByTerm: Map<Call, RewriteRules> | undefined;
  chainingRules: readonly R.ForwardChainingRule[] | undefined;
  groundFacts: readonly R.RewriteRule[] | undefined;
  /** The first function of its clique. */
  leader: Sym | undefined;
}

const OF_LAMBDAS: Traits = {
  rulebook: undefined,
  bit: EVERY_SYMBOL,
  isEquivalence: false,
  recognizer: undefined,
  primitiveType: undefined,
  synonym: undefined,
  typing: undefined,
  prescriptions: NONE,
  congruences: NONE,
  givesNoLatitude: true,
  latestLatitude: undefined,
  latestLatitudes: undefined,
  rewriteRules: NONE,
  rewriteRulesByTerm: undefined,
  chainingRules: NONE,
  groundFacts: NONE,
  leader: undefined,
};

const SPECIALLY_REWRITTEN = new Set([HIDE, RETURN_LAST, DOUBLE_REWRITE, IMPLIES, MV_NTH]);
const SYNONYMS = new Set([...ALWAYS_OPENED].filter((fn) => fn !== NOT && fn !== IMPLIES && !PRIMITIVE_RECOGNIZERS.has(fn)));

/** The symbols that have traits, for whichever rulebook asked last. */
const described: Sym[] = [];
clearWithTerms(() => described.splice(0).forEach((fn) => (fn.traits = undefined)));

function enabled<Rule extends { readonly rune: Rune }>(
  property: Property<readonly Rule[]>,
  fn: Fn,
  { world, theory }: TypeContext,
): readonly Rule[] {
  const rules = world.get(property, fn as Sym);
  for (const { rune } of rules) if (!theory.has(rune)) return rules.filter((rule) => theory.has(rule.rune));
  return rules;
}

function lookUp(fn: Fn, former: Traits | undefined, context: TypeContext): Traits {
  if (isLambda(fn)) return OF_LAMBDAS;
  if (former === undefined) described.push(fn);
  return (fn.traits = {
    rulebook: context.rulebook,
    bit: SPECIALLY_REWRITTEN.has(fn) ? EVERY_SYMBOL : bitOf(fn),
    isEquivalence: isEquivalence(fn, context.world),
    recognizer: enabled(R.RECOGNIZERS, fn, context)[0] ?? PRIMITIVE_RECOGNIZERS.get(fn),
    primitiveType: PRIMITIVE_TYPES.get(fn),
    synonym: SYNONYMS.has(fn) ? plainBodyOf(fn, context.world) : undefined,
    typing: undefined,
    prescriptions: NONE,
    congruences: undefined,
    givesNoLatitude: false,
    latestLatitude: undefined,
    latestLatitudes: undefined,
    rewriteRules: undefined,
    rewriteRulesByTerm: undefined,
    chainingRules: undefined,
    groundFacts: undefined,
    leader: undefined,
  });
}

/** @inline */
export function traitsOf(fn: Fn, context: TypeContext): Traits {
  const known = fn.traits as Traits | undefined;
  return known !== undefined && known.rulebook === context.rulebook ? known : lookUp(fn, known, context);
}

export const prescriptionsOf = (fn: Fn, context: TypeContext): readonly Prescription[] =>
  enabled(R.TYPE_PRESCRIPTIONS, fn, context).map((rule) => ({
    rule,
    isAbsolute: rule.hyps.length === 0 && rule.variables.length === 0 && areDistinctVariables(rule.pattern.args),
  }));

export function findCongruences(fn: Fn, context: TypeContext): readonly R.Congruence[] {
  const traits = traitsOf(fn, context);
  const congruences = (traits.congruences = enabled(R.CONGRUENCES, fn, context));
  traits.givesNoLatitude = congruences.length === 0 && fn !== IFF;
  return congruences;
}

/** Those that may match `term`. @inline */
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

/** @inline */
export const chainingRulesOf = (fn: Fn, context: TypeContext): readonly R.ForwardChainingRule[] =>
  (traitsOf(fn, context).chainingRules ??= enabled(R.FORWARD_CHAINING_RULES, fn, context));

const isGround = (rule: RewriteRules[number]): rule is R.RewriteRule =>
  rule.kind !== 'meta' && rule.hyps.length === 0 && rule.lhs.variableCount + rule.rhs.variableCount === 0;

/** The rewrite rules without variables or hypotheses. */
export const groundFactsOf = (fn: Sym, context: TypeContext): readonly R.RewriteRule[] =>
  (traitsOf(fn, context).groundFacts ??= R.REWRITE_INDEX.all(fn, context.world)
    .filter(isGround)
    .filter(({ rune }) => context.theory.has(rune)));
