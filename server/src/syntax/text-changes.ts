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

export const shiftTopLevel = (top: TopLevelForm, by: number): TopLevelForm =>
  by === 0 ? top : { ...top, form: shiftForm(top.form, by), start: top.start + by, end: top.end + by };
