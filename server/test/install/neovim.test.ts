import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { EXAMPLE } from '../support/books';
import { findProgram, requireOptional } from '../support/optional';
import { CLI, ROOT, scratchFolder } from '../support/scratch';

describe('Neovim', () => {
  it('goes from a failed proof to a proved one, set up as docs/editors.md says', function () {
    const nvim = requireOptional(this, 'Neovim', findProgram('nvim'));
    const setup = /```lua\n([^]*?)```/.exec(readFileSync(path.join(ROOT, 'docs/editors.md'), 'utf8'))![1];
    const cwd = scratchFolder({ 'sums.lisp': EXAMPLE, 'init.lua': setup.replace("prover = 'auto'", "prover = 'builtin'") });
    symlinkSync(CLI, path.join(cwd, 'acl2-lsp'));
    const homes = Object.fromEntries(['CONFIG', 'DATA', 'CACHE', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, cwd]));
    const env = {
      ...process.env,
      ...homes,
      PATH: cwd + path.delimiter + process.env.PATH,
      STEPS: path.join(__dirname, 'neovim-steps.lua'),
    };
    const args = ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', 'sums.lisp', '-c', 'lua dofile(vim.env.STEPS)'];
    const { stdout, stderr } = spawnSync(nvim, args, { cwd, env, encoding: 'utf8', timeout: 55_000 });
    assert.ok(stdout, stderr);
    const { failure, hover, goal, proved } = JSON.parse(stdout);
    assert.deepEqual(failure, { line: 21, code: 'proof-failed' });
    assert.match(hover, /\(SQUARE N\)[^]*Definition: \*\*disabled/);
    assert.deepEqual([goal, proved], ['Goal', true]);
    assert.ok(readFileSync(path.join(cwd, 'sums.lisp'), 'utf8').includes(`:hints (("Subgoal *1/4'" :use (square-step)))`));
  });
});
