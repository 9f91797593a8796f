/** What the reader has done to the view of each proof. Goals are known by name, so it outlasts the proof being made again. */
import type { EventView } from '../../shared/src/proof-view';

export type Tab = 'checkpoints' | 'tree' | 'output';

export interface Memory {
  tab?: Tab;
  /** Only where the reader overruled the default. */
  readonly unfolded: Map<string, boolean>;
  readonly detailed: Map<string, boolean>;
  readonly scroll: Map<Tab, number>;
  /** The row of the tree that has the keyboard. */
  current?: string;
  /** A goal to scroll to and focus once it is drawn. */
  wanted?: string;
}

const MOST_REMEMBERED = 200;
const memories = new Map<string, Memory>();

export function memoryOf({ key, proofIndex }: EventView): Memory {
  const name = `${proofIndex} ${key}`;
  const memory = memories.get(name) ?? { unfolded: new Map(), detailed: new Map(), scroll: new Map() };
  memories.delete(name);
  memories.set(name, memory);
  if (memories.size > MOST_REMEMBERED) memories.delete(memories.keys().next().value!);
  return memory;
}
