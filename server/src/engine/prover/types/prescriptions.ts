/** Type prescription rules. Their hypotheses are relieved by type reasoning alone. */
import type { TypePrescription } from '../../logic/rules';
import { bind, type Bindings, instantiate, isFullyBound, lookUp, substitute } from '../../logic/substitution';
import { EQUAL, SYNP } from '../../logic/symbols';
import type { Call, Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { match } from '../match';
import { checkAncestors, depthOf, pushAncestor } from './ancestors';
import { backchaining, type TypeContext } from './context';
import { mayTakeOnCredit, takeOnCredit, unforced, withPlaceholders } from './forcing';
import { searchAssumptions } from './search';
import type { Prescription } from './traits';
import type { TypeAlist } from './type-alist';
import { knownTruth, typeSet } from './type-set';

/** Narrows `known` by each of the rules that applies to the call. */
export function prescribedType(
  prescriptions: readonly Prescription[],
  term: Call,
  known: TS.TypeSet,
  typeAlist: TypeAlist,
  context: TypeContext,
): TS.TypeSet {
  const { trail } = context;
  let type = known;
  for (const { rule, isAbsolute } of prescriptions) {
    const { basicType } = rule;
    if ((type & ~basicType) === TS.EMPTY) continue;
    if (isAbsolute) {
      trail.cite(rule.rune);
      type &= basicType;
      continue;
    }
    const mark = trail.mark;
    const narrowed = type & typeByRule(rule, term, typeAlist, context);
    if (narrowed === type) trail.undo(mark);
    type = narrowed;
  }
  return type;
}

function typeByRule(rule: TypePrescription, term: Call, typeAlist: TypeAlist, context: TypeContext): TS.TypeSet {
  context.effort.tick();
  const bindings = match(rule.pattern, term, undefined);
  if (bindings === false || (rule.hyps.length > 0 && !relieveFrom(0, bindings, { rule, term, typeAlist, context })))
    return TS.UNKNOWN;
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

function relieveFrom(start: number, bindings: Bindings, attempt: Attempt): boolean {
  const { hyps } = attempt.rule;
  for (let index = start; index < hyps.length; index++) {
    const hypothesis = unforced(hyps[index]);
    if (hypothesis.fn === SYNP) continue;
    const instance = instantiate(hypothesis, bindings);
    if (!instance) return relieveFree(index, hypothesis, bindings, attempt);
    if (!relieveBound(index, instance, attempt)) return false;
  }
  return true;
}

function relieveFree(index: number, hypothesis: Term, bindings: Bindings, attempt: Attempt): boolean {
  const { typeAlist, context } = attempt;
  const next = (extended: Bindings): boolean => relieveFrom(index + 1, extended, attempt);
  const [left, right] = hypothesis.args;
  if (hypothesis.fn === EQUAL && left.kind === 'variable' && !lookUp(left, bindings) && isFullyBound(right, bindings)) {
    return next(bind(left, substitute(right, bindings), bindings));
  }
  if (searchAssumptions(hypothesis, bindings, typeAlist, context, next)) return true;
  if (!mayTakeOnCredit(attempt.rule.hyps[index], context)) return false;
  const guessed = withPlaceholders(hypothesis, bindings);
  return force(index, substitute(hypothesis, guessed), attempt) && next(guessed);
}

function relieveBound(index: number, instance: Term, attempt: Attempt): boolean {
  const { rule, typeAlist, context } = attempt;
  const ancestry = checkAncestors(instance, rule.rune, context.ancestors);
  if (ancestry === 'assumed') return true;
  const depth = depthOf(context.ancestors);
  if (!ancestry && depth < context.backchainLimit) {
    const ownLimit = rule.backchainLimits?.[index];
    const backchainLimit =
      ownLimit === undefined ? context.backchainLimit : Math.min(context.backchainLimit, depth + 1 + ownLimit);
    const inner = backchaining(context, pushAncestor(instance, rule.rune, context.ancestors), backchainLimit);
    const known = knownTruth(instance, typeAlist, inner);
    if (known !== undefined) return known;
  }
  return mayTakeOnCredit(rule.hyps[index], context) && force(index, instance, attempt);
}

function force(index: number, instance: Term, { rule, term, typeAlist, context }: Attempt): true {
  takeOnCredit({ hypothesis: rule.hyps[index], instance, rune: rule.rune, target: term, rewritten: false }, typeAlist, context);
  return true;
}
