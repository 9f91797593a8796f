import assert from 'node:assert/strict';
import { Effort } from '../../src/engine/logic/effort';
import { conjoin, conjoinClauses, implicate, makeNot } from '../../src/engine/logic/formulas';
import { equal } from '../../src/engine/logic/values';
import { initialWorld } from '../../src/engine/prelude';
import { prove } from '../../src/engine/prover';
import { NO_INEQUALITIES, setUpClause } from '../../src/engine/prover/arithmetic';
import { clausify } from '../../src/engine/prover/clauses/clausify';
import { KEEP_VALUE } from '../../src/engine/prover/equivalences';
import { NO_HINTS } from '../../src/engine/prover/hints/settings';
import { arithmeticHost } from '../../src/engine/prover/rewrite/access';
import { rewrite } from '../../src/engine/prover/rewrite/rewrite';
import { Meter, Scope } from '../../src/engine/prover/rewrite/scope';
import { assumeAllFalse, CONTRADICTION, plainLiterals } from '../../src/engine/prover/types/clause-types';
import { typeContext, withoutForcing } from '../../src/engine/prover/types/context';
import { normalize } from '../../src/engine/prover/types/normalize';
import { entriesOf } from '../../src/engine/prover/types/type-alist';
import { typeSet } from '../../src/engine/prover/types/type-set';
import { statuses } from '../support/engine';
import { ASSIGNMENTS, cases, holds, satisfying, valueOf } from './random-terms';
import { typeOfValue } from '../../src/engine/prover/types/primitive-types';

const SCALE = Number(process.env.SOUNDNESS_SCALE ?? 1);
const newContext = () => withoutForcing(typeContext(initialWorld(), new Effort()));

/** Runs `test` on each case whose hypotheses types do not refute; those that they do refute must have no model. */
function underHypotheses(seed: number, count: number, test) {
  let tested = 0;
  for (const each of cases('value', seed, count * SCALE)) {
    const context = newContext();
    const literals = plainLiterals(each.hypotheses.map(makeNot));
    const typeAlist = assumeAllFalse(literals, context);
    const models = satisfying(each.hypotheses);
    if (typeAlist === CONTRADICTION) assert.equal(models.length, 0, each.text);
    else test({ ...each, context, literals, typeAlist, models });
    if (models.length > 0) tested++;
  }
  assert.ok(tested > count / 3, `only ${tested} cases had a model`);
}

describe('on random terms', () => {
  it('type-sets contain the values', () => {
    underHypotheses(1, 600, ({ text, term, context, typeAlist, models }) => {
      for (const claim of [{ term, type: typeSet(term, typeAlist, context) }, ...entriesOf(typeAlist)]) {
        for (const model of models) assert.ok(typeOfValue(valueOf(claim.term, model)) & claim.type, text);
      }
    });
  });

  it('rewriting and normalizing keep the value', () => {
    let changed = 0;
    underHypotheses(2, 500, ({ text, term, context, literals, typeAlist, models }) => {
      const clause = literals.map((literal) => literal.term);
      const goal = {
        hints: {},
        meter: new Meter(),
        expand: [],
        keepClosed: [],
        guidedBits: 0,
        topClause: clause,
        currentClause: clause,
        excludedLiterals: [],
      };
      const known = setUpClause(literals, arithmeticHost(Scope.start(goal, context, typeAlist, NO_INEQUALITIES)));
      if (known === CONTRADICTION) return assert.equal(models.length, 0, text);
      const scope = Scope.start(goal, context, typeAlist, known);
      const results = [undefined, true, false].map((objective) => rewrite(term, undefined, objective, KEEP_VALUE, scope));
      if (results[0] !== term) changed++;
      for (const result of new Set([...results, normalize(term, false, context, typeAlist)])) {
        for (const model of models) assert.ok(equal(valueOf(result, model), valueOf(term, model)), text);
      }
    });
    assert.ok(changed > 150, `only ${changed} terms changed`);
  });

  it('clauses say what their term says', () => {
    for (const { text, hypotheses, term } of cases('formula', 3, 200 * SCALE)) {
      const whole = conjoin([...hypotheses, term]);
      const clauses = conjoinClauses(clausify(whole, newContext(), { openLambdas: true }));
      for (const assignment of ASSIGNMENTS) assert.equal(holds(clauses, assignment), holds(whole, assignment), text);
    }
  });

  it('whatever is proved survives testing', () => {
    let proved = 0;
    for (const { text, hypotheses, term } of cases('formula', 4, 400 * SCALE)) {
      const formula = implicate(conjoin(hypotheses), term);
      if (!prove({ formula, hints: NO_HINTS, stepLimit: 1500 }, initialWorld(), new Effort()).proved) continue;
      proved++;
      for (const assignment of ASSIGNMENTS) assert.ok(holds(formula, assignment), text);
    }
    assert.ok(proved > 80, `only ${proved} were proved`);
  });
});

describe('the prover does not', () => {
  it('take the value of an `or` under a `let` for t', () => {
    assert.deepEqual(statuses('(thm (implies a (equal (let ((b a) (c c)) (or b c b)) t)))'), ['failed']);
  });

  it("confuse a rule's bound variable with the goal's", () => {
    const book = `(defund same (a b) (equal a b)) (defund pick (a b) (if (equal a b) 1 2)) (defund outer (a) (pick a (car a)))
      (defthm pick-apart (implies (not (equal a b)) (equal (pick a b) 2)) :hints (("Goal" :in-theory (enable pick))))
      (defthm outer-binds (implies (equal v (pick a (car a))) (equal (outer a) v)) :hints (("Goal" :in-theory (enable outer))))
      (thm (equal (outer v) 2))`;
    assert.deepEqual(statuses(book), ['ok', 'ok', 'ok', 'ok', 'ok', 'failed']);
  });

  it('take a recognizer that is not Boolean for one that is', () => {
    const book = `(defund whole (x) (and (consp x) x))
      (defthm whole-type (implies (whole x) (consp x)) :rule-classes :compound-recognizer :hints (("Goal" :in-theory (enable whole))))
      (thm (implies (whole x) (equal (whole x) t)))`;
    assert.equal(statuses(book).at(-1), 'failed');
  });
});
