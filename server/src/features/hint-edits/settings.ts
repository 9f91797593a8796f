/** Adds one keyword and its value to a hint, merging with what the hint already says. */
import { conflicts } from '../../../../shared/src/hint-keywords';
import { formKey, headName, isKeyword, isNil, keywordArguments, keywordName, quotedForm } from '../../syntax/form-queries';
import type { Form, ListForm, SymbolForm } from '../../syntax/forms';
import { readText } from '../../syntax/reader';
import { columnOf } from '../../syntax/scanner';
import {
  append,
  applyEdits,
  at,
  indentationOf,
  insert,
  insertAfter,
  isEditable,
  isMultiLine,
  type Marked,
  type MarkedEdit,
  replace,
  slice,
  surround,
} from './edits';

export interface Setting {
  /** In lower case, with its colon. */
  readonly keyword: string;
  readonly value: Marked;
  /** `value` as read; its spans are offsets in `value.text`. */
  readonly form: Form;
}

export const keywordText = (keyword: SymbolForm): string => `:${keyword.name.toLowerCase()}`;

/** Undefined unless `value` is exactly one form, so that no value can break the text around it. */
export function readSetting(keyword: string, value: Marked): Setting | undefined {
  const { forms, problems } = readText(`(${value.text}\n)`);
  const wrapper = forms.length === 1 && problems.length === 0 ? forms[0].form : undefined;
  if (!/^:[\w-]+$/.test(keyword) || wrapper?.kind !== 'list' || wrapper.tail || wrapper.items.length !== 1) return undefined;
  const part = slice(value, { start: wrapper.items[0].start - 1, end: wrapper.items[0].end - 1 });
  const [{ form, keywordCommand }] = readText(part.text).forms;
  return { keyword: keyword.toLowerCase(), value: part, form: keywordCommand && form.kind === 'list' ? form.items[0] : form };
}

/** For each keyword that takes a list: whether a value is a single element standing for the list of it. */
const STANDS_ALONE: Readonly<Record<string, (value: Form) => boolean>> = {
  ':use': (value) => value.kind !== 'list' || isKeyword(value.items[0]),
  ':expand': (value) => value.kind !== 'list' || (value.items[0].kind === 'symbol' && keywordName(value.items[0]) !== 'LAMBDAS'),
  ':hands-off': (value) => value.kind !== 'list' || headName(value) === 'LAMBDA',
  ':cases': () => false,
  ':restrict': () => false,
};

export const standsAlone = (keyword: string, value: Form): boolean => !isNil(value) && STANDS_ALONE[keyword](value);

/**
 * Undefined if the keyword conflicts with one in the hint, or adds nothing. A keyword that has room for one value only
 * gets the new one if `overwrite` is set.
 */
export function addSetting(text: string, hint: ListForm, setting: Setting, overwrite: boolean): MarkedEdit[] | undefined {
  const present = keywordArguments(hint);
  if (present.some(({ keyword, value }) => !value || conflicts(keywordText(keyword), setting.keyword))) return undefined;
  const old = present.find(({ keyword }) => keywordText(keyword) === setting.keyword)?.value;
  if (!old) return [appendSetting(text, hint, setting)];
  if (old.kind === 'prefixed' && old.prefix !== 'quote' && setting.keyword in STANDS_ALONE) return undefined;
  if (setting.keyword in STANDS_ALONE) return mergeLists(text, old, setting);
  const merged =
    setting.keyword === ':in-theory'
      ? mergeTheories(text, old, setting)
      : setting.keyword === ':do-not'
        ? mergeProcesses(text, old, setting)
        : null;
  if (merged !== null) return merged;
  return overwrite && formKey(old) !== formKey(setting.form) ? [replace(old, setting.value)] : undefined;
}

const WIDTH = 80;

function appendSetting(text: string, hint: ListForm, { keyword, value }: Setting): MarkedEdit {
  const added = surround(`${keyword} `, value);
  const last = hint.items[hint.items.length - 1];
  const keywords = keywordArguments(hint).map((argument) => argument.keyword);
  const fits = !isMultiLine(text, hint) && columnOf(text, last.end) + added.text.length < WIDTH;
  const column = fits ? undefined : (indentationOf(text, keywords) ?? columnOf(text, (keywords[0] ?? hint.items[0]).start));
  return insertAfter(text, last, added, column);
}

/** The text of the items of `list` from index `from`; it is empty, with the cursor in it, if there are none. */
function itemsText(value: Marked, list: Form, from = 0): Marked {
  const items = list.kind === 'list' ? list.items.slice(from) : [];
  return slice(value, { start: items[0]?.start ?? 0, end: items.at(-1)?.end ?? 0 });
}

const itemsOf = (form: Form | undefined, from = 0): readonly Form[] => (form?.kind === 'list' ? form.items.slice(from) : []);
const includes = (forms: readonly Form[], wanted: Form): boolean => forms.some((form) => formKey(form) === formKey(wanted));

