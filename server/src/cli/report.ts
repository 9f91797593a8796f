/** What `check` prints about one book. */
import path from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { EventResult, EventStatus, Problem, ProverName } from '../../../shared/src/results';
import type { Book } from '../provers/prover';
import { describeForm } from '../syntax/event-heads';

export interface BookReport {
  /** As the user named it. */
  readonly file: string;
  readonly prover: ProverName;
  readonly book: Book;
  readonly results: readonly EventResult[];
  readonly problems: readonly Problem[];
}

/** Keeps a book's control characters from driving the terminal. */
export function printable(text: string): string {
  return text.replace(/\r\n/g, '\n').replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** Lines and columns count from 1, and columns count characters. */
function placesIn({ text }: Book): (offset: number) => { line: number; column: number } {
  const document = TextDocument.create('', 'acl2', 0, text);
  return (offset) => {
    const { line, character } = document.positionAt(offset);
    return { line: line + 1, column: [...text.slice(offset - character, offset)].length + 1 };
  };
}

function verdictOf({ status, proofs, value }: EventResult): object {
  return {
    status,
    goals: proofs.flatMap(({ goals }) => goals.map(({ name, formula }) => ({ name, formula }))),
    checkpoints: proofs.flatMap(({ goals, checkpoints }) => checkpoints.map(({ goal }) => goals[goal].name)),
    value,
  };
}

export function jsonReport({ file, prover, book, results, problems }: BookReport): string {
  const placeOf = placesIn(book);
  const events = book.forms.map(({ start, form }, index) => {
    const { kind, name } = describeForm(form);
    return { line: placeOf(start).line, kind, name, ...verdictOf(results[index]) };
  });
  const diagnostics = problems.map(({ span, severity, code, message }) => ({ ...placeOf(span.start), severity, code, message }));
  return `${JSON.stringify({ file: path.resolve(file), prover, events, diagnostics })}\n`;
}

export function textReport({ file, book, problems }: BookReport): string {
  const placeOf = placesIn(book);
  const lines = problems.map(({ span, severity, code, message }) => {
    const { line, column } = placeOf(span.start);
    const label = severity === 'error' ? '' : `${code === 'unsupported' ? code : severity}: `;
    return `${file}:${line}:${column}: ${label}${printable(message)
      .trimEnd()
      .replace(/\n(?=.)/g, '\n    ')}\n`;
  });
  return lines.join('');
}

const STATUSES: readonly EventStatus[] = ['ok', 'failed', 'timeout', 'unsupported', 'unchecked'];

export function summaryOf({ file, prover, results }: BookReport): string {
  const counts = STATUSES.map((status) => ({ status, count: results.filter((result) => result.status === status).length }));
  const parts = counts.filter(({ count }) => count > 0).map(({ status, count }) => `${count} ${status}`);
  return `${file}: ${parts.join(', ') || 'no forms'} (prover: ${prover})`;
}
