/**
 * Reads one form. Whatever waits for a form (a list, a quote, a `#+`) is a frame on an explicit stack, and each
 * finished form is handed to the top frame, so nesting costs no JavaScript stack.
 */
import type { Problem, Span } from '../../../shared/src/results';
import { detached, lookalikeIn, numberForm, readCharacter, readExactFloat, readRational, readToken, unescape } from './atoms';
import { featureHolds } from './features';
import { children } from './form-queries';
import type { Encoding, Form, Prefix } from './forms';
import * as scan from './scanner';

/** Code that walks forms may recurse this deep. */
export const MAX_NESTING = 2000;
/** How many forms the `#1#` references within one form may stand for. */
const MAX_SHARED_FORMS = 1_000_000;

export interface OpenList {
  readonly kind: 'list';
  readonly start: number;
  readonly items: Form[];
  dot?: { readonly offset: number; readonly after: Form[] };
}

type Frame =
  | OpenList
  | { readonly kind: 'prefix'; readonly start: number; readonly prefix: Prefix; readonly packageName?: string }
  | { readonly kind: 'test'; readonly start: number; readonly wanted: boolean }
  | { readonly kind: 'skip' | 'complex' | 'refused'; readonly start: number }
  | { readonly kind: 'label'; readonly start: number; readonly label: string };

/** Guesses about broken text. Without them the reader follows ACL2 to the letter. */
export interface Guesses {
  /** Whether `list` was meant to end before the `(` at `offset`, which is in column 0. */
  endsAtMargin?(list: OpenList, offset: number): boolean;
  /** The offset of a `"` that has lost its partner. */
  readonly loneQuote?: number;
  /** Where a string or `|` that seems to run to `end` was meant to have ended already. */
  cutQuoted?(start: number, end: number): number | undefined;
}

export interface Reading {
  /** Absent at the end of the text, after a stray `)`, and after a form that `#+` leaves out. */
  readonly form?: Form;
  readonly end: number;
  readonly problems: readonly Problem[];
  readonly comments: readonly Span[];
  /** What the reader had to end by itself. */
  readonly unclosed?: { readonly what: 'list' | 'quoted' | 'comment'; readonly start: number };
}

const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16 };

export const readForm = (text: string, start: number, encoding?: Encoding, guesses: Guesses = {}): Reading =>
  new FormReader(text, start, encoding, guesses).read();

class FormReader {
  private readonly stack: Frame[] = [];
  private readonly problems: Problem[] = [];
  private readonly comments: Span[] = [];
  private labels?: Map<string, Form>;
  private sharedForms = 0;
  private backquotes = 0;
  private skips = 0;
  private done = false;
  private form?: Form;
  private unclosed?: Reading['unclosed'];

  constructor(
    private readonly text: string,
    private offset: number,
    private readonly encoding: Encoding | undefined,
    private readonly guesses: Guesses,
  ) {}

  read(): Reading {
    while (!this.done) {
      this.offset = scan.spaceEnd(this.text, this.offset);
      if (this.offset >= this.text.length) this.closeAll();
      else if (this.stack.length > MAX_NESTING) this.abandon();
      else this.step(this.offset);
    }
    return { form: this.form, end: this.offset, problems: this.problems, comments: this.comments, unclosed: this.unclosed };
  }

  private step(start: number): void {
    switch (this.text[start]) {
      case '(':
        return this.openList(start);
      case ')':
        return this.closeParenthesis(start);
      case ';':
        return this.lineComment(start);
      case '"':
        return this.string(start);
      case "'":
        return this.push({ kind: 'prefix', start, prefix: 'quote' }, start + 1);
      case '`':
        this.backquotes++;
        return this.push({ kind: 'prefix', start, prefix: 'backquote' }, start + 1);
      case ',':
        return this.comma(start);
      case '#':
        return this.sharp(start);
      default:
        return this.token(start);
    }
  }

  private push(frame: Frame, next: number): void {
    this.stack.push(frame);
    this.offset = next;
  }

  private lineComment(start: number): void {
    const end = (this.offset = scan.lineEnd(this.text, start));
    this.comments.push({ start, end });
    const comment = this.text.slice(start, end);
    const stray = comment.includes('\r') ? comment.search(/\r\s*\S/) : -1;
    if (stray < 0) return;
    const message =
      'A carriage return alone does not end a line for ACL2, so this comment goes on. Save with LF or CRLF line ends.';
    this.problems.push({ code: 'syntax', severity: 'warning', message, span: { start, end: start + stray } });
  }

  private error(message: string, start: number, end: number): void {
    if (this.skips === 0) this.problems.push({ code: 'syntax', severity: 'error', message, span: { start, end } });
  }

