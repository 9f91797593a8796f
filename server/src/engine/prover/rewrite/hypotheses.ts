/** Relieving the hypotheses of a rule: by what is assumed, by backchaining, or on credit. */
import { makeNot, negated, negateLiteral } from '../../logic/formulas';
import { type ConditionalRule } from '../../logic/rules';
import { bind, type Bindings, instantiate, isFullyBound, lookUp, substitute } from '../../logic/substitution';
import { DOUBLE_REWRITE, EQUAL, IF, IFF, IMPLIES, NOT, SYNP } from '../../logic/symbols';
import { call, FALSE, type Term, TRUE } from '../../logic/terms';
import { Sym } from '../../logic/values';
import { isIfTautology } from '../clauses/clausify';
import { isEquivalence, KEEP_TRUTH, KEEP_VALUE } from '../equivalences';
import { expandFunctions } from '../expansion';
import { match, type Match } from '../match';
import { evaluateSyntacticHypothesis } from '../meta';
import { checkAncestors, depthOf, pushAncestor } from '../types/ancestors';
import { mayTakeOnCredit, takeOnCredit, unforced, withPlaceholders } from '../types/forcing';
import { searchAssumptions } from '../types/search';
import { groundFactsOf } from '../types/traits';
import { knownTruth } from '../types/type-set';
import { accessFor } from './access';
import { rewrite } from './rewrite';
import type { Scope } from './scope';

/**
 * The bindings, extended to the free variables, under which all hypotheses hold. Only success leaves reasons.
 * `instances` may keep those of the hypotheses for later calls with the same rule and bindings.
 */
export function relieveHypotheses(
  rule: ConditionalRule,
  target: Term,
  bindings: Bindings,
  scope: Scope,
  instances?: (Term | undefined)[],
): Match {
  if (rule.hyps.length === 0) return bindings;
  const mark = scope.types.trail.mark;
  const result = new Relief(rule, target, scope).from(0, bindings, instances);
  if (result === false) scope.types.trail.undo(mark);
  return result;
}

const CONNECTIVES: ReadonlySet<Sym> = new Set([IMPLIES, IFF]);

class Relief {
  constructor(
    private readonly rule: ConditionalRule,
    private readonly target: Term,
    private readonly scope: Scope,
  ) {}

  from(start: number, bindings: Bindings, instances?: (Term | undefined)[]): Match {
    const { hyps } = this.rule;
    for (let index = start; index < hyps.length; index++) {
      const hypothesis = unforced(hyps[index]);
      if (hypothesis.fn === SYNP)
        return this.firstOf(evaluateSyntacticHypothesis(hypothesis, bindings, accessFor(this.scope)), index + 1);
      let core = instances !== undefined && index < instances.length ? instances[index] : undefined;
      if (core === undefined) {
        core = instantiate(hypothesis.fn === NOT ? hypothesis.args[0] : hypothesis, bindings);
        if (instances !== undefined) instances[index] = core;
      }
      if (core === undefined) {
        const extended = this.asBinding(hypothesis, bindings);
        return extended ? this.from(index + 1, extended) : this.search(index, bindings);
      }
      if (!this.holds(index, hypothesis, core, bindings)) return false;
    }
    return bindings;
  }

  private firstOf(choices: readonly Bindings[], index: number): Match {
    for (const choice of choices) {
      const mark = this.scope.types.trail.mark;
      const result = this.from(index, choice);
      if (result !== false) return result;
      this.scope.types.trail.undo(mark);
    }
    return false;
  }

  /** `(equal free term)` and `(equiv free (double-rewrite term))` bind the variable to the rewritten term. */
  private asBinding({ fn, args }: Term, bindings: Bindings): Bindings {
    const [left, right] = args;
    if (args.length !== 2 || left.kind !== 'variable' || lookUp(left, bindings) || !isEquivalence(fn, this.scope.types.world))
      return undefined;
    if (!isFullyBound(right, bindings) || (fn !== EQUAL && right.fn !== DOUBLE_REWRITE)) return undefined;
    return bind(left, rewrite(right, bindings, undefined, fn === EQUAL ? KEEP_VALUE : [{ relation: fn }], this.scope), bindings);
  }

