/** What a type specifier says of a value, as a guard. */
import { add, isInteger, isRational } from '../logic/numbers';
import { acl2, Cons, elements, isTrueList, list, NIL, Sym, T, type Rational, type Value } from '../logic/values';
import { form, formOf, quote } from './forms';

const ANY = acl2('*');

const RECOGNIZERS = new Map(
  Object.entries({
    INTEGER: 'INTEGERP',
    'SIGNED-BYTE': 'INTEGERP',
    RATIONAL: 'RATIONALP',
    REAL: 'REAL/RATIONALP',
    COMPLEX: 'COMPLEX/COMPLEX-RATIONALP',
    ATOM: 'ATOM',
    CHARACTER: 'CHARACTERP',
    CONS: 'CONSP',
    LIST: 'LISTP',
    'STANDARD-CHAR': 'STANDARD-CHAR-P+',
    STRING: 'STRINGP',
    SYMBOL: 'SYMBOLP',
  }),
);

const isNatural = (value: Value): boolean => isInteger(value) && value >= 0;

function namedType(name: string, x: Value): Value | undefined {
  switch (name) {
    case 'T':
      return T;
    case 'NIL':
      return quote(NIL);
    case 'BIT':
      return form('OR', form('EQUAL', x, 1), form('EQUAL', x, 0));
    case 'NULL':
      return form('EQ', x, NIL);
    case 'RATIO':
      return form('AND', form('RATIONALP', x), form('NOT', form('INTEGERP', x)));
    case 'UNSIGNED-BYTE':
      return interval('INTEGER', 0, ANY, x);
  }
  const recognizer = RECOGNIZERS.get(name);
  return recognizer === undefined ? undefined : form(recognizer, x);
}

/** A bound is `*`, a number, or a number in parentheses, which is excluded. */
function interval(name: string, low: Value, high: Value, x: Value): Value | undefined {
  const tests = [namedType(name, x) as Value];
  for (const [index, bound] of [low, high].entries()) {
    if (bound === ANY) continue;
    const open = bound instanceof Cons && bound.cdr === NIL;
    const written = open ? bound.car : bound;
    if (!(name === 'INTEGER' ? isInteger(written) : isRational(written))) return undefined;
    const isLow = index === 0;
    if (open && name !== 'INTEGER') tests.push(form(isLow ? '<' : '>', written, x));
    else {
      const limit = open ? add(written as Rational, isLow ? 1 : -1) : written;
      tests.push(isLow ? form('<=', limit, x) : form('<=', x, limit));
    }
  }
  return tests.length === 1 ? tests[0] : formOf('AND', tests);
}

function combined(head: string, guards: readonly (Value | undefined)[]): Value | undefined {
  return guards.every((guard) => guard !== undefined) ? formOf(head, guards) : undefined;
}

function compoundType(name: string, args: readonly Value[], x: Value): Value | undefined {
  if (name === 'MEMBER')
    return args.some((arg) => arg instanceof Cons || typeof arg === 'string') ? undefined : form(name, x, quote(list(...args)));
  if (name === 'AND' || name === 'OR')
    return combined(
      name,
      args.map((arg) => typeToGuard(arg, x)),
    );
  if (name === 'INTEGER' || name === 'RATIONAL' || name === 'REAL')
    return args.length === 2 ? interval(name, args[0], args[1], x) : undefined;
  if (args.length !== 1) return undefined;
  const [arg] = args;
  switch (name) {
    case 'NOT':
      return combined(name, [typeToGuard(arg, x)]);
    case 'SATISFIES':
      return arg instanceof Sym ? list(arg, x) : undefined;
    case 'SIGNED-BYTE':
    case 'UNSIGNED-BYTE':
      return isNatural(arg) && arg !== 0 ? form(`${name}-P`, arg, x) : undefined;
    case 'MOD':
      return isNatural(arg) ? interval('INTEGER', 0, list(arg), x) : undefined;
    case 'STRING':
      return isNatural(arg) ? form('AND', form('STRINGP', x), form('EQUAL', form('LENGTH', x), arg)) : undefined;
    case 'COMPLEX':
      return combined('AND', [namedType(name, x), typeToGuard(arg, form('REALPART', x)), typeToGuard(arg, form('IMAGPART', x))]);
  }
  return undefined;
}

/** Untranslated; `undefined` when ACL2 does not know the type. */
export function typeToGuard(type: Value, x: Value): Value | undefined {
  const head = type instanceof Cons ? type.car : type;
  if (!(head instanceof Sym) || head.packageName !== 'COMMON-LISP') return undefined;
  if (!(type instanceof Cons)) return namedType(head.name, x);
  return isTrueList(type) ? compoundType(head.name, elements(type.cdr), x) : undefined;
}
