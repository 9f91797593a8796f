/** Errors in hints, placed on the part of the text that is at fault. */
import { Refusal, type Culprit } from '../../logic/errors';
import { show } from '../../logic/printer';
import { Cons, isTrueList, keyword, type Value } from '../../logic/values';

export const badValue = (message: string, culprit?: Culprit): Refusal => new Refusal(message, culprit, 'hint-value');

/** Works on the element in `cell`, which takes the blame for any refusal. */
export function within<Result>(cell: Cons, work: (element: Value) => Result): Result {
  try {
    return work(cell.car);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const placed = new Refusal(error.message, undefined, error.code === 'event-failed' ? 'hint-value' : error.code);
    placed.culprits.push(...error.culprits, { cell });
    throw placed;
  }
}

export function cellsOf(items: Value): Cons[] {
  const cells: Cons[] = [];
  for (let rest = items; rest instanceof Cons; rest = rest.cdr) cells.push(rest);
  return cells;
}

/** `expected` completes "... is not". */
export function mapElements<Result>(items: Value, expected: string, work: (element: Value) => Result): Result[] {
  if (!isTrueList(items)) throw badValue(`${show(items)} is not ${expected}.`);
  return cellsOf(items).map((cell) => within(cell, work));
}

/** Reads a list such as `(:vars (a b) :prove nil)`. Gives, for each of `names`, the cell of its value if it has one. */
export function readOptions(written: Value, names: readonly string[]): (Cons | undefined)[] {
  const cells = cellsOf(written);
  if (!isTrueList(written) || cells.length % 2 === 1) throw badValue(`${show(written)} is not a list of keywords and values.`);
  const values = new Array<Cons | undefined>(names.length).fill(undefined);
  for (let i = 0; i < cells.length; i += 2) {
    const index = names.findIndex((name) => keyword(name) === cells[i].car);
    const choices = names.map((name) => `:${name.toLowerCase()}`).join(', ');
    if (index < 0) throw badValue(`${show(cells[i].car)} is not one of ${choices}.`, { cell: cells[i] });
    values[index] ??= cells[i + 1];
  }
  return values;
}

/** A copied cell has no place in the text, so its blame goes to the original. */
export function asCopiesOf<Result>(originals: readonly Cons[], copies: readonly Cons[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    error.culprits.forEach((culprit, i) => {
      if ('cell' in culprit) error.culprits[i] = { cell: originals[copies.indexOf(culprit.cell)] ?? culprit.cell };
    });
    throw error;
  }
}
