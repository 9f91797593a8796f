/** Functions that are constants in the logic, and print or fail when they are run. */
import { Refusal } from '../../logic/errors';
import { show } from '../../logic/printer';
import { acl2, NIL, T, type Value } from '../../logic/values';
import { format } from '../format';
import { Blocked, currentWorld, isCheckingGuards, setting, type Routine } from '../machine';
import { LIVE_STATE, worldValue } from '../opaque';

function hardError(context: Value, message: Value, alist: Value): Value {
  if (setting().logical) return NIL;
  const where = context === NIL ? '' : ` in ${show(context)}`;
  throw new Refusal(`Hard error${where}: ${format(message, alist, 0).trim()}`);
}

function printComment(message: Value, alist: Value, column: Value): Value {
  setting().output?.(format(message, alist, typeof column === 'number' ? column : 0));
  return NIL;
}

export const EFFECT_NATIVES: Record<string, Routine> = {
  'HARD-ERROR': hardError,
  ILLEGAL: hardError,
  'FMT-TO-COMMENT-WINDOW': printComment,
  'FMT-TO-COMMENT-WINDOW!': printComment,
  'THROW-NONEXEC-ERROR': () => {
    throw new Blocked(acl2('THROW-NONEXEC-ERROR'));
  },
  'THE-CHECK': (holds, type, value) => {
    if (holds === NIL && isCheckingGuards()) throw new Refusal(`${show(value)} is not of the declared type ${show(type)}.`);
    return value;
  },
  'CHECK-DCL-GUARDIAN': (holds, test) => {
    if (holds === NIL && isCheckingGuards()) throw new Refusal(`The type declaration ${show(test)} is violated.`);
    return T;
  },
  W: (state) => {
    if (state !== LIVE_STATE) throw new Blocked(acl2('W'));
    return worldValue(currentWorld());
  },
};
