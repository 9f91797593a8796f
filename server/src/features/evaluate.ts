/** Runs one form in the world at a place in the book, without changing that world. */
import type { EventResult, Span } from '../../../shared/src/results';
import { formsAtOffset, indexAtOffset, textOf } from '../syntax/form-queries';
import type { Form, ParsedText } from '../syntax/forms';
import { readText } from '../syntax/reader';
import type { OpenBook } from '../workspace/open-book';
import { formsStartedBy } from '../workspace/places';

export interface Evaluation {
  /** The form that was run. */
  readonly span: Span;
  readonly ok: boolean;
  /** Its value, or why it has none. */
  readonly text: string;
}

export interface Question {
  /** A selection, or a cursor. */
  readonly span: Span;
  readonly seconds: number;
  readonly signal: AbortSignal;
}

/** The innermost call, quotation or named constant. */
function formAround(text: ParsedText, offset: number): Form | undefined {
  const around = formsAtOffset(text, offset);
  const isWhole = (form: Form): boolean =>
    (form.kind === 'list' && form.items[0]?.kind === 'symbol') || (form.kind === 'symbol' && /^\*.+\*$/.test(form.name));
  const quoted = around.findIndex((form) => form.kind === 'prefixed' && form.prefix === 'quote');
  return (quoted < 0 ? around : around.slice(0, quoted)).findLast(isWhole) ?? around[0];
}

/** Examples are often kept in comments, so a form in one counts too. */
function spanMeant(book: ParsedText, span: Span): Span | undefined {
  if (span.end > span.start) return span;
  const comment: Span | undefined = book.comments[indexAtOffset(book.comments, span.start)];
  if (!comment) return formAround(book, span.start);
  const bare = textOf(book.text, comment).replace(/^;+|^#\||\|#$/g, (marks) => ' '.repeat(marks.length));
  const form = formAround(readText(bare), span.start - comment.start);
  return form?.kind === 'list' ? { start: comment.start + form.start, end: comment.start + form.end } : undefined;
}

async function run(open: OpenBook, question: Question, wrap: (text: string) => string): Promise<Evaluation | undefined> {
  const { book, session } = open;
  const span = spanMeant(book, question.span);
  const refusal = (text: string): Evaluation => ({ span: span ?? question.span, ok: false, text });
  if (!span) return refusal('There is no form here.');
  if (!session.attempt) return refusal('No prover is chosen.');
  const { forms, problems } = readText(textOf(book.text, span), book.encoding);
  if (forms.length !== 1 || !forms[0].readable) return refusal(problems[0]?.message ?? 'Select exactly one form.');
  const within = indexAtOffset(book.forms, span.start);
  const index = within >= 0 && span.start < book.forms[within].end ? within : formsStartedBy(book, span.start);
  const trial = { ...readText(wrap(textOf(book.text, span)), book.encoding), encoding: book.encoding };
  const result = await session.attempt(book, index, trial, question.seconds, question.signal);
  return result && { span, ok: result.status === 'ok', text: outcomeOf(result) };
}

function outcomeOf({ status, value, output, problems, proofs }: EventResult): string {
  if (status !== 'ok') return problems[0]?.message ?? 'It failed.';
  return value?.trim() || (proofs.length > 0 ? 'Proved.' : output?.trim()) || 'Accepted.';
}

export const evaluateAt = (open: OpenBook, question: Question): Promise<Evaluation | undefined> =>
  run(open, question, (text) => text);

/** One step of expansion. */
export const expandMacroAt = (open: OpenBook, question: Question): Promise<Evaluation | undefined> =>
  run(open, question, (text) => `(acl2::trans1 '${text}\n)`);
