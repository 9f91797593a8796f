/**
 * The admissions of one version of a book, made as they are needed.
 *
 * A state is known by a digest of the forms that led to it, hints left out. A step of the earlier version is taken over
 * wherever the same form meets a state with the same digest, so an edit to a hint, a comment or a `thm` admits at most
 * one form again. Later states then hold the old text of that hint, which only `:pe` could show.
 */
import type { Admission, Engine, State } from '../../../engine';
import type { FormResult } from '../../../engine/form-result';
import { FUNCTION } from '../../../engine/logic/facts';
import { describeForm } from '../../../syntax/event-heads';
import { formKey } from '../../../syntax/form-queries';
import type { TopLevelForm } from '../../../syntax/forms';
import { oncePerForm, originalOf } from '../../../syntax/text-changes';
import type { Admitted } from '../messages';
import { bookStamp } from './book-files';
import { digestOfText } from './fingerprints';
import { isTraceable, type Traces } from './traces';
import { withoutHints } from './without-hints';

export interface Admitter {
  readonly engine: Engine;
  readonly forms: readonly TopLevelForm[];
  readonly skipped: readonly number[];
  readonly traces: Traces;
  /** The state before the first form, and a text that changes when that state may. */
  start(): { readonly state: State; readonly stamp: string };
  /** Undefined for a form that is skipped. */
  admit(index: number, state: State): Admission | undefined;
  /** The verdict on a form that has nothing to prove. */
  judge(index: number, admission: Admission | undefined): FormResult;
}

interface Point {
  readonly state: State;
  /** Equal for states in which proofs go alike. */
  readonly digest: string;
  /** Equal for states in which admitting goes alike too: an `encapsulate` is redundant only if its hints are the same. */
  readonly likeness: string;
}

export interface Step {
  readonly before: Point;
  readonly admission?: Admission;
  readonly summary: Admitted;
  readonly after: Point;
}

const digestOf = (...parts: unknown[]): string => digestOfText(JSON.stringify(parts));

export const subjectOf = (top: TopLevelForm, { packageName, guardChecking, elidesHidden }: State): string =>
  digestOf(formKey(originalOf(top).form), packageName, guardChecking, elidesHidden);

const identityOf = oncePerForm(({ form, readable, keywordCommand }) => `${readable} ${keywordCommand} ${formKey(form)}`);

const showsText = oncePerForm(({ form }) => /^:?pe$/.test(describeForm(form).kind));

/** The world remembers the functional instances that hints prove, and `verify-termination` takes up a `:program` function's. */
const hintsOutlive = ({ tasks, next }: Admission): boolean =>
  tasks.some((task) => task.kind === 'proof' && task.claims.length > 0) ||
  (next.lastCommand?.names ?? []).some((name) => next.world.get(FUNCTION, name)?.mode === 'program');

export class Steps {
  /** By form. The first `count` hold in this version; the rest are what the same forms did in earlier ones. */
  private readonly steps: (Step | undefined)[];
  private readonly lastShowingText: number;
  private origin?: Point;
  private count = 0;

  constructor(
    private readonly admitter: Admitter,
    previous?: Steps,
  ) {
    const former = new Map<string, (Step | undefined)[]>();
    for (let index = (previous?.steps.length ?? 0) - 1; previous && index >= 0; index--) {
      const [identity, step] = [identityOf(previous.admitter.forms[index]), previous.steps[index]];
      if (!former.get(identity)?.push(step)) former.set(identity, [step]);
    }
    this.steps = admitter.forms.map((top) => (previous ? former.get(identityOf(top))?.pop() : undefined));
    this.lastShowingText = admitter.forms.findLastIndex((top) => showsText(top));
    this.origin = previous?.origin;
  }

  at(index: number): Step {
    this.stateAfter(index + 1);
    return this.steps[index]!;
  }

  stateAfter(count: number): State {
    if (!this.origin) {
      const { state, stamp } = this.admitter.start();
      this.origin = { state, digest: digestOf(stamp), likeness: '' };
    }
    while (this.takeOverUpTo(count) < count) {
      this.steps[this.count] = this.admitNext(this.pointAfter(this.count)!);
      this.count++;
    }
    return this.pointAfter(count)!.state;
  }

  /** Admits nothing. Where this version has not got so far, gives the nearest state of an earlier one. */
  knownStateAfter(count: number): { readonly state?: State; readonly exact: boolean } {
    const exact = this.origin !== undefined && this.takeOverUpTo(count) >= count;
    const point = exact ? this.pointAfter(count) : (this.steps[count - 1]?.after ?? this.steps[count]?.before);
    return { state: point?.state, exact };
  }

  private pointAfter(count: number): Point | undefined {
    return count === 0 ? this.origin : this.steps[count - 1]?.after;
  }

  private takeOverUpTo(count: number): number {
    while (this.count < count && this.stillHolds(this.count)) this.count++;
    return this.count;
  }

  private stillHolds(index: number): boolean {
    const [step, point] = [this.steps[index], this.pointAfter(index)];
    if (!step || !point || this.admitter.skipped.includes(index) !== (step.admission === undefined)) return false;
    const { before } = step;
    return index > this.lastShowingText ? before.digest === point.digest && before.likeness === point.likeness : before === point;
  }

  private admitNext(before: Point): Step {
    const { engine, forms, traces } = this.admitter;
    const top = originalOf(forms[this.count]);
    const { form } = top;
    const admission = this.admitter.admit(this.count, before.state);
    if (!admission) {
      const after = {
        ...before,
        state: engine.skip(before.state, top),
        digest: digestOf(before.digest, 'skipped', formKey(form)),
      };
      return { before, summary: { key: '', result: this.admitter.judge(this.count, admission) }, after };
    }
    const { next, hasWork, books, tasks, refusal } = admission;
    const changes = next !== before.state;
    const result = hasWork ? undefined : this.admitter.judge(this.count, admission);
    const context = [before.digest, books.map((file) => [file, bookStamp(file)]), tasks.length, !refusal, result?.status];
    const shown = showsText(top) && forms.slice(0, this.count).map((earlier) => identityOf(earlier));
    const key = hasWork ? digestOf(context, formKey(form), shown) : '';
    const summary: Admitted = {
      key,
      sameAs: isTraceable(admission) ? traces.recall(subjectOf(top, before.state), key, before.state.world) : undefined,
      assumedAs: changes && hasWork ? (admission.name ?? describeForm(form).kind) : undefined,
      result,
    };
    if (!changes) return { before, admission, summary, after: before };
    const digest = digestOf(context, formKey(hintsOutlive(admission) ? form : withoutHints(form)));
    const likeness = formKey(form).includes('ENCAPSULATE')
      ? digestOf(before.likeness, formKey(withoutHints(form, 'local')))
      : before.likeness;
    return { before, admission, summary, after: { state: next, digest, likeness } };
  }
}
