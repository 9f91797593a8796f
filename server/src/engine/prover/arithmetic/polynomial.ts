/**
 * Linear inequalities in normal form.
 *
 * An unknown stands for its term's value if that is a number and for 0 otherwise, as in ACL2's arithmetic.
 * Coefficients are rational, and the order on complex numbers respects sums and positive rational multiples,
 * so combining inequalities is sound whatever the unknowns are.
 */
import { add, compare, isNumeric, isRational, multiply, negate, reciprocal } from '../../logic/numbers';
import { NEGATE, PLUS, TIMES } from '../../logic/symbols';
import { call, constant, sameTerms, ZERO, type Term } from '../../logic/terms';
import { equal, Ratio, type Numeric, type Rational } from '../../logic/values';
import { Basis } from '../trail';
import { compareUnknowns } from './order';

export interface Traits {
  readonly strict: boolean;
  /** Whether the polynomial's value is known not to be complex, so that it can be multiplied by another. */
  readonly rational: boolean;
  /** Whether it is half of an assumed equality, which is not worth deriving again. */
  readonly fromEquality: boolean;
  readonly basis: Basis;
  /** The literals that it must not help to rewrite: all in `basis` by default, but not those whose types merely inform `rational`. */
  readonly parents?: readonly number[];
}

/** `0 < offset + sum of coefficients times unknowns`, or `<=`. The heaviest unknown is first, with coefficient 1 or -1. */
export interface Inequality extends Traits {
  readonly unknowns: readonly Term[];
  readonly coefficients: readonly Rational[];
  readonly offset: Numeric;
  readonly parents: readonly number[];
}

export function joinParents(left: readonly number[], right: readonly number[]): readonly number[] {
  if (left.length === 0) return right;
  const missing = right.filter((index) => !left.includes(index));
  return missing.length === 0 ? left : left.concat(missing);
}

export const isPositive = (x: Rational): boolean => (x instanceof Ratio ? x.numerator : x) > 0;

function normalized(unknowns: readonly Term[], coefficients: readonly Rational[], offset: Numeric, traits: Traits): Inequality {
  const lead = coefficients.length === 0 ? 1 : coefficients[0];
  const scale = lead === 1 || lead === -1 ? 1 : reciprocal(isPositive(lead) ? lead : negate(lead));
  return {
    unknowns,
    coefficients: scale === 1 ? coefficients : coefficients.map((coefficient) => multiply(coefficient, scale)),
    offset: multiply(offset, scale),
    strict: traits.strict,
    rational: traits.rational,
    fromEquality: traits.fromEquality,
    basis: traits.basis,
    parents: traits.parents ?? traits.basis.literals,
  };
}

/** A polynomial under construction. */
export class Sum {
  readonly unknowns: Term[] = [];
  readonly coefficients: Rational[] = [];

  constructor(public offset: Numeric = 0) {}

  /** Adds `factor` times `term`. As in ACL2, a negation beneath a constant factor is an unknown of its own. */
  addTerm(term: Term, factor: Rational, scaled = false): this {
    if (term.kind === 'constant') {
      if (isNumeric(term.value)) this.offset = add(this.offset, multiply(term.value, factor));
      return this;
    }
    const [first, second] = term.args;
    if (term.fn === PLUS) return this.addTerm(first, factor, scaled).addTerm(second, factor, scaled);
    if (term.fn === NEGATE && !scaled) return this.addTerm(first, negate(factor));
    if (term.fn === TIMES && (first === ZERO || second === ZERO)) return this;
    if (term.fn === TIMES && first.kind === 'constant' && isRational(first.value))
      return this.addTerm(second, multiply(factor, first.value), true);
    return this.addUnknown(term, factor);
  }

