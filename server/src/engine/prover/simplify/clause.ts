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

export const rewriteClause = (setting: ClauseSetting): Clause[] => new ClauseRewriter(setting).run();

/** `undefined` if the clause is true. */
function finished(clause: Clause, types: TypeContext): Clause | undefined {
  const result = spreadConstants(clause, types);
  return isTrivialClause(result, types) || isBuiltInClause(result, types) ? undefined : result;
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
  private readonly results: Clause[] = [];
  /** The branches that are finished or waiting, less those proved. Past the case limit, literals are left as they are. */
  private cases = 1;

  constructor(private readonly setting: ClauseSetting) {
    this.clause = setting.goal.currentClause;
    this.literals = plainLiterals(this.clause);
  }

  run(): Clause[] {
    this.from(0, [], [], NO_PREFIX);
    return distinctClauses(this.results.reverse());
  }

  /** `done` stands for the literals before `index`. */
  private from(index: number, done: Clause, dropped: readonly number[], earlier: Prefix): void {
    const { goal, types } = this.setting;
    if (index === this.clause.length) return this.endBranch(finished(done, types));
    const prefix = this.prefixOf(done, earlier);
    const excluded = appended(dropped, index);
    const scope = prefix && this.scopeFor(done.slice(prefix.length), index + 1, excluded, prefix.typeAlist);
    if (!scope) return this.endBranch(undefined);
    const literal = this.clause[index];
    const limits = goal.hints.caseSplitLimits;
    const rewritten = this.cases > (limits?.cases ?? DEFAULT_CASE_LIMIT) ? literal : rewriteLiteral(literal, scope);
    const beside = pushAll(this.clause.slice(index + 1), done);
    const segments = clausify(rewritten, types, { beside, subsumptionLimit: limits?.subsumption });
    const branches = segments.map((segment) => joinClauses(done, segment)).filter((branch) => !isTrueClause(branch));
    this.cases += branches.length - 1;
    const nowDropped = rewritten === literal ? dropped : excluded;
    // The last branch goes first, so it is the first that the case limit leaves unfinished.
    for (let i = branches.length - 1; i >= 0; i--) this.from(index + 1, branches[i], nowDropped, prefix);
  }

  private endBranch(result: Clause | undefined): void {
    if (result) this.results.push(result);
    else this.cases--;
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
    const others = this.literals.slice(next);
    for (const literal of derived) if (!restsOnAny(literal.basis.literals, excludedLiterals)) others.push(literal);
    const unforcing = withoutForcing(scope.linearTypes);
    const earlier = assumeInOrder(plainLiterals(done), base, unforcing);
    const typeAlist = earlier === CONTRADICTION ? earlier : assumeAllFalse(others, unforcing, earlier);
    return typeAlist === CONTRADICTION ? undefined : scope.assuming(typeAlist);
  }
}
