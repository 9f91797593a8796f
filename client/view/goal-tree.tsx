/** Every goal of a proof. The rows are a flat list, and a formula is drawn only when its row is opened. */
import { Component, type VNode } from 'preact';
import { describeGoal } from '../../shared/src/goal-text';
import type { PageProps } from './event-page';
import { Formula } from './formula';
import { GoalDetail, Runes } from './goal-detail';
import type { Memory } from './memory';
import { type Row, visibleRows } from './tree-rows';

const MARKS = { proved: '✓', failed: '✗', open: '○', abandoned: '–' };
const DEEPEST_INDENT = 12;
/** The browser lays out only the batches that are in sight. */
const ROWS_IN_BATCH = 100;

interface RowProps extends Row {
  readonly current: boolean;
  readonly summary: string;
  readonly detail?: VNode;
}

class GoalRow extends Component<RowProps> {
  override shouldComponentUpdate(next: RowProps): boolean {
    const fields = ['depth', 'unfolded', 'current', 'summary', 'detail'] as const;
    return fields.some((field) => next[field] !== this.props[field]);
  }

  override render({ goal, depth, unfolded, checkpoint, current, summary, detail }: RowProps): VNode {
    return (
      <div
        class={`goal ${goal.outcome}${checkpoint ? ' key' : ''}`}
        style={{ '--depth': Math.min(depth, DEEPEST_INDENT) }}
        role="treeitem"
        aria-label={`${goal.name}, ${summary}`}
        aria-level={depth + 1}
        aria-expanded={unfolded}
        data-goal={goal.name}
        tabIndex={current ? 0 : -1}
      >
        <div class="row" data-mark={MARKS[goal.outcome]}>
          <span class="twistie" />
          <span class="name">{goal.name}</span>
          <span class="quiet">{summary}</span>
        </div>
        {detail}
      </div>
    );
  }
}

const inBatches = (rows: readonly Row[]): Row[][] =>
  Array.from({ length: Math.ceil(rows.length / ROWS_IN_BATCH) }, (_, i) =>
    rows.slice(i * ROWS_IN_BATCH, (i + 1) * ROWS_IN_BATCH),
  );

/** The keys of any tree. False for a key that means nothing here. */
function press(key: string, rows: readonly Row[], index: number, memory: Memory): boolean {
  const { goal, parent, unfolded, detailed } = rows[index];
  const moveTo = (name: string | undefined): unknown => (memory.current = memory.wanted = name ?? goal.name);
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: 20,
    PageUp: -20,
    End: rows.length,
    Home: -rows.length,
  };
  if (key in steps) moveTo(rows[Math.max(0, Math.min(rows.length - 1, index + steps[key]))].goal.name);
  else if (key === 'Enter' || key === ' ') memory.detailed.set(goal.name, !detailed);
  else if (key === (unfolded ? 'ArrowLeft' : 'ArrowRight')) memory.unfolded.set(goal.name, !unfolded);
  else if (key === 'ArrowRight') moveTo(rows[index + 1].goal.name);
  else if (key === 'ArrowLeft') moveTo(parent?.name);
  else return false;
  return true;
}

export function GoalTree({ event, memory, redraw, showGoal }: PageProps & { showGoal: (goal: string) => void }): VNode {
  const proof = event.proof!;
  const rows = visibleRows(proof, memory);
  const indexOf = (name: string | undefined): number => rows.findIndex(({ goal }) => goal.name === name);
  const current = Math.max(0, indexOf(memory.current));
  const onClick = ({ target }: MouseEvent): void => {
    const element = target as HTMLElement;
    const row = rows[indexOf(element.closest('.row')?.parentElement?.dataset.goal)];
    if (!row) return;
    if (element.matches('.twistie') && row.unfolded !== undefined) memory.unfolded.set(row.goal.name, !row.unfolded);
    else memory.detailed.set(row.goal.name, !row.detailed);
    memory.current = row.goal.name;
    redraw();
  };
  const onKeyDown = (pressed: KeyboardEvent): void => {
    const index = indexOf((pressed.target as HTMLElement).dataset.goal);
    if (index < 0 || pressed.ctrlKey || pressed.metaKey || pressed.altKey || !press(pressed.key, rows, index, memory)) return;
    pressed.preventDefault();
    redraw();
  };
  const foldAll = (unfolded: boolean): void => {
    for (const { name } of proof.goals) memory.unfolded.set(name, unfolded);
    if (!unfolded) memory.detailed.clear();
    redraw();
  };
  const drawRow = (row: Row): VNode => (
    <GoalRow
      key={row.goal.name}
      {...row}
      current={row === rows[current]}
      summary={describeGoal(row.goal, row.checkpoint)}
      detail={row.detailed ? <GoalDetail {...row} event={event} showGoal={showGoal} /> : undefined}
    />
  );
  const latest = event.age === 'running' || event.age === 'stopped' ? proof.goals.findLast(({ formula }) => formula) : undefined;
  return (
    <>
      {latest && (
        <section class="latest">
          <h2>
            <span class="quiet">Latest:</span> {latest.name}
          </h2>
          <Formula text={latest.formula} goal={latest.name} />
        </section>
      )}
      <div class="line tools">
        <button class="link" onClick={() => foldAll(true)}>
          Unfold all
        </button>
        <button class="link" onClick={() => foldAll(false)}>
          Fold all
        </button>
      </div>
      <div role="tree" aria-label="Goals" onClick={onClick} onKeyDown={onKeyDown}>
        {inBatches(rows).map((batch) => (
          <div class="batch" role="none" style={{ '--rows': batch.length }}>
            {batch.map(drawRow)}
          </div>
        ))}
      </div>
      {proof.status === 'proved' && proof.runes.length > 0 && (
        <details>
          <summary>Rules used in the whole proof ({proof.runes.length})</summary>
          <Runes runes={proof.runes} />
        </details>
      )}
    </>
  );
}
