/**
 * A best-first search for hints that mend a failed proof.
 *
 * A plan is a set of changes to the event's hints. The cheapest untried plan is run through the prover. If it fails
 * at goals that no plan has met before, those goals suggest further changes, whose costs add to its own. A plan that
 * closes a checkpoint makes its successors cheap, so that several checkpoints are mended one after another.
 * A plan that works is then cut down to the changes that it needs, and moved to "Goal" if it works there too.
 */
import type { Outcome } from '../../../../../shared/src/advice';
import { show } from '../../logic/printer';
import type { Term } from '../../logic/terms';
import { car, cdr } from '../../logic/values';
import { unlessStopped } from '../limits';
import type { Candidate, Candidates } from './candidates';
import { changesTheory, sameChange, TOP, withoutRepeats, type Change, type Plan } from './plans';
import { provesGoal, type Trial } from './trial';

export interface Finding {
  readonly plan: Plan;
  readonly outcome: Outcome;
  readonly checkpoint: string;
}

export interface Laboratory {
  /** A `patient` trial gets more steps and time. */
  run(plan: Plan, patient: boolean): Trial | undefined;
  /** From 1 down to 0. */
  budgetLeft(): number;
}

interface Node {
  readonly plan: Plan;
  readonly cost: number;
  /** The checkpoint of the event's own proof that the plan started from. */
  readonly origin: string;
  /** The plan's latest addition, and the failed trial that it answers. */
  readonly candidate: Candidate;
  readonly parent: Trial;
  readonly patient?: boolean;
}

const MOST = { changes: 12, proving: 2, closing: 4, untried: 4, trialsAfterSuccess: 8 };
/** The share of the budget that is kept for cutting a plan down. */
const RESERVE = 0.06;
const COST = { closed: 0.3, patience: 2.5, stopped: 1.5, unlikely: 3.5 };

const keyOf = (plan: Plan): string =>
  plan
    .map(({ goal, kind, item }) => `${goal} ${kind} ${show(item)}`)
    .sort()
    .join();

const stuckTerms = ({ stuck }: Trial): Term[] => stuck.flatMap(({ clause }) => clause);
const sizeOf = (trial: Trial): number => stuckTerms(trial).reduce((sum, { callCount }) => sum + callCount, 1);

function clash(a: Change, b: Change): boolean {
  if (a.goal !== b.goal) return false;
  if (changesTheory(a) && changesTheory(b)) return a.item === b.item && a.kind !== b.kind;
  const kinds = [a.kind, b.kind];
  return kinds.includes('induct')
    ? kinds.every((kind) => /induct|use|cases/.test(kind))
    : kinds.every((kind) => kind === 'cases');
}

export class HintSearch {
  private readonly waiting: Node[] = [];
  private readonly costs = new Map<string, number>();
  private readonly tried = new Set<string>();
  private readonly situations = new Set<string>();
  private readonly proving: Finding[] = [];
  private readonly closing: Finding[] = [];

  constructor(
    private readonly failed: Trial,
    private readonly candidates: Candidates,
    private readonly laboratory: Laboratory,
  ) {
    this.extend([], 0, failed, undefined);
  }

  /** Best first. */
  findings(): Finding[] {
    if (this.proving.length > 0) return this.proving.toSorted((a, b) => weight(a.plan) - weight(b.plan));
    const simple = this.waiting.filter(
      ({ parent, plan, cost }) => parent === this.failed && cost < COST.unlikely && !this.tried.has(keyOf(plan)),
    );
    const distinct = new Map(simple.sort((a, b) => a.cost - b.cost).map((node) => [keyOf(node.plan), node]));
    const untried = [...distinct.values()]
      .slice(0, MOST.untried)
      .map(({ plan, origin }): Finding => ({ plan, outcome: 'untried', checkpoint: origin }));
    return [...this.closing.slice(0, MOST.closing), ...untried];
  }

