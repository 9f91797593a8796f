/**
 * Recovery from a missing parenthesis or quote.
 *
 * A form is first read exactly as ACL2 reads it, so legal text is never guessed at. Only when that fails is it read
 * again. The first guess is that one quote has no partner, and it stands if the form then ends where a form should.
 * The next is the convention that a `(` in column 0 starts a new form. Two things make that unsafe, and each has a
 * test: documentation strings hold such lines, so a string is cut at one only if what follows reads as clean forms;
 * and the events of an `encapsulate` may stand in column 0, so such a container stays open if it is closed later.
 * The one error then goes where the layout first disagrees with the parentheses.
 */
import type { Problem, Span } from '../../../shared/src/results';
import { type Guesses, type OpenList, type Reading, readForm } from './form-reader';
import { children, headName, isKeyword, symbolName } from './form-queries';
import type { Encoding, Form, ListForm } from './forms';
import * as scan from './scanner';
import { type Skim, skim } from './skim';

const SPARE_EFFORT = 5_000_000;
/** Each string that never ends costs a search to the end of the text. */
const MOST_RUNAWAYS = 50;
const CONTAINERS = /^(ENCAPSULATE|PROGN!?|MUTUAL-RECURSION|DEFSECTION.*|DEFINES|LOCAL)$/;
const EVENTS = /^(DEF(?!AULT).*|LOCAL|IN-THEORY|THM|VERIFY-GUARDS|INCLUDE-BOOK|ENCAPSULATE|MUTUAL-RECURSION)$/;
const LEAST_ITEMS = new Map(
  Object.entries({ DEFUN: 4, DEFUND: 4, DEFMACRO: 4, DEFTHM: 3, DEFTHMD: 3, DEFCONST: 3, THM: 2, IF: 4 }),
);

export const hasError = (reading: Reading): boolean => reading.problems.some((problem) => problem.severity === 'error');

export class RecoveringReader {
  /** How many more characters may be read in vain. Once none may, column 0 is trusted from the start. */
  private effort: number;
  private runaways = 0;

  constructor(
    private readonly text: string,
    private readonly encoding?: Encoding,
  ) {
    this.effort = SPARE_EFFORT + 4 * text.length;
  }

  get readsExactly(): boolean {
    return this.effort > 0;
  }

  read(start: number): Reading {
    let ahead: Skim | undefined;
    const ending = (): Skim['ending'] => (ahead ??= skim(this.text, start)).ending;
    // Once it is certain that the form never ends, the first sign of the cause is all that is wanted of this reading.
    const shortcuts: Guesses = {
      endsAtMargin: () => ending() === 'open',
      cutQuoted: (from, to) =>
        to !== scan.UNTERMINATED && isFlipped(this.text, from, to) && ending() !== 'closed' ? to : undefined,
    };
    const exact = this.readsExactly ? readForm(this.text, start, this.encoding, shortcuts) : undefined;
    if (exact && !exact.unclosed && !hasError(exact)) return exact;
    const read = (guesses: Guesses): Reading => this.attempt(start, guesses);
    const cutQuoted: Guesses['cutQuoted'] = (from, to) => this.cutQuoted(from, to);
    if (exact) {
      this.effort -= (ahead && ahead.ending !== 'closed' ? this.text.length : exact.end) - start;
      const mended = this.withoutLoneQuote(exact, read);
      if (mended) return mended;
      // Many unclosed forms in a row look like one form that is nested too deep.
      if (!exact.unclosed && !(exact.form?.kind === 'invalid' && this.text[exact.form.start] === '(')) {
        const guessed = read({ cutQuoted });
        return guessed.unclosed ? this.explain(guessed) : exact;
      }
      const mild =
        ahead?.ending === 'open' && !ahead.closesAcrossMargin
          ? undefined
          : read({ cutQuoted, endsAtMargin: (list, at) => !this.goesOn(list, at) && !this.keepsMarginEvents(list) });
      if (mild?.form?.kind === 'list' && mild.form.closed) return this.explain(mild);
    }
    return this.explain(read({ cutQuoted, endsAtMargin: (list, at) => !this.goesOn(list, at) }));
  }

  private attempt(start: number, guesses?: Guesses): Reading {
    const reading = readForm(this.text, start, this.encoding, guesses);
    this.effort -= reading.end - start;
    return reading;
  }

  private withoutLoneQuote(exact: Reading, read: (guesses: Guesses) => Reading): Reading | undefined {
    const runaway =
      exact.unclosed?.what === 'quoted' && this.text[exact.unclosed.start] === '"' ? exact.unclosed.start : undefined;
    const loneQuote = firstFlippedString(this.text, exact.form) ?? runaway;
    if (loneQuote === undefined) return undefined;
    const reading = read({
      loneQuote,
      endsAtMargin: (list, offset) => this.startsEvent(offset) && !this.keepsMarginEvents(list),
    });
    const next = scan.spaceEnd(this.text, reading.end);
    const endsWell = next === this.text.length || this.text[next - 1] === '\n' || this.text[next] === ';';
    const mended =
      !reading.unclosed && endsWell && reading.end > loneQuote && !this.text.slice(reading.end, next + 1).includes(')');
    return mended ? { ...reading, problems: [unpairedQuote(this.text, loneQuote)] } : undefined;
  }

