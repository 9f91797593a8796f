/** The type of a term under assumptions. What the answer rests on goes on the trail. */
import type { Recognizer } from '../../logic/rules';
import { EQUAL, IF, LESS, NOT } from '../../logic/symbols';
import type { Call, Fn, Lambda, Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import { TYPE_REASONING } from '../trail';
import { assume } from './assume';
import { byAssumedBounds } from './bounds';
import { secluded, type TypeContext } from './context';
import { prescribedType } from './prescriptions';
import { typeOfNot, type TypeRule } from './primitive-types';
import { findPrescriptions, OF_LAMBDAS, traitsOf } from './traits';
import { entryFor, knownRelation, withType, type TypeAlist } from './type-alist';

export function typeSet(term: Term, typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  if (term.kind === 'constant') return (term.type ||= TS.ofValue(term.value));
  const entry = typeAlist !== undefined && typeAlist.terms & term.bit ? entryFor(term, typeAlist) : undefined;
  if (entry !== undefined) {
    context.trail.add(entry.basis);
    return entry.type;
  }
  return term.kind === 'variable' ? TS.UNKNOWN : computedType(term, typeAlist, context, false);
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

/** So small a term takes long only by way of rules, which tick for themselves. */
const FEW_CALLS = 4;

export const recognizerOf = (fn: Fn, context: TypeContext): Recognizer | undefined => traitsOf(fn, context).recognizer;

function computedType(term: Call, typeAlist: TypeAlist, context: TypeContext, afresh: boolean): TS.TypeSet {
  const { trail } = context;
  const { fn, args } = term;
  const mark = trail.mark;
  let type: TS.TypeSet;
  if (term.callCount > FEW_CALLS) context.effort.tick();
  if (fn === NOT) type = typeOfNot(typeSet(args[0], typeAlist, context));
  else if (fn === IF) type = typeOfIf(args, typeAlist, context);
  else type = typeOfCall(term, typeAlist, context, afresh);
  if (type === TS.UNKNOWN && trail.mark !== mark) trail.undo(mark);
  return type;
}

function typeOfApplication(lambda: Lambda, args: readonly Term[], typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  context.effort.tick();
  let inner: TypeAlist;
  lambda.formals.forEach((formal, i) => {
    const mark = context.trail.mark;
    inner = withType(formal, typeSet(args[i], typeAlist, context), context.trail.take(mark), inner);
  });
  return typeSet(lambda.body, inner, secluded(context));
}

function typeOfIf([test, then, otherwise]: readonly Term[], typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  const split = assume(test, typeAlist, context);
  if (split.known !== undefined) return typeSet(split.known ? then : otherwise, typeAlist, context);
  const first = typeSet(then, split.when(true), context);
  return first === TS.UNKNOWN ? first : first | typeSet(otherwise, split.when(false), context);
}

function typeOfCall(term: Call, typeAlist: TypeAlist, context: TypeContext, afresh: boolean): TS.TypeSet {
  const { trail } = context;
  const { fn, args } = term;
  const traits = traitsOf(fn, context);
  if (traits === OF_LAMBDAS) return typeOfApplication(fn as Lambda, args, typeAlist, context);
  const { primitiveType: primitive, recognizer } = traits;
  if (traits.isEquivalence) {
    const known = knownRelation(fn as Sym, args[0], args[1], typeAlist, trail);
    if (known !== undefined)
      return (known ? TS.T : TS.NIL) & (afresh && primitive ? primitiveType(primitive, term, typeAlist, context) : TS.UNKNOWN);
  }
  let type = TS.UNKNOWN;
  if (recognizer !== undefined) {
    const mark = trail.mark;
    const argument = typeSet(args[0], typeAlist, context);
    type = !(argument & recognizer.falseType) ? TS.T : argument & recognizer.trueType ? TS.BOOLEAN : TS.NIL;
    if (type === TS.BOOLEAN) trail.undo(mark);
    trail.add(recognizer.rune);
    if (type !== TS.BOOLEAN) return type;
  }
  const prescriptions = traits.prescriptions ?? findPrescriptions(fn, context);
  if (prescriptions.length > 0) type = prescribedType(prescriptions, term, type, typeAlist, context);
  return primitive === undefined || recognizer !== undefined ? type : type & primitiveType(primitive, term, typeAlist, context);
}

function primitiveType(rule: TypeRule, term: Call, typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  const { fn, args } = term;
  const { trail } = context;
  const mark = trail.mark;
  const first = typeSet(args[0], typeAlist, context);
  const type = rule(first, args.length > 1 ? typeSet(args[1], typeAlist, context) : TS.UNKNOWN, args);
  if (trail.mark !== mark && (type === TS.UNKNOWN || (type === TS.BOOLEAN && (fn === EQUAL || fn === LESS)))) trail.undo(mark);
  if (type === TS.UNKNOWN) return type;
  trail.add(TYPE_REASONING);
  if (fn !== LESS || type !== TS.BOOLEAN) return type;
  const decided = byAssumedBounds(args, typeAlist, trail) ?? context.inequalities?.(term, typeAlist, context);
  return decided === undefined ? type : decided ? TS.T : TS.NIL;
}
