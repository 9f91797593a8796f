/** A suggestion for a failed proof, as an edit of the book. */
import type { HintSetting, LemmaSuggestion, Suggestion } from '../../../shared/src/advice';
import type { Proof } from '../../../shared/src/results';
import type { Book } from '../provers/prover';
import { innerEvents } from '../syntax/event-heads';
import { formsAtOffset, headName } from '../syntax/form-queries';
import type { Form } from '../syntax/forms';
import { readText } from '../syntax/reader';
import { columnOf, lineStart, startsLine } from '../syntax/scanner';
import { applyEdits, insertHint, type TextEdit } from './hint-edits';
import { lineBreakAt } from './hint-edits/edits';

type Place = Pick<Proof, 'span' | 'purpose' | 'eventName'>;

function difference(before: string, after: string): Omit<TextEdit, 'span'> & { start: number; end: number } {
  let [start, kept] = [0, 0];
  while (start < before.length && before[start] === after[start]) start++;
  while (kept < before.length - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { start, end: before.length - kept, newText: after.slice(start, after.length - kept) };
}

/** Each setting goes into the text that the one before it left. Only the form's own lines are read again. */
function hintEdit(
  book: Book,
  top: Form,
  { span, purpose, eventName }: Place,
  settings: readonly HintSetting[],
): TextEdit | undefined {
  const offset = top.start - columnOf(book.text, top.start);
  const original = ' '.repeat(top.start - offset) + book.text.slice(top.start, top.end) + lineBreakAt(book.text, top.start);
  let text = original;
  for (const { goal: goalSpec, keyword, value } of settings) {
    const eventSpan = { start: span.start - offset, end: span.end - offset + text.length - original.length };
    const insertion = insertHint(readText(text, book.encoding), { eventSpan, eventName, purpose, goalSpec, keyword, value });
    if (!insertion) return undefined;
    text = applyEdits(text, insertion.edits);
  }
  const { start, end, newText } = difference(original, text);
  return { span: { start: start + offset, end: end + offset }, newText };
}

/** The comment lines just above an event stay with it. */
function aboveComments(text: string, offset: number): number {
  let start = lineStart(text, offset);
  while (start > 0 && /^\s*;/.test(text.slice(lineStart(text, start - 1), start))) start = lineStart(text, start - 1);
  return start;
}

/** The lemma is local where its event is, and inside an `encapsulate`, which would otherwise export it. */
function lemmaEdit({ text }: Book, around: readonly Form[], { event }: LemmaSuggestion): TextEdit {
  const holds = (form: Form, inner: Form): boolean =>
    form.kind === 'list' && /^(ENCAPSULATE|PROGN)$/.test(headName(form) ?? '') && innerEvents(form).some((one) => one === inner);
  const sequence = around.slice(0, -1).findLastIndex((form, i) => holds(form, around[i + 1]));
  const { start } = around[sequence + 1];
  const isLocal = headName(around[sequence + 1]) === 'LOCAL' || (sequence >= 0 && headName(around[sequence]) === 'ENCAPSULATE');
  const indentation = ' '.repeat(columnOf(text, start));
  const lines = (isLocal ? `(local\n${event.replace(/^/gm, ' ')})` : event).split('\n');
  const lineBreak = lineBreakAt(text, start);
  const lemma = lines.join(lineBreak + indentation) + lineBreak + lineBreak;
  const [at, newText] = startsLine(text, start)
    ? [aboveComments(text, start), indentation + lemma]
    : [start, lemma + indentation];
  return { span: { start: at, end: at }, newText };
}

/** Undefined if the event has no place for it. */
export function editFor(book: Book, proof: Place, suggestion: Suggestion): TextEdit | undefined {
  const around = formsAtOffset(book, proof.span.start).filter(({ end }) => end >= proof.span.end);
  if (around.length === 0) return undefined;
  return suggestion.kind === 'hint' ? hintEdit(book, around[0], proof, suggestion.settings) : lemmaEdit(book, around, suggestion);
}

/** The top-level form at `index` after the edit, as one form to run in its place. */
export function trialOf(book: Book, index: number, { span, newText }: TextEdit): Book {
  const { start, end } = book.forms[index];
  const edited = book.text.slice(Math.min(start, span.start), span.start) + newText + book.text.slice(span.end, end);
  const text = span.start <= start ? `(acl2::progn ${edited})` : edited;
  return { ...readText(text, book.encoding), encoding: book.encoding };
}
