/**
 * The waterfall. A goal takes the first pending hint that applies, then falls past the processes until one of them
 * replaces it by subgoals, which start again at the top. A goal that nothing applies to goes into the pool.
 */
import type { GoalCase, GoalId } from '../../../../../shared/src/goal-spec';
import type { ProcessName } from '../../../../../shared/src/results';
import { appended, prepended } from '../../logic/arrays';
import type { Clause } from '../../logic/terms';
import { keyword, NIL, Sym, T } from '../../logic/values';
import { printsAs } from '../../translate/untranslate';
import { distinctClauses, hasClause } from '../clauses/literals';
import { type GoalView, type Hint, settingsInForce } from '../hints/settings';
import { eliminateDestructors } from '../processes/eliminate-destructors';
import { eliminateIrrelevance } from '../processes/eliminate-irrelevance';
import { fertilize, unhideHypothesis } from '../processes/fertilize';
import { generalize } from '../processes/generalize';
import { preprocess } from '../processes/preprocess';
import { hasSettled, type Outcome, type Process, type Task } from '../processes/process';
import { simplify } from '../processes/simplify';
import { applyBy, applyCases, applyUse } from '../processes/top-hints';
import type { Conjecture } from '../proof';
import type { Meter } from '../rewrite/scope';
import type { Basis } from '../trail';
import { adjusted, type TypeContext } from '../types/context';
import type { ProofDefaults } from './defaults';
import { splitOnAssumptions } from './forcing-rounds';
import { type Forced, type Goal, goalFrom, guidedGoal, type Heritage, type Pushed } from './goal';
import { Journal, ProofFailure } from './journal';

/** What the waterfall has left for later. */
interface Leftovers {
  readonly pushed: Pushed[];
  readonly forced: Forced[];
  readonly byes: Goal[];
}

/** One alternative of an `:or` hint. Its cost is the size of the goals that it pushed. */
interface Branch extends Leftovers {
  readonly cost: number;
  readonly record: number;
}

/** Abandons the work on the conjecture, to prove it by induction as it was given. */
export class Reversion extends Error {}

/** Most inductions begin so, and making an error takes a trace of the stack. */
const REVERSION = new Reversion();

const AFTER_SIMPLIFICATION: readonly (readonly [ProcessName, Process])[] = [
  ['eliminate-destructors', eliminateDestructors],
  ['fertilize', fertilize],
  ['generalize', generalize],
  ['eliminate-irrelevance', eliminateIrrelevance],
];

const CHECKPOINT_PROCESSES: ReadonlySet<string> = new Set(AFTER_SIMPLIFICATION.map(([name]) => name));

const LONGEST_HISTORY = 1000;
const OTF = keyword('OTF');
const OTF_OVERRIDE = keyword('OTF-FLG-OVERRIDE');

export class Waterfall {
  readonly journal = new Journal();
  pushed: Pushed[] = [];
  forced: Forced[] = [];
  byes: Goal[] = [];
  private latestContext: TypeContext;
  private readonly preprocess: Process = (task) => this.quietened(preprocess(task), task);

  constructor(
    private readonly conjecture: Conjecture,
    readonly defaults: ProofDefaults,
    private readonly types: TypeContext,
    private readonly meter: Meter,
  ) {
    this.latestContext = types;
  }

  /** Numbers the clauses downwards, as cases of `id`, and takes each through the waterfall. */
  split(clauses: readonly Clause[], id: GoalId, from: Heritage, parent: number): void {
    for (let i = 0; i < clauses.length; i++)
      this.start(clauses[i], clauses.length === 1 ? id : caseOf(id, clauses.length - i), from, parent);
  }

  start(clause: Clause, id: GoalId, from: Heritage, parent?: number): void {
    const record = this.journal.open(id, clause, parent);
    this.fall(goalFrom(from, id, clause, record, from.history));
    this.journal.release(record);
  }

  contextFor({ settings }: Goal): TypeContext {
    if (this.latestContext.theory !== settings.theory) this.latestContext = adjusted(this.types, { theory: settings.theory });
    return this.latestContext;
  }

  credit({ record }: Goal, basis: Basis): void {
    if (!this.conjecture.omitsRunes) this.journal.credit(record, basis.runes());
  }

  fail(goal: Goal, reason: string): never {
    this.journal.markFailed(goal.record);
    throw new ProofFailure(reason);
  }

  private abort(goal: Goal, reason: string): never {
    this.journal.cutShort();
    this.fail(goal, reason);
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
    if (goal.history.length > LONGEST_HISTORY)
      this.fail(goal, `One branch of the proof took more than ${LONGEST_HISTORY} steps; it seems to loop.`);
    const selected = goal.pending.select(this.view(goal, false));
    if (selected) this.obey(selected.hint, guidedGoal(goal, goal.settings, selected.remaining));
    else this.runProcesses(goal);
  }

