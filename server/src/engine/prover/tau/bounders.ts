/** Bounders: functions that a theorem shows to compute an interval for a call from intervals for its arguments. */
import { evaluateCall } from '../../eval';
import { disjunctsOf } from '../../logic/formulas';
import { isRational } from '../../logic/numbers';
import { counterpartRune } from '../../logic/runes';
import { ACL2_NUMBERP, EQUAL, INTEGERP, RATIONALP } from '../../logic/symbols';
import { areDistinctVariables } from '../../logic/term-queries';
import type { Term } from '../../logic/terms';
import { acl2, car, cdr, Cons, NIL, Sym, truth, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import type { TypeContext } from '../types/context';
import { BOUNDERS, type Bounder, type Predicate } from './facts';
import type { End } from './intervals';
import { recognition, targetOf } from './predicates';
import { boundsOf, type Tau } from './tau';

const IS_INTERVAL = acl2('TAU-INTERVALP');
const IN_INTERVAL = acl2('IN-TAU-INTERVALP');
const DOMAIN_OF = acl2('TAU-INTERVAL-DOM');

/** The domains that a hypothesis allows the interval, if that is all it says. */
function domainsAllowed(hypothesis: Term, interval: Term): Value[] | undefined {
  const domains: Value[] = [];
  for (const { fn, args } of disjunctsOf(hypothesis)) {
    if (fn !== EQUAL || args[0].fn !== DOMAIN_OF || args[0].args[0] !== interval || args[1].kind !== 'constant') return undefined;
    domains.push(args[1].value);
  }
  return domains;
}

/** `undefined` unless the theorem is a bounder's correctness. */
export function learnBounder(hypotheses: readonly Term[], conclusions: readonly Term[], world: World): World | undefined {
  const [subject, bounds] = conclusions.find(({ fn }) => fn === IN_INTERVAL)?.args ?? [];
  if (subject?.kind !== 'call' || !(bounds.fn instanceof Sym)) return undefined;
  const target = targetOf(subject, world);
  if (!target || !areDistinctVariables([...target.args, ...bounds.args])) return undefined;
  if (!conclusions.some(({ fn, args }) => fn === IS_INTERVAL && args[0] === bounds)) return undefined;
  const unused = new Set(hypotheses.filter(({ fn, args }) => fn !== IS_INTERVAL || !bounds.args.includes(args[0])));
  const parameters = bounds.args.map((interval) => {
    const membership = hypotheses.find(({ fn, args }) => fn === IN_INTERVAL && args[1] === interval);
    const restriction = hypotheses.find((hypothesis) => domainsAllowed(hypothesis, interval));
    for (const hypothesis of [membership, restriction]) if (hypothesis) unused.delete(hypothesis);
    return {
      position: membership ? target.args.indexOf(membership.args[0]) : -1,
      domains: restriction && domainsAllowed(restriction, interval),
    };
  });
  if (unused.size > 0 || parameters.some(({ position }) => position < 0)) return undefined;
  return world.prepend(BOUNDERS, target.fn, { slot: target.slot, fn: bounds.fn, parameters });
}

const endToValue = (end: End | undefined): Value => new Cons(truth(end?.strict ?? false), end?.limit ?? NIL);

function valueToEnd(value: Value): End | undefined {
  const limit = cdr(value);
  return isRational(limit) ? { limit, strict: car(value) !== NIL } : undefined;
}

/** What the bounder says of a call whose arguments have these taus. */
export function applyBounder({ fn, parameters }: Bounder, tauAt: (position: number) => Tau, context: TypeContext): Predicate[] {
  if (!context.theory.has(counterpartRune(fn))) return [];
  const intervals: Value[] = [];
  for (const { position, domains } of parameters) {
    const { domain, interval } = tauAt(position);
    if (domains && !domains.includes(domain)) return [];
    intervals.push(new Cons(domain, new Cons(endToValue(interval.low), endToValue(interval.high))));
  }
  const result = evaluateCall(fn, intervals, context.world, context.effort);
  if (!('value' in result)) return [];
  const ends = cdr(result.value);
  const domains = [INTEGERP, RATIONALP, ACL2_NUMBERP].filter((domain) => domain === car(result.value));
  return [
    ...domains.map((domain) => recognition(domain)),
    ...boundsOf({ low: valueToEnd(car(ends)), high: valueToEnd(cdr(ends)) }),
  ];
}
