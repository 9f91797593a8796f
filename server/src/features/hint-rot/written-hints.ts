/** Pairs the hints in a form's text with the proofs that they were given to. */
import { type GoalId, parseGoalSpec } from '../../../../shared/src/goal-spec';
import type { EventResult, Goal, Proof, Span } from '../../../../shared/src/results';
import { formAt, headName, keywordArguments, keywordValue, pathTo } from '../../syntax/form-queries';
import type { Form, ListForm, StringForm } from '../../syntax/forms';
import { hintsByGoal } from '../goal-hints';
import { standsAlone } from '../hint-edits/settings';
import { type Fix, type HintSite, hintSites } from '../static-checks';
import { eventShape } from '../static-checks/hint-sites';
import { edit } from '../static-checks/report';

export interface WrittenHint {
  readonly site: HintSite;
  readonly form: ListForm;
  readonly spec: StringForm;
  readonly id: GoalId;
  /** Its goal-spec as the prover spells it. */
  readonly name: string;
  readonly proof: Proof;
  /** Absent if the goal never arose. */
  readonly goal?: Goal;
}

/** Undefined unless there is just one: the theorems that `define` and its kin make are not all shown, and corollaries look alike. */
function proofOf(top: Form, { event, purpose, use }: HintSite, { proofs }: EventResult): Proof | undefined {
  const isOneOfMany = headName(event) === 'DEFINE' ? purpose === 'theorem' : eventShape(event)?.startsWith('define');
  if (use !== 'read' || isOneOfMany || headName(event)?.startsWith('DEFRET')) return undefined;
  const isCliqueOf = (span: Span): boolean =>
    span.start < event.start && event.end < span.end && headName(formAt(top, pathTo(top, span))) === 'MUTUAL-RECURSION';
  const made = proofs.filter(
    (proof) => proof.purpose === purpose && (proof.span.start === event.start || isCliqueOf(proof.span)),
  );
  return made.length === 1 && /^(proved|failed)$/.test(made[0].status) && made[0].goals.length > 0 ? made[0] : undefined;
}

/** The first hint for each goal, of the proofs that ran to their end. */
export function writtenHints(top: Form, result: EventResult): WrittenHint[] {
  if (result.proofs.length === 0) return [];
  return hintSites(top).flatMap((site) => {
    const proof = proofOf(top, site, result);
    if (!proof) return [];
    return [...hintsByGoal(site.value)].map(([name, form]) => {
      const goal = proof.goals.find((each) => each.name === name);
      return { site, form, spec: form.items[0] as StringForm, id: parseGoalSpec(name)!, name, proof, goal };
    });
  });
}

/** The items of a keyword that takes one item or a list of them, such as `EXPAND`. */
export function itemsOf({ form }: WrittenHint, keyword: 'EXPAND' | 'USE'): readonly Form[] {
  const value = keywordValue(form, keyword);
  if (!value) return [];
  return standsAlone(`:${keyword.toLowerCase()}`, value) ? [value] : value.kind === 'list' ? value.items : [];
}

/** Removes the items `first` to `last` with the white space on one side of them. Comments around them stay. */
function without(text: string, list: ListForm, first: Form, last: Form): Span {
  const [previous, next] = [list.items[list.items.indexOf(first) - 1], list.items[list.items.indexOf(last) + 1]];
  if (previous && text.slice(previous.end, first.start).trim() === '') return { start: previous.end, end: last.end };
  return { start: first.start, end: next && text.slice(last.end, next.start).trim() === '' ? next.start : last.end };
}

/** Undefined where `#+` or `#-` is near, since it would then govern some other form. */
function removal(title: string, text: string, list: ListForm, first: Form, last = first): Fix | undefined {
  const gap = text.slice(list.items[list.items.indexOf(first) - 1]?.end ?? list.start, first.start);
  return gap.includes('#') ? undefined : { title, edits: [edit(without(text, list, first, last), '')] };
}

/** The last hint takes its `:hints` with it. */
export function removeHint(text: string, { site, form, spec }: WrittenHint): Fix | undefined {
  const title = `Remove the hint for "${spec.value}"`;
  const list = site.value as ListForm;
  const isAlone =
    list.items.length === 1 && text.slice(list.start + 1, form.start).trim() + text.slice(form.end, list.end - 1).trim() === '';
  return isAlone && site.owner.items.includes(list)
    ? removal(title, text, site.owner, site.keyword, list)
    : removal(title, text, list, form);
}

/** The last term takes its `:expand` with it, and the last keyword its hint. */
export function removeExpansion(text: string, hint: WrittenHint, term: Form): Fix | undefined {
  const title = 'Remove the :expand term';
  const { keyword, value } = keywordArguments(hint.form).find((setting) => setting.keyword.name === 'EXPAND')!;
  if (itemsOf(hint, 'EXPAND').length > 1) return removal(title, text, value as ListForm, term);
  return hint.form.items.length > 3 ? removal(title, text, hint.form, keyword, value) : removeHint(text, hint);
}
