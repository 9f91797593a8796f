/** What can be folded: lists and strings over several lines, runs of comments, and runs of includes. */
import type { Span } from '../../../../shared/src/results';
import { describeForm } from '../../syntax/event-heads';
import { children, headName } from '../../syntax/form-queries';
import type { Form, ParsedText, TopLevelForm } from '../../syntax/forms';
import { startsLine } from '../../syntax/scanner';
import { oncePerForm } from '../../syntax/text-changes';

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

function includesBook(form: Form): boolean {
  const last = children(form).at(-1);
  return headName(form) === 'LOCAL' && last ? includesBook(last) : describeForm(form).kind === 'include-book';
}

const isInclude = oncePerForm(({ form }) => includesBook(form));

/** At most one for each line that a fold starts on, and the outer ones first, since a client may take only so many. */
export function* foldsOf({ text, forms, comments }: ParsedText, lineOf: (offset: number) => number): Generator<Fold> {
  const lines = new Set<number>();
  const isLong = ({ start, end }: Span): boolean => lineOf(start) !== lineOf(end);
  const claimsLine = ({ start }: Span): boolean => lines.size < lines.add(lineOf(start)).size;
  const includes = forms.filter((top) => isInclude(top));
  const wholeLines = comments.filter(({ start }) => startsLine(text, start));
  yield* [...runs(text, includes, 'imports'), ...runs(text, wholeLines, 'comment')].filter(isLong).filter(claimsLine);
  const parts: (Form | TopLevelForm)[] = [...forms];
  for (const part of parts) {
    const form = 'readable' in part ? part.form : part;
    if (form.kind === 'symbol' || !isLong(form)) continue;
    if (claimsLine(form)) yield { start: form.start, end: form.end };
    for (const child of children(form)) parts.push(child);
  }
}
