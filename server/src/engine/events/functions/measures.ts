/** Why a definition terminates, and the induction that it suggests. */
import type { InductionCase } from '../../logic/facts';
import { atomOf, makeNot, negateLiteral } from '../../logic/formulas';
import { substitute, type Bindings } from '../../logic/substitution';
import { EQ, EQL, EQUAL, IF, MV_LIST, RETURN_LAST } from '../../logic/symbols';
import { occursInAny } from '../../logic/term-queries';
import { Lambda, type Call, type Term, type Variable } from '../../logic/terms';
import { acl2, type Sym } from '../../logic/values';
import { callsClique, callsWithin, enterLambda, extendsRulers, isMbe, type RuledCall, type RulerExtenders } from '../../prover/obligations/rulers';

/** The first formal that is tested before every recursive call and changed in it. */
export function guessMeasuredFormal(formals: readonly Term[], calls: readonly RuledCall[]): Variable | undefined {
  return formals.find(
    (formal, position): formal is Variable =>
      formal.kind === 'variable' && calls.every(({ tests, call }) => occursInAny(formal, tests) && (call.args[position] ?? formal) !== formal),
  );
}

const EQUALITIES: readonly unknown[] = [EQUAL, EQ, EQL, acl2('=')];

/** The term and the constant that `test` equates. */
function equation(test: Term): readonly [Term, Term] | undefined {
  if (!EQUALITIES.includes(test.fn)) return undefined;
  const [left, right] = test.args;
  return right.kind === 'constant' ? [left, right] : left.kind === 'constant' ? [right, left] : undefined;
}

/** Drops a test that a term differs from one constant where another says that it equals a second. */
function withoutImpliedTests(tests: readonly Term[]): Term[] {
  const [term, value] = tests.map(equation).find(Boolean) ?? [];
  return tests.filter((test) => {
    const denied = atomOf(test) === test ? undefined : equation(atomOf(test));
    return !denied || denied[0] !== term || denied[1] === value;
  });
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

/** One case for each path through the rulers of `body`, which has no guard holders. */
export function inductionCases(name: Sym, body: Term, extenders: RulerExtenders): InductionCase[] {
  const clique = [name];
  const walk = (term: Term, bindings: Bindings): readonly InductionCase[] => {
    if (term.kind !== 'call') return only([]);
    const { fn, args } = term;
    const inside = (parts: readonly Term[]): readonly InductionCase[] =>
      extendsRulers(fn, extenders)
        ? product(only([]), ...parts.filter((part) => callsClique(part, clique)).map((part) => walk(part, bindings)))
        : only(callsWithin(parts, clique, bindings));
    if (fn instanceof Lambda) return product(inside(args), walk(fn.body, enterLambda(fn, args, bindings)));
    if (isMbe(term)) return walk(args[2], bindings);
    if ((fn === RETURN_LAST || fn === MV_LIST) && extendsRulers(fn, extenders)) return product(inside(args.slice(0, -1)), walk(args.at(-1)!, bindings));
    if (fn !== IF) return product(only(fn === name ? [substitute(term, bindings) as Call] : []), inside(args));
    const branch = (test: Term, part: Term): readonly InductionCase[] => product([{ tests: [test], calls: [] }], walk(part, bindings));
    const test = substitute(args[0], bindings);
    return product(inside([args[0]]), [...branch(test, args[1]), ...branch(negateLiteral(test), args[2])]);
  };
  return walk(body, undefined).map(({ tests, calls }) => ({ tests: withoutImpliedTests(tests), calls }));
}
