/** A proof attempt as text. */
import { formatGoalSpec } from '../../../shared/src/goal-spec';
import type { Goal } from '../../../shared/src/results';
import { fromBytes } from '../syntax/encoding';
import type { Encoding } from '../syntax/forms';
import { lisp } from './events/lisp';
import type { GrowingRun } from './events/proofs';
import type { Rune } from './logic/runes';
import { replace } from './logic/substitution';
import { HIDE } from './logic/symbols';
import { call, variable, type Clause, type Term } from './logic/terms';
import { acl2, T, type Value } from './logic/values';
import type { World } from './logic/world';
import type { GoalRecord } from './prover/proof';
import type { State } from './state';
import { prettyPrint, printValue } from './translate/printer';
import { clauseToFormula, untranslate } from './translate/untranslate';

const PRINTING_MILLISECONDS = 20;
const HIDDEN = variable(acl2('<HIDDEN>'));

const withoutHidden = (term: Term): Term => replace(term, (part) => (part.fn === HIDE ? HIDDEN : undefined), call);

export class Renderer {
  private readonly runeNames = new Map<Rune, string>();
  /** A running proof is rendered many times. */
  private readonly formulas = new Map<GoalRecord, string>();
  private readonly schemes = new Map<() => readonly Clause[], string>();

  constructor(
    private readonly world: World,
    private readonly state: State,
    private readonly encoding: Encoding,
  ) {}

  name(value: Value): string {
    return fromBytes(printValue(value, this.state.packageName, this.world), this.encoding);
  }

  rune(rune: Rune): string {
    let name = this.runeNames.get(rune);
    if (name === undefined) this.runeNames.set(rune, (name = this.name(rune.toValue())));
    return name;
  }

  /** Without `formulas`, only checkpoints get theirs, and schemes are left out. */
  goals(run: GrowingRun, formulas: boolean): Goal[] {
    const checkpoints = new Set(run.attempt.checkpoints.map(({ goal }) => goal));
    return this.render(run, (index) => formulas || checkpoints.has(index), formulas);
  }

  /** Printing can cost more than proving, so the latest goal gets its formula, and the others as time allows. */
  goalsSoFar(run: GrowingRun): Goal[] {
    const deadline = performance.now() + PRINTING_MILLISECONDS;
    return this.render(
      run,
      (index) => index === 0 || index === run.attempt.goals.length - 1 || performance.now() < deadline,
      true,
    );
  }

  private render({ attempt, conjecture }: GrowingRun, wantsFormula: (index: number) => boolean, withSchemes: boolean): Goal[] {
    return attempt.goals.map((goal, index) => {
      const clauses = index === 0 && Array.isArray(conjecture) ? conjecture : [goal.clause];
      if (!this.formulas.has(goal) && wantsFormula(index)) this.formulas.set(goal, this.conjunction(clauses));
      return this.goal(goal, this.formulas.get(goal) ?? '', withSchemes);
    });
  }

  private goal(
    { id, parent, process, outcome, runes, hint, induction, forcedBy }: GoalRecord,
    formula: string,
    withScheme: boolean,
  ): Goal {
    return {
      name: formatGoalSpec(id),
      parent,
      formula,
      process,
      outcome,
      runes: runes.map((rune) => this.rune(rune)),
      hint,
      induction: induction && {
        name: induction.name,
        scheme: withScheme && induction.scheme ? this.scheme(induction.scheme) : undefined,
      },
      forcedBy: forcedBy?.map((origin) => ({
        goal: formatGoalSpec(origin.goal),
        rune: this.rune(origin.rune),
        target: this.name(untranslate(origin.target, false, this.world)),
      })),
    };
  }

  private scheme(cases: () => readonly Clause[]): string {
    let text = this.schemes.get(cases);
    if (text === undefined) this.schemes.set(cases, (text = this.conjunction(cases())));
    return text;
  }

  private conjunction(clauses: readonly Clause[]): string {
    const conjuncts = clauses.map((clause) =>
      clauseToFormula(this.state.elidesHidden ? clause.map(withoutHidden) : clause, this.world),
    );
    const formula = conjuncts.length > 1 ? lisp`(and ${conjuncts})` : (conjuncts[0] ?? T);
    return fromBytes(prettyPrint(formula, this.state.packageName, this.world), this.encoding);
  }
}
