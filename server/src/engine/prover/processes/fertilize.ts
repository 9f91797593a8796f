/** Fertilization: using an equivalence among the hypotheses, often an induction hypothesis, by substituting it. */
import { LEVEL } from '../../logic/facts';
import { negated } from '../../logic/formulas';
import { CONS, EQUAL, HIDE } from '../../logic/symbols';
import { occursIn } from '../../logic/term-queries';
import { call, foldedCall, Lambda, type Clause, type Term } from '../../logic/terms';
import { isEquivalence } from '../equivalences';
import { isHiddenIn, isReplaceableThroughout, replaceEquivalent, wouldReplace, type Replacement } from '../substitution-under';
import type { TypeContext } from '../types/context';
import { eliminationRuleFor } from './elimination-rules';
import type { Outcome, Task } from './process';

/** The largest sum of function levels along a path into the term. */
function complexity(term: Term, context: TypeContext): number {
  if (term.kind !== 'call') return 0;
  const own = term.fn instanceof Lambda ? complexity(term.fn.body, context) : context.world.get(LEVEL, term.fn);
  return own + Math.max(0, ...term.args.map((arg) => complexity(arg, context)));
}

/** A constant, or conses of constants and variables: too plain to trade for anything. */
const isNearlyConstant = ({ kind, fn, args }: Term): boolean =>
  kind === 'constant' || (fn === CONS && args.every((arg) => arg.kind === 'variable' || isNearlyConstant(arg)));

/** Such a term is left for destructor elimination, even if that is not going to happen. */
const isDestructorOfVariables = (term: Term, context: TypeContext): boolean =>
  term.args.every(({ kind }) => kind === 'variable') && eliminationRuleFor(term, context) !== undefined;

interface Use extends Replacement {
  /** Which side of the hypothesis is replaced. */
  readonly side: 0 | 1;
}

function useOf(literal: Term, others: Clause, context: TypeContext): Use | undefined {
  const atom = negated(literal);
  if (!atom || !isEquivalence(atom.fn, context.world)) return undefined;
  const relation = atom.fn;
  const uses = ([0, 1] as const)
    .map((side) => ({ relation, old: atom.args[side], fresh: atom.args[1 - side], side }))
    .filter(({ old }) => !isNearlyConstant(old) && !isDestructorOfVariables(old, context))
    .filter((use) => !isHiddenIn(others, use.old) && wouldReplace(others, use, context))
    .filter(({ old }) => relation === EQUAL || isReplaceableThroughout(relation, old, [literal, ...others], context));
  if (uses.length < 2) return uses[0];
  return complexity(atom.args[0], context) < complexity(atom.args[1], context) ? uses[1] : uses[0];
}

/** Substitutes into one side of a concluding equivalence only, which leaves a common term to generalize. */
function crossFertilize(literal: Term, use: Use, context: TypeContext): Term {
  if (isEquivalence(negated(literal)?.fn, context.world)) return replaceEquivalent(literal, use, context);
  if (literal.fn !== use.relation) return literal;
  const side = replaceEquivalent(literal.args[use.side], use, context, [{ relation: use.relation }]);
  return foldedCall(use.relation, literal.args.with(use.side, side));
}

export function fertilize({ clause, history, induction, settings, types }: Task): Outcome | undefined {
  for (const [index, literal] of clause.entries()) {
    const others = clause.toSpliced(index, 1);
    const use = history.some((step) => step.process === 'fertilize' && step.used?.includes(literal))
      ? undefined
      : useOf(literal, others, types);
    if (!use) continue;
    const disposable = induction !== undefined && use.fresh.kind !== 'constant';
    const occursOn = (side: number): boolean =>
      others.some(({ fn, args }) => fn === use.relation && occursIn(use.old, args[side]));
    const cross = disposable && !settings.doNot?.includes('generalize') && occursOn(0) && occursOn(1);
    const replaced = others.map((other) => (cross ? crossFertilize(other, use, types) : replaceEquivalent(other, use, types)));
    const kept = disposable ? replaced : replaced.toSpliced(index, 0, hidden(literal));
    return { clauses: [kept], used: [literal] };
  }
  return undefined;
}

/** Hidden, or the simplifier would undo the substitution at once. */
const hidden = ({ fn, args }: Term): Term => call(fn!, [call(HIDE, [args[0]]), ...args.slice(1)]);

/** Once the goal has simplified again, the hypothesis that a fertilization hid comes back. */
export function unhideHypothesis({ clause, history }: Task): Outcome | undefined {
  for (const step of history) {
    const literal = step.process === 'fertilize' ? step.used![0] : undefined;
    const index = literal ? clause.indexOf(hidden(literal)) : -1;
    if (index >= 0) return { clauses: [clause.with(index, literal!)] };
  }
  return undefined;
}
