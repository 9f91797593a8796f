/** `case-match`: each pattern becomes tests on the subject and bindings of its parts. */
import { Refusal } from '../../logic/errors';
import { internIn } from '../../logic/packages';
import { quotedPart, show } from '../../logic/printer';
import { acl2, car, cdr, Cons, elements, isKeyword, list, NIL, Sym, T, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { cellsOf, form, formOf, quote } from '../forms';
import { letForm } from './control';
import { macro, type CoreMacros } from './core-macro';

const ANYTHING = acl2('&');
const SAME_NAME = acl2('QUOTE~');

function isConstant(subject: Value, value: Value): Value {
  const test = value instanceof Sym ? 'EQ' : value instanceof Cons || typeof value === 'string' ? 'EQUAL' : 'EQL';
  return form(test, subject, quote(value));
}

function matchClause(subject: Sym, clause: Cons, world: WorldReader): Value {
  const tests: Value[] = [];
  const parts = new Map<Sym, Value>();
  const matchSymbol = (part: Value, pattern: Sym): void => {
    const earlier = parts.get(pattern);
    if (pattern === T || pattern === NIL || isKeyword(pattern)) tests.push(isConstant(part, pattern));
    else if (pattern.name[0] === '*') tests.push(form('EQUAL', part, pattern));
    else if (pattern.name[0] === '!')
      tests.push(form('EQUAL', part, internIn(pattern.packageName, pattern.name.slice(1), world)));
    else if (earlier) tests.push(form('EQUAL', part, earlier));
    else if (pattern !== ANYTHING) parts.set(pattern, part);
  };
  const match = (part: Value, pattern: Value): void => {
    const literal = pattern instanceof Cons ? quotedPart(pattern) : pattern;
    const named = car(pattern) === SAME_NAME ? car(cdr(pattern)) : undefined;
    if (pattern instanceof Sym) matchSymbol(part, pattern);
    else if (literal !== undefined) tests.push(isConstant(part, literal));
    else if (named instanceof Sym) tests.push(form('SYMBOLP', part), form('EQUAL', form('SYMBOL-NAME', part), named.name));
    else {
      tests.push(form('CONSP', part));
      match(form('CAR', part), car(pattern));
      match(form('CDR', part), cdr(pattern));
    }
  };
  match(subject, clause.car);
  return list(
    clause.car === ANYTHING ? T : formOf('AND', tests),
    letForm(
      [...parts].map((pair) => list(...pair)),
      ...elements(clause.cdr),
    ),
  );
}

export const CASE_MATCH_MACROS: CoreMacros = {
  'CASE-MATCH': macro('x &rest clauses', ([subject, clauses], _call, world) => {
    if (!(subject instanceof Sym)) throw new Refusal(`case-match takes a variable apart, and ${show(subject)} is not one.`);
    const branches = cellsOf(clauses, 'A case-match').map((cell) => {
      if (!(cell.car instanceof Cons)) throw new Refusal('A clause of case-match has the form (pattern value).', { cell });
      if (cell.car.car === ANYTHING && cell.cdr !== NIL)
        throw new Refusal('Only the last pattern of a case-match may be &.', { cell });
      return matchClause(subject, cell.car, world);
    });
    return formOf('COND', branches);
  }),
};
