/** The uses of `return-last` that change how its arguments are evaluated. */
import { RETURN_LAST } from '../logic/symbols';
import type { Term } from '../logic/terms';
import { acl2, keyword, NIL, type Value } from '../logic/values';
import { runWith, setting, type GuardChecking } from './machine';

export const MBE = acl2('MBE1-RAW');
export const EC_CALL = acl2('EC-CALL1-RAW');
export const WITH_GUARD_CHECKING = acl2('WITH-GUARD-CHECKING1-RAW');

export const returnLastKey = ({ fn, args }: Term): Value | undefined =>
  fn === RETURN_LAST && args[0].kind === 'constant' ? args[0].value : undefined;

const LEVELS = new Map<Value, GuardChecking>([
  [NIL, 'nil'],
  [keyword('ALL'), 'all'],
  [keyword('NONE'), 'none'],
]);

export function withGuardChecking(level: Value, job: () => Value): Value {
  return setting().logical ? job() : runWith({ ...setting(), guardChecking: LEVELS.get(level) ?? 't' }, job);
}
