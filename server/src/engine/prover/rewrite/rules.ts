/** Applying rules to a call whose arguments are already rewritten. */
import { makeIf } from '../../logic/formulas';
import { BODY, type MetaRule, type RewriteRule } from '../../logic/rules';
import { bindAll, type Bindings, pairsOf } from '../../logic/substitution';
import { EQUAL, HIDE, IF, LESS } from '../../logic/symbols';
import { bitOf, call, type Call, FALSE, isLambda, Lambda, type Term, TRUE } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import { KEEP_TRUTH, KEEP_VALUE, keepsOnlyTruth, type Latitude, permits } from '../equivalences';
import { hiddenWithComment } from '../expansion';
import type { ExpandHint, HintSettings } from '../hints/settings';
import { match, type Match } from '../match';
import { applyMetaRule } from '../meta';
import { matchesAmong, RuleMatch, rulesMatching } from '../rule-matches';
import type { TypeContext } from '../types/context';
import { rewriteRulesOf } from '../types/traits';
import { typeSet } from '../types/type-set';
import { accessFor, refutes } from './access';
import { isBeingOpened, openDefinition, openLambda } from './definitions';
import { relieveHypotheses } from './hypotheses';
import { movesForward } from './loop-stoppers';
import { rewrite } from './rewrite';
import { type Objective, type Scope, variedGoal } from './scope';
import { solidify } from './solidify';

/** No term is ever stuck in this. */
const UNRECORDED = -1;

export function applyRules(term: Term, objective: Objective, latitude: Latitude, scope: Scope): Term {
  if (term.kind !== 'call') return solidify(term, objective, latitude, scope);
  // A literal tends to hold one call many times, and what was in vain once under the same assumptions is not tried again.
  const isPlain = latitude === KEEP_VALUE && objective === undefined;
  const way = isPlain ? 0 : latitude !== KEEP_TRUTH ? undefined : objective === undefined ? 1 : objective ? 2 : 3;
  const attempt = way === undefined ? UNRECORDED : scope.situation + way;
  if (term.stuckIn === attempt) return term;
  const { meter } = scope.goal;
  const { hindrances } = meter;
  const result = tryRules(term, objective, latitude, scope);
  if (result === term && attempt !== UNRECORDED && (meter.hindrances === hindrances || (!scope.opening && !scope.ancestors)))
    term.stuckIn = attempt;
  return result;
}

/** @inline */
function tryRules(term: Call, objective: Objective, latitude: Latitude, scope: Scope): Term {
  const fn = term.fn;
  const goal = scope.goal;
  const hints = goal.hints;
  if (hints.handsOff?.includes(fn)) return term;
  if (hints.expand) noteMatchingHints(term, scope);
  if (isLambda(fn)) return expandAsHinted(term, objective, latitude, scope) ?? openLambda(term, fn, objective, latitude, scope);
  if (objective !== undefined && (fn === LESS || fn === EQUAL) && refutes(term, !objective, scope))
    return objective ? TRUE : FALSE;
  const matches = matchesFor(term, scope);
  return (
    (matches.length > 0 ? firstRuleResult(matches, term, objective, latitude, scope) : undefined) ??
    (goal.guidedBits !== 0 && (goal.guidedBits & bitOf(fn)) !== 0
      ? expandAsHinted(term, objective, latitude, scope)
      : undefined) ??
    solidify(term, objective, latitude, scope)
  );
}

/** A bound term was rewritten for its value; where only its truth counts, more rules may apply. */
export function rewriteAgainForTruth(term: Term, objective: boolean, latitude: Latitude, scope: Scope): Term {
  const { goal } = scope;
  if (term.kind !== 'call' || term.fn instanceof Lambda || term.fn === IF || !keepsOnlyTruth(latitude)) return term;
  if (goal.hints.handsOff?.includes(term.fn)) return term;
  const { meter } = goal;
  const outer = meter.retrying;
  if (outer === goal) {
    meter.hindrances++;
    return term;
  }
  meter.retrying = goal;
  try {
    return firstRuleResult(matchesFor(term, scope), term, objective, latitude, scope) ?? term;
  } finally {
    meter.retrying = outer;
  }
}

/** @inline */
function matchesFor(term: Call, scope: Scope): readonly RuleMatch[] {
  const restrict = scope.goal.hints.restrict;
  return restrict === undefined ? rulesMatching(term, scope.types) : restrictedMatches(term, restrict, scope.types);
}

function firstRuleResult(
  matches: readonly RuleMatch[],
  term: Call,
  objective: Objective,
  latitude: Latitude,
  scope: Scope,
): Term | undefined {
  const { types, goal } = scope;
  for (const matched of matches) {
    const { rule } = matched;
    const isEquality = rule.equivalence === EQUAL;
    if ((!isEquality && latitude === KEEP_VALUE) || (matched.recurs && isBeingOpened(term.fn as Sym, scope))) continue;
    const { trail } = types;
    const { mark } = trail;
    // Most attempts end at a first hypothesis that is false by its type, so that is looked at without more ado.
    const first = matched.instances.length > 0 ? matched.instances[0] : undefined;
    if (first !== undefined) {
      const type = typeSet(first, scope.typeAlist, types);
      trail.undo(mark);
      if (matched.startsNegated ? (type & TS.NIL) === 0 : type === TS.NIL) continue;
    }
    if (!isEquality && !permits(latitude, rule.equivalence, types)) continue;
    const { applying } = goal.meter;
    applying.push(rule.rune);
    const result =
      rule.kind === 'meta'
        ? applyMeta(rule, term, objective, latitude, scope)
        : applyRule(rule, term, matched, objective, latitude, scope);
    applying.pop();
    if (result) {
      if (rule.kind !== 'definition') trail.cite(rule.rune);
      return result;
    }
    trail.undo(mark);
  }
  return undefined;
}

