/** The written hints that govern a goal of a proof, and adding to them. */
import { formatGoalSpec, parseGoalSpec } from '../../../shared/src/goal-spec';
import type { Proof } from '../../../shared/src/results';
import { formsAtOffset, keywordValue, textOf } from '../syntax/form-queries';
import type { Form, ListForm, ParsedText } from '../syntax/forms';
import { readText } from '../syntax/reader';
import { applyEdits, type HintInsertion, type HintRequest, insertHint } from './hint-edits';
import { shift } from './hint-edits/edits';
import { hintSites } from './static-checks';

type Setting = Pick<HintRequest, 'keyword' | 'value' | 'placeholder'>;

/** The first hint in `list` for each goal, by its goal-spec as a prover spells it. */
export function hintsByGoal(list: Form | undefined): Map<string, ListForm> {
  const hints = new Map<string, ListForm>();
  for (const hint of list?.kind === 'list' ? list.items : []) {
    if (hint.kind !== 'list' || hint.items.length < 2 || hint.items[0].kind !== 'string') continue;
    const id = parseGoalSpec(hint.items[0].value);
    if (id && !hints.has(formatGoalSpec(id))) hints.set(formatGoalSpec(id), hint);
  }
  return hints;
}

/** Empty unless the proof's event has just one list of hints that could be this proof's. */
export function hintsOf(book: ParsedText, { span, purpose }: Proof): Map<string, ListForm> {
  const event = formsAtOffset(book, span.start).find(({ start }) => start === span.start);
  const sites = event ? hintSites(event).filter((site) => site.purpose === purpose && site.use === 'read') : [];
  return hintsByGoal(sites.length === 1 ? sites[0].value : undefined);
}

/** The `:in-theory` in force at a goal: its own, or that of the nearest goal above it that has one. */
export function theoryAt({ goals }: Proof, name: string, hints: ReadonlyMap<string, ListForm>): Form | undefined {
  for (let goal = goals.find((each) => each.name === name); goal; goal = goals[goal.parent ?? -1]) {
    const hint = hints.get(goal.name);
    const theory = hint && keywordValue(hint, 'IN-THEORY');
    if (theory) return theory;
  }
  return undefined;
}

/** `theory` with the change merged in, found by making that change to an event that has only this theory. */
function changedTheory(theory: string, change: Setting): Setting | undefined {
  const [opening, closing] = ['(thm t :hints (("Goal" :in-theory ', ')))'];
  const text = opening + theory + closing;
  const merged = insertHint(readText(text), {
    ...change,
    eventSpan: { start: 0, end: text.length },
    purpose: 'theorem',
    goalSpec: 'Goal',
  });
  const value = merged && applyEdits(text, merged.edits).slice(opening.length, -closing.length);
  return merged && { keyword: change.keyword, value: value!, placeholder: shift(merged.selection, -opening.length) };
}

/** A subgoal's `:in-theory` replaces the one above it and does not add to it, so that one is carried down. */
export function insertHintAt(book: ParsedText, proof: Proof, goalSpec: string, wanted: Setting): HintInsertion | undefined {
  const hints = wanted.keyword === ':in-theory' ? hintsOf(book, proof) : undefined;
  const theory = hints && theoryAt(proof, goalSpec, hints);
  const setting =
    theory && !hints.get(goalSpec)?.items.includes(theory) ? changedTheory(textOf(book.text, theory), wanted) : wanted;
  const { span: eventSpan, eventName, purpose } = proof;
  return setting && insertHint(book, { ...setting, eventSpan, eventName, purpose, goalSpec });
}
