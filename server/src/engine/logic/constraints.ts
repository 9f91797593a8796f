/** What is assumed of each function symbol: the facts that functional instantiation must carry over. */
import { BODY } from './rules';
import { FUNCTION, THEOREM } from './facts';
import { makeEqual } from './formulas';
import { functionsOf } from './term-queries';
import { call, type Term } from './terms';
import type { Sym } from './values';
import { Global, Property, type WorldReader } from './world';

export interface Constraint {
  /** The same for all functions that were constrained together: the first of them. */
  readonly origin: Sym;
  /** In the order in which `:doc constraint-info` lists them. Absent when they are unknown. */
  readonly formulas?: readonly Term[];
}

/**
 * For the functions of an `encapsulate`'s signatures and those defined inside that cannot be moved out of it, and for `defchoose`.
 * Any other function is constrained by its definition alone.
 */
export const CONSTRAINT = new Property<Constraint | undefined>('constraint', undefined);

/** The names of the user's `defaxiom`s, newest first. Their formulas are under `THEOREM`. */
export const AXIOMS = new Global<readonly Sym[]>('axioms', []);

/** A functional instance of a constraint or axiom that has been proved, and need not be proved again. */
export interface ProvedInstance {
  readonly origin: Sym;
  /** The instances of the constraint's formulas. */
  readonly formulas: readonly Term[];
}

/** By the constraint's origin. */
export const PROVED_INSTANCES = new Property<readonly ProvedInstance[]>('proved-instances', []);

/** Marks a function whose `:clause-processor` rule has been proved. */
export const CLAUSE_PROCESSOR = new Property<boolean>('clause-processor', false);

export function constraintOf(fn: Sym, world: WorldReader): Constraint {
  const constraint = world.get(CONSTRAINT, fn);
  if (constraint) return constraint;
  const facts = world.get(FUNCTION, fn);
  const body = facts?.mode === 'logic' ? (facts.body ?? world.get(BODY, fn)?.term) : undefined;
  return { origin: fn, formulas: facts && body ? [makeEqual(call(fn, facts.formals), body)] : [] };
}

/** The functions themselves, and all that their definitions and constraints mention, depth first and last mention first. */
export function ancestorsOf(fns: Iterable<Sym>, world: WorldReader): Set<Sym> {
  const found = new Set<Sym>();
  const visit = (fn: Sym): void => {
    if (found.has(fn)) return;
    found.add(fn);
    [...functionsOf(...(constraintOf(fn, world).formulas ?? []))].reverse().forEach(visit);
  };
  [...fns].reverse().forEach(visit);
  return found;
}

export const axiomFormulas = (world: WorldReader): Term[] =>
  world.global(AXIOMS).flatMap((name) => world.get(THEOREM, name) ?? []);
