/** The equations that follow from two opposite inequalities. */
import { makeEqual } from '../../logic/formulas';
import { ZERO, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { LINEAR_REASONING, type Basis } from '../trail';
import { typeSet } from '../types/type-set';
import type { TypeScope } from './host';
import { forceNumber } from './linearize';
import { areOpposite, lowerBoundTerm, type Inequality } from './polynomial';
import type { Inequalities } from './pots';

export interface Equation {
  readonly left: Term;
  readonly right: Term;
  readonly basis: Basis;
  /** The same whenever the same inequalities give the equation, so that a goal's descendants can avoid repeating it. */
  readonly source: Term;
}

const isCandidate = ({ strict, fromEquality }: Inequality): boolean => !strict && !fromEquality;

/** The sides are equal as numbers. A side that is no number counts as 0, and one side at most is forced to be a number. */
function equate(lower: Inequality, upper: Inequality, scope: TypeScope): Equation | undefined {
  const { types, typeAlist } = scope;
  const sides = [lower.unknowns[0], lowerBoundTerm(lower)];
  const source = makeEqual(sides[0], sides[1]);
  const mark = types.trail.mark();
  const sideTypes = sides.map((side) => typeSet(side, typeAlist, types));
  const doubtful = sides.filter((_, i) => !TS.isSubset(sideTypes[i], TS.NUMBER) && !TS.areDisjoint(sideTypes[i], TS.NUMBER));
  const [left, right] = sides.map((side, i) => (TS.areDisjoint(sideTypes[i], TS.NUMBER) ? ZERO : side));
  if (doubtful.length > (types.mayForce ? 1 : 0) || left === right) {
    types.trail.undo(mark);
    return undefined;
  }
  for (const side of doubtful) forceNumber(side, source, scope);
  for (const reason of [LINEAR_REASONING, lower.basis, upper.basis]) types.trail.add(reason);
  return { left, right, basis: types.trail.take(mark), source };
}

/** Lightest unknown first. The trail is left as it was. */
export function impliedEquations(known: Inequalities, scope: TypeScope): Equation[] {
  const equations: Equation[] = [];
  for (const pot of known) {
    if (pot.upper.length === 0) continue;
    const uppers = pot.upper.filter(isCandidate).reverse();
    for (const lower of pot.lower.filter(isCandidate).reverse()) {
      const upper = uppers.find((other) => areOpposite(lower, other));
      const equation = upper && equate(lower, upper, scope);
      if (equation && !equations.some(({ source }) => source === equation.source)) equations.push(equation);
    }
  }
  return equations;
}
