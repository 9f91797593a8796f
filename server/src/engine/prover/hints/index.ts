/** Hints, from what users write to what the waterfall acts on. */
import type { Effort } from '../../logic/effort';
import { acl2, Cons, keyword, list, type Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import './natives';
import { pendingHints } from './pending';
import type { PendingHints } from './settings';

export { checkHintTableEntry } from './tables';
export { claimedInstances, confirmInstances, recordInstances, type InstanceClaim } from './proved-instances';

/** `written` and then the default hints. In a termination proof, `defining` lists the functions under definition. */
export function translateHints(written: Value, world: World, effort: Effort, defining?: readonly Sym[]): PendingHints {
  return pendingHints(written, { world, effort, defining });
}

/** The hints that mean the same as a theorem's own `:instructions`, which must leave no goal. */
export const hintsForInstructions = (instructions: Value): Value =>
  list(list('Goal', keyword('INSTRUCTIONS'), list(new Cons(acl2('FINISH'), instructions))));