/** Something with a selection is there to be typed over, so it is never a repetition. */
function repeats(old: readonly Form[], added: readonly Form[], { selection }: Marked): boolean {
  return added.length > 0 && selection.start === selection.end && added.every((form) => includes(old, form));
}

function extend(text: string, list: Form, added: Marked): MarkedEdit[] | undefined {
  if (isEditable(text, list)) return [append(text, list, added)];
  return isNil(list) ? [replace(list, surround('(', added, ')'))] : undefined;
}

function mergeLists(text: string, old: Form, { keyword, value, form }: Setting): MarkedEdit[] | undefined {
  const elements = (list: Form): readonly Form[] => (standsAlone(keyword, list) ? [list] : itemsOf(list));
  if (repeats(elements(old), elements(form), value)) return undefined;
  const added = standsAlone(keyword, form) ? value : itemsText(value, form);
  if (!standsAlone(keyword, old)) return extend(text, old, added);
  const separator = isMultiLine(text, old) ? `\n${' '.repeat(columnOf(text, old.start) + 1)}` : ' ';
  return [insert(old.start, '('), replace(at(old.end), surround(separator, added, ')'))];
}

function wrap(operator: string, old: Form, operand: Marked): MarkedEdit[] {
  return [insert(old.start, `(${operator} `), replace(at(old.end), surround(' ', operand, ')'))];
}

/** Null when the new theory is not a change to the old one, but takes its place. */
function mergeTheories(text: string, old: Form, { value, form }: Setting): MarkedEdit[] | undefined | null {
  const change = headName(form);
  if (change !== 'ENABLE' && change !== 'DISABLE') return null;
  const enabling = change === 'ENABLE';
  const names = itemsText(value, form, 1);
  const wrapped = wrap(enabling ? 'union-theories' : 'set-difference-theories', old, surround("'(", names, ')'));
  if (!isEditable(text, old)) return wrapped;
  const [head, first, second] = old.items;
  const operator = headName(old)?.replace(/\*$/, '');
  const opposed = (others: readonly Form[]): boolean => itemsOf(form, 1).some((name) => includes(others, name));
  if (operator === change) return repeats(itemsOf(old, 1), itemsOf(form, 1), value) ? undefined : [append(text, old, names)];
  if (operator === 'E/D' && first && old.items.length <= 3 && !(enabling && opposed(itemsOf(second)))) {
    const list = enabling ? first : second;
    if (!list) return [append(text, old, surround('(', names, ')'))];
    return repeats(itemsOf(list), itemsOf(form, 1), value) ? undefined : (extend(text, list, names) ?? wrapped);
  }
  if (headName(old) !== (enabling ? 'DISABLE' : 'ENABLE') || opposed(itemsOf(old, 1))) return wrapped;
  // Only the head and the last parenthesis are touched, so that comments among the names survive.
  const opening = { start: head.start, end: head.end + (text[head.end] === ' ' ? 1 : 0) };
  const closing = { start: old.end - 1, end: old.end };
  return enabling
    ? [replace(opening, surround('e/d (', names, ') (')), { span: closing, newText: '))' }]
    : [{ span: opening, newText: 'e/d (' }, replace(closing, surround(') (', names, '))'))];
}

function mergeProcesses(text: string, old: Form, { value, form }: Setting): MarkedEdit[] | undefined | null {
  const isName = (candidate: Form): boolean =>
    candidate.kind === 'symbol' && !isNil(candidate) && !candidate.name.startsWith('*');
  const processes = (candidate: Form): readonly Form[] => (isName(candidate) ? [candidate] : itemsOf(quotedForm(candidate)));
  const quoted = quotedForm(form);
  if (!quoted && !isName(form)) return null;
  if (repeats(processes(old), processes(form), value)) return undefined;
  const added = quoted ? itemsText(value, quoted) : value;
  if (isNil(old)) return [replace(old, value)];
  if (isName(old)) return [replace(old, surround(`'(${text.slice(old.start, old.end)} `, added, ')'))];
  const list = quotedForm(old);
  return (list && extend(text, list, added)) ?? wrap('append', old, surround("'(", added, ')'));
}

/** `hint`, the text of one hint, with these settings merged in; undefined if something would be lost. */
export function withSettings(
  hint: string,
  column: number,
  settings: readonly { keyword: string; value: string }[],
): string | undefined {
  let text = ' '.repeat(column) + hint;
  for (const { keyword, value } of settings) {
    const form = readText(text).forms[0]?.form;
    const setting = readSetting(keyword, { text: value, selection: at(0) });
    if (!setting || !form || !isEditable(text, form)) return undefined;
    const same = keywordArguments(form).some(
      (old) => keywordText(old.keyword) === keyword && old.value && formKey(old.value) === formKey(setting.form),
    );
    const edits = same ? [] : addSetting(text, form, setting, false);
    if (!edits) return undefined;
    text = applyEdits(text, edits);
  }
  return text.slice(column);
}
