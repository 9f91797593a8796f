/** Reading terms as tau predicates. */
import { isRational } from '../../logic/numbers';
import { EQ, EQL, EQUAL, LESS, MV_NTH, NOT } from '../../logic/symbols';
import { constant, type Call, type Term } from '../../logic/terms';
import { acl2, equal, Sym } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { MV_NTH_SYNONYM, recognizerFacts, type Predicate, type Recognition } from './facts';

/** That `subject` satisfies `predicate`. */
export interface Claim {
  readonly predicate: Predicate;
  readonly subject: Term;
}

const EQUALITIES = new Set([EQUAL, EQ, EQL, acl2('=')]);

export const recognition = (fn: Sym, holds = true): Recognition => ({ kind: 'recognizer', holds, fn });

export const opposite = (predicate: Predicate): Predicate => ({ ...predicate, holds: !predicate.holds });

/** The same for the same predicate and for no other. */
export function keyOf(predicate: Predicate): number {
  const { kind, holds } = predicate;
  const { id } = kind === 'recognizer' ? predicate.fn : constant(kind === 'equal' ? predicate.value : predicate.limit);
  return 8 * id + 2 * (kind === 'recognizer' ? 0 : kind === 'equal' ? 1 : kind === 'below' ? 2 : 3) + (holds ? 1 : 0);
}

export function isSamePredicate(a: Predicate, b: Predicate): boolean {
  if (a.holds !== b.holds) return false;
  if (a.kind === 'recognizer') return b.kind === 'recognizer' && a.fn === b.fn;
  if (a.kind === 'equal') return b.kind === 'equal' && equal(a.value, b.value);
  return b.kind === a.kind && equal(a.limit, b.limit);
}

/** What it means for `term` to be true, or with `holds` false to be false, if that is a tau predicate. */
export function claimOf(term: Term, world: WorldReader, holds = true): Claim | undefined {
  const { fn, args } = term;
  if (!(fn instanceof Sym)) return undefined;
  const [first, second] = args;
  if (fn === NOT) return claimOf(first, world, !holds);
  if (args.length === 1) return recognizerFacts(fn, world) && { predicate: recognition(fn, holds), subject: first };
  if (fn === LESS) {
    if (first.kind === 'constant' && isRational(first.value))
      return { predicate: { kind: 'above', holds, limit: first.value }, subject: second };
    if (second.kind === 'constant' && isRational(second.value))
      return { predicate: { kind: 'below', holds, limit: second.value }, subject: first };
  } else if (EQUALITIES.has(fn)) {
    if (first.kind === 'constant') return { predicate: { kind: 'equal', holds, value: first.value }, subject: second };
    if (second.kind === 'constant') return { predicate: { kind: 'equal', holds, value: second.value }, subject: first };
  }
  return undefined;
}

/** A call of a named function, or one of its multiple values. */
export interface Target {
  readonly fn: Sym;
  readonly args: readonly Term[];
  readonly slot: number | undefined;
}

export function targetOf({ fn, args }: Call, world: WorldReader): Target | undefined {
  if (!(fn instanceof Sym)) return undefined;
  const [index, inner] = args;
  const selects = args.length === 2 && index.kind === 'constant' && (fn === MV_NTH || world.get(MV_NTH_SYNONYM, fn));
  if (selects && typeof index.value === 'number' && index.value >= 0 && inner.fn instanceof Sym) {
    return { fn: inner.fn, args: inner.args, slot: index.value };
  }
  return { fn, args, slot: undefined };
}
