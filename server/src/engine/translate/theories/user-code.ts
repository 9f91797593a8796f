/** Terms that users write for the prover to run: theory expressions, theory invariants and computed hints. */
import { evaluateTerm, LIVE_STATE, worldValue } from '../../eval';
import { format } from '../../eval/format';
import type { Effort } from '../../logic/effort';
import { Refusal } from '../../logic/errors';
import { show } from '../../logic/printer';
import { STATE } from '../../logic/symbols';
import { variablesOf } from '../../logic/term-queries';
import type { Term, Variable } from '../../logic/terms';
import { acl2, car, cdr, Cons, NIL, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { findCell } from '../forms';
import { translateExecutable } from '../translate';

export interface UserCode {
  /** What the code is, as the subject of a sentence. */
  readonly role: string;
  readonly term: Term;
  readonly variables: readonly Variable[];
  /** Whether it returns `(mv error value state)`. */
  readonly errorTriple: boolean;
}

/** The values of variables, by name. Each is made only if the code mentions it. `world` and `state` need no entry. */
export type Environment = Readonly<Record<string, (() => Value) | undefined>>;

export function translateUserCode(
  form: Value,
  allowed: readonly string[],
  role: string,
  world: WorldReader,
  effort: Effort,
): UserCode {
  const { term, outputs } = translateExecutable(form, world, effort);
  const variables = variablesOf(term);
  const stranger = variables.find(({ symbol }) => !allowed.includes(symbol.name) || symbol !== acl2(symbol.name))?.symbol;
  if (stranger) {
    const cell = findCell(form, stranger);
    throw new Refusal(
      `${role} may mention no variable but ${allowed.join(', ')}, and this one mentions ${show(stranger)}.`,
      cell && { cell },
    );
  }
  const errorTriple = outputs.length === 3 && !outputs[0] && !outputs[1] && outputs[2] === STATE;
  if (errorTriple || (outputs.length === 1 && !outputs[0])) return { role, term, variables, errorTriple };
  throw new Refusal(`${role} must return one ordinary value${allowed.includes('STATE') ? ', or (mv error value state)' : ''}.`);
}

/** A string, or the value of `msg`, as it would be printed. */
export function messageText(message: Value): string {
  if (typeof message === 'string') return format(message, NIL, 0).trim();
  return message instanceof Cons && typeof message.car === 'string' ? format(message.car, message.cdr, 0).trim() : show(message);
}

/** Runs with guard checking off, as ACL2 does. */
export function runUserCode(code: UserCode, environment: Environment, world: WorldReader, effort: Effort): Value {
  const valueOf = ({ symbol }: Variable): Value =>
    symbol === STATE ? LIVE_STATE : symbol.name === 'WORLD' ? worldValue(world) : (environment[symbol.name]?.() ?? NIL);
  let printed = '';
  const output = (text: string): void => void (printed += text);
  const result = evaluateTerm(code.term, new Map(code.variables.map((one) => [one, valueOf(one)])), world, effort, {
    guardChecking: 'nil',
    output,
  });
  if (!code.errorTriple) return result;
  if (car(result) !== NIL) throw new Refusal(`${code.role} signalled an error. ${printed.trim()}`.trim());
  return car(cdr(result));
}

export function evaluateWithWorld(form: Value, role: string, world: WorldReader, effort: Effort): Value {
  return runUserCode(translateUserCode(form, ['WORLD'], role, world, effort), {}, world, effort);
}
