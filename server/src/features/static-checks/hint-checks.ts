/** Checks one list of hints: its goal-specs and keywords. Computed hints are passed over. */
import { formatGoalSpec, parseGoalSpec, repairGoalSpec } from '../../../../shared/src/goal-spec';
import { conflicts, HINT_KEYWORDS } from '../../../../shared/src/hint-keywords';
import { closestWord } from '../../../../shared/src/spelling';
import { isKeyword, isNil, keywordArguments, symbolName, textOf, withoutPackagePrefix } from '../../syntax/form-queries';
import type { Form, ListForm, StringForm, SymbolForm } from '../../syntax/forms';
import { keywordText } from '../hint-edits/settings';
import { isOpaque, valueProblems } from './hint-values';
import { mergeHintsFix, mergeKeywordFix } from './merge-fixes';
import { changeTo, edit, enclose, error, excerpt, type StaticProblem } from './report';

export interface HintContext {
  readonly text: string;
  readonly customKeywords: ReadonlySet<string>;
  /** Whether there may be custom keywords besides those, as from an included book. */
  readonly moreKeywords: boolean;
}

const MOST_MERGED_HINTS = 200;
const HINT_LIST = 'Hints are a list of lists, as in (("Goal" :use lemma)).';
/** What people write for a keyword, where spelling does not lead to it. */
const MISTAKEN = new Map(
  Object.entries({ ':induction': ':induct', ':theory': ':in-theory', ':using': ':use', ':nonlinear': ':nonlinearp' }),
);

export function hintListProblems(hints: Form, context: HintContext): StaticProblem[] {
  if (isNil(hints) || isOpaque(hints)) return [];
  if (hints.kind === 'prefixed') {
    const fix = { title: 'Remove the quote', edits: [edit({ start: hints.start, end: hints.start + 1 }, '')] };
    return [error('hint-value', hints, 'A list of hints is not quoted.', fix)];
  }
  if (hints.kind !== 'list') return [error('hint-value', hints, HINT_LIST)];
  const [first] = hints.items;
  if (first.kind === 'string')
    return [error('hint-value', hints, HINT_LIST, enclose('Add the missing parentheses', hints, '(', ')'))];
  if (isKeyword(first)) {
    const inside = { start: hints.start + 1, end: hints.end };
    return [error('hint-value', hints, HINT_LIST, enclose('Make it a hint for "Goal"', inside, '("Goal" ', ')'))];
  }
  const stray = hints.items.find((hint) => isKeyword(hint) || hint.kind === 'string');
  const strayProblems = stray
    ? [error('hint-value', stray, `This stands outside any hint: a parenthesis is misplaced. ${HINT_LIST}`)]
    : [];
  const explicit = stray ? hints.items.slice(0, hints.items.indexOf(stray)) : hints.items;
  return [
    ...explicit.flatMap((hint) => hintProblems(withoutPackagePrefix(hint), context)),
    ...duplicates(hints, context),
    ...strayProblems,
  ];
}

/** The hint keywords among the options of a `defrule`. Other options are the macro's own affair. */
export function ruleOptionProblems(rule: ListForm, context: HintContext): StaticProblem[] {
  return keywordArguments(rule).flatMap(({ keyword: form, value }) => {
    const keyword = keywordText(form);
    if (HINT_KEYWORDS.has(keyword)) return value ? settingValueProblems(keyword, value, context) : [];
    const mistyped = !/^:(inc|exc)-theory$/.test(keyword) && !context.customKeywords.has(keyword) && meantKeyword(keyword);
    return mistyped ? [unknownKeyword(form, value, context)] : [];
  });
}

function hintProblems(hint: Form, context: HintContext): StaticProblem[] {
  if (hint.kind !== 'list' || hint.items.length === 0) return [];
  const [head] = hint.items;
  if (head.kind !== 'string') return missingGoalSpec(hint, context);
  const problems = goalSpecProblems(head, context);
  // ACL2 drops a hint that has no settings before it looks at the goal-spec.
  if (hint.items.length === 1) return problems.map((problem) => ({ ...problem, severity: 'warning' }));
  return hint.tail ? problems : [...problems, ...settingProblems(hint, 1, context)];
}