  private invalid(message: string, start: number, end: number): Form {
    this.error(message, start, end);
    return { kind: 'invalid', start, end };
  }

  private atom(atom: Form | string, start: number, end: number): void {
    this.offset = end;
    this.deliver(typeof atom === 'string' ? this.invalid(atom, start, end) : atom);
  }

  private deliver(finished: Form): void {
    for (let form: Form | undefined = finished; form;) {
      const frame = this.stack[this.stack.length - 1];
      if (!frame) {
        this.form = form;
        this.done = true;
        return;
      }
      if (frame.kind === 'list') return void (frame.dot?.after ?? frame.items).push(form);
      this.stack.pop();
      form = this.complete(frame, form);
    }
  }

  private complete(frame: Exclude<Frame, OpenList>, form: Form): Form | undefined {
    const { start } = frame;
    const { end } = form;
    switch (frame.kind) {
      case 'prefix':
        return this.prefixed(frame.prefix, frame.packageName, start, form);
      case 'test':
        return this.test(frame.wanted, start, form);
      case 'skip':
        this.skips--;
        while ((this.comments.at(-1)?.start ?? -1) > start) this.comments.pop();
        this.comments.push({ start, end });
        this.done = this.stack.length === 0;
        return undefined;
      case 'complex':
        return complexNumber(form, start) ?? this.invalid('#c takes a list of two rationals, as in #c(1 2).', start, end);
      case 'label':
        (this.labels ??= new Map()).set(frame.label, form);
        return { ...form, start };
      case 'refused':
        return { kind: 'invalid', start, end };
    }
  }

  private test(wanted: boolean, start: number, test: Form): Form | undefined {
    const holds = featureHolds(test);
    if (holds === undefined) {
      const invalid = { kind: 'invalid', start, end: test.end } as const;
      return test.kind === 'invalid'
        ? invalid
        : this.invalid('#+ and #- take a feature, or and, or or not of features.', start, test.end);
    }
    if (holds !== wanted) {
      this.skips++;
      this.stack.push({ kind: 'skip', start });
    }
    return undefined;
  }

  private prefixed(prefix: Prefix, packageName: string | undefined, start: number, form: Form): Form {
    const { end } = form;
    if (prefix === 'backquote') this.backquotes--;
    if (prefix === 'comma' || prefix === 'comma-at') this.backquotes++;
    if (prefix === 'backquote' && isSplice(form)) this.error(',@ can only splice into a list.', form.start, form.start + 2);
    if (prefix === 'read-constant' && form.kind !== 'symbol' && form.kind !== 'invalid') {
      this.error('#. takes only the name of a constant, as in #.*size*.', start, end);
    }
    return packageName === undefined
      ? { kind: 'prefixed', prefix, form, start, end }
      : { kind: 'prefixed', prefix, form, packageName, start, end };
  }

  private comma(start: number): void {
    const splices = this.text[start + 1] === '@';
    if (this.backquotes === 0) this.error('A comma is only allowed inside a backquote.', start, start + 1);
    else if (this.text[start + 1] === '.')
      this.error('ACL2 does not allow ,. in a backquote. Write ,@ instead.', start, start + 2);
    this.backquotes--;
    this.push({ kind: 'prefix', start, prefix: splices ? 'comma-at' : 'comma' }, start + (splices ? 2 : 1));
  }

  private openList(start: number): void {
    if (this.guesses.endsAtMargin && this.text[start - 1] === '\n') {
      const list = this.stack.findLast((frame) => frame.kind === 'list');
      if (list && this.guesses.endsAtMargin(list, start)) return this.closeTop();
    }
    this.push({ kind: 'list', start, items: [] }, start + 1);
  }

  private closeParenthesis(start: number): void {
    const frame = this.stack[this.stack.length - 1];
    if (frame && frame.kind !== 'list') return this.closeTop();
    this.offset = start + 1;
    if (frame) return this.closeList(frame, this.offset, true);
    const message = 'This ) closes nothing. ACL2 on GCL skips it, but other Lisps may stop here.';
    this.problems.push({ code: 'syntax', severity: 'warning', message, span: { start, end: this.offset } });
    this.done = true;
  }

  private closeList({ start, items, dot }: OpenList, end: number, closed: boolean): void {
    this.stack.pop();
    // The copy has no spare capacity, which would more than double the size of a book's forms.
    if (!dot) return this.deliver({ kind: 'list', items: items.slice(), closed, start, end });
    if (items.length === 0 || dot.after.length !== 1) {
      this.error('A dot needs at least one form before it and exactly one after it.', dot.offset, dot.offset + 1);
      return this.deliver({ kind: 'list', items: items.concat(dot.after), closed, start, end });
    }
    const [tail] = dot.after;
    if (isSplice(tail)) this.error(',@ cannot follow a dot.', tail.start, tail.start + 2);
    this.deliver({ kind: 'list', items, tail, closed, start, end });
  }

