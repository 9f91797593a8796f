/** How two versions of a text differ, and forms moved from one to the other. */
import type { Span } from '../../../shared/src/results';
import type { Form, TopLevelForm } from './forms';

/** A stretch of the earlier text, and how much longer what took its place is. */
export interface Replacement extends Span {
  readonly growth: number;
}

/** Comparing whole strings is many times faster than comparing their characters. */
const STRIDES = [4096, 64, 1];

export function replacementBetween(before: string, after: string): Replacement {
  const shorter = Math.min(before.length, after.length);
  const fromEnd = (text: string, skipped: number, count: number): string =>
    text.slice(text.length - skipped - count, text.length - skipped);
  let [start, kept] = [0, 0];
  for (const stride of STRIDES)
    while (start + stride <= shorter && before.slice(start, start + stride) === after.slice(start, start + stride))
      start += stride;
  for (const stride of STRIDES)
    while (kept + stride <= shorter - start && fromEnd(before, kept, stride) === fromEnd(after, kept, stride)) kept += stride;
  return { start, end: before.length - kept, growth: after.length - before.length };
}

export const shiftSpan = ({ start, end }: Span, by: number): Span => ({ start: start + by, end: end + by });

function shiftForm(form: Form, by: number): Form {
  const [start, end] = [form.start + by, form.end + by];
  // The two commonest shapes are written out, which is faster than spreading forms of many shapes.
  if (form.kind === 'symbol' && form.packageName === undefined) return { kind: 'symbol', name: form.name, start, end };
  if (form.kind === 'prefixed') return { ...form, form: shiftForm(form.form, by), start, end };
  if (form.kind !== 'list') return { ...form, start, end };
  const items = form.items.map((item) => shiftForm(item, by));
  return form.tail
    ? { ...form, items, tail: shiftForm(form.tail, by), start, end }
    : { kind: 'list', items, closed: form.closed, start, end };
}

/** A keystroke moves every later form, and few of them are looked into before the next, so their parts move on demand. */
class MovedForm implements TopLevelForm {
  readonly keywordCommand: boolean;
  readonly readable: boolean;
  readonly end: number;
  private moved?: Form;

  constructor(
    readonly original: TopLevelForm,
    readonly start: number,
  ) {
    this.keywordCommand = original.keywordCommand;
    this.readable = original.readable;
    this.end = original.end + start - original.start;
  }

  get form(): Form {
    return (this.moved ??= shiftForm(this.original.form, this.start - this.original.start));
  }
}

/** The form as it was first read, with the offsets of that time. It is the same object wherever edits move the form to. */
export const originalOf = (top: TopLevelForm): TopLevelForm => (top instanceof MovedForm ? top.original : top);

export function shiftTopLevel(top: TopLevelForm, by: number): TopLevelForm {
  if (by === 0) return top;
  const original = originalOf(top);
  return top.start + by === original.start ? original : new MovedForm(original, top.start + by);
}

/** Asks `question` once for a form, however often it moves. So the answer must hold no offsets of the current text. */
export function oncePerForm<Answer, Extra extends unknown[]>(
  question: (top: TopLevelForm, ...extra: Extra) => Answer,
): (top: TopLevelForm, ...extra: Extra) => Answer {
  const answers = new WeakMap<TopLevelForm, Answer>();
  return (top, ...extra) => {
    const original = originalOf(top);
    let answer = answers.get(original);
    if (answer === undefined && !answers.has(original)) answers.set(original, (answer = question(top, ...extra)));
    return answer as Answer;
  };
}
