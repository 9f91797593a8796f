/** Events: the only code that extends a world. Admitting one proves nothing; it leaves tasks in its context's ledger. */
import { Effort } from '../logic/effort';
import { LimitReached, Refusal } from '../logic/errors';
import { CURRENT_THEORY, FUNCTION } from '../logic/facts';
import { unknownName } from '../logic/unknown-names';
import { acl2, car, Cons, Sym, type Value } from '../logic/values';
import type { World } from '../logic/world';
import { isMacro, macroexpand1 } from '../translate/macros';
import { addTheoryInvariant, checkTheoryInvariants } from '../translate/theories';
import { blaming, show } from './arguments';
import { defprimitive } from './boot';
import { emptyLedger, isFirstSight, noteUnproved, type EventContext, type EventHandler } from './context';
import { defaultMode } from './defaults';
import { defchoose } from './derived/choice';
import { defevaluator } from './derived/evaluators';
import { defunSk } from './derived/quantifiers';
import { defabbrev, defcong, defequiv, defexec, defrefinement, defstub, defunNx } from './derived/shorthands';
import { withoutDocumentation } from './documentation';
import { assertEvent, makeEvent, valueTriple } from './evaluation';
import { defn, defun, mutualRecursion, verifyTermination } from './functions/defun';
import { verifyGuards } from './functions/guards';
import { heads } from './gaps';
import { defconst, deflabel, defmacro, defpkg, deftheory, inArithmeticTheory, inTheory } from './naming';
import { includeBook } from './scopes/books';
import { encapsulate } from './scopes/encapsulate';
import { addDirectory } from './scopes/files';
import { local, progn, skipProofs, transparent, withStepLimit } from './scopes/wrappers';
import { SETTINGS } from './settings';
import { addMacroFunction, changeInvisibleFunctions, setInvisibleFunctions, table } from './tables';
import { defaxiom, defthm, defthmd, thm } from './theorems';

export type { EventContext, Task } from './context';
export { runProof } from './proofs';
export { SUPPORTED_RULE_CLASSES } from './rules/classes';

const BY_NAME: Record<string, EventHandler> = {
  DEFUN: defun,
  DEFUND: defun,
  DEFN: defn,
  DEFND: defn,
  'DEFUN-NX': defunNx,
  'DEFUND-NX': defunNx,
  DEFEXEC: defexec,
  'MUTUAL-RECURSION': mutualRecursion,
  'VERIFY-GUARDS': verifyGuards,
  'VERIFY-GUARDS+': verifyGuards,
  'VERIFY-TERMINATION': verifyTermination,
  DEFTHM: defthm,
  DEFTHMD: defthmd,
  DEFAXIOM: defaxiom,
  THM: thm,
  DEFEQUIV: defequiv,
  DEFCONG: defcong,
  DEFREFINEMENT: defrefinement,
  DEFCONST: defconst,
  DEFMACRO: defmacro,
  DEFABBREV: defabbrev,
  DEFLABEL: deflabel,
  DEFPKG: defpkg,
  DEFTHEORY: deftheory,
  'DEFTHEORY-STATIC': deftheory,
  'IN-THEORY': inTheory,
  'IN-ARITHMETIC-THEORY': inArithmeticTheory,
  'THEORY-INVARIANT': (event, world, { effort }) => addTheoryInvariant(event.cdr, world, effort),
  ENCAPSULATE: encapsulate,
  DEFSTUB: defstub,
  DEFCHOOSE: defchoose,
  'DEFUN-SK': defunSk,
  DEFEVALUATOR: defevaluator,
  'INCLUDE-BOOK': includeBook,
  'ADD-INCLUDE-BOOK-DIR': addDirectory,
  'ADD-INCLUDE-BOOK-DIR!': addDirectory,
  LOCAL: local,
  PROGN: progn,
  'SKIP-PROOFS': skipProofs,
  'WITH-OUTPUT': transparent,
  'RECORD-EXPANSION': transparent,
  'WITH-PROVER-TIME-LIMIT': transparent,
  'WITH-PROVER-STEP-LIMIT': withStepLimit,
  'WITH-PROVER-STEP-LIMIT!': withStepLimit,
  'VALUE-TRIPLE': valueTriple,
  'ASSERT-EVENT': assertEvent,
  'MAKE-EVENT': makeEvent,
  TABLE: table,
  'ADD-MACRO-FN': addMacroFunction,
  'ADD-BINOP': addMacroFunction,
  'ADD-INVISIBLE-FNS': changeInvisibleFunctions,
  'REMOVE-INVISIBLE-FNS': changeInvisibleFunctions,
  'SET-INVISIBLE-FNS-TABLE': setInvisibleFunctions,
  ...SETTINGS,
};

