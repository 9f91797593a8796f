/** A verdict whose places are paths into its form, so that it outlives edits elsewhere. Loads nothing of the prover. */
import type { EventResult, Problem, Proof, Span } from '../../../shared/src/results';
import { formAt, type FormPath } from '../syntax/form-queries';
import type { TopLevelForm } from '../syntax/forms';
import { originalOf, shiftSpan } from '../syntax/text-changes';

type Placed<Item> = Omit<Item, 'span'> & { readonly place: FormPath };

export type FormProblem = Placed<Problem>;
export type FormProof = Placed<Proof>;

/** Plain data. */
export interface FormResult extends Omit<EventResult, 'proofs' | 'problems'> {
  readonly proofs: readonly FormProof[];
  readonly problems: readonly FormProblem[];
}

/** The result with spans in the text that `top` was read from. */
export function locate(result: FormResult, top: TopLevelForm): EventResult {
  const original = originalOf(top);
  const withSpan = <Item extends { place: FormPath }>({ place, ...rest }: Item): Omit<Item, 'place'> & { span: Span } => ({
    ...rest,
    span: shiftSpan(formAt(original.form, place), top.start - original.start),
  });
  return { ...result, proofs: result.proofs.map(withSpan), problems: result.problems.map(withSpan) };
}
