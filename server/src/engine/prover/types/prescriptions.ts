/** Type prescription rules. Their hypotheses are relieved by type reasoning alone. */
import { TYPE_PRESCRIPTIONS, type TypePrescription } from '../../logic/rules';
import { bind, isFullyBound, lookUp, substitute, type Bindings } from '../../logic/substitution';
import { EQUAL, SYNP } from '../../logic/symbols';
import type { Call } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import { match } from '../match';
import { checkAncestors, depthOf, pushAncestor } from './ancestors';
import { adjusted, type TypeContext } from './context';
import { isForced, takeOnCredit, unforced } from './forcing';
import { searchAssumptions } from './search';
import type { TypeAlist } from './type-alist';
import { knownTruth, typeSet } from './type-set';

/** Narrows `known` by every enabled rule that applies to the call. */
export function prescribedType(term: Call, known: TS.TypeSet, typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  let type = known;
  for (const rule of context.world.get(TYPE_PRESCRIPTIONS, term.fn as Sym)) {
    if (TS.isSubset(type, rule.basicType) || !context.theory.has(rule.rune)) continue;
    const mark = context.trail.mark();
    const narrowed = type & typeByRule(rule, term, typeAlist, context);
    if (narrowed === type) context.trail.undo(mark);
    type = narrowed;
  }
  return type;
}

export function typeByRule(rule: TypePrescription, term: Call, typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  const bindings = match(rule.pattern, term);
  if (bindings === false || !relieveFrom(0, bindings, { rule, term, typeAlist, context })) return TS.UNKNOWN;
  context.trail.add(rule.rune);
  let type = rule.basicType;
  for (const variable of rule.variables) type |= typeSet(substitute(variable, bindings), typeAlist, context);
  return type;
}

interface Attempt {
  readonly rule: TypePrescription;
  readonly term: Call;
  readonly typeAlist: TypeAlist;
  readonly context: TypeContext;
}

function relieveFrom(index: number, bindings: Bindings, attempt: Attempt): boolean {
  const { rule, typeAlist, context } = attempt;
  if (index === rule.hyps.length) return true;
  const hypothesis = unforced(rule.hyps[index]);
  const next = (extended: Bindings): boolean => relieveFrom(index + 1, extended, attempt);
  if (hypothesis.fn === SYNP) return next(bindings);
  if (isFullyBound(hypothesis, bindings)) return relieveBound(index, bindings, attempt) && next(bindings);
  const [left, right] = hypothesis.args;
  if (hypothesis.fn === EQUAL && left.kind === 'variable' && !lookUp(left, bindings) && isFullyBound(right, bindings)) {
    return next(bind(left, substitute(right, bindings), bindings));
  }
  return searchAssumptions(hypothesis, bindings, typeAlist, context, next);
}

function relieveBound(index: number, bindings: Bindings, { rule, term, typeAlist, context }: Attempt): boolean {
  const hypothesis = rule.hyps[index];
  const instance = substitute(unforced(hypothesis), bindings);
  const ancestry = checkAncestors(instance, rule.rune, context.ancestors);
  if (ancestry === 'assumed') return true;
  const depth = depthOf(context.ancestors);
  if (!ancestry && depth < context.backchainLimit) {
    const backchainLimit = Math.min(context.backchainLimit, depth + 1 + (rule.backchainLimits?.[index] ?? Infinity));
    const inner = adjusted(context, { ancestors: pushAncestor(instance, rule.rune, context.ancestors), backchainLimit });
    const known = knownTruth(instance, typeAlist, inner);
    if (known !== undefined) return known;
  }
  if (!context.mayForce || !isForced(hypothesis)) return false;
  takeOnCredit({ hypothesis, instance, rune: rule.rune, target: term, rewritten: false }, typeAlist, context);
  return true;
}
