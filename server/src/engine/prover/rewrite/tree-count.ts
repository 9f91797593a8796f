import type { Term } from '../../logic/terms';

/** Counts something over a term's tree, visiting shared subterms once. */
export function treeCount(
  known: Map<Term, number>,
  count: (term: Term, recur: (part: Term) => number) => number,
): (term: Term) => number {
  const recur = (term: Term): number => {
    if (term.callCount < 16 && term.kind !== 'constant') return count(term, recur);
    let answer = known.get(term);
    if (answer === undefined) known.set(term, (answer = count(term, recur)));
    return answer;
  };
  return recur;
}

export function sumOver(terms: readonly Term[], count: (term: Term) => number): number {
  let sum = 0;
  for (const term of terms) sum += count(term);
  return sum;
}
