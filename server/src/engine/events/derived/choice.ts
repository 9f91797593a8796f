/** `defchoose`: a function that picks a witness. */
import { CONSTRAINT } from '../../logic/constraints';
import { THEOREM } from '../../logic/facts';
import { occursIn } from '../../logic/term-queries';
import type { Variable } from '../../logic/terms';
import { Cons, equal, NIL, T, type Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { removeGuardHolders } from '../../translate/guard-holders';
import { translateTerm } from '../../translate/translate';
import { parseFormals, variablesIn } from '../../translate/variables';
import { cellsOf, flag, parseEvent, refuse, show, symbolAt } from '../arguments';
import { isFirstSight, type EventContext, type EventHandler } from '../context';
import { isSet } from '../defaults';
import { lisp, when } from '../lisp';
import { introduce, INTRODUCTION, nameLike } from '../names';
import { declareConstrained, parseSignature, type Signature } from '../scopes/signatures';

const symbolsOf = (variables: readonly Variable[]): Sym[] => variables.map(({ symbol }) => symbol);

export interface Choice {
  readonly bound: readonly Sym[];
  readonly free: readonly Sym[];
  readonly body: Value;
}

/** Checks that the body is a formula in just these variables, so that it cannot mention what is being defined. */
export function parseChoice(boundCell: Cons, freeCell: Cons, bodyCell: Cons, world: World, context: EventContext): Choice {
  const bound = variablesIn(boundCell.car instanceof Cons ? cellsOf(boundCell.car) : [boundCell]);
  const free = parseFormals(freeCell.car, { cell: freeCell });
  const shared = bound.find((variable) => free.includes(variable));
  if (shared) refuse(`${show(shared.symbol)} is both a bound variable and a formal.`, boundCell);
  const options = {
    logicOnly: true,
    variables: [...bound, ...free],
    culprit: { cell: bodyCell },
    ignoreOk: !isFirstSight(context) || undefined,
  };
  const term = translateTerm(bodyCell.car, world, context.effort, options);
  const unused = bound.find((variable) => !occursIn(variable, term));
  if (unused && isFirstSight(context) && !isSet('IGNORE-OK', world))
    refuse(`The bound variable ${show(unused.symbol)} is not used.`, boundCell);
  return { bound: symbolsOf(bound), free: symbolsOf(free), body: bodyCell.car };
}

/** `body`, with the bound variables as `witness` gives them. */
export function chosen({ bound }: Choice, witness: Value, body: Value): Value {
  const ignorable = lisp`(declare (ignorable ${bound}))`;
  return bound.length === 1
    ? lisp`(let ((${bound[0]} ${witness})) ${ignorable} ${body})`
    : lisp`(mv-let (${bound}) ${witness} ${ignorable} ${body})`;
}

export function witnessSignature(name: Sym, { bound, free }: Choice, cell: Cons): Signature {
  const outputs = bound.length === 1 ? T : lisp`(mv ${bound.map(() => T)})`;
  return { ...parseSignature(new Cons(lisp`(${name} (${free}) ${outputs})`, NIL)), cell };
}

/** Where the choices for two tuples of arguments differ, one of them suits its own tuple and not the other. */
export function extensionality(name: Sym, choice: Choice, world: World): Value {
  const { bound, free, body } = choice;
  const taken = [...bound, ...free];
  const others = free.map((formal) => {
    let suffix = 1;
    while (taken.includes(nameLike(formal, `${formal.name}${suffix}`, world))) suffix++;
    return taken[taken.push(nameLike(formal, `${formal.name}${suffix}`, world)) - 1];
  });
  const elsewhere = lisp`(let (${free.map((formal, i) => lisp`(${formal} ${others[i]})`)}) (declare (ignorable ${free})) ${body})`;
  const [here, there] = [free, others].map((args) => lisp`(${name} ${args})`);
  return lisp`(or (equal ${here} ${there})
                  ${chosen(choice, here, lisp`(and ${body} (not ${elsewhere}))`)}
                  ${chosen(choice, there, lisp`(and ${elsewhere} (not ${body}))`)})`;
}

export const defchoose: EventHandler = (event, world, context) => {
  const { cells, options } = parseEvent(event, 4, 'STRENGTHEN');
  const name = symbolAt(cells[0], 'The name of a function');
  if (equal(world.get(INTRODUCTION, name)?.event ?? NIL, event)) return world;
  const choice = parseChoice(cells[1], cells[2], cells[3], world, context);
  const declared = declareConstrained(witnessSignature(name, choice, cells[0]), world, context);
  const witness = lisp`(${name} ${choice.free})`;
  const written = lisp`(and ${when(choice.bound.length > 1, lisp`(true-listp ${witness})`)}
                            (implies ${choice.body} ${chosen(choice, witness, choice.body)})
                            ${flag(options, 'STRENGTHEN') ? [extensionality(name, choice, world)] : []})`;
  const axiom = translateTerm(written, declared, context.effort, { ignoreOk: true });
  const constrained = declared
    .put(THEOREM, name, axiom)
    .put(CONSTRAINT, name, { origin: name, formulas: [removeGuardHolders(axiom, declared)] });
  return introduce(name, 'function', event, constrained, context);
};
