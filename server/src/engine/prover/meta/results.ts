/** What the user's code hands back to the prover is checked before it is believed to be a term. */
import { Refusal } from '../../logic/errors';
import { show } from '../../logic/printer';
import type { Term } from '../../logic/terms';
import type { Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { valueToTerm } from '../../translate/value-terms';

/** `origin` says where the value came from, as in "The metafunction F gave". */
export function checkedTerm(value: Value, world: WorldReader, origin: () => string): Term {
  const term = valueToTerm(value, world, true);
  if (term) return term;
  throw new Refusal(`${origin()} ${show(value)}, which is not a translated term of :logic functions.`);
}
