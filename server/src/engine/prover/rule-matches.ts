/**
 * The rewrite rules that match a call. A proof meets the same few terms again and again, so each keeps its answer
 * until the proof ends.
 */
import type { MetaRule, RewriteRule } from '../logic/rules';
import type { Bindings } from '../logic/substitution';
import { NOT } from '../logic/symbols';
import { calls } from '../logic/term-queries';
import { type Call, clearWithTerms, type Term } from '../logic/terms';
import type { Sym } from '../logic/values';
import { match, type Match } from './match';
import type { FailedOpening } from './rewrite/failed-openings';
import type { TypeContext } from './types/context';
import { unforced } from './types/forcing';
import { type RewriteRules, rewriteRulesOf } from './types/traits';

export interface RuleMatch {
  readonly rule: RewriteRule | MetaRule;
  readonly bindings: Bindings;
  /** Whether the rule is a lemma that turns one call of a function into another. */
  readonly recurs: boolean;
  /** Whether its first hypothesis is a call of `not`. */
  readonly startsNegated: boolean;
  /** For whoever relieves the hypotheses, to keep their instances, less any `not`, under `bindings`. */
  readonly instances: (Term | undefined)[];
  /** Of a recursive definition: the latest. */
  failure: FailedOpening | undefined;
}

interface Matches {
  readonly among: RewriteRules;
  readonly found: readonly RuleMatch[];
}

/** In the order of `rules`. Every meta rule is among them. */
export function matchesAmong(rules: RewriteRules, term: Call, matcher: (rule: RewriteRule, term: Call) => Match): RuleMatch[] {
  const found: RuleMatch[] = [];
  for (const rule of rules) {
    const bindings = rule.kind === 'meta' ? undefined : matcher(rule, term);
    if (bindings === false) continue;
    const recurs = rule.kind !== 'meta' && rule.kind !== 'definition' && calls(rule.rhs, term.fn as Sym);
    const startsNegated = rule.kind !== 'meta' && rule.hyps.length > 0 && unforced(rule.hyps[0]).fn === NOT;
    // Within the literal, the array would send V8 down a slow path.
    const instances: Term[] = [];
    found.push({ rule, bindings, recurs, startsNegated, instances, failure: undefined });
  }
  return found;
}

const matchPlainly = ({ lhs }: RewriteRule, term: Call): Match => match(lhs, term, undefined);

const withMatches: Term[] = [];

/** Terms last long, and through their matches they would carry much of each proof into the old generation. */
export function forgetMatches(): void {
  for (const term of withMatches) term.matches = undefined;
  withMatches.length = 0;
}

clearWithTerms(forgetMatches);

function findMatches(among: RewriteRules, term: Call): readonly RuleMatch[] {
  const found = matchesAmong(among, term, matchPlainly);
  if (term.matches === undefined) withMatches.push(term);
  term.matches = { among, found } satisfies Matches;
  return found;
}

/** Of the enabled rules. @inline */
export function rulesMatching(term: Call, context: TypeContext): readonly RuleMatch[] {
  const rules = rewriteRulesOf(term, context);
  const known = term.matches as Matches | undefined;
  return known !== undefined && known.among === rules ? known.found : findMatches(rules, term);
}
