import assert from 'node:assert/strict';
import fc from 'fast-check';
import { evaluateLogically } from '../../src/engine/eval';
import { Effort } from '../../src/engine/logic/effort';
import { Unsupported } from '../../src/engine/logic/errors';
import { RUNES, THEOREM } from '../../src/engine/logic/facts';
import reserved from '../../src/engine/logic/reserved-names.json';
import { variablesOf } from '../../src/engine/logic/term-queries';
import type { Term } from '../../src/engine/logic/terms';
import { acl2, Cons, listOf, NIL, type Value } from '../../src/engine/logic/values';
import { initialWorld } from '../../src/engine/prelude';
import { print, readValues } from './real-acl2';

const world = initialWorld();
const namesOf = (lines: string[]) => lines.join(' ').split(' ').map(acl2);

const atoms = fc.constantFrom(
  ...readValues('nil t 0 1 2 10 -1 -3 1/2 -7/3 #c(1 2) #\\a #\\B #\\7 "" "ab" "KEYWORD" x if quote lambda :k :header'),
);
const { value: values } = fc.letrec<{ value: Value }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: atoms, weight: 3 },
    { arbitrary: fc.array(tie('value'), { maxLength: 3 }).map((items) => listOf(items)), weight: 2 },
    { arbitrary: fc.tuple(tie('value'), tie('value')).map(([first, rest]) => new Cons(first, rest)), weight: 1 },
  ),
}));
const POOL = fc.sample(values, { numRuns: 600, seed: 7 });
const TRIALS = 40;

/** Counts the assignments under which the claim could be evaluated, and fails on one that refutes it. */
function confirmations(label: string, claim: Term): number {
  const variables = variablesOf(claim);
  let confirmed = 0;
  for (let trial = 0; trial < TRIALS; trial++) {
    const bindings = new Map(variables.map((variable, i) => [variable, POOL[(trial * variables.length + i) % POOL.length]]));
    try {
      const result = evaluateLogically(claim, bindings, world, new Effort());
      if (!('value' in result)) continue;
      if (result.value === NIL) assert.fail(`${label} is false of ${[...bindings.values()].map(print).join(' ')}`);
      confirmed++;
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
    }
  }
  return confirmed;
}

/** A native or helper that strays from a rule, outside its guard as well, would make the logic inconsistent. */
describe('evaluation, on any objects at all,', () => {
  it("satisfies the prelude's axioms and theorems", () => {
    const theorems = namesOf(reserved.theorem).filter((name) => world.get(THEOREM, name));
    assert.ok(theorems.filter((name) => confirmations(name.name, world.get(THEOREM, name)!) > 0).length > 250);
  });

  it("satisfies the definition and type of each of the prelude's functions", () => {
    const rules = namesOf(reserved.function)
      .flatMap((name) => world.get(RUNES, name))
      .filter(({ corollary }) => corollary);
    assert.ok(rules.filter(({ rune, corollary }) => confirmations(print(rune.toValue()), corollary!) > 0).length > 700);
  });
});
