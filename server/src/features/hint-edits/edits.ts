/** Edits to lists that keep the comments, layout and line endings around them. */
import type { Span } from '../../../../shared/src/results';
import type { Form, ListForm } from '../../syntax/forms';
import { columnOf, lineEnd, startsLine } from '../../syntax/scanner';

export interface TextEdit {
  readonly span: Span;
  readonly newText: string;
}

/** New text, with the part of it that the user is to see selected. */
export interface Marked {
  readonly text: string;
  readonly selection: Span;
}

/** An edit; in a set of them, one carries the selection, as offsets in its `newText`. */
export interface MarkedEdit extends TextEdit {
  readonly selection?: Span;
}

export const at = (offset: number): Span => ({ start: offset, end: offset });

export const shift = (span: Span, by: number): Span => ({ start: span.start + by, end: span.end + by });

export const surround = (before: string, inner: Marked, after = ''): Marked => ({
  text: before + inner.text + after,
  selection: shift(inner.selection, before.length),
});

/** A selection that does not lie within the part moves to its end. */
export function slice({ text, selection }: Marked, part: Span): Marked {
  const within = selection.start >= part.start && selection.end <= part.end;
  return { text: text.slice(part.start, part.end), selection: shift(within ? selection : at(part.end), -part.start) };
}

export const replace = (span: Span, { text, selection }: Marked): MarkedEdit => ({
  span: { start: span.start, end: span.end },
  newText: text,
  selection,
});

export const insert = (offset: number, newText: string): TextEdit => ({ span: at(offset), newText });

/** `edits` are in order and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  return edits.reduceRight((result, { span, newText }) => result.slice(0, span.start) + newText + result.slice(span.end), text);
}

/** The line ending in use near `offset`. */
export function lineBreakAt(text: string, offset: number): string {
  const next = text.indexOf('\n', offset);
  return text[(next < 0 ? text.lastIndexOf('\n') : next) - 1] === '\r' ? '\r\n' : '\n';
}

export const isMultiLine = (text: string, span: Span): boolean => lineEnd(text, span.start) < span.end;

/** Whether the list is written out in full where it stands, and not with a dot or a `#1#`. */
export const isEditable = (text: string, form: Form): form is ListForm =>
  form.kind === 'list' && !form.tail && text[form.start] === '(';

/** The column of the last of `items` that starts a line. */
export function indentationOf(text: string, items: readonly Form[]): number | undefined {
  const item = items.findLast((candidate) => startsLine(text, candidate.start));
  return item && columnOf(text, item.start);
}

/** Puts `added` after `previous`: on a line of its own if a `column` is given, and else on the same line. */
export function insertAfter(text: string, previous: Span, added: Marked, column?: number): MarkedEdit {
  const rest = text.slice(previous.end, lineEnd(text, previous.end));
  if (column === undefined) return replace(at(previous.end), surround(' ', added, /^[^\s)]/.test(rest) ? ' ' : ''));
  // A comment at the end of the line stays with what it was written about.
  const offset = /^\s*;/.test(rest) ? previous.end + rest.length : previous.end;
  return replace(at(offset), surround(lineBreakAt(text, offset) + ' '.repeat(column), added));
}

/** Adds to the end of a list, following its layout. */
export function append(text: string, list: ListForm, added: Marked): MarkedEdit {
  const last = list.items.at(-1);
  return last ? insertAfter(text, last, added, indentationOf(text, list.items.slice(-1))) : replace(at(list.start + 1), added);
}
