/** What a world remembers for the sake of theory expressions. */
import { CURRENT_THEORY, UNIVERSAL_THEORY } from '../../logic/facts';
import type { Theory } from '../../logic/runes';
import { tableEntry } from '../../logic/tables';
import { acl2, Sym } from '../../logic/values';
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

const MACRO_ALIASES = acl2('MACRO-ALIASES-TABLE');

/** The function that a macro stands for in theories and hints, or else the name itself. */
export function dereferenceAlias(name: Sym, world: WorldReader): Sym {
  const fn = tableEntry(MACRO_ALIASES, name, world);
  return fn instanceof Sym ? fn : name;
}
