import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkLast } from '../support/engine';

type Assignment = Record<string, boolean>;
type Formula = { text: string; holds: (values: Assignment) => boolean };

const NAMES = ['A', 'B', 'C', 'D'];
const ASSIGNMENTS = Array.from({ length: 16 }, (_, bits) =>
  Object.fromEntries(NAMES.map((name, i) => [name, Boolean((bits >> i) & 1)])),
);

const CONNECTIVES: [string, number, (...args: boolean[]) => boolean][] = [
  ['not', 1, (p) => !p],
  ['and', 2, (p, q) => p && q],
  ['or', 2, (p, q) => p || q],
  ['xor', 2, (p, q) => p !== q],
  ['equal', 2, (p, q) => p === q],
  ['implies', 2, (p, q) => !p || q],
  ['if', 3, (p, q, r) => (p ? q : r)],
];

function formulas(depth: number): fc.Arbitrary<Formula> {
  if (depth === 0) return fc.constantFrom(...NAMES).map((text) => ({ text, holds: (values) => values[text] }));
  return fc.constantFrom(...CONNECTIVES).chain(([name, arity, meaning]) =>
    fc.array(formulas(depth - 1), { minLength: arity, maxLength: arity }).map((args) => ({
      text: `(${name} ${args.map(({ text }) => text).join(' ')})`,
      holds: (values: Assignment) => meaning(...args.map(({ holds }) => holds(values))),
    })),
  );
}

const decide = (goal: string, names: string[]) =>
  checkLast(
    `(thm (implies (and ${names.map((name) => `(booleanp ${name})`).join(' ')}) ${goal}) :hints (("Goal" :bdd (:vars (${names.join(' ')})))))`,
  );

describe('the :bdd hint', () => {
  it('proves just the tautologies, and gives an assignment that falsifies any other formula', () => {
    const seen = new Set<string>();
    const order = fc.shuffledSubarray(NAMES, { minLength: NAMES.length });
    const property = fc.property(formulas(3), formulas(2), order, (left, right, names) => {
      const holds = (values: Assignment) => left.holds(values) || right.holds(values);
      const { status, problems } = decide(`(or ${left.text} ${right.text})`, names);
      seen.add(status);
      assert.equal(status, ASSIGNMENTS.every(holds) ? 'ok' : 'failed');
      if (status === 'ok') return;
      const given = [...problems[0].message.split('Checkpoint')[0].matchAll(/\b([A-D]) = (T|NIL)\b/g)];
      assert.ok(
        !ASSIGNMENTS.filter((values) => given.every(([, name, value]) => values[name] === (value === 'T'))).some(holds),
        problems[0].message,
      );
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
    assert.equal(seen.size, 2);
  });

  it('decides a formula with far too many cases to split', () => {
    const names = Array.from({ length: 60 }, (_, i) => `x${i}`);
    const parity = (order: string[]) => order.reduce((rest, name) => `(xor ${name} ${rest})`);
    assert.equal(decide(`(equal ${parity(names)} ${parity(names.toReversed())})`, names).status, 'ok');
  });
});