  /** Goes on until `share` of the budget is left. Answers whether the proof is mended. */
  run(share: number, found: () => void): boolean {
    let trialsLeft = Infinity;
    while (this.laboratory.budgetLeft() > Math.max(share, RESERVE) && this.proving.length < MOST.proving && trialsLeft-- > 0) {
      const node = this.takeCheapest();
      if (!node) break;
      const before = this.proving.length + this.closing.length;
      this.visit(node);
      if (this.proving.length + this.closing.length > before) found();
      if (this.proving.length > 0) trialsLeft = Math.min(trialsLeft, MOST.trialsAfterSuccess);
    }
    return this.proving.length > 0;
  }

  private takeCheapest(): Node | undefined {
    const { waiting } = this;
    while (waiting.length > 0) {
      const cheapest = waiting.reduce((best, { cost }, i) => (cost < waiting[best].cost ? i : best), 0);
      const [node] = waiting.splice(cheapest, 1);
      const addsToSuccess = this.proving.some(({ plan }) =>
        plan.every((change) => node.plan.some((other) => sameChange(change, other))),
      );
      if (!addsToSuccess && (node.patient || !this.tried.has(keyOf(node.plan)))) return node;
    }
    return undefined;
  }

  private visit(node: Node): void {
    const { plan, cost, origin, candidate, parent, patient = false } = node;
    this.tried.add(keyOf(plan));
    const trial = this.laboratory.run(plan, patient);
    if (!trial) return;
    if (trial.attempt.proved) return this.succeed(plan, origin);
    if (trial.attempt.stoppedBy && !patient) this.waiting.push({ ...node, cost: cost + COST.patience, patient: true });
    const atSubgoal = candidate.changes[0].goal !== TOP;
    const closes = atSubgoal && provesGoal(trial, candidate.checkpoint);
    if (closes && parent === this.failed) this.closing.push({ plan, outcome: 'closes', checkpoint: origin });
    if (atSubgoal && !closes) return;
    const growth =
      trial.stuck.length === 0 ? COST.stopped : Math.max(-0.5, Math.min(1.5, 0.3 * Math.log2(sizeOf(trial) / sizeOf(parent))));
    this.extend(plan, closes ? COST.closed * cost : cost + growth, trial, origin);
  }

  private extend(plan: Plan, base: number, trial: Trial, origin: string | undefined): void {
    const situation =
      stuckTerms(trial)
        .map(({ id }) => id)
        .join() || keyOf(plan);
    if (this.situations.has(situation)) return;
    this.situations.add(situation);
    for (const candidate of unlessStopped(() => this.candidates.after(plan, trial)) ?? []) {
      const added = candidate.changes.filter((change) => !plan.some((old) => sameChange(old, change)));
      const next = [...plan, ...added];
      if (added.length === 0 || next.length > MOST.changes || added.some((change) => plan.some((old) => clash(old, change))))
        continue;
      const [key, cost] = [keyOf(next), base + candidate.cost];
      if (cost >= (this.costs.get(key) ?? Infinity)) continue;
      this.costs.set(key, cost);
      this.waiting.push({ plan: next, cost, origin: origin ?? candidate.checkpoint, candidate, parent: trial });
    }
  }

  private succeed(found: Plan, checkpoint: string): void {
    const works = (plan: Plan): boolean =>
      plan.length > 0 && this.laboratory.budgetLeft() > 0 && !!this.laboratory.run(plan, true)?.attempt.proved;
    const atTop = withoutRepeats(found.map((change) => ({ ...change, goal: TOP })));
    let plan = found.some(({ goal }) => goal !== TOP) && works(atTop) ? atTop : found;
    for (const change of plan.toReversed()) {
      const without = plan.filter((other) => other !== change);
      if (!protectsInstance(change, plan) && works(without)) plan = without;
    }
    if (!this.proving.some((other) => keyOf(other.plan) === keyOf(plan)))
      this.proving.push({ plan, outcome: 'proves', checkpoint });
  }
}

/** Even where the proof can do without it, ACL2 warns of a `:use` of an enabled rule. */
const protectsInstance = ({ kind, item }: Change, plan: Plan): boolean =>
  kind === 'disable' && plan.some((other) => other.kind === 'use' && (other.item === item || car(cdr(other.item)) === item));

const weight = (plan: Plan): number =>
  plan.reduce((sum, { goal, item }) => sum + (goal === TOP ? 20 : 1000) + show(item).length, 0);