function goalSpecProblems(spec: StringForm, { text }: HintContext): StaticProblem[] {
  if (parseGoalSpec(spec.value)) return [];
  const meant = repairGoalSpec(spec.value);
  const advice = meant
    ? `Did you mean "${meant}"?`
    : /^(subgoal *)?\*[\d.]+$/i.test(spec.value)
      ? 'A name such as *1 stands for a goal set aside for induction. Name the goal that was pushed, or a case such as "Subgoal *1/2".'
      : `Goal-specs look like "Goal", "Subgoal 2.1", "Subgoal *1/2'" or "[1]Goal".`;
  return [
    error(
      'goal-spec',
      spec,
      `${excerpt(text, spec)} is not a goal-spec. ${advice}`,
      meant ? changeTo(spec, `"${meant}"`) : undefined,
    ),
  ];
}

/** Tells a hint whose goal-spec is absent or lacks its quotes from a computed hint. */
function missingGoalSpec(hint: ListForm, { text }: HintContext): StaticProblem[] {
  const [head] = hint.items;
  if (isKeyword(head)) {
    return [
      error(
        'hint-value',
        head,
        'A hint starts with a goal-spec, such as "Goal".',
        enclose('Make it a hint for "Goal"', head, '"Goal" ', ''),
      ),
    ];
  }
  const count = hint.items.findIndex((item) => isKeyword(item) && HINT_KEYWORDS.has(keywordText(item)));
  if (count < 0 || !/^(SUB)?GOAL$/.test(symbolName(head) ?? '')) return [];
  const span = { start: head.start, end: hint.items[count - 1].end };
  const meant = repairGoalSpec(textOf(text, span));
  return meant ? [error('goal-spec', span, 'A goal-spec is a string, in double quotes.', changeTo(span, `"${meant}"`))] : [];
}

function meantKeyword(keyword: string): string | undefined {
  const names = [...HINT_KEYWORDS.keys()].map((known) => known.slice(1));
  const closest = closestWord(keyword.slice(1), names);
  return MISTAKEN.get(keyword) ?? (closest && `:${closest}`);
}

/** A custom keyword may rewrite the whole hint, so nothing can be said of a hint that has one. */
function mayBeCustom(form: Form, { customKeywords, moreKeywords }: HintContext): boolean {
  if (!isKeyword(form)) return isOpaque(form);
  const keyword = keywordText(form);
  const mistaken = (): boolean =>
    meantKeyword(keyword) !== undefined || /^:(enable|disable|e\/d|hints|rule-classes|otf-flg)$/.test(keyword);
  return customKeywords.has(keyword) || (moreKeywords && !HINT_KEYWORDS.has(keyword) && !mistaken());
}

function settingProblems(hint: ListForm, from: number, context: HintContext): StaticProblem[] {
  if (hint.items.some((item, index) => index >= from && (index - from) % 2 === 0 && mayBeCustom(item, context))) return [];
  const problems: StaticProblem[] = [];
  const seen = new Set<string>();
  for (let index = from; index < hint.items.length; index += 2) {
    const [form, value] = hint.items.slice(index, index + 2);
    // Past a missing keyword or value the pairs are out of step, so the rest is left alone.
    if (!isKeyword(form)) return [...problems, notKeyword(form, context)];
    const keyword = keywordText(form);
    const known = HINT_KEYWORDS.has(keyword);
    if (known && (!value || lacksValue(hint.items, index)))
      return [...problems, error('hint-value', form, `${keyword} needs a value.`)];
    if (!known) {
      problems.push(unknownKeyword(form, value, context));
      continue;
    }
    problems.push(...misplacedKeyword(hint, form, value, seen, context), ...settingValueProblems(keyword, value, context));
    seen.add(keyword);
  }
  return problems;
}

function lacksValue(items: readonly Form[], index: number): boolean {
  const value = items[index + 1];
  return isKeyword(value) && HINT_KEYWORDS.has(keywordText(value)) && (items.length - index) % 2 === 1;
}

