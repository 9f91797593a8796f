/** The rewriter as linear arithmetic and metafunctions see it. */
import { negated, negateLiteral, makeNot } from '../../logic/formulas';
import { substitute, type Bindings } from '../../logic/substitution';
import { EQUAL, LESS } from '../../logic/symbols';
import { call, type Term } from '../../logic/terms';
import { assumeLiterals } from '../arithmetic';
import type { ArithmeticHost } from '../arithmetic/host';
import { KEEP_VALUE } from '../equivalences';
import { match } from '../match';
import type { RewriterAccess } from '../meta';
import { Basis } from '../trail';
import { adjusted } from '../types/context';
import { relieveHypotheses } from './hypotheses';
import { rewrite } from './rewrite';
import type { Scope } from './scope';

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
      const bindings = relieveHypotheses(rule, target, matched, inner);
      if (bindings === false) return undefined;
      return { plain: substitute(rule.conclusion, bindings), rewritten: rewriteSides(rule.conclusion, bindings, inner) };
    },
    rewrite: (term, known, theory) =>
      rewrite(term, undefined, undefined, KEEP_VALUE, scope.reasoningWith(adjusted(types, { theory }), known)),
  };
}

/** Whether giving `term` the truth value `assumed` contradicts the known inequalities. */
export function refutes(term: Term, assumed: boolean, scope: Scope): boolean {
  return (
    assumeLiterals([{ term, positive: assumed, basis: Basis.NONE }], scope.inequalities, arithmeticHost(scope)) ===
    'contradiction'
  );
}

export function accessFor(scope: Scope): RewriterAccess {
  const forcing = (mayForce: boolean): Scope => scope.reasoningWith(adjusted(scope.types, { mayForce }));
  return {
    types: scope.types,
    typeAlist: scope.typeAlist,
    clause: scope.goal.currentClause,
    remainingDepth: scope.goal.meter.remainingDepth,
    ancestors() {
      const negations: Term[] = [];
      for (let ancestor = scope.ancestors; ancestor; ancestor = ancestor.rest) negations.push(negateLiteral(ancestor.hypothesis));
      return negations;
    },
    rewrite: (term, bindings, objective, relation, mayForce) =>
      rewrite(term, bindings, objective, relation === EQUAL ? KEEP_VALUE : [{ relation }], forcing(mayForce)),
    relieve: (hypothesis, bindings, rune, target, mayForce) =>
      relieveHypotheses({ rune, hyps: [hypothesis] }, target, bindings, forcing(mayForce)) !== false,
    refutes: (term, mayForce) => refutes(term, true, forcing(mayForce)),
  };
}
