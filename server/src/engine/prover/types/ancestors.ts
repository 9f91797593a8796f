/** The hypotheses that backchaining is in the middle of relieving. */
import { atomOf, negated } from '../../logic/formulas';
import type { Rune } from '../../logic/runes';
import { constantWeight } from '../../logic/term-order';
import type { Term } from '../../logic/terms';
import { isWorseOrSame } from '../complexity';
import { sameUpToSymmetry } from '../equivalences';

export interface Ancestor {
  readonly hypothesis: Term;
  readonly atom: Term;
  readonly rune: Rune;
  readonly depth: number;
  readonly rest: Ancestors;
}

export type Ancestors = Ancestor | undefined;

/** @inline */
export const depthOf = (ancestors: Ancestors): number => ancestors?.depth ?? 0;

export function pushAncestor(hypothesis: Term, rune: Rune, rest: Ancestors): Ancestor {
  return { hypothesis, atom: atomOf(hypothesis), rune, depth: depthOf(rest) + 1, rest };
}

/**
 * `assumed`: the hypothesis is the negation of one being proved, so it may be taken as true.
 * `looping`: it repeats one, or is a more complicated form of one, or is no smaller than one that the same rule raised.
 */
export function checkAncestors(hypothesis: Term, rune: Rune, ancestors: Ancestors): 'assumed' | 'looping' | undefined {
  const atom = atomOf(hypothesis);
  for (let ancestor = ancestors; ancestor; ancestor = ancestor.rest) {
    if (sameUpToSymmetry(atom, ancestor.atom)) {
      return (negated(hypothesis) === undefined) === (negated(ancestor.hypothesis) === undefined) ? 'looping' : 'assumed';
    }
    if (atom.kind !== 'call' || atom.fn !== ancestor.atom.fn || !isNoSmaller(atom, ancestor.atom)) continue;
    if (ancestor.rune === rune || isWorseOrSame(atom, ancestor.atom)) return 'looping';
  }
  return undefined;
}

const isNoSmaller = (a: Term, b: Term): boolean =>
  a.variableCount >= b.variableCount && (a.callCount - b.callCount || constantWeight(a) - constantWeight(b)) >= 0;
