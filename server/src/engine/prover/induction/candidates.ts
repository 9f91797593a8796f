/**
 * The inductions that a goal's terms suggest. A call suggests its function's own recursion when the measured
 * arguments that change are distinct variables; the scheme is then sound by that function's termination argument.
 */
import { FUNCTION, RECURSION, type Recursion } from '../../logic/facts';
import { INDUCTION_RULES } from '../../logic/rules';
import { inductionRune, type Rune } from '../../logic/runes';
import { bindAll, substitute } from '../../logic/substitution';
import { HIDE } from '../../logic/symbols';
import { variablesOf } from '../../logic/term-queries';
import { Lambda, type Call, type Clause, type Term, type Variable } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import { match } from '../match';
import { assumeAllFalse, CONTRADICTION, plainLiterals } from '../types/clause-types';
import type { TypeContext } from '../types/context';
import { knownTruth } from '../types/type-set';

export type Instantiation = ReadonlyMap<Variable, Term>;

/** Under `tests`, the goal may be assumed for each of `instantiations`. */
export interface SchemeCase {
  readonly tests: readonly Term[];
  readonly instantiations: readonly Instantiation[];
}

export interface Candidate {
  readonly score: number;
  /** The variables of the measured arguments. */
  readonly controllers: readonly Variable[];
  readonly changed: readonly Variable[];
  readonly unchanged: readonly Variable[];
  readonly cases: readonly SchemeCase[];
  /** The calls that this induction suits; the first gave the scheme. */
  readonly terms: readonly Call[];
  readonly runes: readonly Rune[];
}

type Role = 'changed' | 'unchanged' | undefined;

function rolesOf(
  args: readonly Term[],
  formals: readonly Variable[],
  { measured, inductionCases }: Recursion,
): Role[] | undefined {
  const recursiveCalls = inductionCases!.flatMap(({ calls }) => calls);
  const stays = formals.map((formal, i) => recursiveCalls.every((recursive) => recursive.args[i] === formal));
  const isMeasured = formals.map((formal) => measured.includes(formal));
  const changed = args.filter((_, i) => isMeasured[i] && !stays[i]);
  const fixed: Term[] = variablesOf(...args.filter((_, i) => isMeasured[i] && stays[i]));
  if (changed.some((arg, i) => arg.kind !== 'variable' || changed.indexOf(arg) < i || fixed.includes(arg))) return undefined;
  return args.map((arg, i) => {
    if (isMeasured[i]) return stays[i] ? 'unchanged' : 'changed';
    if (arg.kind !== 'variable' || changed.includes(arg)) return undefined;
    if (stays[i]) return 'unchanged';
    if (fixed.includes(arg)) return undefined;
    changed.push(arg);
    return 'changed';
  });
}

function ownCandidate(term: Call, fn: Sym, { world, theory }: TypeContext): Candidate | undefined {
  const recursion = world.get(RECURSION, fn);
  if (!recursion?.inductionCases || !theory.has(inductionRune(fn))) return undefined;
  const { formals } = world.get(FUNCTION, fn)!;
  const roles = rolesOf(term.args, formals, recursion);
  if (!roles) return undefined;
  const bindings = bindAll(formals, term.args);
  const inRole = (role: Role): Term[] => term.args.filter((_, i) => roles[i] === role);
  const changed = inRole('changed') as Variable[];
  const instantiationFor = ({ args }: Call): Instantiation =>
    new Map(
      term.args.flatMap((arg, i): [Variable, Term][] =>
        arg.kind === 'variable' && (roles[i] === 'changed' || (roles[i] && !changed.includes(arg)))
          ? [[arg, substitute(args[i], bindings)]]
          : [],
      ),
    );
  return {
    score: roles.filter(Boolean).length / roles.length,
    controllers: variablesOf(...term.args.filter((_, i) => recursion.measured.includes(formals[i]))),
    changed,
    unchanged: variablesOf(...inRole('unchanged')),
    cases: recursion.inductionCases.map(({ tests, calls }) => ({
      tests: tests.map((test) => substitute(test, bindings)),
      instantiations: distinctInstantiations(calls.map(instantiationFor)),
    })),
    terms: [term],
    runes: [inductionRune(fn)],
  };
}

export function distinctInstantiations(all: readonly Instantiation[]): Instantiation[] {
  const same = (a: Instantiation, b: Instantiation): boolean =>
    a.size === b.size && [...a].every(([variable, term]) => b.get(variable) === term);
  return all.filter((each, i) => !all.slice(i + 1).some((later) => same(each, later)));
}

function candidatesOfCall(term: Call, clause: Clause, seen: readonly Rune[], context: TypeContext): Candidate[] {
  if (term.fn instanceof Lambda) return [];
  const own = ownCandidate(term, term.fn, context);
  const byRules = context.world.get(INDUCTION_RULES, term.fn).flatMap((rule) => {
    const bindings = context.theory.has(rule.rune) && !seen.includes(rule.rune) && match(rule.pattern, term);
    if (bindings === false) return [];
    const typeAlist = assumeAllFalse(plainLiterals(clause), context);
    if (
      typeAlist === CONTRADICTION ||
      !rule.conditions.every((condition) => knownTruth(substitute(condition, bindings), typeAlist, context))
    )
      return [];
    const scheme = substitute(rule.scheme, bindings);
    const suggested = scheme.kind === 'call' ? candidatesOfCall(scheme, clause, [...seen, rule.rune], context) : [];
    return suggested.map((candidate) => ({
      ...candidate,
      terms: [...candidate.terms, term],
      runes: [rule.rune, ...candidate.runes],
    }));
  });
  return own ? [...byRules, own] : byRules;
}

/** One for each occurrence of a suggesting call in `terms`, innermost first and left to right. */
export function candidatesIn(terms: readonly Term[], clause: Clause, context: TypeContext): Candidate[] {
  const found: Candidate[] = [];
  const visit = (term: Term): void => {
    if (term.kind !== 'call' || term.fn === HIDE) return;
    context.effort.tick();
    term.args.forEach(visit);
    found.push(...candidatesOfCall(term, clause, [], context));
  };
  terms.forEach(visit);
  return found;
}
