/** Evaluators: constrained functions that are known only to interpret terms rightly. */
import { ancestorsOf, CONSTRAINT } from '../../logic/constraints';
import type { Effort } from '../../logic/effort';
import { FUNCTION } from '../../logic/facts';
import { conjoin } from '../../logic/formulas';
import { EQUAL, IMPLIES, SYNP } from '../../logic/symbols';
import { functionsOf } from '../../logic/term-queries';
import { call, type Term } from '../../logic/terms';
import { acl2, NIL, Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { match } from '../../prover/match';
import { removeGuardHolders } from '../../translate/guard-holders';
import { translateTerm } from '../../translate/translate';
import { lisp } from '../lisp';
import { splitImplies } from './shapes';

export interface Equation {
  /** Its name under `:namedp t`. */
  readonly title: string;
  readonly formula: Value;
  readonly disabled?: boolean;
}

export function structuralEquations(ev: Sym, evList: Sym): Equation[] {
  const value = (condition: Value, result: Value): Value => lisp`(implies ${condition} (equal (${ev} x a) ${result}))`;
  const values = (condition: Value, result: Value): Value => lisp`(implies ${condition} (equal (${evList} x-lst a) ${result}))`;
  const args = lisp`(${evList} (cdr x) a)`;
  const isCall = lisp`(and (consp x) (syntaxp (not (equal a ''nil))) (not (equal (car x) 'quote)))`;
  return [
    {
      title: `${ev.name}-OF-FNCALL-ARGS`,
      formula: value(isCall, lisp`(${ev} (cons (car x) (kwote-lst ${args})) nil)`),
      disabled: true,
    },
    { title: `${ev.name}-OF-VARIABLE`, formula: value(lisp`(symbolp x)`, lisp`(and x (cdr (assoc-equal x a)))`) },
    { title: `${ev.name}-OF-QUOTE`, formula: value(lisp`(and (consp x) (equal (car x) 'quote))`, lisp`(cadr x)`) },
    {
      title: `${ev.name}-OF-LAMBDA`,
      formula: value(lisp`(and (consp x) (consp (car x)))`, lisp`(${ev} (caddr (car x)) (pairlis$ (cadr (car x)) ${args}))`),
    },
    { title: `${evList.name}-OF-ATOM`, formula: values(lisp`(not (consp x-lst))`, NIL) },
    {
      title: `${evList.name}-OF-CONS`,
      formula: values(lisp`(consp x-lst)`, lisp`(cons (${ev} (car x-lst) a) (${evList} (cdr x-lst) a))`),
    },
    { title: `${ev.name}-OF-NONSYMBOL-ATOM`, formula: value(lisp`(and (not (consp x)) (not (symbolp x)))`, NIL), disabled: true },
    {
      title: `${ev.name}-OF-BAD-FNCALL`,
      formula: value(lisp`(and (consp x) (not (consp (car x))) (not (symbolp (car x))))`, NIL),
      disabled: true,
    },
  ];
}

export function callEquation(ev: Sym, fn: Sym, arity: number): Equation {
  let rest: Value = acl2('X');
  const args = Array.from({ length: arity }, () => lisp`(${ev} (car ${(rest = lisp`(cdr ${rest})`)}) a)`);
  return {
    title: `${ev.name}-OF-${fn.name}-CALL`,
    formula: lisp`(implies (and (consp x) (equal (car x) '${fn})) (equal (${ev} x a) (${fn} ${args})))`,
  };
}

function withoutSyntaxp(formula: Term): Term {
  const { hyps, conclusion } = splitImplies(formula);
  return call(IMPLIES, [conjoin(hyps.filter(({ fn }) => fn !== SYNP)), conclusion]);
}

/** The function that a constraint of the form of `callEquation` is about. */
function interpretedBy(formula: Term): Sym | undefined {
  const test = splitImplies(formula).hyps[1];
  const name = test?.fn === EQUAL ? test.args[1] : undefined;
  return name?.kind === 'constant' && name.value instanceof Sym ? name.value : undefined;
}

/** If `ev` is an evaluator, its companion for lists. Each of its constraints must be one that `defevaluator` would make. */
export function companionOf(ev: Sym, world: World, effort: Effort): Sym | undefined {
  const constraint = world.get(CONSTRAINT, ev);
  const formulas = constraint?.formulas ?? [];
  const siblings = [...functionsOf(...formulas)].filter((fn) => world.get(CONSTRAINT, fn)?.origin === constraint?.origin);
  const companion = siblings.find((fn) => fn !== ev);
  if (!companion || siblings.length !== 2 || siblings.some((fn) => world.get(FUNCTION, fn)!.formals.length !== 2))
    return undefined;
  const interpreted = formulas
    .flatMap((formula) => interpretedBy(formula) ?? [])
    .filter((fn) => world.get(FUNCTION, fn)?.mode === 'logic');
  const ancestors = ancestorsOf(interpreted, world);
  if (siblings.some((fn) => ancestors.has(fn))) return undefined;
  const calls = interpreted.map((fn) => callEquation(ev, fn, world.get(FUNCTION, fn)!.formals.length));
  const allowed = [...structuralEquations(ev, companion), ...calls].map(({ formula }) =>
    withoutSyntaxp(removeGuardHolders(translateTerm(formula, world, effort), world)),
  );
  return formulas.every((formula) => allowed.some((pattern) => match(pattern, withoutSyntaxp(formula)) !== false))
    ? companion
    : undefined;
}
