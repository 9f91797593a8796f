/**
 * Guard conjectures.
 *
 * Each call must meet its function's guard, under the tests on the way to it. A `let` keeps the obligations of its
 * body together in one literal, under the same bindings. Of an `mbe` only the `:exec` side runs, and must equal the other.
 */
import { evaluateCall } from '../../eval';
import { FUNCTION, THEOREM } from '../../logic/facts';
import { conjoinClauses, isTrueConstant, makeEqual, negateLiteral } from '../../logic/formulas';
import { counterpartRune } from '../../logic/runes';
import { betaReduce, bindAll, substitute } from '../../logic/substitution';
import { HIDE, IF, RETURN_LAST } from '../../logic/symbols';
import { variablesOf } from '../../logic/term-queries';
import { allConstant, call, constant, FALSE, Lambda, sameTerms, TRUE } from '../../logic/terms';
import type { Call, Clause, Constant, Term, Variable } from '../../logic/terms';
import { acl2, keyword, type Sym } from '../../logic/values';
import { Property } from '../../logic/world';
import { removeGuardHolders } from '../../translate/guard-holders';
import { clausify } from '../clauses/clausify';
import type { TypeContext } from '../types/context';
import { normalize } from '../types/normalize';
import { clauseSet, extendClause } from './clause-sets';
import { isMbe } from './rulers';

/** Under `:split-types`, the type declarations: no part of the guard, which must imply them. */
export const SPLIT_TYPES = new Property<readonly Term[]>('split-types', []);

const EC_CALL = constant(acl2('EC-CALL1-RAW'));
const THROW_NONEXEC_ERROR = acl2('THROW-NONEXEC-ERROR');
const NON_EXEC = constant(keyword('NON-EXEC'));

const isEcCall = (term: Term): boolean => term.fn === RETURN_LAST && term.args[0] === EC_CALL;

const isNonExecutable = (term: Term): boolean => term.fn === RETURN_LAST && term.args[1].fn === THROW_NONEXEC_ERROR;

/** `(non-exec ...)`, as opposed to the body of a non-executable function, whose guards do count. */
const isNonExec = (term: Term): boolean => isNonExecutable(term) && term.args[1].args[0] === NON_EXEC;

/** The parts of a call that are run with their guards taken on trust. */
function trustedParts(term: Call): readonly Term[] {
  if (isMbe(term)) return [term.args[1]];
  if (isEcCall(term)) return term.args[2].args;
  return term.fn === RETURN_LAST ? term.args.slice(1) : term.args;
}

/** The functions whose guards must be verified before those of `terms` can be. */
export function trustedFunctions(...terms: readonly Term[]): Set<Sym> {
  const [found, seen] = [new Set<Sym>(), new Set<Term>()];
  const visit = (term: Term): void => {
    if (term.kind !== 'call' || seen.has(term)) return;
    seen.add(term);
    if (term.fn instanceof Lambda) visit(term.fn.body);
    else found.add(term.fn);
    trustedParts(term).forEach(visit);
  };
  terms.forEach(visit);
  return found;
}

/** `body` under only those bindings that it needs. */
function underBindings(formals: readonly Variable[], args: readonly Term[], body: Term): Term {
  const used = variablesOf(body);
  const [kept, actuals] = [formals.filter((formal) => used.includes(formal)), args.filter((_, i) => used.includes(formals[i]))];
  return sameTerms(kept, actuals) ? body : call(Lambda.of(kept, body), actuals);
}

const disjunctsOf = (term: Term): Term[] =>
  term.fn === IF && term.args[1] === TRUE ? [term.args[0], ...disjunctsOf(term.args[2])] : [term];

class GuardClauses {
  private readonly guards = new Map<Sym, Clause[]>();

  /** With `simplify`, a function's guard is normalized, as for a proof; without, as for a lemma instance. */
  constructor(
    private readonly context: TypeContext,
    private readonly simplify: boolean,
  ) {}

