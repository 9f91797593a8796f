/**
 * The waterfall. A goal takes the first pending hint that applies, then falls past the processes until one of them
 * replaces it by subgoals, which start again at the top. A goal that nothing applies to goes into the pool.
 */
import type { GoalCase, GoalId } from '../../../../../shared/src/goal-spec';
import type { ProcessName } from '../../../../../shared/src/results';
import { negateLiteral } from '../../logic/formulas';
import { TRUE, type Clause, type Term } from '../../logic/terms';
import { equal, keyword, NIL, Sym, T } from '../../logic/values';
import { clauseToFormula } from '../../translate/untranslate';
import { addLiteral, distinctClauses, hasClause, joinClauses } from '../clauses/literals';
import type { GoalView, Hint, HintSettings, PendingHints } from '../hints/settings';
import { eliminateDestructors } from '../processes/eliminate-destructors';
import { eliminateIrrelevance } from '../processes/eliminate-irrelevance';
import { fertilize, unhideHypothesis } from '../processes/fertilize';
import { generalize } from '../processes/generalize';
import { preprocess } from '../processes/preprocess';
import { hasSettled, type InductionTerms, type Outcome, type Process, type Step, type Task } from '../processes/process';
import { simplify } from '../processes/simplify';
import { applyBy, applyCases, applyUse } from '../processes/top-hints';
import type { Conjecture } from '../proof';
import type { Meter } from '../rewrite/scope';
import type { Assumption } from '../trail';
import { adjusted, type TypeContext } from '../types/context';
import { Journal, ProofFailure } from './journal';

export interface Goal {
  readonly id: GoalId;
  readonly clause: Clause;
  readonly history: readonly Step[];
  readonly settings: HintSettings;
  readonly pending: PendingHints;
  readonly induction: InductionTerms | undefined;
  /** Its place in the journal. */
  readonly record: number;
}

export interface Pushed extends Goal {
  /** From an `:induct` hint. */
  readonly guide?: Term;
}

export interface Forced {
  readonly assumption: Assumption;
  readonly goal: Goal;
}

/** Abandons the work on the conjecture, to prove it by induction as it was given. */
export class Reversion extends Error {}

const AFTER_SIMPLIFICATION: readonly (readonly [ProcessName, Process])[] = [
  ['eliminate-destructors', eliminateDestructors],
  ['fertilize', fertilize],
  ['generalize', generalize],
  ['eliminate-irrelevance', eliminateIrrelevance],
];

const LONGEST_HISTORY = 1000;
const OTF = keyword('OTF');
const OTF_OVERRIDE = keyword('OTF-FLG-OVERRIDE');

export class Waterfall {
  readonly journal = new Journal();
  pushed: Pushed[] = [];
  forced: Forced[] = [];
  byes: Goal[] = [];

  constructor(
    private readonly conjecture: Conjecture,
    private readonly types: TypeContext,
    private readonly meter: Meter,
  ) {}

  /** Numbers the clauses downwards, as cases of `id`, and takes each through the waterfall. */
  split(clauses: readonly Clause[], id: GoalId, from: Omit<Goal, 'id' | 'clause'>, order: readonly number[] = []): void {
    const numbers = clauses.map((_, i) => clauses.length - i);
    for (const number of new Set([...order.filter((each) => numbers.includes(each)), ...numbers])) {
      this.start({ ...from, id: clauses.length === 1 ? id : caseOf(id, number), clause: clauses[clauses.length - number] });
    }
  }

  /** `goal.record` is that of its parent, if it has one. */
  start(goal: Omit<Goal, 'record'> & { readonly record?: number }): void {
    const record = this.journal.open(goal.id, goal.clause, goal.record);
    this.fall({ ...goal, record });
    this.journal.release(record);
  }

  contextFor({ settings }: Goal): TypeContext {
    return adjusted(this.types, { theory: settings.theory });
  }

  fail(goal: Goal, reason: string): never {
    this.journal.markFailed(goal.record);
    throw new ProofFailure(reason);
  }

  private view({ id, clause, history, settings }: Goal, stableUnderSimplification: boolean): GoalView {
    return { id, clause, history, settings, stableUnderSimplification, effort: this.types.effort };
  }

