/**
 * Forward chaining, in rounds. A term that matches a rule's trigger starts an attempt; an attempt whose hypotheses
 * are known by type reasoning yields its conclusions, and one that is stuck is tried again after the next round.
 * Conclusions are assumed and supply new triggers, until a round finds nothing new.
 */
import { atomOf, negateLiteral } from '../../logic/formulas';
import type { ForwardChainingRule } from '../../logic/rules';
import type { Rune } from '../../logic/runes';
import { bind, isFullyBound, lookUp, substitute, type Bindings } from '../../logic/substitution';
import { EQUAL, HIDE, SYNP } from '../../logic/symbols';
import { occursIn, SMALL_TERM } from '../../logic/term-queries';
import { constantWeight } from '../../logic/term-order';
import { FALSE, type Call, type Clause, type Term } from '../../logic/terms';
import { evaluateGroundParts } from '../execution';
import { isWorseOrSame } from '../complexity';
import { match } from '../match';
import { Basis } from '../trail';
import { assumeAllFalse, assumeInOrder, CONTRADICTION, settleTypes, type Literal } from '../types/clause-types';
import type { TypeContext } from '../types/context';
import { mayTakeOnCredit, takeOnCredit, unforced } from '../types/forcing';
import { searchAssumptions } from '../types/search';
import { chainingRulesOf } from '../types/traits';
import type { TypeAlist } from '../types/type-alist';
import { knownTruth } from '../types/type-set';
import { pushAll } from '../../logic/arrays';

export interface Chained {
  readonly typeAlist: TypeAlist;
  /** The negation of each conclusion, to be assumed false like the clause's own literals. */
  readonly derived: readonly Literal[];
}

interface Attempt {
  readonly rule: ForwardChainingRule;
  readonly trigger: Call;
  readonly bindings: Bindings;
  /** That of the conclusion in which the trigger was found. */
  readonly basis: Basis;
  finished: boolean;
}

interface Conclusion {
  readonly term: Term;
  readonly rune: Rune;
  readonly basis: Basis;
}

const DERIVATION = 'forward chaining';

export function chainForward(literals: readonly Literal[], context: TypeContext): Chained | typeof CONTRADICTION {
  const typeAlist = assumeAllFalse(literals, context);
  const clause = literals.map(({ term }) => term);
  return typeAlist === CONTRADICTION ? typeAlist : chainFrom(clause, typeAlist, context);
}

/** `typeAlist` assumes the clause false. */
export const chainFrom = (clause: Clause, typeAlist: TypeAlist, context: TypeContext): Chained | typeof CONTRADICTION =>
  new Chainer(clause, typeAlist, context).run();

class Chainer {
  private readonly attempts: Attempt[] = [];
  private readonly triggers = new Set<Term>();
  private readonly concluded = new Map<Term, Basis[]>();
  private fresh: Conclusion[] = [];

  constructor(
    private readonly clause: readonly Term[],
    private typeAlist: TypeAlist,
    private readonly context: TypeContext,
  ) {}

  run(): Chained | typeof CONTRADICTION {
    const derived: Literal[] = [];
    for (const literal of this.clause) this.collectTriggers(literal, Basis.NONE);
    for (let round = this.advance(); round.length > 0; round = this.advance()) {
      const literals = round.map(({ term, basis }) => ({ term: negateLiteral(term), basis }));
      const assumed = assumeInOrder(literals, this.typeAlist, this.context);
      if (assumed === CONTRADICTION) return assumed;
      this.typeAlist = assumed;
      derived.push(...literals);
      for (const { term, basis } of round) this.collectTriggers(term, basis);
    }
    // A type that has just been narrowed may narrow others.
    const mayNarrow = derived.length > 0 || this.typeAlist?.shadowed !== undefined;
    const typeAlist = mayNarrow ? settleTypes(this.typeAlist, this.context) : this.typeAlist;
    return typeAlist === CONTRADICTION ? typeAlist : { typeAlist, derived };
  }

  private collectTriggers(term: Term, basis: Basis): void {
    if (term.kind !== 'call') return;
    const rules = chainingRulesOf(term.fn, this.context);
    // Only a large term is worth remembering just to spare a second walk through it.
    const isRemembered = rules.length > 0 || term.callCount > SMALL_TERM;
    if (isRemembered && this.triggers.size === this.triggers.add(term).size) return;
    for (const rule of rules) {
      const bindings = match(rule.trigger, term);
      if (bindings !== false) this.attempts.push({ rule, trigger: term, bindings, basis, finished: false });
    }
    if (term.fn !== HIDE) for (const arg of term.args) if (arg.kind === 'call') this.collectTriggers(arg, basis);
  }

