/** The next changes worth trying after a trial has failed, and the goal that each goes on. */
import type { Effort } from '../../logic/effort';
import type { Clause } from '../../logic/terms';
import type { World } from '../../logic/world';
import { Library } from './library';
import { TOP, type Plan } from './plans';
import { Site, type Move } from './site';
import { expansionMoves, inductionMoves, splittingMoves, switchMoves } from './term-moves';
import { disablingMoves, enablingMoves } from './theory-moves';
import type { StuckGoal, Trial } from './trial';

export interface Candidate {
  readonly changes: Plan;
  readonly cost: number;
  /** The goal that suggested it. */
  readonly checkpoint: string;
}

/** Of those before induction, and of those under it. */
const MOST_CHECKPOINTS = 2;
/** A hint on a subgoal breaks when the proof changes, so it has to wait its turn. */
const SUBGOAL_COST = { theory: 2, instance: 0.6 };

const placed = (moves: readonly Move[], goal: string, checkpoint: string, extra: number): Candidate[] =>
  moves.map(({ changes, cost }) => ({
    changes: changes.map(([kind, item]) => ({ goal, kind, item })),
    cost: cost + extra,
    checkpoint,
  }));

export class Candidates {
  private readonly library: Library;

  constructor(
    private readonly conjecture: Clause,
    private readonly world: World,
    private readonly effort: Effort,
  ) {
    this.library = new Library(world);
  }

  /** Changes at the top rename the subgoals, so none follows a change at a subgoal. */
  after(plan: Plan, trial: Trial): Candidate[] {
    const mayChangeTop = plan.every(({ goal }) => goal === TOP);
    const some = (underInduction: boolean): StuckGoal[] =>
      trial.stuck.filter((goal) => goal.underInduction === underInduction).slice(0, MOST_CHECKPOINTS);
    const fromCheckpoints = [some(false), some(true)].flatMap((goals) =>
      goals.flatMap((goal, i) => this.forCheckpoint(goal, trial, mayChangeTop, 0.4 * i)),
    );
    return mayChangeTop ? [...this.forConjecture(trial), ...fromCheckpoints] : fromCheckpoints;
  }

  private forConjecture({ attempt, theory, stuck }: Trial): Candidate[] {
    const site = new Site(this.conjecture, this.world, theory);
    const moves = [
      ...enablingMoves(site),
      ...disablingMoves(attempt, site),
      ...this.library.usingMoves(site, this.effort),
      ...inductionMoves(site, this.library.recursiveFunctions),
      ...expansionMoves(site),
    ];
    return placed(moves, TOP, stuck[0]?.name ?? TOP, 0);
  }

  private forCheckpoint(
    { name, clause, theory, underInduction }: StuckGoal,
    trial: Trial,
    mayChangeTop: boolean,
    extra: number,
  ): Candidate[] {
    const site = new Site(clause, this.world, theory);
    const inherited = [...enablingMoves(site), ...expansionMoves(site), ...switchMoves(site, trial.attempt)];
    const onTheSpot = [...this.library.usingMoves(site, this.effort), ...splittingMoves(site)];
    const isOnlyOne = !underInduction && trial.stuck.filter((goal) => !goal.underInduction).length === 1;
    const atTop = mayChangeTop ? placed(underInduction ? inherited : [...inherited, ...onTheSpot], TOP, name, extra) : [];
    if (isOnlyOne && mayChangeTop) return [...atTop, ...(name === TOP ? [] : placed(onTheSpot, name, name, SUBGOAL_COST.theory))];
    return [
      ...atTop,
      ...placed(inherited, name, name, extra + (mayChangeTop ? SUBGOAL_COST.theory : 0)),
      ...placed(onTheSpot, name, name, extra + (mayChangeTop ? SUBGOAL_COST.instance : 0)),
    ];
  }
}
