/** Equivalence relations, and which of them a place in a term may be rewritten under. */
import { COARSENINGS, CONGRUENCES } from '../logic/rules';
import type { Rune } from '../logic/runes';
import { EQUAL, IF, IFF } from '../logic/symbols';
import type { Fn, Term } from '../logic/terms';
import { Sym } from '../logic/values';
import type { WorldReader } from '../logic/world';
import type { TypeContext } from './types/context';

/** The relations, besides `equal`, that may be used at a place, each with the rule that allows it. */
export type Latitude = readonly { readonly relation: Sym; readonly rune?: Rune }[];

export const KEEP_VALUE: Latitude = [];
export const KEEP_TRUTH: Latitude = [{ relation: IFF }];

export function isEquivalence(fn: Fn | undefined, world: WorldReader): fn is Sym {
  return fn === EQUAL || fn === IFF || (fn instanceof Sym && world.get(COARSENINGS, fn).length > 0);
}

export const refines = (fine: Sym, coarse: Sym, world: WorldReader): boolean =>
  fine === EQUAL || fine === coarse || world.get(COARSENINGS, fine).includes(coarse);

/** Whether a replacement under `relation` is allowed. If so, the congruence that allows it goes on the trail. */
export function permits(latitude: Latitude, relation: Sym, context: TypeContext): boolean {
  if (relation === EQUAL) return true;
  for (const entry of latitude) {
    if (!refines(relation, entry.relation, context.world)) continue;
    if (entry.rune) context.trail.add(entry.rune);
    return true;
  }
  return false;
}

export const keepsOnlyTruth = (latitude: Latitude): boolean =>
  latitude.length > 0 && latitude.some(({ relation }) => relation === IFF);

/** The latitude of each argument of a call; `undefined` when none has any. */
export function argumentLatitudes(
  fn: Fn,
  latitude: Latitude,
  { world, theory }: TypeContext,
): readonly (Latitude | undefined)[] | undefined {
  if (fn === IF) return [KEEP_TRUTH, latitude, latitude];
  if (!(fn instanceof Sym)) return undefined;
  let result: Latitude[] | undefined;
  if (fn !== EQUAL && isEquivalence(fn, world)) result = [[{ relation: fn }], [{ relation: fn }]];
  for (const { rune, outer, position, inner } of world.get(CONGRUENCES, fn)) {
    if (!theory.has(rune) || (outer !== EQUAL && !latitude.some(({ relation }) => refines(outer, relation, world)))) continue;
    result ??= [];
    const known = result[position] ?? KEEP_VALUE;
    if (!known.some(({ relation }) => relation === inner)) result[position] = [...known, { relation: inner, rune }];
  }
  return result;
}

/** Equal, or the same equivalence with its sides exchanged. Without a world, only `equal` and `iff` count. */
export function sameUpToSymmetry(a: Term, b: Term, world?: WorldReader): boolean {
  if (a === b) return true;
  if (a.fn !== b.fn || a.args.length !== 2 || a.args[0] !== b.args[1] || a.args[1] !== b.args[0]) return false;
  return world ? isEquivalence(a.fn, world) : a.fn === EQUAL || a.fn === IFF;
}