/** The events that are built in. The prelude defines more, as macros over these. */
export const SUPPORTED_EVENTS: readonly string[] = Object.keys(BY_NAME);

const HANDLERS = new Map<Value, EventHandler>(Object.entries(BY_NAME).map(([name, handler]) => [acl2(name), handler]));

/** ACL2 passes over these while the default mode is `:program`. */
const LOGIC_ONLY = heads(
  'DEFTHM DEFTHMD DEFAXIOM DEFCHOOSE DEFTHEORY IN-THEORY THEORY-INVARIANT VERIFY-GUARDS VERIFY-TERMINATION LOCAL',
);

const DEFPRIMITIVE = acl2('DEFPRIMITIVE');
const MOST_EXPANSIONS = 10_000;

/** Expands the macros at the head of a form until an event, or something that is no macro call, stands there. */
export function expandHead(form: Value, world: World, effort: Effort): Value {
  let expansion = form;
  for (let count = 0; expansion instanceof Cons && expansion.car instanceof Sym; count++) {
    if (HANDLERS.has(expansion.car) || !isMacro(expansion.car, world)) break;
    if (count === MOST_EXPANSIONS)
      throw new LimitReached('depth', `The macro ${show(expansion.car)} was still expanding after ${count} steps.`);
    expansion = macroexpand1(withoutDocumentation(expansion, world), world, effort);
  }
  return expansion;
}

export const isEvent = (form: Value): boolean => form instanceof Cons && HANDLERS.has(form.car);

const SPECIAL_FORMS = heads('LET MV MV-LET FLET QUOTE IN-PACKAGE');

function notAnEvent(form: Value, expansion: Value, world: World): Error {
  const head = car(expansion);
  const isUnknown = expansion instanceof Cons && head instanceof Sym && !world.get(FUNCTION, head) && !SPECIAL_FORMS.has(head);
  if (isUnknown) return unknownName(head, `${show(head)} is neither an event nor a macro.`, world, { cell: expansion });
  return new Refusal(`${show(form)} is not an event, and only events may stand here.`);
}

function dispatch(form: Cons, event: Value, world: World, outer: EventContext): World {
  const head = car(event);
  const handler = outer.booting && head === DEFPRIMITIVE ? defprimitive : HANDLERS.get(head);
  if (!handler || !(event instanceof Cons)) throw notAnEvent(form, event, world);
  const context = { ...outer, forms: event === form ? [form, ...outer.forms] : [event, form, ...outer.forms] };
  if (LOGIC_ONLY.has(head) && defaultMode(world) === 'program') {
    noteUnproved(`This ${show(head)} is skipped, because the default mode is :PROGRAM.`, context);
    return world;
  }
  const extended = blaming({ list: event }, () => handler(event, world, context));
  const theory = extended.global(CURRENT_THEORY);
  if (theory !== world.global(CURRENT_THEORY) && isFirstSight(context)) checkTheoryInvariants(theory, extended, context.effort);
  return extended;
}

export function admitEvent(form: Value, world: World, context: EventContext): World {
  context.effort.tick();
  if (!(form instanceof Cons)) throw notAnEvent(form, form, world);
  let event: Value = form;
  try {
    return blaming({ list: form }, () => dispatch(form, (event = expandHead(form, world, context.effort)), world, context));
  } catch (error) {
    // A constraint with a part left out would allow instances that ACL2's does not.
    if (context.recover && context.constrained.length === 0) return context.recover(error, event, world);
    throw error;
  }
}

type Surroundings = Pick<EventContext, 'effort' | 'host' | 'directory' | 'packageName' | 'guardChecking' | 'including'>;

export function topLevelContext(surroundings: Surroundings): EventContext {
  const nesting = { forms: [], inEncapsulate: false, constrained: [], introduced: [] };
  return { ...surroundings, ...nesting, admit: admitEvent, ledger: emptyLedger(), proofs: 'prove', booting: false };
}

/** For building the prelude. With `prove`, its proofs pile up in the ledger. */
export function bootContext({ prove = false } = {}): EventContext {
  const host = { readBook: () => ({ missing: 'The prelude includes no books.' }) };
  const context = topLevelContext({
    effort: new Effort(),
    host,
    directory: '',
    packageName: 'ACL2',
    guardChecking: 't',
    including: [],
  });
  return { ...context, booting: true, proofs: prove ? 'prove' : 'skip' };
}
