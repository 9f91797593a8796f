/** Why a definition terminates, and the induction that it suggests. */
import type { InductionCase } from '../../logic/facts';
import { makeNot, negateLiteral } from '../../logic/formulas';
import { substitute, type Bindings } from '../../logic/substitution';
import { IF, MV_LIST, RETURN_LAST } from '../../logic/symbols';
import { occursIn, occursInAny } from '../../logic/term-queries';
import { Lambda, type Call, type Term, type Variable } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import {
  callsClique,
  callsWithin,
  enterLambda,
  extendsRulers,
  isMbe,
  withoutImpliedTests,
} from '../../prover/obligations/rulers';
import type { RuledCall, RulerExtenders } from '../../prover/obligations/rulers';
import { removeGuardHolders } from '../../translate/guard-holders';

/** The first formal that is tested before every recursive call, and is a proper part of its own argument in each. */
export function guessMeasuredFormal(formals: readonly Term[], calls: readonly RuledCall[]): Variable | undefined {
  const changes = (formal: Term, argument: Term | undefined): boolean =>
    !!argument && argument !== formal && occursIn(formal, argument);
  return formals.find(
    (formal, position): formal is Variable =>
      formal.kind === 'variable' &&
      calls.every(({ tests, call }) => occursInAny(formal, tests) && changes(formal, call.args[position])),
  );
}

const only = (calls: readonly Call[]): InductionCase[] => [{ tests: [], calls }];

/** Every way of taking one case from each list. */
function product(...factors: readonly (readonly InductionCase[])[]): readonly InductionCase[] {
  const combine = (a: InductionCase, b: InductionCase): InductionCase[] => {
    if (b.tests.some((test) => a.tests.includes(negateLiteral(test)) || a.tests.includes(makeNot(test)))) return [];
    return [{ tests: [...new Set([...a.tests, ...b.tests])], calls: [...new Set([...a.calls, ...b.calls])] }];
  };
  return factors.reduce((left, right) => left.flatMap((a) => right.flatMap((b) => combine(a, b))));
}

/** One case for each path through the rulers of `body`. */
export function inductionCases(name: Sym, body: Term, extenders: RulerExtenders, world: WorldReader): InductionCase[] {
  const clique = [name];
  const plain = (term: Term): Term => removeGuardHolders(term, world);
  const walk = (term: Term, bindings: Bindings): readonly InductionCase[] => {
    if (term.kind !== 'call') return only([]);
    const { fn, args } = term;
    const inside = (parts: readonly Term[]): readonly InductionCase[] =>
      extendsRulers(fn, extenders)
        ? product(only([]), ...parts.filter((part) => callsClique(part, clique)).map((part) => walk(part, bindings)))
        : only(callsWithin(parts, clique, bindings));
    if (fn instanceof Lambda) return product(inside(args), walk(fn.body, enterLambda(fn, args, bindings)));
    if (isMbe(term)) return walk(args[2], bindings);
    if ((fn === RETURN_LAST || fn === MV_LIST) && extendsRulers(fn, extenders))
      return product(inside(args.slice(0, -1)), walk(args.at(-1)!, bindings));
    if (fn !== IF) return product(only(fn === name ? [substitute(term, bindings) as Call] : []), inside(args));
    // When only the test recurs, its outcome changes no induction hypothesis.
    if (callsClique(args[0], clique) && !args.slice(1).some((part) => callsClique(part, clique))) return inside([args[0]]);
    const branch = (test: Term, part: Term): readonly InductionCase[] =>
      product([{ tests: [test], calls: [] }], walk(part, bindings));
    const test = plain(substitute(args[0], bindings));
    return product(inside([args[0]]), [...branch(test, args[1]), ...branch(negateLiteral(test), args[2])]);
  };
  return walk(body, undefined).map(({ tests, calls }) => ({
    tests: withoutImpliedTests(tests),
    calls: [...new Set(calls.map(plain))] as Call[],
  }));
}
