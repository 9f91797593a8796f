/** What is built in about `equal`. */
import { makeEqual, makeIf } from '../../logic/formulas';
import { bind } from '../../logic/substitution';
import { CAR, CDR, CONS, EQUAL } from '../../logic/symbols';
import { call, FALSE, TRUE, variable, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { acl2, type Sym } from '../../logic/values';
import { KEEP_VALUE } from '../equivalences';
import { TYPE_REASONING } from '../trail';
import { isSingleton } from '../types/primitive-types';
import { knownRelation } from '../types/type-alist';
import { typeSet } from '../types/type-set';
import { rewrite } from './rewrite';
import type { Scope } from './scope';

/** Both sides are already rewritten. */
export function rewriteEqual(left: Term, right: Term, scope: Scope): Term {
  if (left === right) return TRUE;
  if (left.kind === 'constant' && right.kind === 'constant') return FALSE;
  const { trail } = scope.types;
  const known = knownRelation(EQUAL, left, right, scope.typeAlist, trail);
  if (known !== undefined) return known ? TRUE : FALSE;
  const mark = trail.mark;
  const result = byTypes(left, right, scope);
  if (result) trail.add(TYPE_REASONING);
  else trail.undo(mark);
  return result ?? makeEqual(left, right);
}

function byTypes(left: Term, right: Term, scope: Scope): Term | undefined {
  const leftType = typeSet(left, scope.typeAlist, scope.linearTypes);
  const rightType = typeSet(right, scope.typeAlist, scope.linearTypes);
  if (TS.areDisjoint(leftType, rightType) || isConsedInto(left, right) || isConsedInto(right, left)) return FALSE;
  if (leftType === rightType && isSingleton(leftType)) return TRUE;
  if (leftType === TS.BOOLEAN && right === TRUE) return left;
  if (rightType === TS.BOOLEAN && left === TRUE) return right;
  if (left === FALSE || right === FALSE) return makeIf(left === FALSE ? right : left, FALSE, TRUE);
  if (left.fn === EQUAL) return makeIf(left, makeEqual(right, TRUE), makeIf(right, FALSE, TRUE));
  if (right.fn === EQUAL) return makeIf(right, makeEqual(left, TRUE), makeIf(left, FALSE, TRUE));
  if (!TS.isSubset(leftType | rightType, TS.CONS)) return undefined;
  const cars = compareParts(CAR, left, right, scope);
  if (cars === FALSE) return FALSE;
  const cdrs = compareParts(CDR, left, right, scope);
  return cdrs === FALSE || (cars === TRUE && cdrs === TRUE) ? cdrs : undefined;
}

const isConsedInto = (part: Term, { fn, args }: Term): boolean =>
  fn === CONS && args.some((arg) => arg === part || isConsedInto(part, arg));

const WHOLE = variable(acl2('WHOLE'));

function compareParts(selector: Sym, left: Term, right: Term, scope: Scope): Term {
  const part = (whole: Term): Term =>
    rewrite(call(selector, [WHOLE]), bind(WHOLE, whole, undefined), undefined, KEEP_VALUE, scope);
  const { meter } = scope.goal;
  meter.enter();
  const result = rewriteEqual(part(left), part(right), scope);
  meter.depth--;
  return result;
}
