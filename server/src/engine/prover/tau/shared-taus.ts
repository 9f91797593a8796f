/**
 * Proofs make much the same assumptions, so they share the tau from which all others are refined, with all that it remembers.
 * That depends on the rules about recognizers, and on which of the recognizers that were evaluated are allowed to be.
 */
import { type Reads, recorder } from '../../logic/reads';
import { counterpartRune, type Rune, type Theory } from '../../logic/runes';
import { clearWithTerms } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import type { TypeContext } from '../types/context';
import { EDITION } from './facts';
import type { Tau } from './tau';

interface Sharing {
  readonly root: Tau;
  readonly edition: object;
  /** What is remembered was read into this record, and into no later one. */
  readonly reads: Reads | undefined;
  readonly counterparts: Map<Sym, { readonly rune: Rune; readonly isEnabled: boolean }>;
  theory: Theory;
}

let current: Sharing | undefined;
clearWithTerms(() => (current = undefined));

function holdsUnder(theory: Theory, sharing: Sharing): boolean {
  if (theory === sharing.theory) return true;
  for (const { rune, isEnabled } of sharing.counterparts.values()) if (theory.has(rune) !== isEnabled) return false;
  sharing.theory = theory;
  return true;
}

/** Keeps what `makeRoot` gives for as long as taus may be shared. */
export function sharedRoot({ world, theory }: TypeContext, makeRoot: () => Tau): Tau {
  const { reads } = recorder;
  // An edition says nothing by its contents, so work that is on record makes do with the world itself.
  const edition = reads ? world : world.global(EDITION);
  if (current?.edition !== edition || current.reads !== reads || !holdsUnder(theory, current))
    current = { root: makeRoot(), edition, reads, counterparts: new Map(), theory };
  return current.root;
}

export function mayEvaluate(fn: Sym, theory: Theory): boolean {
  const known = current?.counterparts.get(fn);
  if (known) return known.isEnabled;
  const rune = counterpartRune(fn);
  const isEnabled = theory.has(rune);
  current?.counterparts.set(fn, { rune, isEnabled });
  return isEnabled;
}
