/**
 * Recording what a piece of work reads of worlds and theories.
 *
 * A world is made from another by changing single facts, and a theory from others rune by rune. So it does not matter which
 * world or theory was asked: the work depends only on the answers that the world it started from has to the same questions.
 * For this to hold, a cache that outlives one event, and whose contents depend on a world or a theory, must be keyed by it.
 */
import type { Rune, Theory } from './runes';
import type { Sym } from './values';
import type { Property } from './world';

export class Reads {
  /** By `Property.index`. */
  readonly symbols: (Set<Sym> | undefined)[] = [];
  /** Those whose membership in some theory was tested. */
  readonly runes = new Set<Rune>();
  /** Those whose members were listed. */
  readonly listedTheories = new Set<Theory>();
  listedWorld = false;

  noteFact({ index }: Property<unknown>, symbol: Sym): void {
    (this.symbols[index] ??= new Set()).add(symbol);
  }
}

export const recorder: { reads: Reads | undefined } = { reads: undefined };

/** With `undefined`, keeps `work` off the record that is being made. */
export function recordInto<Result>(reads: Reads | undefined, work: () => Result): Result {
  const outer = recorder.reads;
  recorder.reads = reads;
  try {
    return work();
  } finally {
    recorder.reads = outer;
  }
}
