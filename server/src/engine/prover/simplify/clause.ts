/** Rewriting each literal of a clause in turn, and splitting on the `if`s that come out. */
import { appended, pushAll } from '../../logic/arrays';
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

/** Spelt out, since it is made for every literal and copying is slow. */
function excluding(excludedLiterals: readonly number[], goal: GoalSetting): GoalSetting {
  const { hints, meter, expand, keepClosed, guidedBits, topClause, currentClause, settledDown } = goal;
  return { hints, meter, expand, keepClosed, guidedBits, topClause, currentClause, settledDown, excludedLiterals };
}

function restsOnAny(literals: readonly number[], excluded: readonly number[]): boolean {
  for (const index of literals) if (excluded.includes(index)) return true;
  return false;
}

class ClauseRewriter {
  private readonly clause: Clause;
  private readonly literals: readonly Literal[];

  constructor(private readonly setting: ClauseSetting) {
    this.clause = setting.goal.currentClause;
    this.literals = plainLiterals(this.clause);
  }

  /** `done` stands for the literals before `index`; `cases` is how many clauses the goal has split into so far. */
  from(index: number, done: Clause, dropped: readonly number[], cases: number, earlier: Prefix): Clause[] {
    const { goal, types } = this.setting;
    if (isTrueClause(done)) return [];
    if (index === this.clause.length) return finished(done, types);
    if (cases > (goal.hints.caseSplitLimits?.cases ?? DEFAULT_CASE_LIMIT)) return [joinClauses(done, this.clause.slice(index))];
    const prefix = this.prefixOf(done, earlier);
    const excluded = appended(dropped, index);
    const scope = prefix && this.scopeFor(done.slice(prefix.length), index + 1, excluded, prefix.typeAlist);
    if (!scope) return [];
    const rewritten = rewriteLiteral(this.clause[index], scope);
    const beside = pushAll(this.clause.slice(index + 1), done);
    const segments = clausify(rewritten, types, { beside, subsumptionLimit: goal.hints.caseSplitLimits?.subsumption });
    const nowDropped = rewritten === this.clause[index] ? dropped : excluded;
    if (segments.length === 1) return this.from(index + 1, joinClauses(done, segments[0]), nowDropped, cases, prefix);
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
  private scopeFor(done: Clause, next: number, excludedLiterals: readonly number[], base: TypeAlist): Scope | undefined {
    const { goal, types, inequalities, derived } = this.setting;
    const scope = Scope.start(excluding(excludedLiterals, goal), types, undefined, inequalities);
    const others = pushAll(plainLiterals(done), this.literals, next);
    for (const literal of derived) if (!restsOnAny(literal.basis.literals, excludedLiterals)) others.push(literal);
    const typeAlist = assumeAllFalse(others, withoutForcing(scope.linearTypes), base);
    return typeAlist === CONTRADICTION ? undefined : scope.assuming(typeAlist);
  }
}
