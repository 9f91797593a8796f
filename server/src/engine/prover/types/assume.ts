/** Assuming a term true and assuming it false. */
import { atomOf, disjunctsOf, negated } from '../../logic/formulas';
import { isInteger, isRational } from '../../logic/numbers';
import type { Recognizer } from '../../logic/rules';
import { CAR, CDR, CONS, EQUAL, IF, IMPLIES, INTEGERP, LESS, PLUS, RATIONALP, TIMES } from '../../logic/symbols';
import { call, type Call, FALSE, ONE, type Term, TRUE, ZERO } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import { bodyOn } from '../expansion';
import { Basis, TYPE_REASONING } from '../trail';
import { narrowByComparison } from './arithmetic-types';
import { consulting, type TypeContext } from './context';
import { isIntegerLike, isSingleton, MINUS_ONE, TWO } from './primitive-types';
import { Split } from './split';
import { traitsOf } from './traits';
import {
  entriesOf,
  entryFor,
  knownRelation,
  relationOf,
  representative,
  type TypeAlist,
  withRelation,
  withType,
} from './type-alist';
import { hasType, knownTruth, reconsideredType, typeSet } from './type-set';

/** `basis` is what new entries rest on, besides the reasoning that derives them. */
export function assume(literal: Term, typeAlist: TypeAlist, context: TypeContext, basis: Basis = Basis.NONE): Split {
  let term = literal;
  let isNegation = false;
  for (let inner = negated(term); inner !== undefined; inner = negated(term)) {
    term = inner;
    isNegation = !isNegation;
  }
  const split = assumeAtom(term, typeAlist, context, basis);
  return isNegation ? split.negate() : split;
}

/** @inline */
function assumeAtom(term: Term, typeAlist: TypeAlist, context: TypeContext, basis: Basis): Split {
  if (term.kind !== 'call')
    return term.kind === 'constant' ? new Split(term !== FALSE, typeAlist) : assumePlainly(term, typeAlist, context, basis);
  const fn = term.fn;
  const traits = traitsOf(fn, context);
  if (traits.recognizer) return assumeRecognizer(term, traits.recognizer, typeAlist, context, basis);
  if (traits.isEquivalence) return assumeEquivalence(term, typeAlist, context, basis);
  if (fn === LESS) return assumeLess(term, typeAlist, context, basis);
  if (traits.synonym) return assume(bodyOn(traits.synonym, term.args), typeAlist, context, basis);
  if (fn !== IF && fn !== IMPLIES) return assumePlainly(term, typeAlist, context, basis);
  return assumeIf(fn === IF ? term : call(IF, [term.args[0], term.args[1], TRUE]), typeAlist, context, basis);
}

/** Takes the reasoning since `mark` off the trail, for new entries to carry. @inline */
const derivation = (mark: number, basis: Basis, context: TypeContext): Basis => Basis.of(context.trail.take(mark), basis);

/** @inline */
const truthType = (outcome: boolean): TS.TypeSet => (outcome ? TS.T : TS.NIL);

/** If the term is decided already, either way, nothing is added. */
function alsoAssuming(term: Term, holds: boolean, basis: Basis, typeAlist: TypeAlist, context: TypeContext): TypeAlist {
  const mark = context.trail.mark;
  const split = assume(term, typeAlist, context, basis);
  context.trail.undo(mark);
  return split.when(holds);
}

function assumePlainly(term: Term, typeAlist: TypeAlist, context: TypeContext, basis: Basis): Split {
  const { mark } = context.trail;
  const type = typeSet(term, typeAlist, context);
  if (type === TS.NIL || !(type & TS.NIL)) return new Split(type !== TS.NIL, typeAlist);
  const derived = derivation(mark, basis, context);
  return Split.undecided(withTruth, { term, type, basis, derived, typeAlist, context });
}

interface Grounds {
  readonly basis: Basis;
  /** `basis`, and the reasons for the types that were worked out. */
  readonly derived: Basis;
  readonly typeAlist: TypeAlist;
  readonly context: TypeContext;
}

interface TypedTerm extends Grounds {
  readonly term: Term;
  readonly type: TS.TypeSet;
}

function withTruth(outcome: boolean, { term, type, basis, derived, typeAlist, context }: TypedTerm): TypeAlist {
  if (!outcome) return withType(term, TS.NIL, basis, typeAlist);
  const stated = withType(term, type & TS.NON_NIL, derived, typeAlist);
  return term.fn === CAR || term.fn === CDR ? alsoAssuming(term.args[0], true, basis, stated, context) : stated;
}

