/** The `:clause-processor` hint. */
import { evaluateTerm, LIVE_STATE } from '../../eval';
import { CLAUSE_PROCESSOR } from '../../logic/constraints';
import { Unsupported } from '../../logic/errors';
import { FUNCTION } from '../../logic/facts';
import { show } from '../../logic/printer';
import { STATE } from '../../logic/symbols';
import { termsToValue } from '../../logic/term-values';
import { variable, type Call, type Clause } from '../../logic/terms';
import { SKIPPED_EVENT } from '../../logic/unknown-names';
import { acl2, car, cdr, elements, isKeyword, isTrueList, list, listOf, NIL, Sym, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { macroParameters } from '../../translate/macros';
import { dereferenceAlias } from '../../translate/theories';
import { messageText } from '../../translate/theories/user-code';
import { translateTerm } from '../../translate/translate';
import { badValue, readOptions } from '../hints/faults';
import { functionNamed, type HintScope } from '../hints/scope';
import type { GoalTransformer } from '../hints/settings';
import { checkedTerm } from './results';

const CLAUSE = variable(acl2('CLAUSE'));

function callOf(name: Value, hint: Value | undefined, world: WorldReader): Value {
  const [, second, ...rest] = functionNamed(name, world).formals;
  if (!second && hint !== undefined) throw badValue(`${show(name)} takes only a clause, so it cannot be given a :hint.`);
  return listOf([name, CLAUSE.symbol, ...(second ? [hint ?? NIL] : []), ...rest.map(({ symbol }) => symbol)]);
}

/** Spells out the two short forms: a name, and `(:function name :hint term)`. */
function fullForm(written: Value, world: WorldReader): Value {
  if (written instanceof Sym) {
    const parameters = macroParameters(written, world);
    if (parameters === undefined) return callOf(written, undefined, world);
    const second = car(cdr(parameters));
    return second instanceof Sym && second !== NIL && !second.name.startsWith('&')
      ? list(written, CLAUSE.symbol, NIL)
      : list(written, CLAUSE.symbol);
  }
  if (!isKeyword(car(written))) return written;
  const [name, hint] = readOptions(written, ['FUNCTION', 'HINT']);
  if (!(name?.car instanceof Sym)) throw badValue('Write (:function name) or (:function name :hint term).');
  return callOf(dereferenceAlias(name.car, world), hint?.car, world);
}

function readCall(written: Value, { world, effort }: HintScope): Call {
  const term = translateTerm(fullForm(written, world), world, effort, { outputs: 'any', variables: [CLAUSE, variable(STATE)] });
  if (term.kind !== 'call' || !(term.fn instanceof Sym) || !world.get(CLAUSE_PROCESSOR, term.fn)) {
    if (world.global(SKIPPED_EVENT))
      throw new Unsupported(`${show(written)} may be a clause processor that the builtin prover does not support.`);
    throw badValue(`${show(term.fn instanceof Sym ? term.fn : written)} has no :clause-processor rule.`);
  }
  if (term.args[0] !== CLAUSE) throw badValue('The first argument of a clause processor must be the variable CLAUSE.');
  return term;
}

export function readClauseProcessor(written: Value, scope: HintScope): GoalTransformer {
  const { world } = scope;
  const processing = readCall(written, scope);
  const fn = processing.fn as Sym;
  const name = `The clause processor ${show(fn)}`;
  return ({ clause, effort }) => {
    const values = new Map([
      [CLAUSE, termsToValue(clause)],
      [variable(STATE), LIVE_STATE],
    ]);
    const result = evaluateTerm(processing, values, world, effort, { guardChecking: 'nil' });
    const [error, clauses] = world.get(FUNCTION, fn)?.outputs.length === 1 ? [NIL, result] : elements(result);
    if (error !== NIL) return { failure: `${name} signalled an error: ${messageText(error)}` };
    if (!isTrueList(clauses) || !elements(clauses).every(isTrueList))
      return { failure: `${name} gave ${show(clauses)}, which is not a list of clauses.` };
    const toClause = (literals: Value): Clause =>
      elements(literals).map((literal) => checkedTerm(literal, world, () => `${name} gave`));
    return { clauses: elements(clauses).map(toClause), runes: [] };
  };
}