  /** Ends the top frame although the text does not. */
  private closeTop(): void {
    const frame = this.stack[this.stack.length - 1];
    if (frame.kind === 'list') {
      this.unclosed ??= { what: 'list', start: frame.start };
      const last = frame.dot?.after.at(-1) ?? frame.items.at(-1);
      return this.closeList(frame, last?.end ?? frame.start + 1, false);
    }
    const { start } = frame;
    const end = start + (this.text[start] === '#' ? 2 : 1);
    const message = `A form must follow ${this.text.slice(start, end)}.`;
    if (frame.kind === 'skip') {
      this.skips--;
      this.stack.pop();
    }
    this.deliver(frame.kind === 'refused' ? { kind: 'invalid', start, end } : this.invalid(message, start, end));
  }

  private closeAll(): void {
    while (this.stack.length > 0) this.closeTop();
    this.done = true;
  }

  private abandon(): void {
    const { start } = this.stack[0];
    this.stack.length = this.skips = this.problems.length = 0;
    this.error(`This form is nested more than ${MAX_NESTING} deep, which is the limit.`, start, start + 1);
    const end = scan.nextMarginParenthesis(this.text, this.offset);
    this.atom({ kind: 'invalid', start, end }, start, end);
  }

  /** If the quoted text at `start` lacks its end, finishes the whole form there. */
  private runsAway(start: number, end: number): boolean {
    const cut = this.guesses.cutQuoted?.(start, end) ?? (end === scan.UNTERMINATED ? this.text.length : undefined);
    if (cut === undefined) return false;
    this.unclosed = { what: 'quoted', start };
    this.atom({ kind: 'invalid', start, end: start + this.text.slice(start, cut).trimEnd().length }, start, cut);
    this.closeAll();
    return true;
  }

  private string(start: number): void {
    if (start === this.guesses.loneQuote) return this.atom({ kind: 'invalid', start, end: start + 1 }, start, start + 1);
    const end = scan.stringEnd(this.text, start);
    if (!this.runsAway(start, end))
      this.atom({ kind: 'string', value: detached(unescape(this.text.slice(start + 1, end - 1))), start, end }, start, end);
  }

  private token(start: number): void {
    const commonEnd = scan.commonTokenEnd(this.text, start);
    if (commonEnd > start) return this.atom(readToken(this.text.slice(start, commonEnd), start, commonEnd), start, commonEnd);
    const end = scan.tokenEnd(this.text, start);
    if (this.runsAway(start, end)) return;
    const token = this.text.slice(start, end);
    const frame = this.stack[this.stack.length - 1];
    if (token === '.' && frame?.kind === 'list' && !frame.dot) {
      frame.dot = { offset: start, after: [] };
      this.offset = end;
    } else if (this.text[end] === '(' && token.endsWith('::')) {
      this.packagePrefix(start, start, end - 2, end);
    } else {
      const lookalike = lookalikeIn(token);
      if (lookalike) this.reportLookalike(lookalike, start, end);
      this.atom(readToken(token, start, end), start, end);
    }
  }

  /** Such a symbol is legal, so in quoted data it only earns a warning. Quotes come in pairs, and one message serves both. */
  private reportLookalike(message: string, start: number, end: number): void {
    const last = this.problems.at(-1);
    if (this.skips > 0 || (last?.message === message && start < scan.nearLineEnd(this.text, last.span.start))) return;
    const quoted = this.backquotes > 0 || this.stack.some((frame) => frame.kind === 'prefix' && frame.prefix === 'quote');
    this.problems.push({ code: 'syntax', severity: quoted ? 'warning' : 'error', message, span: { start, end } });
  }

  private packagePrefix(start: number, nameStart: number, nameEnd: number, next: number): void {
    const written = this.text.slice(nameStart, nameEnd);
    const name = written[0] === '"' ? { name: unescape(written.slice(1, -1)) } : readToken(written, nameStart, nameEnd);
    if (written === '' || typeof name === 'string' || !('name' in name))
      return this.atom('The name of a package is missing here.', start, next);
    this.push({ kind: 'prefix', start, prefix: 'package', packageName: name.name }, next);
  }

