/** The logical value of each primitive that needs no world, on any arguments. */
import * as N from './numbers';
import {
  acl2,
  car,
  cdr,
  Char,
  Complex,
  Cons,
  elements,
  equal,
  isTrueList,
  listOf,
  NIL,
  Sym,
  truth,
  type Rational,
  type Value,
} from './values';

export type Primitive = (...args: Value[]) => Value;

const rationalOrZero = (x: Value): Rational => (N.isRational(x) ? x : 0);
const codeOf = (x: Value): number => (x instanceof Char ? x.code : 0);
const LIST = acl2('LIST');

function coerce(x: Value, target: Value): Value {
  if (target !== LIST)
    return elements(x)
      .map((item) => String.fromCharCode(codeOf(item)))
      .join('');
  return typeof x === 'string' ? listOf(Array.from(x, (char) => Char.of(char.charCodeAt(0)))) : NIL;
}

const BY_NAME: Record<string, Primitive> = {
  'ACL2-NUMBERP': (x) => truth(N.isNumeric(x)),
  'BINARY-*': (x, y) => N.multiply(N.fix(x), N.fix(y)),
  'BINARY-+': (x, y) => N.add(N.fix(x), N.fix(y)),
  'UNARY--': (x) => N.negate(N.fix(x)),
  'UNARY-/': (x) => N.reciprocal(N.fix(x)),
  '<': (x, y) => truth(N.compare(N.fix(x), N.fix(y)) < 0),
  CAR: car,
  CDR: cdr,
  'CHAR-CODE': codeOf,
  CHARACTERP: (x) => truth(x instanceof Char),
  'CODE-CHAR': (x) => Char.of(typeof x === 'number' && x >= 0 && x < 256 ? x : 0),
  COMPLEX: (x, y) => N.complex(rationalOrZero(x), rationalOrZero(y)),
  'COMPLEX-RATIONALP': (x) => truth(x instanceof Complex),
  COERCE: coerce,
  CONS: (x, y) => new Cons(x, y),
  CONSP: (x) => truth(x instanceof Cons),
  DENOMINATOR: (x) => N.denominator(rationalOrZero(x)),
  EQUAL: (x, y) => truth(equal(x, y)),
  IF: (test, then, otherwise) => (test === NIL ? otherwise : then),
  IMAGPART: (x) => N.imaginaryPart(N.fix(x)),
  INTEGERP: (x) => truth(N.isInteger(x)),
  NOT: (x) => truth(x === NIL),
  NUMERATOR: (x) => N.numerator(rationalOrZero(x)),
  RATIONALP: (x) => truth(N.isRational(x)),
  REALPART: (x) => N.realPart(N.fix(x)),
  STRINGP: (x) => truth(typeof x === 'string'),
  'SYMBOL-NAME': (x) => (x instanceof Sym ? x.name : ''),
  'SYMBOL-PACKAGE-NAME': (x) => (x instanceof Sym ? x.packageName : ''),
  SYMBOLP: (x) => truth(x instanceof Sym),
};

/** `not` is defined, not primitive, but its calls on constants fold like theirs. */
export const PRIMITIVES: ReadonlyMap<Sym, Primitive> = new Map(Object.entries(BY_NAME).map(([name, run]) => [acl2(name), run]));

type Guard = (...args: Value[]) => boolean;

const all =
  (test: (value: Value) => boolean): Guard =>
  (...args) =>
    args.every(test);
const isList: Guard = (x) => x === NIL || x instanceof Cons;
const isCharacterList = (x: Value): boolean => isTrueList(x) && elements(x).every((item) => item instanceof Char);

const GUARDS: readonly (readonly [string, Guard])[] = [
  ['BINARY-* BINARY-+ UNARY-- IMAGPART REALPART', all(N.isNumeric)],
  ['< COMPLEX DENOMINATOR NUMERATOR', all(N.isRational)],
  ['UNARY-/', (x) => N.isNumeric(x) && x !== 0],
  ['CAR CDR', isList],
  ['CHAR-CODE', (x) => x instanceof Char],
  ['CODE-CHAR', (x) => typeof x === 'number' && x >= 0 && x < 256],
  ['COERCE', (x, target) => (target === LIST ? typeof x === 'string' : target === acl2('STRING') && isCharacterList(x))],
  ['SYMBOL-NAME SYMBOL-PACKAGE-NAME', (x) => x instanceof Sym],
];

/** For the primitives whose guard is not `t`. */
export const PRIMITIVE_GUARDS: ReadonlyMap<Sym, Guard> = new Map(
  GUARDS.flatMap(([names, guard]) => names.split(' ').map((name) => [acl2(name), guard] as const)),
);
