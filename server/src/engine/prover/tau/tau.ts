/**
 * A tau: a conjunction of predicates about one object.
 *
 * It is kept closed. Adding a recognizer adds all that simple rules derive from it; the interval, the excluded
 * constants and the numeric recognizers refine one another, perhaps down to one value; and a conjunctive rule with all
 * but one of its predicates satisfied refutes the last. Recognizers are applied to constants by evaluation. Only those
 * that were added outright need it, since the rest follow from them, unless they cannot be evaluated.
 */
import { evaluateCall } from '../../eval';
import { appended, pushAll } from '../../logic/arrays';
import { compare, fix, isInteger, isNumeric, isRational } from '../../logic/numbers';
import { ACL2_NUMBERP, INTEGERP, RATIONALP } from '../../logic/symbols';
import { equal, NIL, type Sym, type Value } from '../../logic/values';
import type { TypeContext } from '../types/context';
import { LOOSE_CONFLICTS, NO_FACTS, recognizerFacts, type Conflict, type Predicate, type Recognition } from './facts';
import * as I from './intervals';
import { keyOf, opposite, recognition } from './predicates';
import { mayEvaluate } from './shared-taus';

/** Whether `value` satisfies the predicate, if that can be found out. */
function testValue(predicate: Predicate, value: Value, { world, theory, effort }: TypeContext): boolean | undefined {
  if (predicate.kind === 'equal') return equal(predicate.value, value) === predicate.holds;
  if (predicate.kind !== 'recognizer')
    return I.contains(I.halfLine(predicate.kind, predicate.limit, predicate.holds), fix(value));
  const stated = recognizerFacts(predicate.fn, world)?.values.find(([other]) => equal(other, value));
  if (stated) return stated[1] === predicate.holds;
  if (!mayEvaluate(predicate.fn, theory)) return undefined;
  const result = evaluateCall(predicate.fn, [value], world, effort);
  return 'value' in result ? (result.value !== NIL) === predicate.holds : undefined;
}

function consequencesOf({ fn, holds }: Recognition, { world }: TypeContext): readonly Predicate[] {
  const facts = recognizerFacts(fn, world) ?? NO_FACTS;
  return holds ? facts.whenTrue : facts.whenFalse;
}

/** Never written to: only a copy is refined. */
const NO_SIGNS = new Map<Sym, boolean>();

/** Immutable once made. It remembers answers, so it serves only as long as shared-taus.ts says. */
export class Tau {
  /** Set when only one object can satisfy the tau. */
  value: Value | undefined = undefined;
  interval = I.EVERYTHING;
  /** The recognizers from which all in `signs` follow. */
  private roots: readonly Recognition[] = [];
  private excluded: readonly Value[] = [];
  /** The conjunctive rules that mention a recognizer in `signs`. */
  private conflicts: readonly Conflict[] = [];
  private refinements: Map<number | string, Tau | false> | undefined = undefined;
  private refusals: Map<Value, boolean> | undefined = undefined;

  constructor(private readonly signs = new Map<Sym, boolean>()) {}

  static of(value: Value): Tau {
    const tau = new Tau(NO_SIGNS);
    tau.value = value;
    if (isRational(value)) tau.interval = I.point(value);
    return tau;
  }

  /** The narrowest numeric recognizer that is known to hold. */
  get domain(): Sym {
    const { value } = this;
    if (value !== undefined)
      return isInteger(value) ? INTEGERP : isRational(value) ? RATIONALP : isNumeric(value) ? ACL2_NUMBERP : NIL;
    const { signs } = this;
    return signs.get(INTEGERP) ? INTEGERP : signs.get(RATIONALP) ? RATIONALP : signs.get(ACL2_NUMBERP) ? ACL2_NUMBERP : NIL;
  }

  /** Whether the predicate holds of everything that satisfies the tau, or of nothing. */
  decides(predicate: Predicate, context: TypeContext): boolean | undefined {
    const evaluated = this.value === undefined ? undefined : testValue(predicate, this.value, context);
    if (evaluated !== undefined) return evaluated;
    if (predicate.kind === 'recognizer') {
      const sign = this.signs.get(predicate.fn);
      return sign === undefined ? undefined : sign === predicate.holds;
    }
    if (predicate.kind === 'equal') return this.rulesOut(predicate.value, context) ? !predicate.holds : undefined;
    if (I.isWithin(this.interval, I.halfLine(predicate.kind, predicate.limit, predicate.holds))) return true;
    return I.isWithin(this.interval, I.halfLine(predicate.kind, predicate.limit, !predicate.holds)) ? false : undefined;
  }