  addUnknown(unknown: Term, factor: Rational): this {
    const { unknowns, coefficients } = this;
    let at = unknowns.indexOf(unknown);
    if (at >= 0) {
      coefficients[at] = add(coefficients[at], factor);
      if (coefficients[at] === 0) {
        unknowns.splice(at, 1);
        coefficients.splice(at, 1);
      }
      return this;
    }
    for (at = unknowns.length; at > 0 && compareUnknowns(unknowns[at - 1], unknown) < 0; at--) {
      unknowns[at] = unknowns[at - 1];
      coefficients[at] = coefficients[at - 1];
    }
    unknowns[at] = unknown;
    coefficients[at] = factor;
    return this;
  }

  /** That the sum is positive, or not negative. The sum must not change afterwards. */
  toInequality(traits: Traits): Inequality {
    return normalized(this.unknowns, this.coefficients, this.offset, traits);
  }
}

/** `left + gap < right`, or `<=`. */
export function ordering(left: Term, right: Term, gap: number, traits: Traits): Inequality {
  return new Sum(0 - gap).addTerm(right, 1).addTerm(left, -1).toInequality(traits);
}

/** The truth of an inequality without unknowns. */
export function verdictOf({ unknowns, offset, strict }: Inequality): boolean | undefined {
  if (unknowns.length > 0) return undefined;
  return strict ? compare(offset, 0) > 0 : compare(offset, 0) >= 0;
}

export const restingOn = (inequality: Inequality, basis: Basis): Inequality => ({
  ...inequality,
  basis: Basis.of(inequality.basis, basis),
  parents: joinParents(inequality.parents, basis.literals),
});

/** The sum of two inequalities that bound the same heaviest unknown from opposite sides. */
export function cancel(a: Inequality, b: Inequality): Inequality {
  const unknowns: Term[] = [];
  const coefficients: Rational[] = [];
  for (let i = 1, j = 1; i < a.unknowns.length || j < b.unknowns.length;) {
    const order = i === a.unknowns.length ? -1 : j === b.unknowns.length ? 1 : compareUnknowns(a.unknowns[i], b.unknowns[j]);
    const unknown = order < 0 ? b.unknowns[j] : a.unknowns[i];
    const coefficient = add(order >= 0 ? a.coefficients[i++] : 0, order <= 0 ? b.coefficients[j++] : 0);
    if (coefficient === 0) continue;
    unknowns.push(unknown);
    coefficients.push(coefficient);
  }
  return normalized(unknowns, coefficients, add(a.offset, b.offset), {
    strict: a.strict || b.strict,
    rational: a.rational && b.rational,
    fromEquality: false,
    basis: Basis.of(a.basis, b.basis),
    parents: joinParents(a.parents, b.parents),
  });
}

/** Whether `strong` says at least as much as `weak` about the same combination of unknowns. */
export function isAtLeastAsStrong(strong: Inequality, weak: Inequality): boolean {
  if (!sameTerms(strong.unknowns, weak.unknowns)) return false;
  for (let i = 0; i < weak.coefficients.length; i++) if (!equal(strong.coefficients[i], weak.coefficients[i])) return false;
  const order = compare(strong.offset, weak.offset);
  return order < 0 || (order === 0 && (strong.strict || !weak.strict));
}

/** Whether the polynomial of one is the negative of the other's. */
export function areOpposite(a: Inequality, b: Inequality): boolean {
  if (!sameTerms(a.unknowns, b.unknowns) || add(a.offset, b.offset) !== 0) return false;
  return a.coefficients.every((coefficient, i) => add(coefficient, b.coefficients[i]) === 0);
}

function monomial(unknown: Term, coefficient: Rational): Term {
  if (coefficient === 1) return unknown;
  return coefficient === -1 ? call(NEGATE, [unknown]) : call(TIMES, [constant(coefficient), unknown]);
}

/** The term that an inequality with a positive lead puts below its heaviest unknown. */
export function lowerBoundTerm({ unknowns, coefficients, offset }: Inequality): Term {
  const addends = unknowns.slice(1).map((unknown, i) => monomial(unknown, negate(coefficients[i + 1])));
  if (offset !== 0 || addends.length === 0) addends.unshift(constant(negate(offset)));
  return addends.reduceRight((rest, addend) => call(PLUS, [addend, rest]));
}
