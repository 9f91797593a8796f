/** Running functions on constants during a proof. */
import { evaluateCall } from '../eval';
import { FUNCTION } from '../logic/facts';
import { counterpartRune } from '../logic/runes';
import { betaReduce } from '../logic/substitution';
import { HIDE, IF, INTERN_IN_PACKAGE_OF_SYMBOL, PKG_IMPORTS, PKG_WITNESS } from '../logic/symbols';
import { allConstant, call, constant, FALSE, Lambda, type Call, type Constant, type Term } from '../logic/terms';
import type { Sym } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { hiddenWithComment } from './expansion';
import type { TypeContext } from './types/context';

/** The value of the call, or what stood in its way; `undefined` if the executable counterpart is disabled. */
export function execute(
  fn: Sym,
  args: readonly Constant[],
  context: TypeContext,
): Term | { readonly blockedBy: Sym } | undefined {
  const rune = counterpartRune(fn);
  const isEnabled = context.theory.has(rune);
  // Other primitives are folded as terms are built. This one cannot be, since it needs the world's packages.
  if (!isEnabled && fn !== INTERN_IN_PACKAGE_OF_SYMBOL) return undefined;
  const values = args.map((arg) => arg.value);
  const result = evaluateCall(fn, values, context.world, context.effort);
  if ('blockedBy' in result) return result;
  if (isEnabled) context.trail.add(rune);
  return constant(result.value);
}

export const isExecutable = (fn: Sym, world: WorldReader): boolean => !world.get(FUNCTION, fn)?.notExecutable;

/** A call that could not be evaluated, hidden so that it is not tried again and again. */
export function hiddenAsBlocked(term: Term, attempt: string, blocker: Sym, world: WorldReader): Term {
  if (blocker === PKG_WITNESS || blocker === PKG_IMPORTS) return call(HIDE, [term]);
  const kind = world.get(FUNCTION, blocker)?.body ? 'non-executable' : 'constrained';
  return hiddenWithComment(term, `Failed attempt ${attempt} ${kind} function ${blocker.name}`);
}

/** The value of the call, if it can be had. */
export function valueOfCall(fn: Call['fn'], args: readonly Constant[], context: TypeContext): Term | undefined {
  if (fn instanceof Lambda) {
    const body = evaluateGroundParts(betaReduce(fn, args), context);
    return body.kind === 'constant' ? body : undefined;
  }
  const result = execute(fn, args, context);
  return result && 'blockedBy' in result ? undefined : result;
}

/** Replaces calls on constants by their values, where the executable counterpart is enabled. Leaves `hide` alone. */
export function evaluateGroundParts(term: Term, context: TypeContext): Term {
  if (term.kind !== 'call' || term.fn === HIDE || !term.evaluable) return term;
  context.effort.tick();
  if (term.fn === IF) {
    const test = evaluateGroundParts(term.args[0], context);
    if (test.kind === 'constant') return evaluateGroundParts(term.args[test === FALSE ? 2 : 1], context);
    return call(IF, [test, evaluateGroundParts(term.args[1], context), evaluateGroundParts(term.args[2], context)]);
  }
  const args = term.args.map((arg) => evaluateGroundParts(arg, context));
  return (allConstant(args) ? valueOfCall(term.fn, args, context) : undefined) ?? call(term.fn, args);
}
