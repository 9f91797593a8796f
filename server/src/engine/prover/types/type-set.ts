/** The type of a term under assumptions. What the answer rests on goes on the trail. */
import type { Recognizer } from '../../logic/rules';
import type { Call, Fn, Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { computedType } from './call-types';
import { type TypeContext } from './context';
import { narrowedByMultiples } from './multiples';
import { typeOfValue } from './primitive-types';
import { traitsOf } from './traits';
import { entryFor, type TypeAlist } from './type-alist';

const BEYOND_RATIONALS = ~TS.RATIONAL;

export function typeSet(term: Term, typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  const entry = entryFor(term, typeAlist);
  let type: TS.TypeSet;
  if (entry !== undefined) {
    context.trail.add(entry.basis);
    type = entry.type;
  } else if (term.kind === 'call') type = computedType(term, typeAlist, context, false);
  else return term.kind === 'variable' ? TS.UNKNOWN : (term.type ||= typeOfValue(term.value));
  return type & BEYOND_RATIONALS || !(type & TS.RATIO) ? type : narrowedByMultiples(term, type, typeAlist, context.trail);
}

/** Combines what is assumed of a term with what its arguments now tell: they may have been assumed later. */
export function reconsideredType(term: Term, typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  const entry = term.kind === 'call' ? entryFor(term, typeAlist) : undefined;
  if (!entry) return typeSet(term, typeAlist, context);
  const assumed = entry.type;
  context.trail.add(entry.basis);
  const mark = context.trail.mark;
  const narrowed = assumed & computedType(term as Call, typeAlist, context, true);
  if (narrowed === assumed) context.trail.undo(mark);
  return narrowed;
}

/** Whether the term is known to be true, known to be false, or neither. Only an answer leaves reasons. */
export function knownTruth(term: Term, typeAlist: TypeAlist, context: TypeContext): boolean | undefined {
  const mark = context.trail.mark;
  const type = typeSet(term, typeAlist, context);
  if (type === TS.NIL || !(type & TS.NIL)) return type !== TS.NIL;
  context.trail.undo(mark);
  return undefined;
}

/** Whether the term's type lies within `bound`. Only a yes leaves reasons. */
export function hasType(term: Term, bound: TS.TypeSet, typeAlist: TypeAlist, context: TypeContext): boolean {
  const mark = context.trail.mark;
  if (TS.isSubset(typeSet(term, typeAlist, context), bound)) return true;
  context.trail.undo(mark);
  return false;
}

export const recognizerOf = (fn: Fn, context: TypeContext): Recognizer | undefined => traitsOf(fn, context).recognizer;
