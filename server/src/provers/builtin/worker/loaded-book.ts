/** One version of a book inside the worker, with the admissions made so far. */
import type { Advice, Counterexample } from '../../../../../shared/src/advice';
import type { EventStatus, NameInfo } from '../../../../../shared/src/results';
import type { Admission, Engine, ProveOptions, State } from '../../../engine';
import type { FormResult } from '../../../engine/form-result';
import { innerEvents } from '../../../syntax/event-heads';
import { headName, placeAmong } from '../../../syntax/form-queries';
import type { Form, ParsedText, TopLevelForm } from '../../../syntax/forms';
import { readText, rereadText } from '../../../syntax/reader';
import { originalOf } from '../../../syntax/text-changes';
import { portcullisCandidates } from '../../books';
import { fileStamp } from '../../file-stamp';
import type { Glance } from '../../prover';
import type { Admitted, BookText, Jobs } from '../messages';
import { stateBeforeBook } from './book-files';
import { type Admitter, Steps, subjectOf } from './steps';
import { isTraceable, Traces } from './traces';

export interface WorkerTools {
  readonly engine: Engine;
  /** Tells the host what is being done, in case this thread does not live to say so. Throws if the job is cancelled. */
  begin(formIndex: number, proving: boolean): void;
}

type Watchers = Pick<ProveOptions, 'watchProofs' | 'watchFailure'>;

/** How far admitting may run ahead of what was asked for. */
const BATCH = { milliseconds: 20, forms: 500 };

const SKIPPED: FormResult = { status: 'unsupported', proofs: [], problems: [], milliseconds: 0 };

/** The events inside `encapsulate` and `progn`, local ones too, as far as the one that holds `offset`. */
function eventsUpTo(form: Form, offset: number): Form[] {
  const inner = /^(ENCAPSULATE|PROGN|LOCAL)$/.test(headName(form) ?? '') ? innerEvents(form) : [];
  const holder = inner.find(({ start, end }) => start <= offset && offset <= end);
  return holder ? [...inner.slice(0, inner.indexOf(holder)), ...eventsUpTo(holder, offset)] : [form];
}

export class LoadedBook {
  private readonly parsed: ParsedText;
  private readonly forms: readonly TopLevelForm[];
  private readonly steps: Steps;
  private readonly traces: Traces;

  constructor(
    private readonly tools: WorkerTools,
    readonly book: BookText,
    previous?: LoadedBook,
  ) {
    const { text, encoding, lineage } = book;
    const earlier = previous?.book.lineage === lineage && previous.book.encoding === encoding ? previous : undefined;
    this.parsed = earlier ? rereadText(earlier.parsed, text, encoding) : readText(text, encoding);
    this.forms = this.parsed.forms;
    this.traces = earlier?.traces ?? new Traces();
    this.traces.trim(this.forms.length);
    this.steps = this.stepsAfter(earlier?.steps);
  }

  admit({ from, atLeast, atMost, traces }: Jobs['admit']['ask']): Admitted[] {
    for (const trace of traces) this.traces.learn(trace);
    const summaries: Admitted[] = [];
    while (from + summaries.length < atLeast) summaries.push(this.steps.at(from + summaries.length).summary);
    // The form asked for last is wanted now; running ahead is for when the host is sweeping through.
    const end = from > 0 ? Math.min(atMost, atLeast + BATCH.forms) : atLeast;
    for (const deadline = performance.now() + BATCH.milliseconds; from + summaries.length < end && performance.now() < deadline;)
      summaries.push(this.steps.at(from + summaries.length).summary);
    return summaries;
  }

  prove({ index, key, formulas, shareTrace, traces }: Jobs['prove']['ask'], watchers: Watchers): Jobs['prove']['answer'] {
    for (const trace of traces) this.traces.learn(trace);
    const { admission } = this.steps.at(index);
    if (!admission || !isTraceable(admission)) return { result: this.proveAt(index, admission, formulas, watchers) };
    const subject = subjectOf(this.forms[index], admission.before);
    // The verdict depends on what admitting reads too, so that is done again on the record.
    const result = this.traces.record(subject, key, admission.before, (state) =>
      this.proveAt(index, this.admitAt(index, state), formulas, watchers),
    );
    return { result, trace: shareTrace ? this.traces.share(subject) : undefined };
  }

