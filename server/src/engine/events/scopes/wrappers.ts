/** The events that hold other events and change only how those are admitted. */
import { isKeyword, NIL, type Cons } from '../../logic/values';
import type { World } from '../../logic/world';
import { blaming, cellsOf, parseEvent, refuse, show } from '../arguments';
import { noteUnproved, type EventContext, type EventHandler } from '../context';
import { valueAt } from '../terms';

export function admitEach(cells: readonly Cons[], world: World, context: EventContext): World {
  return cells.reduce((current, cell) => blaming({ cell }, () => context.admit(cell.car, current, context)), world);
}

export const progn: EventHandler = (event, world, context) => admitEach(cellsOf(event.cdr), world, context);

export const local: EventHandler = (event, world, context) => {
  const [cell] = parseEvent(event, 1).cells;
  if (context.proofs === 'reload' || (context.booting && context.proofs === 'skip')) return world;
  return context.admit(cell.car, world, { ...context, local: 'inside', expansions: undefined });
};

export const skipProofs: EventHandler = (event, world, context) => {
  const [cell] = parseEvent(event, 1).cells;
  noteUnproved('The proofs of this event are skipped. If it is false, anything can be proved from it.', context);
  return context.admit(cell.car, world, context.proofs === 'prove' ? { ...context, proofs: 'skip' } : context);
};

function lastArgument(event: Cons): Cons {
  const cell = cellsOf(event.cdr).at(-1);
  return cell && !isKeyword(cell.car) ? cell : refuse(`${show(event.car)} must end with an event.`);
}

/** For the wrappers that govern only ACL2's output or its clock. */
export const transparent: EventHandler = (event, world, context) => context.admit(lastArgument(event).car, world, context);

export const withStepLimit: EventHandler = (event, world, context) => {
  const [cell, inner] = [event.cdr as Cons, lastArgument(event)];
  if (cell === inner) refuse('WITH-PROVER-STEP-LIMIT needs a limit and an event.');
  const limit = isKeyword(cell.car) ? (context.stepLimit ?? NIL) : valueAt(cell, world, context.effort);
  if (limit !== NIL && !(typeof limit === 'number' && limit >= 0))
    refuse('A step limit is a natural number, or NIL for none.', cell);
  return context.admit(inner.car, world, { ...context, stepLimit: typeof limit === 'number' ? limit : Infinity });
};
