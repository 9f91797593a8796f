/** The checkpoints of a book's failed proofs, and the hints that can be added at them. */
import type { Goal, Proof, Span } from '../../../shared/src/results';
import type { OpenBook } from '../workspace/open-book';
import { statusOf } from '../workspace/verdicts';
import { insertHintAt } from './goal-hints';
import type { HintInsertion, HintTemplate } from './hint-edits';

export interface FailedGoal {
  readonly proof: Proof;
  readonly goal: Goal;
}

/** A proof that ran out of time has no checkpoints, and a hint on its first goal is the likeliest cure. */
function goalsToHint({ status, goals, checkpoints }: Proof): Goal[] {
  if (status !== 'failed' && status !== 'timeout') return [];
  const found = checkpoints.length > 0 ? checkpoints.map(({ goal }) => goals[goal]) : goals.slice(0, 1);
  return [...new Map(found.map((goal) => [goal.name, goal])).values()];
}

/** Those of the top-level forms that touch `span`; by default, all. */
export function failedGoals({ book, verdicts }: OpenBook, span?: Span): FailedGoal[] {
  return verdicts.flatMap((verdict, index) => {
    const { start, end } = book.forms[index];
    if (!verdict || statusOf(verdict) === 'ok' || (span && (span.end < start || end < span.start))) return [];
    return verdict.result.proofs.flatMap((proof) => goalsToHint(proof).map((goal) => ({ proof, goal })));
  });
}

export function hintAt({ book }: OpenBook, { proof, goal }: FailedGoal, template: HintTemplate): HintInsertion | undefined {
  return insertHintAt(book, proof, goal.name, template);
}
