/**
 * V8's defaults suit a program that runs for long. One that ends within seconds loses a third of its time to optimizing code
 * that it will hardly use, and to growing a heap that it has no need of.
 */

/** The flags and their defaults differ between versions. These are for Node 20's. */
const V8_VERSION = '11.3.';

/** Inlining is switched off whole: V8 aborts if `--max-inlined-bytecode-size` falls while it optimizes in the background. */
const FLAGS: readonly (readonly [sprinting: string, byDefault: string])[] = [
  ['--no-parallel-scavenge', '--parallel-scavenge'],
  ['--semi-space-growth-factor=1', '--semi-space-growth-factor=2'],
  ['--interrupt-budget-factor-for-feedback-allocation=24', '--interrupt-budget-factor-for-feedback-allocation=8'],
  ['--baseline-batch-compilation-threshold=12000', '--baseline-batch-compilation-threshold=4096'],
  ['--interrupt-budget=400000', '--interrupt-budget=67584'],
  ['--no-turbo-inlining', '--turbo-inlining'],
];

/** `node:v8` would load Node's streams, which takes a tenth of a short run. Node 20 still has the binding beneath it. */
function setFlags(flags: readonly string[]): void {
  const node = process as unknown as { binding(name: 'v8'): { setFlagsFromString(flags: string): void } };
  const wasQuiet = Reflect.get(process, 'noDeprecation');
  Reflect.set(process, 'noDeprecation', true);
  node.binding('v8').setFlagsFromString(flags.join(' '));
  Reflect.set(process, 'noDeprecation', wasQuiet);
}

let stage: 'ready' | 'sprinting' | 'over' = process.versions.v8.startsWith(V8_VERSION) ? 'ready' : 'over';

/** Once in the life of a process. Until it ends, V8 refuses every code cache, Node's own included. */
export function startSprint(): void {
  if (stage !== 'ready') return;
  stage = 'sprinting';
  setFlags(FLAGS.map(([sprinting]) => sprinting));
}

export function endSprint(): void {
  if (stage === 'sprinting') setFlags(FLAGS.map(([, byDefault]) => byDefault));
  stage = 'over';
}
