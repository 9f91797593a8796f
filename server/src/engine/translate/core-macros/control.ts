/** Conditionals, sequential binding, and the macros that tell the logic from execution. */
import { Refusal } from '../../logic/errors';
import { FUNCTION } from '../../logic/facts';
import { show } from '../../logic/printer';
import { acl2, car, cdr, Cons, elements, isTrueList, list, listOf, NIL, Sym, T, type Value } from '../../logic/values';
import { DECLARE } from '../declarations';
import { cellsOf, form, formOf, nest, quote } from '../forms';
import { typeToGuard } from '../type-specs';
import { macro, type CoreMacros } from './core-macro';

const OTHERWISE = acl2('OTHERWISE');
const TYPE = acl2('TYPE');
const VAR = acl2('VAR');

export const returnLast = (kind: string, first: Value, last: Value): Value => form('RETURN-LAST', quote(acl2(kind)), first, last);
export const letForm = (pairs: readonly Value[], ...body: Value[]): Value => form('LET', listOf(pairs), ...body);

function clausesOf(clauses: Value, name: string, shape: string, shortest: number): Value[][] {
  return cellsOf(clauses, `A ${name}`).map((cell) => {
    const parts = elements(cell.car);
    if (isTrueList(cell.car) && parts.length >= shortest && parts.length <= 2) return parts;
    throw new Refusal(`A clause of ${name} has the form ${shape}, which ${show(cell.car)} does not.`, { cell });
  });
}

function expandCond(clauses: Value): Value {
  const parsed = clausesOf(clauses, 'cond', '(test value)', 1);
  const last = parsed.at(-1)?.[0] === T ? parsed.pop() : undefined;
  return parsed.reduceRight<Value>(
    (rest, [test, value]) => (value === undefined ? form('OR', test, rest) : form('IF', test, value, rest)),
    last?.at(-1) ?? NIL,
  );
}

const isEqlable = (key: Value): boolean => !(key instanceof Cons) && typeof key !== 'string';

function expandCase(subject: Value, clauses: Value): Value {
  const tested = subject instanceof Cons ? acl2('CASE-DO-NOT-USE-ELSEWHERE') : subject;
  const branches = clausesOf(clauses, 'case', '(keys value)', 2).flatMap(([keys, value], index, all) => {
    if (keys === T || keys === OTHERWISE) {
      if (index < all.length - 1) throw new Refusal(`In a case, only the last clause may have the key ${show(keys)}.`);
      return [list(T, value)];
    }
    if (!(isEqlable(keys) || (isTrueList(keys) && elements(keys).every(isEqlable)))) {
      throw new Refusal(`The keys of a case are numbers, symbols and characters, unlike ${show(keys)}.`);
    }
    return keys === NIL ? [] : [list(form(keys instanceof Cons ? 'MEMBER' : 'EQL', tested, quote(keys)), value)];
  });
  const body = formOf('COND', branches);
  return tested === subject ? body : letForm([list(tested, subject)], body);
}

/** The part of a declaration that speaks of `name`. */
function declarationAbout(name: Value, declaration: Value): Value[] {
  const parts = elements(declaration);
  const header = parts.slice(0, parts[0] === TYPE ? 2 : 1);
  return parts.slice(header.length).includes(name) ? [form('DECLARE', listOf([...header, name]))] : [];
}

function expandSequentialLet(bindings: Value, forms: Value): Value {
  const pairs = cellsOf(bindings, 'The bindings of a let*').map((cell) => cell.car);
  const before = elements(forms);
  const body = before.pop();
  if (body === undefined || before.some((other) => car(other) !== DECLARE)) {
    throw new Refusal('A let* form has one body, with only declarations before it.');
  }
  const declarations = before.flatMap((declare) => elements(cdr(declare)));
  for (const declaration of declarations) {
    const isType = car(declaration) === TYPE;
    for (const name of elements(declaration).slice(isType ? 2 : 1)) {
      const count = pairs.filter((pair) => car(pair) === name).length;
      if (count === 0)
        throw new Refusal(`${show(name)} is declared here, but this let* does not bind it.`, { list: declaration as Cons });
      if (count > 1 && !isType) throw new Refusal(`${show(name)} is bound more than once, so it cannot be declared ignored.`);
    }
  }
  return pairs.reduceRight(
    (inner, pair) => letForm([pair], ...declarations.flatMap((declaration) => declarationAbout(car(pair), declaration)), inner),
    body,
  );
}

