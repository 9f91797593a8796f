/** Assuming literals, the negated equalities among them included. */
import type { Term } from '../../logic/terms';
import { Basis } from '../trail';
import { ARITHMETIC_BITS } from '../types/bounds';
import { noteSearch, withoutLiterals } from '../types/type-alist';
import type { ArithmeticHost } from './host';
import { addWithRules } from './lemmas';
import { isAboutTag, linearize, saysNothingLinear, type Cases } from './linearize';
import { addWithProducts } from './nonlinear';
import { restingOn, type Inequality } from './polynomial';
import { withNewRestingOn, type Inequalities, type Outcome } from './pots';
import { rewriteSides } from './theory';

export interface AssumedLiteral {
  readonly term: Term;
  readonly positive: boolean;
  readonly basis: Basis;
}

/** Only conjunctions can be stored, so one of two cases is assumed only once the other is refuted. */
function addEither([first, second]: Cases, known: Inequalities, host: ArithmeticHost): Outcome {
  const withFirst = addWithRules(first, known, host);
  if (withFirst instanceof Basis)
    return addWithRules(
      second.map((inequality) => restingOn(inequality, withFirst)),
      known,
      host,
    );
  const withSecond = addWithRules(second, known, host);
  return withSecond instanceof Basis && withFirst !== known ? withNewRestingOn(withFirst, known, withSecond) : known;
}

/** Settling one disjunction may settle another, so the open ones are tried again while that happens. */
function addDisjunctions(disjunctions: readonly Cases[], start: Inequalities, host: ArithmeticHost): Outcome {
  let known = start;
  const open: Cases[] = [];
  for (const cases of disjunctions) {
    const outcome = addEither(cases, known, host);
    if (outcome instanceof Basis) return outcome;
    if (outcome === known) open.push(cases);
    known = outcome;
  }
  return known === start ? known : addDisjunctions(open.reverse(), known, host);
}

/** Rewritten with its own help, a literal could come to say nothing: `(<= n 0)` would become `(<= 0 0)`. */
const unaidedBy = ({ literals }: Basis, host: ArithmeticHost): ArithmeticHost =>
  literals.length === 0 ? host : { ...host, typeAlist: withoutLiterals(literals, host.typeAlist) };

export function addLiterals(literals: readonly AssumedLiteral[], known: Inequalities, host: ArithmeticHost): Outcome {
  const certain: Inequality[] = [];
  const disjunctions: Cases[] = [];
  for (const { term, positive, basis } of literals) {
    if (!host.nonlinear && (saysNothingLinear(term) || isAboutTag(term, host.types.world))) continue;
    const mark = host.types.trail.mark;
    host.types.trail.add(basis);
    const literal = host.nonlinear ? rewriteSides(term, known, unaidedBy(basis, host)) : term;
    const cases = linearize(literal, positive, host.types.trail.take(mark), host);
    if (cases.length === 1) for (const inequality of cases[0]) certain.push(inequality);
    else if (cases.length === 2) disjunctions.push(cases);
  }
  if (certain.length === 0 && disjunctions.length === 0) return known;
  noteSearch(ARITHMETIC_BITS);
  const grown = certain.length === 0 ? known : (host.nonlinear ? addWithProducts : addWithRules)(certain, known, host);
  return grown instanceof Basis || disjunctions.length === 0 ? grown : addDisjunctions(disjunctions, grown, host);
}
