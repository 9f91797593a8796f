/** One version of a book inside the worker, with the admissions made so far. */
import type { Advice, Counterexample } from '../../../../../shared/src/advice';
import type { EventStatus, NameInfo } from '../../../../../shared/src/results';
import type { Admission, Engine, ProveOptions, State } from '../../../engine';
import type { FormResult } from '../../../engine/form-result';
import { describeForm, innerEvents } from '../../../syntax/event-heads';
import { formKey, headName } from '../../../syntax/form-queries';
import type { Form, ParsedText, TopLevelForm } from '../../../syntax/forms';
import { readText, rereadText } from '../../../syntax/reader';
import { portcullisCandidates } from '../../books';
import { fileStamp } from '../../file-stamp';
import type { Admitted, BookText, Jobs } from '../messages';
import { bookStamp, portcullisSource } from './book-files';
import { digestOfText } from './fingerprints';
import { isTraceable, Traces } from './traces';
import { withoutHints } from './without-hints';

export interface WorkerTools {
  readonly engine: Engine;
  /** Tells the host what is being done, in case this thread does not live to say so. Throws if the job is cancelled. */
  begin(formIndex: number, proving: boolean): void;
}

/** A state, and a digest of all that led to it. */
interface Point {
  readonly state: State;
  readonly digest: string;
}

interface Step {
  readonly form: TopLevelForm;
  /** Absent for a form that was skipped. */
  readonly admission?: Admission;
  readonly summary: Admitted;
  readonly after: Point;
}

/** How long admitting may run ahead of what was asked for. */
const BATCH_MILLISECONDS = 20;

const SKIPPED: FormResult = { status: 'unsupported', proofs: [], problems: [], milliseconds: 0 };

const digestOf = (...parts: unknown[]): string => digestOfText(JSON.stringify(parts));

const subjectOf = ({ form }: TopLevelForm, { packageName, guardChecking, elidesHidden }: State): string =>
  digestOf(formKey(form), packageName, guardChecking, elidesHidden);

/** The events inside `encapsulate` and `progn`, local ones too, as far as the one that holds `offset`. */
function eventsUpTo(form: Form, offset: number): Form[] {
  const inner = /^(ENCAPSULATE|PROGN|LOCAL)$/.test(headName(form) ?? '') ? innerEvents(form) : [];
  const holder = inner.find(({ start, end }) => start <= offset && offset <= end);
  return holder ? [...inner.slice(0, inner.indexOf(holder)), ...eventsUpTo(holder, offset)] : [form];
}

export class LoadedBook {
  private readonly parsed: ParsedText;
  private readonly forms: readonly TopLevelForm[];
  private readonly steps: Step[] = [];
  private readonly traces = new Traces();
  private origin?: Point;

  constructor(
    private readonly tools: WorkerTools,
    readonly book: BookText,
    previous?: LoadedBook,
  ) {
    const { text, encoding, lineage } = book;
    const isLaterVersion = previous?.book.lineage === lineage && previous.book.encoding === encoding;
    this.parsed = isLaterVersion ? rereadText(previous.parsed, text, encoding) : readText(text, encoding);
    this.forms = this.parsed.forms;
    if (!isLaterVersion) return;
    const firstChanged = previous.steps.findIndex((step, index) => !this.stillHolds(step, index));
    this.steps = firstChanged < 0 ? previous.steps : previous.steps.slice(0, firstChanged);
    this.origin = previous.origin;
    this.traces = previous.traces;
    this.traces.trim(this.forms.length);
  }

  admit({ from, atLeast, atMost, traces }: Jobs['admit']['ask']): Admitted[] {
    for (const trace of traces) this.traces.learn(trace);
    this.pointAfter(atLeast);
    const deadline = performance.now() + BATCH_MILLISECONDS;
    // The form asked for last is wanted now; running ahead is for when the host is sweeping through.
    while (from > 0 && this.steps.length < atMost && performance.now() < deadline) this.pointAfter(this.steps.length + 1);
    return this.steps.slice(from, atMost).map(({ summary }) => summary);
  }

  prove(
    { index, key, formulas, shareTrace }: Jobs['prove']['ask'],
    watchProofs: ProveOptions['watchProofs'],
  ): Jobs['prove']['answer'] {
    this.pointAfter(index + 1);
    const { admission } = this.steps[index];
    if (!admission || !isTraceable(admission)) return { result: this.proveAt(index, admission, formulas, watchProofs) };
    const subject = subjectOf(this.forms[index], admission.before);
    // The verdict depends on what admitting reads too, so that is done again on the record.
    const result = this.traces.record(subject, key, admission.before, (state) =>
      this.proveAt(index, this.admitAt(index, state), formulas, watchProofs),
    );
    return { result, trace: shareTrace ? this.traces.share(subject) : undefined };
  }

