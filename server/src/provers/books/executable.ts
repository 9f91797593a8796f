/** Finds the installed ACL2 by looking at files alone. */
import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

const USUAL_NAMES = ['acl2', 'saved_acl2'];

export function expandHome(name: string): string {
  return /^~(?=$|[/\\])/.test(name) ? path.join(homedir(), name.slice(1)) : name;
}

function isProgram(file: string): boolean {
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Relative entries are passed over: they would let the folder of a book supply the program. */
function onPath(name: string, env: NodeJS.ProcessEnv): string | undefined {
  const folders = (env.PATH ?? env.Path ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const endings = process.platform === 'win32' ? ['.exe', '.cmd', '.bat', ''] : [''];
  return folders.flatMap((folder) => endings.map((ending) => path.join(folder, name + ending))).find(isProgram);
}

/**
 * The executable that the setting names, else the one that `ACL2` names, else the one on the PATH.
 * A name that was given is returned even if there is no such program, so that starting it reports the mistake.
 */
export function findAcl2(setting?: string, env: NodeJS.ProcessEnv = process.env): string | undefined {
  const given = expandHome(setting?.trim() || env.ACL2?.trim() || '');
  if (!given) return USUAL_NAMES.reduce((found: string | undefined, name) => found ?? onPath(name, env), undefined);
  return path.basename(given) === given ? (onPath(given, env) ?? given) : path.resolve(given);
}
