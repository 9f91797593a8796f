/** Quick fixes for static problems, and hints for checkpoints. */
import type { Problem, Span } from '../../../shared/src/results';
import type { OpenBook } from '../workspace/open-book';
import { failedGoals, hintAt } from './checkpoints';
import { fixableProblemsOf } from './diagnostics';
import { HINT_TEMPLATES, type HintTemplate, type TextEdit } from './hint-edits';
import { suggestionActions } from './suggestions';

export interface Action {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** What to select afterwards, in the edited text. */
  readonly selection?: Span;
  /** The problem that it mends for certain. */
  readonly mends?: Problem;
  readonly preferred?: boolean;
}

/** Past this many checkpoints, the rest are offered only the first kind of hint, so that the menu stays usable. */
const CHECKPOINTS_WITH_EVERY_HINT = 8;

function quickFixes(open: OpenBook, span: Span): Action[] {
  return fixableProblemsOf(open)
    .filter((problem) => problem.span.start <= span.end && span.start <= problem.span.end)
    .flatMap((problem) => {
      // What an unused hint was meant for is only a guess.
      const isSure = problem.code !== 'hint-unused';
      return problem.fixes?.map((fix, index) => ({ ...fix, mends: problem, preferred: isSure && index === 0 })) ?? [];
    });
}

const titleOf = (goal: string, { label, keyword }: HintTemplate): string =>
  `Add hint ("${goal}" ${label === keyword ? `${keyword} ...` : label})`;

function checkpointHints(open: OpenBook, span: Span): Action[] {
  return failedGoals(open, span).flatMap((failed, index) =>
    HINT_TEMPLATES.slice(0, index < CHECKPOINTS_WITH_EVERY_HINT ? undefined : 1).flatMap((template) => {
      const insertion = hintAt(open, failed, template);
      return insertion ? [{ title: titleOf(failed.goal.name, template), ...insertion }] : [];
    }),
  );
}

function suggested(open: OpenBook, span: Span): Action[] {
  return open.book.forms.flatMap(({ start, end }, index) =>
    start <= span.end && span.start <= end ? suggestionActions(open, index) : [],
  );
}

export function actionsAt(open: OpenBook, span: Span): Action[] {
  return [...quickFixes(open, span), ...suggested(open, span), ...checkpointHints(open, span)];
}
