/** All that is known about one goal. */
import type { VNode } from 'preact';
import { runeName } from '../../shared/src/printed-terms';
import type { EventView } from '../../shared/src/proof-view';
import { HintButtons } from './checkpoints';
import { send } from './editor';
import { Formula } from './formula';
import type { Row } from './tree-rows';

function Rune({ rune }: { rune: string }): VNode {
  const name = runeName(rune);
  if (name === undefined) return <span class="rune">{rune}</span>;
  return (
    <button class="link rune" title={`Go to ${name}`} onClick={() => send({ type: 'goToDefinition', name })}>
      {rune}
    </button>
  );
}

export const Runes = ({ runes }: { runes: readonly string[] }): VNode => (
  <div class="runes">
    {runes.map((rune) => (
      <Rune rune={rune} />
    ))}
  </div>
);

interface DetailProps extends Row {
  readonly event: EventView;
  readonly showGoal: (goal: string) => void;
}

export function GoalDetail({ goal, parent, checkpoint, event, showGoal }: DetailProps): VNode {
  const { name, formula, runes, induction, forcedBy = [] } = goal;
  return (
    <div class="detail">
      {formula ? <Formula text={formula} goal={name} before={parent} /> : <p class="quiet">Its formula has not been printed.</p>}
      {goal.hint && event.writtenHints[name] && (
        <>
          <h3>Hint</h3>
          <pre>{event.writtenHints[name]}</pre>
        </>
      )}
      {forcedBy.map((origin) => (
        <p>
          Forced in{' '}
          <button class="link" onClick={() => showGoal(origin.goal)}>
            {origin.goal}
          </button>{' '}
          by applying <Rune rune={origin.rune} /> to <code>{origin.target}</code>
        </p>
      ))}
      {induction?.scheme !== undefined && (
        <>
          <h3>Induction scheme for {induction.name}</h3>
          <Formula text={induction.scheme} />
        </>
      )}
      {runes.length > 0 && (
        <>
          <h3>Rules used on it</h3>
          <Runes runes={runes} />
        </>
      )}
      {checkpoint && <HintButtons goal={name} hints={event.hints} />}
    </div>
  );
}
