/** `let`, `mv-let`, `flet` and lambda applications. All become applications of closed lambdas. */
import { Refusal } from '../logic/errors';
import { show } from '../logic/printer';
import { isReservedName } from '../logic/reserved-names';
import { HIDE, LAMBDA, MV_NTH, RETURN_LAST, STATE } from '../logic/symbols';
import { variablesOf } from '../logic/term-queries';
import { termToValue } from '../logic/term-values';
import { call, constant, Lambda, variable, type Term, type Variable } from '../logic/terms';
import { acl2, car, cdr, Cons, isKeyword, NIL, Sym, type Value } from '../logic/values';
import { checkVariableUse, DECLARE, parseBody, type DeclarationPlace } from './declarations';
import { cellsOf, plural } from './forms';
import { outputOf, withVariables, type LocalFunction, type Scope, type Translating } from './scope';
import { Shape } from './shapes';
import { variablesIn } from './variables';

const CHECK_DECLARATION = acl2('CHECK-DCL-GUARDIAN');

export const hideIgnored = (formals: readonly Variable[], args: readonly Term[], ignored: readonly Variable[] = []): Term[] =>
  args.map((arg, index) => (ignored.includes(formals[index]) && arg.fn !== HIDE ? call(HIDE, [arg]) : arg));

/** In the order in which ACL2 adds them to a lambda: the last to occur comes first. */
const otherVariables = (body: Term, formals: readonly Variable[]): Variable[] =>
  variablesOf(body)
    .filter((free) => !formals.includes(free))
    .reverse();

const apply = (formals: readonly Variable[], body: Term, args: readonly Term[], others: readonly Variable[]): Term =>
  call(Lambda.of([...formals, ...others], body), [...args, ...others]);

const thenReturn = (first: Term, result: Term): Term => call(RETURN_LAST, [constant(acl2('PROGN')), first, result]);

interface BoundBody {
  readonly body: Term;
  readonly ignored: readonly Variable[];
}

/** `names` are the cells of the bound variables, and `forms` the declarations and the body. */
function translateBody(
  by: Translating,
  names: readonly Cons[],
  forms: Value,
  place: DeclarationPlace,
  outer: Scope,
  shape?: Shape,
): BoundBody {
  const formals = variablesIn(names);
  const scope = withVariables(outer, formals);
  const { body: written, bodyCell, declarations } = parseBody(forms, formals, place);
  const result = by.translate(written, { cell: bodyCell }, scope, shape);
  const checks = declarations.types.map((type) => {
    const test = by.translate(type, undefined, scope, undefined);
    return call(CHECK_DECLARATION, [test, constant(termToValue(test))]) as Term;
  });
  const body =
    checks.length === 0
      ? result
      : thenReturn(
          checks.reduceRight((rest, check) => thenReturn(check, rest)),
          result,
        );
  checkVariableUse(formals, [body], declarations, by.isIgnoreOk(), (index) => ({ cell: names[index] }));
  const stateCell = names.find((name) => outputOf(name.car, scope));
  if (stateCell && place === 'let' && shape?.outputs?.includes(STATE) === false) {
    throw new Refusal('A form that binds STATE must return it.', { cell: stateCell });
  }
  return { body, ignored: declarations.ignored };
}

function bind(by: Translating, names: readonly Cons[], values: readonly Cons[], forms: Value, scope: Scope, shape?: Shape): Term {
  const formals = variablesIn(names);
  const args = values.map((cell, index) =>
    by.translate(cell.car, { cell }, scope, shape && new Shape([outputOf(names[index].car, scope)])),
  );
  const { body, ignored } = translateBody(by, names, forms, 'let', scope, shape);
  return apply(formals, body, hideIgnored(formals, args, ignored), otherVariables(body, formals));
}

