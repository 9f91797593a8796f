/** Functions that pick a witness: `defchoose`, and `defun-sk` for quantifiers. */
import { CONSTRAINT } from '../../logic/constraints';
import { Unsupported } from '../../logic/errors';
import { FUNCTION, THEOREM } from '../../logic/facts';
import { occursIn } from '../../logic/term-queries';
import type { Variable } from '../../logic/terms';
import { acl2, car, cdr, Cons, elements, equal, keyword, NIL, T, truth, type Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { removeGuardHolders } from '../../translate/guard-holders';
import { translateTerm } from '../../translate/translate';
import { variablesIn, parseFormals } from '../../translate/variables';
import { cellsOf, flag, option, parseEvent, parseOptions, refuse, show, symbolAt, type Options } from '../arguments';
import { isFirstSight, type EventContext, type EventHandler } from '../context';
import { isSet, setting } from '../defaults';
import { lisp, nameOf, when } from '../lisp';
import { introduce, INTRODUCTION, nameLike } from '../names';
import { constrain } from '../scopes/encapsulate';
import { declareConstrained, parseSignature, type Signature } from '../scopes/signatures';

const symbolsOf = (variables: readonly Variable[]): Sym[] => variables.map(({ symbol }) => symbol);

interface Choice {
  readonly bound: readonly Sym[];
  readonly free: readonly Sym[];
  readonly body: Value;
}

/** Checks that the body is a formula in just these variables, so that it cannot mention what is being defined. */
function parseChoice(boundCell: Cons, freeCell: Cons, bodyCell: Cons, world: World, context: EventContext): Choice {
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
function chosen({ bound }: Choice, witness: Value, body: Value): Value {
  const ignorable = lisp`(declare (ignorable ${bound}))`;
  return bound.length === 1
    ? lisp`(let ((${bound[0]} ${witness})) ${ignorable} ${body})`
    : lisp`(mv-let (${bound}) ${witness} ${ignorable} ${body})`;
}

function witnessSignature(name: Sym, { bound, free }: Choice, cell: Cons): Signature {
  const outputs = bound.length === 1 ? T : lisp`(mv ${bound.map(() => T)})`;
  return { ...parseSignature(new Cons(lisp`(${name} (${free}) ${outputs})`, NIL)), cell };
}

/** Where the choices for two tuples of arguments differ, one of them suits its own tuple and not the other. */
function extensionality(name: Sym, choice: Choice, world: World): Value {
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

const QUANTIFIER_KEYWORDS = 'QUANT-OK SKOLEM-NAME THM-NAME REWRITE WITNESS-DCLS STRENGTHEN CONSTRAIN VERBOSE';

interface Quantified extends Choice {
  readonly name: Sym;
  readonly universal: boolean;
  readonly declarations: readonly Value[];
  readonly options: Options;
}

function parseQuantified(event: Cons, world: World, context: EventContext): Quantified {
  const [, nameCell, formalsCell, ...rest] = cellsOf(event);
  const name = symbolAt(nameCell, 'The name of a function');
  const formulaCell = rest.find((cell) => car(cell.car) !== acl2('DECLARE'));
  const [quantifier, boundCell, bodyCell, extra] = cellsOf(formulaCell?.car ?? NIL);
  if (!formulaCell || !bodyCell || extra || !['FORALL', 'EXISTS'].includes(nameOf(quantifier.car) ?? '')) {
    refuse('The body of DEFUN-SK has the form (FORALL variables term) or (EXISTS variables term).', formulaCell);
  }
  const options = parseOptions(formulaCell.cdr, QUANTIFIER_KEYWORDS, 'DEFUN-SK');
  const declarations = [
    ...rest.slice(0, rest.indexOf(formulaCell)).map((cell) => cell.car),
    ...elements(option(options, 'WITNESS-DCLS')),
  ];
  return {
    ...parseChoice(boundCell, formalsCell, bodyCell, world, context),
    name,
    universal: nameOf(quantifier.car) === 'FORALL',
    declarations,
    options,
  };
}

function quantifierRule({ name, free, body, universal, options }: Quantified): Value {
  const [holds, rewrite] = [lisp`(${name} ${free})`, option(options, 'REWRITE', keyword('DEFAULT'))];
  if (!universal)
    return options.has('REWRITE')
      ? refuse(':REWRITE is only for FORALL.', options.get('REWRITE'))
      : lisp`(implies ${body} ${holds})`;
  if (rewrite === keyword('DIRECT')) return lisp`(implies ${holds} ${body})`;
  if (rewrite !== keyword('DEFAULT') && rewrite !== NIL)
    throw new Unsupported('DEFUN-SK with a :REWRITE formula of its own is not supported.');
  return lisp`(implies (not ${body}) (not ${holds}))`;
}

/** The `xargs` of the declarations, by keyword, and the declarations without those that concern guard verification. */
function splitDeclarations(declarations: readonly Value[]): { xargs: Map<Value, Value>; kept: Value[] } {
  const [xargs, kept] = [new Map<Value, Value>(), new Array<Value>()];
  for (const part of declarations.flatMap((declaration) => elements(cdr(declaration)))) {
    if (car(part) !== acl2('XARGS')) kept.push(part);
    else
      elements(cdr(part)).forEach((key, i, all) => {
        if (i % 2 > 0) return;
        xargs.set(key, all[i + 1] ?? NIL);
        if (!['VERIFY-GUARDS', 'GUARD-HINTS', 'NON-EXECUTABLE'].includes(nameOf(key) ?? ''))
          kept.push(lisp`(xargs ${key} ${all[i + 1] ?? NIL})`);
      });
  }
  return { xargs, kept };
}

/** It needs no proof: a choice function for the body is a witness to all that it adds. */
export const defunSk: EventHandler = (event, world, context) => {
  if (equal(world.get(INTRODUCTION, symbolAt(cellsOf(event)[1], 'The name of a function'))?.event ?? NIL, event)) return world;
  const quantified = parseQuantified(event, world, context);
  const { name, free, body, universal, options } = quantified;
  if (option(options, 'CONSTRAIN') !== NIL) throw new Unsupported('DEFUN-SK with :CONSTRAIN is not supported.');
  const named = (key: string, suffix: string): Sym => {
    const cell = options.get(key);
    return cell && cell.car !== NIL ? symbolAt(cell, `The value of :${key}`) : nameLike(name, `${name.name}${suffix}`, world);
  };
  const witness = named('SKOLEM-NAME', '-WITNESS');
  const { xargs, kept } = splitDeclarations(quantified.declarations);
  const sought = { ...quantified, body: universal ? lisp`(not ${body})` : body };
  const strengthened = flag(options, 'STRENGTHEN')
    ? [
        lisp`(defthm ${nameLike(witness, `${witness.name}-STRENGTHEN`, world)} ${extensionality(witness, sought, world)} :rule-classes nil)`,
      ]
    : [];
  const events = lisp`((logic) (set-ignore-ok t) (set-match-free-default :all) ${strengthened}
    (${acl2(xargs.get(keyword('NON-EXECUTABLE')) === NIL ? 'DEFUN' : 'DEFUN-NX')} ${name} (${free})
      (declare ${kept} (xargs :verify-guards nil))
      ${chosen(quantified, lisp`(${witness} ${free})`, body)})
    (in-theory (set-difference-theories (current-theory :here) '((:executable-counterpart ${name}))))
    (defthm ${named('THM-NAME', universal ? '-NECC' : '-SUFF')} ${quantifierRule(quantified)}))`;
  if (world.get(FUNCTION, name)) refuse(`${show(name)} is already defined.`, event.cdr as Cons);
  const signature = witnessSignature(witness, { ...quantified, free: free.map((_, i) => acl2(`X${i + 1}`)) }, event.cdr as Cons);
  const defined = constrain(event, [signature], cellsOf(events), world, context).put(INTRODUCTION, name, {
    kind: 'function',
    event,
  });
  const eagerness = setting('VERIFY-GUARDS-EAGERNESS', world) ?? 1;
  const guarded = xargs.has(keyword('GUARD')) || kept.some((part) => car(part) === acl2('TYPE'));
  if ((xargs.get(keyword('VERIFY-GUARDS')) ?? truth(eagerness === 2 || (eagerness === 1 && guarded))) === NIL) return defined;
  return context.admit(lisp`(verify-guards ${name} :hints ${xargs.get(keyword('GUARD-HINTS')) ?? NIL})`, defined, context);
};
