/** Adds a hint for one goal of a proof to the event that makes the proof. */
import { type GoalId, parseGoalSpec, sameGoal, TOP_GOAL } from '../../../../shared/src/goal-spec';
import { conflicts, HINT_KEYWORDS } from '../../../../shared/src/hint-keywords';
import type { Span } from '../../../../shared/src/results';
import { indexAtOffset, isNil, keywordArguments, withoutPackagePrefix } from '../../syntax/form-queries';
import type { Form, ListForm, ParsedText } from '../../syntax/forms';
import { columnOf } from '../../syntax/scanner';
import { eventShape } from '../static-checks/hint-sites';
import {
  at,
  insertAfter,
  isEditable,
  lineBreakAt,
  type Marked,
  type MarkedEdit,
  replace,
  shift,
  surround,
  type TextEdit,
} from './edits';
import { addSetting, keywordText, readSetting, type Setting } from './settings';
import { findTarget, type ProofPlace, type Target } from './targets';

export { applyEdits, type TextEdit } from './edits';
export { HINT_TEMPLATES, type HintTemplate } from './templates';

export interface HintRequest extends ProofPlace {
  readonly goalSpec: string;
  /** With its colon. */
  readonly keyword: string;
  /** The text of one form. */
  readonly value: string;
  /** What to select, as offsets in `value`. Without it the cursor follows the value. */
  readonly placeholder?: Span;
}

export interface HintInsertion {
  /** In order, and not overlapping. */
  readonly edits: TextEdit[];
  /** In the text after the edits. */
  readonly selection: Span;
}

/**
 * Undefined when the hint has no place: the event takes none, the goal's hint already says this, or it has a keyword
 * that conflicts. A keyword with room for one value, such as `:induct`, has its value replaced.
 */
export function insertHint(book: ParsedText, request: HintRequest): HintInsertion | undefined {
  const goal = parseGoalSpec(request.goalSpec);
  const setting = readSetting(request.keyword, {
    text: request.value,
    selection: request.placeholder ?? at(request.value.length),
  });
  if (!goal || !setting || !book.forms[indexAtOffset(book.forms, request.eventSpan.start)]?.readable) return undefined;
  const target = findTarget(book, request);
  const edits = target && plan(book.text, target, goal, request, setting);
  return edits && finish(book.text, edits);
}

function plan(text: string, target: Target, goal: GoalId, request: HintRequest, setting: Setting): MarkedEdit[] | undefined {
  if (eventShape(target.event) === 'rule' && request.purpose === 'theorem' && sameGoal(goal, TOP_GOAL)) {
    const edits = addToRuleOptions(text, target, setting);
    if (edits !== null) return edits;
  }
  const hint = hintFor(target, goal);
  if (hint) return isEditable(text, hint) ? addSetting(text, hint, setting, true) : undefined;
  const added = surround(`("${request.goalSpec}" ${setting.keyword} `, setting.value, ')');
  const [list] = target.lists;
  if (!list) return target.create && [target.create(surround('(', added, ')'))];
  if (isEditable(text, list)) return [addToList(text, list, added)];
  return isNil(list) ? [replace(list, surround('(', added, ')'))] : undefined;
}

/** Only the first hint for a goal applies, and one with no settings does not count. */
function hintFor({ lists }: Target, goal: GoalId): ListForm | undefined {
  const isForGoal = (hint: Form): hint is ListForm => {
    const spec = hint.kind === 'list' ? hint.items[0] : undefined;
    const id = spec?.kind === 'string' ? parseGoalSpec(spec.value) : undefined;
    return id !== undefined && sameGoal(id, goal);
  };
  const hints = lists.flatMap((list) => (list.kind === 'list' ? list.items.map(withoutPackagePrefix) : [])).filter(isForGoal);
  return hints.find((hint) => hint.items.length > 1) ?? hints[0];
}

/** `defrule` gathers hint keywords among its own options into the hint for "Goal". Null if it has none that matter. */
function addToRuleOptions(text: string, { event }: Target, setting: Setting): MarkedEdit[] | undefined | null {
  const options = keywordArguments(event).map(({ keyword }) => keywordText(keyword));
  if (options.some((option) => conflicts(option, setting.keyword))) return undefined;
  return options.includes(setting.keyword) && HINT_KEYWORDS.has(setting.keyword) ? addSetting(text, event, setting, true) : null;
}

/** The new hint goes before any computed hint, which could otherwise fire in its place. */
function addToList(text: string, list: ListForm, added: Marked): MarkedEdit {
  const computed = list.items
    .map(withoutPackagePrefix)
    .findIndex((hint) => hint.kind !== 'list' || hint.items[0]?.kind !== 'string');
  const previous = list.items[(computed < 0 ? list.items.length : computed) - 1];
  if (previous) return insertAfter(text, previous, added, columnOf(text, previous.start));
  const gap = list.items.length > 0 ? `\n${' '.repeat(columnOf(text, list.start) + 1)}` : '';
  return replace(at(list.start + 1), surround('', added, gap));
}

/** Gives the new text the book's line endings, and finds the selection in the result. */
function finish(text: string, planned: readonly MarkedEdit[]): HintInsertion {
  const lineBreak = lineBreakAt(text, planned[0].span.start);
  const convert = (added: string): string => added.replace(/\r?\n/g, lineBreak);
  let selection = at(planned[0].span.start);
  let growth = 0;
  const edits = planned.map(({ span, newText, selection: marked }) => {
    const place = (offset: number): number => convert(newText.slice(0, offset)).length;
    if (marked) selection = shift({ start: place(marked.start), end: place(marked.end) }, span.start + growth);
    growth += convert(newText).length - (span.end - span.start);
    return { span, newText: convert(newText) };
  });
  return { edits, selection };
}
