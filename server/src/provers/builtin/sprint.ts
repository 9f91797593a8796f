/**
 * V8's defaults suit a program that runs for long. One that ends within seconds is better served by optimizing its busiest
 * functions cheaply, and by a small heap.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { binding, IS_NODE_20 } from './bindings';
import { setFlags, SMALL_HEAP, type Switch, v8 } from './v8-flags';

const BUDGET = '--interrupt-budget=200000';
const CROWDED_BUDGET = '--interrupt-budget=1000000';

/** Not every flag may change in a running process: V8 aborts on `--max-inlined-bytecode-size` and `--regexp-tier-up`. */
const FLAGS: readonly Switch[] = [
  ...SMALL_HEAP,
  // Together these let the heap go well past V8's first limit. A full collection there would throw optimized code away.
  ['--no-incremental-marking-task', '--incremental-marking-task'],
  ['--incremental-marking-soft-trigger=1', '--incremental-marking-soft-trigger=0'],
  ['--incremental-marking-hard-trigger=500', '--incremental-marking-hard-trigger=0'],
  ['--interrupt-budget-factor-for-feedback-allocation=24', '--interrupt-budget-factor-for-feedback-allocation=8'],
  ['--baseline-batch-compilation-threshold=12000', '--baseline-batch-compilation-threshold=4096'],
  [BUDGET, '--interrupt-budget=67584'],
  ['--bytecode-size-allowance-per-tick=1200', '--bytecode-size-allowance-per-tick=150'],
  ['--no-reset-ticks-on-ic-update', '--reset-ticks-on-ic-update'],
  ['--no-reset-interrupt-on-ic-update', '--reset-interrupt-on-ic-update'],
  ['--no-turbo-inline-array-builtins', '--turbo-inline-array-builtins'],
  ['--no-turbo-loop-peeling', '--turbo-loop-peeling'],
  ['--no-turbo-store-elimination', '--turbo-store-elimination'],
  ['--no-turbo-inlining', '--turbo-inlining'],
  ['--regexp-tier-up-ticks=300', '--regexp-tier-up-ticks=1'],
  ['--no-regexp-peephole-optimization', '--regexp-peephole-optimization'],
];

const COMPILER_PRIORITY = 15;

/** A process that has lived this long is worth optimizing as V8 would. */
const SPRINT_SECONDS = 10;
/** Both halves of the young generation, once it has grown once. Touching more memory would cost more than it saves. */
const ENOUGH_YOUNG_BYTES = 4 * 2 ** 20;

/** One look at the load may catch a thread that runs for an instant, often one of our own. */
let looksLeft = 6;

/**
 * Linux tends to wake V8's compiler on the core of the thread that asks for it, which then waits. With a lower priority the
 * compiler moves to a free core instead. Where there may be none it keeps its priority, since collections wait for it.
 */
function lowerOtherThreads(): void {
  looksLeft--;
  try {
    const running = parseInt(readFileSync('/proc/loadavg', 'utf8').split(' ')[3]);
    if (running > 1) return;
    looksLeft = 0;
    const os = binding('os');
    for (const thread of readdirSync('/proc/self/task').map(Number))
      if (thread !== process.pid) os.setPriority(thread, COMPILER_PRIORITY, {});
  } catch {
    // Other systems have no such files.
    looksLeft = 0;
  }
}

function youngBytes(): number {
  const { kHeapSpaces, kSpaceSizeIndex, heapSpaceStatisticsBuffer } = v8();
  v8().updateHeapSpaceStatisticsBuffer(kHeapSpaces.indexOf('new_space'));
  return heapSpaceStatisticsBuffer[kSpaceSizeIndex];
}

let mayGrow = true;
let isCrowded = false;
let stage: 'ready' | 'sprinting' | 'over' = IS_NODE_20 ? 'ready' : 'over';

/** Once in the life of a process. */
export function startSprint(): void {
  if (stage !== 'ready') return;
  stage = 'sprinting';
  setFlags(FLAGS.map(([sprinting]) => sprinting));
}

/** While V8's compiler has no core to itself, it is given only the very busiest functions. */
export function setCrowded(now: boolean): void {
  isCrowded = now;
  if (stage === 'sprinting') setFlags([isCrowded ? CROWDED_BUDGET : BUDGET]);
}

/** Call between pieces of work. */
export function paceSprint(): void {
  if (stage !== 'sprinting') return;
  if (process.uptime() > SPRINT_SECONDS) return endSprint();
  if (looksLeft > 0 && !isCrowded) lowerOtherThreads();
  if (!mayGrow || youngBytes() < ENOUGH_YOUNG_BYTES) return;
  mayGrow = false;
  setFlags(['--semi-space-growth-factor=1']);
}

export function endSprint(): void {
  if (stage === 'sprinting') setFlags(FLAGS.map(([, byDefault]) => byDefault));
  stage = 'over';
}
