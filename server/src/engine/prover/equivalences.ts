/** Equivalence relations, and which of them a place in a term may be rewritten under. */
import { COARSENINGS } from '../logic/rules';
import type { Rune } from '../logic/runes';
import { EQUAL, IF, IFF } from '../logic/symbols';
import type { Fn, Term } from '../logic/terms';
import { Sym } from '../logic/values';
import type { WorldReader } from '../logic/world';
import type { TypeContext } from './types/context';
import { findCongruences, type Traits, traitsOf } from './types/traits';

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
    if (relation !== entry.relation && !refines(relation, entry.relation, context.world)) continue;
    if (entry.rune) context.trail.add(entry.rune);
    return true;
  }
  return false;
}

/** @inline */
export const keepsOnlyTruth = (latitude: Latitude): boolean =>
  latitude === KEEP_TRUTH || (latitude.length > 0 && latitude.some(isOfTruth));

const isOfTruth = ({ relation }: Latitude[number]): boolean => relation === IFF;

function isKeptBy(latitude: Latitude, outer: Sym, world: WorldReader): boolean {
  for (const { relation } of latitude) if (refines(outer, relation, world)) return true;
  return outer === EQUAL;
}

/** By argument; `undefined` when none has any. */
export type Latitudes = readonly (Latitude | undefined)[] | undefined;

/** The latitude of each argument of a call. */
export function argumentLatitudes(fn: Fn, latitude: Latitude, context: TypeContext): Latitudes {
  if (fn === IF) return [KEEP_TRUTH, latitude, latitude];
  const traits = traitsOf(fn, context);
  if (traits.givesNoLatitude) return undefined;
  if (traits.latestLatitude !== latitude) {
    traits.latestLatitudes = findLatitudes(fn, traits, latitude, context);
    traits.latestLatitude = latitude;
  }
  return traits.latestLatitudes;
}

function findLatitudes(fn: Fn, traits: Traits, latitude: Latitude, context: TypeContext): Latitudes {
  let result: Latitude[] | undefined;
  if (fn === IFF) result = [[{ relation: IFF }], [{ relation: IFF }]];
  for (const { rune, outer, position, inner } of traits.congruences ?? findCongruences(fn, context)) {
    if (!isKeptBy(latitude, outer, context.world)) continue;
    result ??= [];
    result[position] = widened(result[position] ?? KEEP_VALUE, inner, rune);
  }
  return result;
}

const widened = (latitude: Latitude, relation: Sym, rune: Rune): Latitude =>
  latitude.some((entry) => entry.relation === relation) ? latitude : [...latitude, { relation, rune }];

/** Equal, or the same equivalence with its sides exchanged. Without a world, only `equal` and `iff` count. */
export function sameUpToSymmetry(a: Term, b: Term, world?: WorldReader): boolean {
  if (a === b) return true;
  if (a.fn !== b.fn || a.args.length !== 2 || a.args[0] !== b.args[1] || a.args[1] !== b.args[0]) return false;
  return world ? isEquivalence(a.fn, world) : a.fn === EQUAL || a.fn === IFF;
}
