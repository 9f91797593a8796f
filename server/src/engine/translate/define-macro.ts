import type { Effort } from '../logic/effort';
import { Refusal } from '../logic/errors';
import { conjoin } from '../logic/formulas';
import { STATE } from '../logic/symbols';
import type { Term } from '../logic/terms';
import type { Value } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { checkVariableUse, isIgnoreOk, parseBody } from './declarations';
import { findCell } from './forms';
import { parseLambdaList } from './lambda-lists';
import type { MacroFacts } from './macros';
import { translateTerm } from './translate';

/** `rest` is what follows the parameters in a `defmacro`. */
export function translateMacro(parameters: Value, rest: Value, world: WorldReader, effort: Effort): MacroFacts {
  const lambdaList = parseLambdaList(parameters);
  const { variables } = lambdaList;
  if (variables.some(({ symbol }) => symbol === STATE)) throw new Refusal('STATE cannot be a parameter of a macro.');
  const { body: written, bodyCell, declarations } = parseBody(rest, variables, 'defmacro');
  const foreign = declarations.xargs.find(({ key }) => key.name !== 'GUARD');
  if (foreign) throw new Refusal('The only xargs keyword of a macro is :GUARD.', { cell: foreign.cell });
  const translate = (value: Value): Term =>
    translateTerm(value, world, effort, { variables, outputs: [undefined], culprit: { cell: bodyCell } });
  const guard = conjoin(declarations.guards.map(translate));
  const body = translate(written);
  checkVariableUse(variables, [body], declarations, isIgnoreOk(world), (index) => {
    const cell = findCell(parameters, variables[index].symbol);
    return cell && { cell };
  });
  return { lambdaList, guard, body };
}
