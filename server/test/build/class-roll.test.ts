import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { build } from 'esbuild';
import { withClassesEnrolled } from '../../scripts/class-roll';
import { lowerer, lowering } from '../../scripts/lowering';
import { ROOT, scratchFolder } from '../support/scratch';

const programCollecting = (collect: string) => `
  import { collectGarbage, keepingOptimizedCode } from ${JSON.stringify(path.join(ROOT, 'server/src/provers/builtin/worker/garbage'))};

  class Passing { constructor(readonly count: number) {} }
  const countOf = (passing: Passing) => passing.count;
  const use = () => countOf(new Passing(1));
  const askV8 = (question: string) => new Function('f', 'return %' + question + '(f)')(countOf);

  setImmediate(() => {
    askV8('PrepareFunctionForOptimization');
    use();
    askV8('OptimizeFunctionOnNextCall');
    use();
    const optimized = askV8('GetOptimizationStatus');
    for (let i = 0; i < 5; i++) ${collect};
    process.stdout.write(askV8('GetOptimizationStatus') === optimized ? 'kept' : 'lost');
  });
`;

async function fateOfOptimizedCode(collect: string, finish?: (source: string) => string) {
  const folder = scratchFolder({ 'program.ts': programCollecting(collect) });
  const [entry, outfile] = ['program.ts', 'program.js'].map((name) => path.join(folder, name));
  await build({ entryPoints: [entry], outfile, bundle: true, platform: 'node', plugins: [lowering(lowerer([entry]), finish)] });
  return execFileSync(process.execPath, ['--allow-natives-syntax', '--expose-gc', outfile], { encoding: 'utf8' });
}

describe('the roll of classes', () => {
  it('keeps code optimized through collections at which its class has no object', async () => {
    assert.equal(await fateOfOptimizedCode('collectGarbage()', withClassesEnrolled), 'kept');
    assert.equal(await fateOfOptimizedCode('collectGarbage()'), 'lost');
  });

  it('does so for any collection in the midst of work', async () => {
    assert.equal(await fateOfOptimizedCode('keepingOptimizedCode(() => gc())', withClassesEnrolled), 'kept');
    assert.equal(await fateOfOptimizedCode('gc()', withClassesEnrolled), 'lost');
  });
});