function notKeyword(form: Form, { text }: HintContext): StaticProblem {
  const keyword = `:${symbolName(form)?.toLowerCase()}`;
  if (HINT_KEYWORDS.has(keyword))
    return error('hint-keyword', form, `A hint keyword starts with a colon: ${keyword}.`, changeTo(form, keyword));
  const advice =
    form.kind === 'list' && form.items[0]?.kind === 'string'
      ? 'Close the hint before it.'
      : 'Each keyword takes one value; put several in a list.';
  return error('hint-keyword', form, `A hint keyword is needed here, not ${excerpt(text, form)}. ${advice}`);
}

function unknownKeyword(form: SymbolForm, value: Form | undefined, { text }: HintContext): StaticProblem {
  const keyword = keywordText(form);
  const unknown = `${excerpt(text, form)} is not a hint keyword.`;
  if (/^:(hints|rule-classes|otf-flg)$/.test(keyword))
    return error('hint-keyword', form, `${unknown} It belongs to the event, outside the hints.`);
  if (value && (keyword === ':enable' || keyword === ':disable')) {
    const written = textOf(text, value);
    const theory = `:in-theory (${keyword.slice(1)} ${value.kind === 'list' ? written.slice(1, -1) : written})`;
    const fix = { title: 'Change to :in-theory', edits: [edit({ start: form.start, end: value.end }, theory)] };
    return error('hint-keyword', form, `${unknown} Write :in-theory (${keyword.slice(1)} ...).`, fix);
  }
  const meant = meantKeyword(keyword);
  return meant
    ? error('hint-keyword', form, `${unknown} Did you mean ${meant}?`, changeTo(form, meant))
    : error('hint-keyword', form, unknown);
}

function misplacedKeyword(
  hint: ListForm,
  form: SymbolForm,
  value: Form,
  seen: ReadonlySet<string>,
  { text }: HintContext,
): StaticProblem[] {
  const keyword = keywordText(form);
  if (keyword === ':computed-hint-replacement')
    return [error('hint-keyword', form, `${keyword} is only for the result of a computed hint.`)];
  if (seen.has(keyword)) {
    const fix = hint.items[0].kind === 'string' ? mergeKeywordFix(text, hint, form, value) : undefined;
    return [error('hint-keyword', form, `This hint already has ${keyword}.`, fix)];
  }
  const rival = [...seen].find((earlier) => conflicts(earlier, keyword));
  return rival
    ? [error('hint-keyword', form, `${keyword} cannot be in the same hint as ${rival}. Give one of them to a later goal.`)]
    : [];
}

function settingValueProblems(keyword: string, value: Form, context: HintContext): StaticProblem[] {
  if (keyword !== ':or' || isNil(value) || isOpaque(value)) return valueProblems(keyword, value);
  const branches = value.kind === 'list' ? value.items.filter((branch) => !isOpaque(branch)) : [value];
  const isSettings = (branch: Form): branch is ListForm => branch.kind === 'list' && isKeyword(branch.items[0]);
  if (branches.every(isSettings)) return branches.flatMap((branch) => settingProblems(branch, 0, context));
  return [error('hint-value', value, ':or takes a list of lists of settings, as in ((:use a) (:use b)).')];
}

function duplicates({ items }: ListForm, { text }: HintContext): StaticProblem[] {
  if (items.length < 2) return [];
  const firsts = new Map<string, ListForm>();
  return items.flatMap((hint, index): StaticProblem[] => {
    if (hint.kind !== 'list' || hint.items.length < 2 || hint.items[0].kind !== 'string') return [];
    const goal = parseGoalSpec(hint.items[0].value);
    if (!goal) return [];
    const name = formatGoalSpec(goal);
    const first = firsts.get(name);
    if (!first) {
      firsts.set(name, hint);
      return [];
    }
    const fix = index < MOST_MERGED_HINTS ? mergeHintsFix(text, first, hint, items[index - 1]) : undefined;
    const message = `There is already a hint for "${name}". Only one hint applies to a goal at a time, so this one may be ignored.`;
    return [
      {
        ...error('hint-duplicate', hint.items[0], message, fix),
        severity: 'warning',
      },
    ];
  });
}
