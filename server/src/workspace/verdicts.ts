/**
 * Carries results from one version of a book to the next, so that the editor does not go blank on each keystroke.
 * The difference between the two texts is taken as one replaced stretch. Results before it still hold. Those after it
 * hold if the forms in the stretch still read the same; otherwise they are kept for show, as stale.
 */
import type { EventResult, EventStatus, Problem, Proof, Span } from '../../../shared/src/results';
import type { Book } from '../provers/prover';
import { formKey } from '../syntax/form-queries';
import type { TopLevelForm } from '../syntax/forms';
import { originalOf, type Replacement, replacementBetween } from '../syntax/text-changes';
import { formsStartedBy } from './places';

export interface Verdict {
  readonly result: EventResult;
  /** False when the result is about an earlier text, and may no longer hold. */
  readonly fresh: boolean;
}

export interface CarriedVerdicts {
  readonly verdicts: (Verdict | undefined)[];
  /** How many of the first forms read as they did. */
  readonly unchangedForms: number;
  /** Where the new text stops differing from the old. */
  readonly editEnd: number;
}

/** With every field, the optional ones too. */
type Whole<Item> = Item & Record<keyof Item, unknown>;

function moveSpan({ start, end }: Span, edit: Replacement): Span {
  const newStart = start >= edit.end ? start + edit.growth : Math.min(start, edit.start);
  const newEnd = end <= edit.start ? end : Math.max(end, edit.end) + edit.growth;
  return { start: newStart, end: Math.max(newStart, newEnd) };
}

/** After an edit to a comment this runs for every later form, so the fields are written out, which is faster than spreading. */
function moveResult(result: EventResult, edit: Replacement): EventResult {
  const { status, proofs, problems, milliseconds, value, output, restsOn } = result;
  if (proofs.length === 0 && problems.length === 0) return result;
  const moveProof = ({ purpose, eventName, span, status, goals, checkpoints, runes, counterexample }: Proof): Whole<Proof> => {
    return { purpose, eventName, span: moveSpan(span, edit), status, goals, checkpoints, runes, counterexample };
  };
  const moveProblem = ({ code, severity, message, span }: Problem): Whole<Problem> => {
    return { code, severity, message, span: moveSpan(span, edit) };
  };
  const moved = {
    status,
    proofs: proofs.map(moveProof),
    problems: problems.map(moveProblem),
    milliseconds,
    value,
    output,
    restsOn,
  };
  return moved satisfies Whole<EventResult>;
}

/** A keystroke moves every later result, and few of the stale ones are looked into before the next, so they move on demand. */
class MovedVerdict implements Verdict {
  readonly original: EventResult;
  private readonly by: number;
  private moved?: EventResult;

  constructor(
    earlier: Verdict,
    by: number,
    readonly fresh: boolean,
  ) {
    this.original = earlier instanceof MovedVerdict ? earlier.original : earlier.result;
    this.by = earlier instanceof MovedVerdict ? earlier.by + by : by;
  }

  get result(): EventResult {
    return (this.moved ??= moveResult(this.original, { start: 0, end: 0, growth: this.by }));
  }
}

/** For a walk over a whole book, since it moves no result. */
export const statusOf = (verdict: Verdict): EventStatus =>
  (verdict instanceof MovedVerdict ? verdict.original : verdict.result).status;

function countUnchanged(before: Book, after: Book): number {
  const textOf = (book: Book, { start, end }: Span): string => book.text.slice(start, end);
  const same = (old: TopLevelForm, now: TopLevelForm | undefined): boolean => {
    if (!now || old.readable !== now.readable) return false;
    if (originalOf(old) === originalOf(now)) return true;
    return textOf(before, old) === textOf(after, now) || (old.readable && formKey(old.form) === formKey(now.form));
  };
  const first = before.encoding === after.encoding ? before.forms.findIndex((form, i) => !same(form, after.forms[i])) : 0;
  return first < 0 ? before.forms.length : first;
}

export function carryVerdicts(before: Book, old: readonly (Verdict | undefined)[], after: Book): CarriedVerdicts {
  const edit = replacementBetween(before.text, after.text);
  const unchangedForms = countUnchanged(before, after);
  const verdicts = new Array<Verdict | undefined>(after.forms.length).fill(undefined);
  old.forEach((verdict, index) => {
    if (!verdict) return;
    const form = before.forms[index];
    if (form.start >= edit.start && form.end <= edit.end) return;
    const { start } = moveSpan(form, edit);
    const newIndex = after.forms[index]?.start === start ? index : formsStartedBy(after, start) - 1;
    if (after.forms[newIndex]?.start !== start) return;
    const fresh = verdict.fresh && index === newIndex && index < unchangedForms;
    if (form.end <= edit.start) verdicts[newIndex] = fresh === verdict.fresh ? verdict : { result: verdict.result, fresh };
    else if (form.start >= edit.end) verdicts[newIndex] = new MovedVerdict(verdict, edit.growth, fresh);
    else verdicts[newIndex] = { result: moveResult(verdict.result, edit), fresh };
  });
  return { verdicts, unchangedForms, editEnd: edit.end + edit.growth };
}
