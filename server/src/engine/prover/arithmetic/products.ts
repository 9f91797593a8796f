/** Multiplying and inverting inequalities. */
import { compare, isRational, multiply, negate, reciprocal } from '../../logic/numbers';
import { RECIPROCAL, TIMES } from '../../logic/symbols';
import { call, type Term } from '../../logic/terms';
import type { Rational } from '../../logic/values';
import { Basis } from '../trail';
import { compareUnknowns } from './order';
import { joinParents, Sum, type Inequality } from './polynomial';

export const factorsOf = (term: Term): Term[] => (term.fn === TIMES ? term.args.flatMap(factorsOf) : [term]);

/** With its factors in order, so that equal products are the same unknown. */
export function productOf(terms: readonly Term[]): Term {
  const factors = terms.flatMap(factorsOf).sort(compareUnknowns);
  return factors.reduceRight((rest, factor) => call(TIMES, [factor, rest]));
}

export const inverseOf = (term: Term): Term => (term.fn === RECIPROCAL ? term.args[0] : call(RECIPROCAL, [term]));

/** What is left of `factors` without each of `part`, if all of those are there. */
export function withoutFactors(factors: readonly Term[], part: readonly Term[]): Term[] | undefined {
  const left = [...factors];
  for (const factor of part) {
    const at = left.indexOf(factor);
    if (at < 0) return undefined;
    left.splice(at, 1);
  }
  return left;
}

/** A term of the same numeric value as a product of unknowns, with what that rests on. */
export type Tidy = (product: Term) => { readonly term: Term; readonly basis: Basis };

/** Two complex numbers above 0 can have a product below it, so one of the two must be rational. */
export function multiplyInequalities(a: Inequality, b: Inequality, tidy: Tidy): Inequality | undefined {
  if (!(a.rational || b.rational) || !isRational(a.offset) || !isRational(b.offset)) return undefined;
  const sum = new Sum(multiply(a.offset, b.offset));
  const addScaled = ({ unknowns, coefficients }: Inequality, factor: Rational): void => {
    if (factor !== 0) unknowns.forEach((unknown, i) => sum.addUnknown(unknown, multiply(coefficients[i], factor)));
  };
  addScaled(a, b.offset);
  addScaled(b, a.offset);
  const bases = [a.basis, b.basis];
  a.unknowns.forEach((first, i) => {
    b.unknowns.forEach((second, j) => {
      const { term, basis } = tidy(productOf([first, second]));
      sum.addTerm(term, multiply(a.coefficients[i], b.coefficients[j]));
      bases.push(basis);
    });
  });
  return sum.toInequality({
    strict: a.strict && b.strict,
    rational: a.rational && b.rational,
    fromEquality: false,
    basis: bases.reduce(Basis.of, Basis.NONE),
    parents: joinParents(a.parents, b.parents),
  });
}

/** `sign * unknown` is above `limit` if `lower`, and below it otherwise; or equal to it, unless `strict`. */
function bound(unknown: Term, sign: number, lower: boolean, limit: Rational, strict: boolean, basis: Basis): Inequality {
  const sum = new Sum(lower ? negate(limit) : limit).addUnknown(unknown, lower ? sign : -sign);
  return sum.toInequality({ strict, rational: true, fromEquality: false, basis });
}

/** From constant bounds that keep a rational unknown to one side of 0, bounds on its reciprocal. */
export function invertBounds(inequalities: readonly Inequality[]): Inequality[] {
  const bounds = inequalities.filter(({ unknowns, offset }) => unknowns.length === 1 && isRational(offset));
  const keepsOffZero = ({ offset, strict, rational }: Inequality): boolean => rational && compare(offset, 0) < (strict ? 1 : 0);
  const near = bounds.findLast(keepsOffZero);
  if (!near) return [];
  const sign = near.coefficients[0] === 1 ? 1 : -1;
  const inverse = inverseOf(near.unknowns[0]);
  const inverted = [bound(inverse, sign, true, 0, true, near.basis)];
  for (const { coefficients, offset, strict, basis } of bounds) {
    const isFar = coefficients[0] !== sign;
    const limit = (isFar ? offset : negate(offset)) as Rational;
    if (compare(limit, 0) > 0) inverted.push(bound(inverse, sign, isFar, reciprocal(limit), strict, Basis.of(near.basis, basis)));
  }
  return inverted;
}
