/** A proof as a tree of outline nodes, each named by its goal-spec. */
import { describeGoal } from '../../../shared/src/goal-text';
import type { Proof, Span } from '../../../shared/src/results';
import type { OutlineNode } from './outline';

/** Deeper goals are listed flat under their ancestor: editors walk an outline by recursion. */
const DEEPEST_NESTING = 64;

interface Branch {
  readonly name: string;
  readonly detail: string;
  readonly checkpoint: boolean;
  readonly depth: number;
  readonly siblings: Branch[];
  readonly branches: Branch[];
}

function branchesOf({ goals, checkpoints, purpose }: Proof): Branch[] {
  const marked = new Set(checkpoints.map(({ goal }) => goal));
  const roots: Branch[] = [];
  const all: Branch[] = [];
  goals.forEach((goal, index) => {
    const parent = goal.parent === undefined ? undefined : all[goal.parent];
    const siblings = !parent ? roots : parent.depth < DEEPEST_NESTING ? parent.branches : parent.siblings;
    const detail = (parent || purpose === 'theorem' ? '' : `${purpose}: `) + describeGoal(goal, marked.has(index));
    all.push({ name: goal.name, detail, checkpoint: marked.has(index), depth: (parent?.depth ?? 0) + 1, siblings, branches: [] });
    siblings.push(all[index]);
  });
  return roots;
}

/**
 * Goals have no place in the text, but editors sort an outline by place and then by name, which would reverse
 * `Subgoal 2`, `Subgoal 1`. So all start where `room` does, and each ends after its elder sibling and its children.
 */
function place(branches: readonly Branch[], room: Span): OutlineNode[] {
  const { start } = room;
  let end = start - 1;
  return branches.map(({ name, detail, checkpoint, branches: below }) => {
    const children = place(below, room);
    end = Math.min(room.end, Math.max(end + 1, children.at(-1)?.span.end ?? start));
    return {
      name,
      detail,
      kind: checkpoint ? 'checkpoint' : 'goal',
      span: { start, end },
      nameSpan: { start, end: start },
      children,
    };
  });
}

export function proofOutline(proofs: readonly Proof[], room: Span): OutlineNode[] {
  return place(proofs.flatMap(branchesOf), room);
}
