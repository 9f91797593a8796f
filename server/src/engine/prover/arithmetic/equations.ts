/** The equations that follow from two opposite inequalities. */
import { makeEqual } from '../../logic/formulas';
import { ZERO, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { LINEAR_REASONING, type Basis } from '../trail';
import { typeSet } from '../types/type-set';
import type { TypeScope } from './host';
import { forceNumber } from './linearize';
import { areOpposite, lowerBoundTerm, type Inequality } from './polynomial';
import type { Inequalities, Pot } from './pots';

export interface Equation {
  readonly left: Term;
  readonly right: Term;
  readonly basis: Basis;
  /** The same whenever the same inequalities give the equation, so that a goal's descendants can avoid repeating it. */
  readonly source: Term;
}

const isCandidate = ({ strict, fromEquality, basis }: Inequality): boolean => !strict && !fromEquality && !basis.hasAssumptions;

/** The sides are equal as numbers. A side that is no number counts as 0, and one side at most is forced to be a number. */
function equate(lower: Inequality, upper: Inequality, scope: TypeScope): Equation | undefined {
  const { types, typeAlist } = scope;
  const sides = [lower.unknowns[0], lowerBoundTerm(lower)];
  const source = makeEqual(sides[0], sides[1]);
  const mark = types.trail.mark;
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

function equationOf({ lower, upper }: Pot, scope: TypeScope, wasUsed: (source: Term) => boolean): Equation | undefined {
  for (const below of lower.filter(isCandidate).reverse()) {
    const above = upper.findLast((other) => isCandidate(other) && areOpposite(below, other));
    const equation = above && equate(below, above, scope);
    if (equation && !wasUsed(equation.source)) return equation;
  }
  return undefined;
}

/** One at most for each unknown, lightest first. The trail is left as it was. */
export function impliedEquations(known: Inequalities, scope: TypeScope, wasUsed = (_source: Term): boolean => false): Equation[] {
  return known.flatMap((pot) => (pot.upper.length > 0 && equationOf(pot, scope, wasUsed)) || []);
}
