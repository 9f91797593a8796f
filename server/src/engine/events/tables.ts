/** `table`, and the events that only put something in one. */
import { evaluateTerm, worldValue } from '../eval';
import { FUNCTION, TABLE } from '../logic/facts';
import { tableEntry } from '../logic/tables';
import { variable, type Term, type Variable } from '../logic/terms';
import { unknownName } from '../logic/unknown-names';
import {
  acl2,
  car,
  cdr,
  Cons,
  elements,
  equal,
  isTrueList,
  keyword,
  listOf,
  NIL,
  T,
  type Sym,
  type Value,
} from '../logic/values';
import { Property, type World } from '../logic/world';
import { checkHintTableEntry } from '../prover/hints';
import { isMacro } from '../translate/macros';
import { dereferenceAlias } from '../translate/theories';
import { translateExecutable } from '../translate/translate';
import { cellsOf, listAt, parseEvent, refuse, show, symbolAt } from './arguments';
import { isFirstSight, type EventContext, type EventHandler } from './context';
import { DEFAULTS_TABLE } from './defaults';
import { lisp, nameOf } from './lisp';
import { valueAt, WORLD } from './terms';

/** `explains`: the guard returns `(mv okp message)`. */
const TABLE_GUARD = new Property<{ readonly term: Term; readonly explains: boolean } | undefined>('table-guard', undefined);

const [KEY, VAL, ENS] = ['KEY', 'VAL', 'ENS'].map((name) => variable(acl2(name)));

function checkEntry(name: Sym, key: Value, value: Value, world: World, context: EventContext): void {
  if (name === DEFAULTS_TABLE && context.local === 'inside' && context.inEncapsulate) {
    refuse('A setting of ACL2-DEFAULTS-TABLE cannot be local. It ends with its ENCAPSULATE anyway.');
  }
  if (!isFirstSight(context)) return;
  checkHintTableEntry(name, key, value, world, context.effort);
  const guard = world.get(TABLE_GUARD, name);
  if (!guard) return;
  const bindings = new Map<Variable, Value>([
    [KEY, key],
    [VAL, value],
    [WORLD, worldValue(world)],
    [ENS, NIL],
  ]);
  const answer = evaluateTerm(guard.term, bindings, world, context.effort);
  if ((guard.explains ? car(answer) : answer) === NIL)
    refuse(`The guard of the table ${show(name)} refuses ${show(value)} for the key ${show(key)}.`);
}

export function putEntry(name: Sym, key: Value, value: Value, world: World, context: EventContext): World {
  checkEntry(name, key, value, world, context);
  const [old, entries] = [tableEntry(name, key, world), world.get(TABLE, name) ?? NIL];
  if (old === undefined) return world.put(TABLE, name, new Cons(new Cons(key, value), entries));
  if (equal(old, value)) return world;
  return world.put(
    TABLE,
    name,
    listOf(elements(entries).map((entry) => (equal(car(entry), key) ? new Cons(key, value) : entry))),
  );
}

function replaceEntries(name: Sym, cell: Cons, world: World, context: EventContext): World {
  const entries = valueAt(cell, world, context.effort, name !== DEFAULTS_TABLE);
  if (!isTrueList(entries) || !elements(entries).every((entry) => entry instanceof Cons))
    refuse('A table must be an association list.', cell);
  if (name === DEFAULTS_TABLE) checkEntry(name, NIL, NIL, world, context);
  for (const entry of elements(entries)) checkEntry(name, car(entry), cdr(entry), world, context);
  return world.put(TABLE, name, entries);
}

function setGuard(name: Sym, cell: Cons, world: World, context: EventContext): World {
  const options = { variables: [KEY, VAL, WORLD, ENS], outputs: 'any', culprit: { cell } } as const;
  const { term, outputs } = translateExecutable(cell.car, world, context.effort, options);
  const old = world.get(TABLE_GUARD, name);
  if (old?.term === term) return world;
  if (old) refuse(`The table ${show(name)} has a guard already.`, cell);
  if ((world.get(TABLE, name) ?? NIL) !== NIL)
    refuse(`The table ${show(name)} is not empty, so it cannot be given a guard.`, cell);
  return world.put(TABLE_GUARD, name, { term, explains: outputs.length > 1 });
}

export const table: EventHandler = (event, world, context) => {
  const [, nameCell, keyCell, valueCell, operationCell, guardCell, extra] = cellsOf(event);
  const name = symbolAt(nameCell, 'The name of a table');
  const operation = operationCell ? operationCell.car : keyword(valueCell ? 'PUT' : 'GET');
  if (extra) refuse('TABLE takes at most five arguments.', extra);
  // A default may not depend on the world, or the two passes of an encapsulate could disagree on it.
  const valueOf = (cell: Cons): Value => valueAt(cell, world, context.effort, name !== DEFAULTS_TABLE);
  if (operation === keyword('PUT')) return putEntry(name, valueOf(keyCell), valueOf(valueCell), world, context);
  if (operation === keyword('CLEAR')) return replaceEntries(name, valueCell, world, context);
  if (operation === keyword('GUARD')) return (guardCell?.car ?? NIL) === NIL ? world : setGuard(name, guardCell, world, context);
  if (operation !== keyword('GET') && operation !== keyword('ALIST'))
    refuse('The operations of TABLE are :PUT, :GET, :ALIST, :CLEAR and :GUARD.', operationCell);
  return world;
};

const [UNTRANS_TABLE, MACRO_ALIASES, INVISIBLE_FNS] = ['UNTRANS-TABLE', 'MACRO-ALIASES-TABLE', 'INVISIBLE-FNS-TABLE'].map(acl2);

/** `add-macro-fn` and `add-binop`. */
export const addMacroFunction: EventHandler = (event, world, context) => {
  const [, macroCell, fnCell, rightCell] = cellsOf(event);
  const [macro, fn] = [symbolAt(macroCell, 'The macro'), symbolAt(fnCell, 'The function')];
  if (!isMacro(macro, world)) throw unknownName(macro, `${show(macro)} is not a macro.`, world, { cell: macroCell });
  const associates = nameOf(event.car) === 'ADD-BINOP' ? T : (rightCell?.car ?? NIL);
  return putEntry(UNTRANS_TABLE, fn, new Cons(macro, associates), putEntry(MACRO_ALIASES, macro, fn, world, context), context);
};

/** `add-invisible-fns` and `remove-invisible-fns`. */
export const changeInvisibleFunctions: EventHandler = (event, world, context) => {
  const [top, ...named] = cellsOf(event.cdr).map((cell) => {
    const fn = dereferenceAlias(symbolAt(cell, 'A function'), world);
    if (!world.get(FUNCTION, fn)) throw unknownName(fn, `${show(fn)} is not a function.`, world, { cell });
    return fn;
  });
  if (!top) refuse(`${show(event.car)} needs a function.`);
  const others = elements(tableEntry(INVISIBLE_FNS, top, world) ?? NIL).filter((fn) => !named.includes(fn as Sym));
  return putEntry(
    INVISIBLE_FNS,
    top,
    listOf(nameOf(event.car) === 'ADD-INVISIBLE-FNS' ? [...named, ...others] : others),
    world,
    context,
  );
};

export const setInvisibleFunctions: EventHandler = (event, world) => {
  const [cell] = parseEvent(event, 1).cells;
  const initial = lisp`((binary-+ unary--) (binary-* unary-/) (unary-- unary--) (unary-/ unary-/))`;
  return world.put(TABLE, INVISIBLE_FNS, cell.car === T ? initial : listOf(listAt(cell, 'The table').map((entry) => entry.car)));
};
