/** Linear and non-linear arithmetic, as the rest of the prover uses them. */
import { LESS } from '../../logic/symbols';
import type { Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { Basis, LINEAR_REASONING } from '../trail';
import type { InequalityOracle } from '../types/context';
import { typeSet } from '../types/type-set';
import { addLiterals, type AssumedLiteral } from './assume';
import type { ArithmeticHost } from './host';
import { ordering } from './polynomial';
import { addInequalities, potOf, type Inequalities } from './pots';

export { impliedEquations, type Equation } from './equations';
export { hasArithmetic } from './linearize';
export type { Inequalities } from './pots';
export { ARITHMETIC_THEORY } from './theory';
export { linearConclusion, linearRuleTriggers } from './triggers';

export const NO_INEQUALITIES: Inequalities = [];

/** The reasons for a contradiction go on the trail, which is otherwise left as it was. */
export function assumeLiterals(
  literals: readonly AssumedLiteral[],
  known: Inequalities,
  host: ArithmeticHost,
): Inequalities | 'contradiction' {
  const outcome = addLiterals(literals, known, host);
  if (!(outcome instanceof Basis)) return outcome;
  host.types.trail.add(LINEAR_REASONING);
  host.types.trail.add(outcome);
  return 'contradiction';
}

/** Assumes each of the literals false. */
export function setUpClause(
  literals: readonly { term: Term; basis: Basis }[],
  host: ArithmeticHost,
): Inequalities | 'contradiction' {
  const assumed = literals.map(({ term, basis }) => ({ term, positive: false, basis }));
  return assumeLiterals(assumed, NO_INEQUALITIES, host);
}

const ORACLE_ROUNDS = 2;

/** Decides calls of `<` for type reasoning, with little effort and no linear rules. */
export function inequalityOracle(known: Inequalities, excludedLiterals: readonly number[]): InequalityOracle | undefined {
  if (known.length === 0) return undefined;
  return (term, typeAlist, context) => {
    if (term.fn !== LESS) return undefined;
    const [left, right] = term.args;
    const { trail, effort } = context;
    const how = { effort, excludedLiterals, rounds: ORACLE_ROUNDS, frugal: false };
    const traits = { strict: false, rational: false, fromEquality: false, basis: Basis.NONE };
    const denial = ordering(right, left, 0, traits);
    if (denial.unknowns.length > 0 && !potOf(denial.unknowns[0], known)) return undefined;
    const mark = trail.mark;
    let outcome = addInequalities([denial], known, how);
    const verdict = outcome instanceof Basis;
    if (!verdict) {
      const integral = [left, right].every((side) => TS.isSubset(typeSet(side, typeAlist, context), TS.INTEGER));
      outcome = addInequalities([ordering(left, right, integral ? 1 : 0, { ...traits, strict: !integral })], known, how);
    }
    if (!(outcome instanceof Basis)) {
      trail.undo(mark);
      return undefined;
    }
    trail.add(LINEAR_REASONING);
    trail.add(outcome);
    return verdict;
  };
}
