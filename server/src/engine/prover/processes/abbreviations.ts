/** The cheap rewriting of preprocessing: evaluation and simple rules, with no assumptions and no backchaining. */
import { makeIf } from '../../logic/formulas';
import { BODY, REWRITE_INDEX } from '../../logic/rules';
import { bindAll, type Bindings, lookUp, substitute } from '../../logic/substitution';
import { EQUAL, HIDE, IF, IFF, IMPLIES, NOT, RETURN_LAST } from '../../logic/symbols';
import { someSubterm } from '../../logic/term-queries';
import { allConstant, call, copyOfArguments, FALSE, foldedCall, isLambda, Lambda, type Term, TRUE } from '../../logic/terms';
import { acl2, type Sym } from '../../logic/values';
import { argumentLatitudes, KEEP_TRUTH, KEEP_VALUE, type Latitude, permits } from '../equivalences';
import { valueOfCall } from '../execution';
import { plainBodyOf } from '../expansion';
import { match } from '../match';
import { rulesMatching } from '../rule-matches';
import type { Task } from './process';

export type Expander = Pick<Task, 'types' | 'settings' | 'meter'>;

/** Opened whatever the theory says. */
const TRANSPARENT: ReadonlySet<Sym> = new Set(
  ['IFF', 'SYNP', 'MV-LIST', 'CONS-WITH-HINT', 'WORMHOLE-EVAL', 'FORCE', 'CASE-SPLIT', 'DOUBLE-REWRITE'].map(acl2),
);

export function expandAbbreviations(term: Term, bindings: Bindings, latitude: Latitude, expander: Expander): Term {
  if (term.kind !== 'call') return lookUp(term, bindings) ?? term;
  if (term.fn === HIDE) return substitute(term, bindings);
  if (term.fn === RETURN_LAST) return expandAbbreviations(term.args[2], bindings, latitude, expander);
  const { meter, types } = expander;
  meter.enter();
  types.effort.tick();
  const latitudes = argumentLatitudes(term.fn, latitude, types);
  const { fn, args: written } = term;
  let args = written;
  for (let i = 0; i < written.length; i++) {
    const arg = written[i];
    if (arg.kind !== 'call' && bindings === undefined) continue;
    const expanded = expandAbbreviations(arg, bindings, latitudes?.[i] ?? KEEP_VALUE, expander);
    if (expanded === arg) continue;
    if (args === written) args = copyOfArguments(written);
    (args as Term[])[i] = expanded;
  }
  const result = isLambda(fn)
    ? expandLambda(fn, args, latitude, expander)
    : expandCall(fn, args, args === written ? term : undefined, latitude, expander);
  meter.depth--;
  return result;
}

/** Substituting into such a body neither copies arguments nor brings in case splits. */
function isAbbreviation(body: Term, formals: readonly Term[]): boolean {
  return body.variableCount <= formals.length && !someSubterm(body, ({ fn }) => fn === IF || fn === NOT || fn === IMPLIES);
}

function expandLambda(lambda: Lambda, args: readonly Term[], latitude: Latitude, expander: Expander): Term {
  const { formals } = lambda;
  if (expander.settings.handsOff?.includes(lambda)) return call(lambda, args);
  if (allConstant(args) || isAbbreviation(lambda.body, formals))
    return expandAbbreviations(lambda.body, bindAll(formals, args), latitude, expander);
  const body = expandAbbreviations(lambda.body, undefined, latitude, expander);
  return isAbbreviation(body, formals)
    ? expandAbbreviations(body, bindAll(formals, args), latitude, expander)
    : call(Lambda.of(formals, body), args);
}

/** `made` is the call, if it is at hand. */
function expandCall(fn: Sym, args: readonly Term[], made: Term | undefined, latitude: Latitude, expander: Expander): Term {
  const { world, trail } = expander.types;
  const isGround = allConstant(args);
  const value = isGround ? valueOfCall(fn, args, expander.types) : undefined;
  if (value) return value;
  if (expander.settings.handsOff?.includes(fn)) return foldedCall(fn, args);
  const body = TRANSPARENT.has(fn) ? world.get(BODY, fn) : undefined;
  if (body) {
    trail.add(body.rune);
    return expandAbbreviations(body.term, bindAll(body.formals, args), latitude, expander);
  }
  if (fn === IF) return simplifiedIf(args, latitude);
  if (fn === EQUAL && args[0] === args[1]) return TRUE;
  return applySimpleRule(isGround ? foldedCall(fn, args) : (made ?? call(fn, args)), latitude, expander);
}

function simplifiedIf([test, then, otherwise]: readonly Term[], latitude: Latitude): Term {
  if (then === otherwise) return then;
  if (test.kind === 'constant') return test === FALSE ? otherwise : then;
  return then === TRUE && otherwise === FALSE && latitude === KEEP_TRUTH ? test : makeIf(test, then, otherwise);
}

function applySimpleRule(term: Term, latitude: Latitude, expander: Expander): Term {
  if (term.kind !== 'call') return term;
  const { types, meter } = expander;
  for (const { rule, bindings } of rulesMatching(term, types)) {
    if (rule.kind !== 'abbreviation' || !permits(latitude, rule.equivalence, types)) continue;
    types.trail.add(rule.rune);
    meter.applying.push(rule.rune);
    const result = expandAbbreviations(rule.rhs, bindings, latitude, expander);
    meter.applying.pop();
    return result;
  }
  return term;
}

/** Whether the term is an `or`, or with `disjunction` false an `and`. */
function isConnective({ fn, args }: Term, disjunction: boolean): boolean {
  const unit = disjunction ? TRUE : FALSE;
  return fn === IF && (args[1] === unit || args[2] === unit);
}

/** Opens a call whose definition, or else an unconditional rule, is an `or`, or with `disjunction` false an `and`. */
export function openConnective(term: Term, disjunction: boolean, expander: Expander): Term | undefined {
  const { types, settings } = expander;
  if (term.kind !== 'call' || settings.handsOff?.includes(term.fn)) return undefined;
  const expand = (body: Term, bindings: Bindings): Term =>
    expandAbbreviations(substitute(body, bindings), undefined, KEEP_TRUTH, expander);
  const { fn, args } = term;
  if (fn instanceof Lambda) return isConnective(fn.body, disjunction) ? expand(fn.body, bindAll(fn.formals, args)) : undefined;
  const body = plainBodyOf(fn, types.world);
  if (body && !body.recursion && isConnective(body.term, disjunction) && types.theory.has(body.rune)) {
    types.trail.add(body.rune);
    return expand(body.term, bindAll(body.formals, args));
  }
  for (const rule of REWRITE_INDEX.mayMatch(term, types.world)) {
    if (rule.kind === 'meta' || rule.rhs.fn !== IF || !isConnective(rule.rhs, disjunction)) continue;
    if (rule.hyps.length > 0 || rule.recursion || rule.loopStoppers.length > 0) continue;
    if (!types.theory.has(rule.rune) || (rule.equivalence !== EQUAL && rule.equivalence !== IFF)) continue;
    const bindings = match(rule.lhs, term);
    if (bindings === false) continue;
    types.trail.add(rule.rune);
    return expand(rule.rhs, bindings);
  }
  return undefined;
}
