/**
 * The tau of a term, and the assumption of a literal.
 *
 * Assumptions give taus to terms. A term that has been given one keeps it: later assumptions about its parts do not
 * refine it, and an equality passes nothing between its sides. ACL2 has the same blind spots, and proving more than
 * it does would change the names of goals.
 */
import { betaReduce, bindAll, substitute } from '../../logic/substitution';
import { BOOLEANP, CONS, CONSP, EQUAL, IF, LESS, NOT } from '../../logic/symbols';
import { FALSE, Lambda, TRUE, type Call, type Term } from '../../logic/terms';
import { equal, NIL, Sym, truth } from '../../logic/values';
import type { TypeContext } from '../types/context';
import type { TypeAlist } from '../types/type-alist';
import { knownTruth } from '../types/type-set';
import { applyBounder } from './bounders';
import { BIG_SWITCH, BOUNDERS, SIGNATURES, type Predicate, type Signature } from './facts';
import { liesBelow, soleMember } from './intervals';
import { claimOf, recognition, targetOf } from './predicates';
import { sharedRoot } from './shared-taus';
import { Tau } from './tau';

/** Newest first. `undefined` assumes nothing. */
export type Assumptions = { readonly term: Term; readonly tau: Tau; readonly rest: Assumptions } | undefined;

export const IMPOSSIBLE = 'impossible';

const NON_NIL: Predicate = { kind: 'equal', holds: false, value: NIL };
const IS_NIL: Predicate = { kind: 'equal', holds: true, value: NIL };

/** Big switches from theorems may call one another without end. */
const DEEPEST_EXPANSION = 20;

export class Reasoner {
  private expansionDepth = 0;
  private readonly anything: Tau;

  /** `typeAlist` serves the hypotheses of signatures that are no tau predicates. */
  constructor(
    private readonly context: TypeContext,
    private readonly typeAlist: TypeAlist,
  ) {
    this.anything = sharedRoot(context, () => new Tau());
  }

  /** Gives back `known` itself when the term must have that truth. */
  assume(term: Term, holds: boolean, known: Assumptions): Assumptions | typeof IMPOSSIBLE {
    this.context.effort.tick();
    if (term.kind === 'constant') return (term !== FALSE) === holds ? known : IMPOSSIBLE;
    if (term.fn === NOT) return this.assume(term.args[0], !holds, known);
    if (term.fn === IF) return this.assumeChoice(term, holds, known);
    if (term.fn instanceof Lambda) return this.assume(betaReduce(term.fn, term.args), holds, known);
    const claim = claimOf(term, this.context.world, holds);
    if (claim) return this.assumeOf(claim.subject, claim.predicate, known);
    const chosen = term.kind === 'call' ? this.openBigSwitch(term, known) : undefined;
    return chosen ? this.deeper(() => this.assume(chosen, holds, known)) : this.assumeOf(term, holds ? NON_NIL : IS_NIL, known);
  }

  private assumeOf(term: Term, predicate: Predicate, known: Assumptions): Assumptions | typeof IMPOSSIBLE {
    const before = this.tauOf(term, known);
    const verdict = before?.decides(predicate, this.context);
    if (verdict) return known;
    const tau = verdict === false ? undefined : before?.and([predicate], this.context);
    return tau ? { term, tau, rest: known } : IMPOSSIBLE;
  }

  /** Something is learnt when the test or a constant leaves only one branch to give the wanted truth. */
  private assumeChoice(term: Call, holds: boolean, known: Assumptions): Assumptions | typeof IMPOSSIBLE {
    const [test, then, otherwise] = term.args;
    const branches = [then === test ? TRUE : then, otherwise]
      .map((branch, i) => ({ branch, given: this.assume(test, i === 0, known) }))
      .filter(({ branch, given }) => given !== IMPOSSIBLE && (branch.kind !== 'constant' || (branch !== FALSE) === holds));
    const outcomes = branches.map(({ branch, given }) => (given === IMPOSSIBLE ? given : this.assume(branch, holds, given)));
    if (outcomes.every((outcome) => outcome === IMPOSSIBLE)) return IMPOSSIBLE;
    return outcomes.length === 1 ? outcomes[0] : known;
  }

