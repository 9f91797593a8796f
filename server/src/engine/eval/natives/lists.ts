/** Lists. These are loops, so a long list needs no deep stack. */
import { LimitReached } from '../../logic/errors';
import { isInteger } from '../../logic/numbers';
import { compareValues } from '../../logic/term-order';
import { car, Cons, elements, equal, listOf, NIL, Sym, truth, type Value } from '../../logic/values';
import { burn, meter, refuel, type Routine } from '../machine';

/** The longest list or string that one call may ask for. */
export const MAX_LENGTH = 1 << 24;

export function checkLength(length: number): number {
  if (length > MAX_LENGTH)
    throw new LimitReached('size', `A list or string would have more than ${MAX_LENGTH} elements, which is the limit.`);
  burn(length);
  return length;
}

/** `equal`, but it can be stopped: shared structure can make a comparison take exponential time. */
export function equalValues(left: Value, right: Value): boolean {
  let a = left;
  let b = right;
  while (a !== b) {
    if (!(a instanceof Cons)) return equal(a, b);
    if (!(b instanceof Cons) || (a.car !== b.car && !equalValues(a.car, b.car))) return false;
    if (--meter.fuel < 0) refuel();
    a = a.cdr;
    b = b.cdr;
  }
  return true;
}

function compareStoppably(left: Value, right: Value): number {
  let [a, b] = [left, right];
  for (; a instanceof Cons && b instanceof Cons && a !== b; a = a.cdr, b = b.cdr) {
    burn(1);
    const order = compareStoppably(a.car, b.car);
    if (order !== 0) return order;
  }
  return compareValues(a, b);
}

/** Whether only the object itself is equal to it. */
const isUnique = (value: Value): boolean => typeof value !== 'object' || value instanceof Sym;

export const same = (a: Value, b: Value): boolean => a === b || (!isUnique(a) && equalValues(a, b));

const count = (x: Value): number => (isInteger(x) && x > 0 ? Number(x) : 0);

export function length(list: Value): number {
  let total = 0;
  for (let rest = list; rest instanceof Cons; rest = rest.cdr) total++;
  burn(total);
  return total;
}

/** A cell that is not yet part of any value. */
type OpenCell = { cdr: Value };

function append(list: Value, tail: Value): Value {
  if (!(list instanceof Cons)) return tail;
  const first = new Cons(list.car, tail);
  let last: OpenCell = first;
  for (let rest = list.cdr; rest instanceof Cons; rest = rest.cdr) {
    if (--meter.fuel < 0) refuel();
    last = last.cdr = new Cons(rest.car, tail);
  }
  return first;
}

function reverseOnto(list: Value, tail: Value): Value {
  let result = tail;
  for (let rest = list; rest instanceof Cons; rest = rest.cdr) {
    if (--meter.fuel < 0) refuel();
    result = new Cons(rest.car, result);
  }
  return result;
}

function drop(n: Value, list: Value): Value {
  let rest = list;
  for (let left = count(n); left > 0; left--) {
    if (!(rest instanceof Cons)) return NIL;
    if (--meter.fuel < 0) refuel();
    rest = rest.cdr;
  }
  return rest;
}

/** The first `n` elements, padded with `nil`, and then `tail`. */
function takeOnto(n: Value, list: Value, tail: Value): Value {
  const start = new Cons(NIL, tail);
  let last: OpenCell = start;
  let rest = list;
  for (let left = checkLength(count(n)); left > 0; left--) {
    last = last.cdr = new Cons(car(rest), tail);
    if (rest instanceof Cons) rest = rest.cdr;
  }
  return start.cdr;
}

function member(x: Value, list: Value): Value {
  const byIdentity = isUnique(x);
  for (let rest = list; rest instanceof Cons; rest = rest.cdr) {
    if (x === rest.car || (!byIdentity && equalValues(x, rest.car))) return rest;
    if (--meter.fuel < 0) refuel();
  }
  return NIL;
}

const FEW = 8;

/** The elements of `list` that `others` lacks, before `tail`. Packages are defined so, from lists of a thousand symbols. */
function lackingOnto(list: Value, others: Value, tail: Value): Value {
  const items = elements(list);
  const known = items.length > FEW ? new Set(elements(others)) : undefined;
  burn(items.length + (known?.size ?? 0));
  return listOf(
    items.filter((x) => (known && isUnique(x) ? !known.has(x) : member(x, others) === NIL)),
    tail,
  );
}

const union: Routine = (x, y) => lackingOnto(x, y, y);
const difference: Routine = (x, y) => lackingOnto(x, y, NIL);

function isTrueList(list: Value): Value {
  let rest = list;
  for (; rest instanceof Cons; rest = rest.cdr) if (--meter.fuel < 0) refuel();
  return truth(rest === NIL);
}

function isSymbolList(list: Value): Value {
  let rest = list;
  for (; rest instanceof Cons && rest.car instanceof Sym; rest = rest.cdr) if (--meter.fuel < 0) refuel();
  return truth(rest === NIL);
}

function repeatOnto(n: Value, element: Value, tail: Value): Value {
  let result = tail;
  for (let left = checkLength(count(n)); left > 0; left--) result = new Cons(element, result);
  return result;
}

export const LIST_NATIVES: Record<string, Routine> = {
  EQUAL: (x, y) => truth(equalValues(x, y)),
  LEN: length,
  LENGTH: (x) => (typeof x === 'string' ? x.length : length(x)),
  'TRUE-LISTP': isTrueList,
  'SYMBOL-LISTP': isSymbolList,
  'TRUE-LIST-FIX': (x) => append(x, NIL),
  'BINARY-APPEND': append,
  REVAPPEND: reverseOnto,
  NTH: (n, x) => car(drop(n, x)),
  NTHCDR: drop,
  TAKE: (n, x) => takeOnto(n, x, NIL),
  'UPDATE-NTH': (n, element, x) => takeOnto(n, x, new Cons(element, drop(1, drop(n, x)))),
  'MAKE-LIST-AC': repeatOnto,
  'MEMBER-EQUAL': member,
  'MEMBER-EQL-EXEC': member,
  'MEMBER-EQ-EXEC': member,
  'UNION-EQUAL': union,
  'UNION-EQ-EXEC': union,
  'SET-DIFFERENCE-EQUAL': difference,
  'SET-DIFFERENCE-EQ-EXEC': difference,
  LEXORDER: (x, y) => truth(compareStoppably(x, y) <= 0),
};
