/** Quick fixes for those of the reader's problems that have only one cure. */
import type { Problem } from '../../../../shared/src/results';
import { textOf } from '../../syntax/form-queries';
import { nearLineEnd } from '../../syntax/scanner';
import { edit, type StaticProblem } from './report';

const PLAIN_CHARACTERS: readonly (readonly [RegExp, string, string])[] = [
  [/[“”„]/g, '"', 'Use straight quotes'],
  [/[‘’]/g, "'", 'Use straight quotes'],
  [/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ', 'Use plain spaces'],
  [/[\u200b\u2060\ufeff]/g, '', 'Remove the invisible characters'],
  [/\u2212/g, '-', 'Use a plain minus sign'],
];

export function withSyntaxFix(text: string, problem: Problem): StaticProblem {
  const { span } = problem;
  const written = textOf(text, span);
  if (written === ')') return { ...problem, fixes: [{ title: 'Remove this parenthesis', edits: [edit(span, '')] }] };
  const plain = /^["#]/.test(written) ? undefined : PLAIN_CHARACTERS.find(([pattern]) => written.search(pattern) >= 0);
  if (!plain) return problem;
  // The reader reports such characters once for each line.
  const [pattern, replacement, title] = plain;
  const matches = text.slice(span.start, nearLineEnd(text, span.start)).matchAll(pattern);
  const edits = [...matches].map(({ index }) => edit({ start: span.start + index, end: span.start + index + 1 }, replacement));
  return { ...problem, fixes: [{ title, edits }] };
}