/** Adding an integer changes no number's being an integer; adding or scaling by a rational, its being rational. */
function throughArithmetic({ fn, args: [argument] }: Call): readonly [Term, TS.TypeSet] | undefined {
  if (argument.fn !== PLUS && argument.fn !== TIMES) return undefined;
  const [amount, subject] = argument.args;
  if (amount.kind !== 'constant') return undefined;
  if (fn === INTEGERP && argument.fn === PLUS && isInteger(amount.value)) return [subject, TS.INTEGER | ~TS.NUMBER];
  return fn === RATIONALP && isRational(amount.value) && amount !== ZERO ? [subject, ~TS.COMPLEX] : undefined;
}

function assumeRecognizer(term: Call, recognizer: Recognizer, typeAlist: TypeAlist, context: TypeContext, basis: Basis): Split {
  const { mark } = context.trail;
  const inner = term.fn === INTEGERP || term.fn === RATIONALP ? throughArithmetic(term) : undefined;
  const subject = inner ? inner[0] : term.args[0];
  const trueType = inner ? inner[1] : recognizer.trueType;
  const falseType = inner ? ~trueType : recognizer.falseType;
  const exact = (trueType & falseType) === TS.EMPTY;
  const known = exact && !inner ? undefined : knownTruth(term, typeAlist, context);
  if (known !== undefined) return new Split(known, typeAlist);
  const type = typeSet(subject, typeAlist, context);
  context.trail.cite(recognizer.rune);
  if (!(type & trueType) || !(type & falseType)) return new Split((type & trueType) !== 0, typeAlist);
  const derived = derivation(mark, basis, context);
  const ifTrue = type & trueType;
  const ifFalse = type & falseType;
  return Split.undecided(withRecognition, {
    stated: exact ? undefined : term,
    subject,
    ifTrue,
    ifFalse,
    basis,
    derived,
    typeAlist,
    context,
  });
}

interface Recognition extends Grounds {
  /** The recognizer's call, unless the type of its subject says all. */
  readonly stated: Term | undefined;
  readonly subject: Term;
  readonly ifTrue: TS.TypeSet;
  readonly ifFalse: TS.TypeSet;
}

function withRecognition(outcome: boolean, facts: Recognition): TypeAlist {
  const { stated, typeAlist } = facts;
  const base = stated ? withType(stated, truthType(outcome), facts.basis, typeAlist) : typeAlist;
  return withListType(facts.subject, outcome ? facts.ifTrue : facts.ifFalse, facts.derived, base, facts.context);
}

/** Whether a `cons` is a true list is a fact about its last `cdr` too. @inline */
function withListType(term: Term, type: TS.TypeSet, basis: Basis, typeAlist: TypeAlist, context: TypeContext): TypeAlist {
  const isOfEnd = term.fn === CONS && (type === TS.PROPER_CONS || type === TS.IMPROPER_CONS);
  return isOfEnd ? withEndType(term, type, basis, typeAlist, context) : withType(term, type, basis, typeAlist);
}

function withEndType(term: Term, type: TS.TypeSet, basis: Basis, typeAlist: TypeAlist, context: TypeContext): TypeAlist {
  let end: Term = term;
  while (end.fn === CONS) end = end.args[1];
  const mark = context.trail.mark;
  const endType = typeSet(end, typeAlist, context) & (type === TS.PROPER_CONS ? TS.TRUE_LIST : ~TS.TRUE_LIST);
  return withType(term, type, basis, withType(end, endType, Basis.of(context.trail.take(mark), basis), typeAlist));
}

function assumeEquivalence(term: Call, typeAlist: TypeAlist, context: TypeContext, basis: Basis): Split {
  const { mark } = context.trail;
  const relation = term.fn as Sym;
  const [left, right] = term.args;
  const known =
    relation === EQUAL ? knownRelation(relation, left, right, typeAlist, context.trail) : knownTruth(term, typeAlist, context);
  if (known !== undefined) return new Split(known, typeAlist);
  const a = relationOf(left, typeAlist) ? representative(relation, left, typeAlist, context.trail) : left;
  const b = relationOf(right, typeAlist) ? representative(relation, right, typeAlist, context.trail) : right;
  const related = Basis.of(context.trail.since(mark), basis);

  if (relation !== EQUAL) {
    context.trail.undo(mark);
    return new Split(undefined, (outcome) => withRelation(relation, a, b, outcome, related, typeAlist));
  }
  const leftType = typeSet(left, typeAlist, context);
  const rightType = typeSet(right, typeAlist, context);
  const common = leftType & rightType;
  context.trail.cite(TYPE_REASONING);
  if (common === TS.EMPTY || (leftType === rightType && isSingleton(common))) return new Split(common !== TS.EMPTY, typeAlist);
  const derived = derivation(mark, basis, context);
  return Split.undecided(withEquality, { left, right, a, b, leftType, rightType, basis: related, derived, typeAlist, context });
}

