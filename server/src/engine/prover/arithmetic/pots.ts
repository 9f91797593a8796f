/**
 * A set of inequalities that is closed under cancellation.
 *
 * Each inequality is kept in the pot of its heaviest unknown. A newcomer is added to each inequality that bounds that
 * unknown from the other side, which gives inequalities about lighter unknowns, and so on until nothing new appears
 * or a false inequality without unknowns does. This is Fourier-Motzkin elimination in a fixed order, done incrementally.
 */
import { appended } from '../../logic/arrays';
import type { Effort } from '../../logic/effort';
import type { Term } from '../../logic/terms';
import { Basis } from '../trail';
import { compareUnknowns } from './order';
import { cancel, isAtLeastAsStrong, restingOn, verdictOf, type Inequality } from './polynomial';

export interface Pot {
  readonly unknown: Term;
  /** The inequalities that bound the unknown from below and from above, oldest first. */
  readonly lower: readonly Inequality[];
  readonly upper: readonly Inequality[];
  /** How many times linear rules led to a heavier unknown on the way to this one. */
  readonly growth: number;
}

/** Lightest unknown first. Immutable. */
export type Inequalities = readonly Pot[];

/** The grown set, or what a contradiction rests on. */
export type Outcome = Inequalities | Basis;

export interface Cancelling {
  readonly effort: Effort;
  /** Stored inequalities that rest on any of these literals are passed over. */
  readonly excludedLiterals: readonly number[];
  /** How many generations of consequences to follow. */
  readonly rounds: number;
  /** Whether to give up completeness to keep the set small, as products would otherwise swamp it. */
  readonly frugal: boolean;
}

const FULL_SIDE = 21;
const LARGE_GENERATION = 100;

export function potOf(unknown: Term, known: Inequalities): Pot | undefined {
  for (const pot of known) if (pot.unknown === unknown) return pot;
  return undefined;
}

export function isUsable({ parents }: Inequality, excludedLiterals: readonly number[]): boolean {
  for (const index of parents) if (excludedLiterals.includes(index)) return false;
  return true;
}

/** A stronger inequality is no substitute if it could be passed over when this one is not. */
function isRedundant(inequality: Inequality, side: readonly Inequality[]): boolean {
  const { parents } = inequality;
  for (const other of side) {
    if (isAtLeastAsStrong(other, inequality) && other.parents.every((index) => parents.includes(index))) return true;
  }
  return false;
}

/** Where the pot of `unknown` is, made if need be. */
function place(unknown: Term, pots: Pot[]): number {
  for (let i = 0; i < pots.length; i++) if (pots[i].unknown === unknown) return i;
  let at = pots.length;
  for (; at > 0 && compareUnknowns(pots[at - 1].unknown, unknown) > 0; at--) pots[at] = pots[at - 1];
  pots[at] = { unknown, lower: [], upper: [], growth: 0 };
  return at;
}

/** Stores an inequality that has unknowns, and lists what it cancels to. Answers only on a contradiction. */
function store(inequality: Inequality, pots: Pot[], consequences: Inequality[], how: Cancelling): Basis | undefined {
  const at = place(inequality.unknowns[0], pots);
  const { unknown, lower, upper, growth } = pots[at];
  const isLower = inequality.coefficients[0] === 1;
  const side = isLower ? lower : upper;
  const opposite = isLower ? upper : lower;
  if (isRedundant(inequality, side)) return undefined;
  for (let i = opposite.length - 1; i >= 0; i--) {
    how.effort.tick();
    if (!isUsable(opposite[i], how.excludedLiterals)) continue;
    const sum = cancel(inequality, opposite[i]);
    const verdict = verdictOf(sum);
    if (verdict === false) return sum.basis;
    if (verdict === undefined) consequences.push(sum);
  }
  if (how.frugal && side.length >= FULL_SIDE) return undefined;
  const grown = appended(side, inequality);
  pots[at] = { unknown, lower: isLower ? grown : lower, upper: isLower ? upper : grown, growth };
  return undefined;
}

/** The shortest of a large generation, without those that others make redundant. */
function pruned(generation: Inequality[], effort: Effort): Inequality[] {
  const kept: Inequality[] = [];
  for (const inequality of generation.sort((a, b) => a.unknowns.length - b.unknowns.length)) {
    effort.tick();
    if (isRedundant(inequality, kept)) continue;
    const weaker = kept.findIndex((other) => isRedundant(other, [inequality]));
    if (weaker >= 0) kept[weaker] = inequality;
    else if (kept.push(inequality) === LARGE_GENERATION) break;
  }
  return kept;
}

export function addInequalities(added: readonly Inequality[], known: Inequalities, how: Cancelling): Outcome {
  let generation: Inequality[] = [];
  for (const inequality of added) {
    const verdict = verdictOf(inequality);
    if (verdict === false) return inequality.basis;
    if (verdict === undefined) generation.push(inequality);
  }
  if (generation.length === 0) return known;
  const pots = known.slice();
  for (let round = 0; round < how.rounds && generation.length > 0; round++) {
    const consequences: Inequality[] = [];
    for (const inequality of generation) {
      const contradiction = store(inequality, pots, consequences, how);
      if (contradiction) return contradiction;
    }
    consequences.reverse();
    generation = how.frugal && consequences.length > LARGE_GENERATION ? pruned(consequences, how.effort) : consequences;
  }
  return pots.length === known.length && pots.every((pot, i) => pot === known[i]) ? known : pots;
}

/** The unknowns that have a pot in `grown` but not in `old`, lightest first. */
export function newUnknowns(grown: Inequalities, old: Inequalities): Term[] {
  const found: Term[] = [];
  if (grown.length === old.length) return found;
  let next = 0;
  for (const { unknown } of grown) {
    if (next < old.length && old[next].unknown === unknown) next++;
    else found.push(unknown);
  }
  return found;
}

/** `grown`, with everything that is not in `old` resting on `basis` too. */
export function withNewRestingOn(grown: Inequalities, old: Inequalities, basis: Basis): Inequalities {
  const mark = (side: readonly Inequality[], from = 0): Inequality[] =>
    side.map((item, i) => (i < from ? item : restingOn(item, basis)));
  return grown.map((pot) => {
    const before = potOf(pot.unknown, old);
    if (before === pot) return pot;
    return { ...pot, lower: mark(pot.lower, before?.lower.length), upper: mark(pot.upper, before?.upper.length) };
  });
}
