/** Finds hints and lemmas for one failed proof, within one budget. */
import { bestFirst, type LemmaSuggestion, type Suggestion } from '../../../../shared/src/advice';
import type { ProofTask } from '../events/context';
import { lisp } from '../events/lisp';
import { INTRODUCTION, nameLike } from '../events/names';
import type { Effort } from '../logic/effort';
import { FUNCTION, RECURSION, THEOREM } from '../logic/facts';
import { conjoinClauses } from '../logic/formulas';
import { internIn } from '../logic/packages';
import { functionsOf } from '../logic/term-queries';
import { sameTerms, type Clause, type Term } from '../logic/terms';
import { acl2, car, NIL, type Sym, type Value } from '../logic/values';
import type { World } from '../logic/world';
import { clauseToFormula } from '../translate/untranslate';
import { Candidates } from './hints/candidates';
import { hintsWith, keywordOf, settingsOf, valueOf, type Plan } from './hints/plans';
import { HintSearch, type Finding, type Laboratory } from './hints/search';
import { runTrial, type StuckGoal, type Trial, type TrialLimits } from './hints/trial';
import { liftedLemmas } from './lemmas';
import { unlessStopped } from './limits';
import type { Writer } from './writer';

export interface Workshop {
  readonly seconds: number;
  readonly packageName: string;
  readonly writer: Writer;
  effort(seconds: number): Effort;
  /** The world with one more event, unproved. Throws if the event is refused. */
  admit(event: Value, world: World, seconds: number): World;
}

/** `share` is the most of the budget that one trial may take. */
const TRIALS = {
  quick: { steps: 25_000, inductions: 2, share: 0.06 },
  patient: { steps: 400_000, inductions: 4, share: 0.25 },
};
/** Lemmas have their turn when this much of the budget is left, or when hints have mended the proof. */
const LEMMAS_FROM = 0.3;
const LEMMA_SHARE = 0.2;
const MOST_LEMMAS = 2;
const LARGEST_LEMMA = 80;

export class Adviser implements Laboratory {
  private readonly deadline: number;
  private readonly formula: Term;
  private readonly lemmas: LemmaSuggestion[] = [];

  constructor(
    private readonly task: ProofTask,
    private readonly conjecture: Term | Clause[],
    private readonly workshop: Workshop,
  ) {
    this.deadline = performance.now() + 1000 * workshop.seconds;
    this.formula = Array.isArray(conjecture) ? conjoinClauses(conjecture) : conjecture;
  }

  budgetLeft(): number {
    return (this.deadline - performance.now()) / (1000 * this.workshop.seconds);
  }

  run(plan: Plan, patient: boolean): Trial | undefined {
    return runTrial(this.formula, { ...this.task, hints: hintsWith(this.task.hints, plan) }, this.limits(patient));
  }

  /** `report` is given all that is known so far, whenever more is found. */
  advise(report: (suggestions: Suggestion[]) => void): Suggestion[] {
    const failed = runTrial(this.formula, this.task, { ...this.limits(true), inductions: TRIALS.quick.inductions });
    if (!failed || failed.attempt.proved) return [];
    const terms = Array.isArray(this.conjecture) ? this.conjecture.flat() : [this.conjecture];
    const search = new HintSearch(failed, new Candidates(terms, this.task.world, this.effortFor(1)), this);
    const all = (): Suggestion[] => bestFirst([...search.findings().map((finding) => this.written(finding)), ...this.lemmas]);
    const isMended = search.run(LEMMAS_FROM, () => report(all()));
    unlessStopped(() => this.liftCheckpoints(failed));
    if (!isMended && !this.lemmas.some(({ outcome }) => outcome === 'proves')) search.run(0, () => report(all()));
    return all();
  }

  private effortFor(share: number): Effort {
    return this.workshop.effort(this.workshop.seconds * Math.min(share, this.budgetLeft()));
  }

  private limits(patient: boolean): TrialLimits {
    const limits = patient ? TRIALS.patient : TRIALS.quick;
    return { ...limits, effort: this.effortFor(limits.share) };
  }

  private written({ plan, outcome, checkpoint }: Finding): Suggestion {
    const { writer } = this.workshop;
    const settings = settingsOf(plan).map((setting) => ({
      goal: setting.goal,
      keyword: writer.line(keywordOf(setting)),
      value: writer.line(valueOf(setting)),
    }));
    return { kind: 'hint', outcome, checkpoint, settings };
  }

  private liftCheckpoints({ stuck }: Trial): void {
    const effort = this.effortFor(LEMMA_SHARE);
    const underInduction = stuck.filter((goal) => goal.underInduction);
    const liftable = (underInduction.length > 0 ? underInduction : stuck).filter(({ clause }) => this.mayPrecedeEvent(clause));
    for (const goal of liftable.slice(0, MOST_LEMMAS)) {
      const lemmas = liftedLemmas(goal.clause, { ...this.workshop, world: this.task.world, effort }).map((clause) =>
        this.tryLemma(clause, goal, effort),
      );
      const [best] = bestFirst(lemmas.filter((lemma) => lemma !== undefined));
      if (best && !this.lemmas.some(({ event }) => event === best.event)) this.lemmas.push(best);
    }
  }

  /** A lemma above a definition cannot speak of the function that is being defined. */
  private mayPrecedeEvent(clause: Clause): boolean {
    const { name, purpose, defining = [], forms, world } = this.task;
    const isDefining = purpose === 'guards' && car(forms[0]) !== acl2('VERIFY-GUARDS');
    const later = isDefining && name && world.get(FUNCTION, name) ? (world.get(RECURSION, name)?.clique ?? [name]) : defining;
    const called = functionsOf(...clause);
    return clause.reduce((size, { callCount }) => size + callCount, 0) <= LARGEST_LEMMA && !later.some((fn) => called.has(fn));
  }

  private lemmaName(): Sym {
    const { name, world } = this.task;
    const model = name ?? internIn(this.workshop.packageName, 'CHECKPOINT', world);
    for (let count = 1; ; count++) {
      const candidate = nameLike(model, `${model.name}-LEMMA${count > 1 ? `-${count}` : ''}`, world);
      if (!world.get(INTRODUCTION, candidate)) return candidate;
    }
  }

  /** Undefined if it cannot be a rule, or only restates the conjecture. */
  private tryLemma(clause: Clause, { name: checkpoint, clause: stuck }: StuckGoal, effort: Effort): LemmaSuggestion | undefined {
    const { task, workshop } = this;
    const [name, statement] = [this.lemmaName(), clauseToFormula(clause, task.world)];
    const world = unlessStopped(() => workshop.admit(lisp`(defthm ${name} ${statement})`, task.world, workshop.seconds));
    const formula = world?.get(THEOREM, name);
    if (!formula || formula === this.formula) return undefined;
    const limits = { ...TRIALS.patient, effort };
    const holds = runTrial(formula, { world: task.world, hints: NIL }, limits)?.attempt.proved;
    const withLemma = holds ? runTrial(this.formula, { ...task, world: world! }, limits) : undefined;
    const closes = withLemma?.attempt.goals.some((goal) => goal.outcome === 'proved' && sameTerms(goal.clause, stuck));
    const outcome = withLemma?.attempt.proved ? 'proves' : closes ? 'closes' : 'untried';
    const event = `(defthm ${workshop.writer.line(name)}\n${workshop.writer.block(statement).replace(/^/gm, '  ')})`;
    return { kind: 'lemma', outcome, checkpoint, name: workshop.writer.line(name), event };
  }
}
