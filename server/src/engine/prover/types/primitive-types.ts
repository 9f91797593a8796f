/** What is built in about the types of the primitives' values. */
import type { Recognizer } from '../../logic/rules';
import * as S from '../../logic/symbols';
import { constant, type Fn, ONE, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { acl2, Char, Complex, Cons, isTrueList, NIL, Ratio, Sym, T, type Value } from '../../logic/values';
import { TYPE_REASONING } from '../trail';
import { asNumber, image, typeOfLess, typeOfProduct, typeOfSum } from './arithmetic-types';

type TypeSet = TS.TypeSet;

const recognizer = (trueType: TypeSet): Recognizer => ({ rune: TYPE_REASONING, trueType, falseType: ~trueType });

export const PRIMITIVE_RECOGNIZERS: ReadonlyMap<Fn, Recognizer> = new Map([
  [S.INTEGERP, recognizer(TS.INTEGER)],
  [S.RATIONALP, recognizer(TS.RATIONAL)],
  [S.COMPLEX_RATIONALP, recognizer(TS.COMPLEX)],
  [S.ACL2_NUMBERP, recognizer(TS.NUMBER)],
  [S.CONSP, recognizer(TS.CONS)],
  [S.ATOM, recognizer(~TS.CONS)],
  [S.LISTP, recognizer(TS.CONS | TS.NIL)],
  [S.TRUE_LISTP, recognizer(TS.TRUE_LIST)],
  [S.CHARACTERP, recognizer(TS.CHARACTER)],
  [S.STRINGP, recognizer(TS.STRING)],
  [S.NULL, recognizer(TS.NIL)],
  [S.SYMBOLP, recognizer(TS.SYMBOL)],
]);

export function typeOfValue(value: Value): TS.TypeSet {
  if (value instanceof Sym) return value === NIL ? TS.NIL : value === T ? TS.T : TS.OTHER_SYMBOL;
  if (value instanceof Cons) return isTrueList(value) ? TS.PROPER_CONS : TS.IMPROPER_CONS;
  if (value instanceof Ratio) return value.numerator > 0 ? TS.POSITIVE_RATIO : TS.NEGATIVE_RATIO;
  if (value instanceof Complex) return TS.COMPLEX;
  if (value instanceof Char) return TS.CHARACTER;
  if (typeof value === 'string') return TS.STRING;
  return value === 0 ? TS.ZERO : value === 1 ? TS.ONE : value > 0 ? TS.INTEGER_ABOVE_ONE : TS.NEGATIVE_INTEGER;
}

/** @inline */
export const isSingleton = (type: TypeSet): boolean => type === TS.NIL || type === TS.T || type === TS.ZERO || type === TS.ONE;

export const typeOfNot = (type: TypeSet): TypeSet => (type === TS.NIL ? TS.T : type & TS.NIL ? TS.BOOLEAN : TS.NIL);

export const MINUS_ONE: Term = constant(-1);
export const TWO: Term = constant(2);

/** Types that compare as integers do. */
export const isIntegerLike = (type: TypeSet): boolean => TS.isSubset(asNumber(type), TS.INTEGER);

/** Given the types of the arguments, and the arguments. */
export type TypeRule = (a: TypeSet, b: TypeSet, args: readonly Term[]) => TypeSet;

const mapping =
  (...images: (readonly [TypeSet, TypeSet])[]): TypeRule =>
  (a) =>
    image(a, images);
const ZERO_LIKE = TS.ZERO | ~TS.NUMBER;

function typeOfPlus(a: TypeSet, b: TypeSet, args: readonly Term[]): TypeSet {
  const decrementsPositive =
    (args[0] === MINUS_ONE || args[1] === MINUS_ONE) && TS.isSubset(args[0] === MINUS_ONE ? b : a, TS.POSITIVE_INTEGER);
  return decrementsPositive ? TS.NATURAL : typeOfSum(a, b);
}

function typeOfComparison(a: TypeSet, b: TypeSet, [left, right]: readonly Term[]): TypeSet {
  if (right === ONE && isIntegerLike(a)) return typeOfNot(typeOfLess(TS.ZERO, a));
  if (right === TWO && isIntegerLike(a)) return typeOfNot(typeOfLess(TS.ONE, a));
  return left === MINUS_ONE && isIntegerLike(b) ? typeOfNot(typeOfLess(b, TS.ZERO)) : typeOfLess(a, b);
}

function typeOfComplex(real: TypeSet, imaginary: TypeSet): TypeSet {
  const asRational = (type: TypeSet): TypeSet => (TS.isSubset(type, TS.RATIONAL) ? type : (type & TS.RATIONAL) | TS.ZERO);
  const part = asRational(imaginary);
  return (part & TS.ZERO ? asRational(real) : TS.EMPTY) | (part & ~TS.ZERO ? TS.COMPLEX : TS.EMPTY);
}

/** Though `length` is defined, ACL2 knows this of it in every theory. */
const typeOfLength = (a: TypeSet): TypeSet =>
  (a & (TS.CONS | TS.STRING) ? TS.POSITIVE_INTEGER : TS.EMPTY) | (a & ~TS.CONS ? TS.ZERO : TS.EMPTY);

const LIST_TARGET = constant(acl2('LIST'));

function typeOfCoerce(source: TypeSet, target: TypeSet, args: readonly Term[]): TypeSet {
  const asList = source & TS.STRING ? TS.TRUE_LIST : TS.NIL;
  if (args[1].kind === 'constant') return args[1] === LIST_TARGET ? asList : TS.STRING;
  return target & TS.OTHER_SYMBOL ? asList | TS.STRING : TS.STRING;
}

export const PRIMITIVE_TYPES: ReadonlyMap<Fn, TypeRule> = new Map<Fn, TypeRule>([
  [S.CONS, (_, b) => (b & TS.TRUE_LIST ? TS.PROPER_CONS : TS.EMPTY) | (b & ~TS.TRUE_LIST ? TS.IMPROPER_CONS : TS.EMPTY)],
  [S.CAR, (a) => (a & TS.CONS ? TS.UNKNOWN : TS.NIL)],
  [
    S.CDR,
    (a) => (a & TS.PROPER_CONS ? TS.TRUE_LIST : 0) | (a & TS.IMPROPER_CONS ? ~TS.TRUE_LIST : 0) | (a & ~TS.CONS ? TS.NIL : 0),
  ],
  [S.EQUAL, (a, b) => (TS.areDisjoint(a, b) ? TS.NIL : a === b && isSingleton(a) ? TS.T : TS.BOOLEAN)],
  [S.PLUS, typeOfPlus],
  [acl2('LENGTH'), typeOfLength],
  [
    S.TIMES,
    (a, b, [left, right]) => typeOfProduct(a, b) & (left === right && !(a & TS.COMPLEX) ? ~TS.NEGATIVE_RATIONAL : TS.UNKNOWN),
  ],
  [S.LESS, typeOfComparison],
  [
    S.NEGATE,
    mapping(
      [ZERO_LIKE, TS.ZERO],
      [TS.POSITIVE_INTEGER, TS.NEGATIVE_INTEGER],
      [TS.NEGATIVE_INTEGER, TS.POSITIVE_INTEGER],
      [TS.POSITIVE_RATIO, TS.NEGATIVE_RATIO],
      [TS.NEGATIVE_RATIO, TS.POSITIVE_RATIO],
      [TS.COMPLEX, TS.COMPLEX],
    ),
  ],
  [
    S.RECIPROCAL,
    mapping(
      [ZERO_LIKE, TS.ZERO],
      [TS.ONE, TS.ONE],
      [TS.INTEGER_ABOVE_ONE, TS.POSITIVE_RATIO],
      [TS.POSITIVE_RATIO, TS.POSITIVE_RATIONAL & ~TS.ONE],
      [TS.NEGATIVE_RATIONAL, TS.NEGATIVE_RATIONAL],
      [TS.COMPLEX, TS.COMPLEX],
    ),
  ],
  [
    S.NUMERATOR,
    mapping(
      [TS.ZERO | ~TS.RATIONAL, TS.ZERO],
      [TS.ONE, TS.ONE],
      [TS.INTEGER_ABOVE_ONE, TS.INTEGER_ABOVE_ONE],
      [TS.POSITIVE_RATIO, TS.POSITIVE_INTEGER],
      [TS.NEGATIVE_RATIONAL, TS.NEGATIVE_INTEGER],
    ),
  ],
  [S.DENOMINATOR, mapping([TS.RATIO, TS.INTEGER_ABOVE_ONE], [~TS.RATIO, TS.ONE])],
  [S.REALPART, (a) => (a & TS.COMPLEX ? TS.RATIONAL : asNumber(a))],
  [S.IMAGPART, mapping([TS.COMPLEX, TS.RATIONAL & ~TS.ZERO], [~TS.COMPLEX, TS.ZERO])],
  [S.COMPLEX, typeOfComplex],
  [S.COERCE, typeOfCoerce],
  [S.CHAR_CODE, (a) => (a & TS.CHARACTER ? TS.NATURAL : TS.ZERO)],
  [S.CODE_CHAR, () => TS.CHARACTER],
  [S.SYMBOL_NAME, () => TS.STRING],
  [S.SYMBOL_PACKAGE_NAME, () => TS.STRING],
  [S.INTERN_IN_PACKAGE_OF_SYMBOL, (a, b) => (a & TS.STRING && b & TS.SYMBOL ? TS.SYMBOL : TS.NIL)],
  [S.PKG_WITNESS, () => TS.OTHER_SYMBOL],
  [S.PKG_IMPORTS, () => TS.TRUE_LIST],
  [acl2('BAD-ATOM<='), () => TS.BOOLEAN],
]);
