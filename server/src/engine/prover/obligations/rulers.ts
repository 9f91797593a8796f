/**
 * The tests that rule the recursive calls of a definition.
 *
 * The walk follows the body's top-level `if` structure, through `let`s and through the calls of the functions named
 * as ruler-extenders. Below any other call it only collects recursive calls, so tests down there rule nothing.
 */
import { negateLiteral } from '../../logic/formulas';
import { bindAll, substitute, type Bindings } from '../../logic/substitution';
import { IF, MV_LIST, NOT, RETURN_LAST } from '../../logic/symbols';
import { callsSome } from '../../logic/term-queries';
import { constant, Lambda, type Call, type Fn, type Term } from '../../logic/terms';
import { acl2, keyword, type Sym } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { removeGuardHolders } from '../../translate/guard-holders';
import { contradicts, equation } from './clause-sets';

/** Function symbols, and `:lambdas` for the bindings of `let`s. */
export type RulerExtenders = 'all' | readonly Sym[];

export const LAMBDAS = keyword('LAMBDAS');
export const BASIC_RULER_EXTENDERS: readonly Sym[] = [IF, MV_LIST, RETURN_LAST];

const MBE = constant(acl2('MBE1-RAW'));

export const isMbe = (term: Term): boolean => term.fn === RETURN_LAST && term.args[0] === MBE;

export const extendsRulers = (fn: Fn, extenders: RulerExtenders): boolean =>
  extenders === 'all' || extenders.includes(fn instanceof Lambda ? LAMBDAS : fn);

export const callsClique = (term: Term, clique: readonly Sym[]): boolean => callsSome(term, (fn) => clique.includes(fn));

export const enterLambda = (lambda: Lambda, args: readonly Term[], bindings: Bindings): Bindings =>
  bindAll(
    lambda.formals,
    args.map((arg) => substitute(arg, bindings)),
  );

/** Every call of the clique in `terms`, each once, outermost first, in terms of the outer variables. */
export function callsWithin(terms: readonly Term[], clique: readonly Sym[], outer: Bindings): Call[] {
  const found = new Set<Call>();
  const visit = (term: Term, bindings: Bindings): void => {
    if (term.kind !== 'call' || !callsClique(term, clique)) return;
    if (isMbe(term)) return visit(term.args[2], bindings);
    if (!(term.fn instanceof Lambda) && clique.includes(term.fn)) found.add(substitute(term, bindings) as Call);
    for (const arg of term.args) visit(arg, bindings);
    if (term.fn instanceof Lambda) visit(term.fn.body, enterLambda(term.fn, term.args, bindings));
  };
  for (const term of terms) visit(term, outer);
  return [...found];
}

/** Drops a test that a term differs from one constant where another says that it equals a second. */
export function withoutImpliedTests(tests: readonly Term[]): readonly Term[] {
  const fact = tests.find(equation);
  return fact ? tests.filter((test) => test.fn !== NOT || !contradicts(fact, test.args[0])) : tests;
}

export interface RuledCall {
  /** Outermost first. */
  readonly tests: readonly Term[];
  readonly call: Call;
}

export function ruledCalls(body: Term, clique: readonly Sym[], extenders: RulerExtenders, world: WorldReader): RuledCall[] {
  const walk = (term: Term, bindings: Bindings, tests: readonly Term[]): RuledCall[] => {
    if (term.kind !== 'call' || !callsClique(term, clique)) return [];
    if (isMbe(term)) return walk(term.args[2], bindings, tests);
    const { fn, args } = term;
    const inside = (parts: readonly Term[]): RuledCall[] =>
      extendsRulers(fn, extenders)
        ? parts.flatMap((part) => walk(part, bindings, tests))
        : callsWithin(parts, clique, bindings).map((call) => ({ tests, call }));
    if (fn instanceof Lambda) return [...inside(args), ...walk(fn.body, enterLambda(fn, args, bindings), tests)];
    if (fn === IF) {
      const test = substitute(removeGuardHolders(args[0], world), bindings);
      const branches = [walk(args[1], bindings, [...tests, test]), walk(args[2], bindings, [...tests, negateLiteral(test)])];
      return [...inside([args[0]]), ...branches.flat()];
    }
    const own = clique.includes(fn) ? [{ tests, call: substitute(term, bindings) as Call }] : [];
    return [...own, ...inside(args)];
  };
  return walk(body, undefined, []).map(({ tests, call }) => ({ tests: withoutImpliedTests(tests), call }));
}
