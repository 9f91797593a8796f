/** Bundles the command line, the language server, the prover's worker and the extension into dist/. */
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type Plugin } from 'esbuild';

const ROOT = path.resolve(__dirname, '../..');
const DIST = path.join(ROOT, 'dist');

const BUNDLES: Readonly<Record<string, string>> = {
  cli: 'server/src/cli/main.ts',
  server: 'server/src/lsp/main.ts',
  worker: 'server/src/provers/builtin/worker/main.ts',
  extension: 'client/src/extension.ts',
};

/** `check` starts faster for not having to parse the language server. */
const separateServer: Plugin = {
  name: 'separate-server',
  setup: (builder) => builder.onResolve({ filter: /\/lsp\/main$/ }, () => ({ path: './server.js', external: true })),
};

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
    platform: 'node',
    target: 'node20',
    supported: { 'dynamic-import': false },
    external: ['vscode'],
    loader: { '.lisp': 'text' },
    banner: name === 'cli' ? { js: '#!/usr/bin/env node' } : {},
    plugins: [separateServer],
    logLevel: 'warning',
    write: false,
    metafile: true,
  });
  for (const file of outputFiles) writeAtomically(file.path, file.contents);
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

/** With names as arguments, builds only those bundles. */
async function main(names: readonly string[]): Promise<void> {
  mkdirSync(DIST, { recursive: true });
  const outcomes = await Promise.allSettled(names.map(bundle));
  outcomes.forEach((outcome, i) => {
    if (outcome.status === 'fulfilled') return;
    console.error(`Could not build ${names[i]}: ${String(outcome.reason).split('\n')[0]}`);
    process.exitCode = 1;
  });
  const inputs = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : []));
  if (names.length === Object.keys(BUNDLES).length) writeAtomically(path.join(DIST, 'third-party-notices.txt'), notices(inputs));
}

void main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BUNDLES));
