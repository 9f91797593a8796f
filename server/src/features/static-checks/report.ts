import type { Problem, ProblemCode, Span } from '../../../../shared/src/results';
import type { TextEdit } from '../hint-edits/edits';

export interface Fix {
  readonly title: string;
  /** In order, and not overlapping. */
  readonly edits: TextEdit[];
}

export interface StaticProblem extends Problem {
  readonly fixes?: Fix[];
}

const spanOf = ({ start, end }: Span): Span => ({ start, end });

export function error(code: ProblemCode, span: Span, message: string, fix?: Fix): StaticProblem {
  return { code, severity: 'error', message, span: spanOf(span), ...(fix && { fixes: [fix] }) };
}

export const edit = (span: Span, newText: string): TextEdit => ({ span: spanOf(span), newText });

export const changeTo = (span: Span, newText: string): Fix => ({ title: `Change to ${newText}`, edits: [edit(span, newText)] });

export const enclose = (title: string, { start, end }: Span, before: string, after: string): Fix => ({
  title,
  edits: [edit({ start, end: start }, before), ...(after ? [edit({ start: end, end }, after)] : [])],
});

/** The user's text, cut short for a message. */
export function excerpt(text: string, { start, end }: Span): string {
  const written = text.slice(start, Math.min(end, start + 200)).replace(/\s+/g, ' ');
  return written.length > 60 ? `${written.slice(0, 57)}...` : written;
}
