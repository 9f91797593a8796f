/** Finds the folder that `:dir :system` means, without starting ACL2. */
import { readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { expandHome, findAcl2 } from './executable';

export interface SystemBooksSources {
  /** The folder that the user's settings name. */
  readonly setting?: string;
  /** The ACL2 to look beside; by default, the one that `findAcl2` finds. It is read, never run. */
  readonly executable?: string;
  readonly env?: NodeJS.ProcessEnv;
}

const LARGEST_LAUNCH_SCRIPT = 16_384;

function isDirectory(folder: string): boolean {
  try {
    return statSync(folder).isDirectory();
  } catch {
    return false;
  }
}

/** ACL2 is started by a script, which either sets the folder or names an image that was built beside it. */
function candidatesNear(executable: string): string[] {
  try {
    const file = realpathSync(executable);
    const script = statSync(file).size <= LARGEST_LAUNCH_SCRIPT ? readFileSync(file, 'utf8') : '';
    const assigned = /ACL2_SYSTEM_BOOKS=(?:"([^"\n]+)"|'([^'\n]+)'|(\S+))/.exec(script)?.slice(1).find(Boolean);
    const images = [...script.matchAll(/"([^"\n]*saved_acl2[^"\n]*)"|(\S*saved_acl2\S*)/g)].map((found) => found[1] ?? found[2]);
    const beside = [...images, file].map((image) => path.join(path.dirname(image), 'books'));
    return [...(assigned ? [assigned] : []), ...beside].filter((folder) => path.isAbsolute(folder));
  } catch {
    return [];
  }
}

export const namedSystemBooks = (setting?: string, env = process.env): string | undefined =>
  setting?.trim() || env.ACL2_SYSTEM_BOOKS?.trim() || undefined;

/** From the setting, else `ACL2_SYSTEM_BOOKS`, else the installation that the executable belongs to. */
export function systemBooksDirectory({ setting, executable, env = process.env }: SystemBooksSources = {}): string | undefined {
  const given = namedSystemBooks(setting, env);
  if (given) return path.resolve(expandHome(given));
  const program = executable ?? findAcl2(undefined, env);
  return program === undefined ? undefined : candidatesNear(program).find(isDirectory);
}
