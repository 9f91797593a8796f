/** Starts the bundle of main.ts from V8's code cache, which the build saves. Another version of V8 just compiles it. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';

/** V8 compares little more than lengths, so the bundle ends with its digest, and its cache starts with that. */
const DIGEST_LENGTH = 64;

const filename = path.join(__dirname, 'engine.js');
// The bundle is ASCII, and this is the quickest way to decode that.
const source = readFileSync(filename, 'latin1');
const digest = source.slice(-DIGEST_LENGTH);

function savedCache(): Buffer | undefined {
  try {
    const saved = readFileSync(path.join(__dirname, 'engine.cache'));
    return saved.toString('latin1', 0, DIGEST_LENGTH) === digest ? saved.subarray(DIGEST_LENGTH) : undefined;
  } catch {
    return undefined;
  }
}

const script = new Script(`(function (require) {${source}\n})`, { filename, cachedData: savedCache() });
(script.runInThisContext() as (load: NodeJS.Require) => void)(require);

/** Holds every function that has run so far. */
export const codeCache = (): Buffer => Buffer.concat([Buffer.from(digest, 'latin1'), script.createCachedData()]);