  /** As `decides`, but of a constant only what evaluation shows, which is all that ACL2 uses for an argument of a signature. */
  guarantees(predicate: Predicate, context: TypeContext): boolean {
    return (this.value === undefined ? this.decides(predicate, context) : testValue(predicate, this.value, context)) === true;
  }

  /** `undefined` if nothing satisfies both. */
  and(predicates: readonly Predicate[], context: TypeContext): Tau | undefined {
    if (predicates.length === 0) return this;
    const key = predicates.length === 1 ? keyOf(predicates[0]) : predicates.map(keyOf).join();
    const known = (this.refinements ??= new Map()).get(key);
    if (known !== undefined) return known || undefined;
    const tau = this.copy();
    const isPossible = predicates.every((predicate) => tau.addRoot(predicate, context)) && tau.close(context);
    this.refinements.set(key, isPossible && tau);
    return isPossible ? tau : undefined;
  }

  private copy(): Tau {
    const tau = new Tau(new Map(this.signs));
    tau.value = this.value;
    tau.interval = this.interval;
    tau.roots = this.roots;
    tau.excluded = this.excluded;
    tau.conflicts = this.conflicts;
    return tau;
  }

  /** What holds of an object that satisfies this tau or the other. */
  or(other: Tau, context: TypeContext): Tau {
    if (this.value !== undefined && other.value === undefined) return other.or(this, context);
    if (this.value !== undefined && equal(this.value, other.value as Value)) return Tau.of(this.value);
    const shared: Predicate[] = [];
    if (this.value === undefined) {
      const seen = new Set<Sym>();
      const visit = (predicate: Predicate): void => {
        if (predicate.kind !== 'recognizer' || seen.has(predicate.fn)) return;
        seen.add(predicate.fn);
        if (other.decides(predicate, context)) shared.push(predicate);
        else consequencesOf(predicate, context).forEach(visit);
      };
      this.roots.forEach(visit);
      for (const value of [...this.excluded, ...other.excluded, NIL]) {
        const unequal: Predicate = { kind: 'equal', holds: false, value };
        if (this.decides(unequal, context) && other.decides(unequal, context)) shared.push(unequal);
      }
    } else {
      const domains = [this.domain, other.domain];
      const widest = [NIL, ACL2_NUMBERP, RATIONALP, INTEGERP].find((domain) => domains.includes(domain)) ?? NIL;
      if (widest !== NIL) shared.push(recognition(widest));
    }
    return new Tau().and([...shared, ...boundsOf(I.hull(this.interval, other.interval))], context) ?? new Tau();
  }

  private rulesOut(value: Value, context: TypeContext): boolean {
    if (this.interval !== I.EVERYTHING && !I.contains(this.interval, fix(value))) return true;
    for (const other of this.excluded) if (equal(other, value)) return true;
    return this.roots.length > 0 && (this.refusals?.get(value) ?? this.refuses(value, context));
  }

  private refuses(value: Value, context: TypeContext): boolean {
    const seen = new Set<Sym>();
    const fails = (predicate: Predicate): boolean => {
      if (predicate.kind !== 'recognizer' || seen.has(predicate.fn)) return false;
      seen.add(predicate.fn);
      const satisfied = testValue(predicate, value, context);
      return satisfied === undefined ? consequencesOf(predicate, context).some(fails) : !satisfied;
    };
    const refused = this.roots.some(fails);
    (this.refusals ??= new Map()).set(value, refused);
    return refused;
  }

  // The methods below change a tau that is being made, and answer false once nothing can satisfy it.

  private addRoot(predicate: Predicate, context: TypeContext): boolean {
    if (predicate.kind === 'recognizer' && !this.signs.has(predicate.fn)) {
      this.roots = appended<Recognition>(this.roots, predicate);
      this.refusals = undefined;
    }
    return this.add(predicate, context);
  }

