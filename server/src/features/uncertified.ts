import type { Span } from '../../../shared/src/results';
import { filesNamedIn } from '../workspace/loaded-files';
import type { OpenBook } from '../workspace/open-book';

/** The user's own books that the prover loaded without a certificate, each at the start of the form that includes it. */
export function uncertifiedIncludes({ book, location, session }: OpenBook): { file: string; span: Span }[] {
  const uncertified = new Set(session.includedBooks?.().flatMap(({ path, certified }) => (certified ? [] : path)));
  if (uncertified.size === 0) return [];
  return book.forms.flatMap((top) =>
    filesNamedIn(top, location.directory).flatMap((file) =>
      uncertified.has(file) ? { file, span: { start: top.start, end: top.start } } : [],
    ),
  );
}
