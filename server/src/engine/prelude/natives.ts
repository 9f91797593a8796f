/** The prelude's functions that look into the engine: at its world, its state and its order on terms. */
import { currentWorld, defineNative, LIVE_STATE, payloadOf } from '../eval';
import { Unsupported } from '../logic/errors';
import { CONSTANT, FUNCTION, RECURSION, TABLE, THEOREM, type FunctionFacts } from '../logic/facts';
import { makeEqual } from '../logic/formulas';
import { PRIMITIVES } from '../logic/primitives';
import { show } from '../logic/printer';
import { isReservedName } from '../logic/reserved-names';
import { BODY, COARSENINGS, LINEAR_INDEX, REWRITE_INDEX } from '../logic/rules';
import { EQUAL, LAMBDA, QUOTE, STATE } from '../logic/symbols';
import { compareTerms } from '../logic/term-order';
import { termsToValue, termToValue } from '../logic/term-values';
import { call, constant, foldedCall, Lambda, variable, type Term, type Variable } from '../logic/terms';
import {
  acl2,
  car,
  cdr,
  Cons,
  elements,
  equal,
  isTrueList,
  keyword,
  list,
  listOf,
  NIL,
  Sym,
  T,
  truth,
  type Value,
} from '../logic/values';
import type { WorldReader } from '../logic/world';
import { isMacro, macroParameters } from '../translate/macros';
import { linearRuleRecord, rewriteRuleRecord } from '../translate/theories/rule-records';
import { untranslate } from '../translate/untranslate';

type PropertyReader = (name: Sym, world: WorldReader) => Value | undefined;

const optional = (term: Term | undefined): Value | undefined => term && termToValue(term);

function ofFunction(read: (facts: FunctionFacts) => Value | undefined): PropertyReader {
  return (name, world) => {
    const facts = world.get(FUNCTION, name);
    return facts && read(facts);
  };
}

function nonEmpty(symbols: readonly Sym[] = []): Value | undefined {
  return symbols.length > 0 ? listOf(symbols) : undefined;
}

/** The properties that books may ask the engine's world for, in ACL2's shapes. */
const PROPERTIES: Readonly<Record<string, PropertyReader>> = {
  FORMALS: ofFunction(({ formals }) => termsToValue(formals)),
  GUARD: ofFunction(({ guard }) => termToValue(guard)),
  'UNNORMALIZED-BODY': ofFunction(({ body }) => optional(body)),
  'STOBJS-IN': ofFunction(({ formals }) => listOf(formals.map(({ symbol }) => (symbol === STATE ? STATE : NIL)))),
  'STOBJS-OUT': ofFunction(({ outputs }) => listOf(outputs.map((output) => output ?? NIL))),
  'SYMBOL-CLASS': ofFunction(({ mode, guardsVerified }) =>
    keyword(mode === 'program' ? 'PROGRAM' : guardsVerified ? 'COMMON-LISP-COMPLIANT' : 'IDEAL'),
  ),
  RECURSIVEP: (name, world) => nonEmpty(world.get(RECURSION, name)?.clique),
  COARSENINGS: (name, world) => nonEmpty(name === EQUAL ? [EQUAL] : world.get(COARSENINGS, name)),
  THEOREM: (name, world) => optional(world.get(THEOREM, name)),
  CONST: (name, world) => {
    const known = world.get(CONSTANT, name);
    return known && list(QUOTE, known.value);
  },
  LEMMAS: (name, world) => listOf(REWRITE_INDEX.all(name, world).map(rewriteRuleRecord)),
  'LINEAR-LEMMAS': (name, world) => listOf(LINEAR_INDEX.all(name, world).map(linearRuleRecord)),
  'MACRO-ARGS': macroParameters,
  'TABLE-ALIST': (name, world) => world.get(TABLE, name),
};

function engineProperty(name: Value, key: Value, world: WorldReader): Value | undefined {
  if (!(name instanceof Sym)) return undefined;
  const read = key instanceof Sym && key === acl2(key.name) && Object.hasOwn(PROPERTIES, key.name) && PROPERTIES[key.name];
  if (!read) throw new Unsupported(`The builtin prover's world does not keep the property ${show(key)}.`);
  const isKnown = world.get(FUNCTION, name) ?? world.get(THEOREM, name) ?? world.get(CONSTANT, name) ?? isMacro(name, world);
  if (!isKnown && key !== acl2('TABLE-ALIST') && isReservedName(name)) {
    throw new Unsupported(`The builtin prover does not have ACL2's ${show(name)}.`);
  }
  return read(name, world);
}

