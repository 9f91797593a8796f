/** Finding tau rules in a formula. */
import { conjunctsOf, disjunctsOf } from '../../logic/formulas';
import { betaReduce } from '../../logic/substitution';
import { BOOLEANP, EQUAL, IF, IMPLIES, NOT } from '../../logic/symbols';
import { call, FALSE, Lambda, TRUE, type Term } from '../../logic/terms';
import { Sym } from '../../logic/values';
import type { World } from '../../logic/world';
import { unforced } from '../types/forcing';
import { learnBounder } from './bounders';
import { claimOf, recognition, type Claim } from './predicates';
import { withEquation, withImplication, withRecognizer, withSignature, withValue } from './rules';

/** Disjunctions among hypotheses multiply the rules; past this many they stay whole. */
const MOST_CASES = 256;

interface Implication {
  readonly hypotheses: readonly Term[];
  readonly conclusion: Term;
}

function implicationsIn(formula: Term, hypotheses: readonly Term[]): Implication[] {
  if (formula.fn instanceof Lambda) return implicationsIn(betaReduce(formula.fn, formula.args), hypotheses);
  if (formula.fn === IMPLIES) return implicationsIn(formula.args[1], [...hypotheses, ...conjunctsOf(formula.args[0])]);
  const conjuncts = conjunctsOf(formula);
  return conjuncts[0] === formula
    ? [{ hypotheses, conclusion: formula }]
    : conjuncts.flatMap((conjunct) => implicationsIn(conjunct, hypotheses));
}

function casesOf(hypotheses: readonly Term[]): Term[][] {
  let cases: Term[][] = [[]];
  for (const hypothesis of hypotheses.map(unforced)) {
    const disjuncts = disjunctsOf(hypothesis);
    const choices = (cases.length * disjuncts.length > MOST_CASES ? [hypothesis] : disjuncts).map(conjunctsOf);
    cases = cases.flatMap((earlier) => choices.map((choice) => [...earlier, ...choice]));
  }
  return cases;
}

/** `(or (equal x t) (equal x nil))` is how a type prescription says `(booleanp x)`. */
function booleanClaim(conclusion: Term, world: World): Claim | undefined {
  if (conclusion.fn === BOOLEANP) return { predicate: recognition(BOOLEANP), subject: conclusion.args[0] };
  const disjuncts = conclusion.fn === IF ? disjunctsOf(conclusion) : [];
  const subject = disjuncts.length === 2 ? claimOf(disjuncts[0], world)?.subject : undefined;
  const isBoolean = subject && [TRUE, FALSE].every((value) => disjuncts.includes(call(EQUAL, [subject, value])));
  return isBoolean ? { predicate: recognition(BOOLEANP), subject } : undefined;
}

function learnImplication({ hypotheses, conclusion }: Implication, world: World): World | undefined {
  const boolean = booleanClaim(conclusion, world);
  const claim = boolean ?? claimOf(conclusion, world);
  if (!claim)
    return hypotheses.length === 0 && conclusion.fn === EQUAL
      ? withEquation(conclusion.args[0], conclusion.args[1], world)
      : undefined;
  const { subject, predicate } = claim;
  if (hypotheses.length === 0) {
    const { fn, args } = subject;
    if (boolean && fn instanceof Sym && fn !== NOT && args.length === 1 && args[0].kind === 'variable')
      return withRecognizer(fn, world);
    if (subject.kind === 'constant' && predicate.kind === 'recognizer') return withValue(predicate, subject.value, world);
  }
  const store = subject.kind === 'variable' ? withImplication : withSignature;
  let grown: World | undefined;
  for (const assumed of casesOf(hypotheses)) grown = store(assumed, claim, grown ?? world) ?? grown;
  return grown;
}

/** The world with the rules that a true formula holds, and whether every part of the formula was one. */
export function learnFormula(formula: Term, start: World): { readonly world: World; readonly complete: boolean } {
  const bounded = formula.fn === IMPLIES && learnBounder(conjunctsOf(formula.args[0]), conjunctsOf(formula.args[1]), start);
  if (bounded) return { world: bounded, complete: true };
  let [world, complete] = [start, true];
  for (const implication of implicationsIn(formula, [])) {
    const grown = learnImplication(implication, world);
    complete &&= grown !== undefined;
    world = grown ?? world;
  }
  return { world, complete };
}
