/** The rewriter as linear arithmetic and metafunctions see it. */
import { negated, negateLiteral, makeNot } from '../../logic/formulas';
import type { Rune } from '../../logic/runes';
import { substitute, type Bindings } from '../../logic/substitution';
import { EQUAL, LESS } from '../../logic/symbols';
import { call, type Clause, type Term } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import { assumeLiterals } from '../arithmetic';
import type { ArithmeticHost } from '../arithmetic/host';
import { KEEP_VALUE } from '../equivalences';
import { match } from '../match';
import type { RewriterAccess } from '../meta';
import { Basis } from '../trail';
import { adjusted, type TypeContext } from '../types/context';
import type { TypeAlist } from '../types/type-alist';
import { relieveHypotheses } from './hypotheses';
import { rewrite } from './rewrite';
import type { Objective, Scope } from './scope';

function rewriteSides(comparison: Term, bindings: Bindings, scope: Scope): Term {
  const atom = negated(comparison);
  if (atom) return makeNot(rewriteSides(atom, bindings, scope));
  if (comparison.fn !== LESS && comparison.fn !== EQUAL) return substitute(comparison, bindings);
  return call(
    comparison.fn,
    comparison.args.map((side) => rewrite(side, bindings, undefined, KEEP_VALUE, scope)),
  );
}

export function arithmeticHost(scope: Scope): ArithmeticHost {
  const { goal, types, typeAlist } = scope;
  return {
    types,
    typeAlist,
    nonlinear: goal.hints.nonlinear ?? false,
    settledDown: goal.settledDown,
    excludedLiterals: goal.excludedLiterals,
    instantiate(rule, target, known) {
      const matched = match(rule.trigger, target);
      if (matched === false) return undefined;
      const inner = scope.reasoningWith(types, known);
      const { mark } = types.trail;
      const bindings = relieveHypotheses(rule, target, matched, inner);
      if (bindings === false) return undefined;
      goal.meter.metLinearRule = true;
      const grounds = types.trail.since(mark);
      return { plain: substitute(rule.conclusion, bindings), grounds, rewritten: rewriteSides(rule.conclusion, bindings, inner) };
    },
    rewrite: (term, known, theory, assumed) =>
      rewrite(term, undefined, undefined, KEEP_VALUE, scope.reasoningWith(adjusted(types, { theory }), known).assuming(assumed)),
  };
}

/** Whether giving `term` the truth value `assumed` contradicts the known inequalities. */
export function refutes(term: Term, assumed: boolean, scope: Scope): boolean {
  return (
    assumeLiterals([{ term, positive: assumed, basis: Basis.NONE }], scope.inequalities, arithmeticHost(scope)) ===
    'contradiction'
  );
}

class ScopeAccess implements RewriterAccess {
  readonly types: TypeContext;
  readonly typeAlist: TypeAlist;
  readonly clause: Clause;

  constructor(private readonly scope: Scope) {
    this.types = scope.types;
    this.typeAlist = scope.typeAlist;
    this.clause = scope.goal.currentClause;
  }

  get remainingDepth(): number {
    return this.scope.goal.meter.remainingDepth;
  }

  ancestors(): Term[] {
    const negations: Term[] = [];
    for (let ancestor = this.scope.ancestors; ancestor; ancestor = ancestor.rest)
      negations.push(negateLiteral(ancestor.hypothesis));
    return negations;
  }

  rewrite(term: Term, bindings: Bindings, objective: Objective, relation: Sym, mayForce: boolean): Term {
    return rewrite(term, bindings, objective, relation === EQUAL ? KEEP_VALUE : [{ relation }], this.forcing(mayForce));
  }

  relieve(hypothesis: Term, bindings: Bindings, rune: Rune, target: Term, mayForce: boolean): boolean {
    return relieveHypotheses({ rune, hyps: [hypothesis] }, target, bindings, this.forcing(mayForce)) !== false;
  }

  refutes(term: Term, mayForce: boolean): boolean {
    return refutes(term, true, this.forcing(mayForce));
  }

  private forcing(mayForce: boolean): Scope {
    return this.scope.reasoningWith(adjusted(this.types, { mayForce }));
  }
}

export const accessFor = (scope: Scope): RewriterAccess => new ScopeAccess(scope);
