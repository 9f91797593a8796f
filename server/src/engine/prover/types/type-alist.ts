/**
 * What is assumed about the types of terms, newest first; the first entry for a term is the one that counts.
 *
 * A true equivalence `(equiv a b)` is kept with `b` the smallest term of its class, which stands for the class.
 * A false one is kept between two such representatives.
 */
import { EQUAL } from '../../logic/symbols';
import { compareTerms } from '../../logic/term-order';
import { call, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import { Basis, type Trail } from '../trail';

export interface TypeEntry {
  readonly term: Term;
  readonly type: TS.TypeSet;
  readonly basis: Basis;
  readonly rest: TypeAlist;
}

export type TypeAlist = TypeEntry | undefined;

export const withType = (term: Term, type: TS.TypeSet, basis: Basis, rest: TypeAlist): TypeAlist =>
  type === TS.UNKNOWN || term.kind === 'constant' ? rest : { term, type, basis, rest };

export function entryFor(term: Term, typeAlist: TypeAlist): TypeEntry | undefined {
  let entry = typeAlist;
  while (entry !== undefined && entry.term !== term) entry = entry.rest;
  return entry;
}

export function entriesOf(typeAlist: TypeAlist, until?: TypeAlist): TypeEntry[] {
  const entries: TypeEntry[] = [];
  for (let entry = typeAlist; entry && entry !== until; entry = entry.rest) entries.push(entry);
  return entries;
}

/** The term that stands for `term`'s class under `relation`. */
export function representative(relation: Sym, term: Term, typeAlist: TypeAlist, trail: Trail): Term {
  for (let entry = typeAlist; entry; entry = entry.rest) {
    if (entry.term.fn !== relation || entry.type !== TS.T || entry.term.args[0] !== term) continue;
    trail.add(entry.basis);
    return entry.term.args[1];
  }
  return term;
}

/** Whether the two terms are known to be related, known not to be, or neither. */
export function knownRelation(relation: Sym, left: Term, right: Term, typeAlist: TypeAlist, trail: Trail): boolean | undefined {
  const mark = trail.mark();
  const a = representative(relation, left, typeAlist, trail);
  const b = representative(relation, right, typeAlist, trail);
  if (a === b) return true;
  if (relation === EQUAL && a.kind === 'constant' && b.kind === 'constant') return false;
  for (let entry = typeAlist; entry; entry = entry.rest) {
    const { fn, args } = entry.term;
    if (fn !== relation || !((args[0] === a && args[1] === b) || (args[0] === b && args[1] === a))) continue;
    if (entry.type !== TS.T && entry.type !== TS.NIL) continue;
    trail.add(entry.basis);
    return entry.type === TS.T;
  }
  trail.undo(mark);
  return undefined;
}

function oriented(relation: Sym, a: Term, b: Term): Term {
  return call(relation, compareTerms(a, b) < 0 ? [b, a] : [a, b]);
}

/** Records whether two representatives are related. Joining their classes retires the larger one. */
export function withRelation(relation: Sym, a: Term, b: Term, holds: boolean, basis: Basis, typeAlist: TypeAlist): TypeAlist {
  const fact = oriented(relation, a, b);
  if (!holds) return withType(fact, TS.NIL, basis, typeAlist);
  const [retired, kept] = fact.args;
  const entries = entriesOf(typeAlist);
  const mentionsRetired = ({ term }: TypeEntry): boolean => term.fn === relation && term.args.includes(retired);
  const last = entries.findLastIndex(mentionsRetired);
  let result = last < 0 ? typeAlist : entries[last].rest;
  for (const entry of entries.slice(0, last + 1).reverse()) {
    if (!mentionsRetired(entry)) {
      result = withType(entry.term, entry.type, entry.basis, result);
      continue;
    }
    const [left, right] = entry.term.args.map((arg) => (arg === retired ? kept : arg));
    if (left !== right) result = withType(oriented(relation, left, right), entry.type, Basis.of(entry.basis, basis), result);
  }
  return withType(fact, TS.T, basis, result);
}
