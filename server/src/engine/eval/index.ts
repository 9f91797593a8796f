/** Evaluation, for the prover and for the user. */
import type { Effort } from '../logic/effort';
import { Refusal, Unsupported } from '../logic/errors';
import { FUNCTION } from '../logic/facts';
import { show } from '../logic/printer';
import type { Term, Variable } from '../logic/terms';
import { unknownName } from '../logic/unknown-names';
import type { Sym, Value } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { interpret } from './interpreter';
import { counterpart } from './linker';
import { Blocked, runWith, type GuardChecking } from './machine';
import { shortCall } from './short-calls';

export { currentEffort, currentWorld, type GuardChecking } from './machine';
export { defineNative } from './natives';
export { LIVE_STATE, opaque, payloadOf, worldValue } from './opaque';

export type LogicalResult = { readonly value: Value } | { readonly blockedBy: Sym };

export interface EvaluationOptions {
  readonly guardChecking?: GuardChecking;
  /** Receives what `cw` prints. */
  readonly output?: (text: string) => void;
}

function logically(world: WorldReader, effort: Effort, job: () => Value): LogicalResult {
  try {
    return { value: runWith({ world, effort, guardChecking: 'nil', logical: true }, job) };
  } catch (error) {
    if (error instanceof Blocked) return { blockedBy: error.fn };
    throw error;
  }
}

/** The value in the logic, whatever the guard says, or else the constrained function that stood in the way. */
export function evaluateCall(fn: Sym, args: readonly Value[], world: WorldReader, effort: Effort): LogicalResult {
  return logically(world, effort, () => shortCall(fn, args, world) ?? counterpart(fn)(...args));
}

export function evaluateLogically(
  term: Term,
  bindings: ReadonlyMap<Variable, Value>,
  world: WorldReader,
  effort: Effort,
): LogicalResult {
  return logically(world, effort, () => interpret(term, bindings));
}

/** As at ACL2's prompt: a guard violation, a hard error or a call of a constrained function is a refusal. */
export function evaluateTerm(
  term: Term,
  bindings: ReadonlyMap<Variable, Value>,
  world: WorldReader,
  effort: Effort,
  { guardChecking = 't', output }: EvaluationOptions = {},
): Value {
  try {
    return runWith({ world, effort, guardChecking, logical: false, output }, () => interpret(term, bindings));
  } catch (error) {
    throw error instanceof Blocked ? cannotRun(error.fn, world) : error;
  }
}

function cannotRun(fn: Sym, world: WorldReader): Error {
  const facts = world.get(FUNCTION, fn);
  if (facts?.body || fn.name === 'THROW-NONEXEC-ERROR')
    return new Refusal(`${facts?.notExecutable ? show(fn) : 'A non-exec form'} cannot be evaluated: it is not executable.`);
  // An event that we skipped, or ACL2 itself, may have attached code to the function.
  const error = unknownName(fn, `${show(fn)} cannot be evaluated: it is constrained, not defined.`, world);
  return error instanceof Unsupported ? new Unsupported(`The builtin prover cannot evaluate ${show(fn)}.`) : error;
}
