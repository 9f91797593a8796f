/** The hints that make sense for one subterm of a goal. */
import { asWritten } from '../../../../shared/src/printed-terms';
import type { HintChoice, Subterm } from '../../../../shared/src/proof-view';
import type { NameInfo } from '../../../../shared/src/results';
import { headName } from '../../syntax/form-queries';
import type { Form } from '../../syntax/forms';
import { readText } from '../../syntax/reader';
import type { OpenBook } from '../../workspace/open-book';

/** Splitting on these says nothing new, and the prover opens them unasked. */
const CONNECTIVES = /^(IMPLIES|AND|OR|NOT|IF|COND|CASE|LET\*?|MV-LET)$/;

async function functionCalled(
  open: OpenBook,
  offset: number,
  call: Form,
): Promise<(NameInfo & { kind: 'function' }) | undefined> {
  const head = call.kind === 'list' ? call.items[0] : undefined;
  const info = head?.kind === 'symbol' ? await open.session.describe(open.book, offset, head).catch(() => undefined) : undefined;
  const meant = info?.kind === 'macro' ? info.aliasOf : info;
  return meant?.kind === 'function' ? meant : undefined;
}

/** `offset` is where the event starts. */
export async function termHints(open: OpenBook, offset: number, goal: string, { text, bound }: Subterm): Promise<HintChoice[]> {
  const { forms, problems } = readText(text);
  const form = forms.length === 1 && problems.length === 0 ? forms[0].form : undefined;
  // An induction scheme's (:P X) reads as a command.
  if (!form || forms[0].keywordCommand || text.startsWith('(:') || CONNECTIVES.test(headName(form) ?? '')) return [];
  const [term, closed] = [asWritten(text), bound.length === 0];
  const split = (label: string, value: string): HintChoice[] =>
    closed ? [{ label, keyword: ':cases', value: `(${value})` }] : [];
  if (form.kind === 'symbol') return split(`Split on (consp ${term})`, `(consp ${term})`);
  if (form.kind !== 'list') return [];

  const called = await functionCalled(open, offset, form);
  const hints: HintChoice[] = [];
  if (headName(form) === 'HIDE') hints.push({ label: 'Unhide', keyword: ':expand', value: '((:free (v) (hide v)))' });
  else if (called?.definitionEnabled !== undefined) {
    const pattern = closed ? term : `(:free (${bound.map(asWritten).join(' ')}) ${term})`;
    const change = `${called.definitionEnabled ? 'disable' : 'enable'} ${asWritten(called.name)}`;
    const theory = { label: change[0].toUpperCase() + change.slice(1), keyword: ':in-theory', value: `(${change})` };
    hints.push({ label: 'Expand this call', keyword: ':expand', value: `(${pattern})` }, theory);
    if (goal !== 'Goal') hints.push({ ...theory, label: `${theory.label} in the whole proof`, goal: 'Goal' });
  }
  if (called?.suggestsInduction && closed) hints.push({ label: 'Induct on this call', keyword: ':induct', value: term });
  return [...hints, ...split('Split on this term', term)];
}
