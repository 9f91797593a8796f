import type { Span } from '../../../../shared/src/results';
import { children, formsAtOffset, indexAtOffset, isKeyword } from '../../syntax/form-queries';
import type { Form, ParsedText } from '../../syntax/forms';

/** A keyword goes with its value. */
function optionAround(parent: Form | undefined, form: Form): Span[] {
  const items = parent ? children(parent) : [];
  const index = items.indexOf(form);
  const first = isKeyword(items[index - 1]) && index > 1 ? index - 1 : isKeyword(form) && index > 0 ? index : -1;
  return items[first] && items[first + 1] ? [{ start: items[first].start, end: items[first + 1].end }] : [];
}

/** What a growing selection covers, from the whole book inwards. */
export function selectionsAt(book: ParsedText, offset: number): Span[] {
  const comment = book.comments[indexAtOffset(book.comments, offset)];
  const around = formsAtOffset(book, offset).flatMap((form, depth, all) => [
    ...optionAround(all[depth - 1], form),
    form,
    ...(form.kind === 'string' && form.start < offset && offset < form.end ? [{ start: form.start + 1, end: form.end - 1 }] : []),
  ]);
  const nested: Span[] = [{ start: 0, end: book.text.length }];
  for (const { start, end } of [...around, ...(comment ? [comment] : [])]) {
    const outer = nested[nested.length - 1];
    if (outer.start <= start && end <= outer.end && end - start < outer.end - outer.start) nested.push({ start, end });
  }
  return nested;
}
