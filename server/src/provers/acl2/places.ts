/** Finds in the text what ACL2 was working on. */
import { describeForm, innerEvents } from '../../syntax/event-heads';
import { children, headName, indexAtOffset, withoutPackagePrefix } from '../../syntax/form-queries';
import type { Form } from '../../syntax/forms';
import type { ErrorReport, EventPlace, LispPath } from './transcript';

/** The parts of a form as Lisp numbers them. A backquote is expanded as it is read, so nothing inside it can be found. */
function partsAsRead(form: Form): readonly Form[] {
  if (form.kind === 'list') return form.items;
  return form.kind === 'prefixed' && form.prefix === 'quote'
    ? [{ kind: 'invalid', start: form.start, end: form.start }, form.form]
    : [];
}

function formAtLispPath(root: Form, path: LispPath): Form {
  let form = withoutPackagePrefix(root);
  for (const index of path) {
    const part = partsAsRead(form)[index];
    if (!part || part.kind === 'invalid') break;
    form = withoutPackagePrefix(part);
  }
  return form;
}

export function lispPathTo(root: Form, offset: number): LispPath {
  const path: number[] = [];
  for (let parts = partsAsRead(withoutPackagePrefix(root)); ;) {
    const index = indexAtOffset(parts, offset);
    if (index < 0) return path;
    path.push(index);
    parts = partsAsRead(withoutPackagePrefix(parts[index]));
  }
}

const bare = (name: string | undefined): string | undefined => name?.replace(/^[^|]*::/, '');

/** Wrappers such as `local` and `mutual-recursion` run their events without evaluating them one by one. */
function namedWithin(form: Form, place: EventPlace): Form | undefined {
  const inner = innerEvents(form);
  const deeper = inner.map((event) => namedWithin(event, place)).find(Boolean);
  const named = place.name !== '' && bare(describeForm(form).name) === bare(place.name);
  // A `define` and a `verify-guards` after its `///` have one name.
  if (named && inner.length > 0 && !isWrapper(form) && headName(deeper) !== place.head) return form;
  return deeper ?? (named ? form : undefined);
}

const isWrapper = (form: Form): boolean =>
  /^(LOCAL|SKIP-PROOFS|WITH-.*)$/.test(headName(form) ?? '') && innerEvents(form).length === 1;

export function eventAt(root: Form, place: EventPlace): Form {
  let form = formAtLispPath(root, place.path);
  while (isWrapper(form)) form = innerEvents(form)[0];
  // The functions of a clique share their proofs.
  return headName(form) === 'MUTUAL-RECURSION' ? form : (namedWithin(form, place) ?? form);
}

function occurrences(root: Form, name: string): Form[] {
  const found: Form[] = [];
  const pending = children(root).slice(1).reverse();
  for (let form = pending.pop(); form; form = pending.pop()) {
    if (form.kind === 'symbol' && form.name === name) found.push(form);
    for (const part of children(form).toReversed()) pending.push(part);
  }
  return found;
}

const size = ({ start, end }: Form): number => end - start;

/** The smallest subform that the message shows, else the least used symbol that it names, else the event. */
export function culpritOf(root: Form, { place, subforms, symbols }: ErrorReport): Form {
  const event = eventAt(root, place);
  const inside = (form: Form): boolean => form !== event && form.start >= event.start && form.end <= event.end;
  const [shown] = subforms
    .map((path) => formAtLispPath(root, path))
    .filter(inside)
    .sort((a, b) => size(a) - size(b));
  if (shown) return shown;
  const { nameForm } = describeForm(event);
  const named = symbols.map((name) => occurrences(event, name)).filter((found) => found.length > 0);
  const [rarest] = named.filter(([first]) => first !== nameForm).sort((a, b) => a.length - b.length);
  return (rarest ?? named[0])?.[0] ?? event;
}
