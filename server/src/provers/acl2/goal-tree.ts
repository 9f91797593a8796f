/** Builds one proof's tree from what the waterfall was seen to do. */
import { formatGoalSpec, parseGoalSpec } from '../../../../shared/src/goal-spec';
import type { Checkpoint, ForcedOrigin, Goal, GoalOutcome, ProcessName } from '../../../../shared/src/results';

export interface WaterfallStep {
  /** ACL2's names for the process, for its answer, and for why the proof cannot go on, if it cannot. */
  readonly process: string;
  readonly signal: string;
  readonly obstacle: string;
  readonly subgoals: number;
  readonly poolName: string;
  readonly runes: readonly string[];
}

interface Node {
  readonly name: string;
  readonly parent?: number;
  formula: string;
  process?: ProcessName;
  runes: readonly string[];
  induction?: Goal['induction'];
  expanded?: Goal['expanded'];
  /** How many of its subgoals have to be proved, once that is known. */
  needs?: number;
  disjunctive?: boolean;
  verdict?: 'failed' | 'abandoned';
}

const FIRST_INDUCTION = '*1';
const PROCESSES = new Map<string, ProcessName>([
  ['APPLY-TOP-HINTS-CLAUSE', 'hint'],
  ['PREPROCESS-CLAUSE', 'preprocess'],
  ['SIMPLIFY-CLAUSE', 'simplify'],
  ['ELIMINATE-DESTRUCTORS-CLAUSE', 'eliminate-destructors'],
  ['FERTILIZE-CLAUSE', 'fertilize'],
  ['GENERALIZE-CLAUSE', 'generalize'],
  ['ELIMINATE-IRRELEVANCE-CLAUSE', 'eliminate-irrelevance'],
  ['PUSH-CLAUSE', 'push'],
]);

