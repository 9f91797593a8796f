/** From literals and type-sets to inequalities. */
import { negated } from '../../logic/formulas';
import { isNumeric } from '../../logic/numbers';
import { LINEAR_RULES } from '../../logic/rules';
import { ACL2_NUMBERP, EQUAL, FORCE, IF, LESS, NEGATE, PLUS, TIMES } from '../../logic/symbols';
import { call, FALSE, ZERO, type Call, type Fn, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { Sym } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { LINEAR_REASONING, type Basis } from '../trail';
import { takeOnCredit } from '../types/forcing';
import { typeSet } from '../types/type-set';
import { evaluateGroundParts } from '../execution';
import type { TypeScope } from './host';
import { ordering, Sum, verdictOf, type Inequality } from './polynomial';

/** What a literal says: nothing linear, one conjunction of inequalities, or that one of two conjunctions holds. */
export type Cases = readonly (readonly Inequality[])[];

const NOTHING: Cases = [];

const bothIn = (a: TS.TypeSet, b: TS.TypeSet, whole: TS.TypeSet): boolean => TS.isSubset(a | b, whole);

/** Takes it on credit that `term` is a number, so that `target` can be used. */
export function forceNumber(term: Term, target: Term, { types, typeAlist }: TypeScope): void {
  const instance = call(ACL2_NUMBERP, [term]);
  takeOnCredit(
    { hypothesis: call(FORCE, [instance]), instance, rune: LINEAR_REASONING, target, rewritten: false },
    typeAlist,
    types,
  );
}

/** Unequal objects are unequal as numbers if both are numbers, or one is a number other than 0. */
function differAsNumbers(equality: Call, types: readonly TS.TypeSet[], scope: TypeScope): boolean {
  const number = types.findIndex((type) => TS.isSubset(type, TS.NUMBER));
  if (number < 0) return false;
  const other = types[1 - number];
  if (TS.isSubset(other, TS.NUMBER) || TS.areDisjoint(types[number], TS.ZERO)) return true;
  if (TS.areDisjoint(other, TS.NUMBER)) return false;
  scope.types.trail.creditRequests++;
  if (!scope.types.mayForce) return false;
  forceNumber(equality.args[1 - number], equality, scope);
  return true;
}

/** The result rests on the reasons since `mark`; of those, `parents` are the literals that gave the relation itself. */
function linearizeRelation(atom: Call, holds: boolean, scope: TypeScope, mark: number, parents: readonly number[]): Cases {
  const [left, right] = atom.args;
  const leftType = typeSet(left, scope.typeAlist, scope.types);
  const rightType = typeSet(right, scope.typeAlist, scope.types);
  if (atom.fn === EQUAL && !holds && !differAsNumbers(atom, [leftType, rightType], scope)) return NOTHING;
  const basis = scope.types.trail.since(mark);
  const rational = bothIn(leftType, rightType, TS.RATIONAL);
  const integral = bothIn(leftType, rightType, TS.INTEGER);
  const isEquality = atom.fn === EQUAL;
  // A true equation or a false `<` gives weak inequalities; the other two give strict ones.
  if (holds === isEquality) {
    const weak = { strict: false, rational, fromEquality: isEquality, basis, parents };
    return [isEquality ? [ordering(left, right, 0, weak), ordering(right, left, 0, weak)] : [ordering(right, left, 0, weak)]];
  }
  const gap = integral ? 1 : 0;
  const strong = {
    strict: !integral,
    rational,
    fromEquality: false,
    basis,
    parents: integral || isEquality ? basis.literals : parents,
  };
  const less = ordering(left, right, gap, strong);
  if (!isEquality) return [[less]];
  const greater = ordering(right, left, gap, strong);
  if (verdictOf(less) === false) return [[greater]];
  return verdictOf(greater) === false ? [[less]] : [[less], [greater]];
}

/** @inline */
const atomUnderNot = (term: Term): Term => (term.args.length === 1 ? (negated(term) ?? term) : term);
/** @inline */
const isRelation = (term: Term): term is Call => term.fn === LESS || term.fn === EQUAL;

export const saysNothingLinear = (term: Term): boolean => term.variableCount > 0 && !isRelation(atomUnderNot(term));

const SUMMANDS: ReadonlySet<Fn | undefined> = new Set([PLUS, TIMES, NEGATE]);

const isArithmetical = (side: Term): boolean =>
  side.kind === 'constant' ? isNumeric(side.value) : side.evaluable || SUMMANDS.has(side.fn);

/** Without linear rules, equations between other terms than numbers and sums tell arithmetic no more than they tell types. */
export function hasArithmetic(literal: Term): boolean {
  const { fn, args, variableCount } = atomUnderNot(literal);
  if (fn === EQUAL) return isArithmetical(args[0]) || isArithmetical(args[1]);
  return fn === LESS || fn === IF || variableCount === 0;
}

/** Whether it compares a plain term with a symbol. That makes the term 0 at most, which its type says as well. */
export function isAboutTag(term: Term, world: WorldReader): boolean {
  const { fn, args } = atomUnderNot(term);
  if (fn !== EQUAL) return false;
  const [tag, other] = args[1].kind === 'constant' ? [args[1], args[0]] : args;
  if (tag.kind !== 'constant' || !(tag.value instanceof Sym) || other.kind === 'constant' || isArithmetical(other)) return false;
  return other.kind === 'variable' || world.get(LINEAR_RULES, other.fn as Sym).length === 0;
}

/** What follows from `term` being true, or false. The trail is left as it was. */
export function linearize(term: Term, positive: boolean, basis: Basis, scope: TypeScope): Cases {
  if (saysNothingLinear(term)) return NOTHING;
  const { trail } = scope.types;
  const mark = trail.mark;
  trail.add(basis);
  const literal = evaluateGroundParts(term, scope.types);
  const atom = atomUnderNot(literal);
  const holds = positive === (atom === literal);
  let cases = NOTHING;
  if (isRelation(atom)) cases = linearizeRelation(atom, holds, scope, mark, basis.literals);
  else if (atom.kind === 'constant' && holds === (atom === FALSE)) {
    cases = [[ordering(ZERO, ZERO, 1, { strict: true, rational: true, fromEquality: false, basis: trail.since(mark) })]];
  }
  trail.undo(mark);
  return cases;
}

/** Each type-set with the bound that it gives, tightest first. */
type Bounds = readonly (readonly [type: TS.TypeSet, bound: number, strict: boolean])[];

const LOWER_BOUNDS: Bounds = [
  [TS.INTEGER_ABOVE_ONE, 2, false],
  [TS.POSITIVE_INTEGER, 1, false],
  [TS.POSITIVE_RATIONAL, 0, true],
  [TS.POSITIVE_RATIONAL | TS.ZERO, 0, false],
];

const UPPER_BOUNDS: Bounds = [
  [TS.NEGATIVE_INTEGER, -1, false],
  [TS.NEGATIVE_RATIONAL, 0, true],
  [TS.NEGATIVE_RATIONAL | TS.ZERO, 0, false],
  [TS.NEGATIVE_INTEGER | TS.BIT, 1, false],
];

/** The bounds that the type-set of an unknown puts on it. */
export function boundsFromType(unknown: Term, { types, typeAlist }: TypeScope): Inequality[] {
  const mark = types.trail.mark;
  const type = typeSet(unknown, typeAlist, types);
  if (!TS.isSubset(type, TS.RATIONAL)) {
    types.trail.undo(mark);
    return [];
  }
  const basis = types.trail.take(mark);
  return [...tightest(LOWER_BOUNDS, 1, unknown, type, basis), ...tightest(UPPER_BOUNDS, -1, unknown, type, basis)];
}

function tightest(bounds: Bounds, sign: number, unknown: Term, type: TS.TypeSet, basis: Basis): Inequality[] {
  const found = bounds.find(([whole]) => TS.isSubset(type, whole));
  if (!found) return [];
  const sum = new Sum(0 - sign * found[1]).addUnknown(unknown, sign);
  return [sum.toInequality({ strict: found[2], rational: true, fromEquality: false, basis })];
}
