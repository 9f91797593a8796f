/** Output, errors and error triples. */
import { Refusal, Unsupported } from '../../logic/errors';
import { show } from '../../logic/printer';
import { STATE } from '../../logic/symbols';
import { acl2, car, cdr, Char, elements, list, listOf, NIL, Sym, type Value } from '../../logic/values';
import { cellsOf, form, formOf, quote } from '../forms';
import { letForm, returnLast } from './control';
import { macro, type CoreMacro, type CoreMacros } from './core-macro';

const DIGITS = Array.from({ length: 10 }, (_, digit) => Char.of(48 + digit));

function formatArguments(args: Value): Value[] {
  const values = elements(args);
  if (values.length > DIGITS.length) throw new Refusal('A format string takes at most ten arguments.');
  return values;
}

const formatAlist = (args: Value): Value =>
  formOf(
    'LIST',
    formatArguments(args).map((arg, index) => form('CONS', DIGITS[index], arg)),
  );

const commentWindow = (printer: string): CoreMacro =>
  macro('str &rest args', ([text, args]) =>
    form(printer, text, form('PAIRLIS2', quote(listOf(DIGITS)), formOf('LIST', formatArguments(args))), 0, NIL, NIL),
  );

function signalError(severity: Value, context: Value, text: Value, args: Value): Value {
  const name = severity instanceof Sym ? severity.name : '';
  if (name === 'SOFT') return form('ERROR1', context, NIL, text, formatAlist(args), STATE);
  if (name === 'HARD' || name === 'HARD!') return form('ILLEGAL', context, text, formatAlist(args));
  if (name === 'HARD?' || name === 'HARD?!') return form('HARD-ERROR', context, text, formatAlist(args));
  if (name === 'VERY-SOFT') throw new Unsupported('The builtin prover does not support (er very-soft ...).');
  throw new Refusal(`The severity of an error is soft, hard, hard? or hard!, not ${show(severity)}.`);
}

/** Binds the parts of an error triple, and goes on to `next` unless it signals an error. */
function unlessError(flag: Sym, result: Value, producer: Value, next: Value): Value {
  return form('MV-LET', list(flag, result, STATE), producer, form('IF', flag, form('MV', flag, result, STATE), next));
}

const ERROR_FLAG = acl2('ER-PROGN-NOT-TO-BE-USED-ELSEWHERE-ERP');
const ERROR_VALUE = acl2('ER-PROGN-NOT-TO-BE-USED-ELSEWHERE-VAL');

export const EFFECT_MACROS: CoreMacros = {
  CW: commentWindow('FMT-TO-COMMENT-WINDOW'),
  'CW!': commentWindow('FMT-TO-COMMENT-WINDOW!'),
  MSG: macro('str &rest args', ([text, args]) => form('CONS', text, formatAlist(args))),
  ER: macro('severity context str &rest str-args', ([severity, context, text, args]) =>
    signalError(severity, context, text, args),
  ),
  ASSERT$: macro('test form', ([test, value], call) =>
    form('PROG2$', form('OR', test, form('ER', acl2('HARD'), quote(call.car), 'Assertion failed:~%~x0', quote(call))), value),
  ),
  'ASSERT*': macro('test form', ([test, value]) => form('AND', form('MBT*', test), value)),
  TIME$: macro(
    'x &key mintime real-mintime run-mintime minalloc msg args',
    ([x, least, real, run = NIL, bytes = NIL, text = NIL, args = NIL]) =>
      returnLast('TIME$1-RAW', form('LIST', real ?? least ?? 0, run, bytes, text, args), x),
  ),
  VALUE: macro('x', ([x]) => form('MV', NIL, x, STATE)),
  PPROGN: macro('form &rest more', (_args, call) =>
    elements(call.cdr).reduceRight((rest, step) => letForm([list(STATE, step)], rest)),
  ),
  'ER-PROGN': macro('form &rest more', (_args, call) =>
    elements(call.cdr).reduceRight((rest, step) => unlessError(ERROR_FLAG, ERROR_VALUE, step, rest)),
  ),
  'ER-LET*': macro('alist body', ([bindings, body]) =>
    cellsOf(bindings, 'The bindings of an er-let*').reduceRight((rest, cell) => {
      if (elements(cell.car).length !== 2) throw new Refusal('A binding has the form (variable term).', { cell });
      return unlessError(acl2('ER-LET-STAR-USE-NOWHERE-ELSE'), car(cell.car), car(cdr(cell.car)), rest);
    }, body),
  ),
};
