/** Working out the type of a call. Each function gets the shortest way that its rules allow. */
import { CAR, CONS, EQUAL, IF, LESS, NOT } from '../../logic/symbols';
import { type Call, type Fn, isLambda, type Lambda } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import { bodyOn } from '../expansion';
import { TYPE_REASONING } from '../trail';
import { assume } from './assume';
import { byAssumedBounds } from './bounds';
import { secluded, type TypeContext } from './context';
import { prescribedType } from './prescriptions';
import { typeOfNot } from './primitive-types';
import { prescriptionsOf, type Traits, traitsOf, type Typing } from './traits';
import { knownRelation, type TypeAlist, withType } from './type-alist';
import { knownTruth, typeSet } from './type-set';

/** @inline */
export function computedType(term: Call, typeAlist: TypeAlist, context: TypeContext, afresh: boolean): TS.TypeSet {
  const traits = traitsOf(term.fn, context);
  return (traits.typing ?? chooseTyping(term.fn, traits, context))(term, typeAlist, context, traits, afresh);
}

/** Whether no assumption about its arguments could change it. @inline */
export const hasFixedType = (term: Call, context: TypeContext): boolean => traitsOf(term.fn, context).typing === ofFixed;

function chooseTyping(fn: Fn, traits: Traits, context: TypeContext): Typing {
  if (isLambda(fn)) return (traits.typing = ofApplication);
  if (fn === NOT || fn === IF) return (traits.typing = fn === NOT ? ofNegation : ofIf);
  if (traits.synonym) return (traits.typing = ofSynonym);
  const { isEquivalence, recognizer, primitiveType } = traits;
  const prescriptions = (traits.prescriptions = prescriptionsOf(fn, context));
  let typing = ofAnyCall;
  if (recognizer) {
    if (prescriptions.every(({ rule }) => TS.isSubset(TS.BOOLEAN, rule.basicType))) typing = ofRecognizer;
  } else if (!isEquivalence && !primitiveType)
    typing = prescriptions.length < 2 && prescriptions.every(({ isAbsolute }) => isAbsolute) ? ofFixed : ofPrescribed;
  else if (!isEquivalence && prescriptions.length === 0) typing = fn === CAR ? ofCar : fn === CONS ? ofCons : ofPrimitive;
  return (traits.typing = typing);
}

const ofNegation: Typing = (term, typeAlist, context) => typeOfNot(typeSet(term.args[0], typeAlist, context));

const ofSynonym: Typing = (term, typeAlist, context, { synonym }) => typeSet(bodyOn(synonym!, term.args), typeAlist, context);

const ofApplication: Typing = ({ fn, args }, typeAlist, context) => {
  const { formals, body } = fn as Lambda;
  const { trail } = context;
  const { mark } = trail;
  context.effort.tick();
  let inner: TypeAlist;
  // All the types come first, so that the focus moves to the inner type-alist only once.
  const actuals = args.map((arg) => ({ type: typeSet(arg, typeAlist, context), basis: trail.take(mark) }));
  for (let i = 0; i < formals.length; i++) inner = withType(formals[i], actuals[i].type, actuals[i].basis, inner);
  const type = typeSet(body, inner, secluded(context));
  if (type === TS.UNKNOWN) trail.undo(mark);
  return type;
};

const ofIf: Typing = ({ args }, typeAlist, context) => {
  const { mark } = context.trail;
  context.effort.tick();
  const test = args[0];
  const split = assume(test, typeAlist, context);
  // Assuming a comparison does not consult the inequalities, but finding its type does.
  const mayCompare = context.inequalities !== undefined && (test.fn === LESS || test.fn === IF);
  const known = split.known ?? (mayCompare ? knownTruth(test, typeAlist, context) : undefined);
  let type = typeSet(args[known === false ? 2 : 1], known === undefined ? split.when(true) : typeAlist, context);
  if (known === undefined && type !== TS.UNKNOWN) type |= typeSet(args[2], split.when(false), context);
  if (type === TS.UNKNOWN) context.trail.undo(mark);
  return type;
};

