/** The list of hints that a proof starts with, and the choice of one for each goal. */
import { parseGoalSpec, repairGoalSpec, sameGoal, type GoalId } from '../../../../../shared/src/goal-spec';
import { Refusal } from '../../logic/errors';
import { tableEntry } from '../../logic/tables';
import { Cons, NIL, T, type Value } from '../../logic/values';
import type { UserCode } from '../../translate/theories/user-code';
import { DEFAULT_HINTS_TABLE, HintReader, readComputedHint, type Selection } from './computed';
import { mapElements } from './faults';
import { goalEnvironment } from './goal-values';
import { requireKeywordList, type TranslatedHint } from './keyword-lists';
import type { HintScope } from './scope';
import { NO_HINTS, type GoalView, type Hint, type PendingHints } from './settings';

/** A hint for one goal. It has no `hint` yet if that depends on the goal's formula. */
export interface GoalHint {
  readonly goal: GoalId;
  readonly keywordList: Value;
  readonly hint: TranslatedHint | undefined;
}

export type Entry = GoalHint | { readonly goal?: undefined; readonly code: UserCode };

function goalOf(text: string, cell: Cons): GoalId {
  const goal = parseGoalSpec(text);
  if (goal) return goal;
  const repaired = repairGoalSpec(text);
  const advice = repaired ? `Did you mean "${repaired}"?` : 'Goals have names such as "Goal" and "Subgoal *1/2\'".';
  throw new Refusal(`"${text}" is not a goal-spec. ${advice}`, { cell }, 'goal-spec');
}

function readEntry(written: Value, reader: HintReader): Entry[] {
  if (!(written instanceof Cons) || typeof written.car !== 'string')
    return [{ code: readComputedHint(written, 'computed hint', reader.scope) }];
  const keywordList = written.cdr;
  if (keywordList === NIL) return [];
  const goal = goalOf(written.car, written);
  requireKeywordList(keywordList);
  return [{ goal, keywordList, hint: reader.readWritten(goal, keywordList) }];
}

/** The event's own hints, and then the default ones. */
export function readEntries(written: Value, reader: HintReader): Entry[] {
  const defaults = tableEntry(DEFAULT_HINTS_TABLE, T, reader.scope.world) ?? NIL;
  return [written, defaults].flatMap((hints) => mapElements(hints, 'a list of hints', (one) => readEntry(one, reader)).flat());
}

class HintList implements PendingHints {
  constructor(
    private readonly entries: readonly Entry[],
    private readonly reader: HintReader,
  ) {}

  select(goal: GoalView): { readonly hint: Hint; readonly remaining: PendingHints } | undefined {
    for (const entry of this.entries) {
      if (entry.goal && !sameGoal(entry.goal, goal.id)) continue;
      const selection = this.offer(entry, goal);
      if (selection) return { hint: selection.hint, remaining: this.after(entry, selection.replacement) };
      // When override hints cancel the hint that names a goal, ACL2 looks no further.
      if (entry.goal && this.reader.hasOverrides) return undefined;
    }
    // Override hints that fired on every stable goal would send it round the waterfall for ever.
    if (!this.reader.hasOverrides || goal.stableUnderSimplification) return undefined;
    const selection = this.reader.complete(NIL, goalEnvironment(goal));
    return selection && { hint: selection.hint, remaining: this };
  }

  writtenFor(id: GoalId): Hint | undefined {
    return this.entries.find((entry): entry is GoalHint => entry.goal !== undefined && sameGoal(entry.goal, id))?.hint;
  }

  private offer(entry: Entry, goal: GoalView): Selection | undefined {
    if (entry.goal && entry.hint && !this.reader.hasOverrides) return { hint: entry.hint, replacement: NIL };
    const environment = goalEnvironment(goal);
    const tentative = entry.goal ? entry.keywordList : this.reader.run(entry.code, environment);
    return tentative === NIL ? undefined : this.reader.complete(tentative, environment);
  }

  private after(fired: Entry, replacement: Value): PendingHints {
    if (replacement === T) return this;
    const added = mapElements(replacement, 't, nil or a list of computed hints', (form) => ({
      code: readComputedHint(form, 'computed hint', this.reader.scope),
    }));
    return new HintList([...added, ...this.entries.filter((entry) => entry !== fired)], this.reader);
  }
}

export function pendingHints(written: Value, scope: HintScope): PendingHints {
  const reader = new HintReader(scope);
  const entries = readEntries(written, reader);
  return entries.length > 0 || reader.hasOverrides ? new HintList(entries, reader) : NO_HINTS;
}
