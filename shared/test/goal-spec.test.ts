import assert from 'node:assert/strict';
import fc from 'fast-check';
import { formatGoalSpec, parseGoalSpec, repairGoalSpec, sameGoal } from '../src/goal-spec';

describe('goal-specs', () => {
  it('reads every part', () => {
    assert.deepEqual(parseGoalSpec("[1]subGOAL *1.2/3.D02'12'"), { round: 1, pool: [1, 2], cases: [3, 'D2'], primes: 12 });
  });

  it('reads back what it prints', () => {
    const positive = fc.integer({ min: 1, max: 30 });
    const goal = fc.record({
      round: fc.nat(2),
      pool: fc.array(positive),
      cases: fc.array(
        fc.oneof(
          positive,
          positive.map((n) => `D${n}`),
        ),
      ),
      primes: fc.nat(6),
    });
    fc.assert(
      fc.property(goal, (id) => sameGoal(parseGoalSpec(formatGoalSpec(id)), id)),
      { seed: 1 },
    );
  });

  it('tells goals apart', () => {
    const goals = ['Goal', "Goal'", '[1]Goal', 'Subgoal 1', 'Subgoal *1/', 'Subgoal D1', 'Subgoal 1.1'].map(parseGoalSpec);
    goals.forEach((a, i) => goals.forEach((b, j) => assert.equal(sameGoal(a, b), i === j)));
  });

  for (const [written, meant] of [
    ['Subgoal*1/2', 'Subgoal *1/2'],
    [' Goal', 'Goal'],
    ['Gaol', 'Goal'],
    ["Goal''''", "Goal'4'"],
    ["Goal'2'", "Goal''"],
    ['Subgoal 1/2’', "Subgoal *1/2'"],
    ['*1.1/2', 'Subgoal *1.1/2'],
    ['Subgaol 2.d1.', 'Subgoal 2.D1'],
    ['Subgoal d1', 'Subgoal D1'],
    ['[1] Goal 3', '[1]Subgoal 3'],
    ['*1.1', undefined],
    ['Subgoal', undefined],
    ['Subgoal 0', undefined],
    ['lemma 2', undefined],
    ['', undefined],
  ]) {
    it(`repairs "${written}" to ${meant}`, () => {
      assert.equal(parseGoalSpec(written), undefined);
      assert.equal(repairGoalSpec(written), meant);
    });
  }
});