  private task(goal: Goal): Task {
    const { id, clause, history, settings, induction } = goal;
    return { id, clause, history, settings, induction, types: this.contextFor(goal), meter: this.meter };
  }

  private fall(goal: Goal): void {
    this.types.effort.check();
    if (goal.history.length > LONGEST_HISTORY) this.fail(goal, `One branch of the proof took more than ${LONGEST_HISTORY} steps; it seems to loop.`);
    const selected = goal.pending.select(this.view(goal, false));
    if (selected) this.obey(selected.hint, { ...goal, pending: selected.remaining });
    else this.runProcesses(goal);
  }

  private obey(hint: Hint, before: Goal): void {
    const goal = { ...before, settings: { ...before.settings, ...hint.settings } };
    const record = this.journal.goals[goal.record];
    record.hint = [...new Set([...(record.hint ?? []), ...hint.keywords])];
    if (hint.or) return this.tryAlternatives(hint.or, goal);
    if (hint.by instanceof Sym) return this.giveBye(goal);
    if (hint.induct) return this.push({ ...goal, guide: hint.induct });
    const applied = this.attempt('hint', () => this.hintOutcome(hint, goal), goal, hint.reorder);
    if (!applied) this.runProcesses(goal, hint.reorder);
  }

  private hintOutcome({ use, by, cases, transform }: Hint, goal: Goal): Outcome | undefined {
    const task = this.task(goal);
    if (use?.length) return { clauses: applyUse(use, cases, task) };
    if (cases) return { clauses: applyCases(cases, goal.clause, task) };
    if (by && !(by instanceof Sym)) return { clauses: applyBy(by, task) ?? this.fail(goal, 'The formula of the :by hint does not subsume the goal.') };
    const result = transform?.(this.view(goal, false));
    if (!result) return undefined;
    if ('failure' in result) this.fail(goal, result.failure);
    for (const rune of result.runes) this.types.trail.add(rune);
    return result.clauses.length === 1 && hasClause(result.clauses, goal.clause) ? undefined : { clauses: distinctClauses(result.clauses) };
  }

  private runProcesses(goal: Goal, order?: readonly number[]): void {
    const task = this.task(goal);
    const tries = (name: ProcessName, process: Process): boolean => !goal.settings.doNot?.includes(name) && this.attempt(name, () => process(task), goal, order);
    if (goal.clause.length === 0) return this.push(goal);
    if (tries('preprocess', (each) => this.preprocessQuietly(each)) || tries('simplify', simplify)) return;
    if (!hasSettled(task)) return this.fall({ ...goal, history: [{ process: 'settle', clause: goal.clause, id: goal.id }, ...goal.history] });
    if (this.attempt('simplify', () => unhideHypothesis(task), goal)) return;
    const selected = goal.pending.select(this.view(goal, true));
    if (selected) return this.obey(selected.hint, { ...goal, pending: selected.remaining });
    this.journal.noteStuck(goal.record);
    if (!AFTER_SIMPLIFICATION.some(([name, process]) => tries(name, process))) this.push(goal);
  }

  /** Turning `(implies p q)` into a clause that prints the same is no step to show. */
  private preprocessQuietly(task: Task): Outcome | undefined {
    const outcome = preprocess(task);
    const { written } = this.conjecture;
    const isFirst = task.history.every(({ silent, process }) => silent || process === 'settle');
    if (outcome?.clauses.length !== 1 || !isFirst || written === undefined) return outcome;
    return { ...outcome, silent: equal(clauseToFormula(outcome.clauses[0], this.types.world), written) };
  }

  /** Runs one process and, if it applies, all that follows from it. */
  private attempt(process: ProcessName, run: () => Outcome | undefined, goal: Goal, order?: readonly number[]): boolean {
    const { trail } = this.types;
    const mark = trail.mark();
    const outcome = run();
    const basis = trail.take(mark);
    if (!outcome) return false;
    const { clauses: produced, ...notes } = outcome;
    const assumptions = basis.assumptions();
    const clauses = splitOnAssumptions(produced, assumptions.filter(({ timing }) => timing !== 'round'), goal.clause);
    const retry = goal.settings.backtrack?.(this.view(goal, false), process, clauses);
    if (retry) {
      this.obey(retry, goal);
      return true;
    }
    this.journal.credit(goal.record, basis.runes());
    for (const assumption of assumptions) if (assumption.timing === 'round') this.forced.push({ assumption, goal });
    const next = { ...goal, history: [{ ...notes, process, clause: goal.clause, id: goal.id }, ...goal.history] };
    if (outcome.silent) {
      this.fall({ ...next, clause: clauses[0] });
      return true;
    }
    this.journal.goals[goal.record].process = process;
    if (clauses.some((clause) => clause.length === 0)) this.journal.noteStuck(goal.record);
    this.split(clauses, clauses.length === 1 ? { ...goal.id, primes: goal.id.primes + 1 } : goal.id, next, order);
    return true;
  }

