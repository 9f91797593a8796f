/** What may be typed at the cursor. */
import type { Span } from '../../../../shared/src/results';
import { headName } from '../../syntax/form-queries';
import type { BookIndex, OpenText } from '../../workspace/index';
import { itemsOf } from '../../workspace/index/definitions';
import { factsOf, meaningOf, type View } from '../../workspace/index/view';
import { bookSuggestions } from './book-names';
import { type Cursor, cursorAt } from './cursor';
import { type Checked, goalSuggestions } from './goal-specs';
import { isInHint, keywordsAt, keywordSuggestion } from './keywords';
import { nameSuggestions } from './names';
import type { Suggestions } from './suggestion';

export interface Completions extends Suggestions {
  /** What each of them replaces. */
  readonly span: Span;
}

function wordSuggestions(view: View, cursor: Cursor): Suggestions {
  const { around, standIn, typed, occurrences } = cursor;
  const head = occurrences.find(({ start }) => start === itemsOf(around.at(-2))[0]?.start);
  const parameters = head && factsOf(meaningOf(view, head, cursor.span.start))?.parameters;
  const custom = [...view.summary.hintKeywords, ...view.library.hintKeywords];
  const { words, only } = keywordsAt(around, standIn?.role === 'rune', custom, parameters);
  const items = words.map((word) => keywordSuggestion(word, isInHint(around)));
  if (only || typed.startsWith(':') || !standIn) return { items };
  return nameSuggestions(view, cursor, standIn);
}

export async function completionsAt(
  index: BookIndex,
  open: OpenText & Checked,
  offset: number,
): Promise<Completions | undefined> {
  const cursor = cursorAt(open.book, offset);
  if (!cursor) return undefined;
  const { around, span, typed } = cursor;
  const view = index.view(open);
  const parent = around.at(-2);
  const position = itemsOf(parent).indexOf(around.at(-1)!);
  const inString = typed.startsWith('"');
  if (position === 0 && isInHint(around) && (inString || typed === '')) return { span, items: goalSuggestions(open, cursor) };
  if (!inString) {
    const { items, incomplete } = wordSuggestions(view, cursor);
    return { span, items, incomplete: incomplete || index.isBehind(open) };
  }
  if (position !== 1 || parent?.kind !== 'list' || headName(parent) !== 'INCLUDE-BOOK') return undefined;
  const directories = { systemBooks: index.project.chosen.systemBooks, named: view.library.directories };
  const items = await bookSuggestions(parent, typed.slice(1), open.location.directory, directories);
  return { span: { start: span.start + 1, end: Math.max(offset, span.end - 1) }, items };
}
