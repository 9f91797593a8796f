/** A failed proof as its reader first wants it: why it is false, what would mend it, and where it stuck. */
import type { VNode } from 'preact';
import type { Counterexample } from '../../shared/src/advice';
import type { EventView, HintChoice, ShownSuggestion } from '../../shared/src/proof-view';
import type { Goal } from '../../shared/src/results';
import { send } from './editor';
import { Formula } from './formula';

/** The rest are in the tree. */
const MOST_CHECKPOINTS = 100;

function Refutation({ refutes, goal, bindings, formula }: Counterexample): VNode {
  const verdict =
    refutes === 'subgoal'
      ? `These values refute only ${goal}, which the prover made by generalizing. The conjecture may still be true.`
      : `${formula ? 'This obligation' : 'The conjecture'} is false${bindings.length > 0 ? ' for these values' : ''}, so no hint can prove it.`;
  return (
    <section class={`counterexample ${refutes}`}>
      <h2>{refutes === 'subgoal' ? 'Generalized too far' : 'Counterexample'}</h2>
      {bindings.length > 0 && <pre>{bindings.map(({ variable, value }) => `${variable} = ${value}`).join('\n')}</pre>}
      <p>{verdict}</p>
      {formula && <Formula text={formula} />}
    </section>
  );
}

function Suggestions({ suggestions }: { suggestions: readonly ShownSuggestion[] }): VNode[] {
  return suggestions.map(({ title, text, kind, outcome }) => (
    <div key={title} class={`suggestion ${outcome}`}>
      <button
        class={outcome === 'proves' ? 'primary' : ''}
        title={title}
        onClick={() => send({ type: 'applySuggestion', title })}
      >
        Add {kind}
      </button>
      <div>
        <pre>{text}</pre>
        {outcome === 'closes' && <span class="quiet">closes this checkpoint, and others remain</span>}
      </div>
    </div>
  ));
}

export function HintButtons({ goal, hints }: { goal: string; hints: readonly HintChoice[] }): VNode {
  return (
    <div class="hints" role="group" aria-label={`Add a hint for ${goal}`}>
      <span class="quiet">Write a hint</span>
      {hints.map((hint) => (
        <button title={`Add ("${goal}" ${hint.keyword} ${hint.value})`} onClick={() => send({ type: 'addHint', goal, hint })}>
          {hint.label.replace(/^\S+ \((\S+) \.\.\.\)$/, '$1')}
        </button>
      ))}
    </div>
  );
}

export function Checkpoints({ event, showGoal }: { event: EventView; showGoal: (goal: string) => void }): VNode {
  const { goals, checkpoints, counterexample } = event.proof!;
  const proving = event.suggestions.filter(({ outcome }) => outcome === 'proves');
  const card = ({ name, formula, parent }: Goal, note: string): VNode => (
    <section key={name} class="checkpoint" data-goal={name} tabIndex={-1} aria-label={name}>
      <div class="line">
        <h2>
          {name} <span class="quiet">{note}</span>
        </h2>
        <button class="link" onClick={() => showGoal(name)}>
          Show in tree
        </button>
      </div>
      <Formula text={formula} goal={name} />
      {formula === 'NIL' && parent !== undefined && (
        <>
          <h3>It came from {goals[parent].name}</h3>
          <Formula text={goals[parent].formula} goal={goals[parent].name} />
        </>
      )}
      <Suggestions
        suggestions={event.suggestions.filter(({ outcome, checkpoint }) => outcome !== 'proves' && checkpoint === name)}
      />
      {counterexample?.refutes !== 'conjecture' && <HintButtons goal={name} hints={event.hints} />}
    </section>
  );
  const anyInduction = checkpoints.some(({ underInduction }) => underInduction);
  return (
    <>
      {counterexample && <Refutation {...counterexample} />}
      {proving.length > 0 && (
        <section class="tried">
          <h2>Tried, and completes the proof</h2>
          <Suggestions suggestions={proving} />
        </section>
      )}
      {checkpoints
        .slice(0, MOST_CHECKPOINTS)
        .map(({ goal, underInduction }) =>
          card(goals[goal], underInduction ? 'under induction' : anyInduction ? 'before induction' : ''),
        )}
      {checkpoints.length > MOST_CHECKPOINTS && (
        <p class="quiet">{checkpoints.length - MOST_CHECKPOINTS} more are marked under All goals.</p>
      )}
      {checkpoints.length === 0 && goals.length > 0 && card(goals[0], 'the proof ended without a checkpoint')}
      {event.searching && <p class="quiet">Trying hints…</p>}
    </>
  );
}
