/** Runs a bundle from V8's code cache, which the build saves beside it. Another version of V8 just compiles the bundle. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';

/** V8 compares little more than lengths, so a bundle ends with its digest, and its cache starts with that. */
const DIGEST_LENGTH = 64;

function savedCache(name: string, digest: string): Buffer | undefined {
  try {
    const saved = readFileSync(path.join(__dirname, `${name}.cache`));
    return saved.toString('latin1', 0, DIGEST_LENGTH) === digest ? saved.subarray(DIGEST_LENGTH) : undefined;
  } catch {
    return undefined;
  }
}

/** Runs `NAME.js` from the folder of the running bundle. The function returned makes a cache of all that has run by then. */
export function runCachedBundle(name: string): () => Buffer {
  const filename = path.join(__dirname, `${name}.js`);
  // The bundle is ASCII, and this is the quickest way to decode that.
  const source = readFileSync(filename, 'latin1');
  const digest = source.slice(-DIGEST_LENGTH);
  const script = new Script(`(function (require, __dirname) {${source}\n})`, { filename, cachedData: savedCache(name, digest) });
  (script.runInThisContext() as (load: NodeJS.Require, folder: string) => void)(require, __dirname);
  return () => Buffer.concat([Buffer.from(digest, 'latin1'), script.createCachedData()]);
}
