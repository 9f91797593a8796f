/** Lifts a checkpoint into a lemma. It is made more general step by step, for as long as testing finds it true. */
import type { Effort } from '../logic/effort';
import { disjoin, makeEqual, negated } from '../logic/formulas';
import { replace, replaceTerm } from '../logic/substitution';
import { CAR, CDR, CONS, CONSP, EQUAL } from '../logic/symbols';
import { occursIn, occursInAny, variablesOf } from '../logic/term-queries';
import { call, variable, type Clause, type Term, type Variable } from '../logic/terms';
import type { World } from '../logic/world';
import { internIn } from '../logic/packages';
import { Tester } from './counterexamples/tester';
import { callsIn, isConnective } from './hints/site';

const WORK_PER_TEST = 12_000;
const FEWEST_WITNESSES = 8;
const MOST_TERMS = 14;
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

/** A variable that is known to be a cons becomes a `cons` of two, so that its parts can be generalized apart. */
function withConsesOpened(clause: Clause, lifting: Lifting): Clause {
  return clause.reduce((current: Clause, literal) => {
    const [whole] = negated(literal)?.fn === CONSP ? negated(literal)!.args : [];
    const first = whole?.kind === 'variable' && occursIn(whole, current.at(-1)!) && freshVariable(current, lifting);
    if (!first || literal === current.at(-1)) return current;
    const parts = new Map<Term, Term>([
      [call(CAR, [whole]), first],
      [call(CDR, [whole]), whole],
      [whole, call(CONS, [first, whole])],
    ]);
    return current.filter((other) => other !== literal).map((other) => replace(other, (part) => parts.get(part)));
  }, clause);
}

/** The ways to put `fresh` for `old` in a conclusion. In an equation, one side alone may change. */
function rewritings(conclusion: Term, old: Term, fresh: Term): Term[] {
  if (conclusion.fn !== EQUAL) return old.kind === 'call' ? [replaceTerm(conclusion, old, fresh)] : [];
  const [left, right] = conclusion.args;
  return [makeEqual(left, replaceTerm(right, old, fresh)), makeEqual(replaceTerm(left, old, fresh), right)];
}

/** Puts an equation among the hypotheses, most often an induction hypothesis, to use in the conclusion. */
function withEquationUsed(clause: Clause, lifting: Lifting): Clause {
  const [hypotheses, conclusion] = [clause.slice(0, -1), clause.at(-1)!];
  const uses = hypotheses.flatMap((literal) => {
    const equation = negated(literal);
    if (equation?.fn !== EQUAL) return [];
    return [equation.args, equation.args.toReversed()]
      .flatMap(([old, fresh]) => (old.kind === 'constant' ? [] : rewritings(conclusion, old, fresh)))
      .filter((rewritten) => rewritten !== conclusion)
      .map((rewritten) => [...hypotheses.filter((other) => other !== literal), rewritten]);
  });
  return uses.find((used) => seemsTrue(used, lifting)) ?? clause;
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

function withVariablesForTerms(clause: Clause, lifting: Lifting): Clause {
  const terms = callsIn(clause.slice(-1)).filter((term) => !isConnective(term.fn));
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
  const sides =
    smaller.kind === 'call'
      ? [
          [larger, smaller],
          [smaller, larger],
        ]
      : [[larger, smaller]];
  return sides.map(([left, right]) => clause.with(-1, makeEqual(left, right)));
}

/** The ways to state the lemma. None if the checkpoint is false. */
export function liftedLemmas(checkpoint: Clause, lifting: Lifting): Clause[] {
  if (checkpoint.length === 0 || new Tester(disjoin(checkpoint), lifting.world, lifting.effort).search(WORK_PER_TEST)) return [];
  const steps = [withConsesOpened, withEquationUsed, withFewerHypotheses, withVariablesForTerms, withFewerHypotheses];
  return orientations(steps.reduce((clause, step) => step(clause, lifting), checkpoint));
}
