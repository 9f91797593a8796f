/** Rewriting each literal of a clause in turn, and splitting on the `if`s that come out. */
import type { Clause } from '../../logic/terms';
import type { Inequalities } from '../arithmetic';
import { isBuiltInClause, isTrivialClause } from '../built-in';
import { clausify } from '../clauses/clausify';
import { distinctClauses, isTrueClause, joinClauses } from '../clauses/literals';
import { Scope, type GoalSetting } from '../rewrite/scope';
import { assumeAllFalse, assumeInOrder, CONTRADICTION, plainLiterals, type Literal } from '../types/clause-types';
import { withoutForcing, type TypeContext } from '../types/context';
import type { TypeAlist } from '../types/type-alist';
import { rewriteLiteral } from './literal';
import { spreadConstants } from './trivial-equivalences';

export interface ClauseSetting {
  readonly goal: GoalSetting;
  readonly types: TypeContext;
  readonly inequalities: Inequalities;
  /** What forward chaining found. */
  readonly derived: readonly Literal[];
}

/** What comes of assuming the first `length` finished literals false. It serves every later literal on the same branch. */
interface Prefix {
  readonly length: number;
  readonly typeAlist: TypeAlist;
}

const NO_PREFIX: Prefix = { length: 0, typeAlist: undefined };

const DEFAULT_CASE_LIMIT = 100;

export function rewriteClause(setting: ClauseSetting): Clause[] {
  const clauses = new ClauseRewriter(setting).from(0, [], [], 1, NO_PREFIX);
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
  from(index: number, done: Clause, dropped: readonly number[], cases: number, earlier: Prefix): Clause[] {
    const { goal, types } = this.setting;
    if (isTrueClause(done)) return [];
    if (index === this.clause.length) return finished(done, types);
    const rest = this.clause.slice(index + 1);
    if (cases > (goal.hints.caseSplitLimits?.cases ?? DEFAULT_CASE_LIMIT)) return [joinClauses(done, this.clause.slice(index))];
    const prefix = this.prefixOf(done, earlier);
    const scope = prefix && this.scopeFor([...done.slice(prefix.length), ...rest], [...dropped, index], prefix.typeAlist);
    if (!scope) return [];
    const rewritten = rewriteLiteral(this.clause[index], scope);
    const options = { beside: [...rest, ...done], subsumptionLimit: goal.hints.caseSplitLimits?.subsumption };
    const segments = clausify(rewritten, types, options);
    const nowDropped = rewritten === this.clause[index] ? dropped : [...dropped, index];
    return segments.flatMap((segment) =>
      this.from(index + 1, joinClauses(done, segment), nowDropped, cases * segments.length, prefix),
    );
  }

  /** Which inequalities may be consulted differs from one literal to the next, so with any there is nothing to share. */
  private prefixOf(done: Clause, earlier: Prefix): Prefix | undefined {
    const { types, inequalities } = this.setting;
    if (inequalities.length > 0 || done.length === earlier.length) return earlier;
    const typeAlist = assumeInOrder(plainLiterals(done.slice(earlier.length)), earlier.typeAlist, withoutForcing(types));
    return typeAlist === CONTRADICTION ? undefined : { length: done.length, typeAlist };
  }

  /** `undefined` when the other literals cannot all be false. */
  private scopeFor(others: Clause, excludedLiterals: readonly number[], base: TypeAlist): Scope | undefined {
    const { goal, types, inequalities, derived } = this.setting;
    const scope = Scope.start({ ...goal, excludedLiterals }, types, undefined, inequalities);
    const usable = derived.filter(({ basis }) => !basis.literals.some((index) => excludedLiterals.includes(index)));
    const typeAlist = assumeAllFalse([...plainLiterals(others), ...usable], withoutForcing(scope.linearTypes), base);
    return typeAlist === CONTRADICTION ? undefined : scope.assuming(typeAlist);
  }
}
