/** One-dimensional arrays. In the logic they are alists; here the newest version of each has an index, as in ACL2. */
import { isInteger } from '../../logic/numbers';
import { PRIMITIVES } from '../../logic/primitives';
import { LESS } from '../../logic/symbols';
import { acl2, car, cdr, Cons, elements, keyword, listOf, NIL, type Value } from '../../logic/values';
import { burn, type Routine } from '../machine';
import { assoc } from './alists';
import { checkLength, same } from './lists';

interface Index {
  /** The first pair for each key. Only machine integers and `:header` are looked up here. */
  readonly pairs: Map<Value, Value>;
  length: number;
}

const HEADER = keyword('HEADER');
const [DEFAULT, DIMENSIONS, MAXIMUM_LENGTH, ORDER] = ['DEFAULT', 'DIMENSIONS', 'MAXIMUM-LENGTH', 'ORDER'].map(keyword);
const isLess = PRIMITIVES.get(LESS) as Routine;
const indexes = new WeakMap<Cons, Index>();

function indexOf(array: Value): Index {
  const known = array instanceof Cons ? indexes.get(array) : undefined;
  if (known) return known;
  const pairs = elements(array).reverse();
  burn(pairs.length);
  const index = { pairs: new Map(pairs.map((pair) => [car(pair), pair])), length: pairs.length };
  if (array instanceof Cons) indexes.set(array, index);
  return index;
}

function field({ pairs }: Index, key: Value, absent: Value = NIL): Value {
  for (let rest = cdr(pairs.get(HEADER) ?? NIL); rest instanceof Cons; rest = cdr(rest.cdr))
    if (rest.car === key) return car(rest.cdr);
  return absent;
}

function read(_name: Value, array: Value, n: Value): Value {
  const index = indexOf(array);
  const pair = typeof n === 'number' ? (index.pairs.get(n) ?? NIL) : n === HEADER ? NIL : assoc(n, array);
  return pair === NIL ? field(index, DEFAULT) : cdr(pair);
}

function compress(_name: Value, array: Value): Value {
  const index = indexOf(array);
  const order = field(index, ORDER, LESS);
  if (order === NIL || order === keyword('NONE')) return array;
  const [size, fallback] = [car(field(index, DIMENSIONS)), field(index, DEFAULT)];
  const all = Array.from(
    { length: checkLength(isInteger(size) && size > 0 ? Number(size) : 0) },
    (_, n) => index.pairs.get(n) ?? NIL,
  );
  const kept = all.filter((pair) => pair !== NIL && !same(cdr(pair), fallback));
  return new Cons(index.pairs.get(HEADER) ?? NIL, listOf(order === acl2('>') ? kept.reverse() : kept));
}

function write(name: Value, array: Value, n: Value, value: Value): Value {
  const index = indexOf(array);
  const extended = new Cons(new Cons(n, value), array);
  if (array instanceof Cons) indexes.delete(array);
  index.pairs.set(n, extended.car);
  index.length++;
  indexes.set(extended, index);
  return isLess(field(index, MAXIMUM_LENGTH), index.length) === NIL ? extended : compress(name, extended);
}

export const ARRAY_NATIVES: Record<string, Routine> = { AREF1: read, ASET1: write, COMPRESS1: compress };
