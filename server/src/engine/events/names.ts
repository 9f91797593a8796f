/** The one name space of functions, macros, constants, theorems and the rest. */
import { Unsupported } from '../logic/errors';
import { CURRENT_THEORY, RUNES, UNIVERSAL_THEORY, type NamedRule } from '../logic/facts';
import { internIn } from '../logic/packages';
import { reservedKind } from '../logic/reserved-names';
import type { Rune } from '../logic/runes';
import { SKIPPED_DEFINITION } from '../logic/unknown-names';
import { isKeyword, T, type Cons, type Sym, type Value } from '../logic/values';
import { Property, type World, type WorldReader } from '../logic/world';
import { markTheories } from '../translate/theories';
import { isConstantName } from '../translate/variables';
import { refuse, show } from './arguments';
import { isFirstSight, type EventContext } from './context';
import { setting } from './defaults';

export type NameKind = 'function' | 'macro' | 'constant' | 'theorem' | 'theory' | 'label';

export interface Introduction {
  readonly kind: NameKind;
  /** The event as it was submitted. The prelude keeps none. */
  readonly event?: Value;
}

export const INTRODUCTION = new Property<Introduction | undefined>('introduction', undefined);

export function checkNewName(name: Sym, kind: NameKind, cell: Cons | undefined, world: WorldReader, context: EventContext): void {
  const known = world.get(INTRODUCTION, name);
  if (known)
    refuse(`The name ${show(name)} is in use as a ${known.kind}${known.event === undefined ? ' of ACL2 itself' : ''}.`, cell);
  if (context.booting) return;
  if (world.get(SKIPPED_DEFINITION, name))
    throw new Unsupported(`${show(name)} is the name of an earlier event that was not admitted here.`);
  if (setting('ENFORCE-REDUNDANCY', world) === T && isFirstSight(context) && !context.local && kind !== 'label') {
    refuse(`${show(name)} is new, and SET-ENFORCE-REDUNDANCY allows only events that are redundant or local.`, cell);
  }
  if (isKeyword(name)) refuse(`A keyword cannot name a ${kind}.`, cell);
  const reserved = reservedKind(name);
  if (reserved === 'theorem' && kind === 'theorem') {
    throw new Unsupported(`${show(name)} is one of ACL2's own theorems, so ACL2 accepts this event only if it repeats that one.`);
  }
  if (reserved)
    refuse(`The name ${show(name)} is in use by ACL2 itself${reserved === 'other' ? '' : `, as a ${reserved}`}.`, cell);
  if (name.packageName === 'COMMON-LISP') refuse(`${show(name)} belongs to Common Lisp, so it cannot name a ${kind}.`, cell);
  if (kind === 'constant' && !isConstantName(name))
    refuse(`The name of a constant must begin and end with *, unlike ${show(name)}.`, cell);
}

/** The last step of an event that makes a name. */
export function introduce(name: Sym, kind: NameKind, event: Value, world: World, context: EventContext): World {
  context.introduced.push(name);
  const named = world.put(INTRODUCTION, name, context.booting ? { kind } : { kind, event });
  return context.booting && name.name !== 'GROUND-ZERO' ? named : markTheories(name, named);
}

/** Gives a name its runes, all enabled. */
export function withRunes(name: Sym, rules: readonly NamedRule[], world: World): World {
  const runes = rules.map(({ rune }) => rune);
  return world
    .put(RUNES, name, rules)
    .setGlobal(UNIVERSAL_THEORY, world.global(UNIVERSAL_THEORY).with(runes))
    .setGlobal(CURRENT_THEORY, world.global(CURRENT_THEORY).with(runes));
}

export function withDisabled(runes: readonly Rune[], world: World): World {
  const theory = world.global(CURRENT_THEORY);
  return runes.some((rune) => theory.has(rune)) ? world.setGlobal(CURRENT_THEORY, theory.without(runes)) : world;
}

/** A new name in the package of `model`, or in ACL2's if that is Common Lisp's. */
export function nameLike(model: Sym, name: string, world: WorldReader): Sym {
  return internIn(model.packageName === 'COMMON-LISP' ? 'ACL2' : model.packageName, name, world);
}
