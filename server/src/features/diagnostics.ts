/** The problems of an open book. */
import type { Problem, ProverName } from '../../../shared/src/results';
import type { Book } from '../provers/prover';
import { describeForm } from '../syntax/event-heads';
import { formsAtOffset, indexAtOffset } from '../syntax/form-queries';
import type { TopLevelForm } from '../syntax/forms';
import { originalOf, shiftSpan } from '../syntax/text-changes';
import type { OpenBook } from '../workspace/open-book';
import { statusOf } from '../workspace/verdicts';
import { enabledLemmas } from './hint-rot/enabled-lemmas';
import { unusedHints } from './hint-rot/unused-hints';
import { mergeProblems } from './problems';
import { type StaticProblem, staticProblems } from './static-checks';

const staticByBook = new WeakMap<
  Book,
  { readonly customKeywords: readonly string[]; readonly found: readonly StaticProblem[] }
>();

function staticProblemsOf(book: Book, customKeywords: readonly string[]): readonly StaticProblem[] {
  const known = staticByBook.get(book);
  const found = known?.customKeywords === customKeywords ? known.found : staticProblems(book, { customKeywords });
  staticByBook.set(book, { customKeywords, found });
  return found;
}

/** Those that may have fixes: the static ones, and what finished proofs show about their hints. */
export function fixableProblemsOf(open: OpenBook): StaticProblem[] {
  const { book, verdicts, hintKeywords } = open;
  const fresh = verdicts.map((verdict) => (verdict?.fresh ? verdict.result : undefined));
  return [...staticProblemsOf(book, hintKeywords), ...unusedHints(book, fresh), ...enabledLemmas(open)];
}

/** A problem with a whole event underlines its heading only, which leaves the rest easy to read and to hover over. */
function onHeading(book: Book, problem: Problem): Problem {
  const top: TopLevelForm | undefined = book.forms[indexAtOffset(book.forms, problem.span.start)];
  if (!top) return problem;
  const original = originalOf(top);
  const { start, end } = shiftSpan(problem.span, original.start - top.start);
  const form = formsAtOffset({ ...book, forms: [original] }, start).find(
    (around) => around.start === start && around.end === end,
  );
  if (form?.kind !== 'list' || form.items.length === 0 || (form !== original.form && problem.code !== 'proof-failed'))
    return problem;
  const heading = { start, end: (describeForm(form).nameForm ?? form.items[0]).end };
  return { ...problem, span: shiftSpan(heading, top.start - original.start) };
}

/** A stale failure stays until the next check replaces it, so that it does not flicker; a stale success vouches for nothing. */
export function problemsOf(open: OpenBook, prover: ProverName): Problem[] {
  const { book, verdicts } = open;
  const results = verdicts.map((verdict) =>
    verdict && (verdict.fresh || statusOf(verdict) !== 'ok') ? verdict.result : undefined,
  );
  const found = mergeProblems(book, fixableProblemsOf(open), results, prover).map((problem) => onHeading(book, problem));
  // Some editors leave a byte-order mark in the text, where the reader has reported it.
  return [...open.storage.problems.filter((problem) => !book.problems.includes(problem)), ...found];
}