  private obey(hint: Hint, before: Goal): void {
    const goal = guidedGoal(before, settingsInForce(before.settings, hint.settings), before.pending, hint.reorder);
    const record = this.journal.goals[goal.record];
    record.hint = [...new Set([...(record.hint ?? []), ...hint.keywords])];
    if (hint.or) return this.tryAlternatives(hint.or, goal);
    if (hint.by instanceof Sym) return this.giveBye(goal);
    if (hint.induct) return this.push({ ...goal, guide: hint.induct });
    const { mark } = this.types.trail;
    if (!this.follow('hint', this.hintOutcome(hint, goal), mark, goal, hint)) this.runProcesses(goal);
  }

  private hintOutcome({ use, by, cases, transform }: Hint, goal: Goal): Outcome | undefined {
    if (use?.length) return { clauses: applyUse(use, cases, this.task(goal)) };
    if (cases) return { clauses: applyCases(cases, this.task(goal)) };
    if (by && !(by instanceof Sym)) {
      return {
        clauses: applyBy(by, this.task(goal)) ?? this.fail(goal, 'The formula of the :by hint does not subsume the goal.'),
      };
    }
    const result = transform?.(this.view(goal, false));
    if (!result) return undefined;
    if ('failure' in result) this.fail(goal, result.failure);
    for (const rune of result.runes) this.types.trail.add(rune);
    return result.clauses.length === 1 && hasClause(result.clauses, goal.clause)
      ? undefined
      : { clauses: distinctClauses(result.clauses) };
  }

  private runProcesses(goal: Goal): void {
    const task = this.task(goal);
    if (goal.clause.length === 0) return this.push(goal);
    if (this.tries('preprocess', this.preprocess, task, goal) || this.tries('simplify', simplify, task, goal)) return;
    if (!hasSettled(task)) {
      const { id, clause, settings, record, history } = goal;
      return this.fall(goalFrom(goal, id, clause, record, prepended({ process: 'settle', clause, id, settings }, history)));
    }
    if (this.tries('simplify', unhideHypothesis, task, goal)) return;
    const selected = goal.pending.select(this.view(goal, true));
    if (selected) return this.obey(selected.hint, guidedGoal(goal, goal.settings, selected.remaining));
    if (!AFTER_SIMPLIFICATION.some(([name, process]) => this.tries(name, process, task, goal))) this.push(goal);
  }

  private tries(name: ProcessName, process: Process, task: Task, goal: Goal): boolean {
    if (goal.settings.doNot?.includes(name)) return false;
    const { mark } = this.types.trail;
    return this.follow(name, process(task), mark, goal);
  }

  /** Whether a `:backtrack` hint undid the step. It is spent then, but the hint that made the step still stands. */
  private backtracks(process: ProcessName, clauses: readonly Clause[], goal: Goal, cause?: Hint): boolean {
    const retry = goal.settings.backtrack?.(this.view(goal, false), process, clauses);
    if (!retry) return false;
    const isDecisive = retry.use ?? retry.by ?? retry.cases ?? retry.transform;
    this.obey(
      isDecisive ? retry : { ...cause, ...retry },
      guidedGoal(goal, settingsInForce(goal.settings, { backtrack: undefined })),
    );
    return true;
  }

  /** Turning `(implies p q)` into a clause that prints the same is no step to show. */
  private quietened(outcome: Outcome | undefined, task: Task): Outcome | undefined {
    const { formula, generated } = this.conjecture;
    const { world } = this.types;
    const isFirst = !generated && task.history.every(({ silent, process }) => silent || process === 'settle');
    if (outcome?.clauses.length !== 1 || outcome.clauses[0].length === 0 || !isFirst) return outcome;
    const [clause] = outcome.clauses;
    return { ...outcome, silent: printsAs(clause, formula, world) };
  }

  /** If a process has applied, with its reasons on the trail since `mark`, does all that follows from it. */
  private follow(process: ProcessName, outcome: Outcome | undefined, mark: number, goal: Goal, cause?: Hint): boolean {
    const { trail } = this.types;
    if (!outcome) {
      trail.undo(mark);
      return false;
    }
    const basis = trail.take(mark);
    const { clauses: produced, silent, rewrote, used, newVariables, tauTriedWith } = outcome;
    const forced = basis.assumptions().map((assumption) => ({ assumption, goal }));
    const clauses = splitOnAssumptions(produced, forced, this.types);
    if (this.backtracks(process, clauses, goal, cause)) return true;
    this.credit(goal, basis);
    for (const one of forced) if (one.assumption.timing === 'round') this.forced.push(one);
    const { id, clause, settings, pending, induction, record } = goal;
    const history = prepended({ process, clause, id, silent, rewrote, used, newVariables, tauTriedWith }, goal.history);
    const next: Heritage = { history, settings, pending, induction, reorder: undefined };
    if (silent) {
      this.fall(goalFrom(next, id, clauses[0], record, history));
      return true;
    }
    this.journal.goals[record].process = process;
    if (CHECKPOINT_PROCESSES.has(process)) this.journal.noteStuck(record);
    this.split(this.reordered(clauses, goal), clauses.length === 1 ? primed(id) : id, next, record);
    return true;
  }

