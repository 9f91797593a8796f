/** The type-alist in which a list of literals are all false. */
import { EQUAL, IF } from '../../logic/symbols';
import type { Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { Basis } from '../trail';
import { assume } from './assume';
import { computedType, hasFixedType } from './call-types';
import type { TypeContext } from './context';
import { entryFor, type TypeAlist, withType } from './type-alist';
import { typeSet } from './type-set';

export interface Literal {
  readonly term: Term;
  readonly basis: Basis;
}

/** With its reasons on the trail. */
export const CONTRADICTION = 'contradiction';
export type Assumed = TypeAlist | typeof CONTRADICTION;

export const plainLiterals = (terms: readonly Term[]): Literal[] => terms.map((term) => ({ term, basis: Basis.NONE }));

export function assumeAllFalse(literals: readonly Literal[], context: TypeContext, base?: TypeAlist): Assumed {
  const assumed = assumeInOrder(literals, base, context);
  return assumed === CONTRADICTION ? assumed : settleTypes(assumed, context);
}

export function assumeInOrder(literals: readonly Literal[], base: TypeAlist, context: TypeContext): Assumed {
  let typeAlist = base;
  for (const { term, basis } of literals) {
    const mark = context.trail.mark;
    const split = assume(term, typeAlist, context, basis);
    if (split.known) {
      context.trail.add(basis);
      return CONTRADICTION;
    }
    context.trail.undo(mark);
    typeAlist = split.when(false);
  }
  return typeAlist;
}

/** Lets earlier assumptions profit from later ones, and gives equal terms the same type. */
export function settleTypes(typeAlist: TypeAlist, context: TypeContext): Assumed {
  let settled = reconsider(typeAlist, context);
  for (let before: Assumed | null = null; settled !== before && settled !== CONTRADICTION;) {
    before = settled;
    settled = shareAcrossEqualities(settled, context);
  }
  return settled;
}

function reconsider(typeAlist: TypeAlist, context: TypeContext): Assumed {
  let result = typeAlist;
  for (let entry = typeAlist; entry; entry = entry.rest) {
    const { term } = entry;
    if (term.kind !== 'call' || term.fn === IF || hasFixedType(term, context) || entryFor(term, result) !== entry) continue;
    const { trail } = context;
    const { mark } = trail;
    const type = entry.type & computedType(term, result, context, true);
    if (type === entry.type && type !== TS.EMPTY) {
      trail.undo(mark);
      continue;
    }
    trail.add(entry.basis);
    if (type === TS.EMPTY) return CONTRADICTION;
    result = withType(term, type, trail.take(mark), result);
  }
  return result;
}

function shareAcrossEqualities(typeAlist: TypeAlist, context: TypeContext): Assumed {
  let result = typeAlist;
  for (let entry = typeAlist; entry !== undefined; entry = entry.rest) {
    if (entry.subject === undefined || entry.type !== TS.T || entry.term.fn !== EQUAL) continue;
    const { term, basis } = entry;
    const mark = context.trail.mark;
    const [left, right] = term.args;
    const leftType = typeSet(left, result, context);
    const rightType = typeSet(right, result, context);
    const shared = leftType & rightType;
    context.trail.add(basis);
    if (shared === TS.EMPTY) return CONTRADICTION;
    if (leftType === rightType) {
      context.trail.undo(mark);
      continue;
    }
    const derived = context.trail.take(mark);
    if (leftType !== shared) result = withType(left, shared, derived, result);
    if (rightType !== shared) result = withType(right, shared, derived, result);
  }
  return result;
}