  attempt({ index, text, seconds }: Jobs['attempt']['ask']): FormResult {
    const { engine, begin } = this.tools;
    const { location, encoding } = this.book;
    const state = this.steps.stateAfter(index);
    // All of it counts as proving, so that a lost worker is not blamed on the book's own form.
    begin(index, true);
    const admission = engine.admit(state, readText(text, encoding).forms[0], { ...location, encoding, seconds });
    return engine.prove(admission, { formulas: true, seconds });
  }

  advise({ index, proof, seconds }: Jobs['advise']['ask'], report: (advice: Advice) => void): Advice | undefined {
    const admission = this.beginConsulting(index);
    return admission && this.tools.engine.advise(admission, proof, seconds, report);
  }

  refute({ index, proof }: Jobs['refute']['ask']): Counterexample | undefined {
    const admission = this.beginConsulting(index);
    return admission && this.tools.engine.refute(admission, proof);
  }

  /** A name that the event at `offset` introduces is known only after it; any other is described as that event sees it. */
  describe({ offset, symbol }: Jobs['describe']['ask']): NameInfo | undefined {
    const { engine } = this.tools;
    const { index, top } = placeAmong(this.forms, offset);
    let state = this.steps.stateAfter(index);
    if (!top) return engine.describe(state, symbol);
    for (const event of eventsUpTo(top.form, offset)) {
      const found = offset <= event.end ? engine.describe(state, symbol) : undefined;
      if (found) return found;
      state = this.admitAt(index, state, { ...top, form: event })?.next ?? state;
    }
    return engine.describe(state, symbol);
  }

  /** As `describe`, but admits nothing, so that it may run in the midst of any job. */
  glance({ offset, symbol }: Jobs['describe']['ask']): Glance {
    const { index, top } = placeAmong(this.forms, offset);
    let exact = !top || eventsUpTo(top.form, offset)[0] === top.form;
    for (const count of top ? [index, index + 1] : [index]) {
      const known = this.steps.knownStateAfter(count);
      const info = known.state && this.tools.engine.describe(known.state, symbol);
      exact &&= known.exact;
      if (info) return { info, exact };
    }
    return { exact };
  }

  runInOrder({ count, settled, formulas }: Jobs['runInOrder']['ask'], report: (result: FormResult) => void): void {
    const { engine } = this.tools;
    let state = this.initialState();
    for (let index = 0; index < count; index++) {
      const admission = this.admitAt(index, state);
      let status: EventStatus | undefined = settled[index];
      if (status === undefined) {
        const result = this.proveAt(index, admission, formulas);
        report(result);
        status = result.status;
      }
      state = admission ? engine.stateAfter(admission, status) : engine.skip(state, this.forms[index]);
    }
  }

  private beginConsulting(index: number): Admission | undefined {
    const { admission } = this.steps.at(index);
    this.tools.begin(index, true);
    return admission;
  }

  private admitAt(index: number, state: State, form = originalOf(this.forms[index])): Admission | undefined {
    const { location, encoding, seconds, skipped } = this.book;
    if (skipped.includes(index)) return undefined;
    this.tools.begin(index, false);
    return this.tools.engine.admit(state, form, { ...location, encoding, seconds });
  }

  private proveAt(index: number, admission: Admission | undefined, formulas: boolean, watchers?: Watchers): FormResult {
    if (!admission) return SKIPPED;
    this.tools.begin(index, admission.hasWork);
    return this.tools.engine.prove(admission, { ...watchers, formulas, seconds: this.book.seconds });
  }

  private initialState(): State {
    return stateBeforeBook(this.tools.engine, this.book.location, this.book.seconds);
  }

  private stepsAfter(earlier?: Steps): Steps {
    const { location, encoding, skipped } = this.book;
    const stamps = (): string[] => (location.path === undefined ? [] : portcullisCandidates(location.path).map(fileStamp));
    const admitter: Admitter = {
      engine: this.tools.engine,
      forms: this.forms,
      skipped,
      traces: this.traces,
      start: () => ({ stamp: [encoding, ...stamps()].join(), state: this.initialState() }),
      admit: (index, state) => this.admitAt(index, state),
      judge: (index, admission) => this.proveAt(index, admission, true),
    };
    return new Steps(admitter, earlier);
  }
}
