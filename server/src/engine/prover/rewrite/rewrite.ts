/**
 * The rewriter: inside out, under the assumptions of a scope.
 *
 * `rewrite(term, bindings, ...)` gives a term that, under those assumptions and whatever it forced, stands to the
 * instance of `term` in the relations that the latitude allows. The bound terms are taken as already rewritten.
 * The objective is only a hint about where to spend effort.
 */
import { FUNCTION } from '../../logic/facts';
import { makeIf, negateLiteral } from '../../logic/formulas';
import { definitionRune } from '../../logic/runes';
import { bindAll, lookUp, substitute, type Bindings } from '../../logic/substitution';
import { DOUBLE_REWRITE, EQUAL, HIDE, IF, IMPLIES, MV_NTH, RETURN_LAST } from '../../logic/symbols';
import {
  call,
  copyOfArguments,
  FALSE,
  foldedCall,
  isLambda,
  NO_SYMBOL_BIT,
  TRUE,
  type Call,
  type Constant,
  type Term,
} from '../../logic/terms';
import type { Sym } from '../../logic/values';
import { argumentLatitudes, KEEP_TRUTH, KEEP_VALUE, keepsOnlyTruth, type Latitude } from '../equivalences';
import { execute, hiddenAsBlocked } from '../execution';
import { hiddenInstance } from '../expansion';
import { selectValue } from '../multiple-values';
import { traitsOf } from '../types/traits';
import { typeSet } from '../types/type-set';
import { rewriteEqual } from './equality';
import { rewriteIf } from './if';
import { applyRules, rewriteAgainForTruth } from './rules';
import type { Objective, Scope } from './scope';
import { solidify } from './solidify';

export function rewrite(term: Term, bindings: Bindings, objective: Objective, latitude: Latitude, scope: Scope): Term {
  if (term.kind !== 'call') {
    if (term.kind === 'constant') return term;
    let entry = bindings;
    while (entry !== undefined && entry.variable !== term) entry = entry.rest;
    const bound = entry === undefined ? term : entry.term;
    if (bound.kind === 'constant') return bound !== FALSE && keepsOnlyTruth(latitude) ? TRUE : bound;
    if (objective === undefined) return solidify(bound, objective, latitude, scope);
    return rewriteAgainForTruth(solidify(bound, objective, latitude, scope), objective, latitude, scope);
  }
  const { meter } = scope.goal;
  meter.enter();
  scope.types.effort.tick();
  const result =
    term.fn === IF
      ? rewriteIf(term, bindings, objective, latitude, scope)
      : rewriteCall(term, bindings, objective, latitude, scope);
  meter.depth--;
  return result;
}

function rewriteCall(term: Call, bindings: Bindings, objective: Objective, latitude: Latitude, scope: Scope): Term {
  const { fn, args } = term;
  const { types } = scope;
  const traits = traitsOf(fn, types);
  if ((traits.bit & (NO_SYMBOL_BIT | scope.goal.guidedBits)) !== 0) {
    const special = rewriteSpecially(term, bindings, objective, latitude, scope);
    if (special) return special;
  }
  const latitudes = traits.givesNoLatitude ? undefined : argumentLatitudes(fn, latitude, types);
  const count = args.length;
  let rewritten = args;
  let constants = 0;
  for (let i = 0; i < count; i++) {
    const arg = args[i];
    const result = rewrite(arg, bindings, undefined, latitudes === undefined ? KEEP_VALUE : (latitudes[i] ?? KEEP_VALUE), scope);
    if (result.kind === 'constant') constants++;
    if (result === arg) continue;
    if (rewritten === args) rewritten = copyOfArguments(args);
    (rewritten as Term[])[i] = result;
  }
  if (constants === count) {
    if (isLambda(fn)) return rewrite(fn.body, bindAll(fn.formals, rewritten), objective, latitude, scope);
    const value = evaluated(fn, rewritten as readonly Constant[], objective, latitude, scope);
    if (value) return value;
  }
  if (fn === EQUAL) return applyRules(rewriteEqual(rewritten[0], rewritten[1], scope), objective, latitude, scope);
  const { recognizer } = traits;
  if (recognizer !== undefined) {
    const { trail } = types;
    const { mark } = trail;
    const type = typeSet(rewritten[0], scope.typeAlist, scope.linearTypes);
    trail.cite(recognizer.rune);
    if ((type & recognizer.trueType) === 0) return FALSE;
    if ((type & recognizer.falseType) === 0) return TRUE;
    trail.undo(mark);
  }
  const instance = constants === count ? foldedCall(fn, rewritten) : rewritten === args ? term : call(fn, rewritten);
  return applyRules(instance, objective, latitude, scope);
}

