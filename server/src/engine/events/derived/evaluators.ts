/** `defevaluator`. It needs no proof: the obvious interpreter for its functions is a witness to these constraints. */
import { FUNCTION, RUNES } from '../../logic/facts';
import { unknownName } from '../../logic/unknown-names';
import { elements, equal, NIL, type Cons, type Sym } from '../../logic/values';
import type { World } from '../../logic/world';
import { cellsOf, flag, listAt, parseEvent, refuse, show, symbolAt } from '../arguments';
import type { EventHandler } from '../context';
import { lisp } from '../lisp';
import { INTRODUCTION, nameLike, withDisabled } from '../names';
import { callEquation, structuralEquations, type Equation } from '../rules/evaluators';
import { constrain } from '../scopes/encapsulate';
import { parseSignature } from '../scopes/signatures';

function equationFor(ev: Sym, cell: Cons, world: World): Equation {
  const fn = symbolAt(cellsOf(cell.car)[0], 'The head of each call');
  const facts = world.get(FUNCTION, fn);
  if (!facts) throw unknownName(fn, `${show(fn)} is not a function.`, world, { cell });
  if (facts.mode !== 'logic' || facts.formals.length !== elements(cell.car).length - 1) {
    refuse('Each entry applies a :LOGIC function to as many variables as it has formals.', cell);
  }
  return callEquation(ev, fn, facts.formals.length);
}

export const defevaluator: EventHandler = (event, world, context) => {
  const { cells, options } = parseEvent(event, 3, 'NAMEDP');
  const [ev, evList] = cells.slice(0, 2).map((cell) => symbolAt(cell, 'The name of an evaluator'));
  if (equal(world.get(INTRODUCTION, ev)?.event ?? NIL, event)) return world;
  const equations = [
    ...structuralEquations(ev, evList),
    ...listAt(cells[2], 'The calls').map((cell) => equationFor(ev, cell, world)),
  ];
  const names = equations.map(({ title }, i) =>
    nameLike(ev, flag(options, 'NAMEDP') ? title : `${ev.name}-CONSTRAINT-${i}`, world),
  );
  const signatures = cellsOf(lisp`(((${ev} * *) => *) ((${evList} * *) => *))`).map((cell, i) => ({
    ...parseSignature(cell),
    cell: cells[i],
  }));
  const theorems = lisp`((logic) ${equations.map(({ formula }, i) => lisp`(defthm ${names[i]} ${formula})`)})`;
  const constrained = constrain(event, signatures, cellsOf(theorems), world, context);
  const disabled = names
    .filter((_, i) => equations[i].disabled)
    .flatMap((name) => constrained.get(RUNES, name).map(({ rune }) => rune));
  return withDisabled(disabled, constrained);
};
