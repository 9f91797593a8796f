/**
 * The rewriter: inside out, under the assumptions of a scope.
 *
 * `rewrite(term, bindings, ...)` gives a term that, under those assumptions and whatever it forced, stands to the
 * instance of `term` in the relations that the latitude allows. The bound terms are taken as already rewritten.
 * The objective is only a hint about where to spend effort.
 */
import { FUNCTION } from '../../logic/facts';
import { makeIf } from '../../logic/formulas';
import { definitionRune } from '../../logic/runes';
import { bindAll, lookUp, substitute, type Bindings } from '../../logic/substitution';
import { DOUBLE_REWRITE, EQUAL, HIDE, IF, IMPLIES, MV_NTH, RETURN_LAST } from '../../logic/symbols';
import { allConstant, call, FALSE, foldedCall, Lambda, TRUE, type Call, type Constant, type Term } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import { argumentLatitudes, KEEP_TRUTH, KEEP_VALUE, keepsOnlyTruth, type Latitude } from '../equivalences';
import { execute } from '../execution';
import { hiddenWithComment } from '../expansion';
import { selectValue } from '../multiple-values';
import { traitsOf } from '../types/traits';
import { typeSet } from '../types/type-set';
import { rewriteEqual } from './equality';
import { rewriteIf } from './if';
import { applyRules, rewriteAgainForTruth } from './rules';
import type { Objective, Scope } from './scope';
import { solidify } from './solidify';

export function rewrite(term: Term, bindings: Bindings, objective: Objective, latitude: Latitude, scope: Scope): Term {
  if (term.kind === 'constant') return term;
  if (term.kind === 'variable') {
    const bound = lookUp(term, bindings) ?? term;
    if (bound.kind === 'constant') return bound !== FALSE && keepsOnlyTruth(latitude) ? TRUE : bound;
    const solid = solidify(bound, objective, latitude, scope);
    return objective === undefined ? solid : rewriteAgainForTruth(solid, objective, latitude, scope);
  }
  const { meter } = scope.goal;
  meter.enter();
  scope.types.effort.tick();
  const result = rewriteCall(term, bindings, objective, latitude, scope);
  meter.depth--;
  return result;
}

function rewriteCall(term: Call, bindings: Bindings, objective: Objective, latitude: Latitude, scope: Scope): Term {
  const { fn, args } = term;
  if (fn === IF) return rewriteIf(term, bindings, objective, latitude, scope);
  if (fn === HIDE) return applyRules(substitute(term, bindings), objective, latitude, scope);
  const closed = scope.goal.keepClosed.length > 0 ? keptClosed(term, bindings, scope) : undefined;
  if (closed) return solidify(closed, objective, latitude, scope);
  if (fn === RETURN_LAST) return rewrite(args[2], bindings, objective, latitude, scope);
  if (fn === DOUBLE_REWRITE)
    return rewrite(rewrite(args[0], bindings, objective, latitude, scope), undefined, objective, latitude, scope);
  if (fn === IMPLIES) return rewriteImplication(args, bindings, scope);
  const selected = fn === MV_NTH ? rewriteSelection(args, bindings, objective, latitude, scope) : undefined;
  if (selected) return selected;
  const latitudes = argumentLatitudes(fn, latitude, scope.types);
  const rewritten = args.slice();
  for (let i = 0; i < args.length; i++) {
    rewritten[i] = rewrite(
      args[i],
      bindings,
      undefined,
      latitudes === undefined ? KEEP_VALUE : (latitudes[i] ?? KEEP_VALUE),
      scope,
    );
  }
  if (allConstant(rewritten)) {
    if (fn instanceof Lambda) return rewrite(fn.body, bindAll(fn.formals, rewritten), objective, latitude, scope);
    const value = evaluated(fn, rewritten, objective, latitude, scope);
    if (value) return value;
  }
  return applyRules(
    fn === EQUAL ? rewriteEqual(rewritten[0], rewritten[1], scope) : recognized(fn, rewritten, scope),
    objective,
    latitude,
    scope,
  );
}

function keptClosed(term: Call, bindings: Bindings, { goal }: Scope): Term | undefined {
  for (const { fn } of goal.keepClosed) {
    if (fn !== term.fn) continue;
    const instance = substitute(term, bindings);
    return goal.keepClosed.includes(instance) ? instance : undefined;
  }
  return undefined;
}

/** The conclusion is not rewritten under the hypothesis; the case split that follows will do that. */
function rewriteImplication(args: readonly Term[], bindings: Bindings, scope: Scope): Term {
  const hypothesis = rewrite(args[0], bindings, undefined, KEEP_TRUTH, scope);
  scope.types.trail.add(definitionRune(IMPLIES));
  if (hypothesis === FALSE) return TRUE;
  const conclusion = rewrite(args[1], bindings, undefined, KEEP_TRUTH, scope);
  if (conclusion.kind === 'constant' && conclusion !== FALSE) return TRUE;
  const truth = foldedCall(IF, [conclusion, TRUE, FALSE]);
  return hypothesis.kind === 'constant' ? truth : makeIf(hypothesis, truth, TRUE);
}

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
  return (
    selected && (bound ? solidify(selected, objective, latitude, scope) : rewrite(selected, bindings, objective, latitude, scope))
  );
}

/** A call that cannot be evaluated is hidden, unless a rule helps, so that it is not tried again and again. */
function evaluated(fn: Sym, args: readonly Constant[], objective: Objective, latitude: Latitude, scope: Scope): Term | undefined {
  const { world } = scope.types;
  const facts = world.get(FUNCTION, fn);
  const result = facts?.notExecutable && !facts.body ? undefined : execute(fn, args, scope.types);
  if (result === undefined || !('blockedBy' in result)) return result;
  const stuck = call(fn, args);
  const rewritten = applyRules(stuck, objective, latitude, scope);
  if (rewritten !== stuck) return rewritten;
  const kind = world.get(FUNCTION, result.blockedBy)?.body ? 'non-executable' : 'constrained';
  return hiddenWithComment(stuck, `Failed attempt to call ${kind} function ${result.blockedBy.name}`);
}

function recognized(fn: Call['fn'], args: readonly Term[], { types, linearTypes, typeAlist }: Scope): Term {
  const recognizer = args.length === 1 ? traitsOf(fn, types).recognizer : undefined;
  if (recognizer !== undefined) {
    const mark = types.trail.mark;
    const type = typeSet(args[0], typeAlist, linearTypes);
    types.trail.add(recognizer.rune);
    if (!(type & recognizer.trueType)) return FALSE;
    if (!(type & recognizer.falseType)) return TRUE;
    types.trail.undo(mark);
  }
  return foldedCall(fn, args);
}
