/** Commands that call the prover. Most are a proof with some processes off, in which each goal that is left gets a bye. */
import { sameGoal, TOP_GOAL } from '../../../../../shared/src/goal-spec';
import type { ProcessName } from '../../../../../shared/src/results';
import { CURRENT_THEORY } from '../../logic/facts';
import { conjunctsOf } from '../../logic/formulas';
import { IMPLIES } from '../../logic/symbols';
import { sameTerms } from '../../logic/terms';
import { acl2, Cons, isKeyword, keyword, list, listOf, NIL, T, type Value } from '../../logic/values';
import { prove } from '..';
import { translateHints } from '../hints';
import { readOptions } from '../hints/faults';
import { logicTerm } from '../hints/scope';
import type { HintSettings, PendingHints } from '../hints/settings';
import {
  advance,
  currentGoal,
  fail,
  formulaOf,
  goalAtTop,
  replaceGoal,
  sequentOf,
  type BuilderState,
  type Command,
  type Sequent,
} from './state';
import { asHypotheses, hypothesisIndexes } from './structure';

const AFTER_SIMPLIFICATION: readonly ProcessName[] = [
  'eliminate-destructors',
  'fertilize',
  'generalize',
  'eliminate-irrelevance',
];
const EVERY_PROCESS: readonly ProcessName[] = ['preprocess', 'simplify', ...AFTER_SIMPLIFICATION];
const BYE = acl2('PROOF-BUILDER');

/** Adds settings to the hint for the top goal, and gives forced goals a bye. */
function restricted(hints: PendingHints, base: HintSettings | undefined): PendingHints {
  return {
    select(goal) {
      if (goal.id.round > 0) return { hint: { keywords: [':by'], settings: {}, by: BYE }, remaining: hints };
      const selected = hints.select(goal);
      if (!base || !sameGoal(goal.id, TOP_GOAL))
        return selected && { ...selected, remaining: restricted(selected.remaining, undefined) };
      const { hint = { keywords: [], settings: {} }, remaining = hints } = selected ?? {};
      return { hint: { ...hint, settings: { ...base, ...hint.settings } }, remaining: restricted(remaining, undefined) };
    },
  };
}

/** The goals that were given byes. */
function attempt(sequent: Sequent, hints: PendingHints, onward: boolean, { world, theory, effort }: BuilderState): Sequent[] {
  const result = prove({ formula: formulaOf(sequent), hints, onward }, world.setGlobal(CURRENT_THEORY, theory), effort);
  if (result.stoppedBy) throw result.stoppedBy;
  return result.proved ? [] : (result.byes?.map(sequentOf) ?? fail('The proof attempt failed.'));
}

function replaceByRest(state: BuilderState, rest: readonly Sequent[]): BuilderState {
  const { hyps, conclusion } = currentGoal(state);
  if (rest.length === 1 && rest[0].conclusion === conclusion && sameTerms(rest[0].hyps, hyps))
    fail('It did not change the goal.');
  return replaceGoal(state, rest);
}

function reduceWithout(doNot: readonly ProcessName[], hints: readonly Value[], state: BuilderState): BuilderState {
  const pending = restricted(translateHints(listOf(hints), state.world, state.effort), { doNot, doNotInduct: BYE });
  return replaceByRest(state, attempt(goalAtTop(state), pending, true, state));
}

const atGoal = (key: string, value: Value): Value[] => [list('Goal', keyword(key), value)];

export interface ProofOptions {
  /** An atom other than `nil` asks for a subgoal instead of a proof. */
  readonly hints: Value;
  readonly onward: boolean;
  /** The value of the command's own keyword. */
  readonly extra: Value;
}

export function readProofOptions(args: readonly Value[], extraKeyword?: string): ProofOptions {
  const deferred = args.length > 0 && !isKeyword(args[0]);
  const [hints, onward, extra] = readOptions(listOf(args.slice(deferred ? 1 : 0)), [
    'HINTS',
    'OTF-FLG',
    ...(extraKeyword ? [extraKeyword] : []),
  ]);
  return { hints: deferred ? T : (hints?.car ?? NIL), onward: (onward?.car ?? NIL) !== NIL, extra: extra?.car ?? NIL };
}

/** What is left to prove of `sequent`. */
export function discharge(sequent: Sequent, { hints, onward }: ProofOptions, state: BuilderState): Sequent[] {
  if (hints !== NIL && !(hints instanceof Cons)) return [sequent];
  return attempt(sequent, translateHints(hints, state.world, state.effort), onward, state);
}

const claim: Command = ([form = fail('It needs a term.'), ...rest], state) => {
  const { hyps } = currentGoal(state);
  const conclusion = logicTerm(form, state);
  const options = readProofOptions(rest, 'DO-NOT-FLATTEN');
  return advance(
    state,
    { hyps: [...hyps, ...asHypotheses(conclusion, options.extra)] },
    discharge({ hyps, conclusion }, options, state),
  );
};

const forwardChain: Command = ([number = NIL, hints = NIL], state) => {
  const [index] = hypothesisIndexes([number], state);
  const { hyps } = currentGoal(state);
  const { fn, args } = hyps[index];
  if (fn !== IMPLIES) fail('That hypothesis is not an implication.');
  const others = hyps.toSpliced(index, 1);
  const rest = discharge({ hyps: others, conclusion: args[0] }, { hints, onward: false, extra: NIL }, state);
  return advance(state, { hyps: [...others, ...conjunctsOf(args[1])] }, rest);
};

export const MINIMAL_THEORY = list(acl2('THEORY'), list(acl2('QUOTE'), acl2('MINIMAL-THEORY')));

export const PROVER_CALLS: Readonly<Record<string, Command>> = {
  PROVE: (args, state) => replaceByRest(state, discharge(goalAtTop(state), readProofOptions(args), state)),
  BASH: (hints, state) => reduceWithout(AFTER_SIMPLIFICATION, hints, state),
  REDUCE: (hints, state) => reduceWithout([], hints, state),
  SPLIT: (_args, state) => reduceWithout(AFTER_SIMPLIFICATION, atGoal('IN-THEORY', MINIMAL_THEORY), state),
  INDUCT: ([term = T], state) => reduceWithout(EVERY_PROCESS, atGoal('INDUCT', term), state),
  USE: (lemmas, state) => reduceWithout(EVERY_PROCESS, atGoal('USE', listOf(lemmas)), state),
  ELIM: (_args, state) =>
    reduceWithout(
      EVERY_PROCESS.filter((process) => process !== 'eliminate-destructors'),
      [],
      state,
    ),
  CLAIM: claim,
  FORWARDCHAIN: forwardChain,
};
