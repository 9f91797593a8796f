/** What can be told from a form's text about its effect on the forms after it. */
import { innerEvents } from '../../syntax/event-heads';
import { children, formKey, headName, isNil, keywordName, keywordValue, symbolName } from '../../syntax/form-queries';
import type { Form, ListForm } from '../../syntax/forms';

const PROOF_ADVICE = new Set(['HINTS', 'GUARD-HINTS', 'INSTRUCTIONS', 'OTF-FLG']);
/** Where the keyword arguments start, in forms whose hints matter to nothing but their own proofs. */
const FIRST_KEYWORD = new Map(
  Object.entries({
    DEFTHM: 3,
    DEFTHMD: 3,
    'VERIFY-GUARDS': 2,
    XARGS: 1,
    DEFINE: 3,
    DEFRULE: 2,
    DEFRULED: 2,
    DEFRULEL: 2,
    DEFRULEDL: 2,
  }),
);
const DEFINITIONS = new Set(['DEFUN', 'DEFUND', 'DEFUN-NX', 'DEFUND-NX', 'DEFINE']);
/** Forms that read the world only through the names written in them, and through the rules that are enabled. */
const SELF_CONTAINED = new Set(['DEFUN', 'DEFUND', 'DEFTHM', 'DEFTHMD', 'THM', 'VERIFY-GUARDS', 'IN-THEORY']);

function withoutAdvice(form: ListForm, from: number): ListForm {
  const items = form.items.slice(0, from);
  for (let index = from; index < form.items.length; index++) {
    const keyword = keywordName(form.items[index]);
    const argument = keyword === undefined ? [form.items[index]] : form.items.slice(index, ++index + 1);
    if (!PROOF_ADVICE.has(keyword ?? '')) items.push(...argument);
  }
  return { ...form, items };
}

/** Declarations that held only hints go too, so that adding the first hint changes nothing. */
function declarationWithoutHints(form: Form): Form[] {
  if (form.kind !== 'list' || headName(form) !== 'DECLARE') return [form];
  const items = form.items
    .map(withoutHints)
    .filter((item) => !(item.kind === 'list' && headName(item) === 'XARGS' && item.items.length === 1));
  return items.length > 1 ? [{ ...form, items }] : [];
}

function withoutHints(form: Form): Form {
  if (form.kind !== 'list') return form;
  const head = headName(form) ?? '';
  const inner = new Set<Form>(innerEvents(form));
  const items = form.items.flatMap((item) =>
    inner.has(item) ? withoutHints(item) : DEFINITIONS.has(head) ? declarationWithoutHints(item) : item,
  );
  const from = FIRST_KEYWORD.get(head);
  return from === undefined ? { ...form, items } : withoutAdvice({ ...form, items }, from);
}

function remembering<T>(compute: (form: Form) => T): (form: Form) => T {
  const known = new WeakMap<Form, T>();
  return (form) => {
    const value = known.get(form) ?? compute(form);
    known.set(form, value);
    return value;
  };
}

/** Equal for forms that add the same to the world, if both succeed. */
export const effectKey = remembering((form) => formKey(withoutHints(form)));

const withoutLocal = (form: Form): Form => (form.kind === 'list' && headName(form) === 'LOCAL' ? (form.items[1] ?? form) : form);

export const isSelfContained = (form: Form): boolean => SELF_CONTAINED.has(headName(withoutLocal(form)) ?? '');

/** The name of a function, or of a theorem without rules: such an event matters only to forms that lead to its name. */
export function inertName(written: Form): string | undefined {
  const form = withoutLocal(written);
  if (form.kind !== 'list') return undefined;
  const head = headName(form);
  const inert = head === 'DEFUN' || head === 'DEFUND' || (head === 'DEFTHM' && isNil(keywordValue(form, 'RULE-CLASSES', 3)));
  return inert ? symbolName(form.items[1]) : undefined;
}

/** Without their packages; keywords too. */
export const namesIn = remembering((root): ReadonlySet<string> => {
  const names = new Set<string>();
  const pending = [root];
  for (let form = pending.pop(); form; form = pending.pop()) {
    if (form.kind === 'symbol') names.add(form.name);
    for (const part of children(form)) pending.push(part);
  }
  return names;
});
