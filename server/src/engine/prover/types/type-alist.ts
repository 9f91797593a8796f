/**
 * What is assumed about the types of terms, newest first; the first entry for a term is the one that counts.
 *
 * A true equivalence `(equiv a b)` is kept with `b` the smallest term of its class, which stands for the class.
 * A false one is kept between two such representatives.
 */
import { EQUAL } from '../../logic/symbols';
import { compareTerms } from '../../logic/term-order';
import { call, type Call, type Fn, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import { Basis, type Trail } from '../trail';

export interface TypeEntry {
  readonly term: Term;
  readonly type: TS.TypeSet;
  readonly basis: Basis;
  readonly rest: TypeAlist;
  /** Of this entry and the rest, the `bit` of each term; of the first argument of each true binary call; and of each false one. */
  readonly terms: number;
  readonly trueOf: number;
  readonly falseOf: number;
}

export type TypeAlist = TypeEntry | undefined;

export function withType(term: Term, type: TS.TypeSet, basis: Basis, rest: TypeAlist): TypeAlist {
  if (type === TS.UNKNOWN || term.kind === 'constant') return rest;
  const { args, bit } = term;
  const trueOf = type === TS.T && args.length === 2 ? args[0].bit : 0;
  const falseOf = type === TS.NIL && args.length === 2 ? args[0].bit : 0;
  if (rest === undefined) return { term, type, basis, rest, terms: bit, trueOf, falseOf };
  return { term, type, basis, rest, terms: bit | rest.terms, trueOf: trueOf | rest.trueOf, falseOf: falseOf | rest.falseOf };
}

export function entryFor(term: Term, typeAlist: TypeAlist): TypeEntry | undefined {
  if (typeAlist === undefined || (typeAlist.terms & term.bit) === 0) return undefined;
  let entry: TypeAlist = typeAlist;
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
  for (let entry = typeAlist; entry !== undefined && (entry.trueOf & term.bit) !== 0; entry = entry.rest) {
    if (entry.type !== TS.T || entry.term.fn !== relation || entry.term.args[0] !== term) continue;
    trail.add(entry.basis);
    return entry.term.args[1];
  }
  return term;
}

/** Whether the two terms are known to be related, known not to be, or neither. */
export function knownRelation(relation: Sym, left: Term, right: Term, typeAlist: TypeAlist, trail: Trail): boolean | undefined {
  const mark = trail.mark;
  const a = representative(relation, left, typeAlist, trail);
  const b = representative(relation, right, typeAlist, trail);
  if (a === b) return true;
  if (relation === EQUAL && a.kind === 'constant' && b.kind === 'constant') return false;
  const either = a.bit | b.bit;
  for (let entry = typeAlist; entry !== undefined && ((entry.trueOf | entry.falseOf) & either) !== 0; entry = entry.rest) {
    const { fn, args } = entry.term;
    if (fn !== relation || !((args[0] === a && args[1] === b) || (args[0] === b && args[1] === a))) continue;
    if (entry.type !== TS.T && entry.type !== TS.NIL) continue;
    trail.add(entry.basis);
    return entry.type === TS.T;
  }
  trail.undo(mark);
  return undefined;
}

function oriented(relation: Fn, a: Term, b: Term): Call {
  return call(relation, compareTerms(a, b) < 0 ? [b, a] : [a, b]);
}

/** Records whether two representatives are related. Joining their classes retires the larger one. */
export function withRelation(relation: Sym, a: Term, b: Term, holds: boolean, basis: Basis, typeAlist: TypeAlist): TypeAlist {
  const fact = oriented(relation, a, b);
  if (!holds) return withType(fact, TS.NIL, basis, typeAlist);
  return withType(fact, TS.T, basis, retiring(fact, basis, typeAlist));
}

/** With the second side of `fact` in place of the first, wherever the same relation has that. */
function retiring({ fn: relation, args: [retired, kept] }: Call, basis: Basis, typeAlist: TypeAlist): TypeAlist {
  let oldest: TypeAlist;
  for (let entry = typeAlist; entry !== undefined; entry = entry.rest) {
    const { fn, args } = entry.term;
    if (fn === relation && (args[0] === retired || args[1] === retired)) oldest = entry;
  }
  if (oldest === undefined) return typeAlist;
  let result = oldest.rest;
  for (const entry of entriesOf(typeAlist, oldest.rest).reverse()) {
    const { term, type } = entry;
    if (term.fn !== relation || (term.args[0] !== retired && term.args[1] !== retired)) {
      result = withType(term, type, entry.basis, result);
      continue;
    }
    const other = term.args[term.args[0] === retired ? 1 : 0];
    const goesWithoutSaying = relation === EQUAL && type === TS.NIL && other.kind === 'constant' && kept.kind === 'constant';
    if (other !== kept && other !== retired && !goesWithoutSaying)
      result = withType(oriented(relation, other, kept), type, Basis.of(entry.basis, basis), result);
  }
  return result;
}
