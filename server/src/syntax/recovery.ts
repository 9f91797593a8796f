/**
 * Recovery from a missing parenthesis or quote.
 *
 * A form is first read exactly as ACL2 reads it, so legal text is never guessed at. Only when that fails is it read
 * again with the convention that a `(` in column 0 starts a new form. Two things make that unsafe, and each has a
 * test: documentation strings hold such lines, so a string is cut at one only if what follows reads as clean forms;
 * and the events of an `encapsulate` may stand in column 0, so such a container stays open if it is closed later.
 * The one error then goes where the layout first disagrees with the parentheses.
 */
import type { Problem, Span } from '../../../shared/src/results';
import { type Guesses, type OpenList, type Reading, readForm } from './form-reader';
import { children, headName } from './form-queries';
import type { Encoding, Form, ListForm } from './forms';
import * as scan from './scanner';

/** Each failed exact reading may run to the end of the text; after this many, guessing starts at once. */
const MOST_EXACT_FAILURES = 20;
const CONTAINERS = /^(ENCAPSULATE|PROGN!?|MUTUAL-RECURSION|DEFSECTION.*|DEFINES|LOCAL)$/;
const EVENTS = /^(DEF(?!AULT).*|LOCAL|IN-THEORY|THM|VERIFY-GUARDS|INCLUDE-BOOK)$/;

export const hasError = (reading: Reading): boolean => reading.problems.some((problem) => problem.severity === 'error');

export class RecoveringReader {
  private failures = 0;
  private trials = 0;

  constructor(
    private readonly text: string,
    private readonly encoding?: Encoding,
  ) {}

  read(start: number): Reading {
    const cutQuoted: Guesses['cutQuoted'] = (from, to) => this.cutQuoted(from, to);
    const read = (guesses?: Guesses): Reading => readForm(this.text, start, this.encoding, guesses);
    if (this.failures < MOST_EXACT_FAILURES) {
      const exact = read();
      if (!exact.unclosed) {
        const guessed = hasError(exact) ? read({ cutQuoted }) : exact;
        return guessed.unclosed ? this.explain(guessed) : exact;
      }
      this.failures++;
      const mild = read({ cutQuoted, endsAtMargin: (list) => !this.keepsMarginEvents(list) });
      if (mild.form?.kind === 'list' && mild.form.closed) return this.explain(mild);
    }
    return this.explain(read({ cutQuoted, endsAtMargin: () => true }));
  }

  private keepsMarginEvents({ items }: OpenList): boolean {
    const indented = (item: Form): boolean => isEvent(item) && this.text[item.start - 1] !== '\n';
    return items[0]?.kind === 'symbol' && CONTAINERS.test(items[0].name) && !items.some(indented);
  }

  private cutQuoted(start: number, end: number): number | undefined {
    if (end === scan.UNTERMINATED) return scan.nextMarginParenthesis(this.text, start);
    const margin = this.text.slice(start, end).indexOf('\n(');
    return margin >= 0 && this.readsCleanly(start + margin + 1, end) ? start + margin + 1 : undefined;
  }

  private readsCleanly(start: number, end: number): boolean {
    for (let offset = start; offset < end; ) {
      const reading = readForm(this.text, offset, this.encoding, ++this.trials > 1000 ? { endsAtMargin: () => true } : {});
      if (reading.unclosed || reading.problems.length > 0 || (reading.form && reading.form.kind !== 'list')) return false;
      offset = reading.end;
    }
    return true;
  }

  /** What else seemed wrong in the form may only follow from what is missing, so one error replaces the rest. */
  private explain(reading: Reading): Reading {
    if (!reading.unclosed) return reading;
    const { what, start } = reading.unclosed;
    const problem =
      what === 'comment'
        ? syntaxError('This comment has no closing |#.', { start, end: start + 2 })
        : what === 'quoted'
          ? missingQuote(this.text, start, reading.form)
          : missingParenthesis(this.text, start, reading.form);
    return { ...reading, problems: [problem] };
  }
}

const syntaxError = (message: string, span: Span): Problem => ({ code: 'syntax', severity: 'error', message, span });
const isEvent = (form: Form): boolean => EVENTS.test(headName(form) ?? '');

function subforms(root: Form | undefined): Form[] {
  const found: Form[] = [];
  const pending = root ? [root] : [];
  for (let form = pending.pop(); form; form = pending.pop()) {
    found.push(form);
    for (const child of children(form).toReversed()) pending.push(child);
  }
  return found;
}

/** Once a quote is missing, strings and code trade places, which shows as a string that touches a token. */
function missingQuote(text: string, runaway: number, form: Form | undefined): Problem {
  const restOfLine = (start: number): Span => ({ start, end: Math.max(start + 1, scan.lineEnd(text, start)) });
  if (text.startsWith('#{', runaway)) return syntaxError('This string has no closing """}.', restOfLine(runaway));
  if (text[runaway] !== '"') return syntaxError('This symbol has no closing |, or ends in a backslash.', restOfLine(runaway));
  const touches = (string: Form): boolean => scan.isConstituent(text, string.start - 1) || scan.isConstituent(text, string.end);
  const start = subforms(form).find((part) => part.kind === 'string' && touches(part))?.start ?? runaway;
  const missing = scan.isConstituent(text, start - 1) ? 'opening' : 'closing';
  return syntaxError(`This string seems to have no ${missing} quote.`, restOfLine(start));
}

function missingParenthesis(text: string, innermostOpen: number, form: Form | undefined): Problem {
  const lists = subforms(form).filter((part) => part.kind === 'list');
  const suspect =
    lists.findLast((list) => isEvent(list) && !list.closed && list.start > lists[0].start) ??
    firstOutdented(text, lists, isEvent) ??
    firstOutdented(text, lists, (item) => item.kind !== 'symbol' || item.packageName !== 'KEYWORD') ??
    lists.find((list) => list.start === innermostOpen);
  const start = suspect?.start ?? innermostOpen;
  const head = suspect?.items[0];
  const end = head?.kind === 'symbol' ? head.end : start + 1;
  return syntaxError(`A closing parenthesis is missing, probably that of this ${text.slice(start, end).replace(/\s+/g, '')} ...) form.`, { start, end });
}

/** The list that owns the first line to be indented no further than the list itself. */
function firstOutdented(text: string, lists: readonly ListForm[], counts: (item: Form) => boolean): ListForm | undefined {
  let best: { list: ListForm; offset: number } | undefined;
  for (const list of lists) {
    if (CONTAINERS.test(headName(list) ?? '') && text[list.start - 1] === '\n') continue;
    const outdented = (item: Form): boolean => scan.columnOf(text, item.start) <= scan.columnOf(text, list.start);
    const item = list.items.find((candidate) => scan.startsLine(text, candidate.start) && counts(candidate) && outdented(candidate));
    if (item && (!best || item.start < best.offset)) best = { list, offset: item.start };
  }
  return best?.list;
}
