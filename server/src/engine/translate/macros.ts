/** Macros, whether defined by `defmacro` or built in, and their expansion. */
import { evaluateTerm } from '../eval';
import type { Effort } from '../logic/effort';
import { Refusal } from '../logic/errors';
import { show } from '../logic/printer';
import { TRUE, type Term } from '../logic/terms';
import { acl2, isTrueList, listOf, NIL, type Cons, type Sym, type Value } from '../logic/values';
import { Property, type WorldReader } from '../logic/world';
import { CORE_MACROS } from './core-macros';
import type { CoreMacro } from './core-macros/core-macro';
import { bindArguments, parseLambdaList, type LambdaList } from './lambda-lists';
import { untranslate } from './untranslate';

export interface MacroFacts {
  readonly lambdaList: LambdaList;
  readonly guard: Term;
  readonly body: Term;
}

export const MACRO = new Property<MacroFacts | undefined>('macro', undefined);

const coreLambdaLists = new Map<string, LambdaList>();

function lambdaListOf({ parameters }: CoreMacro): LambdaList {
  let known = coreLambdaLists.get(parameters);
  if (!known) coreLambdaLists.set(parameters, (known = parseLambdaList(listOf(parameters.toUpperCase().split(' ').map(acl2)))));
  return known;
}

export const isMacro = (name: Sym, world: WorldReader): boolean => CORE_MACROS.has(name) || world.get(MACRO, name) !== undefined;

/** The lambda list as written. */
export function macroParameters(name: Sym, world: WorldReader): Value | undefined {
  const core = CORE_MACROS.get(name);
  return (core ? lambdaListOf(core) : world.get(MACRO, name)?.lambdaList)?.written;
}

/** A form that is not a macro call is its own expansion. */
export function macroexpand1(call: Cons, world: WorldReader, effort: Effort): Value {
  effort.tick();
  const name = call.car as Sym;
  if (!isTrueList(call)) throw new Refusal(`A call must be a true list, but ${show(call)} is not.`, { list: call });
  const core = CORE_MACROS.get(name);
  if (core) return core.expand(bindArguments(call, lambdaListOf(core)) as Value[], call, world);
  const macro = world.get(MACRO, name);
  if (!macro) return call;
  const values = bindArguments(call, macro.lambdaList);
  const bindings = new Map(macro.lambdaList.variables.map((parameter, index) => [parameter, values[index] ?? NIL]));
  const run = (term: Term): Value => {
    try {
      return evaluateTerm(term, bindings, world, effort);
    } catch (error) {
      throw error instanceof Refusal
        ? new Refusal(`The macro ${show(name)} failed to expand. ${error.message}`, { list: call })
        : error;
    }
  };
  if (macro.guard !== TRUE && run(macro.guard) === NIL) {
    const guard = show(untranslate(macro.guard, true, world));
    throw new Refusal(`The guard of the macro ${show(name)}, ${guard}, fails for ${show(call)}.`, { list: call });
  }
  return run(macro.body);
}
