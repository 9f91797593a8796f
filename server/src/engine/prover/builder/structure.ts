/** Commands that rearrange hypotheses, conclusions and goals without proving anything. */
import { conjoin, conjunctsOf, implicate, negateLiteral } from '../../logic/formulas';
import { show } from '../../logic/printer';
import { replace } from '../../logic/substitution';
import { IF, IMPLIES } from '../../logic/symbols';
import { variablesOf } from '../../logic/term-queries';
import { TRUE, variable, type Term, type Variable } from '../../logic/terms';
import { acl2, equal, NIL, T, type Value } from '../../logic/values';
import { logicTerm, pairCells, variableNamed } from '../hints/scope';
import { focusOf, positiveInteger } from './focus';
import { advance, currentGoal, fail, goalAtTop, type BuilderState, type Command } from './state';

/** Positions counted from 0; all of them when no number is given. */
export function hypothesisIndexes(numbers: readonly Value[], state: BuilderState): number[] {
  const { hyps } = currentGoal(state);
  if (hyps.length === 0) fail('The goal has no hypotheses.');
  if (numbers.length === 0) return hyps.map((_, i) => i);
  return numbers.map(positiveInteger).map((n) => (n <= hyps.length ? n - 1 : fail(`The goal has no hypothesis ${n}.`)));
}

export const asHypotheses = (term: Term, keepWhole: Value = NIL): Term[] => (keepWhole === NIL ? conjunctsOf(term) : [term]);

const isImplication = ({ fn, args }: Term): boolean => fn === IMPLIES || (fn === IF && args[2] === TRUE);

const promote: Command = ([keepWhole], state) => {
  const { hyps, conclusion } = goalAtTop(state);
  if (!isImplication(conclusion)) fail('The conclusion is not an implication.');
  return advance(state, { hyps: [...hyps, ...asHypotheses(conclusion.args[0], keepWhole)], conclusion: conclusion.args[1] });
};

const promoteAll: Command = (_args, state) => {
  const next = promote([], state);
  return next.goals.length === state.goals.length && isImplication(next.goals[0].conclusion) ? promoteAll([], next) : next;
};

const demote: Command = (numbers, state) => {
  const { hyps, conclusion } = goalAtTop(state);
  const moved = hypothesisIndexes(numbers, state);
  return advance(state, {
    hyps: hyps.filter((_, i) => !moved.includes(i)),
    conclusion: implicate(conjoin(moved.map((i) => hyps[i])), conclusion),
  });
};

const keeping =
  (listed: boolean): Command =>
  (numbers, state) => {
    const indexes = hypothesisIndexes(numbers, state);
    return advance(state, { hyps: currentGoal(state).hyps.filter((_, i) => indexes.includes(i) === listed) });
  };

const contrapose: Command = ([number = 1], state) => {
  const { hyps, conclusion } = goalAtTop(state);
  const [index] = hypothesisIndexes([number], state);
  return advance(state, { hyps: hyps.with(index, negateLiteral(conclusion)), conclusion: negateLiteral(hyps[index]) });
};

const caseSplit: Command = ([form = fail('It needs a term.'), useGovernors = NIL, keepWhole], state) => {
  const { hyps, conclusion } = currentGoal(state);
  const governors = useGovernors === NIL ? [] : focusOf(state).assumptions.slice(hyps.length);
  const test = implicate(conjoin(governors), logicTerm(form, state));
  const otherCase = { hyps: [...hyps, ...asHypotheses(negateLiteral(test), keepWhole)], conclusion };
  return advance(state, { hyps: [...hyps, ...asHypotheses(test, keepWhole)] }, [otherCase]);
};

function newVariable(written: Value, taken: readonly Variable[], state: BuilderState): Variable {
  if (written !== NIL && typeof written !== 'number') {
    const chosen = variableNamed(written, state);
    return taken.includes(chosen) ? fail(`The variable ${show(written)} is in use.`) : chosen;
  }
  for (let n = written === NIL ? -1 : (written as number); ; n++) {
    const candidate = variable(acl2(n < 0 ? '_' : `_${n}`));
    if (!taken.includes(candidate)) return candidate;
  }
}

const generalize: Command = (pairs, state) => {
  const { hyps, conclusion } = goalAtTop(state);
  const taken = variablesOf(...state.goals.flatMap((goal) => [...goal.hyps, goal.conclusion]));
  const variables = new Map<Term, Variable>();
  for (const [form, name] of pairs.map((pair) => pairCells(pair, '(term variable)'))) {
    variables.set(logicTerm(form.car, state), newVariable(name.car, [...taken, ...variables.values()], state));
  }
  const general = (term: Term): Term => replace(term, (part) => variables.get(part));
  return advance(state, { hyps: hyps.map(general), conclusion: general(conclusion) });
};

const changeGoal: Command = ([name = NIL, toEnd = NIL], state) => {
  const [current, ...others] = state.goals;
  const chosen =
    (name === NIL ? others[0] : others.find((goal) => equal(goal.name, name))) ?? fail('There is no such other goal.');
  const rest = others.filter((goal) => goal !== chosen);
  return { ...state, goals: toEnd === NIL ? [chosen, current, ...rest] : [chosen, ...rest, current] };
};

export const REARRANGEMENTS: Readonly<Record<string, Command>> = {
  PROMOTE: promote,
  PRO: promoteAll,
  DEMOTE: demote,
  DROP: keeping(false),
  RETAIN: keeping(true),
  CONTRAPOSE: contrapose,
  CONTRADICT: contrapose,
  CASESPLIT: caseSplit,
  GENERALIZE: generalize,
  'CHANGE-GOAL': changeGoal,
  CG: ([name = NIL], state) => changeGoal([name, T], state),
};
