import { LimitReached, Refusal, Unsupported } from '../logic/errors';

/** Advice is optional, so work that is refused or meets a limit just gives none. */
export function unlessStopped<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if ([LimitReached, Refusal, Unsupported, RangeError].some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
}
