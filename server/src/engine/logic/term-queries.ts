/** Questions about the shape of terms. Shared subterms are visited once, so a small graph stays cheap. */
import { Lambda, type Term, type Variable } from './terms';
import type { Sym } from './values';

/** Below this many calls, remembering what was visited costs more than it saves. */
export const SMALL_TERM = 64;

/** Whether `test` holds of any subterm, tried outermost first and left to right. Lambda bodies are not entered. */
export function someSubterm(term: Term, test: (subterm: Term) => boolean): boolean {
  return search(term, test, term.callCount > SMALL_TERM ? new Set() : undefined);
}

function search(term: Term, test: (subterm: Term) => boolean, seen: Set<Term> | undefined): boolean {
  if (seen?.has(term)) return false;
  seen?.add(term);
  if (test(term)) return true;
  for (const arg of term.args) if (search(arg, test, seen)) return true;
  return false;
}

export function forEachSubterm(term: Term, visit: (subterm: Term) => void): void {
  someSubterm(term, (subterm) => {
    visit(subterm);
    return false;
  });
}

/** Whether `part` is `term` or one of its subterms; constants are opaque. */
export function occursIn(part: Term, term: Term): boolean {
  if (part === term) return true;
  if (part.id > term.id) return false;
  if (term.callCount > SMALL_TERM) return someSubterm(term, (subterm) => subterm === part);
  for (const arg of term.args) if (occursIn(part, arg)) return true;
  return false;
}

export const occursInAny = (part: Term, terms: readonly Term[]): boolean => terms.some((term) => occursIn(part, term));

/** In order of first occurrence. */
export function variablesOf(...terms: readonly Term[]): Variable[] {
  const found = new Set<Variable>();
  for (const term of terms) {
    forEachSubterm(term, (subterm) => {
      if (subterm.kind === 'variable') found.add(subterm);
    });
  }
  return [...found];
}

/** Whether any function that `test` accepts is called, inside lambda bodies too. */
export function callsSome(term: Term, test: (fn: Sym) => boolean): boolean {
  return someSubterm(term, ({ fn }) => fn !== undefined && (fn instanceof Lambda ? callsSome(fn.body, test) : test(fn)));
}

export const calls = (term: Term, fn: Sym): boolean => callsSome(term, (other) => other === fn);

/** Every function symbol called, inside lambda bodies too. */
export function functionsOf(...terms: readonly Term[]): Set<Sym> {
  const found = new Set<Sym>();
  for (const term of terms) callsSome(term, (fn) => !found.add(fn));
  return found;
}

export function areDistinctVariables(terms: readonly Term[]): terms is readonly Variable[] {
  return terms.every((term) => term.kind === 'variable') && new Set(terms).size === terms.length;
}