function expandThe(type: Value, value: Value): Value {
  const guard = typeToGuard(type, VAR);
  if (guard === undefined) throw new Refusal(`${show(type)} is not a type that ACL2 knows.`);
  return letForm([list(VAR, value)], form('THE-CHECK', guard, quote(type), VAR));
}

const orElse = (operands: Value, empty: Value, join: (all: Value[]) => Value): Value =>
  operands === NIL ? empty : join(elements(operands));

export const CONTROL_MACROS: CoreMacros = {
  AND: macro('&rest args', ([args]) => orElse(args, T, (all) => all.reduceRight((rest, arg) => form('IF', arg, rest, NIL)))),
  OR: macro('&rest args', ([args]) => orElse(args, NIL, (all) => all.reduceRight((rest, arg) => form('IF', arg, arg, rest)))),
  COND: macro('&rest clauses', ([clauses]) => expandCond(clauses)),
  CASE: macro('x &rest clauses', ([subject, clauses]) => expandCase(subject, clauses)),
  'LET*': macro('bindings &rest decl-body', ([bindings, forms]) => expandSequentialLet(bindings, forms)),
  'MV?': macro('x &rest more', ([x, more]) => (more === NIL ? x : new Cons(acl2('MV'), new Cons(x, more)))),
  'MV?-LET': macro('vars form &rest rest', ([names, producer, rest]) =>
    cdr(names) === NIL
      ? letForm([list(car(names), producer)], ...elements(rest))
      : form('MV-LET', names, producer, ...elements(rest)),
  ),
  THE: macro('type x', ([type, value]) => expandThe(type, value)),
  'THE-FIXNUM': macro('n', ([n]) => expandThe(form('SIGNED-BYTE', 30), n)),
  MBE: macro('&key logic exec', ([logic, exec]) => {
    if (logic === undefined || exec === undefined) throw new Refusal('mbe needs both :logic and :exec.');
    return returnLast('MBE1-RAW', exec, logic);
  }),
  MBT: macro('x', ([x]) => returnLast('MBE1-RAW', T, x)),
  'MBT*': macro('x', ([x]) => returnLast('MBE1-RAW', form('MBT', x), T)),
  PROG2$: macro('x y', ([x, y]) => returnLast('PROGN', x, y)),
  PROGN$: macro('&rest forms', ([forms]) => orElse(forms, NIL, (all) => nest('PROG2$', all))),
  'EC-CALL': macro('x', ([x], _call, world) => {
    const inlined = car(x) instanceof Sym ? Sym.of((car(x) as Sym).packageName, `${(car(x) as Sym).name}$INLINE`) : NIL;
    return returnLast('EC-CALL1-RAW', NIL, world.get(FUNCTION, inlined) ? new Cons(inlined, cdr(x)) : x);
  }),
  'NON-EXEC': macro('x', ([x]) => returnLast('PROGN', form('THROW-NONEXEC-ERROR', Sym.of('KEYWORD', 'NON-EXEC'), quote(x)), x)),
  'WITH-GUARD-CHECKING': macro('val form', ([val, x]) =>
    returnLast('WITH-GUARD-CHECKING1-RAW', form('CHK-WITH-GUARD-CHECKING-ARG', val), x),
  ),
  'WITH-FAST-ALIST': macro('alist form', ([alist, x]) => returnLast('WITH-FAST-ALIST-RAW', alist, x)),
  SYNTAXP: macro('form', ([test], call) => form('SYNP', quote(NIL), quote(call), quote(form('AND', test, T)))),
  'BIND-FREE': macro('form &optional vars', ([test, names = T], call) => {
    if (names !== T && !(isTrueList(names) && elements(names).every((name) => name instanceof Sym))) {
      throw new Refusal('The second argument of bind-free is t or a list of variables.');
    }
    return form('SYNP', quote(names === NIL ? T : names), quote(call), quote(test));
  }),
};
