/** Questions about the shape of terms. Shared subterms are visited once, so a small graph stays cheap. */
import { bitOf, Lambda, type Term, type Variable } from './terms';
import type { Sym } from './values';

/** Below this many calls, remembering what was visited costs more than it saves. */
export const SMALL_TERM = 64;

/** Whether `test` holds of any subterm, tried outermost first and left to right. Lambda bodies are not entered. */
export function someSubterm(term: Term, test: (subterm: Term) => boolean): boolean {
  return search(term, test, term.callCount > SMALL_TERM ? new Set() : undefined);
}

function search(term: Term, test: (subterm: Term) => boolean, seen: Set<Term> | undefined): boolean {
  if (seen !== undefined && seen.size === seen.add(term).size) return false;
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

const occursInLarge = (part: Term, term: Term): boolean => someSubterm(term, (subterm) => subterm === part);

/** Whether `part` is `term` or one of its subterms; constants are opaque. */
export function occursIn(part: Term, term: Term): boolean {
  return part === term || (term.callCount > SMALL_TERM ? occursInAny(part, [term]) : occursInAny(part, term.args));
}

export function occursInAny(part: Term, terms: readonly Term[]): boolean {
  const { id, symbols } = part;
  for (const term of terms) {
    if (term === part) return true;
    if (term.id < id || (term.symbols & symbols) !== symbols) continue;
    if (term.callCount > SMALL_TERM ? occursInLarge(part, term) : occursInAny(part, term.args)) return true;
  }
  return false;
}

function collectVariables(terms: readonly Term[], found: Set<Variable>, seen: Set<Term>): void {
  for (const term of terms) {
    if (term.kind === 'variable') found.add(term);
    else if (term.variableCount > 0 && (term.callCount <= SMALL_TERM || seen.size < seen.add(term).size))
      collectVariables(term.args, found, seen);
  }
}

/** In order of first occurrence. */
export function variablesOf(...terms: readonly Term[]): Variable[] {
  const found = new Set<Variable>();
  collectVariables(terms, found, new Set());
  return [...found];
}

/** Whether any function that `test` accepts is called, inside lambda bodies too. */
export function callsSome(term: Term, test: (fn: Sym) => boolean): boolean {
  return someSubterm(term, ({ fn }) => fn !== undefined && (fn instanceof Lambda ? callsSome(fn.body, test) : test(fn)));
}

export function calls(term: Term, fn: Sym): boolean {
  const bit = bitOf(fn);
  if ((term.symbols & bit) === 0) return false;
  return term.callCount > SMALL_TERM ? callsSome(term, (other) => other === fn) : smallTermCalls(term, fn, bit);
}

function smallTermCalls({ fn: head, args }: Term, fn: Sym, bit: number): boolean {
  if (head === fn || (head instanceof Lambda && calls(head.body, fn))) return true;
  for (const arg of args) if ((arg.symbols & bit) !== 0 && smallTermCalls(arg, fn, bit)) return true;
  return false;
}

/** Every function symbol called, inside lambda bodies too. */
export function functionsOf(...terms: readonly Term[]): Set<Sym> {
  const found = new Set<Sym>();
  for (const term of terms) callsSome(term, (fn) => !found.add(fn));
  return found;
}

export function areDistinctVariables(terms: readonly Term[]): terms is readonly Variable[] {
  for (let i = 0; i < terms.length; i++) if (terms[i].kind !== 'variable' || terms.indexOf(terms[i]) < i) return false;
  return true;
}
