/** ACL2's total orders on objects and on terms. */
import { compare, isRational } from './numbers';
import { termToValue } from './term-values';
import { termMemo, type Term } from './terms';
import { Char, Complex, Cons, Ratio, Sym, type Value } from './values';

const compareStrings = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

function rank(value: Value): number {
  if (isRational(value)) return 0;
  if (value instanceof Complex) return 1;
  if (value instanceof Char) return 2;
  return typeof value === 'string' ? 3 : value instanceof Sym ? 4 : 5;
}

/** `lexorder`, as a comparison: negative when `left` comes first. */
export function compareValues(left: Value, right: Value): number {
  let a = left;
  let b = right;
  while (a instanceof Cons && b instanceof Cons && a !== b) {
    const order = compareValues(a.car, b.car);
    if (order !== 0) return order;
    a = a.cdr;
    b = b.cdr;
  }
  if (a === b) return 0;
  if (a instanceof Sym && b instanceof Sym) return compareStrings(a.name, b.name) || compareStrings(a.packageName, b.packageName);
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  if (a instanceof Char && b instanceof Char) return a.code - b.code;
  return typeof a === 'string' ? compareStrings(a, b as string) : compare(a as Ratio, b as Ratio);
}

const LARGEST_WEIGHT = 200_000;

/** Roughly how many constructor calls would build the value. */
export function valueWeight(value: Value): number {
  let weight = 0;
  let rest = value;
  for (; rest instanceof Cons && weight < LARGEST_WEIGHT; rest = rest.cdr) weight += 1 + valueWeight(rest.car);
  return Math.min(LARGEST_WEIGHT, weight + atomWeight(rest));
}

function atomWeight(atom: Value): number {
  if (typeof atom === 'number' || typeof atom === 'bigint') return atom < 0 ? 2 - Number(atom) : 1 + Number(atom);
  if (atom instanceof Ratio) return 1 + atomWeight(atom.numerator) + atomWeight(atom.denominator);
  if (atom instanceof Complex) return 1 + atomWeight(atom.real) + atomWeight(atom.imaginary);
  if (atom instanceof Sym) return 2 + 2 * atom.name.length;
  return typeof atom === 'string' ? 1 + 2 * atom.length : 1;
}

const constantWeights = termMemo<number>();

/** The summed weight of the constants in a term. */
export function constantWeight(term: Term): number {
  if (term.kind === 'variable') return 0;
  let weight = constantWeights.get(term);
  if (weight === undefined) {
    weight = term.kind === 'constant' ? valueWeight(term.value) : term.args.reduce((sum, arg) => sum + constantWeight(arg), 0);
    constantWeights.set(term, weight);
  }
  return weight;
}

/** By variables, then calls, then the weight of constants. */
export function compareSizes(a: Term, b: Term): number {
  return a.variableCount - b.variableCount || a.callCount - b.callCount || constantWeight(a) - constantWeight(b);
}

/** `lexorder` on the terms as objects. */
export function compareSpelling(a: Term, b: Term): number {
  if (a === b) return 0;
  if (a.kind === 'constant' && b.kind === 'constant') return compareValues(a.value, b.value);
  if (a.fn !== b.fn && a.fn instanceof Sym && b.fn instanceof Sym) return compareValues(a.fn, b.fn);
  if (a.kind !== 'call' || a.fn !== b.fn) return compareValues(termToValue(a), termToValue(b));
  let differing = 0;
  while (a.args[differing] === b.args[differing]) differing++;
  return compareSpelling(a.args[differing], b.args[differing]);
}

/** `term-order`, as a comparison: negative when `a` is the smaller. */
export const compareTerms = (a: Term, b: Term): number => (a === b ? 0 : compareSizes(a, b) || compareSpelling(a, b));
