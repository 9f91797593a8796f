/** How each event stands, for the gutter and the outline. Only a fresh result that rests on nothing looks proved. */
import type { EventMark } from '../../../shared/src/protocol';
import type { EventResult } from '../../../shared/src/results';
import { describeForm } from '../syntax/event-heads';
import type { TopLevelForm } from '../syntax/forms';
import { originalOf } from '../syntax/text-changes';
import type { OpenBook } from '../workspace/open-book';

export type Standing = Omit<EventMark, 'range'>;

const MOST_NAMED = 3;
const LONGEST_VALUE = 1000;

function standingOf(top: TopLevelForm, { status, restsOn = [], value }: EventResult): Standing {
  const evaluated = value !== undefined && describeForm(originalOf(top).form).kind !== 'in-package';
  const shown = (evaluated && value.slice(0, LONGEST_VALUE).trim().replace(/\s+/g, ' ')) || undefined;
  if (status !== 'ok' || restsOn.length === 0) return { state: status, value: shown };
  const more = restsOn.length > MOST_NAMED ? ' and others' : '';
  return {
    state: 'assumed',
    value: shown,
    note: `Rests on what is not proved: ${restsOn.slice(0, MOST_NAMED).join(', ')}${more}.`,
  };
}

export function eventState(open: OpenBook, index: number): Standing {
  const verdict = open.verdicts[index];
  if (open.isRunning(index)) return { state: 'running' };
  if (verdict?.fresh) return standingOf(open.book.forms[index], verdict.result);
  return { state: open.busy && index < open.formsCovered ? 'pending' : 'unchecked' };
}
