import { spawnSync } from 'node:child_process';
import { findAcl2 } from '../../src/provers/books/executable';

/** Returns `part` if it is there. If not, skips the test or suite and says why; with CI=true, fails instead. */
export function requireOptional<T>(context: Mocha.Context, what: string, part: T | undefined | null | false): T {
  if (part) return part;
  if (process.env.CI === 'true') throw new Error(`${what} is needed in CI and was not found`);
  console.log(`\n  skipped, since ${what} was not found: ${context.test?.fullTitle()}`);
  return context.skip();
}

export function requireAcl2(context: Mocha.Context): string {
  return requireOptional(context, 'ACL2', findAcl2());
}

/** The path of the first of these programs that is on the PATH. */
export function findProgram(...names: string[]): string | undefined {
  const finder = process.platform === 'win32' ? 'where' : 'which';
  return names.map((name) => spawnSync(finder, [name], { encoding: 'utf8' }).stdout?.split(/\r?\n/)[0]).find(Boolean);
}
