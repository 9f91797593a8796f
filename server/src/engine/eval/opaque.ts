/** The engine's own objects, such as worlds, dressed as values so that books can pass them around. */
import { Cons, Sym, type Value } from '../logic/values';
import type { WorldReader } from '../logic/world';

/** No book can name this package. */
const invisible = (name: string): Sym => Sym.of('ACL2_INVISIBLE', name);

export const LIVE_STATE: Value = invisible('The Live State Itself');

const OPAQUE = invisible('Opaque');
const payloads = new WeakMap<Cons, object>();
const values = new WeakMap<object, Cons>();
let made = 0;

/** The same object always gives the same value, and different ones give unequal values. */
export function opaque(payload: object): Value {
  let value = values.get(payload);
  if (!value) {
    values.set(payload, (value = new Cons(OPAQUE, made++)));
    payloads.set(value, payload);
  }
  return value;
}

export const payloadOf = (value: Value): unknown => (value instanceof Cons ? payloads.get(value) : undefined);

export const worldValue = (world: WorldReader): Value => opaque(world);