/** A goal as ACL2 prints it: its name, which breaks at the right margin, and then its formula. */
export function splitGoal(printed: string): { name: string; formula: string } {
  const [heading] = /^.*(?:\n[\d.D'/]+(?=\n))*\n?/.exec(printed)!;
  return { name: heading.replaceAll('\n', ''), formula: printed.slice(heading.length) };
}

export class GoalTree {
  private readonly nodes: Node[] = [];
  private readonly byName = new Map<string, number>();
  /** The goal with most primes for each name without them, and the goal that each name in the pool stands for. */
  private readonly latest = new Map<string, number>();
  private readonly hints = new Map<string, string[]>();
  private readonly origins = new Map<string, ForcedOrigin[]>();
  private keyGoals: Checkpoint[] = [];

  get checkpoints(): readonly Checkpoint[] {
    return this.keyGoals;
  }

  add(name: string): void {
    const id = parseGoalSpec(name);
    if (!id) return;
    const stem = formatGoalSpec({ ...id, primes: 0 });
    const above = id.cases.length > 0 ? formatGoalSpec({ ...id, cases: id.cases.slice(0, -1), primes: 0 }) : '';
    const pool = `${id.round > 0 ? `[${id.round}]` : ''}*${id.pool.join('.')}`;
    const parent = id.primes > 0 ? this.latest.get(stem) : (this.latest.get(above) ?? this.latest.get(pool));
    this.byName.set(name, this.nodes.length);
    this.latest.set(stem, this.nodes.length);
    this.nodes.push({ name, parent, formula: '', runes: [] });
  }

  /** For the goal that was added last, unless one is named. */
  setFormula(formula: string, name?: string): void {
    const node = name === undefined ? this.nodes.at(-1) : this.named(name);
    if (node) node.formula = formula;
  }

  addHint(name: string, keywords: readonly string[]): void {
    this.hints.set(name, [...new Set([...(this.hints.get(name) ?? []), ...keywords])]);
  }

  setExpanded(name: string, expanded: readonly boolean[]): void {
    const node = this.named(name);
    if (node && !node.expanded && expanded.includes(false)) node.expanded = expanded;
  }

  addOrigin(name: string, origin: ForcedOrigin): void {
    this.origins.set(name, [...(this.origins.get(name) ?? []), origin]);
  }

  addStep(name: string, step: WaterfallStep): void {
    const index = this.byName.get(name);
    const process = PROCESSES.get(step.process);
    if (index === undefined || !process) return;
    const node = this.nodes[index];
    node.process = process;
    node.runes = [...new Set([...node.runes, ...step.runes])].sort();
    node.disjunctive = step.signal === 'OR-HIT';
    if (process !== 'push') node.needs = node.disjunctive ? 1 : step.subgoals;
    if (step.obstacle === 'REVERT') this.revert(index);
    else if (step.obstacle || step.signal === 'ABORT') node.verdict = 'failed';
    else if (process === 'push') this.push(index, step.poolName);
  }

  /** `cases` is undefined when no induction was found. */
  addInduction(poolName: string, cases: number | undefined, scheme: string | undefined): void {
    if (poolName === FIRST_INDUCTION && !this.latest.has(poolName) && this.nodes.length > 0) this.startOver();
    const node = this.nodes[this.latest.get(poolName) ?? -1];
    if (!node) return;
    node.induction = scheme === undefined ? { name: poolName } : { name: poolName, scheme };
    node.needs = cases;
    if (cases === undefined) node.verdict = 'failed';
  }

  /** Reads ACL2's summary of key checkpoints: headings, and goals that each have a line for the name. */
  setCheckpoints(summary: string): void {
    this.keyGoals = [];
    let underInduction = false;
    for (const paragraph of summary.split(/\n\n+(?=\S)/).map((text) => text.trim())) {
      if (paragraph.startsWith('***')) underInduction = /under a\s+top-level induction/.test(paragraph);
      const { name, formula } = splitGoal(paragraph);
      const goal = this.byName.get(name);
      if (goal === undefined) continue;
      this.nodes[goal].formula ||= formula;
      this.keyGoals.push({ goal, underInduction });
    }
  }

  goals(proved: boolean): Goal[] {
    const outcomes = this.outcomes(proved);
    return this.nodes.map(({ name, parent, formula, process, runes, induction, expanded }, index) => {
      const optional = { parent, process, induction, expanded, hint: this.hints.get(name), forcedBy: this.origins.get(name) };
      const present = Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== undefined));
      return { name, formula, outcome: outcomes[index], runes, ...present };
    });
  }

  private named(name: string): Node | undefined {
    return this.nodes[this.byName.get(name) ?? -1];
  }

  private push(index: number, poolName: string): void {
    this.nodes[index].induction = { name: poolName };
    this.latest.set(poolName, index);
  }

  /** ACL2 gives up its work so far, to induct on the original conjecture unless another branch of an `:or` does better. */
  private revert(from: number): void {
    const branch = /^Subgoal .*D\d+/.exec(this.nodes[from].name)?.[0];
    this.latest.delete(FIRST_INDUCTION);
    if (branch === undefined) return this.startOver();
    for (const node of this.nodes.slice(this.byName.get(branch) ?? from)) node.verdict = 'abandoned';
  }

  private startOver(): void {
    for (const node of this.nodes.slice(1)) node.verdict = 'abandoned';
    Object.assign(this.nodes[0], { needs: undefined, disjunctive: false });
    this.push(0, FIRST_INDUCTION);
  }

  /** Children come after their parents, so one pass from the end settles all. */
  private outcomes(proofSucceeded: boolean): GoalOutcome[] {
    const proved = this.nodes.map(() => 0);
    const failed = this.nodes.map(() => false);
    const outcomes: GoalOutcome[] = [];
    for (let index = this.nodes.length - 1; index >= 0; index--) {
      const { parent, needs, verdict } = this.nodes[index];
      const settled = needs !== undefined && proved[index] >= needs;
      outcomes[index] = verdict ?? (settled ? 'proved' : failed[index] ? 'failed' : 'open');
      if (parent === undefined) continue;
      if (outcomes[index] === 'proved') proved[parent]++;
      failed[parent] ||= outcomes[index] === 'failed';
    }
    return proofSucceeded ? this.afterSuccess(outcomes) : this.withDebts(outcomes);
  }

  /** A goal that was proved by forcing a hypothesis is not settled until the forced goal is, nor are those above it. */
  private withDebts(outcomes: GoalOutcome[]): GoalOutcome[] {
    for (const [forced, origins] of [...this.origins].reverse()) {
      if (outcomes[this.byName.get(forced) ?? -1] === 'proved') continue;
      for (const origin of origins) {
        let index = this.byName.get(origin.goal);
        for (; index !== undefined && outcomes[index] === 'proved'; index = this.nodes[index].parent) outcomes[index] = 'open';
      }
    }
    return outcomes;
  }

  /** What is still open was subsumed by a goal that got proved, or lies in a branch of an `:or` that was not taken. */
  private afterSuccess(outcomes: GoalOutcome[]): GoalOutcome[] {
    const branchesTaken = new Set(this.nodes.filter((_, index) => outcomes[index] === 'proved').map(({ parent }) => parent));
    const passedOver: boolean[] = [];
    return outcomes.map((outcome, index) => {
      const { parent = -1 } = this.nodes[index];
      const lost = outcome === 'failed' || (outcome === 'open' && branchesTaken.has(parent));
      passedOver[index] = passedOver[parent] || (this.nodes[parent]?.disjunctive === true && lost);
      if (outcome === 'abandoned') return outcome;
      return !passedOver[index] ? 'proved' : outcome === 'open' ? 'abandoned' : outcome;
    });
  }
}
