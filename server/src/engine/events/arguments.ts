/** Taking events apart. Parts are kept as the cells that hold them, so that an error can point at one. */
import { Refusal, type Culprit } from '../logic/errors';
import { show } from '../logic/printer';
import { Cons, isKeyword, isTrueList, NIL, Sym, T, type Value } from '../logic/values';

export { show };

export const showAll = (values: Iterable<Value>): string => [...values].map(show).join(', ');

export function refuse(message: string, cell?: Cons): never {
  throw new Refusal(message, cell && { cell });
}

/** Runs `work`, and gives a refusal from it this place, should it have none of its own in the text. */
export function blaming<Result>(culprit: Culprit | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal && culprit) error.culprits.push(culprit);
    throw error;
  }
}

export function cellsOf(values: Value): Cons[] {
  const cells: Cons[] = [];
  for (let rest = values; rest instanceof Cons; rest = rest.cdr) cells.push(rest);
  return cells;
}

/** By keyword name, the cell of each value. */
export type Options = ReadonlyMap<string, Cons>;

export const option = (options: Options, name: string, otherwise: Value = NIL): Value => options.get(name)?.car ?? otherwise;

const NO_OPTIONS: Options = new Map();

/** `allowed` holds names with a space between them. The first of a repeated keyword counts. */
export function parseOptions(values: Value, allowed: string, owner: string): Options {
  const names = allowed.split(' ');
  const options = new Map<string, Cons>();
  const cells = cellsOf(values);
  if (!isTrueList(values)) refuse(`The arguments of ${owner} do not end as a list does.`);
  for (let i = 0; i < cells.length; i += 2) {
    const key = cells[i].car;
    if (!(key instanceof Sym && isKeyword(key) && names.includes(key.name))) {
      const choices = allowed ? `Its keywords are ${names.map((name) => `:${name}`).join(', ')}.` : 'It takes no more arguments.';
      refuse(`${show(key)} is not a keyword of ${owner}. ${choices}`, cells[i]);
    }
    if (!cells[i + 1]) refuse(`${show(key)} has no value.`, cells[i]);
    if (!options.has(key.name)) options.set(key.name, cells[i + 1]);
  }
  return options;
}

/** The cells of an event's first `count` arguments, and the keyword arguments after them. */
export function parseEvent(event: Cons, count: number, allowed = ''): { cells: Cons[]; options: Options } {
  const cells = cellsOf(event).slice(1, count + 1);
  if (cells.length < count) refuse(`${show(event.car)} needs ${count === 1 ? 'an argument' : `${count} arguments`}.`);
  const rest = (cells.at(-1) ?? event).cdr;
  return { cells, options: rest === NIL ? NO_OPTIONS : parseOptions(rest, allowed, show(event.car)) };
}

export function symbolAt(cell: Cons | undefined, what: string): Sym {
  if (!cell) refuse(`${what} is missing.`);
  return cell.car instanceof Sym ? cell.car : refuse(`${what} must be a symbol, and ${show(cell.car)} is not.`, cell);
}

export function listAt(cell: Cons, what: string): Cons[] {
  return isTrueList(cell.car) ? cellsOf(cell.car) : refuse(`${what} must be a list, and ${show(cell.car)} is not.`, cell);
}

export function flag(options: Options, name: string): boolean | undefined {
  const cell = options.get(name);
  if (cell && cell.car !== T && cell.car !== NIL) refuse(`The value of :${name} must be T or NIL.`, cell);
  return cell && cell.car === T;
}

export const isDistinct = (items: readonly unknown[]): boolean => new Set(items).size === items.length;
