/** One list of a book's problems, from the static checks and from the prover, with nothing said twice. */
import type { EventResult, Problem, ProblemCode, ProverName, Span } from '../../../shared/src/results';
import type { Book } from '../provers/prover';
import { indexAtOffset } from '../syntax/form-queries';

const FOUND_STATICALLY: readonly ProblemCode[] = ['syntax', 'goal-spec', 'hint-keyword', 'hint-value'];

const overlap = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

function repeats(problem: Problem, known: Problem): boolean {
  if (problem.code === known.code && overlap(problem.span, known.span)) return true;
  if (known.severity !== 'error' || problem.code === 'proof-failed') return false;
  return known.code === 'syntax' || FOUND_STATICALLY.includes(problem.code) || overlap(problem.span, known.span);
}

/** The installed ACL2 is the authority: where it accepts a form, a static error about a hint in it was mistaken. */
function overruled({ severity, code }: Problem, result: EventResult | undefined, prover: ProverName): boolean {
  return prover === 'acl2' && result?.status === 'ok' && severity === 'error' && code !== 'syntax';
}

export function mergeProblems(
  book: Book,
  staticProblems: readonly Problem[],
  results: readonly (EventResult | undefined)[],
  prover: ProverName,
): Problem[] {
  const byForm = new Map<number, Problem[]>();
  for (const problem of staticProblems) {
    const index = indexAtOffset(book.forms, problem.span.start);
    if (overruled(problem, results[index], prover)) continue;
    if (!byForm.get(index)?.push(problem)) byForm.set(index, [problem]);
  }
  const fromProver: Problem[] = [];
  results.forEach((result, index) =>
    result?.problems.forEach(
      (problem) => byForm.get(index)?.some((known) => repeats(problem, known)) || fromProver.push(problem),
    ),
  );
  return [...[...byForm.values()].flat(), ...fromProver].sort((a, b) => a.span.start - b.span.start);
}
