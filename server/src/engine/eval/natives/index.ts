/**
 * Functions that run as JavaScript instead of by their definitions. Each returns its logical value on any arguments at all:
 * the prover relies on that. Guards are checked before a native is called, from the world, like any other function's.
 */
import { PRIMITIVES } from '../../logic/primitives';
import { acl2, type Sym } from '../../logic/values';
import type { Routine } from '../machine';
import { ALIST_NATIVES } from './alists';
import { ARRAY_NATIVES } from './arrays';
import { EFFECT_NATIVES } from './effects';
import { LIST_NATIVES } from './lists';
import { NUMBER_NATIVES } from './numbers';
import { TEXT_NATIVES } from './text';

const natives = new Map<Sym, Routine>(PRIMITIVES);

export const NATIVES: ReadonlyMap<Sym, Routine> = natives;

/** `name` must be one that ACL2 reserves, so that no book can give it another meaning. */
export function defineNative(name: string, routine: Routine): void {
  natives.set(acl2(name), routine);
}

for (const group of [NUMBER_NATIVES, LIST_NATIVES, ALIST_NATIVES, ARRAY_NATIVES, TEXT_NATIVES, EFFECT_NATIVES]) {
  for (const [name, routine] of Object.entries(group)) defineNative(name, routine);
}
