/**
 * From a term with `if`s to clauses: one for each path through its tests, taken in evaluation order, true branch first.
 * Only the plainest facts decide a test here; types are the rewriter's business.
 */
import { appended } from '../../logic/arrays';
import type { Effort } from '../../logic/effort';
import { LimitReached } from '../../logic/errors';
import { makeNot } from '../../logic/formulas';
import { betaReduce } from '../../logic/substitution';
import { EQUAL, HIDE, IF, IFF, INTEGERP, LESS, MV_NTH, NOT, RATIONALP } from '../../logic/symbols';
import { bitOf, FALSE, foldedCall, Lambda, sameTerms, TRUE, type Call, type Clause, type Term } from '../../logic/terms';
import { selectValue } from '../multiple-values';
import { hasClause } from './literals';
import { effectOn, subsumptionReplacement } from './subsumption';

/** The tests on the way to a branch, latest first. */
type Path = { readonly atom: Term; readonly holds: boolean; readonly rest: Path } | undefined;

export interface ClausifyOptions {
  /** Literals that may be taken as false, and that the clauses need not repeat. */
  readonly beside?: Clause;
  readonly openLambdas?: boolean;
  /** With more clauses than this, they are not compared with one another. */
  readonly subsumptionLimit?: number;
}

export const DEFAULT_SUBSUMPTION_LIMIT = 500;
const MOST_CLAUSES = 100_000;

function extend(path: Path, term: Term, holds: boolean): Path {
  return term.fn === NOT ? extend(path, term.args[0], !holds) : { atom: term, holds, rest: path };
}

/** The two sides of an equation with a constant, the constant last. */
function constantEquation(atom: Term): readonly Term[] | undefined {
  if (atom.fn !== EQUAL) return undefined;
  return atom.args[1].kind === 'constant' ? atom.args : atom.args[0].kind === 'constant' ? atom.args.toReversed() : undefined;
}

function truthOn(path: Path, term: Term): boolean | undefined {
  if (term.kind === 'constant') return term !== FALSE;
  if (term.fn === NOT) {
    const inner = truthOn(path, term.args[0]);
    return inner === undefined ? undefined : !inner;
  }
  const { fn, args } = term;
  const equation = fn === EQUAL ? constantEquation(term) : undefined;
  for (let step = path; step !== undefined; step = step.rest) {
    if (!mayBearOn(step.atom, term)) continue;
    const { atom, holds } = step;
    if (atom === term) return holds;
    if (fn === EQUAL || fn === IFF) {
      if (atom.fn !== fn) continue;
      if (atom.args[0] === args[1] && atom.args[1] === args[0]) return holds;
      if (holds && equation && constantEquation(atom)?.[0] === equation[0]) return false;
    } else if (fn === (holds ? RATIONALP : INTEGERP) && atom.fn === (holds ? INTEGERP : RATIONALP) && atom.args[0] === args[0])
      return holds;
  }
  return undefined;
}

/** Whatever `truthOn` relates differs at most in `not`, a numeric recognizer and constants. */
const INCIDENTAL_BITS = bitOf(NOT) | bitOf(INTEGERP) | bitOf(RATIONALP);

/** @inline */
const mayBearOn = (literal: Term, term: Term): boolean => ((literal.symbols ^ term.symbols) & ~INCIDENTAL_BITS) === 0;

function simplifiedCall(fn: Call['fn'], args: readonly Term[]): Term {
  if ((fn === EQUAL || fn === IFF || fn === LESS) && args[0] === args[1]) return fn === LESS ? FALSE : TRUE;
  if (fn === MV_NTH) return selectValue(args[0], args[1]) ?? foldedCall(fn, args);
  if (fn === EQUAL && args.includes(TRUE)) return args.find((arg) => arg.fn === EQUAL) ?? foldedCall(fn, args);
  return foldedCall(fn, args);
}

const MV_NTH_BIT = bitOf(MV_NTH);

type Visit = (value: Term, path: Path) => boolean;

/** Visits the value of a term on each path, until a visit answers false. */
class Explorer {
  constructor(
    private readonly effort: Effort,
    private readonly openLambdas: boolean,
  ) {}

  explore(term: Term, path: Path, visit: Visit, truthOnly = true): boolean {
    this.effort.tick();
    if (!this.mayChange(term) || term.kind !== 'call' || term.fn === HIDE) return visit(term, path);
    if (term.fn !== IF) return this.exploreArguments(term, [], path, visit, truthOnly);
    const [test, , otherwise] = term.args;
    const then = truthOnly && term.args[1] === test ? TRUE : term.args[1];
    if (!this.mayChange(test)) return this.fork(test, path, then, otherwise, visit, truthOnly);
    return this.explore(test, path, (value, here) => this.fork(value, here, then, otherwise, visit, truthOnly));
  }

