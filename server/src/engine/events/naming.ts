/** The events that name a value, a macro, a theory, a place or a package. */
import { CONSTANT, CURRENT_THEORY } from '../logic/facts';
import { importsByName, importsExactly, isPackage, packageImports, withPackage } from '../logic/packages';
import { quotedPart } from '../logic/printer';
import { isReservedName } from '../logic/reserved-names';
import { acl2, car, cdr, Cons, elements, equal, isKeyword, isTrueList, listOf, NIL, Sym, type Value } from '../logic/values';
import type { World } from '../logic/world';
import { ARITHMETIC_THEORY } from '../prover/arithmetic';
import { translateMacro } from '../translate/define-macro';
import { MACRO } from '../translate/macros';
import { evaluateTheory, NAMED_THEORY, runeOf } from '../translate/theories';
import { blaming, cellsOf, option, parseEvent, refuse, show, symbolAt } from './arguments';
import { type EventContext, type EventHandler } from './context';
import { lisp } from './lisp';
import { checkNewName, introduce } from './names';
import { valueAt } from './terms';
import { defthm } from './theorems';

export const defconst: EventHandler = (event, world, context) => {
  const [, nameCell, valueCell, ...rest] = cellsOf(event);
  if (!valueCell || rest.length > 1) refuse('DEFCONST needs a name and an expression.');
  const name = symbolAt(nameCell, 'The name of a constant');
  const old = world.get(CONSTANT, name);
  if (!old) checkNewName(name, 'constant', nameCell, world, context);
  const value = valueAt(valueCell, world, context.effort);
  if (!old) return introduce(name, 'constant', event, world.put(CONSTANT, name, { value }), context);
  return equal(old.value, value) ? world : refuse(`${show(name)} is already defined, with another value.`, nameCell);
};

export const defmacro: EventHandler = (event, world, context) => {
  const [, nameCell, parameters, rest] = cellsOf(event);
  if (!rest) refuse('DEFMACRO needs a name, a lambda list and a body.');
  const name = symbolAt(nameCell, 'The name of a macro');
  const old = world.get(MACRO, name);
  if (!old) checkNewName(name, 'macro', nameCell, world, context);
  const macro = translateMacro(parameters.car, rest, world, context.effort);
  if (!old) return introduce(name, 'macro', event, world.put(MACRO, name, macro), context);
  const same = old.body === macro.body && old.guard === macro.guard && equal(old.lambdaList.written, macro.lambdaList.written);
  return same ? world : refuse(`${show(name)} is already defined, as another macro.`, nameCell);
};

export const deflabel: EventHandler = (event, world, context) => {
  const [cell] = parseEvent(event, 1).cells;
  const name = symbolAt(cell, 'A label');
  checkNewName(name, 'label', cell, world, context);
  return introduce(name, 'label', event, world, context);
};

/** A theory that a certificate spells out lists all of ACL2's own runes, of which we have only some. */
function withoutLackingRunes(expression: Value, world: World): Value {
  const listed = quotedPart(expression);
  const isLacking = (rune: Value): boolean => {
    const name = car(cdr(rune));
    return isKeyword(car(rune)) && name instanceof Sym && isReservedName(name) && !runeOf(rune, world);
  };
  return listed instanceof Cons && isTrueList(listed)
    ? lisp`'(${elements(listed).filter((rune) => !isLacking(rune))})`
    : expression;
}

export const deftheory: EventHandler = (event, world, context) => {
  const { cells, options } = parseEvent(event, 2, 'REDUNDANT-OKP CTX');
  const name = symbolAt(cells[0], 'The name of a theory');
  const expression = context.proofs === 'reload' ? withoutLackingRunes(cells[1].car, world) : cells[1].car;
  const theory = blaming({ cell: cells[1] }, () => evaluateTheory(expression, world, context.effort));
  const old = world.get(NAMED_THEORY, name);
  const isSame = old && old.difference(theory).union(theory.difference(old)).runes().length === 0;
  if (isSame && option(options, 'REDUNDANT-OKP') !== NIL) return world;
  checkNewName(name, 'theory', cells[0], world, context);
  return introduce(name, 'theory', event, world.put(NAMED_THEORY, name, theory), context);
};

export const inTheory: EventHandler = (event, world, context) => {
  const [cell] = parseEvent(event, 1).cells;
  const theory = blaming({ cell }, () => evaluateTheory(cell.car, world, context.effort));
  return world.setGlobal(CURRENT_THEORY, theory);
};

export const inArithmeticTheory: EventHandler = (event, world, { effort }) => {
  const [cell] = parseEvent(event, 1).cells;
  return world.setGlobal(
    ARITHMETIC_THEORY,
    blaming({ cell }, () => evaluateTheory(cell.car, world, effort)),
  );
};

const isLegalPackageName = (name: string): boolean => /^[ -`{-~]+$/.test(name) && name !== 'LISP' && !name.startsWith('ACL2_');

function withImportsAxiom(name: string, world: World, context: EventContext): World {
  const imports = listOf(packageImports(name, world)!);
  const axiom = lisp`(defthm ${acl2(`${name}-PACKAGE`)} (equal (pkg-imports ${name}) '${imports}))`;
  return defthm(axiom as Cons, world, { ...context, proofs: 'reload' });
}

export const defpkg: EventHandler = (event, world, context) => {
  const [, nameCell, importsCell] = cellsOf(event);
  if (context.inEncapsulate) refuse('DEFPKG cannot stand inside an ENCAPSULATE.');
  if (!importsCell) refuse('DEFPKG needs a name and an expression for the symbols to import.');
  const name = nameCell.car;
  if (typeof name !== 'string' || !isLegalPackageName(name))
    refuse('The name of a package is a string with no lower-case letters.', nameCell);
  const value = valueAt(importsCell, world, context.effort);
  const symbols = elements(value);
  if (!isTrueList(value) || !symbols.every((symbol) => symbol instanceof Sym))
    refuse('The imports of a package must be a list of symbols.', importsCell);
  const imports = importsByName(symbols) ?? refuse('A package cannot import two symbols with the same name.', importsCell);
  if (!isPackage(name, world)) return withImportsAxiom(name, withPackage(name, imports, world), context);
  const same = importsExactly(name, imports, world);
  return same ? world : refuse(`The package ${name} is already defined, with other imports.`, nameCell);
};
