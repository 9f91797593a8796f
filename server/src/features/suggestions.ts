/** The actions that come from the search for hints. A title claims only what was seen to happen. */
import type { HintSetting, Suggestion } from '../../../shared/src/advice';
import type { Proof } from '../../../shared/src/results';
import { failedProofOf } from '../provers/prover';
import type { OpenBook } from '../workspace/open-book';
import type { TextEdit } from './hint-edits';
import { editFor } from './suggestion-edits';

export interface SuggestionAction {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** The hint or lemma itself. */
  readonly text: string;
  readonly preferred: boolean;
  readonly suggestion: Suggestion;
}

const LONGEST_HINTS = 140;

function hintsText(settings: readonly HintSetting[]): string {
  const hints = [...new Set(settings.map(({ goal }) => goal))].map((goal) => {
    const parts = settings.filter((setting) => setting.goal === goal).map(({ keyword, value }) => `${keyword} ${value}`);
    return `("${goal}" ${parts.join(' ').replace(/\(enable (.*)\) :in-theory \(disable (.*)\)$/, '(e/d ($1) ($2))')})`;
  });
  const text = hints.join(' ');
  return text.length > LONGEST_HINTS ? `${text.slice(0, LONGEST_HINTS)}…` : text;
}

function subjectOf({ purpose, eventName }: Proof): string {
  if (purpose === 'theorem') return eventName ?? 'the theorem';
  const subject = { termination: 'termination', guards: 'the guards', corollary: 'the corollary' }[purpose];
  return eventName ? `${subject} of ${eventName}` : subject;
}

function titleOf(proof: Proof, suggestion: Suggestion): string {
  const { outcome, checkpoint } = suggestion;
  const action =
    suggestion.kind === 'hint' ? `hint ${hintsText(suggestion.settings)}` : `lemma ${suggestion.name}, lifted from ${checkpoint}`;
  if (outcome === 'untried') return `Add ${action}`;
  return `${outcome === 'proves' ? `Proves ${subjectOf(proof)}` : `Closes ${checkpoint} only`}: add ${action}`;
}

/** For the top-level form at `index`, best first. */
export function suggestionActions(open: OpenBook, index: number): SuggestionAction[] {
  const suggestions = open.advice.of(index)?.advice?.suggestions ?? [];
  const result = open.verdicts[index]?.result;
  const proof = result && failedProofOf(result);
  if (!proof) return [];
  const actions = suggestions.flatMap((suggestion) => {
    const edit = editFor(open.book, proof, suggestion);
    const text = suggestion.kind === 'hint' ? hintsText(suggestion.settings) : suggestion.event;
    return edit ? [{ title: titleOf(proof, suggestion), text, edits: [edit], suggestion }] : [];
  });
  return actions.map((action, rank) => ({ ...action, preferred: rank === 0 && action.suggestion.outcome === 'proves' }));
}
