/** What was proved of a function when it was admitted, as formulas that hints can use. */
import type { Effort } from '../../logic/effort';
import { Refusal, Unsupported } from '../../logic/errors';
import { FUNCTION, RECURSION } from '../../logic/facts';
import { conjoinClauses } from '../../logic/formulas';
import type { Term } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { removeGuardHolders } from '../../translate/guard-holders';
import { typeContext } from '../types/context';
import { guardClauses } from './guards';
import { MEASURE_UNPROVED, measureClausesOf } from './termination';

export function guardTheorem(fn: Sym, world: WorldReader, effort: Effort): Term {
  const facts = world.get(FUNCTION, fn);
  if (facts?.mode !== 'logic' || !facts.guardsVerified)
    throw new Refusal(`${fn.name} is not a function whose guards are verified.`);
  return conjoinClauses(guardClauses(world.get(RECURSION, fn)?.clique ?? [fn], typeContext(world, effort), false));
}

export function terminationTheorem(fn: Sym, world: WorldReader, _effort: Effort): Term {
  if (world.get(MEASURE_UNPROVED, fn)) throw new Unsupported(`The measure conjecture of ${fn.name} was proved only locally.`);
  const clauses = measureClausesOf(fn, world);
  if (!clauses) throw new Refusal(`${fn.name} is not a recursive function in :logic mode, so it has no termination theorem.`);
  return removeGuardHolders(conjoinClauses(clauses), world);
}