  private add(predicate: Predicate, context: TypeContext): boolean {
    const sign = predicate.kind === 'recognizer' ? this.signs.get(predicate.fn) : undefined;
    if (sign !== undefined) return sign === predicate.holds;
    context.effort.tick();
    const evaluated = this.value === undefined ? undefined : testValue(predicate, this.value, context);
    if (evaluated !== undefined) return evaluated;
    if (predicate.kind === 'recognizer') {
      const facts = recognizerFacts(predicate.fn, context.world) ?? NO_FACTS;
      this.signs.set(predicate.fn, predicate.holds);
      if (facts.conflicts.length > 0) this.conflicts = pushAll(this.conflicts.slice(), facts.conflicts);
      for (const consequence of predicate.holds ? facts.whenTrue : facts.whenFalse)
        if (!this.add(consequence, context)) return false;
      return true;
    }
    if (predicate.kind !== 'equal')
      this.interval = I.intersection(this.interval, I.halfLine(predicate.kind, predicate.limit, predicate.holds));
    else if (predicate.holds) return this.narrowTo(predicate.value, context);
    else this.excluded = [...this.excluded, predicate.value];
    return true;
  }

  private narrowTo(value: Value, context: TypeContext): boolean {
    if (this.rulesOut(value, context)) return false;
    this.value = value;
    this.interval = Tau.of(value).interval;
    return true;
  }

  private close(context: TypeContext): boolean {
    for (;;) {
      if (!this.refineInterval(context)) return false;
      if (this.value !== undefined) return true;
      const derived = this.deriveByConjunction(context);
      if (derived === undefined) return true;
      if (derived === false || !this.addRoot(derived, context)) return false;
    }
  }

  private refineInterval(context: TypeContext): boolean {
    if (this.value !== undefined) return true;
    if (this.signs.get(ACL2_NUMBERP) === false) this.interval = I.intersection(this.interval, I.point(0));
    if (!I.contains(this.interval, 0) && !this.addRoot(recognition(ACL2_NUMBERP), context)) return false;
    if (this.interval === I.EVERYTHING) return true;
    const isNumber = this.domain !== NIL;
    const opened = (end: I.End | undefined): I.End | undefined => {
      const isExcluded =
        end && !end.strict && (isNumber || end.limit !== 0) && this.excluded.some((value) => equal(value, end.limit));
      return isExcluded ? { limit: end.limit, strict: true } : end;
    };
    if (this.signs.get(INTEGERP)) this.interval = I.integersIn(this.interval);
    const [low, high] = [opened(this.interval.low), opened(this.interval.high)];
    if (low !== this.interval.low || high !== this.interval.high) {
      this.interval = { low, high };
      return this.refineInterval(context);
    }
    if (I.isEmpty(this.interval)) return false;
    const sole = I.soleMember(this.interval);
    return sole === undefined || (compare(sole, 0) === 0 && !isNumber) || this.narrowTo(sole, context);
  }

  /** A predicate that a conjunctive rule adds, or false if one is violated. */
  private deriveByConjunction(context: TypeContext): Predicate | false | undefined {
    return this.deriveFrom(this.conflicts, context) ?? this.deriveFrom(context.world.global(LOOSE_CONFLICTS), context);
  }

  private deriveFrom(conflicts: readonly Conflict[], context: TypeContext): Predicate | false | undefined {
    conflicts: for (const conflict of conflicts) {
      let open: Predicate | undefined;
      for (const predicate of conflict) {
        const verdict = this.decides(predicate, context);
        if (verdict === false || (verdict === undefined && open)) continue conflicts;
        if (verdict === undefined) open = predicate;
      }
      return open ? opposite(open) : false;
    }
    return undefined;
  }
}

/** The predicates that say that an object is in the interval. */
export function boundsOf({ low, high }: I.Interval): Predicate[] {
  const bounds: Predicate[] = [];
  if (low) bounds.push({ kind: low.strict ? 'above' : 'below', holds: low.strict, limit: low.limit });
  if (high) bounds.push({ kind: high.strict ? 'below' : 'above', holds: high.strict, limit: high.limit });
  return bounds;
}
