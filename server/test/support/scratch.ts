import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import path from 'node:path';

export { eventually } from '../../scripts/editor/eventually';

export const ROOT = path.resolve(__dirname, '../../..');
/** Made by `npm run build`, which `npm test` runs first. */
export const CLI = path.join(ROOT, 'dist', 'cli.js');

const folders: string[] = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })));
// A run that is cut short by a signal would otherwise end without the event above.
for (const signal of ['SIGTERM', 'SIGHUP'] as const) process.once(signal, () => process.exit(128 + constants.signals[signal]));

/** A new folder with these files in it, removed when the tests end. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'acl2-lsp-test-')));
  folders.push(folder);
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), contents);
  }
  return folder;
}
