import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkLast, statuses } from '../support/engine';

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

  it('matches the ifs of a rule against the branches of a diagram', () => {
    const same = `(encapsulate (((same *) => *))
      (local (defun same (x) x))
      (defthm same-if (equal (same (if a (if b c d) e)) (if a (if b c d) e))))`;
    const sameAs = (other: string) =>
      `(thm (implies (and (booleanp p) (booleanp q) (booleanp r) (booleanp s)) (equal (same (if p (if q r s) s)) ${other}))
         :hints (("Goal" :bdd (:vars (p q r s)))))`;
    const others = ['(if (and p q) r s)', '(if p q s)', 'p'];
    assert.deepEqual(statuses([same, ...others.map(sameAs)].join('\n')), ['ok', 'ok', 'failed', 'failed']);
  });

  it('stays exact when its tables grow and forget', () => {
    const [xs, ys] = ['x', 'y'].map((stem) => Array.from({ length: 11 }, (_, i) => `${stem}${i}`));
    const pairs = xs.map((x, i) => `(and ${x} ${ys[i]})`);
    const against = (others: string[]) =>
      decide(`(equal (or ${pairs.join(' ')}) (or ${others.join(' ')}))`, [...xs, ...ys]).status;
    assert.deepEqual([against(pairs.toReversed()), against(pairs.toSpliced(5, 1))], ['ok', 'failed']);
  });

  it('decides a formula with far too many cases to split', () => {
    const names = Array.from({ length: 60 }, (_, i) => `x${i}`);
    const parity = (order: string[]) => order.reduce((rest, name) => `(xor ${name} ${rest})`);
    assert.equal(decide(`(equal ${parity(names)} ${parity(names.toReversed())})`, names).status, 'ok');
  });
});
