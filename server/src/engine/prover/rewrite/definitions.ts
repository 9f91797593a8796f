/**
 * When to open a function call. The body is rewritten first and judged afterwards. A non-recursive body is kept
 * unless it multiplies the `if`s of the arguments. A recursive one is kept if each recursive call left in it is progress.
 */
import { BODY, type RewriteRule } from '../../logic/rules';
import { bindAll, type Bindings } from '../../logic/substitution';
import { HIDE, IF } from '../../logic/symbols';
import { SMALL_TERM } from '../../logic/term-queries';
import { bitOf, type Call, type Lambda, type Term, termMemo } from '../../logic/terms';
import { type Sym } from '../../logic/values';
import type { Latitude } from '../equivalences';
import type { RuleMatch } from '../rule-matches';
import { traitsOf } from '../types/traits';
import { failedBefore, remembering } from './failed-openings';
import { relieveHypotheses } from './hypotheses';
import { judge } from './progress';
import { rewrite } from './rewrite';
import type { Objective, Opening, Scope } from './scope';
import { solidify } from './solidify';
import { sumOver, treeCount } from './tree-count';

export function openLambda(term: Call, lambda: Lambda, objective: Objective, latitude: Latitude, scope: Scope): Term {
  const mark = scope.types.trail.mark;
  const body = rewrite(lambda.body, bindAll(lambda.formals, term.args), objective, latitude, scope);
  if (scope.opening?.anyRecursive || !spreadsIfs(lambda.formals, lambda.body, term, body)) return body;
  scope.goal.meter.hindrances++;
  scope.types.trail.undo(mark);
  return solidify(term, objective, latitude, scope);
}

/** `undefined` when the call is better left closed. */
export function openDefinition(
  rule: RewriteRule,
  term: Call,
  matched: RuleMatch,
  objective: Objective,
  latitude: Latitude,
  scope: Scope,
): Term | undefined {
  const { recursion } = rule;
  const { opening, goal } = scope;
  const fn = recursion?.clique[0] ?? (term.fn as Sym);
  for (let entry = opening; entry; entry = entry.rest)
    if (entry.fn === fn || entry.call === term) return void goal.meter.hindrances++;
  if (recursion && matched.failure && failedBefore(matched, objective, latitude, scope)) return undefined;
  // What fails on the way into something else may fail only there.
  const isUnhindered =
    recursion && !goal.meter.judgements && !opening?.anyRecursive && !scope.ancestors && goal.meter.retrying === undefined;
  return isUnhindered
    ? remembering(matched, objective, latitude, scope, () =>
        open(rule, term, matched.bindings, objective, latitude, scope.inside(opening, true)),
      )
    : open(rule, term, matched.bindings, objective, latitude, scope);
}

function open(
  rule: RewriteRule,
  term: Call,
  matched: Bindings,
  objective: Objective,
  latitude: Latitude,
  scope: Scope,
): Term | undefined {
  const { recursion } = rule;
  const { opening, goal } = scope;
  const fn = recursion?.clique[0] ?? (term.fn as Sym);
  const bindings = rule.hyps.length > 0 ? relieveHypotheses(rule, term, matched, scope) : matched;
  if (bindings === false) return undefined;
  const anyRecursive = opening?.anyRecursive ?? false;
  const body = rewrite(
    rule.rhs,
    bindings,
    objective,
    latitude,
    scope.inside({ fn, call: undefined, anyRecursive: anyRecursive || !!recursion, rest: opening }),
  );
  if (body === term) return undefined;
  if (!recursion) return anyRecursive || !spreadsIfs(rule.lhs.args, rule.rhs, term, body) ? body : void goal.meter.hindrances++;
  const remaining = callsOf(recursion.clique, body);
  for (const call of remaining) if (!judge(term, call, recursion, scope)) return undefined;
  if (remaining.length === 0 || areAllAmong(remaining, goal.keepClosed)) return body;
  return rewrite(body, undefined, objective, latitude, scope.inside({ fn: undefined, call: term, anyRecursive, rest: opening }));
}

/** While a function is being opened, a lemma that turns one call of it into another is left for later. */
export function isBeingOpened(fn: Sym, { opening, types, goal }: Scope): boolean {
  if (!opening) return false;
  const leader = (traitsOf(fn, types).leader ??= types.world.get(BODY, fn)?.recursion?.clique[0] ?? fn);
  let entry: Opening = opening;
  while (entry && entry.fn !== leader) entry = entry.rest;
  if (entry) goal.meter.hindrances++;
  return entry !== undefined;
}

const areAllAmong = (terms: readonly Term[], others: readonly Term[]): boolean => terms.every((term) => others.includes(term));

/** Outside the bodies of lambdas. */
function callsOf(clique: readonly Sym[], term: Term): Call[] {
  let bits = 0;
  for (const fn of clique) bits |= bitOf(fn);
  const found: Call[] = [];
  if ((term.symbols & bits) !== 0) collectCalls(clique, bits, term, term.callCount > SMALL_TERM ? new Set() : undefined, found);
  return found;
}

function collectCalls(clique: readonly Sym[], bits: number, term: Term, seen: Set<Term> | undefined, found: Call[]): void {
  if (term.kind !== 'call' || (seen !== undefined && seen.size === seen.add(term).size)) return;
  if ((bitOf(term.fn) & bits) !== 0 && clique.includes(term.fn as Sym)) found.push(term);
  for (const arg of term.args) if ((arg.symbols & bits) !== 0) collectCalls(clique, bits, arg, seen, found);
}

const countIfs = treeCount(termMemo(), (term, recur) =>
  !term.branches ? 0 : Number(term.fn === IF) + sumOver(term.args, recur),
);

function occurrences(part: Term, term: Term): number {
  return treeCount(new Map(), (each, recur) =>
    each === part ? 1 : each.id < part.id || each.fn === HIDE ? 0 : sumOver(each.args, recur),
  )(term);
}

/** On the busiest branch, tests aside. */
function usesOnABranch(variable: Term, term: Term): number {
  if (term.fn === IF) return Math.max(usesOnABranch(variable, term.args[1]), usesOnABranch(variable, term.args[2]));
  return term === variable ? 1 : sumOver(term.args, (arg) => usesOnABranch(variable, arg));
}

function multipliesIfs(args: readonly Term[], copies: (arg: Term, index: number) => number): boolean {
  let growth = 0;
  for (let i = 0; i < args.length; i++) if (args[i].branches) growth += countIfs(args[i]) * (copies(args[i], i) - 1);
  return growth > 0;
}

function spreadsIfs(formals: readonly Term[], written: Term, { args }: Call, body: Term): boolean {
  return (
    multipliesIfs(args, (_, i) => usesOnABranch(formals[i], written)) || multipliesIfs(args, (arg) => occurrences(arg, body))
  );
}
