/**
 * The state of the evaluation under way. Compiled code and natives take no context: they find it here.
 *
 * Compiled code is shared by all worlds, and reaches its callees through slots that are filled on first use.
 * The slots are emptied whenever the world or the guard checking changes, so each world is asked about each callee.
 */
import { Effort } from '../logic/effort';
import type { Sym, Value } from '../logic/values';
import { World, type WorldReader } from '../logic/world';

/** The values of `set-guard-checking`; `:nowarn` is `t`. */
export type GuardChecking = 't' | 'nil' | 'all' | 'none';

export type Routine = (...args: Value[]) => Value;

export interface Setting {
  readonly world: WorldReader;
  readonly effort: Effort;
  readonly guardChecking: GuardChecking;
  /** True for the prover, which wants the logical value: a hard error is then just `nil`. */
  readonly logical: boolean;
  readonly output?: (text: string) => void;
}

/** Thrown by a call that has no value to compute. Proofs meet it often, so it is not an `Error`, which would record the stack. */
export class Blocked {
  constructor(readonly fn: Sym) {}
}

const FUEL_BETWEEN_CHECKS = 50_000;

/** Compiled code burns one unit for each call or turn of a loop. */
export const meter = { fuel: FUEL_BETWEEN_CHECKS };

const IDLE: Setting = { world: World.EMPTY, effort: new Effort(), guardChecking: 't', logical: false };

let current = IDLE;
let linkedFor = IDLE;
let unlinkers: (() => void)[] = [];

export const setting = (): Setting => current;
export const currentWorld = (): WorldReader => current.world;
export const currentEffort = (): Effort => current.effort;
export const isCheckingGuards = (): boolean => current.guardChecking === 't' || current.guardChecking === 'all';

export function refuel(): void {
  meter.fuel = FUEL_BETWEEN_CHECKS;
  current.effort.check();
}

export function burn(units: number): void {
  if ((meter.fuel -= units) < 0) refuel();
}

export function onUnlink(unlink: () => void): void {
  unlinkers.push(unlink);
}

function enter(next: Setting): void {
  current = next;
  // Links stay while idle, since the next evaluation is likely to be in the same world.
  if (next === IDLE || (next.world === linkedFor.world && next.guardChecking === linkedFor.guardChecking)) return;
  for (const unlink of unlinkers) unlink();
  unlinkers = [];
  linkedFor = next;
}

export function runWith<Result>(next: Setting, job: () => Result): Result {
  const outer = current;
  enter(next);
  try {
    return job();
  } finally {
    enter(outer);
  }
}
