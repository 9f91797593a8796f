/** What can be folded: lists and strings over several lines, runs of comments, and runs of includes. */
import type { Span } from '../../../../shared/src/results';
import { describeForm } from '../../syntax/event-heads';
import { children, headName } from '../../syntax/form-queries';
import type { Form, ParsedText } from '../../syntax/forms';
import { startsLine } from '../../syntax/scanner';

export interface Fold extends Span {
  readonly kind?: 'comment' | 'imports';
}

/** Joins neighbours that only one line break parts. */
function runs(text: string, spans: readonly Span[], kind: Fold['kind']): Fold[] {
  const found: Fold[] = [];
  for (const { start, end } of spans) {
    const last = found.at(-1);
    if (last && start - last.end < 200 && /^[ \t\r]*\n[ \t]*$/.test(text.slice(last.end, start)))
      found[found.length - 1] = { ...last, end };
    else found.push({ start, end, kind });
  }
  return found;
}

function isInclude(form: Form): boolean {
  const last = children(form).at(-1);
  return headName(form) === 'LOCAL' && last ? isInclude(last) : describeForm(form).kind === 'include-book';
}

/** At most one for each line that a fold starts on, and the outer ones first, since a client may take only so many. */
export function foldsOf({ text, forms, comments }: ParsedText, lineOf: (offset: number) => number): Fold[] {
  const byLine = new Map<number, Fold>();
  const offer = (fold: Fold): boolean => {
    const line = lineOf(fold.start);
    if (lineOf(fold.end) === line) return false;
    if (!byLine.has(line)) byLine.set(line, fold);
    return true;
  };
  runs(
    text,
    forms.filter(({ form }) => isInclude(form)),
    'imports',
  ).forEach(offer);
  const level = forms.map(({ form }) => form);
  runs(
    text,
    comments.filter(({ start }) => startsLine(text, start)),
    'comment',
  ).forEach(offer);
  for (const form of level) {
    if (form.kind === 'symbol' || !offer({ start: form.start, end: form.end })) continue;
    for (const child of children(form)) level.push(child);
  }
  return [...byLine.values()];
}
