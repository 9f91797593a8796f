/** Fixes that fold a second hint for a goal, or a second use of a keyword, into the first. */
import type { Span } from '../../../../shared/src/results';
import { keywordArguments, textOf } from '../../syntax/form-queries';
import type { Form, ListForm, SymbolForm } from '../../syntax/forms';
import { readText } from '../../syntax/reader';
import { columnOf } from '../../syntax/scanner';
import { lineBreakAt } from '../hint-edits/edits';
import { keywordText, withSettings } from '../hint-edits/settings';
import { edit, type Fix } from './report';

/** Merging rereads the hint for each setting, and checks run on every keystroke. */
const LONGEST_MERGED = 5000;

const commentsIn = (text: string): string[] => readText(text).comments.map((comment) => textOf(text, comment).trimEnd());

/** `removed` with the white space before it, unless that ends a comment. */
function withLeadingSpace(text: string, removed: Span, previous: Span): Span {
  return { start: text.slice(previous.end, removed.start).trim() === '' ? previous.end : removed.start, end: removed.end };
}

/** The comments of `before` that `after` has lost, each on a line of its own. */
function lostComments(before: string, after: string, column: number): string {
  const kept = commentsIn(after);
  const lineBreak = `\n${' '.repeat(column)}`;
  const lost = commentsIn(before).filter(
    (comment) => !kept.includes(comment) || kept.splice(kept.indexOf(comment), 1).length === 0,
  );
  return lost.map((comment) => comment + lineBreak).join('');
}

function rewritten(text: string, hint: ListForm, original: string, merged: string): string {
  const newText = lostComments(original, merged, columnOf(text, hint.start)) + merged;
  return newText.replace(/\r?\n/g, lineBreakAt(text, hint.start));
}

/** `previous` is the hint just before `second`. */
export function mergeHintsFix(text: string, first: ListForm, second: ListForm, previous: Form): Fix | undefined {
  const settings = keywordArguments(second).map(({ keyword, value }) => ({
    keyword: keywordText(keyword),
    value: value ? textOf(text, value) : '',
  }));
  const original = textOf(text, first) + textOf(text, second);
  const conditional = /#[+-]/.test(text.slice(previous.end, second.start));
  if (original.length > LONGEST_MERGED || conditional || settings.length * 2 + 1 !== second.items.length) return undefined;
  const merged = withSettings(textOf(text, first), columnOf(text, first.start), settings);
  if (merged === undefined) return undefined;
  const edits = [edit(first, rewritten(text, first, original, merged)), edit(withLeadingSpace(text, second, previous), '')];
  return { title: `Merge the hints for ${textOf(text, first.items[0])}`, edits };
}

export function mergeKeywordFix(text: string, hint: ListForm, keyword: SymbolForm, value: Form): Fix | undefined {
  const previous = hint.items[hint.items.indexOf(keyword) - 1];
  if (hint.end - hint.start > LONGEST_MERGED || /#[+-]/.test(text.slice(previous.end, keyword.start))) return undefined;
  const removed = withLeadingSpace(text, { start: keyword.start, end: value.end }, previous);
  const rest = text.slice(hint.start, removed.start) + text.slice(removed.end, hint.end).replace(/^(?=[^\s)])/, ' ');
  const merged = withSettings(rest, columnOf(text, hint.start), [{ keyword: keywordText(keyword), value: textOf(text, value) }]);
  if (merged === undefined) return undefined;
  return {
    title: `Merge into the first ${keywordText(keyword)}`,
    edits: [edit(hint, rewritten(text, hint, textOf(text, hint), merged))],
  };
}
