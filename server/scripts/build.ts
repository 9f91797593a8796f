/** Bundles the command line, the language server, the prover's worker, the extension and its proof view into dist/. */
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import type { Snapshot } from '../src/engine/prelude/snapshot/format';
import { BUNDLES, bundlesFor, CACHED, type CachedBundle, isCached } from './bundles';
import { withClassesEnrolled } from './class-roll';
import { lowerer, lowering } from './lowering';
import { ensurePreludeSnapshot } from './prelude-snapshot';

const ROOT = path.resolve(__dirname, '../..');
const DIST = path.join(ROOT, 'dist');

/** `check` starts faster for not having to load what it seldom needs. */
const separateFromCommand: Plugin = {
  name: 'separate-from-command',
  setup(builder) {
    builder.onResolve({ filter: /\/lsp\/main$/ }, () => ({ path: './server.js', external: true }));
    builder.onResolve({ filter: /\/provers\/creation$/ }, () => ({ path: './provers.js', external: true }));
    builder.onResolve({ filter: /\/index\/hint-keywords$/ }, () => ({ path: './hint-keywords.js', external: true }));
  },
};

/** The snapshot is read as it is, which is much quicker than parsing it as part of a program. */
const separatePrelude: Plugin = {
  name: 'separate-prelude',
  setup: (builder) =>
    builder.onLoad({ filter: /saved\.generated\.js$/ }, ({ path: file }) => {
      const module = readFileSync(file, 'utf8');
      const { words, text, ...rest } = JSON.parse(module.slice(module.indexOf('{'), module.lastIndexOf('}') + 1)) as Snapshot;
      if (/[^\0-\xff]/.test(text)) throw new Error('The prelude holds a string that is not made of bytes.');
      writeAtomically(path.join(DIST, 'prelude.txt'), Buffer.from(text, 'latin1'));
      writeAtomically(path.join(DIST, 'prelude.words'), new Uint8Array(Int32Array.from(words).buffer));
      const read = "{ text: readBytes('prelude.txt'), words: readWords('prelude.words') }";
      return { contents: `export const saved = Object.assign(${JSON.stringify(rest)}, ${read});` };
    }),
};

/** Likewise, with each kind of name as one line. */
const separateReservedNames: Plugin = {
  name: 'separate-reserved-names',
  setup: (builder) =>
    builder.onLoad({ filter: /reserved-names\.json$/ }, ({ path: file }) => {
      const table = Object.entries<string[]>(JSON.parse(readFileSync(file, 'utf8')));
      writeAtomically(path.join(DIST, 'reserved-names.txt'), table.map(([, lines]) => lines.join(' ')).join('\n'));
      const kinds = table.map(([kind], i) => `${JSON.stringify(kind)}: [lines[${i}]]`);
      return { contents: `const lines = readBytes('reserved-names.txt').split('\\n'); export default { ${kinds.join()} };` };
    }),
};

/** For a default import, esbuild would copy the whole module once for each file that imports it. */
const sharePath: Plugin = {
  name: 'share-path',
  setup(builder) {
    builder.onResolve({ filter: /^node:path$/, namespace: 'file' }, () => ({ path: 'path', namespace: 'shared' }));
    builder.onLoad({ filter: /^path$/, namespace: 'shared' }, () => ({
      contents: "const path = require('node:path'); export default path; export const { join } = path;",
    }));
  },
};

/** Lifting callbacks makes a bundle larger and so slower to load. In a short run, only what runs for every goal repays that. */
const BUSY_FILES = /engine.(logic|prover.(?!builder|hints|meta|obligations))/;

let sharedLowerer: ReturnType<typeof lowerer> | undefined;

/** For the bundles that a fresh process waits for. Node counts the bytes of a program and of its cache in time. */
function startingQuickly(name: string): BuildOptions {
  const lower = (sharedLowerer ??= lowerer(CACHED.map((cached) => path.join(ROOT, BUNDLES[cached.name]))));
  const lowered =
    name === 'engine' ? lowering(lower, withClassesEnrolled) : lowering((file) => lower(file, BUSY_FILES.test(file)));
  return {
    banner: { js: '(function (require, __dirname, module, readBytes, readWords) {' },
    footer: { js: '})' },
    minify: true,
    plugins: [lowered, sharePath, separatePrelude, separateReservedNames, separateFromCommand],
  };
}

/** In ASCII, and ending with its digest. */
function sealed(code: string): string {
  const ascii = code.replace(/[^\0-\x7f]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `${ascii}// ${createHash('sha256').update(ascii).digest('hex')}`;
}

/** A program that starts during a build sees the old file or the new one, never half of one. */
function writeAtomically(file: string, contents: Uint8Array | string): void {
  const temporary = `${file}.${process.pid}.tmp`;
  writeFileSync(temporary, contents, { mode: path.basename(file) === 'cli.js' ? 0o755 : 0o644 });
  renameSync(temporary, file);
}

/** Gives the files that went into the bundle. */
async function bundle(name: string): Promise<string[]> {
  const { outputFiles = [], metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [BUNDLES[name]],
    outfile: path.join(DIST, `${name}.js`),
    bundle: true,
    ...(name === 'view' ? { platform: 'browser', target: 'es2023' } : { platform: 'node', target: 'node20' }),
    supported: { 'dynamic-import': false },
    external: name === 'extension' ? ['vscode'] : [],
    loader: { '.lisp': 'text' },
    minify: CACHED.some(({ launchers }) => launchers.includes(name)),
    banner: name === 'cli' ? { js: '#!/usr/bin/env node' } : {},
    ...(isCached(name) ? startingQuickly(name) : {}),
    logLevel: 'silent',
    write: false,
    metafile: true,
  });
  for (const file of outputFiles) writeAtomically(file.path, isCached(name) ? sealed(file.text) : file.contents);
  return Object.keys(metafile?.inputs ?? {});
}

/** The licences of the packages that were bundled. */
function notices(inputs: readonly string[]): string {
  const packages = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const texts = [...packages].sort().map((folder) => {
    const licence = readdirSync(path.join(ROOT, folder)).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${folder} is bundled and has no licence file.`);
    return `== ${folder.split('node_modules/').at(-1)} ==\n\n${readFileSync(path.join(ROOT, folder, licence), 'utf8')}`;
  });
  return texts.join('\n\n');
}

async function saveCodeCache({ name, launchers, rehearse }: CachedBundle): Promise<void> {
  const cache = await rehearse(path.join(DIST, `${launchers[0]}.js`), path.join(__dirname, 'rehearsal/book.lisp'));
  writeAtomically(path.join(DIST, `${name}.cache`), cache);
}

function complain(what: string, error: unknown): void {
  console.error(`Could not build ${what}: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}

/** With names as arguments, builds only those bundles. One that fails does not hold up the others. */
async function main(names: readonly string[]): Promise<void> {
  mkdirSync(DIST, { recursive: true });
  if (names.some(isCached)) await ensurePreludeSnapshot().catch((error: unknown) => complain('the prelude', error));
  const bundled = await Promise.all(names.map((name) => bundle(name).catch((error: unknown) => complain(name, error))));
  for (const cached of CACHED.filter(({ name }) => names.includes(name))) {
    await saveCodeCache(cached).catch((error: unknown) => complain(`the code cache of ${cached.name}`, error));
  }
  const inputs = bundled.flatMap((files) => files ?? []);
  if (names.length === Object.keys(BUNDLES).length) writeAtomically(path.join(DIST, 'third-party-notices.txt'), notices(inputs));
}

void main(bundlesFor(process.argv.slice(2)));
