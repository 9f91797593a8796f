/** Lifts a checkpoint into a lemma. It is made more general step by step, for as long as testing finds it true. */
import type { Effort } from '../logic/effort';
import { disjoin, makeEqual, negated } from '../logic/formulas';
import { replaceTerm } from '../logic/substitution';
import { CAR, CDR, EQUAL } from '../logic/symbols';
import { occursIn, occursInAny, variablesOf } from '../logic/term-queries';
import { variable, type Clause, type Term, type Variable } from '../logic/terms';
import type { World } from '../logic/world';
import { internIn } from '../logic/packages';
import { Tester } from './counterexamples/tester';
import { callsIn, isConnective } from './hints/site';

const WORK_PER_TEST = 12_000;
const FEWEST_WITNESSES = 8;
const MOST_TERMS = 8;
const NAMES = ['X', 'Y', 'Z', 'U', 'V', 'W', 'A', 'B', 'C'];

export interface Lifting {
  readonly world: World;
  readonly effort: Effort;
  readonly packageName: string;
}

function seemsTrue(clause: Clause, { world, effort }: Lifting): boolean {
  const tester = new Tester(disjoin(clause), world, effort);
  return !tester.search(WORK_PER_TEST) && tester.witnesses >= FEWEST_WITNESSES;
}

/** Puts an equation among the hypotheses, most often an induction hypothesis, to use in the conclusion. */
function withEquationUsed(clause: Clause, lifting: Lifting): Clause {
  const conclusion = clause.at(-1)!;
  for (const literal of clause.slice(0, -1)) {
    const equation = negated(literal);
    if (equation?.fn !== EQUAL) continue;
    for (const [old, fresh] of [equation.args, equation.args.toReversed()]) {
      if (old.kind !== 'call' || !occursIn(old, conclusion)) continue;
      const used = [...clause.slice(0, -1).filter((other) => other !== literal), replaceTerm(conclusion, old, fresh)];
      if (seemsTrue(used, lifting)) return used;
    }
  }
  return clause;
}

function withFewerHypotheses(clause: Clause, lifting: Lifting): Clause {
  return clause.slice(0, -1).reduce((kept: Clause, literal) => {
    const without = kept.filter((other) => other !== literal);
    return seemsTrue(without, lifting) ? without : kept;
  }, clause);
}

function freshVariable(clause: Clause, { packageName, world }: Lifting): Variable | undefined {
  const taken = variablesOf(...clause);
  return NAMES.map((name) => variable(internIn(packageName, name, world))).find((candidate) => !taken.includes(candidate));
}

const occurrences = (part: Term, term: Term): number => (part === term ? 1 : term.args.reduce((sum, arg) => sum + occurrences(part, arg), 0));

function withVariablesForTerms(clause: Clause, lifting: Lifting): Clause {
  const isRepeated = (term: Term): boolean => clause.reduce((sum, literal) => sum + occurrences(term, literal), 0) > 1;
  const terms = callsIn(clause.slice(-1)).filter((term) => !isConnective(term.fn) && (term.fn === CAR || term.fn === CDR || isRepeated(term)));
  return terms.slice(0, MOST_TERMS).reduce((current: Clause, term) => {
    const fresh = occursInAny(term, current) && freshVariable(current, lifting);
    const general = fresh && current.map((literal) => replaceTerm(literal, term, fresh));
    return general && seemsTrue(general, lifting) ? general : current;
  }, clause);
}

/** The lemma is to be a rewrite rule, so the likelier way round comes first. */
function orientations(clause: Clause): Clause[] {
  const conclusion = clause.at(-1)!;
  if (conclusion.fn !== EQUAL) return [clause];
  const [larger, smaller] = conclusion.args.toSorted((a, b) => b.callCount - a.callCount);
  const sides = smaller.kind === 'call' ? [[larger, smaller], [smaller, larger]] : [[larger, smaller]];
  return sides.map(([left, right]) => clause.with(-1, makeEqual(left, right)));
}

/** The ways to state the lemma. None if the checkpoint is false. */
export function liftedLemmas(checkpoint: Clause, lifting: Lifting): Clause[] {
  if (checkpoint.length === 0 || new Tester(disjoin(checkpoint), lifting.world, lifting.effort).search(WORK_PER_TEST)) return [];
  const steps = [withEquationUsed, withFewerHypotheses, withVariablesForTerms, withFewerHypotheses];
  return orientations(steps.reduce((clause, step) => step(clause, lifting), checkpoint));
}
