import { statSync } from 'node:fs';

export const MISSING = 'missing';

/** A text that changes when the file does. */
export function fileStamp(file: string): string {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats ? `${stats.mtimeMs} ${stats.size}` : MISSING;
  } catch {
    return MISSING;
  }
}
