/** Substitution. Each function returns the same object when nothing changed. */
import { SMALL_TERM } from './term-queries';
import { call, copyOfArguments, foldedCall, Lambda, type Call, type Term, type Variable } from './terms';

/** An immutable list of bindings, newest first; `undefined` binds nothing. */
export type Bindings = { readonly variable: Variable; readonly term: Term; readonly rest: Bindings } | undefined;

export const bind = (variable: Variable, term: Term, rest: Bindings): Bindings => ({ variable, term, rest });

/** The first of `variables` ends up first. */
export function bindAll(variables: readonly Variable[], terms: readonly Term[], rest?: Bindings): Bindings {
  let bindings = rest;
  for (let i = variables.length - 1; i >= 0; i--) bindings = { variable: variables[i], term: terms[i], rest: bindings };
  return bindings;
}

export function lookUp(variable: Term, bindings: Bindings): Term | undefined {
  for (let entry = bindings; entry !== undefined; entry = entry.rest) if (entry.variable === variable) return entry.term;
  return undefined;
}

export function pairsOf(bindings: Bindings): [Variable, Term][] {
  const pairs: [Variable, Term][] = [];
  for (let entry = bindings; entry; entry = entry.rest) pairs.push([entry.variable, entry.term]);
  return pairs;
}

export function isFullyBound(term: Term, bindings: Bindings): boolean {
  if (term.kind === 'variable') return lookUp(term, bindings) !== undefined;
  for (const arg of term.args) if (arg.variableCount > 0 && !isFullyBound(arg, bindings)) return false;
  return true;
}

const substituteInLarge = (term: Term, bindings: Bindings): Term =>
  replace(term, (part) => (part.kind === 'variable' ? lookUp(part, bindings) : undefined));

/** Replaces variables, and folds every call of a primitive on constants, even with no bindings. */
export function substitute(term: Term, bindings: Bindings): Term {
  if (term.kind !== 'call') return term.kind === 'variable' ? (lookUp(term, bindings) ?? term) : term;
  if (term.callCount > SMALL_TERM) return substituteInLarge(term, bindings);
  const args = copyOfArguments(term.args);
  for (let i = 0; i < args.length; i++) args[i] = substitute(args[i], bindings);
  return foldedCall(term.fn, args);
}

/** As `substitute`, but only if every variable is bound. */
export function instantiate(term: Term, bindings: Bindings): Term | undefined {
  if (term.kind !== 'call') return term.kind === 'variable' ? lookUp(term, bindings) : term;
  if (term.callCount > SMALL_TERM) return isFullyBound(term, bindings) ? substituteInLarge(term, bindings) : undefined;
  const args = copyOfArguments(term.args);
  for (let i = 0; i < args.length; i++) {
    const instance = instantiate(args[i], bindings);
    if (instance === undefined) return undefined;
    args[i] = instance;
  }
  return foldedCall(term.fn, args);
}

/** Replaces variables and folds nothing. */
export function substituteExactly(term: Term, bindings: Bindings): Term {
  return replace(term, (part) => (part.variableCount === 0 ? part : lookUp(part, bindings)), call);
}

/** Replaces the outermost subterms for which `replacement` answers, rebuilding calls with `build`. */
export function replace(
  term: Term,
  replacement: (subterm: Term) => Term | undefined,
  build: typeof foldedCall = foldedCall,
): Term {
  return replaceIn(term, replacement, build, term.callCount > SMALL_TERM ? new Map() : undefined);
}

function replaceIn(
  term: Term,
  replacement: (subterm: Term) => Term | undefined,
  build: typeof foldedCall,
  done: Map<Term, Term> | undefined,
): Term {
  let result = done?.get(term) ?? replacement(term);
  if (result === undefined && term.kind === 'call') {
    const args = copyOfArguments(term.args);
    for (let i = 0; i < args.length; i++) args[i] = replaceIn(args[i], replacement, build, done);
    result = build(term.fn, args);
  }
  done?.set(term, result ?? term);
  return result ?? term;
}

export const replaceTerm = (term: Term, old: Term, fresh: Term): Term =>
  replace(term, (part) =>
    part === old ? fresh : part.evaluable || (part.symbols & old.symbols) === old.symbols ? undefined : part,
  );

export const betaReduce = (lambda: Lambda, args: readonly Term[]): Term => substitute(lambda.body, bindAll(lambda.formals, args));

/** The term with every lambda application reduced. */
export function withoutLambdas(term: Term): Term {
  const reduce = (fn: Call['fn'], args: readonly Term[]): Term =>
    fn instanceof Lambda ? substitute(withoutLambdas(fn.body), bindAll(fn.formals, args)) : call(fn, args);
  return replace(term, (part) => (part.evaluable ? undefined : part), reduce);
}
