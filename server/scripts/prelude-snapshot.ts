/** Boots the prelude and saves its world as a module, unless neither the prelude nor the engine has changed. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { runInThisContext } from 'node:vm';
import { build } from 'esbuild';
import type * as Booter from '../src/engine/prelude/boot';

const PRELUDE = path.resolve(__dirname, '../src/engine/prelude');
const LISP = path.join(PRELUDE, 'lisp');
const SNAPSHOT = path.join(PRELUDE, 'snapshot/saved.generated.js');

/** All the code that a boot runs, so that it can be hashed as well as run. */
async function bundleBooter(): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: PRELUDE,
    entryPoints: ['boot.ts'],
    bundle: true,
    format: 'iife',
    globalName: 'booter',
    target: 'node20',
    logLevel: 'silent',
    write: false,
  });
  return `(() => {${outputFiles[0].text}return booter;})()`;
}

/** Throws when a form of the prelude is refused, and then leaves the last snapshot as it is, unless `partial` is set. */
export async function ensurePreludeSnapshot({ partial = false } = {}): Promise<void> {
  const code = await bundleBooter();
  const texts = new Map(readdirSync(LISP).map((file) => [file, readFileSync(path.join(LISP, file), 'latin1')]));
  const stamp = `// ${createHash('sha256')
    .update(JSON.stringify([code, ...texts]))
    .digest('hex')}\n`;
  if (existsSync(SNAPSHOT) && readFileSync(SNAPSHOT, 'latin1').startsWith(stamp)) return;

  const { boot, encodeWorld } = runInThisContext(code, 'prelude-boot.js') as typeof Booter;
  const { world, problems } = boot((file) => texts.get(file) ?? readFileSync(path.join(LISP, file), 'latin1'));
  if (problems.length === 0 || partial) {
    const temporary = `${SNAPSHOT}.${process.pid}.tmp`;
    writeFileSync(
      temporary,
      `${problems.length === 0 ? stamp : ''}export const saved = ${JSON.stringify(encodeWorld(world))};\n`,
    );
    renameSync(temporary, SNAPSHOT);
  }
  if (problems.length > 0) throw new Error([`${problems.length} of the prelude's forms were refused.`, ...problems].join('\n'));
}

if (require.main === module) {
  ensurePreludeSnapshot({ partial: process.argv.includes('--partial') }).catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
