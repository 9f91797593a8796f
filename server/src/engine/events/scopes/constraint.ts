/**
 * The constraint of an `encapsulate`.
 *
 * An exported event that does not depend on the signature's functions could have come before the encapsulate, and a
 * definition that no theorem depends on could have come after it. The rest is the constraint, and the functions that it
 * defines are constrained along with those of the signature. A subversive definition can never be moved out.
 */
import { ancestorsOf, CONSTRAINT, constraintOf } from '../../logic/constraints';
import { FUNCTION, RUNES, THEOREM } from '../../logic/facts';
import { conjunctsOf } from '../../logic/formulas';
import { functionsOf } from '../../logic/term-queries';
import type { Term } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import type { World } from '../../logic/world';
import { removeGuardHolders } from '../../translate/guard-holders';

/** A theorem's corollaries, and then itself. */
function statementsOf(name: Sym, world: World): Term[] {
  const formula = world.get(THEOREM, name)!;
  const corollaries = world.get(RUNES, name).flatMap(({ corollary }) => (corollary && corollary !== formula ? [corollary] : []));
  return [...corollaries, formula].flatMap((statement) => conjunctsOf(removeGuardHolders(statement, world)));
}

/** `introduced` are the names that the second pass made, in order. */
export function withConstraint(signature: readonly Sym[], introduced: readonly Sym[], world: World): World {
  const dependsOnSignature = (fns: Iterable<Sym>): boolean => [...ancestorsOf(fns, world)].some((fn) => signature.includes(fn));
  const names = [...new Set(introduced)];
  const dependents = names.filter((name) => world.get(FUNCTION, name)?.mode === 'logic' && dependsOnSignature([name]));
  const theorems = names
    .filter((name) => world.get(THEOREM, name) && !world.get(FUNCTION, name))
    .flatMap((name) => statementsOf(name, world))
    .filter((formula) => dependsOnSignature(functionsOf(formula)));
  const immovable = dependents.filter((fn) => world.get(CONSTRAINT, fn) && !world.get(THEOREM, fn));
  const needed = ancestorsOf([...functionsOf(...theorems), ...immovable], world);
  const infected = dependents.filter((fn) => needed.has(fn) && !immovable.includes(fn));
  const axiomsOf = (fns: readonly Sym[]): Term[] => {
    const all = fns.flatMap((fn) => constraintOf(fn, world).formulas ?? []).map((formula) => removeGuardHolders(formula, world));
    return [...new Set(all)];
  };
  const formulas = [...axiomsOf(infected), ...theorems, ...axiomsOf(immovable).filter((axiom) => !theorems.includes(axiom))];
  const constraint = { origin: signature[0], formulas };
  return [...signature, ...infected, ...immovable].reduce((extended, fn) => extended.put(CONSTRAINT, fn, constraint), world);
}
