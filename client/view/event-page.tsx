import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { EventView } from '../../shared/src/proof-view';
import type { EventState } from '../../shared/src/protocol';
import { Checkpoints } from './checkpoints';
import { send } from './editor';
import { GoalTree } from './goal-tree';
import type { Memory, Tab } from './memory';
import { unfoldTo } from './tree-rows';

export interface PageProps {
  readonly event: EventView;
  readonly memory: Memory;
  readonly redraw: () => void;
}

const STATES: Readonly<Record<EventState, string>> = {
  ok: 'accepted',
  failed: 'failed',
  timeout: 'stopped at a limit',
  unsupported: 'unsupported',
  assumed: 'rests on the unproved',
  running: 'running',
  pending: 'waiting',
  unchecked: 'not checked',
};

const PROVERS = { builtin: 'builtin prover', acl2: 'installed ACL2', none: 'no prover' };

const AGES = { current: '', outdated: 'from before the last edit', running: 'the proof so far', stopped: 'as far as it got' };

function Heading({ event, pinned }: { event: EventView; pinned: boolean }): VNode {
  const { kind, name, state, age, prover, proof, proofTitles, proofIndex } = event;
  const words = age === 'stopped' ? 'stopped' : state === 'ok' && proof ? 'proved' : STATES[state];
  return (
    <>
      <div class="line">
        <h1>
          <button class="link" title="Show it in the book" onClick={() => send({ type: 'revealEvent' })}>
            {name ?? kind}
          </button>
        </h1>
        {(state === 'running' || state === 'pending') && <button onClick={() => send({ type: 'stop' })}>Stop</button>}
        {state === 'unchecked' && prover !== 'none' && <button onClick={() => send({ type: 'check' })}>Check</button>}
        <button
          aria-pressed={pinned}
          title={pinned ? 'Follow the cursor again' : 'Stay on this event when the cursor moves'}
          onClick={() => send({ type: 'pin', pinned: !pinned })}
        >
          {pinned ? 'Pinned' : 'Pin'}
        </button>
      </div>
      <p class="quiet" role="status">
        <span class={`state ${state}`}>{words}</span> · {[name && kind, PROVERS[prover], AGES[age]].filter(Boolean).join(' · ')}
      </p>
      {proofTitles.length > 1 && (
        <select
          aria-label="Proof"
          value={proofIndex}
          onChange={({ currentTarget }) => send({ type: 'chooseProof', index: currentTarget.selectedIndex })}
        >
          {proofTitles.map((title, index) => (
            <option value={index}>{title}</option>
          ))}
        </select>
      )}
    </>
  );
}

function tabsOf({ proof, output, age }: EventView): Map<Tab, string> {
  const tabs = new Map<Tab, string>();
  const unfinished = age === 'running' || age === 'stopped';
  if (proof && proof.status !== 'proved' && !unfinished) tabs.set('checkpoints', `Checkpoints (${proof.checkpoints.length})`);
  if (proof) tabs.set('tree', `All goals (${proof.goals.length})`);
  if (output) tabs.set('output', 'Output');
  return tabs;
}

function Tabs({ tabs, current, choose }: { tabs: Map<Tab, string>; current: Tab; choose: (tab: Tab) => void }): VNode {
  const names = [...tabs.keys()];
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent): void => {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    const index = (names.indexOf(current) + (key === 'ArrowLeft' ? names.length - 1 : 1)) % names.length;
    ((currentTarget as HTMLElement).children[index] as HTMLElement).focus();
    choose(names[index]);
  };
  return (
    <div role="tablist" onKeyDown={onKeyDown}>
      {names.map((tab) => (
        <button
          key={tab}
          role="tab"
          aria-selected={tab === current}
          tabIndex={tab === current ? 0 : -1}
          onClick={() => choose(tab)}
        >
          {tabs.get(tab)}
        </button>
      ))}
    </div>
  );
}

export function EventPage({ pinned, ...props }: PageProps & { pinned: boolean }): VNode {
  const { event, memory, redraw } = props;
  const tabs = tabsOf(event);
  const tab = memory.tab && tabs.has(memory.tab) ? memory.tab : ([...tabs.keys()][0] ?? 'output');
  const main = useRef<HTMLElement>(null);
  const choose = (chosen: Tab, goal?: string): void => {
    memory.tab = chosen;
    if (goal !== undefined) unfoldTo(event.proof?.goals ?? [], goal, memory);
    redraw();
  };
  useLayoutEffect(() => void (main.current!.scrollTop = memory.scroll.get(tab) ?? 0), [memory, tab]);
  useLayoutEffect(() => {
    const wanted = memory.wanted && main.current!.querySelector<HTMLElement>(`[data-goal="${CSS.escape(memory.wanted)}"]`);
    memory.wanted = undefined;
    if (!wanted) return;
    wanted.scrollIntoView({ block: 'nearest' });
    if (document.hasFocus()) wanted.focus({ preventScroll: true });
  });
  const showGoal = (goal: string): void => choose('tree', goal);
  return (
    <>
      <header>
        <Heading event={event} pinned={pinned} />
        {tabs.size > 0 && <Tabs tabs={tabs} current={tab} choose={choose} />}
      </header>
      <main ref={main} class={event.age} onScroll={({ currentTarget }) => memory.scroll.set(tab, currentTarget.scrollTop)}>
        {(tab !== 'tree' || !tabs.has('checkpoints')) && event.messages.map((message) => <p class="message">{message}</p>)}
        {event.value !== undefined && <pre class="value">{event.value}</pre>}
        {tab === 'checkpoints' && <Checkpoints event={event} showGoal={showGoal} />}
        {tab === 'tree' && <GoalTree {...props} showGoal={showGoal} />}
        {tab === 'output' && event.output && <pre class="output">{event.output}</pre>}
        {!event.proof && event.state === 'ok' && event.value === undefined && <p class="quiet">It needed no proof.</p>}
      </main>
    </>
  );
}
