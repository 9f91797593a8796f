/** A whole proof attempt: the waterfall, inductions on what it leaves in the pool, and then forcing rounds. */
import { TOP_GOAL, type GoalId } from '../../../../shared/src/goal-spec';
import type { Effort } from '../logic/effort';
import { LimitReached, Refusal, Unsupported } from '../logic/errors';
import { TRUE, type Clause } from '../logic/terms';
import { NIL } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { removeGuardHolders } from '../translate/guard-holders';
import { subsumes } from './clauses/subsumption';
import { settingsInForce } from './hints/settings';
import { induct } from './induction/induct';
import type { Conjecture, ProofAttempt } from './proof';
import { Meter } from './rewrite/scope';
import { forgetMatches } from './rule-matches';
import { adjusted, typeContext, type TypeContext } from './types/context';
import { proofDefaults } from './waterfall/defaults';
import { forcedGoals } from './waterfall/forcing-rounds';
import { goalFrom, guidedGoal, type Heritage, type Pushed } from './waterfall/goal';
import { ProofFailure } from './waterfall/journal';
import { Reversion, Waterfall } from './waterfall/waterfall';

export function prove(conjecture: Conjecture, world: WorldReader, effort: Effort): ProofAttempt {
  const defaults = proofDefaults(world);
  const meter = new Meter(conjecture.stepLimit, defaults.deepestRewrite);
  const types = adjusted(typeContext(world, effort), { backchainLimit: defaults.typeBackchainLimit });
  const waterfall = new Waterfall(conjecture, defaults, types, meter);
  const { journal } = waterfall;
  conjecture.watch?.(journal.goals);
  const report = (ending: Partial<ProofAttempt>): ProofAttempt => {
    const checkpoints = ending.proved || ending.byes ? [] : journal.checkpoints();
    return { proved: false, goals: journal.goals, checkpoints, runes: [...journal.runes], expanded: meter.expanded, ...ending };
  };
  try {
    new Rounds(conjecture, waterfall, types).run();
  } catch (error) {
    if (error instanceof ProofFailure) return report({ reason: error.message });
    if (!(error instanceof Refusal || error instanceof Unsupported || error instanceof LimitReached)) throw error;
    journal.markFailed(journal.goals.length > 0 ? journal.goals.length - 1 : undefined);
    return report({ reason: error.message, stoppedBy: error });
  } finally {
    forgetMatches();
  }
  const byes = waterfall.byes.map(({ clause }) => clause);
  return report(byes.length === 0 ? { proved: true } : { reason: 'Hints let some goals pass without proof.', byes });
}

/** A goal in the pool. Those that it subsumes wait with it. */
interface Pooled {
  readonly goal: Pushed;
  readonly pool: readonly number[];
  readonly dependants: number[];
}

class Rounds {
  /** The goals whose turn has not come, at every depth. */
  private readonly waiting: Pooled[] = [];

  constructor(
    private readonly conjecture: Conjecture,
    private readonly waterfall: Waterfall,
    private readonly types: TypeContext,
  ) {}

  run(): void {
    this.firstRound();
    this.emptyPool([], []);
    for (let round = 1; this.waterfall.forced.length > 0; round++) {
      this.forcingRound(round);
      this.emptyPool([], []);
    }
  }

  private afresh(settings: Heritage['settings'], induction?: Heritage['induction']): Heritage {
    return { history: [], settings, pending: this.conjecture.hints, induction, reorder: undefined };
  }

  private firstRound(): void {
    const { waterfall } = this;
    const { formula, hints } = this.conjecture;
    const { settings } = waterfall.defaults;
    const goal = goalFrom(this.afresh(settings), TOP_GOAL, [formula], 0, []);
    try {
      waterfall.start(goal.clause, TOP_GOAL, goal);
    } catch (error) {
      if (!(error instanceof Reversion)) throw error;
      waterfall.journal.startOver();
      waterfall.pushed = [guidedGoal(goal, settingsInForce(settings, hints.writtenFor?.(TOP_GOAL)?.settings))];
      waterfall.forced = [];
      waterfall.byes = [];
    }
  }

  private forcingRound(round: number): void {
    const { waterfall, types } = this;
    const { journal } = waterfall;
    journal.forgetCheckpoints();
    const goals = forcedGoals(waterfall.forced.splice(0), types);
    goals.forEach(({ clause, origins }, i) => {
      const id: GoalId = { round, pool: [], cases: goals.length > 1 ? [goals.length - i] : [], primes: 0 };
      const record = journal.goals.length;
      const forcedBy = origins.map(({ goal, assumption: { rune, target } }) => ({ goal: goal.id, rune, target }));
      try {
        waterfall.start(clause, id, this.afresh(waterfall.defaults.settings));
      } finally {
        journal.goals[record].forcedBy = forcedBy;
      }
    });
  }

  /** Proves what the waterfall just pushed, last first. `parents` are the goals of the inductions under way. */
  private emptyPool(prefix: readonly number[], parents: readonly Clause[]): void {
    const { waterfall, waiting } = this;
    const { journal } = waterfall;
    const floor = waiting.length;
    waterfall.pushed.splice(0).forEach((goal, i) => {
      const pool = [...prefix, i + 1];
      journal.goals[goal.record].induction = { name: `*${pool.join('.')}` };
      waiting.push({ goal, pool, dependants: [] });
    });
    while (waiting.length > floor) {
      const pooled = waiting.pop()!;
      const { clause, record, guide } = pooled.goal;
      const later = guide ? undefined : waiting.findLast(({ goal }) => subsumes(goal.clause, clause));
      // Of the goals that subsume this one, the nearest decides.
      const nearerParents = parents.slice(later ? later.pool.length - 1 : 0);
      if (!guide && nearerParents.some((parent) => subsumes(parent, clause))) {
        waterfall.fail(pooled.goal, 'A goal is an instance of one that it was meant to prove, so induction is going in circles.');
      }
      if (later) {
        journal.excuse(record);
        later.dependants.push(record, ...pooled.dependants);
        continue;
      }
      this.proveByInduction(pooled, parents);
      for (const each of [record, ...pooled.dependants]) journal.release(each);
    }
  }

  private proveByInduction({ goal, pool }: Pooled, parents: readonly Clause[]): void {
    const { waterfall } = this;
    const { guide, settings, clause } = goal;
    if (!guide && (settings.doNotInduct ?? NIL) !== NIL)
      waterfall.fail(goal, 'A goal needs induction, which a :do-not-induct hint forbids.');
    const context = waterfall.contextFor(goal);
    const mark = context.trail.mark;
    const plain = clause.map((literal) => removeGuardHolders(literal, context.world));
    const induction =
      induct(plain, guide === TRUE ? undefined : guide, context) ??
      waterfall.fail(goal, 'No induction scheme is suggested for a goal that remains.');
    waterfall.credit(goal, context.trail.take(mark));
    waterfall.journal.goals[goal.record].induction = { name: `*${pool.join('.')}`, scheme: induction.scheme };
    const id: GoalId = { round: goal.id.round, pool, cases: [], primes: 0 };
    waterfall.split(induction.clauses, id, this.afresh(settings, induction.terms), goal.record);
    this.emptyPool(pool, [...parents, clause]);
  }
}
