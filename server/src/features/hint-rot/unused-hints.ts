/** Hints that did nothing: for a goal that never arose, or with an `:expand` term that matched nothing. */
import { formatGoalSpec, type GoalId, parseGoalSpec } from '../../../../shared/src/goal-spec';
import { asWritten, everyTerm, readTerms } from '../../../../shared/src/printed-terms';
import type { EventResult, Proof, Span } from '../../../../shared/src/results';
import { headName } from '../../syntax/form-queries';
import type { Form, ParsedText } from '../../syntax/forms';
import type { Fix, StaticProblem } from '../static-checks';
import { changeTo, excerpt } from '../static-checks/report';
import { rememberedFindings } from './remembered';
import { itemsOf, removeExpansion, removeHint, type WrittenHint, writtenHints } from './written-hints';

const MOST_OFFERED = 5;
const MOST_GOALS_SEARCHED = 50;

function unused({ start, end }: Span, message: string, fixes: readonly (Fix | undefined)[]): StaticProblem {
  return {
    code: 'hint-unused',
    severity: 'warning',
    message,
    span: { start, end },
    fixes: fixes.filter((fix) => fix !== undefined),
  };
}

const idsOf = ({ goals }: Proof): GoalId[] => goals.flatMap(({ name }) => parseGoalSpec(name) ?? []);

/**
 * Whether a failed proof ended before it could have come to `id`. Cases are taken from the highest number down,
 * so the first that was seen tells how many there are. Later inductions and forcing rounds are anyone's guess.
 */
function mayBeStillToCome(id: GoalId, seen: readonly GoalId[]): boolean {
  let kin = seen.filter(({ round, pool }) => round === id.round && pool.join() === id.pool.join());
  if (kin.length === 0) return id.round > 0 || id.pool.join() !== '1';
  for (const [level, wanted] of id.cases.entries()) {
    const next = kin.filter(({ cases }) => cases[level] === wanted);
    if (next.length === 0) return typeof wanted !== 'number' || kin.some(({ cases }) => Number(cases[level]) > wanted);
    kin = next;
  }
  return false;
}

/** Those with the same name but for primes, then the checkpoints, then those whose names start most alike. */
function likelyTargets({ id, name, proof }: WrittenHint, taken: readonly string[]): string[] {
  const stem = formatGoalSpec({ ...id, primes: 0 });
  const checkpoints = new Set(proof.checkpoints.map(({ goal }) => proof.goals[goal].name));
  const likeness = (other: string): number => {
    const shared = [...name, ''].findIndex((character, index) => character !== other[index]);
    return (other.replace(/'.*/, '') === stem ? 2000 : 0) + (checkpoints.has(other) ? 1000 : 0) + shared;
  };
  const names = proof.goals.map((goal) => goal.name).filter((other) => !taken.includes(other));
  return names.sort((a, b) => likeness(b) - likeness(a) || a.length - b.length).slice(0, MOST_OFFERED);
}

function absentGoal(text: string, hint: WrittenHint, all: readonly WrittenHint[]): StaticProblem[] {
  const { proof, spec, id } = hint;
  if (proof.status === 'failed' && mayBeStillToCome(id, idsOf(proof))) return [];
  const taken = all.filter((other) => other.proof === proof).map(({ name }) => name);
  const retargets = likelyTargets(hint, taken).map((name) => changeTo(spec, `"${name}"`));
  const removal = removeHint(text, hint);
  const fixes = proof.status === 'proved' ? [removal, ...retargets] : [...retargets, removal];
  return [unused(spec, `This hint is never used: no goal "${spec.value}" arose in the proof.`, fixes)];
}

/** The calls of the same function that do stand in the hint's goal and those below it. */
function callsNearby({ proof: { goals }, goal }: WrittenHint, term: Form): string[] {
  const below = new Set([goals.indexOf(goal!)]);
  goals.forEach(({ parent }, index) => parent !== undefined && below.has(parent) && below.add(index));
  const calls = [...below].slice(0, MOST_GOALS_SEARCHED).flatMap((index) => {
    const { formula } = goals[index];
    return everyTerm(readTerms(formula))
      .filter(({ head, scope }) => head && scope.length === 0 && formula.slice(head.start, head.end) === headName(term))
      .map(({ start, end }) => asWritten(formula.slice(start, end)));
  });
  return [...new Set(calls)];
}

function unmatchedTerms(text: string, hint: WrittenHint, { problems }: EventResult): StaticProblem[] {
  const terms = itemsOf(hint, 'EXPAND');
  // A computed hint may have fired instead, with terms of its own.
  const matched = hint.goal?.expanded?.length === terms.length ? hint.goal.expanded : [];
  return terms.flatMap((term, index) => {
    const reported = problems.some(({ code, span }) => code === 'hint-unused' && span.start === term.start);
    if (!reported && matched[index] !== false) return [];
    const written = terms.map(({ start, end }) => asWritten(text.slice(start, end)));
    const others = callsNearby(hint, term).filter((call) => !written.includes(call));
    const retargets = others.slice(0, MOST_OFFERED).map((call) => changeTo(term, call));
    const removal = removeExpansion(text, hint, term);
    // The installed ACL2 looks at the hint only for a call that its rules and heuristics have left alone.
    const unless = reported ? '' : ', or was rewritten without this hint';
    const message = `This :expand term matched nothing: ${excerpt(text, term)} never came up in ${hint.name} or below it${unless}.`;
    return [unused(term, message, hint.proof.status === 'proved' ? [removal, ...retargets] : [...retargets, removal])];
  });
}

const remembered = rememberedFindings<StaticProblem>();

/** `results` are by index in `forms`, and about this very text. */
export function unusedHints({ text, forms }: ParsedText, results: readonly (EventResult | undefined)[]): StaticProblem[] {
  const found: StaticProblem[] = [];
  results.forEach((result, index) => {
    const find = (made: EventResult): StaticProblem[] => {
      const hints = writtenHints(forms[index].form, made);
      return hints.flatMap((hint) => (hint.goal ? unmatchedTerms(text, hint, made) : absentGoal(text, hint, hints)));
    };
    if (result) remembered(result, find).forEach((problem) => found.push(problem));
  });
  return found;
}