type Restrictions = NonNullable<HintSettings['restrict']>;

const restrictedMatches = (term: Call, restrict: Restrictions, types: TypeContext): RuleMatch[] =>
  matchesAmong(rewriteRulesOf(term, types), term, (rule) => matchRestricted(rule, term, restrict));

function matchRestricted(rule: RewriteRule, term: Call, restrict: Restrictions): Match {
  const restrictions = restrict.get(rule.rune);
  if (!restrictions) return match(rule.lhs, term);
  for (const restriction of restrictions) {
    const bindings = match(rule.lhs, term, restriction);
    if (bindings !== false) return bindings;
  }
  return false;
}

function applyRule(
  rule: RewriteRule,
  term: Call,
  found: RuleMatch,
  objective: Objective,
  latitude: Latitude,
  scope: Scope,
): Term | undefined {
  if (rule.kind === 'definition') {
    const mark = scope.types.trail.mark;
    const opened = openDefinition(rule, term, found, objective, latitude, scope);
    if (opened) {
      scope.types.trail.add(rule.rune);
      return opened;
    }
    scope.types.trail.undo(mark);
    const solid = solidify(term, objective, latitude, scope);
    return solid === term ? undefined : solid;
  }
  const { bindings: matched, instances } = found;
  if (rule.loopStoppers.length > 0 && !movesForward(rule.loopStoppers, matched, scope.types.world)) return undefined;
  const bindings = relieveHypotheses(rule, term, matched, scope, instances);
  return bindings === false ? undefined : rewrite(rule.rhs, bindings, objective, latitude, scope);
}

function applyMeta(rule: MetaRule, term: Call, objective: Objective, latitude: Latitude, scope: Scope): Term | undefined {
  const proposal = applyMetaRule(rule, term, accessFor(scope));
  if (!proposal) return undefined;
  const { hyps, rhs } = proposal;
  const bindings = relieveHypotheses(
    { rune: rule.rune, hyps, backchainLimits: hyps.map(() => rule.backchainLimit) },
    term,
    proposal.bindings,
    scope,
  );
  return bindings === false ? undefined : rewrite(rhs, bindings, objective, latitude, scope);
}

function matchesHint({ pattern, free, orConstants }: ExpandHint, term: Call): boolean {
  if (pattern === term || pattern.fn !== term.fn) return pattern === term;
  const bindings = match(pattern, term);
  return (
    bindings !== false &&
    pairsOf(bindings).every(
      ([variable, value]) => value === variable || (orConstants && value.kind === 'constant') || free.includes(variable),
    )
  );
}

/** A hint's term did come up even if a rule gets to it first. */
function noteMatchingHints(term: Call, { goal }: Scope): void {
  for (const hint of goal.expand) if (hint.source !== undefined && matchesHint(hint, term)) goal.meter.expanded.add(hint.source);
}

function expandAsHinted(term: Call, objective: Objective, latitude: Latitude, scope: Scope): Term | undefined {
  const { fn, args } = term;
  const { expand, hints } = scope.goal;
  if (fn instanceof Lambda && hints.expand?.lambdas)
    return rewrite(fn.body, bindAll(fn.formals, args), objective, latitude, scope);
  for (const hint of expand) {
    const expansion = matchesHint(hint, term) ? expansionOf(hint, term, latitude, scope) : undefined;
    if (!expansion) continue;
    const { body, bindings, hypothesis } = expansion;
    // Without its hint, a rule that folds the body back cannot start a loop.
    const others = hint.free.length > 0 ? undefined : expand.filter((other) => other !== hint);
    const inner = others ? scope.towards(variedGoal(scope.goal, others, scope.goal.excludedLiterals)) : scope;
    const result = rewrite(body, bindings, objective, latitude, inner);
    return hypothesis
      ? makeIf(rewrite(hypothesis, bindings, undefined, KEEP_TRUTH, scope), result, unexpanded(term, hint))
      : result;
  }
  return undefined;
}

const unexpanded = (term: Call, { rule }: ExpandHint): Term =>
  rule ? hiddenWithComment(term, `Unable to expand using the rule ${rule.rune.name.name}`) : call(HIDE, [term]);

interface Expansion {
  readonly body: Term;
  readonly bindings: Bindings;
  readonly hypothesis?: Term;
}

function expansionOf({ rule }: ExpandHint, term: Call, latitude: Latitude, { types }: Scope): Expansion | undefined {
  const { fn, args } = term;
  if (fn instanceof Lambda) return { body: fn.body, bindings: bindAll(fn.formals, args) };
  if (fn === HIDE && !rule) return { body: args[0], bindings: undefined };
  const body = types.world.get(BODY, fn);
  const definition = rule ?? (body && { ...body, lhs: call(fn, body.formals), rhs: body.term });
  const bindings = definition ? match(definition.lhs, term) : false;
  if (!definition || bindings === false || !permits(latitude, definition.equivalence, types)) return undefined;
  types.trail.add(definition.rune);
  return { body: definition.rhs, bindings, hypothesis: definition.hypothesis };
}
