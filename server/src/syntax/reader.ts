/** Text to top-level forms, as ACL2's loop reads them. Reading never fails: it returns forms and problems. */
import type { Problem, Span } from '../../../shared/src/results';
import { BYTE_ORDER_MARK_PROBLEM } from './encoding';
import type { Reading } from './form-reader';
import type { Encoding, Form, ParsedText, SymbolForm, TopLevelForm } from './forms';
import { hasError, RecoveringReader } from './recovery';
import { lineEnd, spaceEnd } from './scanner';
import { replacementBetween, shiftSpan, shiftTopLevel } from './text-changes';

export { MAX_NESTING } from './form-reader';
export const MAX_TEXT_LENGTH = 32_000_000;
export const TOO_LONG_PROBLEM: Problem = {
  code: 'syntax',
  severity: 'error',
  message: `This file has more than ${MAX_TEXT_LENGTH} characters, which is the limit.`,
  span: { start: 0, end: 0 },
};
const MOST_WARNINGS = 1000;
const MOST_ERRORS = 10_000;

/** How many forms the common keyword commands read. Any other takes the rest of its line. */
const COMMAND_ARITIES = new Map(
  [
    'Q U OOPS HELP LOGIC PROGRAM REDEF REDEF! REDEF+ REDEF- PSO PSO! PSOG GOOD-BYE EXIT QUIT',
    'PE PE! PC PCB PCB! PBT PF PL PR PR! PROPS ARGS DOC TRANS TRANS1 TRANS! UBT UBT! UBT? UBU UBU! UBU? PUFF PUFF* ' +
      'COMP BRR UNMONITOR SET-GUARD-CHECKING SET-GAG-MODE IN-THEORY IN-PACKAGE',
    'PCS PL2 MONITOR',
  ].flatMap((names, arity) => names.split(' ').map((name) => [name, arity] as const)),
);

/** `encoding`, where it is known, decides whether `#\é` is one byte. */
export function readText(text: string, encoding?: Encoding): ParsedText {
  if (text.length > MAX_TEXT_LENGTH) return { text, forms: [], comments: [], problems: [TOO_LONG_PROBLEM] };
  return new TextReader(text, encoding).read();
}

/**
 * Gives what `readText` would, reading only the forms near the change. `earlier` must have been read in the same encoding.
 * A form without an error is read with no regard to what surrounds it, so the forms before both the change and the first error
 * are kept, and those after both the change and the last error are moved.
 */
export function rereadText(earlier: ParsedText, text: string, encoding?: Encoding): ParsedText {
  if (Math.max(text.length, earlier.text.length) > MAX_TEXT_LENGTH || earlier.problems.length >= MOST_WARNINGS)
    return readText(text, encoding);
  const { forms, problems } = earlier;
  const { start, end, growth } = replacementBetween(earlier.text, text);
  const errors = problems.filter(({ severity }) => severity === 'error').map(({ span }) => span);
  const firstDoubt = Math.min(start, ...errors.map((span) => span.start));
  const lastDoubt = Math.max(end, ...errors.map((span) => span.end), forms.findLast(({ readable }) => !readable)?.end ?? 0);
  const reader = new TextReader(text, encoding);
  const keptTo = forms.findLast((top) => top.end < firstDoubt && isBoundary(top))?.end;
  if (keptTo !== undefined) reader.copy(earlier, { start: 0, end: keptTo }, 0);
  const meeting = forms.find((top) => top.end > lastDoubt && isBoundary(top) && reader.readsExactlyTo(top.end + growth));
  if (meeting) reader.copy(earlier, { start: meeting.end, end: earlier.text.length }, growth);
  const parsed = reader.read();
  return parsed.problems.length < MOST_WARNINGS ? parsed : readText(text, encoding);
}

/** Whether reading ends with the form's own closing parenthesis, having looked no further. */
const isBoundary = ({ form, readable, keywordCommand }: TopLevelForm): boolean =>
  readable && !keywordCommand && form.kind === 'list';

class TextReader {
  private readonly forms: TopLevelForm[] = [];
  private readonly comments: Span[] = [];
  private readonly problems: Problem[] = [];
  private readonly reader: RecoveringReader;
  private offset = 0;

  constructor(
    private readonly text: string,
    encoding?: Encoding,
  ) {
    this.reader = new RecoveringReader(text, encoding);
  }

  /** Takes over what was found in a stretch of an earlier text. */
  copy({ forms, comments, problems }: ParsedText, stretch: Span, by: number): void {
    const within = ({ start }: Span): boolean => stretch.start <= start && start < stretch.end;
    for (const top of forms) if (within(top)) this.forms.push(shiftTopLevel(top, by));
    for (const comment of comments) if (within(comment)) this.comments.push(shiftSpan(comment, by));
    for (const problem of problems)
      if (within(problem.span)) this.problems.push({ ...problem, span: shiftSpan(problem.span, by) });
    this.offset = stretch.end + by;
  }

  readsExactlyTo(offset: number): boolean {
    this.readTo(offset);
    return this.offset === offset && this.reader.readsExactly;
  }

  read(): ParsedText {
    const { text, forms, comments, problems } = this;
    this.readTo(text.length);
    if (this.offset < text.length) {
      const span = { start: this.offset, end: this.offset + 1 };
      problems.push({ code: 'syntax', severity: 'error', message: `Reading stops here, after ${MOST_ERRORS} problems.`, span });
    }
    return { text, forms, comments, problems };
  }

  private readTo(offset: number): void {
    const { text, forms, problems } = this;
    if (this.offset === 0 && text.startsWith('\ufeff')) {
      problems.push(BYTE_ORDER_MARK_PROBLEM);
      this.offset = 1;
    }
    while (this.offset < offset && problems.length < MOST_ERRORS) {
      const reading = this.accept(this.reader.read(this.offset));
      const { form } = reading;
      if (form?.kind === 'symbol' && form.packageName === 'KEYWORD') forms.push(this.keywordCommand(form));
      else if (form) forms.push({ form, keywordCommand: false, readable: !hasError(reading), start: form.start, end: form.end });
    }
  }

  private accept(reading: Reading): Reading {
    this.offset = reading.end;
    for (const comment of reading.comments) this.comments.push(comment);
    for (const problem of reading.problems) {
      if (this.problems.length < (problem.severity === 'error' ? MOST_ERRORS : MOST_WARNINGS)) this.problems.push(problem);
    }
    return reading;
  }

  private keywordCommand(keyword: SymbolForm): TopLevelForm {
    const arity = COMMAND_ARITIES.get(keyword.name);
    const items: Form[] = [keyword];
    let readable = true;
    while (this.offset < this.text.length && (arity === undefined ? this.lineGoesOn() : items.length <= arity)) {
      const reading = this.accept(this.reader.read(this.offset));
      if (reading.form) items.push(reading.form);
      readable &&= !hasError(reading);
    }
    const span = { start: keyword.start, end: items[items.length - 1].end };
    if (readable && arity !== undefined && items.length <= arity) {
      const message = `:${keyword.name.toLowerCase()} takes ${arity === 1 ? 'one form' : `${arity} forms`}, but the text ends first.`;
      this.problems.push({ code: 'syntax', severity: 'error', message, span });
      readable = false;
    }
    return { form: { kind: 'list', items, closed: true, ...span }, keywordCommand: true, readable, ...span };
  }

  private lineGoesOn(): boolean {
    const next = spaceEnd(this.text, this.offset);
    const gap = this.text.slice(this.offset, next);
    return lineEnd(gap, 0) === gap.length && !/^(;|#\||\)|$)/.test(this.text.slice(next, next + 2));
  }
}