interface Equality extends Grounds {
  readonly left: Term;
  readonly right: Term;
  /** The representatives of the sides. */
  readonly a: Term;
  readonly b: Term;
  readonly leftType: TS.TypeSet;
  readonly rightType: TS.TypeSet;
}

function withEquality(outcome: boolean, facts: Equality): TypeAlist {
  const { left, right, leftType, rightType, derived, typeAlist, context } = facts;
  const common = leftType & rightType;
  const recorded = withRelation(EQUAL, facts.a, facts.b, outcome, facts.basis, typeAlist);
  const newLeft = outcome ? common : excludes(rightType, left, typeAlist) ? leftType & ~rightType : leftType;
  const newRight = outcome ? common : excludes(leftType, right, typeAlist) ? rightType & ~leftType : rightType;
  const narrowed = newLeft === leftType ? recorded : withSideType(left, newLeft, derived, recorded, context);
  return newRight === rightType ? narrowed : withSideType(right, newRight, derived, narrowed, context);
}

/** Whether differing from an object of this type narrows the type of `side`. As in ACL2, 1 is no reason for a call's first entry. */
const excludes = (type: TS.TypeSet, side: Term, typeAlist: TypeAlist): boolean =>
  type === TS.ONE ? side.kind === 'variable' || entryFor(side, typeAlist) !== undefined : isSingleton(type);

function withSideType(side: Term, type: TS.TypeSet, basis: Basis, typeAlist: TypeAlist, context: TypeContext): TypeAlist {
  const isRelation = side.kind === 'call' && isSingleton(type) && traitsOf(side.fn, context).isEquivalence;
  return isRelation
    ? alsoAssuming(side, type === TS.T, basis, typeAlist, context)
    : withListType(side, type, basis, typeAlist, context);
}

/** Of the other side of a comparison, only the sign is used. */
const signOf = (type: TS.TypeSet): TS.TypeSet =>
  type |
  (type & TS.POSITIVE_RATIONAL ? TS.POSITIVE_RATIONAL : TS.EMPTY) |
  (type & TS.NEGATIVE_RATIONAL ? TS.NEGATIVE_RATIONAL : TS.EMPTY);

/** On integers, `(< (+ -1 x) 0)` denies `(< 0 x)`, and `(< 0 (+ 1 x))` denies `(< x 0)`. */
function oppositeWithoutShift({ args: [left, right] }: Call, typeAlist: TypeAlist, context: TypeContext): Term | undefined {
  const [sum, shift] = right === ZERO ? [left, MINUS_ONE] : [right, ONE];
  if ((left !== ZERO && right !== ZERO) || sum.fn !== PLUS || sum.args[0] !== shift) return undefined;
  const subject = sum.args[1];
  return hasType(subject, TS.INTEGER | ~TS.NUMBER, typeAlist, context)
    ? call(LESS, sum === left ? [ZERO, subject] : [subject, ZERO])
    : undefined;
}