  private search(index: number, bindings: Bindings): Match {
    const { types, typeAlist } = this.scope;
    const hypothesis = unforced(this.rule.hyps[index]);
    let result: Match = false;
    let tried = false;
    const accept = (extended: Bindings): boolean => {
      if (tried && this.rule.matchOnce) return false;
      tried = true;
      return (result = this.from(index + 1, extended)) !== false;
    };
    if (searchAssumptions(hypothesis, bindings, typeAlist, types, accept) || this.searchGroundFacts(hypothesis, bindings, accept))
      return result;
    if (tried || !this.mayForce(index)) return false;
    const guessed = withPlaceholders(hypothesis, bindings);
    return this.force(index, substitute(hypothesis, guessed), false) && this.from(index + 1, guessed);
  }

  /** Rules without variables or hypotheses are facts too. */
  private searchGroundFacts(hypothesis: Term, bindings: Bindings, accept: (extended: Bindings) => boolean): boolean {
    const { types } = this.scope;
    const { trail } = types;
    const atom = negated(hypothesis) ?? hypothesis;
    const subject = atom === hypothesis && atom.fn === EQUAL ? atom.args[0] : atom;
    for (const rule of subject.fn instanceof Sym ? groundFactsOf(subject.fn, types) : []) {
      const saysSo = subject === atom ? rule.rhs === (atom === hypothesis ? TRUE : FALSE) : rule.equivalence === EQUAL;
      if (!saysSo || (rule.equivalence !== EQUAL && rule.equivalence !== IFF)) continue;
      const extended = match(atom, subject === atom ? rule.lhs : call(EQUAL, [rule.lhs, rule.rhs]), bindings);
      const mark = trail.mark;
      trail.add(rule.rune);
      if (extended !== false && accept(extended)) return true;
      trail.undo(mark);
    }
    return false;
  }

  /** `core` is the instance of the hypothesis, less any `not`. */
  private holds(index: number, hypothesis: Term, core: Term, bindings: Bindings): boolean {
    const { scope, rule } = this;
    const isNegation = hypothesis.fn === NOT;
    const known = knownTruth(core, scope.typeAlist, scope.types);
    if (known !== undefined) return known !== isNegation;
    const { ancestors } = scope;
    const ownLimit = rule.backchainLimits?.[index];
    if (ownLimit === 0 && !ancestors && !this.mayForce(index)) return false;
    const instance = isNegation ? makeNot(core) : core;
    const ancestry = ancestors && checkAncestors(instance, rule.rune, ancestors);
    if (ancestry === 'assumed') return true;
    const depth = depthOf(ancestors);
    const limit = ownLimit === undefined ? scope.backchainLimit : Math.min(scope.backchainLimit, depth + ownLimit);
    if (ancestry || depth >= limit) {
      if (ownLimit !== 0) scope.goal.meter.hindrances++;
      return this.mayForce(index) && this.force(index, instance, false);
    }
    const atom = negated(hypothesis);
    const inner = scope.backchaining(pushAncestor(instance, rule.rune, scope.ancestors), limit);
    const rewritten = rewrite(atom ?? hypothesis, bindings, !atom, KEEP_TRUTH, inner);
    const result = atom ? negateLiteral(rewritten) : rewritten;
    if (result.kind === 'constant') return result !== FALSE;
    const { world, effort } = scope.types;
    if (
      (rewritten.fn === IF || CONNECTIVES.has(rewritten.fn as Sym)) &&
      isIfTautology(expandFunctions(result, CONNECTIVES, world), effort)
    )
      return true;
    return this.mayForce(index) && this.force(index, result, true);
  }

  /** @inline */
  private mayForce(index: number): boolean {
    return mayTakeOnCredit(this.rule.hyps[index], this.scope.types);
  }

  private force(index: number, instance: Term, rewritten: boolean): true {
    const { rule, target, scope } = this;
    takeOnCredit({ hypothesis: rule.hyps[index], instance, rune: rule.rune, target, rewritten }, scope.typeAlist, scope.types);
    return true;
  }
}