/** For the functions that types/traits.ts marks, and for the calls that an induction keeps closed. */
function rewriteSpecially(
  term: Call,
  bindings: Bindings,
  objective: Objective,
  latitude: Latitude,
  scope: Scope,
): Term | undefined {
  const { fn, args } = term;
  if (fn === HIDE) return applyRules(hiddenInstance(term, bindings), objective, latitude, scope);
  const { keepClosed } = scope.goal;
  for (const closed of keepClosed) {
    if (closed.fn !== fn) continue;
    const instance = substitute(term, bindings);
    if (keepClosed.includes(instance)) return solidify(instance, objective, latitude, scope);
    break;
  }
  if (fn === RETURN_LAST) return rewrite(args[2], bindings, objective, latitude, scope);
  if (fn === DOUBLE_REWRITE)
    return rewrite(rewrite(args[0], bindings, objective, latitude, scope), undefined, objective, latitude, scope);
  if (fn === IMPLIES) return rewriteImplication(args, bindings, scope);
  return fn === MV_NTH ? rewriteSelection(args, bindings, objective, latitude, scope) : undefined;
}

const IMPLICATION = definitionRune(IMPLIES);

/** The conclusion is not rewritten under the hypothesis; the case split that follows will do that. */
function rewriteImplication(args: readonly Term[], bindings: Bindings, scope: Scope): Term {
  const hypothesis = rewrite(args[0], bindings, undefined, KEEP_TRUTH, scope);
  scope.types.trail.add(IMPLICATION);
  if (hypothesis === FALSE) return TRUE;
  const conclusion = rewrite(args[1], bindings, undefined, KEEP_TRUTH, scope);
  if (conclusion.kind === 'constant') return conclusion === FALSE ? negateLiteral(hypothesis) : TRUE;
  const truth = foldedCall(IF, [conclusion, TRUE, FALSE]);
  return hypothesis.kind === 'constant' ? truth : makeIf(hypothesis, truth, TRUE);
}

const SELECTION = definitionRune(MV_NTH);

/** Selects one of several values before rewriting, which spares the others. */
function rewriteSelection(
  [index, values]: readonly Term[],
  bindings: Bindings,
  objective: Objective,
  latitude: Latitude,
  scope: Scope,
): Term | undefined {
  const bound = lookUp(values, bindings);
  const selected = selectValue(substitute(index, bindings), bound ?? values);
  if (!selected) return undefined;
  scope.types.trail.add(SELECTION);
  return bound ? solidify(selected, objective, latitude, scope) : rewrite(selected, bindings, objective, latitude, scope);
}

/** A call that cannot be evaluated is hidden, unless a rule helps. */
function evaluated(fn: Sym, args: readonly Constant[], objective: Objective, latitude: Latitude, scope: Scope): Term | undefined {
  const { world } = scope.types;
  const facts = world.get(FUNCTION, fn);
  const result = facts?.notExecutable && !facts.body ? undefined : execute(fn, args, scope.types);
  if (result === undefined || !('blockedBy' in result)) return result;
  const stuck = call(fn, args);
  const rewritten = applyRules(stuck, objective, latitude, scope);
  return rewritten === stuck ? hiddenAsBlocked(stuck, 'to call', result.blockedBy, world) : rewritten;
}
