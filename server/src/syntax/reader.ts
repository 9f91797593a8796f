/** Text to top-level forms, as ACL2's loop reads them. Reading never fails: it returns forms and problems. */
import type { Problem, Span } from '../../../shared/src/results';
import { BYTE_ORDER_MARK_PROBLEM } from './encoding';
import { countStartedBy } from './form-queries';
import type { Reading } from './form-reader';
import type { Encoding, Form, ParsedText, SymbolForm, TopLevelForm } from './forms';
import { hasError, RecoveringReader } from './recovery';
import { lineEnd, spaceEnd } from './scanner';
import { originalOf, replacementBetween, shiftSpan, shiftTopLevel } from './text-changes';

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
 * Gives what `readText` would, reading only the changed forms and those with errors. `earlier` must have been read in the
 * same encoding. A form without an error is read with no regard to what surrounds it, so a run of such forms is taken over
 * whenever reading arrives at its very start.
 */
export function rereadText(earlier: ParsedText, text: string, encoding?: Encoding): ParsedText {
  if (Math.max(text.length, earlier.text.length) > MAX_TEXT_LENGTH || earlier.problems.length >= MOST_WARNINGS)
    return readText(text, encoding);
  const edit = replacementBetween(earlier.text, text);
  const reader = new TextReader(text, encoding);
  for (const run of soundRuns(earlier, edit)) {
    const by = run[0] > edit.end ? edit.growth : 0;
    const meeting = run.slice(0, -1).find((offset) => reader.readsExactlyTo(offset + by));
    if (meeting !== undefined) reader.copy(earlier, { start: meeting, end: run[run.length - 1] }, by);
  }
  const parsed = reader.read();
  return parsed.problems.length < MOST_WARNINGS ? parsed : readText(text, encoding);
}

/** The stretches that have no error and that `edit` does not touch, each as the offsets at which its forms meet. */
function soundRuns({ forms, problems }: ParsedText, edit: Span): number[][] {
  const errors = problems.filter(({ severity }) => severity === 'error').map(({ span }) => span);
  const doubts = [edit, ...errors, ...forms.filter(({ readable }) => !readable)].sort((a, b) => b.start - a.start);
  const runs = [[0]];
  let [previous, doubtsEnd] = [0, -1];
  for (const top of forms) {
    if (!isBoundary(top)) continue;
    while (doubts.length > 0 && doubts[doubts.length - 1].start <= top.end) doubtsEnd = Math.max(doubtsEnd, doubts.pop()!.end);
    if (doubtsEnd >= previous) runs.push([]);
    runs[runs.length - 1].push((previous = top.end));
  }
  return runs;
}

/** Whether reading ends with the form's own closing parenthesis, having looked no further. */
const isBoundary = (top: TopLevelForm): boolean => top.readable && !top.keywordCommand && originalOf(top).form.kind === 'list';

/** `spans` are in order. */
const startingIn = <Item extends Span>(spans: readonly Item[], { start, end }: Span): Item[] =>
  spans.slice(countStartedBy(spans, start - 1), countStartedBy(spans, end - 1));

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
    for (const top of startingIn(forms, stretch)) this.forms.push(shiftTopLevel(top, by));
    for (const comment of startingIn(comments, stretch)) this.comments.push(shiftSpan(comment, by));
    for (const { span, ...problem } of problems)
      if (stretch.start <= span.start && span.start < stretch.end) this.problems.push({ ...problem, span: shiftSpan(span, by) });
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
    if (this.offset === 0 && offset > 0 && text.startsWith('\ufeff')) {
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