function assumeLess(term: Call, typeAlist: TypeAlist, context: TypeContext, basis: Basis): Split {
  const { mark } = context.trail;
  const known = knownTruth(term, typeAlist, consulting(context, undefined));
  if (known !== undefined) return new Split(known, typeAlist);
  const [left, right] = term.args;
  const shifted = oppositeWithoutShift(term, typeAlist, context);
  if (shifted) {
    const split = assume(shifted, typeAlist, context, Basis.of(context.trail.since(mark), basis));
    if (split.known !== undefined) return new Split(!split.known, typeAlist);
    context.trail.undo(mark);
    return new Split(undefined, (outcome) => withType(term, truthType(outcome), basis, split.when(!outcome)));
  }
  const leftType = typeSet(left, typeAlist, context);
  const rightType = typeSet(right, typeAlist, context);
  context.trail.cite(TYPE_REASONING);
  const derived = derivation(mark, basis, context);
  const narrow = (side: Term, before: TS.TypeSet, after: TS.TypeSet, rest: TypeAlist): TypeAlist =>
    after === before ? rest : withType(side, after, derived, rest);
  // 0 and 1 are where the primitive types divide, so a comparison with them says most.
  const atBoundary = (a: Term, b: Term, outcome: boolean): TypeAlist => {
    const [side, bound] = a.kind === 'constant' ? [b, a] : [a, b];
    const type = side === left ? leftType : rightType;
    const narrowed = narrowByComparison(
      type,
      side === a ? 'left' : 'right',
      bound === ZERO ? TS.ZERO : TS.ONE,
      truthType(outcome),
    );
    const comparison = call(LESS, [a, b]);
    // As in ACL2, being at most 1 narrows the type of a variable only.
    const isPassedOver = a === ONE && !outcome && side.kind !== 'variable';
    return withType(
      comparison,
      truthType(outcome),
      comparison === term ? basis : derived,
      isPassedOver ? typeAlist : narrow(side, type, narrowed, typeAlist),
    );
  };
  return new Split(undefined, (outcome) => {
    const result = truthType(outcome);
    // On integers, a bound next to a boundary is the opposite bound on it.
    if ((right === ONE || right === TWO) && isIntegerLike(leftType)) {
      return withType(term, result, basis, atBoundary(right === ONE ? ZERO : ONE, left, !outcome));
    }
    if (left === MINUS_ONE && isIntegerLike(rightType)) return withType(term, result, basis, atBoundary(right, ZERO, !outcome));
    if (left === ZERO || left === ONE || right === ZERO) return atBoundary(left, right, outcome);
    const lower = outcome && TS.isSubset(leftType, TS.POSITIVE_INTEGER) ? TS.ONE : signOf(leftType);
    const stated = withType(term, result, basis, typeAlist);
    const narrowedLeft = narrow(left, leftType, narrowByComparison(leftType, 'left', signOf(rightType), result), stated);
    return narrow(right, rightType, narrowByComparison(rightType, 'right', lower, result), narrowedLeft);
  });
}

/** An `if` has an outcome by way of one branch or the other; it yields what both ways have in common. */
function assumeIf(term: Call, typeAlist: TypeAlist, context: TypeContext, basis: Basis): Split {
  const { mark } = context.trail;
  const stated = entryFor(term, typeAlist) && knownTruth(term, typeAlist, context);
  if (stated !== undefined) return new Split(stated, typeAlist);
  const [test, then, otherwise] = term.args;
  const onTest = assume(test, typeAlist, context, basis);
  const ways = (onTest.known === undefined ? [true, false] : [onTest.known]).map((side) => {
    const before = onTest.when(side);
    return assume(side ? then : otherwise, before, context, Basis.of(context.trail.since(mark), basis));
  });
  if (ways.every(({ known }) => known !== undefined && known === ways[0].known))
    return new Split(ways[0].known as boolean, typeAlist);
  const derived = derivation(mark, basis, context);
  return new Split(undefined, (outcome) => {
    const open = ways.filter(({ known }) => known !== !outcome);
    if (open.length === 1) return restingOn(derived, open[0].when(outcome), typeAlist);
    const isDisjunction = outcome && (then === TRUE || then === test) && isUnionOfTypes(term, context);
    const learned = isDisjunction ? common(open[0].when(outcome), open[1].when(outcome), typeAlist, derived, context) : typeAlist;
    return learned === typeAlist ? withType(term, outcome ? TS.NON_NIL : TS.NIL, basis, typeAlist) : learned;
  });
}

/** ACL2 learns a type from a disjunction only if each part applies a recognizer to the same term. */
function isUnionOfTypes(disjunction: Term, context: TypeContext): boolean {
  const atoms = disjunctsOf(disjunction).map(atomOf);
  return atoms.every(({ fn, args }) => fn !== undefined && traitsOf(fn, context).recognizer && args[0] === atoms[0].args[0]);
}

/** The entries that `extended` adds to `base` also rest on why the other way is closed. */
function restingOn(basis: Basis, extended: TypeAlist, base: TypeAlist): TypeAlist {
  if (basis === Basis.NONE) return extended;
  const added = entriesOf(extended, base);
  return added.reduceRight(
    (rest, entry) => withType(entry.term, entry.type, Basis.of(entry.basis, basis), rest),
    added.at(-1)?.rest ?? (added.length ? undefined : base),
  );
}

function common(first: TypeAlist, second: TypeAlist, base: TypeAlist, basis: Basis, context: TypeContext): TypeAlist {
  let result = base;
  for (const entry of entriesOf(first, base).reverse()) {
    const other = entryFor(entry.term, second);
    if (!other || entryFor(entry.term, first) !== entry || (entry.term.fn && traitsOf(entry.term.fn, context).isEquivalence))
      continue;
    const mark = context.trail.mark;
    const before = reconsideredType(entry.term, base, context);
    const after = before & (entry.type | other.type);
    const derived = new Basis([context.trail.take(mark), entry.basis, other.basis, basis]);
    if (after !== before) result = withType(entry.term, after, derived, result);
  }
  return result;
}
