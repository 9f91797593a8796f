/** The shape of a linear rule. */
import { makeEqual, makeNot } from '../../logic/formulas';
import { IF, NOT } from '../../logic/symbols';
import { constantWeight } from '../../logic/term-order';
import { variablesOf } from '../../logic/term-queries';
import { Lambda, type Call, type Term, type Variable } from '../../logic/terms';
import { NUMBER } from '../../logic/type-sets';
import { acl2 } from '../../logic/values';
import { Basis } from '../trail';
import type { TypeContext } from '../types/context';
import { hasType } from '../types/type-set';
import { linearize } from './linearize';

const NUMERICALLY_EQUAL = acl2('=');
const NUMERICALLY_UNEQUAL = acl2('/=');

/** A rule's conclusion as it is stored: in terms of `<` and `equal`, under one negation at most. */
export function linearConclusion(conclusion: Term): Term {
  const [first, second] = conclusion.args;
  if (conclusion.fn === NUMERICALLY_EQUAL) return makeEqual(first, second);
  if (conclusion.fn === NUMERICALLY_UNEQUAL) return makeNot(makeEqual(first, second));
  if (conclusion.fn !== NOT) return conclusion;
  const inner = linearConclusion(first);
  return inner.fn === NOT ? inner.args[0] : makeNot(inner);
}

function occurrences(variable: Variable, term: Term): number {
  return term === variable ? 1 : term.args.reduce((count, arg) => count + occurrences(variable, arg), 0);
}

/** Whether every instance of `big` outweighs the same instance of `small`. */
function isAlwaysBigger(big: Term, small: Term): boolean {
  if ((big.callCount - small.callCount || constantWeight(big) - constantWeight(small)) <= 0) return false;
  return variablesOf(small).every((variable) => occurrences(variable, small) <= occurrences(variable, big));
}

/**
 * The unknowns of the conclusion that could be its heaviest and that, with the hypotheses, bind all its variables.
 * `undefined` if the conclusion is no conjunction of inequalities about numbers.
 */
export function linearRuleTriggers(
  conclusion: Term,
  boundByHyps: readonly Variable[] | 'all',
  context: TypeContext,
): Call[] | undefined {
  const cases = linearize(conclusion, true, Basis.NONE, { types: context, typeAlist: undefined });
  if (cases.length !== 1) return undefined;
  const unknowns = [...new Set(cases[0].flatMap((inequality) => inequality.unknowns))];
  if (unknowns.every((unknown) => hasType(unknown, ~NUMBER, undefined, context))) return undefined;
  const needed = boundByHyps === 'all' ? [] : variablesOf(conclusion).filter((variable) => !boundByHyps.includes(variable));
  return unknowns.filter(
    (unknown): unknown is Call =>
      unknown.kind === 'call' &&
      unknown.fn !== IF &&
      !(unknown.fn instanceof Lambda) &&
      needed.every((variable) => occurrences(variable, unknown) > 0) &&
      !unknowns.some((other) => isAlwaysBigger(other, unknown)),
  );
}