const ofRecognizer: Typing = (term, typeAlist, context, traits) => {
  const { trail } = context;
  const { mark } = trail;
  const recognizer = traits.recognizer!;
  const argument = typeSet(term.args[0], typeAlist, context);
  const type = (argument & recognizer.falseType) === 0 ? TS.T : (argument & recognizer.trueType) === 0 ? TS.NIL : TS.BOOLEAN;
  if (type === TS.BOOLEAN) trail.undo(mark);
  trail.cite(recognizer.rune);
  return type;
};

const ofFixed: Typing = (_term, _typeAlist, context, { prescriptions }) => {
  if (prescriptions.length === 0) return TS.UNKNOWN;
  const { rule } = prescriptions[0];
  if (rule.basicType !== TS.UNKNOWN) context.trail.cite(rule.rune);
  return rule.basicType;
};

const ofPrescribed: Typing = (term, typeAlist, context, traits) =>
  prescribedType(traits.prescriptions, term, TS.UNKNOWN, typeAlist, context);

/** As `ofPrimitive`, for the commonest. */
const ofCar: Typing = (term, typeAlist, context) => {
  const { trail } = context;
  const { mark } = trail;
  const mayBeCons = (typeSet(term.args[0], typeAlist, context) & TS.CONS) !== 0;
  if (mayBeCons) trail.undo(mark);
  else trail.cite(TYPE_REASONING);
  return mayBeCons ? TS.UNKNOWN : TS.NIL;
};

/** The type of its `car` makes no difference, so the reasons for that must not count. */
const ofCons: Typing = ({ args }, typeAlist, context, { primitiveType }) => {
  const type = primitiveType!(TS.UNKNOWN, typeSet(args[1], typeAlist, context), args);
  context.trail.cite(TYPE_REASONING);
  return type;
};

const ofPrimitive: Typing = (term, typeAlist, context, traits) => {
  const { args } = term;
  const { trail } = context;
  const { mark } = trail;
  const first = typeSet(args[0], typeAlist, context);
  let second = TS.UNKNOWN;
  if (args.length > 1) {
    context.effort.tick();
    second = typeSet(args[1], typeAlist, context);
  }
  const type = traits.primitiveType!(first, second, args);
  if (type === TS.UNKNOWN) {
    trail.undo(mark);
    return type;
  }
  const isOpenComparison = type === TS.BOOLEAN && (term.fn === EQUAL || term.fn === LESS);
  if (isOpenComparison) trail.undo(mark);
  trail.cite(TYPE_REASONING);
  if (!isOpenComparison || term.fn !== LESS) return type;
  const decided = byAssumedBounds(args, typeAlist, trail) ?? context.inequalities?.(term, typeAlist, context);
  return decided === undefined ? type : decided ? TS.T : TS.NIL;
};

const ofAnyCall: Typing = (term, typeAlist, context, traits, afresh) => {
  const { primitiveType, recognizer, prescriptions } = traits;
  if (traits.isEquivalence) {
    const known = knownRelation(term.fn as Sym, term.args[0], term.args[1], typeAlist, context.trail);
    if (known !== undefined)
      return (
        (known ? TS.T : TS.NIL) & (afresh && primitiveType ? ofPrimitive(term, typeAlist, context, traits, afresh) : TS.UNKNOWN)
      );
  }
  let type = recognizer ? ofRecognizer(term, typeAlist, context, traits, afresh) : TS.UNKNOWN;
  if (type === TS.T || type === TS.NIL) return type;
  if (prescriptions.length > 0) type = prescribedType(prescriptions, term, type, typeAlist, context);
  return primitiveType === undefined || recognizer ? type : type & ofPrimitive(term, typeAlist, context, traits, afresh);
};
