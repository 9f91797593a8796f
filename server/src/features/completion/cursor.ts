/**
 * What surrounds the cursor while a form is being typed. The form is read again with a stand-in at the cursor and its
 * open lists closed, so that an empty place, half a token and a missing parenthesis all come to the same thing.
 */
import type { Span } from '../../../../shared/src/results';
import { formsAtOffset } from '../../syntax/form-queries';
import type { Form, ParsedText } from '../../syntax/forms';
import { readText } from '../../syntax/reader';
import { occurrencesIn } from '../../workspace/index/occurrences';
import { packageAt, summaryOf } from '../../workspace/index/summary';
import type { Occurrence } from '../../workspace/index/walker';
import { formsStartedBy } from '../../workspace/places';
import { type Lexeme, lexemes } from '../indentation/lexemes';

export interface Cursor {
  /** The token or string that the cursor is in, in the book; empty between tokens. */
  readonly span: Span;
  /** Its text up to the cursor. */
  readonly typed: string;
  /** The index of the top-level form. */
  readonly index: number;
  /** The forms around the stand-in, outermost first, and then the stand-in. Their offsets count from `base`. */
  readonly around: readonly Form[];
  readonly base: number;
  readonly standIn?: Occurrence;
  readonly occurrences: readonly Occurrence[];
}

const STAND_IN = 'CURSOR';

/** The lexeme that the cursor is in or ends, and how many lists are open there. */
function scan(text: string, from: number, offset: number): { current?: Lexeme; depth: number } {
  let depth = 0;
  for (const lexeme of lexemes(text, from, offset)) {
    const { kind, end, ended } = lexeme;
    if (end > offset || !ended || (end === offset && (kind === 'atom' || kind === 'line-comment')))
      return { current: lexeme, depth };
    depth = Math.max(0, depth + (kind === 'open' ? 1 : kind === 'close' ? -1 : 0));
  }
  return { depth };
}

/** Undefined inside a comment. */
export function cursorAt(book: ParsedText, offset: number): Cursor | undefined {
  const { text, forms } = book;
  const index = formsStartedBy(book, offset - 1) - 1;
  const top = forms[index];
  const { current, depth } = scan(text, top?.start ?? 0, offset);
  if (current && current.kind !== 'atom' && current.kind !== 'string') return undefined;
  const intact = top?.readable && offset < top.end;
  const end = !current || (current.kind === 'string' && !intact) || !current.ended ? offset : current.end;
  const span = { start: current?.start ?? offset, end };
  const base = top && (depth > 0 || top.keywordCommand) ? top.start : span.start;
  const standIn = current?.kind === 'string' ? '""' : STAND_IN;
  const rest = intact ? text.slice(end, top.end) : ')'.repeat(depth);
  const patched = readText(`${text.slice(base, span.start)}${standIn} ${rest}`);
  const around = formsAtOffset(patched, span.start - base + 1);
  const occurrences = around[0] ? occurrencesIn(around[0], packageAt(summaryOf(book), offset)) : [];
  const found = occurrences.find(({ start }) => start === span.start - base);
  return { span, typed: text.slice(span.start, offset), index, around, base, standIn: found, occurrences };
}
