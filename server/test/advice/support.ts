import assert from 'node:assert/strict';
import type { Suggestion } from '../../../shared/src/advice';
import { locate } from '../../src/engine/form-result';
import { applyEdits } from '../../src/features/hint-edits';
import { editFor } from '../../src/features/suggestion-edits';
import { failedProofOf } from '../../src/provers/prover';
import { readText } from '../../src/syntax/reader';
import { run } from '../support/engine';

export const BACK = '(defun back (x) (if (consp x) (append (back (cdr x)) (list (car x))) nil))\n';

/** The search stops at its first successes, so the budget only has to outlast a slow machine. */
const SECONDS = 40;

/** The suggestions for the last form, whose proof must fail, each with the book as it would become. */
export function suggestionsFor(text: string, seconds = SECONDS): (Suggestion & { edited: string })[] {
  const book = { ...readText(text), encoding: 'utf8' as const };
  const last = book.forms.at(-1)!;
  const { engine, state, results } = run(text.slice(0, last.start));
  assert.deepEqual(
    results.flatMap(({ problems }) => problems),
    [],
  );
  const admission = engine.admit(state, last, { directory: '/books', encoding: 'utf8' });
  const proof = failedProofOf(locate(engine.prove(admission, { formulas: false }), last));
  assert.ok(proof, 'the last form must fail at a proof');
  return engine.advise(admission, proof, seconds)!.suggestions.map((suggestion) => ({
    ...suggestion,
    edited: applyEdits(text, [editFor(book, proof, suggestion)!]),
  }));
}

export const written = (suggestion: Suggestion) =>
  suggestion.kind === 'lemma'
    ? suggestion.event.replace(/\s+/g, ' ')
    : suggestion.settings.map(({ goal, keyword, value }) => `${goal} ${keyword} ${value}`).join('; ');