  attempt({ index, text, seconds }: Jobs['attempt']['ask']): FormResult {
    const { engine, begin } = this.tools;
    const { location, encoding } = this.book;
    const { state } = this.pointAfter(index);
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
    const index = this.forms.findLastIndex(({ end }) => end < offset) + 1;
    const top: TopLevelForm | undefined = this.forms[index];
    let { state } = this.pointAfter(index);
    if (!top?.readable || offset < top.start) return engine.describe(state, symbol);
    for (const event of eventsUpTo(top.form, offset)) {
      const found = offset <= event.end ? engine.describe(state, symbol) : undefined;
      if (found) return found;
      state = this.admitAt(index, state, { ...top, form: event })?.next ?? state;
    }
    return engine.describe(state, symbol);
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
    this.pointAfter(index + 1);
    this.tools.begin(index, true);
    return this.steps[index].admission;
  }

  private stillHolds({ form, admission }: Step, index: number): boolean {
    const now: TopLevelForm | undefined = this.forms[index];
    const sameKind = now?.readable === form.readable && now.keywordCommand === form.keywordCommand;
    return (
      sameKind && formKey(now.form) === formKey(form.form) && this.book.skipped.includes(index) === (admission === undefined)
    );
  }

  private admitAt(index: number, state: State, form = this.forms[index]): Admission | undefined {
    const { location, encoding, seconds, skipped } = this.book;
    if (skipped.includes(index)) return undefined;
    this.tools.begin(index, false);
    return this.tools.engine.admit(state, form, { ...location, encoding, seconds });
  }

  private proveAt(
    index: number,
    admission: Admission | undefined,
    formulas: boolean,
    watchProofs?: ProveOptions['watchProofs'],
  ): FormResult {
    if (!admission) return SKIPPED;
    this.tools.begin(index, admission.hasWork);
    return this.tools.engine.prove(admission, { formulas, watchProofs, seconds: this.book.seconds });
  }

  private initialState(): State {
    const { engine } = this.tools;
    const { path } = this.book.location;
    const portcullis = path === undefined ? undefined : portcullisSource(path);
    return portcullis ? engine.loadPortcullis(engine.initialState(), portcullis, this.book.seconds) : engine.initialState();
  }

  private pointAfter(count: number): Point {
    const { location, encoding } = this.book;
    const portcullisFiles = location.path === undefined ? [] : portcullisCandidates(location.path);
    this.origin ??= { digest: digestOf(encoding, portcullisFiles.map(fileStamp)), state: this.initialState() };
    while (this.steps.length < count) this.steps.push(this.stepFrom(this.steps.at(-1)?.after ?? this.origin, this.steps.length));
    return this.steps[count - 1]?.after ?? this.origin;
  }

  /** A form that leaves the state alone leaves the digest alone, and so does a change of hints. */
  private stepFrom(before: Point, index: number): Step {
    const form = this.forms[index];
    const admission = this.admitAt(index, before.state);
    if (!admission) {
      const after = {
        state: this.tools.engine.skip(before.state, form),
        digest: digestOf(before.digest, 'skipped', formKey(form.form)),
      };
      return { form, summary: { key: '', result: SKIPPED }, after };
    }
    const { next, hasWork, books, tasks } = admission;
    const changes = next !== before.state;
    const result = hasWork ? undefined : this.proveAt(index, admission, true);
    const context = [before.digest, books.map((file) => [file, bookStamp(file)]), tasks.length, result?.status];
    const key = hasWork ? digestOf(context, formKey(form.form), form.keywordCommand && this.formsBefore(index)) : '';
    const summary: Admitted = {
      key,
      sameAs: isTraceable(admission) ? this.traces.recall(subjectOf(form, before.state), key, before.state.world) : undefined,
      assumedAs: changes && hasWork ? (admission.name ?? describeForm(form.form).kind) : undefined,
      result,
    };
    // The functional instances that hints prove are remembered by the world.
    const hintsMatter = tasks.some((task) => task.kind === 'proof' && task.claims.length > 0);
    const digest = changes ? digestOf(context, formKey(hintsMatter ? form.form : withoutHints(form.form))) : before.digest;
    return { form, admission, summary, after: { state: next, digest } };
  }

  /** A command such as `:pe` shows earlier forms, hints and all. */
  private formsBefore(index: number): string[] {
    return this.forms.slice(0, index).map(({ form }) => formKey(form));
  }
}
