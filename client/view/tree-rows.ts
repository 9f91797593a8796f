/** Which goals of a proof are on show, given its folds. Nothing recurs: a proof may be thousands of goals deep. */
import type { Goal, Proof } from '../../shared/src/results';
import type { Memory } from './memory';

export interface Row {
  readonly goal: Goal;
  readonly parent?: Goal;
  readonly depth: number;
  /** Undefined for a goal with no subgoals. */
  readonly unfolded?: boolean;
  readonly detailed: boolean;
  readonly checkpoint: boolean;
}

/** Up to this many goals, a proof that succeeded opens in full. */
const SMALL_PROOF = 60;

export function visibleRows({ goals, checkpoints, status }: Omit<Proof, 'span'>, memory: Memory): Row[] {
  const children = goals.map((): number[] => []);
  const roots: number[] = [];
  goals.forEach(({ parent }, index) => (parent === undefined ? roots : children[parent]).push(index));
  const marked = new Set(checkpoints.map(({ goal }) => goal));
  const opensUnasked = ({ outcome, parent }: Goal): boolean =>
    status === 'proved'
      ? outcome === 'proved' && (goals.length <= SMALL_PROOF || parent === undefined || children[parent].length === 1)
      : outcome !== 'proved' && outcome !== 'abandoned';
  const rows: Row[] = [];
  const pending = roots.reverse().map((index) => ({ index, depth: 0 }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { index, depth } = next;
    const goal = goals[index];
    const unfolded = children[index].length > 0 ? (memory.unfolded.get(goal.name) ?? opensUnasked(goal)) : undefined;
    const detailed = memory.detailed.get(goal.name) ?? index === 0;
    rows.push({ goal, parent: goals[goal.parent ?? -1], depth, unfolded, detailed, checkpoint: marked.has(index) });
    if (unfolded) for (const child of children[index].toReversed()) pending.push({ index: child, depth: depth + 1 });
  }
  return rows;
}

export function unfoldTo(goals: readonly Goal[], name: string, memory: Memory): void {
  const goal = goals.find((candidate) => candidate.name === name);
  for (let above = goal?.parent; above !== undefined; above = goals[above].parent) memory.unfolded.set(goals[above].name, true);
  memory.detailed.set(name, true);
  memory.current = memory.wanted = name;
}
