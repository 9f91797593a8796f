/** Association lists. A fast alist has an index of its atomic keys, which passes from each alist to its extension. */
import { car, Complex, Cons, NIL, Ratio, type Value } from '../../logic/values';
import { meter, refuel, type Routine } from '../machine';
import { same } from './lists';

/** `assoc-equal` takes an element that is not a pair for one whose key is `nil`; `hons-assoc-equal` skips it. */
function lookUp(key: Value, alist: Value, skipAtoms: boolean): Value {
  for (let rest = alist; rest instanceof Cons; rest = rest.cdr) {
    const pair = rest.car;
    if ((pair instanceof Cons || !skipAtoms) && same(key, car(pair))) return pair;
    if (--meter.fuel < 0) refuel();
  }
  return NIL;
}

const indexes = new WeakMap<Cons, Map<Value, Value>>();

/** Whether a `Map` compares the key as `equal` does. */
const isIndexable = (key: Value): boolean => !(key instanceof Cons || key instanceof Ratio || key instanceof Complex);

function extend(key: Value, value: Value, alist: Value): Value {
  const extended = new Cons(new Cons(key, value), alist);
  const index = alist instanceof Cons ? indexes.get(alist) : new Map<Value, Value>();
  if (alist instanceof Cons) indexes.delete(alist);
  if (index) indexes.set(extended, isIndexable(key) ? index.set(key, extended.car) : index);
  return extended;
}

function fastLookUp(key: Value, alist: Value): Value {
  const index = alist instanceof Cons && isIndexable(key) ? indexes.get(alist) : undefined;
  return index ? (index.get(key) ?? NIL) : lookUp(key, alist, true);
}

export const assoc: Routine = (key, alist) => lookUp(key, alist, false);

export const ALIST_NATIVES: Record<string, Routine> = {
  'ASSOC-EQUAL': assoc,
  'ASSOC-EQL-EXEC': assoc,
  'ASSOC-EQ-EXEC': assoc,
  'HONS-ASSOC-EQUAL': fastLookUp,
  'HONS-GET': fastLookUp,
  'HONS-ACONS': extend,
};
