/** The events of a book, nested as they are written, with their proof trees beneath. */
import type { Proof, Span } from '../../../shared/src/results';
import { describeForm, innerEvents } from '../syntax/event-heads';
import { children, textOf } from '../syntax/form-queries';
import type { Form } from '../syntax/forms';
import type { OpenBook } from '../workspace/open-book';
import { eventState } from './event-states';
import { proofOutline } from './proof-outline';

export type OutlineKind =
  'function' | 'macro' | 'constant' | 'theorem' | 'type' | 'group' | 'book' | 'package' | 'other' | 'goal' | 'checkpoint';

export interface OutlineNode {
  readonly name: string;
  readonly detail: string;
  readonly kind: OutlineKind;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly children: readonly OutlineNode[];
}

const KINDS: readonly (readonly [RegExp, OutlineKind])[] = [
  [/^(defthm|thm$|defrule|rule$|defaxiom|defret|defcong|defequiv|verify-)/, 'theorem'],
  [/^(defmacro|defabbrev)/, 'macro'],
  [/^(defconst|defval|deftheory)/, 'constant'],
  [/^(encapsulate|progn|mutual-recursion|defsection|defines|deftypes)/, 'group'],
  [/^def(prod|tagsum|flexsum|a?list|option|aggregate|enum|bitstruct|(abs)?stobj|rec)$/, 'type'],
  [/^(defun|define|defn|defstub|defchoose|definline|defprojection)/, 'function'],
  [/^(include-book|ld)$/, 'book'],
  [/^(in-package|defpkg)$/, 'package'],
];

const LONGEST_LABEL = 60;

function abridged(text: string, span: Span): string {
  const start = text.slice(span.start, Math.min(span.end, span.start + 4 * LONGEST_LABEL)).replace(/\s+/g, ' ');
  const characters = [...start];
  return characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL).join('')}…` : start;
}

const within = (inner: Span, outer: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** What follows the heading. An editor pins the heading's error on whichever symbol lies under it, so no goal may. */
function bodyOf(form: Form, nameForm: Form | undefined): Span {
  const first = children(form).find((item, index) => index > 0 && item.start > (nameForm?.end ?? form.start));
  return { start: first?.start ?? form.end, end: form.end };
}

function eventNode(text: string, form: Form, proofs: readonly Proof[]): OutlineNode {
  const { kind: head, nameForm } = describeForm(form);
  const inner = innerEvents(form);
  const kind = KINDS.find(([pattern]) => pattern.test(head))?.[1];
  if (inner.length === 1 && kind === undefined && (!nameForm || within(nameForm, inner[0]))) {
    const wrapped = eventNode(text, inner[0], proofs);
    return { ...wrapped, detail: `${head} ${wrapped.detail}`.trim(), span: form };
  }
  const nested = inner.map((event) =>
    eventNode(
      text,
      event,
      proofs.filter(({ span }) => within(span, event)),
    ),
  );
  const own = proofs.filter(({ span }) => !inner.some((event) => within(span, event)));
  const label = nameForm ? textOf(text, nameForm) : kind === 'group' ? head : abridged(text, form);
  return {
    name: label.trim() || head,
    detail: nameForm ? head : '',
    kind: kind ?? 'other',
    span: form,
    nameSpan: nameForm ?? { start: form.start, end: form.start },
    children: [...proofOutline(own, bodyOf(form, nameForm)), ...nested],
  };
}

const WORTH_SAYING = ['failed', 'timeout', 'unsupported', 'assumed'];

export function* outlineOf(open: OpenBook): Generator<OutlineNode> {
  const { text, forms } = open.book;
  for (const [index, { form }] of forms.entries()) {
    const verdict = open.verdicts[index];
    const node = eventNode(text, form, verdict?.result.proofs ?? []);
    const { state } = eventState(open, index);
    const remark =
      verdict?.fresh === false && verdict.result.proofs.length > 0 ? 'out of date' : WORTH_SAYING.includes(state) && state;
    yield remark ? { ...node, detail: [node.detail, remark].filter(Boolean).join(', ') } : node;
  }
}
