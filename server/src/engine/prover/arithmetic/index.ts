/** Linear and non-linear arithmetic. */
import type { Call, Term, Variable } from '../../logic/terms';
import type { Basis } from '../trail';
import type { InequalityOracle, TypeContext } from '../types/context';
import type { ArithmeticHost } from './host';

export type Inequalities = readonly unknown[];
export const NO_INEQUALITIES: Inequalities = [];

export function assumeLiterals(
  _assumptions: readonly { term: Term; positive: boolean; basis: Basis }[],
  known: Inequalities,
  _host: ArithmeticHost,
): Inequalities | 'contradiction' {
  return known;
}

export function setUpClause(_literals: readonly { term: Term; basis: Basis }[], _host: ArithmeticHost): Inequalities | 'contradiction' {
  return NO_INEQUALITIES;
}

export function impliedEquations(_known: Inequalities, _host: ArithmeticHost): { left: Term; right: Term; basis: Basis; source: Term }[] {
  return [];
}

export function inequalityOracle(_known: Inequalities, _currentLiteral: number | undefined): InequalityOracle | undefined {
  return undefined;
}

export function linearConclusion(conclusion: Term): Term {
  return conclusion;
}

export function linearRuleTriggers(
  _hyps: readonly Term[],
  _conclusion: Term,
  _boundByHyps: readonly Variable[] | 'all',
  _context: TypeContext,
): Call[] | undefined {
  return [];
}
