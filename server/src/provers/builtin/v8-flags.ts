/** Changing V8's flags in a running process. While any differs from its default, V8 refuses every code cache. */
import { binding, type Bindings, IS_NODE_20 } from './bindings';

export type Switch = readonly [changed: string, byDefault: string];

/** For a heap of a few megabytes, waking other threads costs more than they save. */
export const SMALL_HEAP: readonly Switch[] = [
  ['--no-parallel-scavenge', '--parallel-scavenge'],
  ['--no-minor-gc-task', '--minor-gc-task'],
  ['--no-concurrent-array-buffer-sweeping', '--concurrent-array-buffer-sweeping'],
  ['--no-allocation-site-pretenuring', '--allocation-site-pretenuring'],
  ['--semi-space-growth-factor=4', '--semi-space-growth-factor=2'],
];

/** These count only on the command line of a process, which is ours to write for the helper alone. */
export const HELPER_START: readonly Switch[] = [
  // Saves a sixth of Node's start. A book made to collide in hash tables could slow the helper, but nothing waits for that.
  ['--no-rehash-snapshot', '--rehash-snapshot'],
  // Saves the two collections that it takes to grow to this size.
  ['--min-semi-space-size=4', '--min-semi-space-size=0'],
];

let v8Binding: Bindings['v8'] | undefined;

export const v8 = (): Bindings['v8'] => (v8Binding ??= binding('v8'));

export const setFlags = (flags: readonly string[]): void => v8().setFlagsFromString(flags.join(' '));

/** For work that loads no code cache. */
export function withSmallHeap(work: () => void): void {
  if (!IS_NODE_20) return work();
  setFlags(SMALL_HEAP.map((flag) => flag[0]));
  work();
  setFlags(SMALL_HEAP.map((flag) => flag[1]));
}
