/** The parameters of a macro, and how a call's arguments meet them. */
import { Refusal } from '../logic/errors';
import { quotedPart, show } from '../logic/printer';
import type { Variable } from '../logic/terms';
import { acl2, car, cdr, Cons, elements, isKeyword, keyword, listOf, NIL, Sym, truth, type Value } from '../logic/values';
import { cellsOf, plural } from './forms';
import { variablesIn } from './variables';

export interface Parameter {
  readonly kind: 'whole' | 'required' | 'optional' | 'rest' | 'key';
  readonly name: Sym;
  readonly keyword?: Sym;
  readonly initial?: Value;
  /** The variable that says whether the argument was given. */
  readonly supplied?: Sym;
}

export interface LambdaList {
  readonly written: Value;
  readonly parameters: readonly Parameter[];
  readonly variables: readonly Variable[];
  readonly allowsOtherKeys: boolean;
}

type Section = Parameter['kind'] | 'end';

const ORDER: readonly Section[] = ['whole', 'required', 'optional', 'rest', 'key', 'end'];
const MARKERS = new Map<Value, Section>([
  [acl2('&WHOLE'), 'whole'],
  [acl2('&OPTIONAL'), 'optional'],
  [acl2('&REST'), 'rest'],
  [acl2('&BODY'), 'rest'],
  [acl2('&KEY'), 'key'],
  [acl2('&ALLOW-OTHER-KEYS'), 'end'],
]);
const ALLOW_OTHER_KEYS = keyword('ALLOW-OTHER-KEYS');

/** Adds the cells of the variables that it binds to `names`. */
function parseParameter(cell: Cons, kind: Parameter['kind'], names: Cons[]): Parameter {
  const long = (kind === 'optional' || kind === 'key') && cell.car instanceof Cons;
  const [first, initialCell, suppliedCell, extra] = long ? cellsOf(cell.car, 'A parameter') : [cell];
  const initial = initialCell && quotedPart(initialCell.car);
  const renamed = long && kind === 'key' && first.car instanceof Cons ? cellsOf(first.car, 'A parameter') : undefined;
  if (extra || (renamed && (renamed.length !== 2 || !isKeyword(renamed[0].car)))) {
    throw new Refusal(`A parameter is a variable or (variable 'default supplied-p), not ${show(cell.car)}.`, { cell });
  }
  if (initialCell && initial === undefined) {
    throw new Refusal(`The default of a parameter must be quoted, as in '${show(initialCell.car)}.`, { cell: initialCell });
  }
  const nameCell = renamed?.[1] ?? first;
  const name = variablesIn([nameCell])[0].symbol;
  names.push(nameCell, ...(suppliedCell ? [suppliedCell] : []));
  const key = kind === 'key' ? ((renamed?.[0].car as Sym | undefined) ?? keyword(name.name)) : undefined;
  return { kind, name, keyword: key, initial, supplied: suppliedCell?.car as Sym | undefined };
}

export function parseLambdaList(written: Value): LambdaList {
  const parameters: Parameter[] = [];
  const names: Cons[] = [];
  let section: Section = 'required';
  for (const cell of cellsOf(written, 'A lambda list')) {
    const marker = MARKERS.get(cell.car);
    const misplaced = (): Refusal => new Refusal(`${show(cell.car)} is out of place in this lambda list.`, { cell });
    if (marker) {
      const inOrder =
        marker === 'whole'
          ? cell === written
          : marker === 'end'
            ? section === 'key'
            : ORDER.indexOf(marker) > ORDER.indexOf(section);
      const lacksName = (marker === 'whole' || marker === 'rest') && (cell.cdr === NIL || MARKERS.has(car(cell.cdr)));
      if (!inOrder || lacksName) throw misplaced();
      section = marker;
    } else {
      if (section === 'end' || (parameters.at(-1)?.kind === 'rest' && section === 'rest')) throw misplaced();
      parameters.push(parseParameter(cell, section, names));
      if (section === 'whole') section = 'required';
    }
  }
  return { written, parameters, variables: variablesIn(names), allowsOtherKeys: section === 'end' };
}

function keywordArguments(call: Cons, rest: Value, { parameters, allowsOtherKeys }: LambdaList): Map<Value, Value> {
  const given = new Map<Value, Value>();
  const cells = cellsOf(rest, 'The arguments of a macro').filter((_, index) => index % 2 === 0);
  for (const cell of cells) {
    if (!isKeyword(cell.car) || cell.cdr === NIL)
      throw new Refusal(`${show(call.car)} expects a keyword and its value here.`, { cell });
    if (given.has(cell.car)) throw new Refusal(`The keyword ${show(cell.car)} is given twice.`, { cell });
    given.set(cell.car, car(cell.cdr));
  }
  if (allowsOtherKeys || (given.get(ALLOW_OTHER_KEYS) ?? NIL) !== NIL) return given;
  const known = parameters.flatMap((parameter) => parameter.keyword ?? []);
  const cell = cells.find(({ car: key }) => key !== ALLOW_OTHER_KEYS && !known.includes(key as Sym));
  if (cell)
    throw new Refusal(`${show(call.car)} does not take ${show(cell.car)}. Its keywords are ${show(listOf(known))}.`, { cell });
  return given;
}

/** One value for each variable of the lambda list; `undefined` for an argument that is left out and has no default. */
export function bindArguments(call: Cons, lambdaList: LambdaList): (Value | undefined)[] {
  const values: (Value | undefined)[] = [];
  const wrongCount = (): Refusal =>
    new Refusal(
      `The macro ${show(call.car)} takes ${show(lambdaList.written)}, but is given ${plural(elements(call.cdr).length, 'argument')}.`,
    );
  let rest = call.cdr;
  let keys: Map<Value, Value> | undefined;
  let takesRest = false;
  for (const { kind, keyword: key, initial, supplied } of lambdaList.parameters) {
    let given: Value | undefined;
    if (kind === 'whole') given = call;
    else if (kind === 'rest') [given, takesRest] = [rest, true];
    else if (key) given = (keys ??= keywordArguments(call, rest, lambdaList)).get(key);
    else if (rest instanceof Cons) [given, rest] = [rest.car, cdr(rest)];
    else if (kind === 'required') throw wrongCount();
    values.push(given ?? initial);
    if (supplied) values.push(truth(given !== undefined));
  }
  if (!keys && lambdaList.allowsOtherKeys) keys = keywordArguments(call, rest, lambdaList);
  if (rest !== NIL && !takesRest && !keys) throw wrongCount();
  return values;
}
