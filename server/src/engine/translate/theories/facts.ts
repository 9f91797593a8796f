/** What a world remembers for the sake of theory expressions. */
import { CURRENT_THEORY, TABLE, UNIVERSAL_THEORY } from '../../logic/facts';
import type { Theory } from '../../logic/runes';
import { acl2, cdr, Cons, equal, NIL, Sym, type Value } from '../../logic/values';
import { Property, type World, type WorldReader } from '../../logic/world';

/** The value of a `deftheory`. */
export const NAMED_THEORY = new Property<Theory | undefined>('named-theory', undefined);

/** The theories just after the event that introduced a name. */
export const THEORIES_AT = new Property<{ readonly current: Theory; readonly universal: Theory } | undefined>(
  'theories-at',
  undefined,
);

/** To be called at the end of each event that introduces `name`. */
export function markTheories(name: Sym, world: World): World {
  return world.put(THEORIES_AT, name, { current: world.global(CURRENT_THEORY), universal: world.global(UNIVERSAL_THEORY) });
}

export function tableEntry(table: Sym, key: Value, world: WorldReader): Value | undefined {
  const isSymbol = key instanceof Sym;
  for (let rest = world.get(TABLE, table); rest instanceof Cons; rest = rest.cdr) {
    const pair = rest.car;
    const other = pair instanceof Cons ? pair.car : NIL;
    if (other === key || (!isSymbol && equal(other, key))) return cdr(pair);
  }
  return undefined;
}

const MACRO_ALIASES = acl2('MACRO-ALIASES-TABLE');

/** The function that a macro stands for in theories and hints, or else the name itself. */
export function dereferenceAlias(name: Sym, world: WorldReader): Sym {
  const fn = tableEntry(MACRO_ALIASES, name, world);
  return fn instanceof Sym ? fn : name;
}
