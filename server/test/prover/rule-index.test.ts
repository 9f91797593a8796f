import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LISTED_RULES, RuleIndex } from '../../src/engine/logic/rule-index';
import { CONS, EQUAL, PLUS } from '../../src/engine/logic/symbols';
import { call, type Call, constant, type Term, variable } from '../../src/engine/logic/terms';
import { acl2, Cons, NIL } from '../../src/engine/logic/values';
import { Property, World } from '../../src/engine/logic/world';
import { match } from '../../src/engine/prover/match';

const [F, G] = ['F', 'G'].map(acl2);
const LEAVES = [...['X', 'Y'].map(acl2).map(variable), ...[0, 1, 2, 1025, NIL, F, new Cons(1, NIL), 'text'].map(constant)];

const termOf = (depth: number): fc.Arbitrary<Term> =>
  depth === 0 ? fc.constantFrom(...LEAVES) : fc.oneof(fc.constantFrom(...LEAVES), callOf([F, G, CONS, PLUS, EQUAL], depth));

const callOf = (heads: (typeof F)[], depth: number): fc.Arbitrary<Call> =>
  fc.tuple(fc.constantFrom(...heads), termOf(depth - 1), termOf(depth - 1)).map(([fn, ...args]) => call(fn, args));

describe('the index of rules', () => {
  const index = new RuleIndex(new Property<readonly { pattern: Call }[]>('rules-of-a-test', []));
  const worldOf = (rules: { pattern: Call }[]) =>
    rules.reduce((world, rule) => index.add(rule.pattern, rule, world), World.EMPTY);

  it('offers the rules that match, in the order of one list', () => {
    for (const seed of [1, 2, 3, 4]) {
      const calls = (numRuns: number) => fc.sample(callOf([F, EQUAL], 3), { seed: seed + numRuns, numRuns });
      const rules = calls(600).map((pattern) => ({ pattern }));
      const [world, newestFirst] = [worldOf(rules), rules.toReversed()];
      const numbers = (some: readonly { pattern: Call }[]) => some.map((rule) => rules.indexOf(rule));
      assert.deepEqual(numbers(index.all(F, world)), numbers(newestFirst.filter(({ pattern }) => pattern.fn === F)));
      for (const term of calls(500)) {
        const matches = ({ pattern }: { pattern: Call }) => match(pattern, term) !== false;
        assert.deepEqual(numbers(index.mayMatch(term, world).filter(matches)), numbers(newestFirst.filter(matches)));
      }
    }
  });

  it('offers few of many rules that differ in an inner function', () => {
    const rules = Array.from({ length: 1000 }, (_, n) => ({ pattern: call(F, [call(G, [call(acl2(`H${n}`), [LEAVES[0]])])]) }));
    assert.ok(index.mayMatch(rules[900].pattern, worldOf(rules)).length <= LISTED_RULES + 2);
  });
});
