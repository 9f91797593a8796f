import assert from 'node:assert/strict';
import fc from 'fast-check';
import { requireAcl2 } from '../support/optional';
import { linearClause, nonlinearClause, tauClause } from './conjectures';
import { admitted, answersOfAcl2, askIfProved, askIfProvedByTau, attempt, counterexample, isProvedByTau, TYPES } from './support';

const sample = (clause: fc.Arbitrary<string[]>, numRuns: number) => fc.sample(clause, { seed: 20, numRuns });
const formulaOf = (literals: string[]) => `(or ${literals.join(' ')})`;

const NUMBERS = '0 1 2 -1 3 1/2 -5/2 #c(0 1) a';
const OBJECTS = '0 1 2 9 10 -1 1/2 nil t red green (1 2) (10) (red) (3 . 4)';
const LINEAR = ':in-theory (disable (tau-system))';
const NONLINEAR = ':nonlinearp t';

function assertSound(clauses: string[][], isProved: (literals: string[]) => boolean, pool: string, world = admitted('')) {
  const proved = clauses.filter(isProved);
  assert.ok(
    proved.length > clauses.length / 5 && proved.length < clauses.length,
    `${proved.length} of ${clauses.length} were proved`,
  );
  for (const literals of proved) assert.equal(counterexample(literals, pool, world), undefined, formulaOf(literals));
}

function assertAgreement(clauses: string[][], isProved: (literals: string[]) => boolean, answers: boolean[]) {
  const differing = clauses.filter((literals, i) => isProved(literals) !== answers[i]);
  assert.deepEqual(differing.map(formulaOf), []);
}

describe('generated conjectures', () => {
  const byLinear = (literals: string[]) => attempt(formulaOf(literals), admitted(''), LINEAR).proved;
  const byNonlinear = (literals: string[]) => attempt(formulaOf(literals), admitted(''), NONLINEAR).proved;

  it('that linear arithmetic proves have no counterexample', () => {
    assertSound(sample(linearClause, 80), byLinear, NUMBERS);
  });

  it('that non-linear arithmetic proves have no counterexample', () => {
    assertSound(sample(nonlinearClause, 80), byNonlinear, NUMBERS);
  });

  it('that the tau system proves have no counterexample', () => {
    const world = admitted(TYPES);
    assertSound(sample(tauClause, 500), (literals) => isProvedByTau(literals, world), OBJECTS, world);
  });

  it("get ACL2's verdict from linear arithmetic", function () {
    const clauses = sample(linearClause, 150);
    const answers = answersOfAcl2(
      requireAcl2(this),
      '',
      clauses.map((literals) => askIfProved(formulaOf(literals), LINEAR)),
    );
    assertAgreement(clauses, byLinear, answers);
  });

  it("get ACL2's verdict from non-linear arithmetic", function () {
    const clauses = sample(nonlinearClause, 100);
    const answers = answersOfAcl2(
      requireAcl2(this),
      '',
      clauses.map((literals) => askIfProved(formulaOf(literals), NONLINEAR)),
    );
    assertAgreement(clauses, byNonlinear, answers);
  });

  it("get ACL2's verdict from the tau system", function () {
    const clauses = [...sample(tauClause, 700), ...sample(linearClause, 300)];
    const answers = answersOfAcl2(requireAcl2(this), TYPES, clauses.map(askIfProvedByTau));
    const world = admitted(TYPES);
    assertAgreement(clauses, (literals) => isProvedByTau(literals, world), answers);
  });
});