  /** @inline */
  private mayChange(term: Term): boolean {
    return term.branches || (this.openLambdas && (term.evaluable || (term.symbols & MV_NTH_BIT) !== 0));
  }

  private fork(test: Term, path: Path, then: Term, otherwise: Term, visit: Visit, truthOnly: boolean): boolean {
    const known = truthOn(path, test);
    if (known !== undefined) return this.explore(known ? then : otherwise, path, visit, truthOnly);
    return (
      this.explore(then, extend(path, test, true), visit, truthOnly) &&
      this.explore(otherwise, extend(path, test, false), visit, truthOnly)
    );
  }

  private exploreArguments(term: Call, values: readonly Term[], path: Path, visit: Visit, truthOnly: boolean): boolean {
    const { fn, args } = term;
    if (values.length < args.length) {
      return this.explore(
        args[values.length],
        path,
        (value, here) => this.exploreArguments(term, appended(values, value), here, visit, truthOnly),
        fn === NOT,
      );
    }
    if (this.openLambdas && fn instanceof Lambda) return this.explore(betaReduce(fn, values), path, visit, truthOnly);
    if (!term.branches && fn !== MV_NTH && sameTerms(values, args)) return visit(term, path);
    const operand = fn === NOT ? truthOn(path, values[0]) : undefined;
    return visit(operand === undefined ? simplifiedCall(fn, values) : operand ? FALSE : TRUE, path);
  }
}

function clauseFor(value: Term, path: Path, start: Path): Clause {
  const literals = truthOn(path, value) === false ? [] : [value];
  const fixed: Term[] = [];
  for (let step = path; step && step !== start; step = step.rest) {
    const subject = constantEquation(step.atom)?.[0];
    if (subject && step.holds) fixed.push(subject);
    // That a term differs from one constant goes without saying once it equals another.
    if (step.holds || !subject || !fixed.includes(subject)) literals.push(step.holds ? makeNot(step.atom) : step.atom);
  }
  return literals.reverse();
}

const RECENT_CLAUSES = 2000;

/** Drops each test that an earlier branch shows to make no difference. */
function shortenedBy(earlier: readonly Clause[], clause: Clause): Clause {
  let result = clause;
  for (let i = earlier.length - 1; i >= 0; i--) {
    const other = earlier[i];
    const fork = other.findIndex((literal, at) => literal !== result[at]);
    if (fork >= 0 && fork < result.length - 1 && effectOn(result, other) === result[fork]) result = result.toSpliced(fork, 1);
  }
  return result;
}

function branchesOf(term: Term, start: Path, explorer: Explorer): Clause[] {
  if (term.fn === IF && term.args[2] === FALSE) {
    const second = branchesOf(term.args[1], start, explorer);
    return [...branchesOf(term.args[0], start, explorer).filter((clause) => !hasClause(second, clause)), ...second];
  }
  const clauses: Clause[] = [];
  explorer.explore(term, start, (value, path) => {
    if (!truthOn(path, value) && clauses.push(clauseFor(value, path, start)) > MOST_CLAUSES)
      throw new LimitReached('size', `A goal split into more than ${MOST_CLAUSES} cases.`);
    return true;
  });
  return clauses.map((clause, i) => shortenedBy(clauses.slice(Math.max(0, i - RECENT_CLAUSES), i), clause));
}

export function clausify(term: Term, { effort }: { readonly effort: Effort }, options: ClausifyOptions = {}): Clause[] {
  const { beside = [] } = options;
  const isPlain = !term.branches && !options.openLambdas;
  let start: Path;
  for (let i = beside.length - 1; i >= 0; i--)
    if (!isPlain || mayBearOn(beside[i], term)) start = extend(start, beside[i], false);
  if (isPlain) {
    const known = truthOn(start, term);
    return known ? [] : [known === false ? [] : [term]];
  }
  const clauses = branchesOf(term, start, new Explorer(effort, options.openLambdas ?? false));
  return clauses.length <= (options.subsumptionLimit ?? DEFAULT_SUBSUMPTION_LIMIT) ? subsumptionReplacement(clauses) : clauses;
}

const MOST_PATHS = 20_000;

/** Whether the term is true on every path. Gives up, answering no, after very many. */
export function isIfTautology(term: Term, effort: Effort): boolean {
  let paths = 0;
  return new Explorer(effort, true).explore(
    term,
    undefined,
    (value, path) => truthOn(path, value) === true && ++paths < MOST_PATHS,
  );
}

/** The same for a clause without branches: whether the falsity of some literals shows another true. */
export function isPlainTautology(clause: Clause): boolean {
  let path: Path;
  for (const literal of clause) {
    const known = truthOn(path, literal);
    if (known) return true;
    if (known === undefined) path = extend(path, literal, false);
  }
  return false;
}
