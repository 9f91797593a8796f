import assert from 'node:assert/strict';
import path from 'node:path';
import { build, transformSync } from 'esbuild';
import { lowerer, lowering } from '../../scripts/lowering';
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

  class Leaf { constructor(readonly length: number, readonly label: string | undefined, readonly code: number) {} }
  class Twig extends Leaf {}
  class Node { constructor(readonly length: number) {} }
  const things: readonly (Leaf | Node | string | number)[] = [new Leaf(0, undefined, 0), new Twig(1, '', 1), new Node(2), '', 0];
  for (const thing of things) seen.push(thing instanceof Leaf, thing instanceof Node);
  seen.push(things[9] instanceof Leaf, ({ code: 1 } as unknown) instanceof Leaf);

  const base = { a: 1, b: 2 };
  let rest: object, a: number;
  ({ a, ...rest } = base);
  const make = () => ({ z: 0, ...base, b: 3, /* between */ c: 4, ...(a > 1 && { d: 5 }), a });
  let reads = 0;
  const counting = { ...base, get next() { return ++reads; } };
  seen.push(rest, Object.entries(make()), { ...base } === base, counting.next, counting.next);

  function nested(x: number) {
    let y: number, z: number;
    [[y], { list: [z] }] = [[x], { list: [x + 1] }];
    return { rows: [[], [y, z]], inner: { x } };
  }
  nested(1).rows[0].push(1);
  seen.push(nested(2));
`;

const run = (source: string) => new Function(`${transformSync(source, { loader: 'ts' }).code}; return seen;`)();

describe('the lowering of the bundles', () => {
  let lowered: string;

  before(() => {
    const file = path.join(scratchFolder({ 'sample.ts': SOURCE }), 'sample.ts');
    lowered = lowerer([file])(file)!;
  });

  it('keeps what a program computes', () => assert.deepEqual(run(lowered), run(SOURCE)));

  it('tests for a class by a field only where no other possible value has it', () => {
    assert.deepEqual(lowered.match(/\S+ instanceof \w+/g), ['thing instanceof Node', 'unknown) instanceof Leaf']);
  });

  it('makes nested literals apart, and leaves nested patterns', () => {
    assert.match(lowered, /\[\[y\], \{ list: \[z\] \}\] = \[\(always\$ && \[x\]\),/);
  });

  it('leaves iterators only to what may not be an array', () => {
    assert.deepEqual(lowered.match(/ of \(?\w+/g), [' of the', ' of set', ' of (seen']);
    assert.match(lowered, /Object\.assign\(\{ z: 0 \},\s*base,/);
  });
});

const LIBRARY = `
  export const log: string[] = [];
  const LIMIT = 10;
  export const noted = (name: string, value: number): number => (log.push(name), value);
  /** @inline */
  export const twice = (x: number): number => x + x;
  /** @inline */
  export function capped(low: number, high?: number): number {
    const sum = twice(low) + (high ?? 0);
    if (sum > LIMIT) return LIMIT;
    if (sum === 0) log.push('zero');
    return sum;
  }
  export class Counter {
    count = 0;
    next: Counter | undefined = undefined;
    /** @inline */
    add(amount: number): { amount: number } {
      this.count += amount;
      return { amount };
    }
  }
`;

const CALLER = `
  import { capped, Counter, log, noted, twice } from './library';
  const depth = (n: number): number => (n === 0 ? 0 : capped(n, depth(n - 1)));
  export function results(first = twice(1)): unknown[] {
    const LIMIT = -1;
    const counter = new Counter();
    const [text, count]: [string | undefined, { length: number } | undefined] = ['', ''];
    return [
      first,
      LIMIT,
      capped(noted('low', 1), capped(noted('inner', 2))),
      capped(20),
      capped(0),
      depth(2),
      [1, 2].map((n) => twice(twice(n))),
      [3].map(twice),
      (noted('receiver', 0) ? new Counter() : counter).add(noted('amount', 5)),
      counter.count,
      [counter.next ? 1 : 0, !counter, counter.next || counter.count, text ? 1 : 0, count ? 1 : 0],
      log,
    ];
  }
`;

async function bundled(library: string, lowered: boolean) {
  const entry = path.join(scratchFolder({ 'library.ts': library, 'caller.ts': CALLER }), 'caller.ts');
  const plugins = lowered ? [lowering(lowerer([entry]))] : [];
  const options = { bundle: true, write: false, globalName: 'caller', logLevel: 'silent' } as const;
  const { outputFiles } = await build({ ...options, entryPoints: [entry], plugins });
  return new Function(`${outputFiles[0].text}; return caller.results;`)();
}

describe('inlining in the bundles', () => {
  it('keeps values, the order of effects, and the meaning of names', async () => {
    const [inlined, plain] = [await bundled(LIBRARY, true), await bundled(LIBRARY, false)];
    assert.deepEqual(inlined(), plain());
    assert.match(String(plain), /capped\(/);
    assert.doesNotMatch(String(inlined), /capped\(|\.add\(/);
  });

  for (const [what, before, after] of [
    ['a loop', "if (sum === 0) log.push('zero');", 'while (sum < 0) log.pop();'],
    ['a return from the midst of a branch', "log.push('zero');", '{ if (low === 0) return 1; }'],
    ['a name that it cannot import', 'const LIMIT = 10;', 'const { LIMIT } = { LIMIT: 10 };'],
  ]) {
    it(`refuses ${what}`, () => assert.rejects(bundled(LIBRARY.replace(before, after), true), /cannot hold this/));
  }
});
