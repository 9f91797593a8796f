/**
 * What is assumed about the types of terms, newest first; the first entry for a term is the one that counts.
 *
 * A true equivalence `(equiv a b)` is kept with `b` the smallest term of its class, which stands for the class.
 * A false one is kept between two such representatives.
 *
 * Type-alists are immutable, but one at a time is in focus: its entries are noted on their terms, so that looking one up takes no
 * search. Moving the focus takes a step for each entry that the two do not share, and reasoning seldom moves it far.
 */
import { EQUAL } from '../../logic/symbols';
import { compareTerms } from '../../logic/term-order';
import { call, type Call, clearWithTerms, type Fn, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import { Basis, restsOnAny, type Trail } from '../trail';
import type { Consultation } from './consultation';

export interface TypeEntry {
  readonly term: Term;
  readonly type: TS.TypeSet;
  readonly basis: Basis;
  readonly rest: TypeAlist;
  readonly length: number;
  /** The first entry of `rest` for the same term. */
  readonly shadowed: TypeEntry | undefined;
  /** If the term is a binary call that is `t` or `nil`: its first argument, and the first such entry of `rest` about that. */
  readonly subject: Term | undefined;
  readonly olderRelation: TypeEntry | undefined;
}

export type TypeAlist = TypeEntry | undefined;

/** Is told of every lookup. */
let listener: Consultation | undefined;

export const listenWith = (consultation: Consultation | undefined): void => void (listener = consultation);

/** For code that walks a type-alist, looking for calls of the functions with these bits. @inline */
export function noteSearch(bits: number): void {
  if (listener !== undefined) listener.searchedBits |= bits;
}

/** Answers whether the notes on the term are those of the type-alist. An empty one is not worth moving the focus for. @inline */
function prepareLookup(term: Term, typeAlist: TypeAlist): boolean {
  if (listener !== undefined && term.consultedIn !== listener.number) listener.note(term);
  return typeAlist === focused || (typeAlist !== undefined && focusOn(typeAlist));
}

let focused: TypeAlist;
clearWithTerms(() => focusOn(undefined));

/** Calls nothing, so that a stack overflow cannot leave the notes at odds with the focus. */
function focusOn(typeAlist: TypeAlist): true {
  let shared = typeAlist;
  let ahead: { readonly entry: TypeEntry; readonly next: typeof ahead } | undefined;
  while (focused !== shared) {
    if (focused === undefined || (shared !== undefined && shared.length > focused.length)) {
      ahead = { entry: shared!, next: ahead };
      shared = shared!.rest;
    } else {
      const { term, subject } = focused;
      term.entry = focused.shadowed;
      if (subject !== undefined) subject.relation = focused.olderRelation;
      focused = focused.rest;
    }
  }
  for (; ahead !== undefined; ahead = ahead.next) {
    const { term, subject } = (focused = ahead.entry);
    term.entry = focused;
    if (subject !== undefined) subject.relation = focused;
  }
  return true;
}

export function withType(term: Term, type: TS.TypeSet, basis: Basis, rest: TypeAlist): TypeAlist {
  if (type === TS.UNKNOWN || term.kind === 'constant') return rest;
  if (rest !== focused) focusOn(rest);
  const subject = (type === TS.T || type === TS.NIL) && term.args.length === 2 ? term.args[0] : undefined;
  const length = rest === undefined ? 1 : rest.length + 1;
  const shadowed = term.entry as TypeEntry | undefined;
  const olderRelation = subject?.relation as TypeEntry | undefined;
  term.entry = focused = { term, type, basis, rest, length, shadowed, subject, olderRelation };
  if (subject !== undefined) subject.relation = focused;
  return focused;
}

/** @inline */
export function entryFor(term: Term, typeAlist: TypeAlist): TypeEntry | undefined {
  return prepareLookup(term, typeAlist) ? (term.entry as TypeEntry | undefined) : undefined;
}

/** Whether the term has no entry and is the subject of none. @inline */
export const isUnmentioned = (term: Term, typeAlist: TypeAlist): boolean =>
  !prepareLookup(term, typeAlist) || (term.entry === undefined && term.relation === undefined);

/**
 * The first entry whose `subject` the term is.
 * @inline
 */
export function relationOf(term: Term, typeAlist: TypeAlist): TypeEntry | undefined {
  return prepareLookup(term, typeAlist) ? (term.relation as TypeEntry | undefined) : undefined;
}

export function entriesOf(typeAlist: TypeAlist, until?: TypeAlist): TypeEntry[] {
  const entries: TypeEntry[] = [];
  for (let entry = typeAlist; entry && entry !== until; entry = entry.rest) entries.push(entry);
  return entries;
}

/** Less the entries that rest on any of the clause's literals with these indexes. */
export function withoutLiterals(indexes: readonly number[], typeAlist: TypeAlist): TypeAlist {
  return entriesOf(typeAlist)
    .filter(({ basis }) => !restsOnAny(basis, indexes))
    .reduceRight((rest: TypeAlist, { term, type, basis }) => withType(term, type, basis, rest), undefined);
}

/** The term that stands for `term`'s class under `relation`. */
export function representative(relation: Sym, term: Term, typeAlist: TypeAlist, trail: Trail): Term {
  for (let entry = relationOf(term, typeAlist); entry !== undefined; entry = entry.olderRelation) {
    if (entry.type !== TS.T || entry.term.fn !== relation) continue;
    trail.add(entry.basis);
    return entry.term.args[1];
  }
  return term;
}

/** In the type-alist that is in focus. */
function statedRelation(relation: Sym, left: Term, right: Term): TypeEntry | undefined {
  let entry = left.relation as TypeEntry | undefined;
  while (entry !== undefined && (entry.term.fn !== relation || entry.term.args[1] !== right)) entry = entry.olderRelation;
  return entry;
}

/** Whether the two terms are known to be related, known not to be, or neither. */
export function knownRelation(relation: Sym, left: Term, right: Term, typeAlist: TypeAlist, trail: Trail): boolean | undefined {
  const ofLeft = relationOf(left, typeAlist);
  const ofRight = relationOf(right, typeAlist);
  if (ofLeft === undefined && ofRight === undefined)
    return left === right || (relation === EQUAL && left.kind === 'constant' && right.kind === 'constant' ? false : undefined);
  const mark = trail.mark;
  const a = ofLeft === undefined ? left : representative(relation, left, typeAlist, trail);
  const b = ofRight === undefined ? right : representative(relation, right, typeAlist, trail);
  if (a === b) return true;
  if (relation === EQUAL && a.kind === 'constant' && b.kind === 'constant') return false;
  const forward = relationOf(a, typeAlist) === undefined ? undefined : statedRelation(relation, a, b);
  const backward = relationOf(b, typeAlist) === undefined ? undefined : statedRelation(relation, b, a);
  const entry = forward === undefined || (backward !== undefined && backward.length > forward.length) ? backward : forward;
  if (entry === undefined) trail.undo(mark);
  else trail.add(entry.basis);
  return entry && entry.type === TS.T;
}

/** @inline */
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
    const { term } = entry;
    if (term.fn === relation && (term.args[0] === retired || term.args[1] === retired)) oldest = entry;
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
