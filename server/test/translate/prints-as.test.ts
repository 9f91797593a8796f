import assert from 'node:assert/strict';
import fc from 'fast-check';
import { negateLiteral } from '../../src/engine/logic/formulas';
import { IF, IMPLIES, NOT } from '../../src/engine/logic/symbols';
import { call, FALSE, type Term, TRUE, variable } from '../../src/engine/logic/terms';
import { acl2, equal } from '../../src/engine/logic/values';
import { World } from '../../src/engine/logic/world';
import { clauseToFormula, printsAs, untranslate } from '../../src/engine/translate/untranslate';

const [P, Q] = ['P', 'Q'].map((name) => variable(acl2(name)));
const and = (terms: Term[]) => terms.reduceRight((rest, term) => call(IF, [term, rest, FALSE]));

/** Some pairs of these differ and yet print alike. */
const parts = fc.constantFrom<Term>(
  P,
  Q,
  call(NOT, [P]),
  call(IF, [P, FALSE, TRUE]),
  and([P, Q]),
  call(IF, [P, P, Q]),
  call(IF, [P, TRUE, Q]),
);

describe('whether a clause prints as a formula', () => {
  it('is what printing both in full would say', () => {
    const answers = new Set<boolean>();
    const pairs = fc.array(fc.tuple(parts, fc.option(parts, { freq: 2 })), { minLength: 2, maxLength: 4 });
    const property = fc.property(pairs, fc.array(parts, { maxLength: 1 }), ([conclusion, ...hypotheses], more) => {
      const formula = call(IMPLIES, [and(hypotheses.map(([term]) => term)), conclusion[0]]);
      const changed = [...hypotheses.map(([term, other]) => other ?? term), ...more];
      const clause = [...changed.map(negateLiteral), conclusion[1] ?? conclusion[0]];
      const expected = equal(clauseToFormula(clause, World.EMPTY), untranslate(formula, true, World.EMPTY));
      answers.add(expected);
      assert.equal(printsAs(clause, formula, World.EMPTY), expected);
    });
    fc.assert(property, { seed: 3, numRuns: 5000 });
    assert.equal(answers.size, 2);
  });
});
