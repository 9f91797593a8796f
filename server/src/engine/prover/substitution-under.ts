/** Replacing a term by an equivalent one, only where congruences allow it. */
import { HIDE } from '../logic/symbols';
import { calls, occursIn, someSubterm } from '../logic/term-queries';
import { FALSE, foldedCall, type Term } from '../logic/terms';
import type { Sym } from '../logic/values';
import { argumentLatitudes, KEEP_TRUTH, KEEP_VALUE, permits, type Latitude } from './equivalences';
import type { TypeContext } from './types/context';

export interface Replacement {
  readonly relation: Sym;
  readonly old: Term;
  readonly fresh: Term;
}

export const isHiddenIn = (literals: readonly Term[], term: Term): boolean =>
  literals.some((literal) => calls(literal, HIDE) && someSubterm(literal, (part) => part.fn === HIDE && occursIn(term, part)));

/** Nothing under `hide` is replaced. A literal's truth is all that counts, unless another latitude is given. */
export function replaceEquivalent(
  term: Term,
  replacement: Replacement,
  context: TypeContext,
  latitude: Latitude = KEEP_TRUTH,
): Term {
  const { relation, old, fresh } = replacement;
  context.effort.tick();
  if (term === old && permits(latitude, relation, context)) return fresh;
  if (term.kind !== 'call' || term.fn === HIDE || !occursIn(old, term)) return term;
  const latitudes = argumentLatitudes(term.fn, latitude, context);
  return foldedCall(
    term.fn,
    term.args.map((arg, i) => replaceEquivalent(arg, replacement, context, latitudes?.[i] ?? KEEP_VALUE)),
  );
}

/** Whether the replacement would change any of the literals. */
export function wouldReplace(literals: readonly Term[], replacement: Replacement, context: TypeContext): boolean {
  const mark = context.trail.mark;
  const changes = literals.some((literal) => replaceEquivalent(literal, replacement, context) !== literal);
  context.trail.undo(mark);
  return changes;
}

/** Whether congruences allow the replacement of every occurrence of `old`. */
export function isReplaceableThroughout(relation: Sym, old: Term, literals: readonly Term[], context: TypeContext): boolean {
  const mark = context.trail.mark;
  const isLeft = literals.some((literal) => occursIn(old, replaceEquivalent(literal, { relation, old, fresh: FALSE }, context)));
  context.trail.undo(mark);
  return !isLeft;
}
