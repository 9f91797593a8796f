/** Storing each form of tau rule. A function here answers `undefined` when what it is given lacks its form. */
import { IF, MV_NTH } from '../../logic/symbols';
import { areDistinctVariables, calls, occursIn, variablesOf } from '../../logic/term-queries';
import { sameTerms, type Term } from '../../logic/terms';
import { Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import * as F from './facts';
import { claimOf, isSamePredicate, opposite, targetOf, type Claim } from './predicates';

const revised = (world: World): World => world.setGlobal(F.EDITION, {});

function updated(fn: Sym, world: World, change: (facts: F.RecognizerFacts) => Partial<F.RecognizerFacts>): World {
  const facts = F.recognizerFacts(fn, world) ?? F.NO_FACTS;
  return revised(world).put(F.TAU_RECOGNIZER, fn, { ...facts, ...change(facts) });
}

export const withRecognizer = (fn: Sym, world: World): World =>
  F.recognizerFacts(fn, world) ? world : revised(world).put(F.TAU_RECOGNIZER, fn, F.NO_FACTS);

export function withValue({ fn, holds }: F.Recognition, value: Value, world: World): World {
  return updated(fn, world, ({ values }) => ({ values: [[value, holds], ...values] }));
}

/** Like ACL2, this keeps nothing of a recognizer that implies equality with a constant. */
function withExclusion(premise: F.Predicate, excluded: F.Predicate, world: World): World {
  if (premise.kind !== 'recognizer') return world;
  if (excluded.kind === 'equal')
    return excluded.holds ? withValue({ ...premise, holds: !premise.holds }, excluded.value, world) : world;
  const side = premise.holds ? 'whenTrue' : 'whenFalse';
  const consequence = opposite(excluded);
  if (F.recognizerFacts(premise.fn, world)?.[side].some((other) => isSamePredicate(other, consequence))) return world;
  return updated(premise.fn, world, (facts) => ({ [side]: [...facts[side], consequence] }));
}

/** Records that no object satisfies all of the predicates: a simple rule if they are two, a conjunctive one if more. */
export function withConflict(predicates: F.Conflict, world: World): World {
  if (predicates.length < 2) return world;
  if (predicates.length === 2)
    return withExclusion(predicates[1], predicates[0], withExclusion(predicates[0], predicates[1], world));
  const distinct = predicates.filter((predicate, i) => predicates.findIndex((other) => isSamePredicate(other, predicate)) === i);
  // Equalities come last, as only they need evaluation.
  const conflict = [...distinct.filter(({ kind }) => kind !== 'equal'), ...distinct.filter(({ kind }) => kind === 'equal')];
  const recognizers = conflict.filter((predicate) => predicate.kind === 'recognizer');
  if (recognizers.length < 2) return revised(world).setGlobal(F.LOOSE_CONFLICTS, [conflict, ...world.global(F.LOOSE_CONFLICTS)]);
  // The rule can apply only once one of any two of its recognizers is decided.
  return recognizers
    .slice(-2)
    .reduce((grown, { fn }) => updated(fn, grown, ({ conflicts }) => ({ conflicts: [conflict, ...conflicts] })), world);
}

/** A simple or conjunctive rule. */
export function withImplication(hypotheses: readonly Term[], { subject, predicate }: Claim, world: World): World | undefined {
  const premises: F.Predicate[] = [];
  for (const hypothesis of hypotheses) {
    const claim = claimOf(hypothesis, world);
    if (claim?.subject !== subject) return undefined;
    premises.push(claim.predicate);
  }
  return premises.length === 0 ? undefined : withConflict([...premises, opposite(predicate)], world);
}

export function withSignature(hypotheses: readonly Term[], { subject, predicate }: Claim, world: World): World | undefined {
  const target = subject.kind === 'call' && subject.fn !== IF ? targetOf(subject, world) : undefined;
  if (!target || !areDistinctVariables(target.args)) return undefined;
  const formals = target.args;
  const inputs = formals.map((): F.Predicate[] => []);
  const dependent: Term[] = [];
  for (const hypothesis of hypotheses) {
    const claim = claimOf(hypothesis, world);
    const position = claim ? formals.findIndex((formal) => formal === claim.subject) : -1;
    if (claim && position >= 0) inputs[position].push(claim.predicate);
    else if (calls(hypothesis, target.fn) || variablesOf(hypothesis).some((variable) => !formals.includes(variable)))
      return undefined;
    else dependent.push(hypothesis);
  }
  return world.prepend(F.SIGNATURES, target.fn, { slot: target.slot, formals, inputs, dependent, output: predicate });
}

function switchesOn(selector: Term, body: Term, world: World): boolean {
  if (body.fn !== IF || claimOf(body.args[0], world)?.subject !== selector) return !occursIn(selector, body);
  return switchesOn(selector, body.args[1], world) && switchesOn(selector, body.args[2], world);
}

/** From `(equal left right)`: a big switch or a synonym of `mv-nth`. */
export function withEquation(left: Term, right: Term, world: World): World | undefined {
  if (!(left.fn instanceof Sym) || !areDistinctVariables(left.args)) return undefined;
  if (right.fn instanceof Sym && (left.fn === MV_NTH) !== (right.fn === MV_NTH) && sameTerms(left.args, right.args)) {
    return world.put(F.MV_NTH_SYNONYM, left.fn === MV_NTH ? right.fn : left.fn, true);
  }
  const formals = left.args;
  const selector = right.fn === IF ? claimOf(right.args[0], world)?.subject : undefined;
  if (selector?.kind !== 'variable' || !switchesOn(selector, right, world)) return undefined;
  if (variablesOf(right).some((variable) => !formals.includes(variable))) return undefined;
  return world.get(F.BIG_SWITCH, left.fn) ? world : world.put(F.BIG_SWITCH, left.fn, { formals, selector, body: right });
}
