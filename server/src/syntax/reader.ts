/** Text to top-level forms, as ACL2's loop reads them. Reading never fails: it returns forms and problems. */
import type { Problem, Span } from '../../../shared/src/results';
import { BYTE_ORDER_MARK_PROBLEM } from './encoding';
import type { Reading } from './form-reader';
import type { Encoding, Form, ParsedText, SymbolForm, TopLevelForm } from './forms';
import { hasError, RecoveringReader } from './recovery';
import { lineEnd, spaceEnd } from './scanner';

export { MAX_NESTING } from './form-reader';
export const MAX_TEXT_LENGTH = 32_000_000;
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
  if (text.length > MAX_TEXT_LENGTH) {
    const message = `This file has more than ${MAX_TEXT_LENGTH} characters, which is the limit.`;
    return {
      text,
      forms: [],
      comments: [],
      problems: [{ code: 'syntax', severity: 'error', message, span: { start: 0, end: 1 } }],
    };
  }
  return new TextReader(text, encoding).read();
}

class TextReader {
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

  read(): ParsedText {
    const { text, comments, problems } = this;
    const forms: TopLevelForm[] = [];
    if (text.startsWith('\ufeff')) {
      problems.push(BYTE_ORDER_MARK_PROBLEM);
      this.offset = 1;
    }
    while (this.offset < text.length && problems.length < MOST_ERRORS) {
      const reading = this.accept(this.reader.read(this.offset));
      const { form } = reading;
      if (form?.kind === 'symbol' && form.packageName === 'KEYWORD') forms.push(this.keywordCommand(form));
      else if (form) forms.push({ form, keywordCommand: false, readable: !hasError(reading), start: form.start, end: form.end });
    }
    if (this.offset < text.length) {
      const span = { start: this.offset, end: this.offset + 1 };
      problems.push({ code: 'syntax', severity: 'error', message: `Reading stops here, after ${MOST_ERRORS} problems.`, span });
    }
    return { text, forms, comments, problems };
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
