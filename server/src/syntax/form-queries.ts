/** Small questions about forms. Names are in upper case, and keywords are named without their colon. */
import type { Span } from '../../../shared/src/results';
import type { Form, Fraction, ListForm, ParsedText, SymbolForm, TopLevelForm } from './forms';

export const isKeyword = (form: Form | undefined): form is SymbolForm & { packageName: 'KEYWORD' } =>
  form?.kind === 'symbol' && form.packageName === 'KEYWORD';

/** The name of a symbol that is not a keyword, whatever its package. */
export const symbolName = (form: Form | undefined): string | undefined =>
  form?.kind === 'symbol' && form.packageName !== 'KEYWORD' ? form.name : undefined;

export const keywordName = (form: Form | undefined): string | undefined => (isKeyword(form) ? form.name : undefined);

/** `DEFUN` for `(defun ...)` and `(acl2::defun ...)`. */
export const headName = (form: Form | undefined): string | undefined =>
  form?.kind === 'list' ? symbolName(form.items[0]) : undefined;

/** `nil` or `()`. */
export const isNil = (form: Form | undefined): boolean =>
  form?.kind === 'list' ? form.items.length === 0 : symbolName(form) === 'NIL';

/** Looks through `#!pkg`. */
export function withoutPackagePrefix(form: Form): Form {
  let inner = form;
  while (inner.kind === 'prefixed' && inner.prefix === 'package') inner = inner.form;
  return inner;
}

/** The `x` of `'x` or `(quote x)`. */
export function quotedForm(form: Form): Form | undefined {
  if (form.kind === 'prefixed') return form.prefix === 'quote' ? form.form : undefined;
  return form.kind === 'list' && form.items.length === 2 && headName(form) === 'QUOTE' ? form.items[1] : undefined;
}

export const textOf = (text: string, span: Span): string => text.slice(span.start, span.end);

export interface KeywordArgument {
  readonly keyword: SymbolForm;
  /** Absent when the list ends after the keyword. */
  readonly value?: Form;
}

/** The keywords among `list.items` from index `from`, each with the form after it. Other items are passed over. */
export function keywordArguments(list: ListForm, from = 1): KeywordArgument[] {
  const found: KeywordArgument[] = [];
  for (let index = from; index < list.items.length; index++) {
    const keyword = list.items[index];
    if (isKeyword(keyword)) found.push({ keyword, value: list.items[++index] });
  }
  return found;
}

/** The value of the first keyword called `name`, such as `HINTS`. */
export const keywordValue = (list: ListForm, name: string, from = 1): Form | undefined =>
  keywordArguments(list, from).find(({ keyword }) => keyword.name === name)?.value;

const NO_FORMS: readonly Form[] = [];

/** A list's items and then its tail; the one form under a prefix. */
export function children(form: Form): readonly Form[] {
  if (form.kind === 'list') return form.tail ? [...form.items, form.tail] : form.items;
  return form.kind === 'prefixed' ? [form.form] : NO_FORMS;
}

/** Deeper than this, a walk that recurs might exhaust the stack of the thread that answers LSP. */
const DEEPEST_WALK = 600;

export function isTooDeepToWalk(form: Form): boolean {
  let level = [form];
  for (let room = DEEPEST_WALK; room > 0; room--) {
    level = level.filter(({ start, end }) => end - start > room).flatMap(children);
    if (level.length === 0) return false;
  }
  return true;
}

/** How many of `spans`, which are in order, start at or before `offset`. */
export function countStartedBy(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (spans[middle].start <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the span that holds `offset`, or else ends at it; -1 if none does. `spans` are in order. */
export function indexAtOffset(spans: readonly Span[], offset: number): number {
  const count = countStartedBy(spans, offset);
  return count > 0 && offset <= spans[count - 1].end ? count - 1 : -1;
}

/** How many forms end before `offset`, and the readable form that holds it, if any. */
export function placeAmong(forms: readonly TopLevelForm[], offset: number): { index: number; top?: TopLevelForm } {
  const started = countStartedBy(forms, offset - 1);
  const index = started > 0 && forms[started - 1].end >= offset ? started - 1 : started;
  const top: TopLevelForm | undefined = forms[index];
  return { index, top: top?.readable && top.start <= offset ? top : undefined };
}

/** The forms around `offset`, outermost first. A cursor just after a form counts as on it. */
export function formsAtOffset(book: ParsedText, offset: number): Form[] {
  const found: Form[] = [];
  let form: Form | undefined = book.forms[indexAtOffset(book.forms, offset)]?.form;
  while (form) {
    found.push(form);
    const parts = children(form);
    form = parts[indexAtOffset(parts, offset)];
  }
  return found;
}

/** Indexes into `children`, from a form down to a part of it. Comments and layout do not change it. */
export type FormPath = readonly number[];

/** The path to the innermost part of `root` that covers `target`; empty if that is `root`, or if nothing does. */
export function pathTo(root: Form, target: Span): FormPath {
  const path: number[] = [];
  for (let parts = children(root); ;) {
    const index = indexAtOffset(parts, target.start);
    if (index < 0 || parts[index].end < target.end) return path;
    path.push(index);
    parts = children(parts[index]);
  }
}

/** The part of `root` at `path`, or the last one on the way that exists. */
export function formAt(root: Form, path: FormPath): Form {
  let form = root;
  for (const index of path) {
    const part = children(form)[index];
    if (!part) break;
    form = part;
  }
  return form;
}

const keys = new WeakMap<Form, string>();

/** Equal for forms that differ only in comments, layout and the case of symbols. Forms with equal keys have the same paths. */
export function formKey(root: Form): string {
  const known = keys.get(root);
  if (known !== undefined) return known;
  const pieces: string[] = [];
  const pending: (Form | string)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') {
      pieces.push(next);
      continue;
    }
    pieces.push(ownKey(next));
    if (next.kind === 'prefixed') pending.push(next.form);
    if (next.kind !== 'list') continue;
    pending.push(next.closed ? ')' : '#unclosed');
    if (next.tail) pending.push(next.tail, '.');
    for (let index = next.items.length - 1; index >= 0; index--) pending.push(next.items[index]);
  }
  const key = pieces.join(' ');
  keys.set(root, key);
  return key;
}

const nameKey = (name: string): string => (/^[A-Z*+<=>-][\w*+<=>/$!?-]*$/.test(name) ? name : `|${JSON.stringify(name)}`);
const fractionKey = ({ numerator, denominator }: Fraction): string => `${numerator.toString(16)}/${denominator.toString(16)}`;

function ownKey(form: Form): string {
  switch (form.kind) {
    case 'list':
      return '(';
    case 'symbol':
      return form.packageName === undefined ? nameKey(form.name) : `${nameKey(form.packageName)}:${nameKey(form.name)}`;
    case 'number':
      return `#x${fractionKey(form.real)}${form.imaginary ? `,${fractionKey(form.imaginary)}` : ''}`;
    case 'string':
      return JSON.stringify(form.value);
    case 'character':
      return `#\\${form.code}`;
    case 'prefixed':
      return `#${form.prefix}${form.packageName === undefined ? '' : `:${nameKey(form.packageName)}`}`;
    case 'invalid':
      return '#invalid';
  }
}
