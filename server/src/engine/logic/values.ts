/** ACL2's objects. Strings are JavaScript strings with one code unit for each byte. */
import { COMMON_LISP_NAMES } from './common-lisp-names';

/** A safe integer is always a `number`, never -0, and any other a `bigint`; so `===` compares integers. */
export type Integer = number | bigint;
export type Rational = Integer | Ratio;
export type Numeric = Rational | Complex;
export type Value = Numeric | Char | string | Sym | Cons;

/** In lowest terms, with a denominator above 1. Made by numbers.ts. */
export class Ratio {
  constructor(
    readonly numerator: Integer,
    readonly denominator: Integer,
  ) {}
}

/** With a non-zero imaginary part. Made by numbers.ts. */
export class Complex {
  constructor(
    readonly real: Rational,
    readonly imaginary: Rational,
  ) {}
}

export class Char {
  private static readonly all = Array.from({ length: 256 }, (_, code) => new Char(code));
  private constructor(readonly code: number) {}

  static of(code: number): Char {
    return Char.all[code];
  }
}

const keywords = new Map<string, Sym>();
/** With what the package imports, so that reading a symbol takes one look. */
const inAcl2 = new Map<string, Sym>();
const packages = new Map([['KEYWORD', keywords]]);
let symbolCount = 0;

/** One more than the highest id. */
export const symbolsCreated = (): number => symbolCount;

export class Sym {
  /** Dense, so that it can index tables. */
  readonly id = symbolCount++;
  /** Room for the prover's notes on a function: see prover/types/traits.ts. */
  traits: unknown = undefined;

  private constructor(
    readonly packageName: string,
    readonly name: string,
  ) {}

  /** The symbol whose home is `packageName`. Imports are not followed: see packages.ts. */
  static of(packageName: string, name: string): Sym {
    let symbols = packages.get(packageName);
    if (!symbols) packages.set(packageName, (symbols = new Map()));
    let symbol = symbols.get(name);
    if (!symbol) symbols.set(name, (symbol = new Sym(packageName, name)));
    return symbol;
  }
}

export class Cons {
  // Declared only: a field initializer would make every allocation write twice.
  declare readonly car: Value;
  declare readonly cdr: Value;

  constructor(car: Value, cdr: Value) {
    this.car = car;
    this.cdr = cdr;
  }
}

/** The symbol that `name` reads as in the ACL2 package. */
export function acl2(name: string): Sym {
  let symbol = inAcl2.get(name);
  if (!symbol) inAcl2.set(name, (symbol = Sym.of(COMMON_LISP_NAMES.has(name) ? 'COMMON-LISP' : 'ACL2', name)));
  return symbol;
}

export const keyword = (name: string): Sym => keywords.get(name) ?? Sym.of('KEYWORD', name);

export const NIL = acl2('NIL');
export const T = acl2('T');

export const truth = (holds: boolean): Sym => (holds ? T : NIL);
export const isKeyword = (value: Value): boolean => value instanceof Sym && value.packageName === 'KEYWORD';
export const car = (value: Value): Value => (value instanceof Cons ? value.car : NIL);
export const cdr = (value: Value): Value => (value instanceof Cons ? value.cdr : NIL);

export function listOf(items: readonly Value[], tail: Value = NIL): Value {
  let result = tail;
  for (let i = items.length - 1; i >= 0; i--) result = new Cons(items[i], result);
  return result;
}

export const list = (...items: Value[]): Value => listOf(items);

/** The elements of a list, whatever ends it. */
export function elements(value: Value): Value[] {
  const items: Value[] = [];
  for (let rest = value; rest instanceof Cons; rest = rest.cdr) items.push(rest.car);
  return items;
}

export function isTrueList(value: Value): boolean {
  let rest = value;
  while (rest instanceof Cons) rest = rest.cdr;
  return rest === NIL;
}

export function equal(left: Value, right: Value): boolean {
  let a = left;
  let b = right;
  while (a !== b) {
    if (a instanceof Cons) {
      if (!(b instanceof Cons) || !equal(a.car, b.car)) return false;
      a = a.cdr;
      b = b.cdr;
    } else if (a instanceof Ratio) {
      return b instanceof Ratio && a.numerator === b.numerator && a.denominator === b.denominator;
    } else {
      return a instanceof Complex && b instanceof Complex && equal(a.real, b.real) && equal(a.imaginary, b.imaginary);
    }
  }
  return true;
}
