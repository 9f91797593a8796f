/** What the translation of a hint works with, and the terms and variables that hints contain. */
import type { Effort } from '../../logic/effort';
import { FUNCTION, type FunctionFacts } from '../../logic/facts';
import { show } from '../../logic/printer';
import { bindAll, type Bindings } from '../../logic/substitution';
import type { Term, Variable } from '../../logic/terms';
import { Cons, isTrueList, Sym, type Value } from '../../logic/values';
import type { World, WorldReader } from '../../logic/world';
import { requireIfElsewhere } from '../../translate/theories';
import { translateTerm } from '../../translate/translate';
import { badValue, cellsOf, mapElements, within } from './faults';

export interface HintScope {
  readonly world: World;
  readonly effort: Effort;
  /** The functions whose termination is being proved. */
  readonly defining?: readonly Sym[];
}

export const logicTerm = (form: Value, { world, effort }: HintScope): Term =>
  translateTerm(form, world, effort, { logicOnly: true });

export function functionNamed(name: Value, world: WorldReader): FunctionFacts {
  const facts = name instanceof Sym ? world.get(FUNCTION, name) : undefined;
  if (facts) return facts;
  requireIfElsewhere(name, world);
  throw badValue(`${show(name)} is not a function.`);
}

export function variableNamed(name: Value, scope: HintScope): Variable {
  const term = name instanceof Sym ? logicTerm(name, scope) : undefined;
  if (term?.kind !== 'variable') throw badValue(`${show(name)} is not a variable.`);
  return term;
}

export function distinctVariables(names: Value, scope: HintScope): Variable[] {
  const seen = new Set<Variable>();
  mapElements(names, 'a list of variables', (name) => {
    const variable = variableNamed(name, scope);
    if (seen.has(variable)) throw badValue(`${show(name)} is listed twice.`);
    seen.add(variable);
  });
  return [...seen];
}

/** The two cells of a list such as `(x (car y))`. */
export function pairCells(pair: Value, shape: string): [Cons, Cons] {
  const cells = cellsOf(pair);
  if (cells.length !== 2 || !isTrueList(pair)) throw badValue(`${show(pair)} should have the form ${shape}.`);
  return [cells[0], cells[1]];
}

/** Reads `((x term) ...)`. `resolve` may refuse a variable or give the one that is meant. */
export function readSubstitution(pairs: Value, scope: HintScope, resolve = (written: Variable) => written): Bindings {
  const variables: Variable[] = [];
  const terms = mapElements(pairs, 'a list of pairs (variable term)', (pair) => {
    const [name, form] = pairCells(pair, '(variable term)');
    within(name, (written) => {
      const variable = resolve(variableNamed(written, scope));
      if (variables.includes(variable)) throw badValue(`${show(written)} is bound twice.`);
      variables.push(variable);
    });
    return within(form, (written) => logicTerm(written, scope));
  });
  return bindAll(variables, terms);
}
