import assert from 'node:assert/strict';
import fc from 'fast-check';
import { EQUAL } from '../../src/engine/logic/symbols';
import { call, variable } from '../../src/engine/logic/terms';
import * as TS from '../../src/engine/logic/type-sets';
import { acl2 } from '../../src/engine/logic/values';
import { Basis } from '../../src/engine/prover/trail';
import { entriesOf, entryFor, relationOf, type TypeAlist, withType } from '../../src/engine/prover/types/type-alist';
import { Effort } from '../../src/engine/logic/effort';
import { negateLiteral } from '../../src/engine/logic/formulas';
import { type Inequalities, NO_INEQUALITIES, setUpClause } from '../../src/engine/prover/arithmetic';
import { KEEP_TRUTH } from '../../src/engine/prover/equivalences';
import { arithmeticHost } from '../../src/engine/prover/rewrite/access';
import { rewrite } from '../../src/engine/prover/rewrite/rewrite';
import { Meter, Scope } from '../../src/engine/prover/rewrite/scope';
import { assumeAllFalse, plainLiterals } from '../../src/engine/prover/types/clause-types';
import { typeContext } from '../../src/engine/prover/types/context';
import { translateTerm } from '../../src/engine/translate/translate';
import { statuses, worldAfter } from '../support/engine';
import { readAll } from '../translate/support';

describe('a type-alist', () => {
  it('gives the answers of a search, whichever was used before it', () => {
    const [a, b, c] = ['A', 'B', 'C'].map((name) => variable(acl2(name)));
    const terms = [a, b, c, call(EQUAL, [a, b]), call(EQUAL, [a, c]), call(EQUAL, [b, c])];
    const steps = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...terms), fc.constantFrom(TS.T, TS.NIL, TS.SYMBOL), fc.nat()), {
      maxLength: 40,
    });
    const agreesWithSearch = fc.property(steps, (each) => {
      const made: TypeAlist[] = [undefined];
      for (const [parent, subject, type, asked] of each) {
        made.push(withType(subject, type, Basis.NONE, made[parent % made.length]));
        const typeAlist = made[asked % made.length];
        const entries = entriesOf(typeAlist);
        for (const term of terms) {
          assert.equal(
            entryFor(term, typeAlist),
            entries.find((entry) => entry.term === term),
          );
          assert.equal(
            relationOf(term, typeAlist),
            entries.find((entry) => entry.term.args[0] === term && entry.type !== TS.SYMBOL),
          );
        }
      }
    });
    fc.assert(agreesWithSearch, { seed: 1 });
  });
});

describe('a call that failed to open', () => {
  const DEFINITIONS = `(defstub p (x) t) (defstub q (x y) t) (defstub key (x) t)
    (defun all (x) (if (consp x) (and (p (car x)) (all (cdr x))) t))
    (defun upto (x n) (if (and (consp x) (< (key x) n)) (upto (cdr x) n) t))
    (defun until (x) (if (and (consp x) (not (p x))) (until (cdr x)) t))
    (defaxiom p-by-q (implies (q x y) (p x)))`;

  /** Rewrites the call in each of the goals in turn, as one proof would. Each goal is the list of its hypotheses. */
  function attempts(text: string, ...goals: string[]) {
    const world = worldAfter(DEFINITIONS);
    const terms = (written: string) => readAll(written).map((form) => translateTerm(form, world, new Effort()));
    const [[term], context, hints] = [terms(text), typeContext(world, new Effort()), {}];
    return goals.map((hypotheses) => {
      const [clause, meter] = [terms(hypotheses).map(negateLiteral), new Meter()];
      const goal = {
        hints,
        meter,
        expand: [],
        keepClosed: [],
        guidedBits: 0,
        topClause: clause,
        currentClause: clause,
        settledDown: false,
        excludedLiterals: [],
      };
      const typeAlist = assumeAllFalse(plainLiterals(clause), context) as TypeAlist;
      const known = setUpClause(plainLiterals(clause), arithmeticHost(Scope.start(goal, context, typeAlist, NO_INEQUALITIES)));
      const scope = Scope.start(goal, context, typeAlist, known as Inequalities);
      const before = meter.steps;
      const result = rewrite(term, undefined, undefined, KEEP_TRUTH, scope);
      return result !== term ? 'opened' : meter.steps - before > 1 ? 'tried' : 'recalled';
    });
  }

  it('is not tried again after a change that does not concern it', () =>
    assert.deepEqual(attempts('(all x)', '(p y)', '(p z) (consp y)'), ['tried', 'recalled']));

  for (const [change, term, before, after] of [
    ['a type', '(all x)', '(p y)', '(p y) (atom x)'],
    ['the terms of the goal', '(all x)', '(p y)', '(natp (key (cdr x)))'],
    ['an assumption that binds a free variable', '(until x)', '(q y y)', '(q x y)'],
    ['an inequality', '(upto x 5)', '(< 3 (key x))', '(< 7 (key x))'],
  ]) {
    it(`opens after a change in ${change}`, () => assert.deepEqual(attempts(term, before, after), ['tried', 'opened']));
  }
});

describe('forward chaining', () => {
  it('forces in simplification what preprocessing could not', () => {
    const book = `(defstub p (x) t) (defstub q (x) t) (defstub r (x) t)
      (defaxiom r-holds (r x))
      (defaxiom p-gives-q (implies (and (p x) (force (r x))) (q x)) :rule-classes :forward-chaining)
      (thm (implies (p x) (q x)))`;
    assert.equal(statuses(book).at(-1), 'ok');
  });
});

describe('what tau worked out in an earlier proof', () => {
  const byTau = (formula: string, settings = '') =>
    `(thm ${formula} :hints (("Goal" :do-not '(simplify) :do-not-induct t ${settings})))`;

  it('is not used once a counterpart that it ran is disabled', () => {
    const claim = '(implies (roundp x) (not (equal x 3)))';
    const book = `(defund roundp (x) (and (integerp x) (integerp (/ x 10))))
      ${byTau(claim)} ${byTau(claim, ':in-theory (disable (:e roundp))')} ${byTau(claim)}`;
    assert.deepEqual(statuses(book).slice(1), ['ok', 'failed', 'ok']);
  });

  it('is not used for another function of the same name', () => {
    const claim = '(implies (kindp x) (not (equal x 3)))';
    const book = `(encapsulate () (local (defund kindp (x) (equal (len x) 2))) (local ${byTau(claim)}) (defun other (x) x))
      (defund kindp (x) (equal (len x) 0)) ${byTau(claim)}`;
    assert.deepEqual(statuses(book), ['ok', 'ok', 'failed']);
  });

  it('gives way to a later rule', () => {
    const claim = byTau('(implies (pairp x) (shortp x))');
    const book = `(defund pairp (x) (equal (len x) 2)) (defund shortp (x) (< (len x) 3)) ${claim}
      (defaxiom pair-is-short (implies (pairp x) (shortp x)) :rule-classes :tau-system) ${claim}`;
    assert.deepEqual(statuses(book).slice(2), ['failed', 'ok', 'ok']);
  });
});
