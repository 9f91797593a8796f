/** Taking a hypothesis on credit. */
import { counterpartRune, type Rune, type Theory } from '../../logic/runes';
import { bind, type Bindings, lookUp } from '../../logic/substitution';
import { CASE_SPLIT, FORCE } from '../../logic/symbols';
import { variablesOf } from '../../logic/term-queries';
import { type Term, variable } from '../../logic/terms';
import { acl2, Sym } from '../../logic/values';
import type { Assumption } from '../trail';
import type { TypeContext } from './context';
import type { TypeAlist } from './type-alist';

const FORCING = counterpartRune(FORCE);
const IMMEDIATE_FORCING = counterpartRune(acl2('IMMEDIATE-FORCE-MODEP'));

export const isForcingEnabled = (theory: Theory): boolean => theory.has(FORCING);

/** @inline */
export const isForced = (hypothesis: Term): boolean => hypothesis.fn === FORCE || hypothesis.fn === CASE_SPLIT;

/** A hypothesis without its `force` or `case-split`. @inline */
export const unforced = (hypothesis: Term): Term =>
  hypothesis.fn === FORCE || hypothesis.fn === CASE_SPLIT ? hypothesis.args[0] : hypothesis;

/** @inline */
export function mayTakeOnCredit(hypothesis: Term, context: TypeContext): boolean {
  if (!isForced(hypothesis)) return false;
  context.trail.creditRequests++;
  return context.mayForce;
}

export interface Credit {
  /** As the rule has it, with its `force` or `case-split`. */
  readonly hypothesis: Term;
  readonly instance: Term;
  readonly rune: Rune;
  readonly target: Term;
  readonly rewritten: boolean;
}

export function takeOnCredit(
  { hypothesis, instance, rune, target, rewritten }: Credit,
  typeAlist: TypeAlist,
  context: TypeContext,
): void {
  const timing = hypothesis.fn === CASE_SPLIT ? 'case-split' : context.theory.has(IMMEDIATE_FORCING) ? 'immediate' : 'round';
  const assumption: Assumption = { kind: 'assumption', term: instance, typeAlist, timing, rune, target, rewritten };
  context.trail.add(FORCING);
  context.trail.add(assumption);
}

/** For a forced hypothesis whose free variables match nothing. Any terms would do, and these catch the eye. */
export function withPlaceholders(hypothesis: Term, bindings: Bindings): Bindings {
  return variablesOf(hypothesis).reduce((rest: Bindings, each) => {
    const { packageName, name } = each.symbol;
    const placeholder = Sym.of(packageName === 'COMMON-LISP' ? 'ACL2' : packageName, `UNBOUND-FREE-${name}`);
    return lookUp(each, bindings) ? rest : bind(each, variable(placeholder), rest);
  }, bindings);
}
