import assert from 'node:assert/strict';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { lowerer } from '../../scripts/lowering';
import { scratchFolder } from '../support/scratch';

const SOURCE = `
  const seen: unknown[] = [];
  const pairs: [number, number[]][] = [[1, [2, 3]], [4, []], [5, [6]]];
  const later: (() => number)[] = [];
  outer: for (const [key, [first = -1, , third]] of pairs) {
    for (let item of [key, first]) {
      if (item === 4) continue outer; // A comment to the end of the line.
      later.push(() => item++);
    }
    seen.push(third);
  }
  seen.push(later.map((read) => read() + read()));

  const growing = [1];
  for (const item of growing) if (item < 4) growing.push(item + 1);
  const set = new Set([1]);
  for (const item of set) if (item < 3) set.add(item + 1);
  const [head, ...tail] = growing;
  const [letter] = '𝒳y';
  const [smallest] = set;
  for (const item of (seen.length > 0 ? set : growing) as Set<number> | number[]) seen.push(item);
  seen.push(head, tail, letter, smallest);

  const base = { a: 1, b: 2 };
  let rest: object, a: number;
  ({ a, ...rest } = base);
  const make = () => ({ z: 0, ...base, b: 3, /* between */ c: 4, ...(a > 1 && { d: 5 }), a });
  let reads = 0;
  const counting = { ...base, get next() { return ++reads; } };
  seen.push(rest, Object.entries(make()), { ...base } === base, counting.next, counting.next);
`;

const run = (source: string) => new Function(`${transformSync(source, { loader: 'ts' }).code}; return seen;`)();

describe('the lowering of the bundles', () => {
  let lowered: string;

  before(() => {
    const file = path.join(scratchFolder({ 'sample.ts': SOURCE }), 'sample.ts');
    lowered = lowerer([file])(file)!;
  });

  it('keeps what a program computes', () => assert.deepEqual(run(lowered), run(SOURCE)));

  it('leaves iterators only to what may not be an array', () => {
    assert.deepEqual(lowered.match(/ of \(?\w+/g), [' of the', ' of set', ' of (seen']);
    assert.match(lowered, /Object\.assign\(\{ z: 0 \},\s*base,/);
  });
});
