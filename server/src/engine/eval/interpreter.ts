/** Evaluates a term that will run only once, and so is not worth compiling. The functions that it calls are compiled. */
import { Refusal } from '../logic/errors';
import { show } from '../logic/printer';
import { CONS, IF } from '../logic/symbols';
import { Lambda, type Term, type Variable } from '../logic/terms';
import { Cons, NIL, type Value } from '../logic/values';
import { counterpart } from './linker';
import { burn } from './machine';
import { MBE, returnLastKey, WITH_GUARD_CHECKING, withGuardChecking } from './special-forms';

export function interpret(term: Term, bindings: ReadonlyMap<Variable, Value>): Value {
  if (term.kind === 'constant') return term.value;
  if (term.kind === 'variable') {
    const value = bindings.get(term);
    if (value === undefined) throw new Refusal(`The variable ${show(term.symbol)} has no value.`);
    return value;
  }
  burn(1);
  const { fn, args } = term;
  if (fn === IF) {
    const test = interpret(args[0], bindings);
    return test === NIL ? interpret(args[2], bindings) : args[0] === args[1] ? test : interpret(args[1], bindings);
  }
  const key = returnLastKey(term);
  if (key !== undefined) {
    const first = key === MBE ? NIL : interpret(args[1], bindings);
    return key === WITH_GUARD_CHECKING
      ? withGuardChecking(first, () => interpret(args[2], bindings))
      : interpret(args[2], bindings);
  }
  const values = args.map((arg) => interpret(arg, bindings));
  if (fn instanceof Lambda) return interpret(fn.body, new Map(fn.formals.map((formal, index) => [formal, values[index]])));
  return fn === CONS ? new Cons(values[0], values[1]) : counterpart(fn)(...values);
}
