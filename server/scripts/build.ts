/** Bundles the command line, the language server, the prover's worker and the extension into dist/. */
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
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

async function bundle(name: string): Promise<void> {
  const { outputFiles = [] } = await build({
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
  });
  for (const file of outputFiles) writeAtomically(file.path, file.contents);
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
}

void main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BUNDLES));
