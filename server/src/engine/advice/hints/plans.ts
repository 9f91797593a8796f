/** Sets of changes to an event's hints: as settings to write into the book, and as the hints that result. */
import { parseGoalSpec, sameGoal } from '../../../../../shared/src/goal-spec';
import { lisp } from '../../events/lisp';
import { car, cdr, Cons, elements, equal, isKeyword, keyword, list, listOf, NIL, Sym, T, type Value } from '../../logic/values';

export const TOP = 'Goal';

export type ChangeKind = 'induct' | 'use' | 'cases' | 'expand' | 'do-not' | 'nonlinearp' | 'enable' | 'disable';

/** One item for one keyword, such as a name to enable or a term to expand. */
export interface Change {
  readonly goal: string;
  readonly kind: ChangeKind;
  readonly item: Value;
}

export type Plan = readonly Change[];

export interface Setting {
  readonly goal: string;
  readonly kind: ChangeKind;
  readonly items: readonly Value[];
}

const KINDS: readonly ChangeKind[] = ['induct', 'use', 'cases', 'expand', 'do-not', 'nonlinearp', 'enable', 'disable'];

export const changesTheory = ({ kind }: { kind: ChangeKind }): boolean => kind === 'enable' || kind === 'disable';

export const sameChange = (a: Change, b: Change): boolean => a.goal === b.goal && a.kind === b.kind && equal(a.item, b.item);

export const withoutRepeats = (plan: Plan): Plan =>
  plan.filter((change, i) => plan.findIndex((other) => sameChange(change, other)) === i);

/** A subgoal's `:in-theory` replaces the one it inherits, so it repeats what the plan changes at the top. */
export function settingsOf(plan: Plan): Setting[] {
  const goals = [...new Set([TOP, ...plan.map(({ goal }) => goal)])];
  return goals.flatMap((goal) => {
    const own = plan.filter((change) => change.goal === goal);
    const isOverridden = ({ item }: Change): boolean => own.some((change) => changesTheory(change) && change.item === item);
    const inherited = own.some(changesTheory)
      ? plan.filter((change) => change.goal === TOP && changesTheory(change) && !isOverridden(change))
      : [];
    const all = [...inherited, ...own];
    return KINDS.map((kind) => ({
      goal,
      kind,
      items: all.filter((change) => change.kind === kind).map(({ item }) => item),
    })).filter(({ items }) => items.length > 0);
  });
}

export const keywordOf = (setting: Setting): Sym => keyword(changesTheory(setting) ? 'IN-THEORY' : setting.kind.toUpperCase());

export function valueOf({ kind, items }: Setting): Value {
  if (kind === 'enable') return lisp`(enable ${items})`;
  if (kind === 'disable') return lisp`(disable ${items})`;
  if (kind === 'do-not') return lisp`'(${items})`;
  if (kind === 'nonlinearp') return T;
  const isUsuallyListed = kind === 'cases' || car(items[0]) === keyword('FREE');
  return isUsuallyListed || items.length > 1 ? listOf(items) : items[0];
}

function itemsIn(written: Value, kind: ChangeKind): Value[] {
  if (written === NIL) return [];
  const first = car(written);
  const standsAlone =
    kind === 'use' ? isKeyword(first) : kind === 'expand' && first instanceof Sym && first !== keyword('LAMBDAS');
  return standsAlone || !(written instanceof Cons) ? [written] : elements(written);
}

function merged(old: Value, setting: Setting): Value {
  const { kind, items } = setting;
  if (kind === 'enable') return lisp`(union-theories ${old} '(${items}))`;
  if (kind === 'disable') return lisp`(set-difference-theories ${old} '(${items}))`;
  if (kind === 'do-not' && old instanceof Cons) return lisp`(append ${old} ${valueOf(setting)})`;
  return kind === 'use' || kind === 'expand' || kind === 'cases' ? listOf([...itemsIn(old, kind), ...items]) : valueOf(setting);
}

function withSetting(hint: Value, setting: Setting): Value {
  const parts = elements(hint);
  const at = parts.findIndex((part, i) => i % 2 === 1 && part === keywordOf(setting));
  return listOf(at < 0 ? [...parts, keywordOf(setting), valueOf(setting)] : parts.with(at + 1, merged(parts[at + 1], setting)));
}

function isHintFor(hint: Value, goal: string): boolean {
  const spec = car(hint);
  const id = typeof spec === 'string' ? parseGoalSpec(spec) : undefined;
  return id !== undefined && cdr(hint) !== NIL && sameGoal(id, parseGoalSpec(goal)!);
}

/** A new hint goes before any computed hint, which could otherwise fire in its place. */
export function hintsWith(written: Value, plan: Plan): Value {
  const hints = elements(written);
  for (const setting of settingsOf(plan)) {
    const at = hints.findIndex((hint) => isHintFor(hint, setting.goal));
    const computed = hints.findIndex((hint) => typeof car(hint) !== 'string');
    if (at >= 0) hints[at] = withSetting(hints[at], setting);
    else hints.splice(computed < 0 ? hints.length : computed, 0, withSetting(list(setting.goal), setting));
  }
  return listOf(hints);
}
