/** The type of a term under assumptions. What the answer rests on goes on the trail. */
import { RECOGNIZERS, type Recognizer } from '../../logic/rules';
import { EQUAL, IF, LESS, NOT } from '../../logic/symbols';
import { Lambda, type Call, type Fn, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import { isEquivalence } from '../equivalences';
import { TYPE_REASONING } from '../trail';
import { assume } from './assume';
import { byAssumedBounds } from './bounds';
import { adjusted, type TypeContext } from './context';
import { prescribedType } from './prescriptions';
import { PRIMITIVE_RECOGNIZERS, PRIMITIVE_TYPES, typeOfNot } from './primitive-types';
import { entryFor, knownRelation, withType, type TypeAlist } from './type-alist';

export function typeSet(term: Term, typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  if (term.kind === 'constant') return TS.ofValue(term.value);
  const entry = entryFor(term, typeAlist);
  if (entry) {
    context.trail.add(entry.basis);
    return entry.type;
  }
  return term.kind === 'variable' ? TS.UNKNOWN : computedType(term, typeAlist, context);
}

/** Combines what is assumed of a term with what its arguments now tell: they may have been assumed later. */
export function reconsideredType(term: Term, typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  const assumed = typeSet(term, typeAlist, context);
  if (term.kind !== 'call' || !entryFor(term, typeAlist)) return assumed;
  const mark = context.trail.mark();
  const narrowed = assumed & computedType(term, typeAlist, context, true);
  if (narrowed === assumed) context.trail.undo(mark);
  return narrowed;
}

/** Whether the term is known to be true, known to be false, or neither. Only an answer leaves reasons. */
export function knownTruth(term: Term, typeAlist: TypeAlist, context: TypeContext): boolean | undefined {
  const mark = context.trail.mark();
  const type = typeSet(term, typeAlist, context);
  if (type === TS.NIL || !(type & TS.NIL)) return type !== TS.NIL;
  context.trail.undo(mark);
  return undefined;
}

/** Whether the term's type lies within `bound`. Only a yes leaves reasons. */
export function hasType(term: Term, bound: TS.TypeSet, typeAlist: TypeAlist, context: TypeContext): boolean {
  const mark = context.trail.mark();
  if (TS.isSubset(typeSet(term, typeAlist, context), bound)) return true;
  context.trail.undo(mark);
  return false;
}

export function recognizerOf(fn: Fn, { world, theory }: TypeContext): Recognizer | undefined {
  if (fn instanceof Lambda) return undefined;
  for (const rule of world.get(RECOGNIZERS, fn)) if (theory.has(rule.rune)) return rule;
  return PRIMITIVE_RECOGNIZERS.get(fn);
}

function computedType(term: Call, typeAlist: TypeAlist, context: TypeContext, afresh = false): TS.TypeSet {
  context.effort.tick();
  const { fn, args } = term;
  const mark = context.trail.mark();
  let type: TS.TypeSet;
  if (fn instanceof Lambda) type = typeOfApplication(fn, args, typeAlist, context);
  else if (fn === NOT) type = typeOfNot(typeSet(args[0], typeAlist, context));
  else if (fn === IF) type = typeOfIf(args, typeAlist, context);
  else type = typeOfCall(term, fn, typeAlist, context, afresh);
  if (type === TS.UNKNOWN) context.trail.undo(mark);
  return type;
}

function typeOfApplication(lambda: Lambda, args: readonly Term[], typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  let inner: TypeAlist;
  lambda.formals.forEach((formal, i) => {
    const mark = context.trail.mark();
    inner = withType(formal, typeSet(args[i], typeAlist, context), context.trail.take(mark), inner);
  });
  // The body's variables are not the goal's, so nothing known of the goal may reach it.
  return typeSet(lambda.body, inner, adjusted(context, { mayForce: false, ancestors: undefined, inequalities: undefined }));
}

function typeOfIf([test, then, otherwise]: readonly Term[], typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  const split = assume(test, typeAlist, context);
  if (split.known !== undefined) return typeSet(split.known ? then : otherwise, typeAlist, context);
  const first = typeSet(then, split.whenTrue, context);
  return first === TS.UNKNOWN ? first : first | typeSet(otherwise, split.whenFalse, context);
}

function typeOfCall(term: Call, fn: Sym, typeAlist: TypeAlist, context: TypeContext, afresh: boolean): TS.TypeSet {
  const { trail } = context;
  const { args } = term;
  if (args.length === 2 && isEquivalence(fn, context.world)) {
    const known = knownRelation(fn, args[0], args[1], typeAlist, trail);
    if (known !== undefined) return (known ? TS.T : TS.NIL) & (afresh ? primitiveType(term, typeAlist, context) : TS.UNKNOWN);
  }
  const recognizer = args.length === 1 ? recognizerOf(fn, context) : undefined;
  if (recognizer) {
    const mark = trail.mark();
    const argument = typeSet(args[0], typeAlist, context);
    const type = !(argument & recognizer.falseType) ? TS.T : argument & recognizer.trueType ? TS.BOOLEAN : TS.NIL;
    if (type === TS.BOOLEAN) trail.undo(mark);
    trail.add(recognizer.rune);
    return type === TS.BOOLEAN ? prescribedType(term, type, typeAlist, context) : type;
  }
  const prescribed = prescribedType(term, TS.UNKNOWN, typeAlist, context);
  return prescribed & primitiveType(term, typeAlist, context);
}

function primitiveType(term: Call, typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  const { fn, args } = term;
  const rule = PRIMITIVE_TYPES.get(fn);
  if (!rule) return TS.UNKNOWN;
  const mark = context.trail.mark();
  const type = rule(
    typeSet(args[0], typeAlist, context),
    args.length > 1 ? typeSet(args[1], typeAlist, context) : TS.UNKNOWN,
    args,
  );
  if (type === TS.UNKNOWN || (type === TS.BOOLEAN && (fn === EQUAL || fn === LESS))) context.trail.undo(mark);
  if (type === TS.UNKNOWN) return type;
  context.trail.add(TYPE_REASONING);
  if (fn !== LESS || type !== TS.BOOLEAN) return type;
  const decided = byAssumedBounds(args, typeAlist, context.trail) ?? context.inequalities?.(term, typeAlist, context);
  return decided === undefined ? type : decided ? TS.T : TS.NIL;
}