  private giveBye(goal: Goal): void {
    this.journal.goals[goal.record].process ??= 'hint';
    this.journal.markFailed(goal.record);
    this.byes.push(goal);
  }

  private push(goal: Pushed): void {
    const { id, history, settings, guide } = goal;
    const { onward } = this.conjecture;
    this.journal.goals[goal.record].process = 'push';
    if (goal.clause.length === 0) this.fail(goal, 'A goal of NIL was reached.');
    const refusal = guide ? NIL : (settings.doNotInduct ?? NIL);
    if (refusal === OTF_OVERRIDE || (refusal === T && !onward)) this.fail(goal, 'A goal needs induction, which a :do-not-induct hint forbids.');
    if (refusal !== NIL && refusal !== T && refusal !== OTF) return this.giveBye(goal);
    const isSpecialCase = this.pushed.length > 0 || history.some(({ process }) => AFTER_SIMPLIFICATION.some(([name]) => name === process));
    if (isSpecialCase && !onward && !guide && refusal === NIL && id.round === 0 && id.pool.length === 0) throw new Reversion();
    this.journal.hold(goal.record);
    this.pushed.push(goal);
  }

  /** Keeps the first alternative that leaves nothing to do, or else the one that leaves least. */
  private tryAlternatives(alternatives: readonly Hint[], goal: Goal): void {
    const { pushed, forced, byes, journal } = this;
    journal.goals[goal.record].process = 'hint';
    const history = [{ process: 'hint' as const, clause: goal.clause, id: goal.id }, ...goal.history];
    let best: { pushed: Pushed[]; forced: Forced[]; byes: Goal[]; cost: number; record: number } | undefined;
    let reversion: Reversion | undefined;
    const records: number[] = [];
    for (const [i, hint] of alternatives.entries()) {
      [this.pushed, this.forced, this.byes] = [[...pushed], [...forced], [...byes]];
      const id = caseOf(goal.id, `D${alternatives.length - i}`);
      const record = journal.open(id, goal.clause, goal.record);
      records.push(record);
      try {
        this.obey(hint, { ...goal, id, history, record });
      } catch (error) {
        if (error instanceof Reversion) reversion = error;
        else if (!(error instanceof ProofFailure)) throw error;
        continue;
      }
      const left = [...this.pushed.slice(pushed.length), ...this.byes.slice(byes.length)];
      const cost = left.reduce((sum, { clause }) => sum + clause.reduce((size, literal) => size + 1 + literal.callCount, 0), 0);
      if (!best || cost < best.cost) best = { pushed: this.pushed, forced: this.forced, byes: this.byes, cost, record };
      if (left.length === 0) break;
    }
    if (!best && reversion) throw reversion;
    if (!best) this.fail(goal, 'No alternative of the :or hint succeeded.');
    ({ pushed: this.pushed, forced: this.forced, byes: this.byes } = best);
    journal.keepBranch(goal.record, best.record, records);
    journal.release(best.record);
  }
}

const caseOf = (id: GoalId, number: GoalCase): GoalId => ({ ...id, cases: [...id.cases, number], primes: 0 });

/** An assumption that cannot wait becomes a case of the goal, and a hypothesis of the other subgoals. */
function splitOnAssumptions(clauses: readonly Clause[], assumptions: readonly Assumption[], goal: Clause): readonly Clause[] {
  if (assumptions.length === 0) return clauses;
  const terms = [...new Set(assumptions.map(({ term }) => term))].filter((term) => term !== TRUE);
  const assumed = clauses.map((clause) => joinClauses(terms.map(negateLiteral), clause));
  return distinctClauses([...terms.map((term) => addLiteral(term, goal, 'front')), ...assumed]);
}
