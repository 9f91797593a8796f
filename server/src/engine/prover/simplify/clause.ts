/** Rewriting each literal of a clause in turn, and splitting on the `if`s that come out. */
import { appended, pushAll } from '../../logic/arrays';
import type { Clause, Term } from '../../logic/terms';
import type { Inequalities } from '../arithmetic';
import { isBuiltInClause, isTrivialClause } from '../built-in';
import { clausify } from '../clauses/clausify';
import { clauseOf, distinctClauses, hasLiteral, isTrueClause, joinClauses } from '../clauses/literals';
import { Scope, type GoalSetting, variedGoal } from '../rewrite/scope';
import { restsOnAny } from '../trail';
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

/** One way through the splits so far. */
interface Branch {
  /** Stands for the literals that have been rewritten. */
  readonly done: Clause;
  /** Only those yet to be rewritten count. Each keeps its place in the goal. */
  readonly literals: readonly Literal[];
  readonly prefix: Prefix;
}

const termOf = ({ term }: Literal): Term => term;

class ClauseRewriter {
  private readonly results: Clause[] = [];
  /** The branches that are finished or waiting, less those proved. Past the case limit, literals are left as they are. */
  private cases = 1;

  constructor(private readonly setting: ClauseSetting) {}

  run(): Clause[] {
    this.from(0, { done: [], literals: plainLiterals(this.setting.goal.currentClause), prefix: NO_PREFIX }, []);
    return distinctClauses(this.results.reverse());
  }

  private from(index: number, { done, literals, prefix: earlier }: Branch, dropped: readonly number[]): void {
    const { goal, types } = this.setting;
    if (index === literals.length)
      return this.endBranch(isTrivialClause(done, types) || isBuiltInClause(done, types) ? undefined : done);
    const prefix = this.prefixOf(done, earlier);
    const excluded = appended(dropped, index);
    const later = literals.slice(index + 1);
    const rest = later.map(termOf);
    const scope = prefix && this.scopeFor(done.slice(prefix.length), later, excluded, prefix.typeAlist);
    if (!scope) return this.endBranch(undefined);
    const literal = literals[index].term;
    const limits = goal.hints.caseSplitLimits;
    const rewritten = this.cases > (limits?.cases ?? DEFAULT_CASE_LIMIT) ? literal : rewriteLiteral(literal, scope);
    const segments = clausify(rewritten, types, { beside: pushAll(rest.slice(), done), subsumptionLimit: limits?.subsumption });
    const branches = segments.map((segment) => joinClauses(done, segment)).filter((branch) => !isTrueClause(branch));
    this.cases += branches.length - 1;
    const isKept = rewritten === literal && !literal.branches;
    const nowDropped = isKept ? dropped : excluded;
    // The last branch goes first, so it is the first that the case limit leaves unfinished.
    for (let i = branches.length - 1; i >= 0; i--) {
      const plain = { done: branches[i], literals, prefix };
      const branch = isKept ? plain : this.withConstantsSpread(plain, rest);
      if (branch) this.from(index + 1, branch, nowDropped);
      else this.endBranch(undefined);
    }
  }

  /** `undefined` if that proves the branch. `rest` are its literals that are yet to be rewritten. */
  private withConstantsSpread(branch: Branch, rest: Clause): Branch | undefined {
    const before = pushAll(branch.done.slice(), rest);
    const after = spreadConstants(before, this.setting.types);
    if (after === before) return branch;
    if (isTrueClause(clauseOf(after))) return undefined;
    const count = branch.done.length;
    const isRepeated = (literal: Term, i: number): boolean => literal !== before[i] && hasLiteral(after.slice(i + 1), literal);
    return {
      done: clauseOf(after.slice(0, count).filter((literal, i) => !isRepeated(literal, i))),
      literals: branch.literals.toSpliced(
        branch.literals.length - rest.length,
        rest.length,
        ...plainLiterals(after.slice(count)),
      ),
      prefix: NO_PREFIX,
    };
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
  private scopeFor(
    done: Clause,
    later: readonly Literal[],
    excludedLiterals: readonly number[],
    base: TypeAlist,
  ): Scope | undefined {
    const { goal, types, inequalities, derived } = this.setting;
    const scope = Scope.start(variedGoal(goal, goal.expand, excludedLiterals), types, undefined, inequalities);
    const others = later.slice();
    for (const literal of derived) if (!restsOnAny(literal.basis, excludedLiterals)) others.push(literal);
    const unforcing = withoutForcing(scope.linearTypes);
    const earlier = assumeInOrder(plainLiterals(done), base, unforcing);
    const typeAlist = earlier === CONTRADICTION ? earlier : assumeAllFalse(others, unforcing, earlier);
    return typeAlist === CONTRADICTION ? undefined : scope.assuming(typeAlist);
  }
}
