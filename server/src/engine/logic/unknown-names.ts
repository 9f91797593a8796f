/** A name that our world lacks is the book's fault only if ACL2's world would lack it too. */
import { Refusal, Unsupported, type Culprit } from './errors';
import { isReservedName } from './reserved-names';
import type { Sym } from './values';
import { Global, Property, type World, type WorldReader } from './world';

/** Describes the unsupported event that would have defined the name. */
export const SKIPPED_DEFINITION = new Property<string | undefined>('skipped-definition', undefined);

/** Describes the first unsupported event that might have defined anything at all. */
export const SKIPPED_EVENT = new Global<string | undefined>('skipped-event', undefined);

/** `names` are all that the event can define; leave them out when that is not known. */
export function withSkippedEvent(world: World, description: string, names?: readonly Sym[]): World {
  if (names) return names.reduce((grown, name) => grown.put(SKIPPED_DEFINITION, name, description), world);
  return world.global(SKIPPED_EVENT) ? world : world.setGlobal(SKIPPED_EVENT, description);
}

/** The error to throw for a name with no meaning in `world`. `message` says why ACL2 would refuse it. */
export function unknownName(symbol: Sym, message: string, world: WorldReader, culprit?: Culprit): Error {
  if (isReservedName(symbol)) return new Unsupported(`The builtin prover does not have ACL2's ${symbol.name}.`);
  const skipped = world.get(SKIPPED_DEFINITION, symbol) ?? world.global(SKIPPED_EVENT);
  if (skipped) return new Unsupported(`${symbol.name} may be defined by ${skipped}, which the builtin prover does not support.`);
  return new Refusal(message, culprit);
}
