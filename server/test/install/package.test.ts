import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { EXAMPLE } from '../support/books';
import { TestClient } from '../support/lsp-client';
import { requireOptional } from '../support/optional';
import { ROOT, scratchFolder } from '../support/scratch';

const npm = (cwd: string, ...args: string[]) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Installs in a new project, and runs the command from there: a proof on the worker, and the language server. */
async function tryInstalling(spec: string): Promise<void> {
  const cwd = scratchFolder({ 'package.json': '{ "private": true }', 'sums.lisp': EXAMPLE });
  npm(cwd, 'install', '--no-audit', '--no-fund', '--prefer-offline', spec);
  const command = path.join(cwd, 'node_modules/.bin/acl2-lsp');
  const checked = spawnSync(command, ['check', '--prover', 'builtin', 'sums.lisp'], { cwd, encoding: 'utf8' });
  assert.deepEqual([checked.status, checked.stderr], [1, 'sums.lisp: 5 ok, 1 failed (prover: builtin)\n']);
  const client = await TestClient.start({ program: command, settings: { prover: 'builtin' } });
  assert.deepEqual(
    await client
      .open('(thm (equal x x))')
      .settled()
      .finally(() => client.stop()),
    ['ok'],
  );
}

describe('installing outside the checkout', function () {
  this.timeout(300_000);

  it('works from the packed tarball', () => {
    const folder = scratchFolder();
    const tarball = npm(ROOT, 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder).trim().split('\n').at(-1)!;
    return tryInstalling(path.join(folder, tarball));
  });

  it('works from the Git repository', function () {
    requireOptional(this, 'the Git repository', existsSync(path.join(ROOT, '.git')));
    return tryInstalling(`git+${pathToFileURL(ROOT).href}`);
  });
});
