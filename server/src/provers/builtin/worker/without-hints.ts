/** An event with its hints left out. Hints decide how it is proved, and nothing about what it adds to the world. */
import { innerEvents } from '../../../syntax/event-heads';
import { headName, keywordName } from '../../../syntax/form-queries';
import type { Form, ListForm } from '../../../syntax/forms';

const HINT_ARGUMENTS = ['HINTS', 'GUARD-HINTS', 'OTF-FLG', 'INSTRUCTIONS'];
/** The index at which each event's keyword arguments start. */
const KEYWORDS_FROM = new Map(Object.entries({ DEFTHM: 3, DEFTHMD: 3, THM: 2, 'VERIFY-GUARDS': 2 }));
const DEFINITIONS = ['DEFUN', 'DEFUND'];
const SEQUENCES = ['LOCAL', 'PROGN', 'ENCAPSULATE', 'MUTUAL-RECURSION'];

/** A repeated or valueless keyword is a mistake that changes the verdict, so it stays. */
function dropHintArguments(list: ListForm, from: number): ListForm {
  const items = list.items.slice(0, from);
  const droppable = new Set(HINT_ARGUMENTS);
  for (let index = from; index < list.items.length; index += 2) {
    const pair = list.items.slice(index, index + 2);
    if (pair.length < 2 || !droppable.delete(keywordName(pair[0]) ?? '')) items.push(...pair);
  }
  return { ...list, items };
}

const isBare = (form: Form, head: string): boolean => headName(form) === head && (form as ListForm).items.length === 1;

function declarationWithoutHints(form: Form): Form[] {
  if (form.kind !== 'list' || headName(form) !== 'DECLARE') return [form];
  const parts = form.items.map((part) => (headName(part) === 'XARGS' ? dropHintArguments(part as ListForm, 1) : part));
  const declaration = { ...form, items: parts.filter((part) => !isBare(part, 'XARGS')) };
  return isBare(declaration, 'DECLARE') ? [] : [declaration];
}

/** With `only`, those outside `local` stay. */
export function withoutHints(form: Form, only?: 'local'): Form {
  const head = headName(form);
  if (form.kind !== 'list' || head === undefined) return form;
  const { items } = form;
  const keywordsFrom = KEYWORDS_FROM.get(head);
  if (only && !SEQUENCES.includes(head)) return form;
  if (keywordsFrom !== undefined) return dropHintArguments(form, keywordsFrom);
  if (DEFINITIONS.includes(head)) {
    return {
      ...form,
      items: items.flatMap((item, index) => (index > 2 && index < items.length - 1 ? declarationWithoutHints(item) : [item])),
    };
  }
  if (!SEQUENCES.includes(head)) return form;
  const inner = new Set<Form>(innerEvents(form));
  return {
    ...form,
    items: items.map((item) => (inner.has(item) ? withoutHints(item, head === 'LOCAL' ? undefined : only) : item)),
  };
}
