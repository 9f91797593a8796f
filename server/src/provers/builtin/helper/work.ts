/** What the helper's process does. See index.ts. */
import type { FormResult } from '../../../engine/form-result';
import { readText } from '../../../syntax/reader';
import { InPlaceRun } from '../in-place-run';
import { paceSprint, setCrowded, startSprint } from '../sprint';
import type { HelperJob } from '.';
import { Channel } from './channel';
import { HELPER_CHANNEL } from './process';

const MILLISECONDS_BETWEEN_LOOKS = 1;
const MOST_LOOKS = 5000;

/** It may be started before the book has been read. */
function awaitJob(channel: Channel<HelperJob, FormResult>, isOrphan: () => boolean): HelperJob | undefined {
  for (let looks = 0; channel.poll() === 0; looks++) {
    if (isOrphan() || looks === MOST_LOOKS) return undefined;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, MILLISECONDS_BETWEEN_LOOKS);
  }
  return channel.message(0);
}

export function help(parent: number): void {
  const isOrphan = (): boolean => process.ppid !== parent;
  const channel = new Channel<HelperJob, FormResult>(HELPER_CHANNEL);
  const job = awaitJob(channel, isOrphan);
  if (!job) return;
  startSprint();
  const { text, encoding, location, options, isCrowded } = job;
  setCrowded(isCrowded);
  const run = new InPlaceRun({ ...readText(text, encoding), encoding }, location, options, isOrphan);
  for (const admission of run.admitAll(paceSprint)?.reverse() ?? []) {
    paceSprint();
    const result = run.prove(admission);
    if (result?.status !== 'ok' || isOrphan()) return;
    channel.send(result);
  }
}
