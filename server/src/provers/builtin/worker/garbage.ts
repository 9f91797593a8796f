/** Collects garbage on demand, and spares the prover's optimized code. */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** The build adds every class of the worker's bundle: see scripts/class-roll.ts. */
export const classRoll: { readonly prototype: unknown }[] = [Object, Function, Array, Map, Set, WeakMap, Int32Array, Uint8Array];

let roots: unknown[] | undefined;
let collector: (() => void) | undefined;

/**
 * V8 drops a hidden class that has no object at the moment, and with it all optimized code that mentions it, unless it has met
 * the constructor and its prototype by the time it has marked the stack. So they are passed as arguments, which nothing reads.
 * That serves the collections that V8 itself starts during `work` too.
 */
export function keepingOptimizedCode(work: () => void): void {
  Reflect.apply(work, undefined, (roots ??= [...classRoll, ...classRoll.map(({ prototype }) => prototype)]));
}

export function collectGarbage(): void {
  if (!collector) {
    setFlagsFromString('--expose-gc');
    collector = runInNewContext('globalThis.gc');
    // A code cache is good only for the flags that it was made with.
    setFlagsFromString('--no-expose-gc');
  }
  // The collector itself would take an argument for a choice of collection.
  keepingOptimizedCode(() => collector?.());
}