  private startsEvent(offset: number): boolean {
    return EVENTS.test(/^\((?:[\w-]+::)?([\w-]*)/.exec(this.text.slice(offset, offset + 60))?.[1].toUpperCase() ?? '');
  }

  /** Whether a `(` in column 0 is plainly a part of `list` that was left unindented. */
  private goesOn({ items }: OpenList, offset: number): boolean {
    if (this.startsEvent(offset)) return false;
    const last = items.at(-1);
    const needed = LEAST_ITEMS.get(symbolName(items[0]) ?? '') ?? 0;
    const wantsMore = items.length < needed || headName(last) === 'DECLARE';
    const adjacent = !/\n\s*\n/.test(this.text.slice(last?.end ?? offset, offset));
    return /[("]/.test(this.text[offset + 1] ?? '') || (wantsMore && adjacent);
  }

  private keepsMarginEvents({ items }: OpenList): boolean {
    const indented = (item: Form): boolean => isEvent(item) && this.text[item.start - 1] !== '\n';
    return items[0]?.kind === 'symbol' && CONTAINERS.test(items[0].name) && !items.some(indented);
  }

  private cutQuoted(start: number, end: number): number | undefined {
    if (end === scan.UNTERMINATED)
      return ++this.runaways > MOST_RUNAWAYS ? undefined : scan.nextMarginParenthesis(this.text, start);
    const margin = this.effort > 0 ? this.text.slice(start, end).indexOf('\n(') : -1;
    return margin >= 0 && this.readsCleanly(start + margin + 1, end) ? start + margin + 1 : undefined;
  }

  private readsCleanly(start: number, end: number): boolean {
    for (let offset = start; offset < end;) {
      const reading = this.attempt(offset);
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
const isFlipped = (text: string, start: number, end: number): boolean =>
  text[start] === '"' && (scan.isConstituent(text, start - 1) || scan.isConstituent(text, end));

const firstFlippedString = (text: string, form: Form | undefined): number | undefined =>
  subforms(form).find((part) => part.kind === 'string' && isFlipped(text, part.start, part.end))?.start;

const restOfLine = (text: string, start: number): Span => ({ start, end: Math.max(start + 1, scan.lineEnd(text, start)) });

function unpairedQuote(text: string, start: number): Problem {
  if (!scan.isConstituent(text, start - 1))
    return syntaxError('This string seems to have no closing quote.', restOfLine(text, start));
  return syntaxError('This string seems to have no opening quote.', { start, end: start + 1 });
}

function missingQuote(text: string, runaway: number, form: Form | undefined): Problem {
  if (text.startsWith('#{', runaway)) return syntaxError('This string has no closing """}.', restOfLine(text, runaway));
  const flipped = firstFlippedString(text, form);
  if (text[runaway] === '"' || flipped !== undefined) return unpairedQuote(text, flipped ?? runaway);
  return syntaxError('This symbol has no closing |, or ends in a backslash.', restOfLine(text, runaway));
}

function missingParenthesis(text: string, innermostOpen: number, form: Form | undefined): Problem {
  const lists = subforms(form).filter((part) => part.kind === 'list');
  const suspect =
    lists.findLast((list) => isEvent(list) && !list.closed && list.start > lists[0].start) ??
    firstOutdented(text, lists, isEvent) ??
    firstOutdented(text, lists, (item) => !isKeyword(item)) ??
    lists.find((list) => list.start === innermostOpen);
  const start = suspect?.start ?? innermostOpen;
  const head = suspect?.items[0];
  const end = head?.kind === 'symbol' ? head.end : start + 1;
  return syntaxError(
    `A closing parenthesis is missing, probably that of this ${text.slice(start, end).replace(/\s+/g, '')} ...) form.`,
    { start, end },
  );
}

/** The list that owns the first line to be indented no further than the list itself. */
function firstOutdented(text: string, lists: readonly ListForm[], counts: (item: Form) => boolean): ListForm | undefined {
  let best: { list: ListForm; offset: number } | undefined;
  for (const list of lists) {
    if (CONTAINERS.test(headName(list) ?? '') && text[list.start - 1] === '\n') continue;
    const outdented = (item: Form): boolean => scan.columnOf(text, item.start) <= scan.columnOf(text, list.start);
    const item = list.items.find(
      (candidate) => scan.startsLine(text, candidate.start) && counts(candidate) && outdented(candidate),
    );
    if (item && (!best || item.start < best.offset)) best = { list, offset: item.start };
  }
  return best?.list;
}
