import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { build } from 'esbuild';
import { withClassesEnrolled } from '../../scripts/class-roll';
import { lowerer, lowering } from '../../scripts/lowering';
import { ROOT, scratchFolder } from '../support/scratch';

const PROGRAM = `
  import { collectGarbage, pinClasses } from ${JSON.stringify(path.join(ROOT, 'server/src/provers/builtin/worker/garbage'))};

  class Passing { constructor(readonly count: number) {} }
  const countOf = (passing: Passing) => passing.count;
  const use = () => countOf(new Passing(1));
  const askV8 = (question: string) => new Function('f', 'return %' + question + '(f)')(countOf);

  setImmediate(async () => {
    await pinClasses();
    askV8('PrepareFunctionForOptimization');
    use();
    askV8('OptimizeFunctionOnNextCall');
    use();
    const optimized = askV8('GetOptimizationStatus');
    for (let i = 0; i < 5; i++) collectGarbage();
    // As those that V8 starts by itself, these run with nothing of ours on the stack.
    for (let i = 0; i < 5; i++) await gc({ type: 'major', execution: 'async' });
    process.stdout.write(askV8('GetOptimizationStatus') === optimized ? 'kept' : 'lost');
  });
`;

async function fateOfOptimizedCode(finish?: (source: string) => string) {
  const folder = scratchFolder({ 'program.ts': PROGRAM });
  const [entry, outfile] = ['program.ts', 'program.js'].map((name) => path.join(folder, name));
  await build({ entryPoints: [entry], outfile, bundle: true, platform: 'node', plugins: [lowering(lowerer([entry]), finish)] });
  return execFileSync(process.execPath, ['--allow-natives-syntax', '--expose-gc', outfile], { encoding: 'utf8' });
}

describe('the roll of classes', () => {
  it('keeps code optimized through collections at which its class has no object', async () => {
    assert.equal(await fateOfOptimizedCode(withClassesEnrolled), 'kept');
    assert.equal(await fateOfOptimizedCode(), 'lost');
  });
});
