/** The proof-builder's state: a stack of goals whose truth implies the original one. */
import { conjoin, implicate, negateLiteral } from '../../logic/formulas';
import type { Theory } from '../../logic/runes';
import { FALSE, TRUE, type Clause, type Term } from '../../logic/terms';
import { Cons, type Value } from '../../logic/values';
import type { HintScope } from '../hints/scope';
import { typeContext, type TypeContext } from '../types/context';

export interface Sequent {
  readonly hyps: readonly Term[];
  readonly conclusion: Term;
}

export interface BuilderGoal extends Sequent {
  /** `main`, `(main . 1)`, `((main . 1) . 2)` and so on. */
  readonly name: Value;
  /** The way from the conclusion to the current subterm, by argument positions counted from 0. */
  readonly address: readonly number[];
  /** How many subgoals have been named after this one. */
  readonly children: number;
}

export interface BuilderState extends HintScope {
  /** The current goal is the first. */
  readonly goals: readonly BuilderGoal[];
  readonly theory: Theory;
}

export type Command = (args: readonly Value[], state: BuilderState) => BuilderState;

/** An instruction did not apply. Commands such as `orelse` carry on from this. */
export class InstructionFailed extends Error {}

export function fail(reason: string): never {
  throw new InstructionFailed(reason);
}

export const currentGoal = ({ goals }: BuilderState): BuilderGoal => goals[0] ?? fail('No goal is left.');

export function goalAtTop(state: BuilderState): BuilderGoal {
  const goal = currentGoal(state);
  return goal.address.length === 0 ? goal : fail('It applies only at the top of the conclusion. Use :top first.');
}

export const typesOf = ({ world, effort, theory }: BuilderState): TypeContext => typeContext(world, effort, theory);

/** Changes the current goal, and puts its new subgoals right after it. A goal whose conclusion is `t` is done. */
export function advance(state: BuilderState, changes: Partial<BuilderGoal>, subgoals: readonly Sequent[] = []): BuilderState {
  const goal = currentGoal(state);
  const added = subgoals.map((sequent, i) => ({
    ...sequent,
    name: new Cons(goal.name, goal.children + i + 1),
    address: [],
    children: 0,
  }));
  const changed = { ...goal, ...changes, children: goal.children + added.length };
  return { ...state, goals: [...(changed.conclusion === TRUE ? [] : [changed]), ...added, ...state.goals.slice(1)] };
}

export const replaceGoal = (state: BuilderState, subgoals: readonly Sequent[]): BuilderState =>
  advance(state, { conclusion: TRUE }, subgoals);

export const formulaOf = ({ hyps, conclusion }: Sequent): Term => implicate(conjoin(hyps), conclusion);

export const clauseOf = ({ hyps, conclusion }: Sequent): Clause => [...hyps.map(negateLiteral), conclusion];

export const sequentOf = (clause: Clause): Sequent => ({
  hyps: clause.slice(0, -1).map(negateLiteral),
  conclusion: clause.at(-1) ?? FALSE,
});