  ofFunction(name: Sym): Clause[] {
    const { guard, body } = this.context.world.get(FUNCTION, name)!;
    const assumed = this.simplify ? normalize(this.plain(guard), true, this.context) : this.plain(guard);
    const cases = clausify(negateLiteral(assumed), this.context, { openLambdas: true });
    const types = this.context.world.get(SPLIT_TYPES, name);
    const under = (given: Clause): (Clause | undefined)[] => [
      ...types.map((type) => extendClause(given, [type])),
      ...this.of(body ?? TRUE, given),
    ];
    return clauseSet([...this.ofFormula(guard), ...cases.flatMap((hypotheses) => under([...hypotheses].reverse()))]);
  }

  ofFormula(term: Term): Clause[] {
    return clauseSet(this.of(term, []));
  }

  /** `given` holds the negations of what is known on the way to `term`. */
  private of(term: Term, given: Clause | undefined): (Clause | undefined)[] {
    if (term.kind !== 'call' || !given || isNonExec(term)) return [];
    this.context.effort.tick();
    const { fn, args } = term;
    if (fn === IF) {
      const test = this.plain(args[0]);
      const branches = [
        this.of(args[1], extendClause(given, [negateLiteral(test)])),
        this.of(args[2], extendClause(given, [test])),
      ];
      return [...this.of(args[0], given), ...branches.flat()];
    }
    const inner = trustedParts(term).flatMap((part) => this.of(part, given));
    return [...inner, ...this.demands(term).map((demand) => extendClause(given, demand))];
  }

  /** What the call itself asks for, apart from its arguments. */
  private demands(term: Call): Clause[] {
    const { fn } = term;
    if (isMbe(term)) return [[makeEqual(this.plain(term.args[2]), this.plain(term.args[1]))]];
    if (fn === RETURN_LAST) return [];
    const args = term.args.map((arg) => this.plain(arg));
    if (fn instanceof Lambda)
      return [disjunctsOf(underBindings(fn.formals, args, conjoinClauses(clauseSet(this.of(fn.body, []))))).reverse()];
    const bindings = bindAll(this.context.world.get(FUNCTION, fn)!.formals, args);
    return this.guardOf(fn).map((clause) => clause.map((literal) => substitute(literal, bindings)));
  }

  private guardOf(fn: Sym): Clause[] {
    let clauses = this.guards.get(fn);
    if (!clauses) {
      const { guard } = this.context.world.get(FUNCTION, fn)!;
      this.guards.set(fn, (clauses = guard === TRUE ? [] : clausify(this.plain(guard), this.context)));
    }
    return clauses;
  }

  private plain(term: Term): Term {
    return removeGuardHolders(term, this.context.world);
  }
}

/** Replaces ground calls by their values. The bodies of lambdas are left alone. */
function evaluated(term: Term, context: TypeContext): Term {
  if (term.kind !== 'call' || term.fn === HIDE) return term;
  const { fn } = term;
  const args = term.args.map((arg) => evaluated(arg, context));
  if (fn === IF && args[0].kind === 'constant') return args[0] === FALSE ? args[2] : args[1];
  const rebuilt = call(fn, args);
  if (!allConstant(args)) return rebuilt;
  if (fn instanceof Lambda) return evaluated(betaReduce(fn, args), context);
  const { world, theory, effort } = context;
  if (!theory.has(counterpartRune(fn))) return rebuilt;
  const result = evaluateCall(
    fn,
    (args as readonly Constant[]).map(({ value }) => value),
    world,
    effort,
  );
  return 'value' in result ? constant(result.value) : rebuilt;
}

/** For a clique of functions, or for one theorem. */
export function guardClauses(names: readonly Sym[], context: TypeContext, simplify: boolean): Clause[] {
  const generator = new GuardClauses(context, simplify);
  const clauses = clauseSet(
    names.flatMap((name) => {
      const formula = context.world.get(FUNCTION, name) ? undefined : context.world.get(THEOREM, name);
      return formula ? generator.ofFormula(formula) : generator.ofFunction(name);
    }),
  );
  if (!simplify) return clauses;
  return clauses
    .map((clause) => clause.map((literal) => evaluated(literal, context)))
    .filter((clause) => !clause.some(isTrueConstant));
}
