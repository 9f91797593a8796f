/** Rewriting each literal of a clause in turn, and splitting on the `if`s that come out. */
import { type Clause } from '../../logic/terms';
import type { Inequalities } from '../arithmetic';
import { isBuiltInClause, isTrivialClause } from '../built-in';
import { clausify } from '../clauses/clausify';
import { distinctClauses, isTrueClause, joinClauses } from '../clauses/literals';
import { Scope, type GoalSetting } from '../rewrite/scope';
import { assumeAllFalse, CONTRADICTION, plainLiterals, type Literal } from '../types/clause-types';
import { withoutForcing, type TypeContext } from '../types/context';
import { rewriteLiteral } from './literal';
import { spreadConstants } from './trivial-equivalences';

export interface ClauseSetting {
  readonly goal: GoalSetting;
  readonly types: TypeContext;
  readonly inequalities: Inequalities;
  /** What forward chaining found. */
  readonly derived: readonly Literal[];
}

const DEFAULT_CASE_LIMIT = 100;

export function rewriteClause(setting: ClauseSetting): Clause[] {
  const clauses = new ClauseRewriter(setting).from(0, [], [], 1);
  return distinctClauses(clauses);
}

function finished(clause: Clause, types: TypeContext): Clause[] {
  const result = spreadConstants(clause, types);
  return isTrivialClause(result, types) || isBuiltInClause(result, types) ? [] : [result];
}

class ClauseRewriter {
  private readonly clause: Clause;

  constructor(private readonly setting: ClauseSetting) {
    this.clause = setting.goal.currentClause;
  }

  /** `done` stands for the literals before `index`; `cases` is how many clauses the goal has split into so far. */
  from(index: number, done: Clause, dropped: readonly number[], cases: number): Clause[] {
    const { goal, types } = this.setting;
    if (isTrueClause(done)) return [];
    if (index === this.clause.length) return finished(done, types);
    const rest = this.clause.slice(index + 1);
    if (cases > (goal.hints.caseSplitLimits?.cases ?? DEFAULT_CASE_LIMIT)) return [joinClauses(done, this.clause.slice(index))];
    const scope = this.scopeFor([...done, ...rest], [...dropped, index]);
    if (!scope) return [];
    const rewritten = rewriteLiteral(this.clause[index], scope);
    const options = { beside: [...rest, ...done], subsumptionLimit: goal.hints.caseSplitLimits?.subsumption };
    const segments = clausify(rewritten, types, options);
    const nowDropped = rewritten === this.clause[index] ? dropped : [...dropped, index];
    return segments.flatMap((segment) => this.from(index + 1, joinClauses(done, segment), nowDropped, cases * segments.length));
  }

  /** `undefined` when the other literals cannot all be false. */
  private scopeFor(others: Clause, excludedLiterals: readonly number[]): Scope | undefined {
    const { goal, types, inequalities, derived } = this.setting;
    const scope = Scope.start({ ...goal, excludedLiterals }, types, undefined, inequalities);
    const usable = derived.filter(({ basis }) => !basis.literals.some((index) => excludedLiterals.includes(index)));
    const typeAlist = assumeAllFalse([...plainLiterals(others), ...usable], withoutForcing(scope.linearTypes));
    return typeAlist === CONTRADICTION ? undefined : scope.assuming(typeAlist);
  }
}
