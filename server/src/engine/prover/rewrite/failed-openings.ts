/**
 * Half of the rewriter's work goes into opening recursive calls in vain, and the goals of a proof hold the same calls again and
 * again. So a failure is kept with all that it depended on, and stands while none of that changes. Leaving a call closed is always
 * sound.
 */
import { bitOf, type Clause, type Term } from '../../logic/terms';
import type { Latitude } from '../equivalences';
import type { HintSettings } from '../hints/settings';
import type { RuleMatch } from '../rule-matches';
import { Consultation } from '../types/consultation';
import type { Rulebook } from '../types/context';
import { listenWith } from '../types/type-alist';
import { judge, type Judgement } from './progress';
import type { Objective, Scope } from './scope';

export interface FailedOpening {
  readonly objective: Objective;
  readonly latitude: Latitude;
  readonly rulebook: Rulebook;
  /** `undefined` if there was nothing to force. */
  readonly mayForce: boolean | undefined;
  /** Linear rules do more for a goal that has settled down, so a failure that may have met one serves its own goal only. */
  readonly linearIn: Clause | undefined;
  readonly hints: HintSettings;
  readonly consultation: Consultation;
  readonly judgements: readonly Judgement[];
  /** The `bitOf` each function that came up, and if the terms of a hint or induction might have, what stands for those. */
  readonly bits: number;
  readonly guidance: readonly Term[] | undefined;
  readonly earlier: FailedOpening | undefined;
}

const guidanceFor = (bits: number, { goal }: Scope): FailedOpening['guidance'] =>
  (bits & goal.guidedBits) === 0 ? undefined : goal.keepClosed;

const MOST_TRIED = 4;

export function failedBefore({ failure }: RuleMatch, objective: Objective, latitude: Latitude, scope: Scope): boolean {
  const { types, goal } = scope;
  for (let tried = 0; failure?.rulebook === types.rulebook && tried < MOST_TRIED; failure = failure.earlier, tried++) {
    if (failure.objective !== objective || failure.latitude !== latitude || failure.mayForce === !types.mayForce) continue;
    if (failure.linearIn !== undefined && (failure.linearIn !== goal.currentClause || !goal.meter.metLinearRule)) continue;
    if (failure.hints !== goal.hints || failure.guidance !== guidanceFor(failure.bits, scope)) continue;
    if (!failure.consultation.agreesWith(scope.typeAlist) || !areUpheld(failure.judgements, scope)) continue;
    if (failure.mayForce !== undefined) types.trail.creditRequests++;
    return true;
  }
  return false;
}

function areUpheld(judgements: readonly Judgement[], scope: Scope): boolean {
  for (const each of judgements) if (judge(each.before, each.after, each.recursion, scope) !== each.isProgress) return false;
  return true;
}

/** Runs `open`, and keeps a failure with the match. */
export function remembering(
  matched: RuleMatch,
  objective: Objective,
  latitude: Latitude,
  scope: Scope,
  open: () => Term | undefined,
): Term | undefined {
  const { types, goal } = scope;
  const { meter } = goal;
  const consultation = new Consultation();
  const judgements: Judgement[] = [];
  let opened: Term | undefined;
  const { metLinearRule } = meter;
  const { creditRequests } = types.trail;
  meter.metLinearRule = false;
  listenWith(consultation);
  meter.judgements = judgements;
  try {
    opened = open();
  } finally {
    listenWith(undefined);
    meter.judgements = undefined;
  }
  const linearIn = meter.metLinearRule ? goal.currentClause : undefined;
  meter.metLinearRule ||= metLinearRule;
  if (opened) return opened;
  consultation.close(scope.typeAlist);
  let bits = 0;
  for (const { fn } of consultation.terms) if (fn !== undefined) bits |= bitOf(fn);
  const { rulebook } = types;
  const earlier = matched.failure?.rulebook === rulebook ? matched.failure : undefined;
  const guidance = guidanceFor(bits, scope);
  matched.failure = {
    objective,
    latitude,
    rulebook,
    mayForce: types.trail.creditRequests > creditRequests ? types.mayForce : undefined,
    linearIn,
    hints: goal.hints,
    consultation,
    judgements,
    bits,
    guidance,
    earlier,
  };
  return undefined;
}
