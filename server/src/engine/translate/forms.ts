/** Building and taking apart untranslated forms. */
import { Refusal } from '../logic/errors';
import { show } from '../logic/printer';
import { QUOTE } from '../logic/symbols';
import { acl2, Cons, list, listOf, NIL, type Value } from '../logic/values';

export const form = (head: string, ...args: Value[]): Cons => formOf(head, args);
export const formOf = (head: string, args: readonly Value[]): Cons => new Cons(acl2(head), listOf(args));
export const quote = (value: Value): Value => list(QUOTE, value);

/** `(head a (head b c))`; there must be at least one operand. */
export const nest = (head: string, operands: readonly Value[]): Value =>
  operands.reduceRight((rest, operand) => form(head, operand, rest));

/** The cells of a true list: unlike its atoms, they have a place in the text. */
export function cellsOf(value: Value, what: string): Cons[] {
  const cells: Cons[] = [];
  let rest = value;
  for (; rest instanceof Cons; rest = rest.cdr) cells.push(rest);
  if (rest === NIL) return cells;
  throw new Refusal(
    `${what} must be a true list, but ${show(value)} is not.`,
    value instanceof Cons ? { list: value } : undefined,
  );
}

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const CELLS_SEARCHED = 10_000;

/** The first cell of `tree` that holds `atom`, outside quotations. */
export function findCell(tree: Value, atom: Value): Cons | undefined {
  const pending = [tree];
  for (let left = CELLS_SEARCHED; left > 0 && pending.length > 0; left--) {
    const cell = pending.pop();
    if (!(cell instanceof Cons) || cell.car === QUOTE) continue;
    if (cell.car === atom) return cell;
    pending.push(cell.cdr, cell.car);
  }
  return undefined;
}
