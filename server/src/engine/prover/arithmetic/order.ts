/** The order in which unknowns are cancelled, heaviest first. */
import { RECIPROCAL, TIMES } from '../../logic/symbols';
import { compareSpelling, constantWeight } from '../../logic/term-order';
import type { Term } from '../../logic/terms';

const reciprocalCounts = new WeakMap<Term, number>();

/** How many factors of products in `term` are reciprocals. */
function reciprocalFactors(term: Term): number {
  if (term.callCount < 2) return 0;
  let count = reciprocalCounts.get(term);
  if (count === undefined) {
    count = 0;
    for (const arg of term.args) count += reciprocalFactors(arg) + (term.fn === TIMES && arg.fn === RECIPROCAL ? 1 : 0);
    reciprocalCounts.set(term, count);
  }
  return count;
}

/** Term order, except that dividing by a factor weighs no more than multiplying by it. Negative when `a` is the lighter. */
export function compareUnknowns(a: Term, b: Term): number {
  if (a === b) return 0;
  return (
    a.variableCount - b.variableCount ||
    a.callCount - reciprocalFactors(a) - (b.callCount - reciprocalFactors(b)) ||
    constantWeight(a) - constantWeight(b) ||
    compareSpelling(a, b)
  );
}
