/** `defun` and its relatives, `mutual-recursion` and `verify-termination`. */
import { Unsupported } from '../../logic/errors';
import { FUNCTION } from '../../logic/facts';
import { definitionRune, inductionRune } from '../../logic/runes';
import { unknownName } from '../../logic/unknown-names';
import { acl2, car, cdr, Cons, elements, listOf, NIL, type Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { SPLIT_TYPES } from '../../prover/obligations/guards';
import { callsClique } from '../../prover/obligations/rulers';
import { cellsOf, isDistinct, refuse, show, symbolAt } from '../arguments';
import { isFirstSight, type EventContext, type EventHandler } from '../context';
import { isSet } from '../defaults';
import { lisp } from '../lisp';
import { checkNewName, introduce, INTRODUCTION, withDisabled } from '../names';
import { withDefinitions } from './axioms';
import {
  definitionForms,
  isExecutable,
  modeOf,
  parseDefinition,
  sharedAdvice,
  sharedOption,
  translateDefinitions,
} from './definitions';
import type { Definition } from './definitions';
import { checkFormals } from './formals';
import { verifyGuardsOf, wantsGuardsVerified } from './guards';
import { compareWithExisting } from './redundancy';
import { chooseMeasures, requestTermination } from './termination';

const [DEFUN, DEFUND, MUTUAL_RECURSION] = ['DEFUN', 'DEFUND', 'MUTUAL-RECURSION'].map(acl2);

function checkMutuality(definitions: readonly Definition[], world: World): void {
  if (definitions.length < 2 || isSet('BOGUS-MUTUAL-RECURSION-OK', world)) return;
  const names = definitions.map(({ name }) => name);
  const loner = definitions.find(({ body }) => !callsClique(body, names));
  if (loner)
    refuse(`${show(loner.name)} calls none of the other functions, so it belongs outside this MUTUAL-RECURSION.`, loner.nameCell);
}

function withEagerGuards(definitions: readonly Definition[], world: World, context: EventContext): World {
  if (!wantsGuardsVerified(definitions, world)) return world;
  const advice = { ...sharedAdvice(definitions, 'GUARD-HINTS'), simplify: sharedOption(definitions, 'GUARD-SIMPLIFY')?.car };
  return verifyGuardsOf(
    definitions.map(({ name }) => name),
    advice,
    world,
    context,
  );
}

function define(event: Cons, world: World, context: EventContext): World {
  const written = definitionForms(event).map(parseDefinition);
  if (!isDistinct(written.map(({ name }) => name))) refuse('Two of these definitions have the same name.');
  const mode = modeOf(written, world);
  const inLogic = mode === 'logic';
  const exists = world.get(FUNCTION, written[0].name) !== undefined;
  if (!exists) for (const { name, nameCell } of written) checkNewName(name, 'function', nameCell, world, context);
  const definitions = translateDefinitions(written, inLogic, world, context);
  if (exists && compareWithExisting(definitions, inLogic, world, context) === 'redundant') return world;
  const termination = inLogic ? chooseMeasures(definitions, world, context) : undefined;
  if (isFirstSight(context)) {
    checkMutuality(definitions, world);
    checkFormals(definitions, termination?.functions.map(({ measure }) => measure) ?? [], inLogic, world);
  }
  if (termination) requestTermination(definitions, termination, world, context);
  let extended = definitions.reduce((declared, definition) => {
    const { name, formals, guard, body, outputs, splitTypes } = definition;
    const typed = splitTypes.length > 0 ? declared.put(SPLIT_TYPES, name, splitTypes) : declared;
    return typed.put(FUNCTION, name, {
      formals,
      guard,
      body,
      outputs,
      mode,
      guardsVerified: false,
      notExecutable: !isExecutable(definition),
    });
  }, world);
  if (inLogic) extended = withDefinitions(definitions, termination, extended, context);
  extended = definitions.reduce((named, { name }) => introduce(name, 'function', event, named, context), extended);
  return inLogic ? withEagerGuards(definitions, extended, context) : extended;
}

/** Disables the functions that were defined with `defund`. */
function withoutDefunds(event: Cons, world: World): World {
  const names = definitionForms(event).flatMap((form) => (form.car === DEFUND ? [car(form.cdr) as Sym] : []));
  return withDisabled(
    names.flatMap((name) => [definitionRune(name), inductionRune(name)]),
    world,
  );
}

export const defun: EventHandler = (event, world, context) => withoutDefunds(event, define(event, world, context));

/** `defn` and `defnd`: the guard is `t`. */
export function withTrivialGuard(form: Value): Value {
  const [head, name, formals, ...rest] = elements(form);
  const plain = head === acl2('DEFN') ? DEFUN : head === acl2('DEFND') ? DEFUND : undefined;
  return plain && rest.length > 0 ? lisp`(${plain} ${name} ${formals} (declare (xargs :guard t)) ${rest})` : form;
}

export const defn: EventHandler = (event, world, context) => defun(withTrivialGuard(event) as Cons, world, context);

export const mutualRecursion: EventHandler = (event, world, context) => {
  const forms = cellsOf(event.cdr).map((cell) => {
    const form = withTrivialGuard(cell.car);
    if (car(form) === acl2('DEFUN-NX') || car(form) === acl2('DEFUND-NX'))
      throw new Unsupported('DEFUN-NX in MUTUAL-RECURSION is not supported.');
    return car(form) === DEFUN || car(form) === DEFUND
      ? form
      : refuse('MUTUAL-RECURSION holds only DEFUN and DEFUND forms.', cell);
  });
  if (forms.length === 0) refuse('MUTUAL-RECURSION needs at least one definition.');
  return defun(new Cons(MUTUAL_RECURSION, listOf(forms)), world, context);
};

/** The definition again, in `:logic` mode, with `declarations` in place of the `xargs` that they repeat. */
function redeclared(form: Cons, declarations: readonly Value[]): Value {
  const old = parseDefinition(form);
  const formals = car(cdr(form.cdr));
  const given = parseDefinition(lisp`(defun ${old.name} ${formals} ${declarations} nil)` as Cons).xargs;
  const kept = old.declarations.xargs.filter(({ key }) => key.name !== 'MODE' && !given.has(key.name));
  const others = elements(form)
    .slice(3, -1)
    .flatMap((part) => elements(cdr(part)))
    .filter((part) => car(part) !== acl2('XARGS'));
  const xargs = lisp`(xargs :mode :logic ${kept.flatMap(({ key, value }) => [key, value])})`;
  return lisp`(defun ${old.name} ${formals} ${declarations} (declare ${others} ${xargs}) ${old.bodyCell.car})`;
}

export const verifyTermination: EventHandler = (event, world, context) => {
  const requests = car(event.cdr) instanceof Cons ? elements(event.cdr) : [event.cdr];
  const cell = cellsOf(requests[0])[0];
  const name = symbolAt(cell, 'The name in VERIFY-TERMINATION');
  const facts = world.get(FUNCTION, name);
  if (!facts) throw unknownName(name, `${show(name)} is not a function.`, world, { cell });
  if (facts.mode === 'logic') return world;
  const original = world.get(INTRODUCTION, name)?.event;
  if (original === undefined)
    throw new Unsupported(`${show(name)} is one of ACL2's own functions, whose definition here may differ from ACL2's.`);
  const forms = definitionForms(original).map((form) =>
    redeclared(form, elements(cdr(requests.find((request) => car(request) === car(form.cdr)) ?? NIL))),
  );
  return define((forms.length > 1 ? new Cons(MUTUAL_RECURSION, listOf(forms)) : forms[0]) as Cons, world, context);
};
