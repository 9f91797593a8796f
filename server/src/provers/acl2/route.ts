/** The steps that lead to each form of one version of a book, by what is known of their verdicts. Worked out once, as far as asked. */
import { describeForm, innerEvents } from '../../syntax/event-heads';
import type { Form } from '../../syntax/forms';
import { originalOf } from '../../syntax/text-changes';
import type { Book, CheckOptions } from '../prover';
import { Turns } from '../waiting';
import { hasEffect } from './check';
import { History, type Source } from './history';
import type { Step } from './replica';
import type { Verdicts } from './verdicts';

export interface Stop {
  readonly before: readonly Step[];
  /** With the form's own step, unless it is neither checked nor plainly an event. */
  readonly after: readonly Step[];
  /** Those under which the form may have been run. */
  readonly keys: readonly string[];
  readonly checked: boolean;
}

/** How long the assistant gives an unchecked form that may be a plain evaluation, since that may never end. */
const SECONDS_FOR_UNKNOWN_FORM = 2;

const looksLikeEvent = (form: Form): boolean => describeForm(form).name !== undefined || innerEvents(form).length > 0;

export class Route {
  readonly history: History;
  /** By form, with the numbers of steps. */
  private readonly stops: (Pick<Stop, 'keys' | 'checked'> & Record<'before' | 'after', number>)[] = [];

  constructor(
    readonly book: Book,
    preamble: readonly Source[],
    private readonly verdicts: Verdicts,
    private readonly options: CheckOptions,
  ) {
    this.history = new History(verdicts.keys, options.secondsPerEvent);
    for (const source of preamble) this.goPast(source);
  }

  /** `index` may be that of the book's end. */
  async stopAt(index: number): Promise<Stop> {
    const { book, history, stops } = this;
    const turns = new Turns();
    while (stops.length <= index) {
      const top = book.forms.at(stops.length);
      const before = history.steps.length;
      if (top?.readable) {
        const source = { book, top };
        const keys = [history.stateKey(source), history.exactKey(source)];
        const checked = this.goPast(source);
        stops.push({
          before,
          keys,
          checked,
          after: checked || looksLikeEvent(originalOf(top).form) ? history.steps.length : before,
        });
      } else stops.push({ before, after: before, keys: [], checked: true });
      if (turns.isOver) await turns.giveWay();
    }
    const stop = stops[index];
    return { ...stop, before: history.steps.slice(0, stop.before), after: history.steps.slice(0, stop.after) };
  }

  /** Whether its verdict is known. */
  private goPast(source: Source): boolean {
    const { history, options } = this;
    const verdict = this.verdicts.find(history, source);
    const { form, keywordCommand } = originalOf(source.top);
    if (verdict && hasEffect(verdict, options)) history.add(source, verdict.run);
    else if (!verdict && !keywordCommand && describeForm(form).kind !== 'thm')
      history.addUnchecked(source, looksLikeEvent(form) ? options.secondsPerEvent : SECONDS_FOR_UNKNOWN_FORM);
    return verdict !== undefined;
  }
}
