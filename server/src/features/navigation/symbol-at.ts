import type { Span } from '../../../../shared/src/results';
import { indexAtOffset } from '../../syntax/form-queries';
import type { ParsedText } from '../../syntax/forms';
import { occurrencesIn } from '../../workspace/index/occurrences';
import { packageAt, summaryOf } from '../../workspace/index/summary';
import type { Occurrence } from '../../workspace/index/walker';

/** A stretch of a file, or of an unsaved buffer, which is named by its URI. */
export interface FileSpan extends Span {
  readonly file: string;
}

export interface SymbolAt {
  readonly symbol: Occurrence;
  /** All those of its top-level form. */
  readonly neighbours: readonly Occurrence[];
}

export const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

export const spanIn = (file: string, { start, end }: Span): FileSpan => ({ file, start, end });

export function occurrencesOfForm(book: ParsedText, index: number): Occurrence[] {
  const { form } = book.forms[index];
  return occurrencesIn(form, packageAt(summaryOf(book), form.start)).sort((a, b) => a.start - b.start);
}

export function symbolAt(book: ParsedText, offset: number): SymbolAt | undefined {
  const index = indexAtOffset(book.forms, offset);
  const neighbours = index < 0 ? [] : occurrencesOfForm(book, index);
  const symbol = neighbours.findLast((occurrence) => holds(occurrence, offset));
  return symbol && { symbol, neighbours };
}

export const usesOfVariable = ({ symbol, neighbours }: SymbolAt): Occurrence[] =>
  neighbours.filter(({ variable }) => variable === symbol.variable);
