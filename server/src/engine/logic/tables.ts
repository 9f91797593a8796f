import { TABLE } from './facts';
import { cdr, Cons, equal, NIL, Sym, type Value } from './values';
import type { WorldReader } from './world';

export function tableEntry(table: Sym, key: Value, world: WorldReader): Value | undefined {
  const isSymbol = key instanceof Sym;
  for (let rest = world.get(TABLE, table); rest instanceof Cons; rest = rest.cdr) {
    const pair = rest.car;
    const other = pair instanceof Cons ? pair.car : NIL;
    if (other === key || (!isSymbol && equal(other, key))) return cdr(pair);
  }
  return undefined;
}
