/**
 * Non-linear arithmetic.
 *
 * The product of two quantities that are not negative is not negative. Multiplying out such a product is worth it
 * only if the result can cancel against something, so the inequalities of several pots are multiplied when their
 * unknowns multiply to the unknown of another pot, or when the arithmetic theory cancels a division between them.
 * Products bring new unknowns, which bring new linear rules and new products; a few such rounds are made.
 */
import { RECIPROCAL, TIMES } from '../../logic/symbols';
import type { Term } from '../../logic/terms';
import { Basis } from '../trail';
import type { ArithmeticHost } from './host';
import { addWithTypes, applyRules, forNewUnknowns } from './lemmas';
import { boundsFromType } from './linearize';
import type { Inequality } from './polynomial';
import { isUsable, newUnknowns, potOf, type Inequalities, type Outcome } from './pots';
import { factorsOf, inverseOf, invertBounds, multiplyInequalities, productOf, withoutFactors, type Tidy } from './products';
import { rewriteArithmetically } from './theory';

const ROUNDS = 3;

/** Beyond this many products from one choice of pots, only the shortest inequalities of each are multiplied. */
const MOST_PRODUCTS = 400;

/** Each way to make up `factors` from the unknowns of `pots`, any of which may be used more than once. */
function factorizations(factors: readonly Term[], pots: Inequalities, from = 0): Term[][] {
  if (factors.length === 0) return [[]];
  return pots.slice(from).flatMap(({ unknown }, i) => {
    const rest = withoutFactors(factors, factorsOf(unknown));
    return rest ? factorizations(rest, pots, from + i).map((others) => [unknown, ...others]) : [];
  });
}

function shortest(inequalities: readonly Inequality[]): Inequality[] {
  const length = Math.min(...inequalities.map(({ unknowns }) => unknowns.length));
  return inequalities.filter(({ unknowns }) => unknowns.length === length);
}

/** One round. What is multiplied is taken from the pots as they were at its start. */
class Round {
  private readonly tried = new Set<string>();
  private readonly tidied = new Map<Term, ReturnType<Tidy>>();

  constructor(
    private readonly pots: Inequalities,
    private readonly host: ArithmeticHost,
  ) {}

  run(unknowns: readonly Term[]): Outcome {
    let known: Outcome = this.pots;
    for (const unknown of unknowns) {
      known = addWithTypes(this.inverseBounds(unknown), known, this.host);
      for (const choice of [...this.productsWith(unknown), ...this.divisionsWith(unknown)]) {
        if (known instanceof Basis) return known;
        known = addWithTypes(this.multiplyPots(choice), known, this.host);
      }
      if (known instanceof Basis) return known;
    }
    return known;
  }

  private readonly tidy: Tidy = (product) => {
    let result = this.tidied.get(product);
    if (!result) {
      const mark = this.host.types.trail.mark;
      const term = rewriteArithmetically(product, this.pots, this.host);
      this.tidied.set(product, (result = { term, basis: this.host.types.trail.take(mark) }));
    }
    return result;
  };

  private inequalitiesAbout(unknown: Term): Inequality[] {
    const pot = potOf(unknown, this.pots);
    return pot ? [...pot.lower, ...pot.upper].filter((inequality) => isUsable(inequality, this.host.excludedLiterals)) : [];
  }

  private inverseBounds(unknown: Term): Inequality[] {
    const inverse = inverseOf(unknown);
    if (unknown.fn !== RECIPROCAL && !potOf(inverse, this.pots)) return [];
    return [unknown, inverse].flatMap((term) => invertBounds(this.inequalitiesAbout(term)));
  }

  /** The choices of pots in which `unknown` is the product or one of the factors. */
  private productsWith(unknown: Term): Term[][] {
    const own = factorsOf(unknown);
    return this.pots.flatMap((pot) => {
      if (pot.unknown.fn !== TIMES) return [];
      if (pot.unknown === unknown) return factorizations(own, this.pots).filter((choice) => choice.length > 1);
      const rest = withoutFactors(factorsOf(pot.unknown), own);
      return rest?.length ? factorizations(rest, this.pots).map((others) => [unknown, ...others]) : [];
    });
  }

  /** The pairs of `unknown` and another whose product the arithmetic theory shortens by cancelling a division. */
  private divisionsWith(unknown: Term): Term[][] {
    const inverses = factorsOf(unknown).map(inverseOf);
    const cancels = (other: Term): boolean => {
      if (!factorsOf(other).some((factor) => inverses.includes(factor))) return false;
      const product = productOf([unknown, other]);
      return factorsOf(this.tidy(product).term).length < factorsOf(product).length;
    };
    return this.pots.filter((pot) => cancels(pot.unknown)).map((pot) => [unknown, pot.unknown]);
  }

  private multiplyPots(choice: readonly Term[]): Inequality[] {
    const key = choice
      .map(({ id }) => id)
      .sort()
      .join();
    if (this.tried.has(key)) return [];
    this.tried.add(key);
    const all = choice.map((unknown) => this.inequalitiesAbout(unknown));
    const count = all.reduce((total, { length }) => total * length, 1);
    const [first, ...others] = count > MOST_PRODUCTS ? all.map(shortest) : all;
    return others.reduce(
      (products, next) => products.slice(0, MOST_PRODUCTS).flatMap((a) => next.flatMap((b) => this.multiply(a, b))),
      first,
    );
  }

  private multiply(a: Inequality, b: Inequality): Inequality[] {
    this.host.types.effort.tick();
    const product = multiplyInequalities(a, b, this.tidy);
    return product ? [product] : [];
  }
}

/** Looks into an unknown and into its factors and divisors, which need pots of their own to be multiplied. */
function lookInto(unknown: Term, start: Inequalities, host: ArithmeticHost): Outcome {
  const factors = unknown.fn === TIMES ? factorsOf(unknown) : [];
  const divisors = [unknown, ...factors].flatMap((factor) => (factor.fn === RECIPROCAL ? factor.args : []));
  let known: Outcome = start;
  for (const part of new Set([...factors, ...divisors])) {
    if (part.kind === 'constant' || potOf(part, known)) continue;
    known = addWithTypes(boundsFromType(part, host), known, host);
    if (!(known instanceof Basis) && !potOf(part, known)) known = applyRules(part, known, host);
    if (known instanceof Basis) return known;
  }
  return applyRules(unknown, known, host);
}

export function addWithProducts(added: readonly Inequality[], old: Inequalities, host: ArithmeticHost): Outcome {
  let [known, seen] = [addWithTypes(added, old, host), old];
  for (let round = 0; round < ROUNDS; round++) {
    known = forNewUnknowns(known, seen, (unknown, grown) => lookInto(unknown, grown, host));
    if (known instanceof Basis || known.length === seen.length) break;
    const unknowns = newUnknowns(known, seen);
    seen = known;
    known = new Round(seen, host).run(unknowns);
  }
  return known;
}
