/** Runs a bundle from V8's code cache, which the build saves beside it. Another version of V8 just compiles the bundle. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** V8 compares little more than lengths, so a bundle ends with its digest, and its cache starts with that. */
const DIGEST_LENGTH = 64;

/** Each takes milliseconds to load, and most runs need none. */
const COSTLY_MODULES = [
  'child_process',
  'crypto',
  'events',
  'fs/promises',
  'os',
  'string_decoder',
  'timers/promises',
  'worker_threads',
];

type Bundle = (
  load: typeof requireLazily,
  folder: string,
  module: { exports: unknown },
  bytes: typeof readBytes,
  words: typeof readWords,
) => void;

export interface LoadedBundle<Exports> {
  readonly exports: Exports;
  /** Makes a cache of all that has run so far. */
  codeCache(): Buffer;
}

/** Memory is slow to touch for the first time, so every file is read into the same. */
let scratch = Buffer.allocUnsafeSlow(2 ** 21);

/** The result lasts until the next call. */
function read(name: string): Buffer {
  const file = openSync(join(__dirname, name), 'r');
  try {
    const { size } = fstatSync(file);
    if (size > scratch.length) scratch = Buffer.allocUnsafeSlow(size);
    let length = 0;
    for (let more = 1; more > 0; length += more) more = readSync(file, scratch, length, size - length, length);
    return scratch.subarray(0, length);
  } finally {
    closeSync(file);
  }
}

/** The words keep the memory that they are read into. */
function readWords(name: string): Int32Array {
  const { buffer, length } = read(name);
  scratch = Buffer.allocUnsafeSlow(scratch.length);
  return new Int32Array(buffer, 0, length / Int32Array.BYTES_PER_ELEMENT);
}

/** One character for each byte. That is also the quickest way to decode a bundle, which is ASCII. */
const readBytes = (name: string): string => read(name).toString('latin1');

function savedCache(name: string, digest: string): Buffer | undefined {
  try {
    const saved = read(`${name}.cache`);
    return saved.toString('latin1', 0, DIGEST_LENGTH) === digest ? saved.subarray(DIGEST_LENGTH) : undefined;
  } catch {
    return undefined;
  }
}

/** A costly module is loaded when one of its names is first used. */
function requireLazily(name: string): unknown {
  const load: (name: string) => Record<string | symbol, unknown> = require;
  let loaded: ReturnType<typeof load> | undefined;
  return COSTLY_MODULES.includes(name.replace('node:', ''))
    ? new Proxy({}, { get: (_, key) => (loaded ??= load(name))[key] })
    : load(name);
}

/** Runs `NAME.js`, which holds one function, from the folder of the running bundle. `around` is given that run. */
export function runCachedBundle<Exports = unknown>(
  name: string,
  around = (run: () => void): void => run(),
): LoadedBundle<Exports> {
  const filename = join(__dirname, `${name}.js`);
  const source = readBytes(`${name}.js`);
  const digest = source.slice(-DIGEST_LENGTH);
  const script = new Script(source, { filename, cachedData: savedCache(name, digest) });
  const module = { exports: {} };
  around(() => (script.runInThisContext() as Bundle)(requireLazily, __dirname, module, readBytes, readWords));
  return {
    exports: module.exports as Exports,
    codeCache: () => Buffer.concat([Buffer.from(digest, 'latin1'), script.createCachedData()]),
  };
}
