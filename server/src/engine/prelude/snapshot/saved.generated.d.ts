/** The build writes the module itself: see server/scripts/prelude-snapshot.ts. */
import type { Snapshot } from './format';

export const saved: Snapshot;
