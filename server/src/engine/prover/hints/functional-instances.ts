/**
 * Functional instantiation.
 *
 * A theorem rests only on the definitions and constraints of the functions that it mentions, of those that these
 * mention in turn, and on the axioms. So its functions may be replaced by others, provided that every one of those
 * formulas that the replacement changes is proved in its changed form. A replacement may be a lambda with free
 * variables. These stand for fixed values: no `let` may capture them, and a constraint's own variables, which stand
 * for all values, are renamed away from them.
 */
import {
  ancestorsOf,
  axiomFormulas,
  AXIOMS,
  CONSTRAINT,
  constraintOf,
  PROVED_INSTANCES,
  type ProvedInstance,
} from '../../logic/constraints';
import { FUNCTION, THEOREM } from '../../logic/facts';
import { conjunctsOf } from '../../logic/formulas';
import { show } from '../../logic/printer';
import { bindAll, replace, substitute, substituteExactly } from '../../logic/substitution';
import { LAMBDA } from '../../logic/symbols';
import { callsSome, functionsOf, variablesOf } from '../../logic/term-queries';
import { call, foldedCall, Lambda, variable, type Term, type Variable } from '../../logic/terms';
import { acl2, car, isTrueList, Sym, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { removeGuardHolders } from '../../translate/guard-holders';
import { dereferenceAlias } from '../../translate/theories';
import { badValue, cellsOf, mapElements, within } from './faults';
import { distinctVariables, functionNamed, logicTerm, pairCells, type HintScope } from './scope';

/** Like a lambda, but its body may have free variables. */
interface Replacement {
  readonly formals: readonly Variable[];
  readonly body: Term;
}

export type FunctionalSubstitution = ReadonlyMap<Sym, Replacement>;

/** Defined functions that the axioms or the prover itself take for granted. */
const BUILT_IN = new Set(
  `NOT IMPLIES O< MEMBER-EQUAL FIX BOOLEANP CHARACTER-LISTP FORCE CASE-SPLIT MAKE-CHARACTER-LIST EQL ENDP ATOM BAD-ATOM RETURN-LAST
   MV-LIST CONS-WITH-HINT THE-CHECK MEMBER-SYMBOL-NAME SYMBOL-LISTP NO-DUPLICATESP-EQUAL`
    .split(/\s+/)
    .map(acl2),
);

export function isInstantiable(fn: Sym, world: WorldReader): boolean {
  const constraint = world.get(CONSTRAINT, fn);
  if (constraint) return constraint.formulas !== undefined;
  const facts = world.get(FUNCTION, fn);
  return facts?.mode === 'logic' && facts.body !== undefined && !BUILT_IN.has(fn);
}

export function replacementBy(fn: Sym, world: WorldReader): Replacement {
  const formals = world.get(FUNCTION, fn)?.formals ?? [];
  return { formals, body: call(fn, formals) };
}

function readReplacement(written: Value, scope: HintScope): Replacement {
  if (written instanceof Sym) {
    const fn = dereferenceAlias(written, scope.world);
    if (functionNamed(fn, scope.world).mode === 'program') throw badValue(`${show(fn)} is in :program mode.`);
    return replacementBy(fn, scope.world);
  }
  const cells = cellsOf(written);
  if (car(written) !== LAMBDA || cells.length !== 3 || !isTrueList(written)) {
    throw badValue(`${show(written)} is neither a function nor of the form (lambda (variables) body).`);
  }
  return {
    formals: within(cells[1], (names) => distinctVariables(names, scope)),
    body: within(cells[2], (body) => logicTerm(body, scope)),
  };
}

export function readFunctionalSubstitution(pairs: Value, scope: HintScope): FunctionalSubstitution {
  const substitution = new Map<Sym, Replacement>();
  mapElements(pairs, 'a list of pairs (function replacement)', (pair) => {
    const [old, fresh] = pairCells(pair, '(function replacement)');
    const arity = within(old, (fn) => {
      const { formals } = functionNamed(fn, scope.world);
      if (!isInstantiable(fn as Sym, scope.world)) throw badValue(`${show(fn)} cannot be replaced in a functional instance.`);
      if (substitution.has(fn as Sym)) throw badValue(`${show(fn)} is replaced twice.`);
      return formals.length;
    });
    within(fresh, (written) => {
      const replacement = readReplacement(written, scope);
      if (replacement.formals.length !== arity) {
        throw badValue(`${show(old.car)} takes ${arity} argument(s), and its replacement takes ${replacement.formals.length}.`);
      }
      substitution.set(old.car as Sym, replacement);
    });
  });
  return substitution;
}

const freeVariables = ({ formals, body }: Replacement): Variable[] =>
  variablesOf(body).filter((other) => !formals.includes(other));

function replaceInLambda(lambda: Lambda, args: readonly Term[], substitution: FunctionalSubstitution): Term {
  const used = [...functionsOf(lambda.body)].flatMap((fn) => substitution.get(fn) ?? []);
  if (used.length === 0) return call(lambda, args);
  const free = used.flatMap(freeVariables);
  const captured = lambda.formals.find((formal, i) => formal !== args[i] && free.includes(formal));
  if (captured) {
    throw badValue(
      `The variable ${show(captured.symbol)} is free in the functional substitution, and a LET in the lemma or its constraints ` +
        'would capture it. Use a fresh variable, and bind that with :instance.',
    );
  }
  const body = replaceFunctions(lambda.body, substitution);
  const added = variablesOf(body).filter((other) => !lambda.formals.includes(other));
  return call(Lambda.of([...lambda.formals, ...added], body), [...args, ...added]);
}

export function replaceFunctions(term: Term, substitution: FunctionalSubstitution): Term {
  return replace(
    term,
    () => undefined,
    (fn, args) => {
      if (fn instanceof Lambda) return replaceInLambda(fn, args, substitution);
      const replacement = substitution.get(fn);
      return replacement ? substitute(replacement.body, bindAll(replacement.formals, args)) : foldedCall(fn, args);
    },
  );
}

function renamedAwayFrom(taken: readonly Variable[], formula: Term): Term {
  const own = variablesOf(formula);
  const clashing = own.filter((other) => taken.includes(other));
  const used = new Set([...own, ...taken]);
  const fresh = clashing.map(({ symbol }) => {
    const packageName = symbol.packageName === 'COMMON-LISP' ? 'ACL2' : symbol.packageName;
    for (let n = 0; ; n++) {
      const candidate = variable(Sym.of(packageName, `${symbol.name}-RENAMED${n}`));
      if (!used.has(candidate)) return candidate;
    }
  });
  return clashing.length === 0 ? formula : substituteExactly(formula, bindAll(clashing, fresh));
}

/** Everything that `formula` may rest on, in the order in which ACL2 lists the obligations. */
function foundations(formula: Term, world: WorldReader): ProvedInstance[] {
  const byOrigin = new Map<Sym, readonly Term[]>();
  for (const fn of ancestorsOf(functionsOf(formula, ...axiomFormulas(world)), world)) {
    const { origin, formulas = [] } = constraintOf(fn, world);
    byOrigin.delete(origin);
    byOrigin.set(origin, formulas);
  }
  const constraints = [...byOrigin].map(([origin, formulas]) => ({ origin, formulas: formulas.flatMap(conjunctsOf).reverse() }));
  const axioms = world.global(AXIOMS).map((origin) => ({ origin, formulas: [world.get(THEOREM, origin) ?? []].flat() }));
  return [...constraints, ...axioms.reverse()];
}

/** What has yet to be proved before `formula` may be used under `substitution`. */
export function obligationsOf(formula: Term, substitution: FunctionalSubstitution, world: WorldReader): ProvedInstance[] {
  const free = [...substitution.values()].flatMap(freeVariables);
  const isChanged = (term: Term): boolean => callsSome(term, (fn) => substitution.has(fn));
  return foundations(formula, world).flatMap(({ origin, formulas }) => {
    const proved = world.get(PROVED_INSTANCES, origin).flatMap((instance) => instance.formulas);
    const owed = formulas
      .filter(isChanged)
      .map((constraint) => replaceFunctions(renamedAwayFrom(free, removeGuardHolders(constraint, world)), substitution));
    return owed.every((instance) => proved.includes(instance)) ? [] : [{ origin, formulas: owed }];
  });
}
