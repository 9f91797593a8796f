/** Looks for values on which a formula is false. The same formula gets the same tests every time. */
import { ancestorsOf } from '../../logic/constraints';
import type { Effort } from '../../logic/effort';
import { FUNCTION } from '../../logic/facts';
import { conjunctsOf, negateLiteral } from '../../logic/formulas';
import { isReservedName } from '../../logic/reserved-names';
import { betaReduce } from '../../logic/substitution';
import { EQUAL, IF, IMPLIES } from '../../logic/symbols';
import { forEachSubterm, functionsOf, variablesOf } from '../../logic/term-queries';
import { Lambda, TRUE, type Term } from '../../logic/terms';
import { car, Cons, elements, NIL, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { Evaluator, type Assignment } from './evaluator';
import { Narrowing } from './narrowing';
import { Sampler } from './samples';
import { shrink } from './shrinking';

/** Work is counted in steps of narrowing. These are what other things cost. */
const COST = { test: 30, longStretch: 1500 };
const MOST_CASES = 16;
const MOST_LISTED = 12;

/** Ways for the formula to be false: in each, all the conditions hold. */
function casesOf(formula: Term): Term[][] {
  const { fn, args } = formula;
  const under = (conditions: Term[], rest: Term): Term[][] => casesOf(rest).map((more) => [...conditions, ...more]);
  if (fn instanceof Lambda) return casesOf(betaReduce(fn, args));
  if (fn === IMPLIES) return under(conjunctsOf(args[0]), args[1]);
  if (fn === IF && (args[1] === TRUE || args[1] === args[0])) return under(conjunctsOf(negateLiteral(args[0])), args[2]);
  const conjuncts = conjunctsOf(formula);
  return conjuncts.length > 1 && conjuncts.length <= MOST_CASES
    ? conjuncts.flatMap(casesOf)
    : [conjunctsOf(negateLiteral(formula))];
}

/** Those of the formula and of the user's functions under it, and the members and keys of those that are lists. */
function constantsOf(formula: Term, world: WorldReader): Value[] {
  const found = new Set<Value>();
  const collect = (term: Term): void =>
    forEachSubterm(term, (part) => {
      if (part.fn instanceof Lambda) collect(part.fn.body);
      if (part.kind !== 'constant') return;
      found.add(part.value);
      for (const item of elements(part.value).slice(0, MOST_LISTED)) found.add(item instanceof Cons ? car(item) : item);
    });
  collect(formula);
  for (const fn of ancestorsOf(functionsOf(formula), world))
    if (!isReservedName(fn)) collect(world.get(FUNCTION, fn)?.body ?? TRUE);
  return [...found];
}

const isBinding = ({ fn, args }: Term): boolean => fn === EQUAL && args.some(({ kind }) => kind === 'variable');

export class Tester {
  /** How many tests met all the hypotheses and the conclusion too. Without any, finding nothing means nothing. */
  witnesses = 0;
  private readonly evaluator: Evaluator;
  private readonly sampler: Sampler;
  private readonly cases: Term[][];

  constructor(
    private readonly formula: Term,
    world: WorldReader,
    effort: Effort,
  ) {
    this.evaluator = new Evaluator(world, effort);
    this.sampler = new Sampler(constantsOf(formula, world));
    this.cases = casesOf(formula);
  }

  /** Values that are `given` are kept. */
  search(work: number, given?: Assignment): Assignment | undefined {
    const { evaluator, sampler, cases } = this;
    const variables = variablesOf(this.formula);
    const stretchesBefore = evaluator.longStretches;
    for (let test = 0, done = 0; done + COST.longStretch * (evaluator.longStretches - stretchesBefore) < work; test++) {
      evaluator.effort.check();
      sampler.startTest();
      const conditions = cases[test % cases.length];
      const narrowing = new Narrowing(sampler, evaluator);
      const assignment = narrowing.propose(variables, this.guides(conditions), given);
      if (this.meets(conditions, assignment)) return assignment;
      if (variables.length === 0 && test >= cases.length) break;
      done += COST.test + narrowing.steps;
    }
    return undefined;
  }

  /** The simplest values near `found` on which the formula, evaluated whole and by the logic alone, is false. */
  confirmed(found: Assignment): Assignment | undefined {
    const simplest = shrink(found, (assignment) => this.cases.some((conditions) => this.meets(conditions, assignment)));
    return [simplest, found].find((assignment) => this.evaluator.confirm(this.formula, assignment) === NIL);
  }

  /** A condition that is met early settles variables that later ones needed open, so the order varies. */
  private guides(conditions: readonly Term[]): readonly Term[] {
    const roll = this.sampler.below(10);
    if (roll < 1) return [];
    if (roll < 5) return conditions.slice(0, -1);
    if (roll < 8) return conditions;
    if (roll < 9) return [...conditions.filter(isBinding), ...conditions.filter((condition) => !isBinding(condition))];
    return conditions.toReversed();
  }

  private meets(conditions: readonly Term[], assignment: Assignment): boolean {
    return conditions.every((condition, index) => {
      const value = this.evaluator.term(condition, assignment);
      if (value === NIL && index === conditions.length - 1) this.witnesses++;
      return value !== undefined && value !== NIL;
    });
  }
}