export function translateLet(by: Translating, form: Cons, scope: Scope, shape?: Shape): Term {
  const names = cellsOf(car(form.cdr), 'The bindings of a let').map((cell) => {
    const binding = cell.car;
    if (binding instanceof Cons && binding.cdr instanceof Cons && binding.cdr.cdr === NIL) return binding;
    throw new Refusal(`A binding has the form (variable term), which ${show(binding)} does not.`, { cell });
  });
  return bind(
    by,
    names,
    names.map((name) => name.cdr as Cons),
    cdr(form.cdr),
    scope,
    shape,
  );
}

export function translateLambdaCall(by: Translating, form: Cons, scope: Scope, shape?: Shape): Term {
  const lambda = form.car;
  if (car(lambda) !== LAMBDA)
    throw new Refusal(`A call begins with a symbol or a lambda expression, not ${show(lambda)}.`, { cell: form });
  const names = cellsOf(car(cdr(lambda)), 'The formals of a lambda');
  const values = cellsOf(form.cdr, 'A call');
  if (names.length !== values.length)
    throw new Refusal(`This lambda takes ${plural(names.length, 'argument')}, but is given ${values.length}.`);
  return bind(by, names, values, cdr(cdr(lambda)), scope, shape);
}

function freshListVariable(taken: readonly Variable[]): Variable {
  for (let suffix = -1; ; suffix++) {
    const candidate = variable(acl2(suffix < 0 ? 'MV' : `MV${suffix}`));
    if (!taken.includes(candidate)) return candidate;
  }
}

export function translateMvLet(by: Translating, form: Cons, scope: Scope, shape?: Shape): Term {
  const [, namesCell, cell, firstForm] = cellsOf(form, 'An mv-let');
  if (!firstForm) throw new Refusal('An mv-let has the form (mv-let (variable variable ...) term body).');
  const names = cellsOf(namesCell.car, 'The variables of an mv-let');
  if (names.length < 2) throw new Refusal('An mv-let binds at least two variables.', { cell: namesCell });
  const formals = variablesIn(names);
  const produced = shape && new Shape(formals.map(({ symbol }) => outputOf(symbol, scope)));
  const producer = by.translate(cell.car, { cell }, scope, produced);
  const { body, ignored } = translateBody(by, names, firstForm, 'let', scope, shape);
  const others = otherVariables(body, formals);
  const values = freshListVariable([...others, ...variablesOf(producer)]);
  const parts = formals.map((_, index) => call(MV_NTH, [constant(index), values]));
  return apply([values], apply(formals, body, hideIgnored(formals, parts, ignored), others), [producer], others);
}

export function translateFlet(by: Translating, form: Cons, scope: Scope, shape?: Shape): Term {
  const [, definitions, ...forms] = cellsOf(form, 'An flet');
  const bodyCell = forms.pop();
  if (!bodyCell || forms.some((cell) => car(cell.car) !== DECLARE))
    throw new Refusal('An flet has the form (flet (definition ...) body).');
  const defined = new Map<Sym, LocalFunction>();
  for (const cell of cellsOf(definitions.car, 'The definitions of an flet')) {
    const [name, rest] = [car(cell.car), cdr(cell.car)];
    if (
      !(name instanceof Sym) ||
      name.packageName === 'COMMON-LISP' ||
      isKeyword(name) ||
      isReservedName(name) ||
      defined.has(name)
    ) {
      throw new Refusal(`This flet cannot define ${show(name)}.`, { cell });
    }
    const names = cellsOf(car(rest), 'The formals of a function');
    const [formals, own] = [variablesIn(names), new Shape()];
    const { body, ignored } = translateBody(by, names, cdr(rest), 'flet', { ...scope, variables: [] }, shape && own);
    defined.set(name, { formals, shape: own, lambda: Lambda.of(formals, body), ignored });
  }
  return by.translate(
    bodyCell.car,
    { cell: bodyCell },
    { ...scope, functions: new Map([...scope.functions, ...defined]) },
    shape,
  );
}