  private giveBye(goal: Goal): void {
    this.journal.goals[goal.record].process ??= 'hint';
    this.journal.markFailed(goal.record);
    this.journal.excuse(goal.record);
    this.byes.push(goal);
  }

  private push(goal: Pushed): void {
    const { id, history, settings, guide } = goal;
    const { onward } = this.conjecture;
    if (this.backtracks('push', [], goal)) return;
    this.journal.goals[goal.record].process = 'push';
    const refusal = guide ? NIL : (settings.doNotInduct ?? NIL);
    if (goal.clause.length > 0 && ![NIL, T, OTF, OTF_OVERRIDE].includes(refusal)) return this.giveBye(goal);
    this.journal.noteStuck(goal.record);
    if (goal.clause.length === 0) this.abort(goal, 'A goal of NIL was reached.');
    if (refusal === OTF_OVERRIDE || (refusal === T && !onward))
      this.abort(goal, 'A goal needs induction, which a :do-not-induct hint forbids.');
    const { deepestInduction } = this.defaults;
    if (!guide && id.pool.length >= deepestInduction)
      this.abort(goal, `Inductions would be nested more than ${deepestInduction} deep.`);
    const isSpecialCase =
      this.pushed.length > 0 || history.some(({ process }) => process === 'hint' || CHECKPOINT_PROCESSES.has(process));
    if (isSpecialCase && !onward && !guide && refusal === NIL && id.round === 0 && id.pool.length === 0) throw REVERSION;
    this.journal.hold(goal.record);
    this.pushed.push(goal);
  }

  /** Takes one alternative through the waterfall, apart from the others. */
  private explore(hint: Hint, goal: Goal, before: Leftovers): Branch | Reversion | undefined {
    [this.pushed, this.forced, this.byes] = [[...before.pushed], [...before.forced], [...before.byes]];
    try {
      this.obey(hint, goal);
    } catch (error) {
      if (error instanceof Reversion) return error;
      if (error instanceof ProofFailure) return undefined;
      throw error;
    }
    const { pushed, forced, byes } = this;
    const cost = pushed
      .slice(before.pushed.length)
      .flatMap(({ clause }) => clause)
      .reduce((size, literal) => size + 1 + literal.callCount, 0);
    return { pushed, forced, byes, cost, record: goal.record };
  }

  /** Keeps the first alternative that leaves nothing for induction, or else the last of those that leave least. */
  private tryAlternatives(alternatives: readonly Hint[], goal: Goal): void {
    const { journal, pushed, forced, byes } = this;
    journal.goals[goal.record].process = 'hint';
    let best: Branch | undefined;
    let reverting: number | undefined;
    const records: number[] = [];
    for (let i = 0; i < alternatives.length && best?.cost !== 0; i++) {
      const id = caseOf(goal.id, `D${alternatives.length - i}`);
      records.push(journal.open(id, goal.clause, goal.record));
      const branch = this.explore(alternatives[i], { ...goal, id, record: records[i] }, { pushed, forced, byes });
      if (branch instanceof Reversion) reverting ??= i;
      else if (branch && (!best || branch.cost <= best.cost)) best = branch;
    }
    if (!best) {
      records.forEach((record, i) => i !== reverting && journal.forgetCheckpoints(record, records[i + 1]));
      if (reverting === undefined) this.fail(goal, 'No alternative of the :or hint succeeded.');
      throw REVERSION;
    }
    ({ pushed: this.pushed, forced: this.forced, byes: this.byes } = best);
    journal.keepBranch(goal.record, best.record, records);
    journal.release(best.record);
  }

  /** The numbers of a `:reorder` hint count down, as the names of subgoals do. */
  private reordered(clauses: readonly Clause[], goal: Goal): readonly Clause[] {
    const { reorder: first } = goal;
    if (!first) return clauses;
    const missing = first.find((number) => number > clauses.length);
    if (missing) this.fail(goal, `The :reorder hint names subgoal ${missing}, and there are only ${clauses.length}.`);
    return [
      ...first.map((number) => clauses[clauses.length - number]),
      ...clauses.filter((_, i) => !first.includes(clauses.length - i)),
    ];
  }
}

const primed = ({ round, pool, cases, primes }: GoalId): GoalId => ({ round, pool, cases, primes: primes + 1 });

function caseOf({ round, pool, cases }: GoalId, number: GoalCase): GoalId {
  return { round, pool, cases: appended(cases, number), primes: 0 };
}
