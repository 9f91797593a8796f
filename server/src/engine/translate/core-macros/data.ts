/** Arithmetic, lists, strings and symbols. */
import { Refusal } from '../../logic/errors';
import { isInteger, isNumeric, negate } from '../../logic/numbers';
import { quotedPart, show } from '../../logic/printer';
import { acl2, elements, keyword, NIL, type Value } from '../../logic/values';
import { form, formOf, nest, quote } from '../forms';
import { macro, type CoreMacro, type CoreMacros } from './core-macro';

const integer = (x: Value): Value => form('THE', acl2('INTEGER'), x);

/** Any number of operands, associated to the right. */
function variadic(binary: string, identity: Value, single: (operand: Value) => Value): CoreMacro {
  return macro('&rest args', ([args]) => {
    const operands = elements(args);
    return operands.length === 0 ? identity : operands.length === 1 ? single(operands[0]) : nest(binary, operands);
  });
}

function literalNumber(x: Value): Value | undefined {
  const value = quotedPart(x) ?? x;
  return isNumeric(value) ? negate(value) : undefined;
}

function subtract(x: Value, y: Value | undefined): Value {
  if (y === undefined) return literalNumber(x) ?? form('UNARY--', x);
  const negated = literalNumber(y);
  return negated === undefined ? form('BINARY-+', x, form('UNARY--', y)) : form('BINARY-+', negated, x);
}

/** `path` is the letters between the C and the R. */
const accessor = (path: string): CoreMacro =>
  macro('x', ([x]) => [...path].reduceRight((inner, step) => form(`C${step}R`, inner), x));

const paths = (length: number): string[] => (length === 0 ? [''] : paths(length - 1).flatMap((path) => [`A${path}`, `D${path}`]));

const ORDINALS = ['FIRST', 'SECOND', 'THIRD', 'FOURTH', 'FIFTH', 'SIXTH', 'SEVENTH', 'EIGHTH', 'NINTH', 'TENTH'];

function concatenate(type: Value, sequences: Value): Value {
  const parts = elements(sequences);
  if (quotedPart(type) === acl2('LIST')) return formOf('APPEND', [...parts, NIL]);
  if (quotedPart(type) !== acl2('STRING')) throw new Refusal(`concatenate makes a 'string or a 'list, not ${show(type)}.`);
  return parts.length === 2 ? formOf('STRING-APPEND', parts) : form('STRING-APPEND-LST', formOf('LIST', parts));
}

const WITNESSES = new Map<Value, Value>([
  ['ACL2', quote(acl2('REWRITE'))],
  ['KEYWORD', keyword('A-RANDOM-SYMBOL-FOR-INTERN')],
  ['COMMON-LISP', quote(acl2('CAR'))],
  ...['ACL2-INPUT-CHANNEL', 'ACL2-OUTPUT-CHANNEL'].map((name): [Value, Value] => [name, form('PKG-WITNESS', name)]),
]);

export const DATA_MACROS: CoreMacros = {
  ...Object.fromEntries([2, 3, 4].flatMap(paths).map((path) => [`C${path}R`, accessor(path)])),
  ...Object.fromEntries(ORDINALS.map((name, index) => [name, accessor(`A${'D'.repeat(index)}`)])),
  REST: accessor('D'),
  LIST: macro('&rest args', ([args]) => nest('CONS', [...elements(args), NIL])),
  'LIST*': macro('x &rest more', ([x, more]) => nest('CONS', [x, ...elements(more)])),
  APPEND: variadic('BINARY-APPEND', NIL, (x) => x),
  'MAKE-LIST': macro('size &key initial-element', ([size, element = NIL]) => form('MAKE-LIST-AC', size, element, NIL)),
  '+': variadic('BINARY-+', 0, (x) => form('BINARY-+', 0, x)),
  '*': variadic('BINARY-*', 1, (x) => form('BINARY-*', 1, x)),
  '-': macro('x &optional y', ([x, y]) => subtract(x, y)),
  '/': macro('x &optional y', ([x, y]) => (y === undefined ? form('UNARY-/', x) : form('BINARY-*', x, form('UNARY-/', y)))),
  '1+': macro('x', ([x]) => form('BINARY-+', 1, x)),
  '1-': macro('x', ([x]) => form('BINARY-+', -1, x)),
  '>': macro('x y', ([x, y]) => form('<', y, x)),
  '<=': macro('x y', ([x, y]) => form('NOT', form('<', y, x))),
  '>=': macro('x y', ([x, y]) => form('NOT', form('<', x, y))),
  'INT=': macro('i j', ([i, j]) =>
    formOf(
      'EQL',
      [i, j].map((operand) => (isInteger(operand) ? operand : integer(operand))),
    ),
  ),
  LOGAND: variadic('BINARY-LOGAND', -1, integer),
  LOGIOR: variadic('BINARY-LOGIOR', 0, integer),
  LOGXOR: variadic('BINARY-LOGXOR', 0, integer),
  LOGEQV: variadic('BINARY-LOGEQV', -1, integer),
  'REAL/RATIONALP': macro('x', ([x]) => form('RATIONALP', x)),
  'COMPLEX/COMPLEX-RATIONALP': macro('x', ([x]) => form('COMPLEX-RATIONALP', x)),
  'DIGIT-CHAR-P': macro('ch &optional radix', ([char, radix = 10]) => form('OUR-DIGIT-CHAR-P', char, radix)),
  CONCATENATE: macro('result-type &rest sequences', ([type, sequences]) => concatenate(type, sequences)),
  INTERN: macro('x y', ([name, packageName]) => {
    const witness = WITNESSES.get(packageName);
    if (!witness)
      throw new Refusal(`intern takes the name of a built-in package, such as "ACL2" or "KEYWORD". Use intern$ for others.`);
    return form('INTERN-IN-PACKAGE-OF-SYMBOL', name, witness);
  }),
  INTERN$: macro('x y', ([name, packageName]) => form('INTERN-IN-PACKAGE-OF-SYMBOL', name, form('PKG-WITNESS', packageName))),
};