const UNBOUND = keyword('ACL2-PROPERTY-UNBOUND');

const worldIn = (value: Value): WorldReader | undefined => payloadOf(value) as WorldReader | undefined;

function getProperty(name: Value, key: Value, fallback: Value, worldValue: Value): Value {
  const world = worldIn(worldValue);
  if (world) return engineProperty(name, key, world) ?? fallback;
  const triple = elements(worldValue).find((entry) => equal(car(entry), name) && equal(car(cdr(entry)), key));
  return triple === undefined || cdr(cdr(triple)) === UNBOUND ? fallback : cdr(cdr(triple));
}

function isWorld(value: Value, isSound: (key: Value, fact: Value) => boolean): Value {
  const isTriple = (entry: Value): boolean =>
    entry instanceof Cons &&
    entry.car instanceof Sym &&
    entry.cdr instanceof Cons &&
    entry.cdr.car instanceof Sym &&
    isSound(entry.cdr.car, entry.cdr.cdr);
  return truth(worldIn(value) !== undefined || (isTrueList(value) && elements(value).every(isTriple)));
}

function bodyOf(fn: Value, normalized: Value, world: WorldReader | undefined): Term | undefined {
  if (!world || !(fn instanceof Sym)) return undefined;
  return normalized === NIL ? world.get(FUNCTION, fn)?.body : world.get(BODY, fn)?.term;
}

function formulaOf(name: Value, normalized: Value, world: WorldReader | undefined): Term | undefined {
  if (!(name instanceof Sym)) throw new Unsupported('The builtin prover gives the formula of a name, not of a rune.');
  const body = bodyOf(name, normalized, world);
  return body ? makeEqual(call(name, world!.get(FUNCTION, name)!.formals), body) : world?.get(THEOREM, name);
}

/** Trusts the value to have the shape of a term, whatever its functions are. */
function asTerm(value: Value): Term {
  if (!(value instanceof Cons)) return value instanceof Sym ? variable(value) : constant(value);
  if (value.car === QUOTE) return constant(car(value.cdr));
  const args = elements(value.cdr).map(asTerm);
  if (value.car instanceof Sym) return call(value.car, args);
  const [head, formals = NIL, body = NIL] = elements(value.car);
  if (head !== LAMBDA) throw new Unsupported(`The builtin prover cannot work on ${show(value)}, which is not a term.`);
  return call(Lambda.of(elements(formals).map(asTerm) as Variable[], asTerm(body)), args);
}

function consTerm(fn: Value, args: Value): Value {
  const terms = elements(args);
  const isGround = PRIMITIVES.get(fn as Sym)?.length === terms.length && terms.every((term) => car(term) === QUOTE);
  return isGround ? termToValue(foldedCall(fn as Sym, terms.map(asTerm))) : new Cons(fn, args);
}

function stateField(position: number): (state: Value) => Value {
  return (state) => {
    if (state === LIVE_STATE) throw new Unsupported('The builtin prover has no state globals, channels or oracle.');
    return elements(state)[position] ?? NIL;
  };
}

function isState(value: Value): Value {
  if (value === LIVE_STATE) return T;
  if (elements(value).length !== 15) return NIL;
  throw new Unsupported('The builtin prover cannot tell whether a constant is a state.');
}

defineNative('FGETPROP', getProperty);
defineNative('SGETPROP', (name, key, fallback, _worldName, world) => getProperty(name, key, fallback, world));
defineNative('PLIST-WORLDP', (value) => isWorld(value, () => true));
defineNative('PLIST-WORLDP-WITH-FORMALS', (value) =>
  isWorld(value, (key, fact) => key !== acl2('FORMALS') || fact === UNBOUND || isTrueList(fact)),
);
defineNative('BODY', (fn, normalized, world) => optional(bodyOf(fn, normalized, worldIn(world))) ?? NIL);
defineNative('FORMULA', (name, normalized, world) => optional(formulaOf(name, normalized, worldIn(world))) ?? NIL);
defineNative('UNTRANSLATE', (term, iff, world) => untranslate(asTerm(term), iff !== NIL, worldIn(world) ?? currentWorld()));
defineNative('TERM-ORDER', (left, right) => truth(compareTerms(asTerm(left), asTerm(right)) <= 0));
defineNative('CONS-TERM', consTerm);
defineNative('STATE-P1', isState);
defineNative('OPEN-INPUT-CHANNELS', stateField(0));
defineNative('GLOBAL-TABLE', stateField(2));
defineNative('ACL2-ORACLE', stateField(7));
