/** Translating and evaluating the parts of events. */
import { evaluateTerm, LIVE_STATE, worldValue, type GuardChecking } from '../eval';
import type { Effort } from '../logic/effort';
import { STATE } from '../logic/symbols';
import { variable, type Term, type Variable } from '../logic/terms';
import { acl2, type Cons, type Value } from '../logic/values';
import type { World } from '../logic/world';
import { removeGuardHolders } from '../translate/guard-holders';
import { translateExecutable, translateTerm, type Outputs } from '../translate/translate';
import { blaming } from './arguments';

export const WORLD = variable(acl2('WORLD'));

export function formulaAt(cell: Cons, world: World, effort: Effort): Term {
  return translateTerm(cell.car, world, effort, { logicOnly: true, culprit: { cell } });
}

/** A trigger or pattern, in the form that a rule keeps it. */
export const ruleTermAt = (cell: Cons, world: World, effort: Effort): Term =>
  removeGuardHolders(formulaAt(cell, world, effort), world);

/** The one value of an expression. With `seesWorld`, it may use the variable `world`. */
export function valueAt(cell: Cons, world: World, effort: Effort, seesWorld = false): Value {
  const bindings = new Map<Variable, Value>(seesWorld ? [[WORLD, worldValue(world)]] : []);
  const term = translateTerm(cell.car, world, effort, {
    variables: [...bindings.keys()],
    outputs: [undefined],
    culprit: { cell },
  });
  return blaming({ cell }, () => evaluateTerm(term, bindings, world, effort));
}

/** An expression as ACL2's loop runs it: it may use `state` and return several values. */
export interface Runnable {
  readonly outputs: Outputs;
  /** `(mv erp value state)`. */
  readonly isErrorTriple: boolean;
  run(world: World, effort: Effort, output?: (text: string) => void): Value;
}

export function runnable(value: Value, guardChecking: GuardChecking, world: World, effort: Effort): Runnable {
  const { term, outputs } = translateExecutable(value, world, effort, { variables: [variable(STATE)], outputs: 'any' });
  return {
    outputs,
    isErrorTriple: outputs.length === 3 && !outputs[0] && !outputs[1] && outputs[2] === STATE,
    run: (current, allowance, output) =>
      evaluateTerm(term, new Map([[variable(STATE), LIVE_STATE]]), current, allowance, { guardChecking, output }),
  };
}