  private advance(): Conclusion[] {
    this.fresh = [];
    for (const attempt of this.attempts) {
      if (attempt.finished) continue;
      const mark = this.context.trail.mark;
      this.relieve(attempt, 0, attempt.bindings, mark, false);
      this.context.trail.undo(mark);
    }
    return this.fresh;
  }

  /** Concludes for every way of relieving the hypotheses from `index` on. Answers whether there was one. */
  private relieve(attempt: Attempt, index: number, bindings: Bindings, mark: number, guessed: boolean): boolean {
    const { context, typeAlist } = this;
    const { rule } = attempt;
    context.effort.tick();
    if (index === rule.hyps.length) {
      attempt.finished = !guessed || rule.matchOnce === true;
      this.conclude(attempt, bindings, context.trail.since(mark));
      return true;
    }
    const hypothesis = unforced(rule.hyps[index]);
    const next = (extended: Bindings, guessing = guessed): boolean => this.relieve(attempt, index + 1, extended, mark, guessing);
    if (hypothesis.fn === SYNP) return false;
    if (!isFullyBound(hypothesis, bindings)) {
      const [left, right] = hypothesis.args;
      if (hypothesis.fn === EQUAL && left.kind === 'variable' && !lookUp(left, bindings) && isFullyBound(right, bindings)) {
        return next(bind(left, substitute(right, bindings), bindings));
      }
      return searchAssumptions(
        hypothesis,
        bindings,
        typeAlist,
        context,
        (extended) => next(extended, true) && rule.matchOnce === true,
      );
    }
    const instance = substitute(hypothesis, bindings);
    const known = knownTruth(instance, typeAlist, context) ?? this.evaluatedTruth(instance);
    if (known === false && !guessed) attempt.finished = true;
    if (known !== undefined) return known && next(bindings);
    if (!mayTakeOnCredit(rule.hyps[index], context)) return false;
    takeOnCredit(
      { hypothesis: rule.hyps[index], instance, rune: rule.rune, target: attempt.trigger, rewritten: false },
      typeAlist,
      context,
    );
    return next(bindings);
  }

  private evaluatedTruth(term: Term): boolean | undefined {
    const value = term.variableCount === 0 ? evaluateGroundParts(term, this.context) : term;
    return value.kind === 'constant' ? value !== FALSE : undefined;
  }

  private conclude({ rule, basis: triggerBasis }: Attempt, bindings: Bindings, grounds: Basis): void {
    const { rune } = rule;
    for (const pattern of rule.conclusions) {
      const instance = substitute(pattern, bindings);
      const { trail } = this.context;
      const { mark } = trail;
      const term = instance.variableCount === 0 ? evaluateGroundParts(instance, this.context) : instance;
      const evaluation = trail.take(mark);
      const earlier = this.concluded.get(term) ?? [];
      // A second derivation is worth having only if it does without some literal.
      if (earlier.some(({ literals }) => literals.every((index) => grounds.literals.includes(index)))) continue;
      const ancestry = pushAll(grounds.notes(DERIVATION), triggerBasis.notes(DERIVATION)) as Conclusion[];
      if (this.isRunaway(term, rune, ancestry)) continue;
      const note = { kind: 'note', topic: DERIVATION, about: { term, rune } } as const;
      const conclusion = { term, rune, basis: new Basis([rune, grounds, triggerBasis, evaluation, note]) };
      this.concluded.set(term, [...earlier, grounds]);
      this.fresh.push(conclusion);
    }
  }

  /** A rule may feed itself only while its conclusions stay within the clause's terms or get no worse. */
  private isRunaway(term: Term, rune: Rune, ancestry: readonly Conclusion[]): boolean {
    if (!ancestry.some((step) => step.rune === rune)) return false;
    const inClause = (part: Term): boolean => this.clause.some((literal) => occursIn(part, literal));
    if (atomOf(term).args.every(inClause)) return false;
    const isNoSmaller = (other: Term): boolean =>
      (term.callCount - other.callCount || constantWeight(term) - constantWeight(other)) >= 0;
    return ancestry.some((step) => isNoSmaller(step.term) && isWorseOrSame(term, step.term));
  }
}
