/** The events that run an expression: `value-triple`, `assert-event` and `make-event`. */
import { Refusal, Unsupported } from '../logic/errors';
import { STATE } from '../logic/symbols';
import { car, cdr, Cons, elements, equal, keyword, NIL, type Value } from '../logic/values';
import type { World } from '../logic/world';
import { blaming, option, parseEvent, refuse, show } from './arguments';
import type { EventContext, EventHandler, EvaluationTask } from './context';
import { runnable, type Runnable } from './terms';

/** The value that an event's expression stands for: the first, or the second of an error triple. */
function mainValue({ outputs, isErrorTriple }: Runnable, result: Value, cell: Cons): Value {
  if (outputs.length === 1) return result;
  if (!isErrorTriple) return car(result);
  return car(result) === NIL ? car(cdr(result)) : refuse(`${show(cell.car)} signalled an error.`, cell);
}

function requestEvaluation(cell: Cons, mustHold: boolean, world: World, context: EventContext): void {
  const code = blaming({ cell }, () => runnable(cell.car, context.guardChecking, world, context.effort));
  const run: EvaluationTask['run'] = (current, effort, output) => {
    const value = mainValue(
      code,
      blaming({ cell }, () => code.run(current, effort, output)),
      cell,
    );
    if (mustHold && value === NIL) refuse(`The assertion ${show(cell.car)} does not hold.`, cell);
    return undefined;
  };
  context.ledger.tasks.push({ kind: 'evaluation', forms: context.forms, world, run });
}

const EVALUATION_KEYWORDS = 'ON-SKIP-PROOFS STOBJS-OUT SAFE-MODE CTX';

export const valueTriple: EventHandler = (event, world, context) => {
  const { cells, options } = parseEvent(event, 1, `CHECK ${EVALUATION_KEYWORDS}`);
  if (context.proofs === 'prove') requestEvaluation(cells[0], option(options, 'CHECK') !== NIL, world, context);
  return world;
};

export const assertEvent: EventHandler = (event, world, context) => {
  const { cells } = parseEvent(event, 1, `MSG ${EVALUATION_KEYWORDS}`);
  if (context.proofs === 'prove') requestEvaluation(cells[0], true, world, context);
  return world;
};

function expansionOf(cell: Cons, world: World, context: EventContext): Value {
  const code = runnable(cell.car, 't', world, context.effort);
  if (code.outputs.length > 1 && !code.isErrorTriple) throw new Unsupported('MAKE-EVENT with stobjs is not supported.');
  let expansion = mainValue(code, code.run(world, context.effort), cell);
  while (car(expansion) === keyword('DO-PROOFS')) expansion = car(cdr(expansion));
  if (car(expansion) === keyword('OR'))
    throw new Unsupported('A MAKE-EVENT that tries several events, with :OR, is not supported.');
  return expansion;
}

const mentionsState = (value: Value): boolean =>
  value === STATE || (value instanceof Cons && elements(value).some(mentionsState));

export const makeEvent: EventHandler = (event, world, context) => {
  const [cell] = parseEvent(event, 1, 'CHECK-EXPANSION EXPANSION? ON-BEHALF-OF SAVE-EVENT-DATA').cells;
  const { expansions } = context;
  if (expansions?.replaying) {
    const entry = expansions.entries.shift();
    if (!entry || !equal(entry.form, cell.car))
      throw new Unsupported('This MAKE-EVENT was not expanded in the first pass of its ENCAPSULATE.');
    return context.admit(entry.expansion, world, context);
  }
  try {
    const expansion = blaming({ cell }, () => expansionOf(cell, world, context));
    expansions?.entries.push({ form: cell.car, expansion });
    return context.admit(expansion, world, context);
  } catch (error) {
    // Our state shows less than ACL2's does.
    if (error instanceof Refusal && mentionsState(cell.car))
      throw new Unsupported(`This MAKE-EVENT reads ACL2's state, and fails here: ${error.message}`);
    throw error;
  }
};
