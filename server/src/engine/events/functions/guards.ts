/** `verify-guards`, asked for by name or by a definition. */
import { ancestorsOf } from '../../logic/constraints';
import { FUNCTION, RECURSION, THEOREM } from '../../logic/facts';
import { functionsOf } from '../../logic/term-queries';
import type { Term } from '../../logic/terms';
import { unknownName } from '../../logic/unknown-names';
import { keyword, NIL, T, type Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { nonTrivialPart } from '../../prover/obligations/clause-sets';
import { guardClauses, trustedFunctions } from '../../prover/obligations/guards';
import { typeContext } from '../../prover/types/context';
import { dereferenceAlias } from '../../translate/theories';
import { option, parseEvent, refuse, show, showAll, symbolAt } from '../arguments';
import type { EventContext, EventHandler, ProofRequest } from '../context';
import { setting } from '../defaults';
import { advice, requestProof } from '../proofs';
import { hasGuard, sharedOption, type Definition } from './definitions';

export interface GuardAdvice extends Pick<ProofRequest, 'hints' | 'hintsCell' | 'onward'> {
  /** The value of `:guard-simplify`. */
  readonly simplify?: Value;
}

export function wantsGuardsVerified(definitions: readonly Definition[], world: World): boolean {
  const cell = sharedOption(definitions, 'VERIFY-GUARDS');
  if (cell && cell.car !== T && cell.car !== NIL) refuse(':VERIFY-GUARDS must be T or NIL.', cell);
  const eagerness = setting('VERIFY-GUARDS-EAGERNESS', world) ?? 1;
  return cell ? cell.car === T : eagerness === 2 || (eagerness === 1 && definitions.some(hasGuard));
}

function codeOf(name: Sym, world: World): Term[] {
  const facts = world.get(FUNCTION, name);
  return facts ? [facts.guard, ...(facts.body ? [facts.body] : [])] : [world.get(THEOREM, name)!];
}

function checkCallees(names: readonly Sym[], world: World, { constrained }: EventContext): void {
  for (const name of names) {
    const code = codeOf(name, world);
    const unverified = [...trustedFunctions(...code)].filter(
      (fn) => !names.includes(fn) && !world.get(FUNCTION, fn)?.guardsVerified,
    );
    if (unverified.length > 0) {
      refuse(
        `The guards of ${show(name)} cannot be verified before those of ${showAll(unverified)}. Verify those first, or use :VERIFY-GUARDS NIL.`,
      );
    }
    const witnessed =
      constrained.length > 0 &&
      world.get(FUNCTION, name) &&
      [...ancestorsOf(functionsOf(...code), world)].find((fn) => constrained.includes(fn));
    if (witnessed)
      refuse(
        `The guards of ${show(name)} cannot be verified inside the ENCAPSULATE that constrains ${show(witnessed)}, except locally.`,
      );
  }
}

/** `names` is a clique of functions, or one theorem. */
export function verifyGuardsOf(
  names: readonly Sym[],
  { simplify, ...given }: GuardAdvice,
  world: World,
  context: EventContext,
): World {
  if (!context.booting || context.proofs === 'prove') checkCallees(names, world, context);
  const conjecture: ProofRequest['conjecture'] = (current, effort) => {
    const types = typeContext(current, effort);
    return nonTrivialPart(guardClauses(names, types, simplify !== keyword('LIMITED') && simplify !== NIL), types);
  };
  requestProof({ purpose: 'guards', name: names[0], conjecture, ...given }, world, context);
  return names.reduce((extended, name) => {
    const facts = extended.get(FUNCTION, name);
    return facts ? extended.put(FUNCTION, name, { ...facts, guardsVerified: true }) : extended;
  }, world);
}

export const verifyGuards: EventHandler = (event, world, context) => {
  const { cells, options } = parseEvent(event, 1, 'HINTS OTF-FLG GUARD-DEBUG GUARD-SIMPLIFY');
  const name = dereferenceAlias(symbolAt(cells[0], 'The name in VERIFY-GUARDS'), world);
  const facts = world.get(FUNCTION, name);
  if (!facts && !world.get(THEOREM, name))
    throw unknownName(name, `${show(name)} is neither a function nor a theorem.`, world, { cell: cells[0] });
  if (facts?.mode === 'program') refuse(`${show(name)} is in :PROGRAM mode. Use VERIFY-TERMINATION first.`, cells[0]);
  if (facts?.guardsVerified) return world;
  const simplify = option(options, 'GUARD-SIMPLIFY', T);
  return verifyGuardsOf(world.get(RECURSION, name)?.clique ?? [name], { ...advice(options), simplify }, world, context);
};
