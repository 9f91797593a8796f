/** The problems of an open book. */
import type { Problem, ProverName } from '../../../shared/src/results';
import type { Book } from '../provers/prover';
import type { OpenBook } from '../workspace/open-book';
import { mergeProblems } from './problems';
import { type StaticProblem, staticProblems } from './static-checks';

const staticByBook = new WeakMap<Book, readonly StaticProblem[]>();

export function staticProblemsOf(book: Book): readonly StaticProblem[] {
  const found = staticByBook.get(book) ?? staticProblems(book);
  staticByBook.set(book, found);
  return found;
}

/** A stale failure stays until the next check replaces it, so that it does not flicker; a stale success vouches for nothing. */
export function problemsOf({ book, verdicts }: OpenBook, prover: ProverName): Problem[] {
  const results = verdicts.map((verdict) => (verdict?.fresh || verdict?.result.status !== 'ok' ? verdict?.result : undefined));
  return mergeProblems(book, staticProblemsOf(book), results, prover);
}
