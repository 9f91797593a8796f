/** What the build makes. */
import { rehearseCommand, rehearseWorker } from './code-cache';

export const BUNDLES: Readonly<Record<string, string>> = {
  cli: 'server/src/cli/launcher.ts',
  command: 'server/src/cli/main.ts',
  helper: 'server/src/provers/builtin/helper/launcher.ts',
  server: 'server/src/lsp/main.ts',
  'hint-keywords': 'server/src/workspace/index/hint-keywords.ts',
  provers: 'server/src/provers/creation.ts',
  engine: 'server/src/provers/builtin/worker/main.ts',
  worker: 'server/src/provers/builtin/worker/launcher.ts',
  indexer: 'server/src/workspace/index/scan-worker.ts',
  extension: 'client/src/extension.ts',
  view: 'client/view/main.tsx',
};

export interface CachedBundle {
  readonly name: string;
  /** The first is the one to rehearse with. */
  readonly launchers: readonly string[];
  readonly rehearse: (launcherFile: string, bookFile: string) => Uint8Array | Promise<Uint8Array>;
}

/** These are run by a small launcher, from a code cache: see provers/cached-bundle.ts. */
export const CACHED: readonly CachedBundle[] = [
  { name: 'command', launchers: ['cli', 'helper'], rehearse: rehearseCommand },
  { name: 'engine', launchers: ['worker'], rehearse: rehearseWorker },
];

export const isCached = (name: string): boolean => CACHED.some((cached) => cached.name === name);

/** The cached bundles read the same files of the prelude, so they and their launchers are only built together. */
function withPartners(asked: string): string[] {
  const family = CACHED.flatMap(({ name, launchers }) => [...launchers, name]);
  return family.includes(asked) ? family : [asked];
}

/** All of them, if none is asked for. */
export const bundlesFor = (asked: readonly string[]): string[] =>
  asked.length > 0 ? [...new Set(asked.flatMap(withPartners))] : Object.keys(BUNDLES);
