/** The `declare` forms and documentation strings that stand before a body. */
import { Refusal, type Culprit } from '../logic/errors';
import { TABLE } from '../logic/facts';
import { show } from '../logic/printer';
import { occursInAny } from '../logic/term-queries';
import type { Term, Variable } from '../logic/terms';
import { acl2, car, cdr, Cons, elements, isKeyword, keyword, NIL, type Sym, type Value } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { cellsOf } from './forms';
import { typeToGuard } from './type-specs';

export { typeToGuard };

export interface ExtendedArgument {
  readonly key: Sym;
  readonly value: Value;
  /** The cell that holds the value. */
  readonly cell: Cons;
}

export interface Declarations {
  readonly ignored: Variable[];
  readonly ignorable: Variable[];
  readonly irrelevant: Variable[];
  /** What the `type` declarations say, untranslated: one for each variable of each. */
  readonly types: Value[];
  readonly xargs: ExtendedArgument[];
  /** The types and the values of `:guard`, in the order written. */
  readonly guards: Value[];
}

export interface Body {
  readonly body: Value;
  readonly bodyCell: Cons;
  readonly declarations: Declarations;
}

const ALLOWED = {
  defun: ['IGNORE', 'IGNORABLE', 'IRRELEVANT', 'TYPE', 'OPTIMIZE', 'XARGS'],
  defmacro: ['IGNORE', 'IGNORABLE', 'TYPE', 'XARGS'],
  let: ['IGNORE', 'IGNORABLE', 'TYPE'],
  flet: ['IGNORE', 'IGNORABLE', 'TYPE'],
};

export type DeclarationPlace = keyof typeof ALLOWED;

export const DECLARE = acl2('DECLARE');
const GUARD = keyword('GUARD');

/** `forms` is what follows the formals or the bindings. */
export function parseBody(forms: Value, bound: readonly Variable[], place: DeclarationPlace): Body {
  const cells = cellsOf(forms, `A ${place} form`);
  const bodyCell = cells.pop();
  if (!bodyCell) throw new Refusal(`This ${place} form has no body.`);
  const declarations: Declarations = { ignored: [], ignorable: [], irrelevant: [], types: [], xargs: [], guards: [] };
  let mayDocument = place === 'defun' || place === 'defmacro';
  for (const cell of cells) {
    if (typeof cell.car === 'string' && mayDocument) mayDocument = false;
    else if (car(cell.car) === DECLARE) {
      for (const part of cellsOf(cdr(cell.car), 'A declare form')) addDeclaration(part, bound, place, declarations);
    } else
      throw new Refusal(
        `A ${place} form has one body, with only declarations before it, but ${show(cell.car)} is not a declaration.`,
        { cell },
      );
  }
  return { body: bodyCell.car, bodyCell, declarations };
}

function addDeclaration(cell: Cons, bound: readonly Variable[], place: DeclarationPlace, into: Declarations): void {
  const kind = ALLOWED[place].find((name) => acl2(name) === car(cell.car));
  if (!kind)
    throw new Refusal(`${show(cell.car)} cannot be declared here. A ${place} form allows ${ALLOWED[place].join(', ')}.`, {
      cell,
    });
  const parts = cellsOf(cdr(cell.car), 'A declaration');
  const declared = (part: Cons): Variable => {
    const found = bound.find(({ symbol }) => symbol === part.car);
    if (!found) throw new Refusal(`${show(part.car)} is declared here, but this ${place} form does not bind it.`, { cell: part });
    return found;
  };
  if (kind === 'IGNORE') into.ignored.push(...parts.map(declared));
  else if (kind === 'IGNORABLE') into.ignorable.push(...parts.map(declared));
  else if (kind === 'IRRELEVANT') into.irrelevant.push(...parts.map(declared));
  else if (kind === 'XARGS') addExtendedArguments(parts, into);
  else if (kind === 'TYPE') {
    if (parts.length < 2) throw new Refusal('A type declaration has the form (type type-spec variable ...).', { cell });
    for (const part of parts.slice(1)) {
      const guard = typeToGuard(parts[0].car, declared(part).symbol);
      if (guard === undefined) throw new Refusal(`${show(parts[0].car)} is not a type that ACL2 knows.`, { cell: parts[0] });
      into.types.push(guard);
      into.guards.push(guard);
    }
  }
}

function addExtendedArguments(parts: readonly Cons[], into: Declarations): void {
  for (let i = 0; i < parts.length; i += 2) {
    const [key, cell] = [parts[i].car, parts[i + 1]];
    if (!isKeyword(key) || !cell) throw new Refusal('In xargs, keywords alternate with their values.', { cell: parts[i] });
    into.xargs.push({ key: key as Sym, value: cell.car, cell });
    if (key === GUARD) into.guards.push(cell.car);
  }
}

export function isIgnoreOk(world: WorldReader): boolean {
  const entry = elements(world.get(TABLE, acl2('ACL2-DEFAULTS-TABLE')) ?? NIL).find((pair) => car(pair) === keyword('IGNORE-OK'));
  return entry !== undefined && cdr(entry) !== NIL;
}

/** Refuses a variable that is unused without a declaration that says so, or used in spite of one. */
export function checkVariableUse(
  variables: readonly Variable[],
  used: readonly Term[],
  { ignored, ignorable }: Declarations,
  ignoreOk: boolean,
  placeOf?: (index: number) => Culprit | undefined,
): void {
  for (const [index, bound] of variables.entries()) {
    if (occursInAny(bound, used)) {
      if (ignored.includes(bound))
        throw new Refusal(`The variable ${show(bound.symbol)} is declared ignored, but it is used.`, placeOf?.(index));
    } else if (!ignoreOk && !ignored.includes(bound) && !ignorable.includes(bound)) {
      const name = show(bound.symbol);
      throw new Refusal(`The variable ${name} is not used. Remove it, or add (declare (ignore ${name})).`, placeOf?.(index));
    }
  }
}
