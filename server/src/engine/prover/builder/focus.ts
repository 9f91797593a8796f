/** The current subterm, and the commands that move to another. */
import { Unsupported } from '../../logic/errors';
import { conjunctsOf, negateLiteral } from '../../logic/formulas';
import { show } from '../../logic/printer';
import { IF, IMPLIES } from '../../logic/symbols';
import { call, foldedCall, Lambda, variable, type Call, type Term } from '../../logic/terms';
import { acl2, car, elements, equal, listOf, NIL, Sym, type Value } from '../../logic/values';
import { untranslate } from '../../translate/untranslate';
import { argumentLatitudes, KEEP_TRUTH, KEEP_VALUE, keepsOnlyTruth, type Latitude } from '../equivalences';
import { advance, currentGoal, fail, typesOf, type BuilderGoal, type BuilderState, type Command, type Sequent } from './state';

export interface Focus {
  readonly term: Term;
  /** The goal's hypotheses, and then the tests that must hold for the subterm to matter. */
  readonly assumptions: readonly Term[];
  readonly latitude: Latitude;
}

function governorsOf({ fn, args }: Term, position: number): Term[] {
  if (position === 0 || (fn !== IF && fn !== IMPLIES)) return [];
  return conjunctsOf(position === 1 ? args[0] : negateLiteral(args[0]));
}

export function focusOf(state: BuilderState): Focus {
  const { hyps, conclusion, address } = currentGoal(state);
  const types = typesOf(state);
  return address.reduce<Focus>(
    ({ term, assumptions, latitude }, position) => ({
      term: term.args[position],
      assumptions: [...assumptions, ...governorsOf(term, position)],
      latitude: argumentLatitudes((term as Call).fn, latitude, types)?.[position] ?? KEEP_VALUE,
    }),
    { term: conclusion, assumptions: hyps, latitude: KEEP_TRUTH },
  );
}

function replacedAt(term: Term, [position, ...rest]: readonly number[], fresh: Term, build: typeof foldedCall): Term {
  if (position === undefined) return fresh;
  return build((term as Call).fn, term.args.with(position, replacedAt(term.args[position], rest, fresh, build)));
}

/** Calls above the subterm may fold into constants; the address then stops there. */
export function replaceFocus(
  state: BuilderState,
  fresh: Term,
  subgoals: readonly Sequent[] = [],
  changes: Partial<BuilderGoal> = {},
): BuilderState {
  const goal = currentGoal(state);
  const conclusion = replacedAt(goal.conclusion, goal.address, fresh, foldedCall);
  const address: number[] = [];
  for (
    let term = conclusion;
    term.kind === 'call' && address.length < goal.address.length;
    term = term.args[address.at(-1) ?? 0]
  ) {
    address.push(goal.address[address.length]);
  }
  return advance(state, { ...changes, conclusion, address }, subgoals);
}

export const positiveInteger = (value: Value): number =>
  typeof value === 'number' && value > 0 ? value : fail(`${show(value)} is not a positive integer.`);

const moveTo = (state: BuilderState, address: readonly number[]): BuilderState => advance(state, { address });

const dive: Command = (args, initial) =>
  args.map(positiveInteger).reduce((state, n) => {
    if (n > focusOf(state).term.args.length) fail(`The current subterm has no argument ${n}.`);
    return moveTo(state, [...currentGoal(state).address, n - 1]);
  }, initial);

const MARKER = variable(Sym.of('ACL2_INVISIBLE', 'Here'));

function withMarker(form: Value, [index, ...rest]: readonly number[]): Value {
  if (index === undefined) return MARKER.symbol;
  const items = elements(form);
  return index < items.length
    ? listOf(items.with(index, withMarker(items[index], rest)))
    : fail('The current subterm has no such part.');
}

/** Finds the subterm that is printed at `path`: putting a marker there must change the printed term in just that place. */
function addressOfPrinted(
  form: Value,
  path: readonly number[],
  { term, latitude }: Focus,
  state: BuilderState,
): readonly number[] {
  const wanted = withMarker(form, path);
  const queue: [Term, number[]][] = [[term, []]];
  for (const [part, address] of queue) {
    state.effort.check();
    if (equal(untranslate(replacedAt(term, address, MARKER, call), keepsOnlyTruth(latitude), state.world), wanted))
      return address;
    part.args.forEach((arg, i) => queue.push([arg, [...address, i]]));
  }
  if (term.fn instanceof Lambda) throw new Unsupported('The builtin prover cannot :dv into a LET. Use :dive.');
  return fail(`That part of ${show(form)} is not one subterm of its translation.`);
}

/** As `dive`, but counting in the term as it is printed. A `cond` takes two numbers: the clause, and 0 for its test or 1 for its value. */
const diveAsPrinted: Command = (args, state) => {
  if (args.length === 0) return state;
  const focus = focusOf(state);
  const form = untranslate(focus.term, keepsOnlyTruth(focus.latitude), state.world);
  const first = positiveInteger(args[0]);
  const path = car(form) === acl2('COND') ? [first, args[1] === 0 ? 0 : positiveInteger(args[1] ?? NIL)] : [first];
  const address = [...currentGoal(state).address, ...addressOfPrinted(form, path, focus, state)];
  return diveAsPrinted(args.slice(path.length), moveTo(state, address));
};

const up: Command = ([levels = NIL], state) => {
  const { address } = currentGoal(state);
  const count = levels === NIL ? 1 : positiveInteger(levels);
  return count <= address.length ? moveTo(state, address.slice(0, -count)) : fail('The current subterm is not that deep.');
};

const sideways =
  (step: number): Command =>
  (_args, state) =>
    dive([(currentGoal(state).address.at(-1) ?? 0) + 1 + step], up([], state));

export const MOVES: Readonly<Record<string, Command>> = {
  DIVE: dive,
  DV: diveAsPrinted,
  UP: up,
  TOP: (_args, state) =>
    up([currentGoal(state).address.length || fail('The current subterm is the whole conclusion already.')], state),
  NX: sideways(1),
  BK: sideways(-1),
};