  private sharp(start: number): void {
    const { text } = this;
    let at = start + 1;
    while (text[at] >= '0' && text[at] <= '9') at++;
    const digits = text.slice(start + 1, at);
    const next = at + 1;
    switch (text[at]) {
      case '|':
        return this.blockComment(start, at - 1);
      case '\\': {
        const end = scan.characterEnd(text, next);
        return this.atom(readCharacter(text.slice(next, end), start, end, this.encoding), start, end);
      }
      case '+':
      case '-':
        return this.push({ kind: 'test', start, wanted: text[at] === '+' }, next);
      case "'":
        return this.push({ kind: 'prefix', start, prefix: 'function' }, next);
      case '.':
      case ',':
        return this.push({ kind: 'prefix', start, prefix: 'read-constant' }, next);
      case '!': {
        const nameStart = scan.spaceEnd(text, next);
        const end = scan.nameEnd(text, nameStart);
        return this.runsAway(start, end) ? undefined : this.packagePrefix(start, nameStart, end, end);
      }
      case '{':
        return this.fancyString(start, next);
      case 'c':
      case 'C':
        return this.push({ kind: 'complex', start }, next);
      case '=':
        return this.push({ kind: 'label', start, label: digits }, next);
      case '#':
        return this.atom(this.reference(digits, start, next), start, next);
      case '(':
        this.error('ACL2 has no vectors.', start, next);
        return this.push({ kind: 'refused', start }, at);
      default:
        return this.sharpToken(start, digits, at);
    }
  }

  private sharpToken(start: number, digits: string, at: number): void {
    const end = scan.tokenEnd(this.text, at);
    if (this.runsAway(start, end)) return;
    const atom = readSharpToken(this.text.slice(at, end), digits, start, end);
    // Common Lisp's #p"file" and #s(name) take the next form with them.
    if (typeof atom === 'string' && /^[aps]["(]/i.test(this.text.slice(at, at + 2))) {
      this.error(atom, start, end);
      return this.push({ kind: 'refused', start }, end);
    }
    this.atom(atom, start, end);
  }

  private blockComment(start: number, opening: number): void {
    const end = scan.blockCommentEnd(this.text, opening);
    if (end === scan.UNTERMINATED) this.unclosed = { what: 'comment', start };
    this.offset = end === scan.UNTERMINATED ? this.text.length : end;
    this.comments.push({ start, end: this.offset });
  }

  private fancyString(start: number, next: number): void {
    if (!this.text.startsWith('"""', next)) return this.atom('#{ starts a string written as #{"""text"""}.', start, next);
    const closing = this.text.indexOf('"""}', next + 3);
    const end = closing < 0 ? scan.UNTERMINATED : closing + 4;
    if (!this.runsAway(start, end))
      this.atom({ kind: 'string', value: detached(this.text.slice(next + 3, closing)), start, end }, start, end);
  }

  private reference(label: string, start: number, end: number): Form | string {
    const shared = this.labels?.get(label);
    if (!shared) return `No finished form is labelled #${label}= before this.`;
    for (let level = [shared], depth = this.stack.length; level.length > 0; level = level.flatMap(children), depth++) {
      this.sharedForms += level.length;
      if (this.sharedForms > MAX_SHARED_FORMS || depth > MAX_NESTING)
        return 'This reference makes the form too large or too deep.';
    }
    return { ...shared, start, end };
  }
}

const isSplice = (form: Form): boolean => form.kind === 'prefixed' && form.prefix === 'comma-at';

function complexNumber(parts: Form, start: number): Form | undefined {
  if (parts.kind !== 'list' || parts.tail || parts.items.length !== 2) return undefined;
  const [real, imaginary] = parts.items;
  if (real.kind !== 'number' || imaginary.kind !== 'number' || real.imaginary || imaginary.imaginary) return undefined;
  const number = { kind: 'number', real: real.real, start, end: parts.end } as const;
  return imaginary.real.numerator === 0n ? number : { ...number, imaginary: imaginary.real };
}

/** `token` starts at the letter that follows `#` and its `digits`. */
function readSharpToken(token: string, digits: string, start: number, end: number): Form | string {
  const letter = token.charAt(0).toLowerCase();
  const rest = token.slice(1);
  if (letter === 'f') return numberForm(readExactFloat(rest), start, end);
  if (letter === 'u') {
    const numeral = rest.replaceAll('_', '');
    return /^[box]/i.test(numeral) ? readSharpToken(numeral, '', start, end) : readToken(numeral, start, end);
  }
  const radix = letter === 'r' ? Number(digits) : RADIXES[letter];
  if (radix >= 2 && radix <= 36) return numberForm(readRational(rest, radix), start, end);
  if (letter === 'r') return 'The base of #r must be from 2 to 36, as in #3r120.';
  return letter === ':' ? 'ACL2 has no uninterned symbols.' : `ACL2 has no #${letter} syntax.`;
}
