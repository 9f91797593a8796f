/** Collects garbage on demand, and spares the prover's optimized code. */
import type { Session } from 'node:inspector';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** The build adds every class of the worker's bundle: see scripts/class-roll.ts. */
export const classRoll: { readonly prototype: unknown }[] = [Object, Function, Array, Map, Set, WeakMap, Int32Array, Uint8Array];

const PINNED = Symbol.for('acl2-lsp.pinned');

let pinning: Promise<Session | undefined> | undefined;

/**
 * V8 drops a hidden class that has no object at the moment, and with it all optimized code that mentions it, unless it has met
 * the constructor and its prototype by the time it has marked the roots. What an inspector has been shown is a root, for as long
 * as its session lasts. The session is within this thread, and opens no port.
 */
export async function pinClasses(): Promise<void> {
  // Node can be built without an inspector, which only costs time.
  await (pinning ??= showToInspector([...classRoll, ...classRoll.map(({ prototype }) => prototype)]).catch(() => undefined));
}

async function showToInspector(objects: readonly unknown[]): Promise<Session> {
  const session = new (await import('node:inspector')).Session();
  session.connect();
  Reflect.set(globalThis, PINNED, objects);
  session.post('Runtime.evaluate', { expression: `globalThis[Symbol.for('${PINNED.description}')]` }, (error, answer) => {
    if (!error) session.post('Runtime.getProperties', { objectId: answer.result.objectId, ownProperties: true });
  });
  return session;
}

let collector: (() => void) | undefined;

export function collectGarbage(): void {
  if (!collector) {
    setFlagsFromString('--expose-gc');
    collector = runInNewContext('globalThis.gc');
    // A code cache is good only for the flags that it was made with.
    setFlagsFromString('--no-expose-gc');
  }
  collector?.();
}
