/**
 * Decides which verdicts still stand after an edit.
 *
 * A verdict is filed under a key made of the form and the effects of the forms before it. Effects leave out hints, so
 * editing a hint changes one key; forms that fail or change nothing have no effect at all. A rule may fire anywhere,
 * so it counts for all that follows. A function, or a theorem without rules, is inert: it counts only for forms that name
 * it, directly or through other events. That narrower key is trusted only where the run showed that no name can have
 * come from a macro or a computed hint.
 */
import { toBytes } from '../../syntax/encoding';
import { formKey, textOf } from '../../syntax/form-queries';
import type { Form, TopLevelForm } from '../../syntax/forms';
import { originalOf } from '../../syntax/text-changes';
import type { Book } from '../prover';
import { effectKey, inertName, isSelfContained, namesIn } from './effect';
import type { KeyTable } from './key-table';
import type { Run, Step } from './replica';

/** A form of the book or of its portcullis. */
export interface Source {
  readonly book: Book;
  readonly top: TopLevelForm;
}

/** Keys hold no offsets, and what is remembered of a form is remembered of its original. */
const formOf = (top: TopLevelForm): Form => originalOf(top).form;

function namesAreAllWritten({ top }: Source, run: Run): boolean {
  if (!isSelfContained(formOf(top)) || run.facts.has('macros') || (run.status !== 'ok' && !run.failedProof)) return false;
  const hints = run.proofs.flatMap(({ goals }) => goals.flatMap(({ hint }) => hint ?? []));
  const written = hints.length > 0 ? namesIn(formOf(top)) : undefined;
  return hints.every((keyword) => written?.has(keyword.slice(1).toUpperCase()));
}

export class History {
  /** What has to be run to reach the present state. */
  readonly steps: Step[] = [];
  /** Keys of all effects so far, and of all but the inert ones that nothing else has named. */
  private whole = '';
  private active = '';
  private readonly inert = new Map<string, string>();
  private readonly named = new Set<string>();

  constructor(
    private readonly keys: KeyTable,
    private readonly seconds: number,
  ) {}

  exactKey({ book, top }: Source): string {
    return this.keys.keyOf(this.whole, book.encoding, String(top.keywordCommand), formKey(formOf(top)));
  }

  narrowKey(source: Source): string | undefined {
    return isSelfContained(formOf(source.top)) ? this.narrowly(source, formKey(formOf(source.top))) : undefined;
  }

  /** The key under which to file `run` so that it outlasts as many edits as it can. */
  keyFor(source: Source, run: Run): string {
    return (namesAreAllWritten(source, run) && this.narrowKey(source)) || this.exactKey(source);
  }

  /** The key of the state after `source`, should it succeed. */
  stateKey({ book, top }: Source): string {
    return this.keys.keyOf('state', this.whole, book.encoding, effectKey(formOf(top)));
  }

  stepFor({ book, top }: Source, key: string, skipProofs: boolean): Step {
    const { text, encoding } = book;
    return {
      key,
      bytes: toBytes(textOf(text, top), encoding),
      encoding,
      mode: skipProofs ? 'skip' : 'prove',
      seconds: this.seconds,
    };
  }

  /** Goes past a form that changed the state in `run`, or that failed there and is taken as true. */
  add(source: Source, run: Run): Step {
    // Where a form succeeded in spite of a failed proof, skipping its proofs would take it down another path.
    const skipProofs = run.status !== 'ok' || (run.facts.has('proving') && !run.facts.has('failing'));
    // It is known to end, and a replay on a busy machine must not fail for being slow.
    const step = { ...this.stepFor(source, this.stateKey(source), skipProofs), seconds: 0 };
    this.push(source, step, namesAreAllWritten(source, run));
    return step;
  }

  /** Goes past a form whose verdict is not known. */
  addUnchecked(source: Source, seconds: number): void {
    this.push(source, { ...this.stepFor(source, this.stateKey(source), true), seconds, optional: true }, false);
  }

  private push(source: Source, step: Step, selfContained: boolean): void {
    const form = formOf(source.top);
    const own = selfContained ? this.narrowly(source, effectKey(form)) : step.key;
    const name = selfContained ? inertName(form) : undefined;
    if (name !== undefined && !this.named.has(name)) this.inert.set(name, own);
    else this.active = own;
    for (const mentioned of namesIn(form)) this.named.add(mentioned);
    this.whole = step.key;
    this.steps.push(step);
  }

  private narrowly({ book, top }: Source, key: string): string {
    const needed = [...namesIn(formOf(top))].flatMap((name) => this.inert.get(name) ?? []);
    return this.keys.keyOf('narrow', this.active, book.encoding, ...needed, key);
  }
}
