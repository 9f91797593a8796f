/** `defevaluator`. It needs no proof: the obvious interpreter for its functions is a witness to these constraints. */
import { CONSTRAINT } from '../../logic/constraints';
import { FUNCTION, RUNES } from '../../logic/facts';
import { unknownName } from '../../logic/unknown-names';
import { acl2, elements, equal, NIL, type Cons, type Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { cellsOf, flag, listAt, parseEvent, refuse, show, symbolAt } from '../arguments';
import type { EventHandler } from '../context';
import { lisp } from '../lisp';
import { INTRODUCTION, nameLike, withDisabled } from '../names';
import { EVALUATOR } from '../rules/meta';
import { constrain } from '../scopes/encapsulate';
import { parseSignature } from '../scopes/signatures';

interface Equation {
  /** Its name under `:namedp t`. */
  readonly title: string;
  readonly formula: Value;
  readonly disabled?: boolean;
}

function structuralEquations(ev: Sym, evList: Sym): Equation[] {
  const value = (condition: Value, result: Value): Value => lisp`(implies ${condition} (equal (${ev} x a) ${result}))`;
  const values = (condition: Value, result: Value): Value => lisp`(implies ${condition} (equal (${evList} x-lst a) ${result}))`;
  const args = lisp`(${evList} (cdr x) a)`;
  const isCall = lisp`(and (consp x) (syntaxp (not (equal a ''nil))) (not (equal (car x) 'quote)))`;
  return [
    { title: `${ev.name}-OF-FNCALL-ARGS`, formula: value(isCall, lisp`(${ev} (cons (car x) (kwote-lst ${args})) nil)`), disabled: true },
    { title: `${ev.name}-OF-VARIABLE`, formula: value(lisp`(symbolp x)`, lisp`(and x (cdr (assoc-equal x a)))`) },
    { title: `${ev.name}-OF-QUOTE`, formula: value(lisp`(and (consp x) (equal (car x) 'quote))`, lisp`(cadr x)`) },
    { title: `${ev.name}-OF-LAMBDA`, formula: value(lisp`(and (consp x) (consp (car x)))`, lisp`(${ev} (caddr (car x)) (pairlis$ (cadr (car x)) ${args}))`) },
    { title: `${evList.name}-OF-ATOM`, formula: values(lisp`(not (consp x-lst))`, NIL) },
    { title: `${evList.name}-OF-CONS`, formula: values(lisp`(consp x-lst)`, lisp`(cons (${ev} (car x-lst) a) (${evList} (cdr x-lst) a))`) },
    { title: `${ev.name}-OF-NONSYMBOL-ATOM`, formula: value(lisp`(and (not (consp x)) (not (symbolp x)))`, NIL), disabled: true },
    { title: `${ev.name}-OF-BAD-FNCALL`, formula: value(lisp`(and (consp x) (not (consp (car x))) (not (symbolp (car x))))`, NIL), disabled: true },
  ];
}

function callEquation(ev: Sym, cell: Cons, world: World): Equation {
  const fn = symbolAt(cellsOf(cell.car)[0], 'The head of each call');
  const facts = world.get(FUNCTION, fn);
  if (!facts) throw unknownName(fn, `${show(fn)} is not a function.`, world, { cell });
  if (facts.mode !== 'logic' || facts.formals.length !== elements(cell.car).length - 1) {
    refuse('Each entry applies a :LOGIC function to as many variables as it has formals.', cell);
  }
  let rest: Value = acl2('X');
  const args = facts.formals.map(() => lisp`(${ev} (car ${(rest = lisp`(cdr ${rest})`)}) a)`);
  return { title: `${ev.name}-OF-${fn.name}-CALL`, formula: lisp`(implies (and (consp x) (equal (car x) '${fn})) (equal (${ev} x a) (${fn} ${args})))` };
}

export const defevaluator: EventHandler = (event, world, context) => {
  const { cells, options } = parseEvent(event, 3, 'NAMEDP');
  const [ev, evList] = cells.slice(0, 2).map((cell) => symbolAt(cell, 'The name of an evaluator'));
  if (equal(world.get(INTRODUCTION, ev)?.event ?? NIL, event)) return world;
  const equations = [...structuralEquations(ev, evList), ...listAt(cells[2], 'The calls').map((cell) => callEquation(ev, cell, world))];
  const names = equations.map(({ title }, i) => nameLike(ev, flag(options, 'NAMEDP') ? title : `${ev.name}-CONSTRAINT-${i}`, world));
  const signatures = cellsOf(lisp`(((${ev} * *) => *) ((${evList} * *) => *))`).map((cell, i) => ({ ...parseSignature(cell), cell: cells[i] }));
  const theorems = lisp`((logic) ${equations.map(({ formula }, i) => lisp`(defthm ${names[i]} ${formula})`)})`;
  const constrained = constrain(event, signatures, cellsOf(theorems), world, context);
  const disabled = names.filter((_, i) => equations[i].disabled).flatMap((name) => constrained.get(RUNES, name).map(({ rune }) => rune));
  const facts = { companion: evList, constraints: constrained.get(CONSTRAINT, ev)!.formulas!.length, within: context.constrained[0] };
  return withDisabled(disabled, constrained).put(EVALUATOR, ev, facts);
};
