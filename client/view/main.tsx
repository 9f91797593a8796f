/** The proof view: draws what the editor sends, and keeps what the reader did to it. */
import { render } from 'preact';
import type { EventView } from '../../shared/src/proof-view';
import { listen, send } from './editor';
import { EventPage } from './event-page';
import { memoryOf } from './memory';
import { unfoldTo } from './tree-rows';
import './view.css';

let shown: { event?: EventView; pinned: boolean } = { pinned: false };

function draw(): void {
  const { event, pinned } = shown;
  const empty = <p class="quiet empty">Put the cursor on an event of an ACL2 book to see its proof.</p>;
  render(event ? <EventPage event={event} pinned={pinned} memory={memoryOf(event)} redraw={draw} /> : empty, document.body);
}

function revealGoal(name: string): void {
  const { event } = shown;
  if (!event?.proof) return;
  const memory = memoryOf(event);
  const { goals, checkpoints } = event.proof;
  memory.tab = checkpoints.some(({ goal }) => goals[goal].name === name) ? 'checkpoints' : 'tree';
  if (memory.tab === 'tree') unfoldTo(goals, name, memory);
  memory.wanted = name;
}

listen((message) => {
  if (message.type === 'show') shown = message;
  else if (message.type === 'revealGoal') revealGoal(message.goal);
  else return;
  draw();
});
draw();
send({ type: 'ready' });
