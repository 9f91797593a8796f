/**
 * Most calls that a proof evaluates take a few steps, such as a recognizer on `nil`. Compiling the function and its callees
 * would cost a hundred times as much, so its first calls are interpreted, in the logic, for as long as they stay short.
 */
import { FUNCTION, type FunctionFacts } from '../logic/facts';
import { IF, RETURN_LAST } from '../logic/symbols';
import { isLambda, type Term, type Variable } from '../logic/terms';
import { NIL, type Sym, type Value } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { NATIVES } from './natives';
import { MBE, returnLastKey } from './special-forms';

const MOST_STEPS = 200;
/** For one function, over all its calls. After that it is worth compiling. */
const MOST_STEPS_IN_ALL = 3000;

const stepsSpent = new WeakMap<FunctionFacts, number>();

/** Its methods answer `undefined` when they give up. */
class ShortRun {
  steps = 0;

  constructor(private readonly world: WorldReader) {}

  call(fn: Sym, facts: FunctionFacts | undefined, args: readonly Value[]): Value | undefined {
    const native = NATIVES.get(fn);
    if (native) return native(...args);
    return facts?.body && !facts.notExecutable && facts.mode === 'logic'
      ? this.value(facts.body, facts.formals, args)
      : undefined;
  }

  private value(term: Term, formals: readonly Variable[], values: readonly Value[]): Value | undefined {
    if (term.kind !== 'call') return term.kind === 'constant' ? term.value : values[formals.indexOf(term)];
    if (++this.steps > MOST_STEPS) return undefined;
    const { fn, args } = term;
    if (fn === IF) {
      const test = this.value(args[0], formals, values);
      return test === undefined ? undefined : this.value(args[test === NIL ? 2 : 1], formals, values);
    }
    if (fn === RETURN_LAST) return returnLastKey(term) === MBE ? this.value(args[2], formals, values) : undefined;
    const actuals: Value[] = [];
    for (const arg of args) {
      const actual = this.value(arg, formals, values);
      if (actual === undefined) return undefined;
      actuals.push(actual);
    }
    return isLambda(fn) ? this.value(fn.body, fn.formals, actuals) : this.call(fn, this.world.get(FUNCTION, fn), actuals);
  }
}

/** The logical value of the call, unless it is better left to compiled code. */
export function shortCall(fn: Sym, args: readonly Value[], world: WorldReader): Value | undefined {
  const facts = world.get(FUNCTION, fn);
  const spent = facts ? (stepsSpent.get(facts) ?? 0) : Infinity;
  if (spent > MOST_STEPS_IN_ALL) return undefined;
  const run = new ShortRun(world);
  const value = run.call(fn, facts, args);
  if (run.steps > 0) stepsSpent.set(facts!, value === undefined ? Infinity : spent + run.steps);
  return value;
}
