/** Where the rewriter stands: what is fixed for a goal, and what changes on the way into a term. */
import { emptyOfObjects } from '../../logic/arrays';
import { LimitReached } from '../../logic/errors';
import type { Rune } from '../../logic/runes';
import { bitOf, type Clause, type Term } from '../../logic/terms';
import type { Sym, Value } from '../../logic/values';
import { type Inequalities, inequalityOracle } from '../arithmetic';
import type { ExpandHint, HintSettings } from '../hints/settings';
import type { Ancestors } from '../types/ancestors';
import { consulting, smallLimit, type TypeContext } from '../types/context';
import type { TypeAlist } from '../types/type-alist';
import type { Judgement } from './progress';

/** The truth value that the caller hopes for, if any. */
export type Objective = boolean | undefined;

const DEEPEST_REWRITE = 1000;

/** Thrown when rewriting nests too deeply; `rules` are those that keep coming back. */
export class RewriteLoop extends LimitReached {
  constructor(
    readonly rules: readonly Rune[],
    deepest: number,
  ) {
    const names = rules.map(({ name }) => name.name).join(', ');
    super('depth', `Rewriting went more than ${deepest} calls deep.${names ? ` These rules keep applying: ${names}.` : ''}`);
  }
}

/** The counts of one proof. */
export class Meter {
  steps = 0;
  depth = 0;
  /** How often an attempt was cut short by the definitions being opened or the hypotheses being relieved. */
  hindrances = 0;
  /** Whether the latest simplification found an instance of a linear rule. */
  metLinearRule = false;
  /** The goal for which a bound term is being rewritten again. */
  retrying: GoalSetting | undefined = undefined;
  /** Collects those of an opening whose failure is to be remembered. */
  judgements: Judgement[] | undefined = undefined;
  /** The rules being applied, outermost first. */
  readonly applying = emptyOfObjects<Rune>();
  readonly expanded = new Set<Value>();

  constructor(
    private readonly stepLimit = Infinity,
    private readonly deepest = DEEPEST_REWRITE,
  ) {}

  get remainingDepth(): number {
    return Math.min(this.deepest, Number.MAX_SAFE_INTEGER) - this.depth;
  }

  /** @inline */
  enter(): void {
    if (++this.steps > this.stepLimit || ++this.depth > this.deepest) this.stop();
  }

  stop(): never {
    if (this.steps > this.stepLimit) throw new LimitReached('steps', `The limit of ${this.stepLimit} prover steps was reached.`);
    const recent = this.applying.slice(this.applying.length >> 1);
    throw new RewriteLoop([...new Set(recent.filter((rune, i) => recent.indexOf(rune) < i))], this.deepest);
  }
}

export interface GoalSetting {
  readonly hints: HintSettings;
  readonly meter: Meter;
  /** The hints' terms, and just after an induction those of its conclusion. */
  readonly expand: readonly ExpandHint[];
  /** The calls of an induction hypothesis, which stay closed until the conclusion has opened. */
  readonly keepClosed: readonly Term[];
  /** The `bitOf` the function of each term in those two lists. */
  readonly guidedBits: number;
  readonly topClause: Clause;
  readonly currentClause: Clause;
  readonly settledDown: boolean;
  /** The literal being rewritten and those already dropped: nothing that rests on them may be used. */
  readonly excludedLiterals: readonly number[];
}

/** Spelt out, since it is made for every literal, and the rewriter is quickest with one shape. */
export function variedGoal(goal: GoalSetting, expand: GoalSetting['expand'], excludedLiterals: readonly number[]): GoalSetting {
  const { hints, meter, keepClosed, guidedBits, topClause, currentClause, settledDown } = goal;
  return { hints, meter, expand, keepClosed, guidedBits, topClause, currentClause, settledDown, excludedLiterals };
}

export function guidedBitsOf(expand: readonly ExpandHint[], keepClosed: readonly Term[]): number {
  let bits = 0;
  for (const { pattern } of expand) bits |= pattern.fn ? bitOf(pattern.fn) : 0;
  for (const { fn } of keepClosed) bits |= fn ? bitOf(fn) : 0;
  return bits;
}

/** The definitions being opened, innermost first. A `call` entry marks a recursive call whose result is being rewritten again. */
export type Opening =
  { readonly fn?: Sym; readonly call?: Term; readonly anyRecursive: boolean; readonly rest: Opening } | undefined;

let situations = 0;

/** Numbers are left free between situations, for the ways in which a term can be rewritten in one. */
const newSituation = (): number => (situations += 4);

export class Scope {
  constructor(
    readonly goal: GoalSetting,
    readonly types: TypeContext,
    /** The same, but able to consult `inequalities`. */
    readonly linearTypes: TypeContext,
    readonly typeAlist: TypeAlist,
    readonly inequalities: Inequalities,
    readonly opening: Opening,
    readonly ancestors: Ancestors,
    readonly backchainLimit: number,
    /** Shared by the scopes that differ only in the three fields above. */
    readonly situation: number,
  ) {}

  static start(goal: GoalSetting, types: TypeContext, typeAlist: TypeAlist, inequalities: Inequalities): Scope {
    const limit = smallLimit(goal.hints.backchainLimit);
    const linearTypes = consulting(types, inequalityOracle(inequalities, goal.excludedLiterals));
    return new Scope(goal, types, linearTypes, typeAlist, inequalities, undefined, undefined, limit, newSituation());
  }

  assuming(typeAlist: TypeAlist): Scope {
    return new Scope(
      this.goal,
      this.types,
      this.linearTypes,
      typeAlist,
      this.inequalities,
      this.opening,
      this.ancestors,
      this.backchainLimit,
      newSituation(),
    );
  }

  /** `afresh`: without what was found to be stuck here. */
  inside(opening: Opening, afresh = false): Scope {
    return new Scope(
      this.goal,
      this.types,
      this.linearTypes,
      this.typeAlist,
      this.inequalities,
      opening,
      this.ancestors,
      this.backchainLimit,
      afresh ? newSituation() : this.situation,
    );
  }

  backchaining(ancestors: Ancestors, limit: number): Scope {
    return new Scope(
      this.goal,
      this.types,
      this.linearTypes,
      this.typeAlist,
      this.inequalities,
      this.opening,
      ancestors,
      limit,
      this.situation,
    );
  }

  reasoningWith(types: TypeContext, inequalities: Inequalities = this.inequalities): Scope {
    const linearTypes = consulting(types, inequalityOracle(inequalities, this.goal.excludedLiterals));
    return new Scope(
      this.goal,
      types,
      linearTypes,
      this.typeAlist,
      inequalities,
      this.opening,
      this.ancestors,
      this.backchainLimit,
      newSituation(),
    );
  }

  towards(goal: GoalSetting): Scope {
    return new Scope(
      goal,
      this.types,
      this.linearTypes,
      this.typeAlist,
      this.inequalities,
      this.opening,
      this.ancestors,
      this.backchainLimit,
      newSituation(),
    );
  }
}
