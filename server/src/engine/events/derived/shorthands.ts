/** Events that stand for a few others. */
import { Unsupported } from '../../logic/errors';
import { counterpartRune } from '../../logic/runes';
import { acl2, car, Cons, elements, equal, keyword, listOf, NIL, Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { parseBody } from '../../translate/declarations';
import { translateTerm } from '../../translate/translate';
import { parseFormals } from '../../translate/variables';
import { cellsOf, option, parseEvent, refuse, show, symbolAt, type Options } from '../arguments';
import type { EventHandler } from '../context';
import { defun } from '../functions/defun';
import { lisp, nameOf, when } from '../lisp';
import { INTRODUCTION, nameLike, withDisabled } from '../names';
import { constrain } from '../scopes/encapsulate';
import { parseSignature } from '../scopes/signatures';

/** `defun-nx` and `defund-nx`. */
export const defunNx: EventHandler = (event, world, context) => {
  const [head, name, formals, ...rest] = elements(event);
  if (!(name instanceof Sym) || rest.length === 0) refuse('A definition needs a name, a list of formals and a body.');
  const definition = lisp`(${acl2(nameOf(head) === 'DEFUN-NX' ? 'DEFUN' : 'DEFUND')} ${name} ${formals}
    (declare (xargs :non-executable t :mode :logic)) ${rest.slice(0, -1)}
    (prog2$ (throw-nonexec-error '${name} (list ${elements(formals)})) ${rest.at(-1)!}))`;
  return withDisabled([counterpartRune(name)], defun(definition as Cons, world, context));
};

/** In an included book it is a `defun`; its own further proofs are not supported. */
export const defexec: EventHandler = (event, world, context) => {
  if (context.proofs === 'prove') throw new Unsupported('DEFEXEC is supported only in included books.');
  const parts = elements(event.cdr).map((part) =>
    car(part) === acl2('DECLARE')
      ? listOf(elements(part).filter((declaration) => car(declaration) !== acl2('EXEC-XARGS')))
      : part,
  );
  return defun(lisp`(defun ${parts})` as Cons, world, context);
};

/** It needs no witness: its only constraint is that several values make a true list. */
export const defstub: EventHandler = (event, world, context) => {
  const [, nameCell, inputs, next] = cellsOf(event);
  if (!next) refuse('DEFSTUB has the form (DEFSTUB fn (* ...) => *) or (DEFSTUB fn (x ...) t).');
  const name = symbolAt(nameCell, 'The name of a function');
  if (equal(world.get(INTRODUCTION, name)?.event ?? NIL, event)) return world;
  const modern = nameOf(next.car) === '=>';
  const signature = {
    ...parseSignature(new Cons(modern ? new Cons(new Cons(name, inputs.car), next) : nameCell, NIL)),
    cell: nameCell,
  };
  const listed = lisp`(defthm ${nameLike(name, `TRUE-LISTP-${name.name}`, world)}
    (true-listp (${name} ${signature.formals.map(({ symbol }) => symbol)})) :rule-classes :type-prescription)`;
  return constrain(event, [signature], cellsOf(lisp`((logic) ${when(signature.outputs.length > 1, listed)})`), world, context);
};

export const defabbrev: EventHandler = (event, world, context) => {
  const [, nameCell, formalsCell, rest] = cellsOf(event);
  if (!rest) refuse('DEFABBREV needs a name, a list of formals and a body.');
  const variables = parseFormals(formalsCell.car, { cell: formalsCell });
  const { body, bodyCell } = parseBody(rest, variables, 'defun');
  translateTerm(body, world, context.effort, { variables, culprit: { cell: bodyCell }, ignoreOk: true });
  const bindings = variables.map(({ symbol }) => lisp`(list '${symbol} ${symbol})`);
  const inside = elements(rest)
    .filter((part, i, all) => typeof part !== 'string' || i === all.length - 1)
    .map((part) => lisp`'${part}`);
  return context.admit(
    lisp`(defmacro ${nameCell.car} ${formalsCell.car} (list 'let (list ${bindings}) ${inside}))`,
    world,
    context,
  );
};

const RELATION_KEYWORDS = 'PACKAGE EVENT-NAME RULE-CLASSES INSTRUCTIONS HINTS OTF-FLG';

interface RelationTheorem {
  readonly ruleClass: string;
  /** The symbol whose package `:package :function` or `:equiv1` means, and the like. */
  readonly models: Readonly<Record<string, Value>>;
  readonly title: string;
  readonly formula: (named: (name: string) => Sym) => Value;
}

function relationTheorem(
  { ruleClass, models, title, formula }: RelationTheorem,
  options: Options,
  world: World,
  packageName: string,
): Value {
  const choice = nameOf(option(options, 'PACKAGE', keyword('CURRENT'))) ?? '';
  const model =
    choice === 'CURRENT'
      ? Sym.of(packageName, 'X')
      : (models[choice] ?? (choice === 'LEGACY' ? Object.values(models)[0] : undefined));
  if (!(model instanceof Sym))
    refuse(`${show(option(options, 'PACKAGE'))} is not a value of :PACKAGE here.`, options.get('PACKAGE'));
  const named = (name: string): Sym => nameLike(model, name, world);
  const name = option(options, 'EVENT-NAME') === NIL ? named(title) : option(options, 'EVENT-NAME');
  const given = option(options, 'RULE-CLASSES');
  const classes = given instanceof Cons || given === NIL ? elements(given) : [given];
  const own = when(
    !classes.some((other) => other === keyword(ruleClass) || car(other) === keyword(ruleClass)),
    keyword(ruleClass),
  );
  const advice = ['HINTS', 'INSTRUCTIONS', 'OTF-FLG'].flatMap((key) =>
    when(options.has(key), keyword(key), option(options, key)),
  );
  return lisp`(defthm ${name} ${formula(named)} :rule-classes (${own} ${classes}) ${advice})`;
}

const relationEvent =
  (count: number, describe: (cells: Cons[]) => RelationTheorem): EventHandler =>
  (event, world, context) => {
    const { cells, options } = parseEvent(event, count, RELATION_KEYWORDS);
    return context.admit(relationTheorem(describe(cells), options, world, context.packageName), world, context);
  };

const relationAt = (cell: Cons): Sym => symbolAt(cell, 'An equivalence relation');

export const defequiv = relationEvent(1, (cells) => {
  const equiv = relationAt(cells[0]);
  const formula = (named: (name: string) => Sym): Value => {
    const [x, y, z] = ['X', 'Y', 'Z'].map(named);
    return lisp`(and (booleanp (${equiv} ${x} ${y})) (${equiv} ${x} ${x}) (implies (${equiv} ${x} ${y}) (${equiv} ${y} ${x}))
                     (implies (and (${equiv} ${x} ${y}) (${equiv} ${y} ${z})) (${equiv} ${x} ${z})))`;
  };
  return { ruleClass: 'EQUIVALENCE', models: { EQUIV: equiv }, title: `${equiv.name}-IS-AN-EQUIVALENCE`, formula };
});

export const defrefinement = relationEvent(2, (cells) => {
  const [fine, coarse] = cells.map(relationAt);
  const formula = (named: (name: string) => Sym): Value =>
    lisp`(implies (${fine} ${['X', 'Y'].map(named)}) (${coarse} ${['X', 'Y'].map(named)}))`;
  return {
    ruleClass: 'REFINEMENT',
    models: { EQUIV1: fine, EQUIV2: coarse },
    title: `${fine.name}-REFINES-${coarse.name}`,
    formula,
  };
});

export const defcong = relationEvent(4, ([innerCell, outerCell, callCell, positionCell]) => {
  const [inner, outer, parts, position] = [
    relationAt(innerCell),
    relationAt(outerCell),
    elements(callCell.car),
    positionCell.car,
  ];
  const fn = symbolAt(cellsOf(callCell.car)[0], 'The head of the call');
  const changed = typeof position === 'number' && position > 0 ? parts[position] : undefined;
  if (!(changed instanceof Sym))
    refuse('The last argument of DEFCONG is the position of a variable in the call, counted from 1.', positionCell);
  const formula = (named: (name: string) => Sym): Value => {
    const other = named(`${changed.name}-EQUIV`);
    return lisp`(implies (${inner} ${changed} ${other}) (${outer} ${callCell.car} (${parts.with(position as number, other)})))`;
  };
  const title = `${inner.name}-IMPLIES-${outer.name}-${fn.name}-${position as number}`;
  return { ruleClass: 'CONGRUENCE', models: { EQUIV1: inner, EQUIV2: outer, FUNCTION: fn }, title, formula };
});