  /** `undefined` if the assumptions turn out to be impossible. */
  private tauOf(term: Term, known: Assumptions): Tau | undefined {
    this.context.effort.tick();
    for (let entry = known; entry; entry = entry.rest) if (entry.term === term) return entry.tau;
    if (term.kind === 'variable') return this.anything;
    if (term.kind === 'constant') return Tau.of(term.value);
    if (term.fn === IF) return this.tauOfChoice(term, known);
    if (term.fn instanceof Lambda) return this.tauOf(betaReduce(term.fn, term.args), known);
    const claim = term.fn === NOT ? { subject: term.args[0], predicate: IS_NIL } : claimOf(term, this.context.world);
    if (claim) {
      const subject = this.tauOf(claim.subject, known);
      return subject && this.tauOfTruth(subject.decides(claim.predicate, this.context));
    }
    if (term.fn === EQUAL || term.fn === LESS) return this.tauOfComparison(term, known);
    const chosen = this.context.world.get(SIGNATURES, term.fn).length === 0 ? this.openBigSwitch(term, known) : undefined;
    return chosen ? this.deeper(() => this.tauOf(chosen, known)) : this.tauOfCall(term, known);
  }

  private tauOfTruth(verdict: boolean | undefined): Tau | undefined {
    if (verdict !== undefined) return Tau.of(truth(verdict));
    return this.anything.and([recognition(BOOLEANP)], this.context);
  }

  private tauOfChoice({ args: [test, then, otherwise] }: Call, known: Assumptions): Tau | undefined {
    const [first, second] = [true, false].map((side) => {
      const inBranch = this.assume(test, side, known);
      return inBranch === IMPOSSIBLE ? undefined : this.tauOf(side ? then : otherwise, inBranch);
    });
    return first && second ? first.or(second, this.context) : (first ?? second);
  }

  /** Only intervals are compared, so two terms that are both known to be `nil` are not found equal. */
  private tauOfComparison({ fn, args }: Call, known: Assumptions): Tau | undefined {
    const left = this.tauOf(args[0], known);
    const right = this.tauOf(args[1], known);
    if (!left || !right) return undefined;
    const first = soleMember(left.interval);
    const second = soleMember(right.interval);
    const areSameNumber =
      first !== undefined && second !== undefined && equal(first, second) && left.domain !== NIL && right.domain !== NIL;
    if (fn === EQUAL && areSameNumber) return this.tauOfTruth(true);
    if (liesBelow(left.interval, right.interval)) return this.tauOfTruth(fn === LESS);
    return this.tauOfTruth(liesBelow(right.interval, left.interval) ? false : undefined);
  }

  private tauOfCall(term: Call, known: Assumptions): Tau | undefined {
    const { world } = this.context;
    const target = targetOf(term, world);
    if (!target) return this.anything;
    const { fn, args, slot } = target;
    const taus: Tau[] = [];
    // Any tau is true of an argument in an impossible context.
    const tauAt = (position: number): Tau => (taus[position] ??= this.tauOf(args[position], known) ?? this.anything);
    const outputs: Predicate[] = term.fn === CONS ? [recognition(CONSP)] : [];
    for (const bounder of world.get(BOUNDERS, fn))
      if (bounder.slot === slot) outputs.push(...applyBounder(bounder, tauAt, this.context));
    for (const signature of world.get(SIGNATURES, fn)) {
      if (signature.slot === slot && this.applies(signature, args, tauAt)) outputs.push(signature.output);
    }
    return this.anything.and(outputs, this.context);
  }

  private applies({ inputs, formals, dependent }: Signature, args: readonly Term[], tauAt: (position: number) => Tau): boolean {
    const { typeAlist, context } = this;
    for (let position = 0; position < inputs.length; position++)
      for (const predicate of inputs[position]) if (!tauAt(position).guarantees(predicate, context)) return false;
    for (const hypothesis of dependent)
      if (!knownTruth(substitute(hypothesis, bindAll(formals, args)), typeAlist, context)) return false;
    return true;
  }

  /** The term that a big switch chooses, if the tau of its selector decides every test on the way. */
  private openBigSwitch({ fn, args }: Call, known: Assumptions): Term | undefined {
    const rule = fn instanceof Sym ? this.context.world.get(BIG_SWITCH, fn) : undefined;
    if (!rule || this.expansionDepth >= DEEPEST_EXPANSION) return undefined;
    const selector = this.tauOf(args[rule.formals.indexOf(rule.selector)], known);
    let { body } = rule;
    while (body.fn === IF) {
      const test = claimOf(body.args[0], this.context.world);
      if (test?.subject !== rule.selector) break;
      const verdict = selector?.decides(test.predicate, this.context);
      if (verdict === undefined) return undefined;
      body = body.args[verdict ? 1 : 2];
    }
    return substitute(body, bindAll(rule.formals, args));
  }

  private deeper<Result>(work: () => Result): Result {
    this.expansionDepth++;
    const result = work();
    this.expansionDepth--;
    return result;
  }
}
