/** The `:instructions` hint: the core commands of ACL2's proof-builder, run without interaction. */
import { Refusal, Unsupported } from '../../logic/errors';
import { CURRENT_THEORY } from '../../logic/facts';
import { show } from '../../logic/printer';
import { acl2, Cons, elements, isTrueList, NIL, Sym, T, type Value } from '../../logic/values';
import { evaluateTheory } from '../../translate/theories';
import { badValue, cellsOf, within } from '../hints/faults';
import type { HintScope } from '../hints/scope';
import type { GoalTransformer } from '../hints/settings';
import { MOVES } from './focus';
import { PROVER_CALLS } from './prover-calls';
import { expand, REPLACEMENTS } from './replacements';
import { SIMPLIFICATIONS, simplify } from './simplification';
import { clauseOf, currentGoal, fail, formulaOf, InstructionFailed, sequentOf, type BuilderState, type Command } from './state';
import { REARRANGEMENTS } from './structure';

function run(instruction: Value, state: BuilderState): BuilderState {
  state.effort.check();
  if (typeof instruction === 'number') return MOVES.DV([instruction], state);
  const [head, ...args] = instruction instanceof Cons ? elements(instruction) : [instruction];
  if (!(head instanceof Sym)) return fail(`${show(instruction)} is not an instruction.`);
  const command = commands().get(head.name);
  if (!command) throw new Unsupported(`The builtin prover does not have the proof-builder command ${head.name}.`);
  return command(args, state);
}

const runAll: Command = (instructions, state) => instructions.reduce((current, instruction) => run(instruction, current), state);

/** `undefined` if the work fails. */
function tried(work: () => BuilderState): BuilderState | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InstructionFailed || error instanceof Refusal) return undefined;
    throw error;
  }
}

const repeat: Command = ([instruction = NIL], initial) => {
  for (let state = initial; ;) {
    const before = state;
    const next = tried(() => run(instruction, before));
    if (!next) return state;
    state = next;
  }
};

/** Runs the second instruction on each goal that the first one leaves of the current goal. */
const then: Command = ([first = NIL, second = acl2('REDUCE'), mustSucceed = NIL], state) => {
  const [current, others] = [currentGoal(state), state.goals.slice(1)];
  const split = run(first, { ...state, goals: [current] });
  const goals = split.goals.flatMap((goal) => {
    const complete = (): BuilderState => run(second, { ...split, goals: [goal] });
    return (mustSucceed === NIL ? tried(complete) : complete())?.goals ?? [goal];
  });
  return { ...split, goals: [...goals, ...others] };
};

const finish: Command = (instructions, state) => {
  const done = runAll(instructions, { ...state, goals: [currentGoal(state)] });
  return done.goals.length === 0
    ? { ...done, goals: state.goals.slice(1) }
    : fail(`It left ${done.goals.length} goal(s) unproved.`);
};

const expandAndSimplify: Command = (args, state) => {
  const opened = expand([T], state);
  return tried(() => simplify(args, opened)) ?? opened;
};

const CONTROL: Readonly<Record<string, Command>> = {
  X: expandAndSimplify,
  'IN-THEORY': ([expression], state) => ({
    ...state,
    theory: expression === undefined ? state.world.global(CURRENT_THEORY) : evaluateTheory(expression, state.world, state.effort),
  }),
  'DO-ALL': runAll,
  'DO-STRICT': runAll,
  PROTECT: runAll,
  SUCCEED: (instructions, state) => instructions.reduce((current, one) => tried(() => run(one, current)) ?? current, state),
  ORELSE: ([first = NIL, second = NIL], state) => tried(() => run(first, state)) ?? run(second, state),
  REPEAT: repeat,
  THEN: then,
  FINISH: finish,
  FAIL: () => fail('It always fails.'),
};

/** These only print. */
const DISPLAYS = ['P', 'PP', 'P-TOP', 'HYPS', 'GOALS', 'COMM', 'COMMANDS', 'SHOW-REWRITES', 'SR', 'COMMENT', 'SKIP'];

let table: ReadonlyMap<string, Command> | undefined;

/** Made on first use, since the commands call the prover and the prover reads hints. */
export function commands(): ReadonlyMap<string, Command> {
  return (table ??= new Map([
    ...Object.entries({ ...MOVES, ...REARRANGEMENTS, ...REPLACEMENTS, ...SIMPLIFICATIONS, ...PROVER_CALLS, ...CONTROL }),
    ...DISPLAYS.map((name): [string, Command] => [name, (_args, state) => state]),
  ]));
}

/** The instruction in `cell` takes the blame. */
function runAt(cell: Cons, state: BuilderState): BuilderState {
  return within(cell, (instruction) => {
    try {
      return run(instruction, state);
    } catch (error) {
      throw error instanceof InstructionFailed
        ? badValue(`The instruction ${show(instruction)} failed. ${error.message}`)
        : error;
    }
  });
}

/** The commands start from the world's theory, whatever hints are in force. */
export function readInstructions(written: Value, { world }: HintScope): GoalTransformer {
  if (!isTrueList(written)) throw badValue(`${show(written)} is not a list of instructions.`);
  return ({ clause, effort }) => {
    const main = { name: acl2('MAIN'), hyps: [], conclusion: formulaOf(sequentOf(clause)), address: [], children: 0 };
    const start: BuilderState = { world, effort, theory: world.global(CURRENT_THEORY), goals: [main] };
    const { goals } = cellsOf(written).reduce((state, cell) => runAt(cell, state), start);
    const isUnchanged = goals.length === 1 && goals[0].hyps.length === 0 && goals[0].conclusion === main.conclusion;
    return { clauses: isUnchanged ? [clause] : goals.map(clauseOf), runes: [] };
  };
}
