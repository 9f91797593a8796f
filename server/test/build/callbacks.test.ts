import assert from 'node:assert/strict';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { lowerer } from '../../scripts/lowering';
import { scratchFolder } from '../support/scratch';

/** The body of a function, and how many of its arrows must stay. */
const CASES: Record<string, [string, number]> = {
  'each method, on arrays that are full, empty and with holes': [
    `const holey: (number | undefined)[] = [1, undefined];
     holey[3] = 4;
     const seen: unknown[] = [];
     const above = (item: number | undefined, index: number) => (seen.push([item, index]), (item ?? 0) > 1);
     for (const items of [[1, 2, 3], [], holey]) {
       seen.push(items.some((x, i) => above(x, i)), items.every((x, i) => !above(x, i)), items.filter((x, i) => !above(x, i)));
       seen.push(items.find((x, i) => above(x, i)), items.findLast((x, i) => !above(x, i)), items.findIndex((x, i) => above(x, i)));
       seen.push(items.forEach((x, i) => above(x, i)), items.map((x, i, all) => [x, i, all.length]));
       seen.push(items.flatMap((x) => (x === 1 ? holey : x === 2 ? [[x]] : x)));
       seen.push(items.reduce((text, x, i) => text + x + i, 'a'), items.reduceRight((text, x) => text + x, 'z'));
     }
     return seen;`,
    0,
  ],
  'blocks, patterns and parameters that are assigned': [
    `const pairs: [number, { label: string }][] = [[1, { label: 'a' }], [2, { label: 'b' }], [3, { label: 'c' }]];
     return pairs.map(([count, { label }]) => {
       if (count === 1) return;
       for (const other of pairs) if (other[0] > count) return { label, count };
       function inner() { return label; }
       count++;
       if (count < 0) return 0;
       else if (count > 0) return inner() + count;
     });`,
    0,
  ],
  'this, within arrows and beyond a function': [
    `class Scale {
       constructor(private readonly by: number, extra = 0) { this.by = [extra].reduce((sum, x) => sum + x + by, this.by); }
       of(rows: number[][]) { return rows.map((row) => row.map((x) => [this.by * x, { x, own() { return this.x; } }.own()])); }
     }
     return new Scale(2, 1).of([[1, 2], [3]]);`,
    0,
  ],
  'a binding of its own for each item': [
    `const base = 10;
     return [1, 2].map((x, i) => () => base + x + i).map((read) => read());`,
    0,
  ],
  'names that hide those of the module, and inlined calls': [
    `const LIMIT = 1;
     return [LIMIT, 20].map((x) => [capped(x), LIMIT, capped([x].findIndex((y) => y === LIMIT))]);`,
    0,
  ],
  'the order of receiver and start, and an array that grows': [
    `const log: number[] = [];
     const items = (log.push(1), [5, 6]).reduce((all: number[], x) => [...all, x], (log.push(2), []));
     items.forEach((x) => items.push(x));
     return [log, items];`,
    0,
  ],
  'variables that change': [
    `let [a, b, c, d] = [0, 0, 0, 0];
     const bump = () => ([b] = [b + 1]);
     const raise = () => ({ c } = { c: c + 1 });
     [1, 2].forEach((x) => (a += x));
     const late = [1].map((x) => () => x + d);
     for (d of [7]);
     return [a, [1, 2].map((x) => bump()[0] + b + x), [1, 2].map((x) => raise().c + c + x), late[0]()];`,
    4,
  ],
  'a variable that is declared later': [
    `const none: number[] = [];
     const first = none.map((x) => x + later), { size } = { size: none.filter((x): boolean => x > size).length };
     const later = 1;
     return [first, size];`,
    2,
  ],
  'other receivers, and calls that it does not know': [
    `const missing = undefined as number[] | undefined;
     return [missing?.map((x) => x), new Int32Array(2).map((x) => x + 1), [1, 2].reduce((sum, x) => sum + x),
       [undefined].map((x = 3) => x), [4].map((...all) => all.length), [0].map((i) => arguments[i])];`,
    6,
  ],
};

const sourceOf = (body: string) => `
  const LIMIT = 10;
  /** @inline */
  const capped = (x: number): number => Math.min(x, x + 1, LIMIT);
  export function result(): unknown { ${body} }`;

function resultOf(source: string) {
  const module = { exports: {} as { result(): unknown } };
  new Function('module', 'require', transformSync(source, { loader: 'ts', format: 'cjs' }).code)(module, () => module.exports);
  return module.exports.result();
}

describe('lifting callbacks in the bundles', () => {
  const cases = Object.entries(CASES);
  let files: string[];
  let lower: ReturnType<typeof lowerer>;

  before(() => {
    const folder = scratchFolder(Object.fromEntries(cases.map(([, [body]], i) => [`${i}.ts`, sourceOf(body)])));
    files = cases.map((_, i) => path.join(folder, `${i}.ts`));
    lower = lowerer(files);
  });

  cases.forEach(([what, [body, staying]], i) => {
    it(`keeps the meaning of ${what}`, () => {
      const lowered = lower(files[i])!;
      assert.deepEqual(resultOf(lowered), resultOf(sourceOf(body)));
      assert.equal(lowered.match(/\.(some|every|find\w*|forEach|map|filter|flatMap|reduce\w*)\(\(/g)?.length ?? 0, staying);
    });
  });

  it('can be left out', () => assert.match(lower(files[0], false)!, /items\.some\(/));
});
