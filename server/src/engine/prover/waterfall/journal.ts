/** The growing record of a proof attempt: its goals, which are still owed, and which are key checkpoints. */
import type { GoalId } from '../../../../../shared/src/goal-spec';
import type { Checkpoint } from '../../../../../shared/src/results';
import type { Rune } from '../../logic/runes';
import type { Clause } from '../../logic/terms';
import type { GoalRecord } from '../proof';

/** Ends the attempt. */
export class ProofFailure extends Error {}

const NO_RUNES: readonly Rune[] = [];

export class Journal {
  readonly goals: GoalRecord[] = [];
  readonly runes = new Set<Rune>();
  /** How many things each goal still waits for: its own step, and each of its subgoals. */
  private readonly owed: number[] = [];
  private readonly stuck = new Set<number>();
  private readonly excused = new Set<number>();
  private startedOverAt: number | undefined;

  open(id: GoalId, clause: Clause, parent: number | undefined): number {
    this.owed.push(1);
    if (parent !== undefined) this.owed[parent]++;
    // With every member from the start, all records have one shape.
    const goal: GoalRecord = {
      id,
      clause,
      parent,
      process: undefined,
      outcome: 'open',
      runes: NO_RUNES,
      hint: undefined,
      induction: undefined,
      forcedBy: undefined,
    };
    return this.goals.push(goal) - 1;
  }

  credit(index: number, runes: readonly Rune[]): void {
    const goal = this.goals[index];
    goal.runes = goal.runes.length === 0 ? runes : [...new Set([...goal.runes, ...runes])];
    for (const rune of runes) this.runes.add(rune);
  }

  /** The goal waits for one thing more, such as its turn in the pool. */
  hold(index: number): void {
    this.owed[index]++;
  }

  release(index: number): void {
    const goal = this.goals[index];
    if (--this.owed[index] > 0 || goal.outcome !== 'open') return;
    goal.outcome = 'proved';
    if (goal.parent !== undefined) this.release(goal.parent);
  }

  /** Marks a goal and those it came from. */
  markFailed(index: number | undefined): void {
    for (let at = index; at !== undefined; at = this.goals[at].parent) this.goals[at].outcome = 'failed';
  }

  /** Gives up on all that is unproved below the first goal, which then waits for its turn in the pool. */
  startOver(): void {
    for (const goal of this.goals) if (goal.outcome !== 'proved') goal.outcome = 'abandoned';
    this.goals[0].outcome = 'open';
    this.owed[0] = 1;
    this.startedOverAt = this.goals.length;
  }

  /** Of the `branches` of an `:or` hint on `parent`, only `kept` still counts. */
  keepBranch(parent: number, kept: number, branches: readonly number[]): void {
    for (let index = branches[0]; index < this.goals.length; index++) {
      if (branches.findLast((start) => start <= index) === kept) continue;
      if (this.goals[index].outcome !== 'proved') this.goals[index].outcome = 'abandoned';
      this.stuck.delete(index);
    }
    this.owed[parent] -= branches.length - 1;
    for (let at: number | undefined = parent; at !== undefined; at = this.goals[at].parent) this.goals[at].outcome = 'open';
  }

  /** Simplification can do no more for this goal. The first such goal on a branch, above any second induction, is key. */
  noteStuck(index: number): void {
    const { id } = this.goals[index];
    if (id.pool.length > 1) return;
    for (let at = this.goals[index].parent; at !== undefined; at = this.goals[at].parent) {
      if (this.stuck.has(at) && this.goals[at].id.pool.length === id.pool.length) return;
    }
    this.stuck.add(index);
  }

  /** The goal is not proved, but is no reason for a checkpoint: it got a bye, or another goal in the pool subsumes it. */
  excuse(index: number): void {
    this.excused.add(index);
  }

  forgetCheckpoints(from = 0, until = Infinity): void {
    for (const index of this.stuck) if (index >= from && index < until) this.stuck.delete(index);
  }

  /** When the induction on the first goal is cut short, that goal stands for the checkpoints that were met before it began. */
  cutShort(): void {
    if (this.startedOverAt === undefined || this.goals.at(-1)?.id.round !== 0) return;
    this.forgetCheckpoints(0, this.startedOverAt);
    this.stuck.add(0);
  }

  /** The goals above which something is really left to do. */
  private unfinished(): Set<number> {
    const unfinished = new Set<number>();
    const waitsForSubgoal = new Set<number>();
    for (let index = this.goals.length - 1; index >= 0; index--) {
      const { outcome, parent } = this.goals[index];
      if (outcome === 'proved') continue;
      if (!waitsForSubgoal.has(index) && !this.excused.has(index)) unfinished.add(index);
      if (parent === undefined) continue;
      waitsForSubgoal.add(parent);
      if (unfinished.has(index)) unfinished.add(parent);
    }
    return unfinished;
  }

  checkpoints(): Checkpoint[] {
    const unfinished = this.unfinished();
    const all = [...this.stuck].filter((index) => unfinished.has(index));
    return all
      .map((goal) => ({ goal, underInduction: this.goals[goal].id.pool.length > 0 }))
      .sort((a, b) => Number(a.underInduction) - Number(b.underInduction));
  }
}
