/** The commands that print something about the world: `:pe`, `:pr`, `:pf`, `:args`, `:trans` and `:trans1`. */
import { describeName } from './describe';
import { refuse } from './events/arguments';
import { lisp, when } from './events/lisp';
import { INTRODUCTION } from './events/names';
import { constraintOf } from './logic/constraints';
import type { Effort } from './logic/effort';
import { CONSTANT, CURRENT_THEORY, FUNCTION, RUNES, THEOREM } from './logic/facts';
import { conjoin } from './logic/formulas';
import { termsToValue, termToValue } from './logic/term-values';
import { TRUE, type Term } from './logic/terms';
import { unknownName } from './logic/unknown-names';
import { car, Cons, keyword, NIL, Sym, type Value } from './logic/values';
import type { State } from './state';
import { isMacro, MACRO, macroexpand1, macroParameters } from './translate/macros';
import { prettyPrint, show } from './translate/printer';
import { dereferenceAlias, runeOf } from './translate/theories';
import { translateTerm } from './translate/translate';
import { untranslate } from './translate/untranslate';

type Query = (argument: Value, state: State, effort: Effort) => string;

const print = (value: Value, { packageName, world }: State): string => prettyPrint(value, packageName, world);
const formula = (term: Term, state: State): string => print(untranslate(term, true, state.world), state);

function knownName(argument: Value, { world }: State): Sym {
  if (!(argument instanceof Sym)) refuse(`${show(argument)} is not a name.`);
  if (world.get(INTRODUCTION, argument) || isMacro(argument, world)) return argument;
  throw unknownName(argument, `${show(argument)} names nothing.`, world);
}

/** The prelude keeps no text, so its events are written afresh from their facts. */
function eventOf(name: Sym, { world }: State): Value {
  const written = world.get(INTRODUCTION, name)?.event;
  if (written !== undefined) return written;
  const source = (term: Term, iff = false): Value => untranslate(term, iff, world);
  const [facts, theorem, constant] = [world.get(FUNCTION, name), world.get(THEOREM, name), world.get(CONSTANT, name)];
  if (facts) {
    const xargs = lisp`(xargs :mode ${keyword(facts.mode.toUpperCase())} :guard ${source(facts.guard, true)})`;
    return lisp`(defun ${name} ${termsToValue(facts.formals)} (declare ${xargs}) ${facts.body ? [source(facts.body)] : []})`;
  }
  if (theorem) return lisp`(defthm ${name} ${source(theorem, true)})`;
  if (constant) return lisp`(defconst ${name} '${constant.value})`;
  const [parameters, body] = [macroParameters(name, world), world.get(MACRO, name)?.body];
  return parameters === undefined ? name : lisp`(defmacro ${name} ${parameters} ${when(body, source(body ?? TRUE))})`;
}

const printRules: Query = (argument, state) => {
  const { world } = state;
  const rules = world.get(RUNES, dereferenceAlias(knownName(argument, state), world));
  return rules
    .flatMap(({ rune, corollary }) => [
      `${print(rune.toValue(), state)} is ${world.global(CURRENT_THEORY).has(rune) ? 'enabled' : 'disabled'}.`,
      ...(corollary && corollary !== TRUE ? [formula(corollary, state)] : []),
    ])
    .join('\n');
};

const printFormula: Query = (argument, state) => {
  const { world } = state;
  const rune = argument instanceof Cons ? runeOf(argument, world) : undefined;
  if (rune) return formula(world.get(RUNES, rune.name).find((rule) => rule.rune === rune)?.corollary ?? TRUE, state);
  const name = dereferenceAlias(knownName(argument, state), world);
  return formula(world.get(THEOREM, name) ?? conjoin(constraintOf(name, world).formulas ?? []), state);
};

const printArguments: Query = (argument, state) => {
  const info = describeName(knownName(argument, state), state);
  if (info?.kind === 'macro') return `Macro ${info.name}\nArguments: ${info.lambdaList}`;
  if (info?.kind !== 'function') refuse(`${show(argument)} is neither a function nor a macro.`);
  const verified = info.guardsVerified ? 'yes' : 'no';
  return `Function ${info.name}\nFormals: (${info.formals.join(' ')})\nGuard: ${info.guard}\nGuards verified: ${verified}\nMode: :${info.mode.toUpperCase()}`;
};

const expandOnce: Query = (argument, state, effort) => {
  const head = argument instanceof Cons ? car(argument) : NIL;
  if (!(head instanceof Sym)) refuse(`${show(argument)} is not a call of a macro.`);
  if (!isMacro(head, state.world)) throw unknownName(head, `${show(argument)} is not a call of a macro.`, state.world);
  return print(macroexpand1(argument as Cons, state.world, effort), state);
};

export const QUERIES: ReadonlyMap<string, Query> = new Map<string, Query>([
  ['PE', (argument, state) => print(eventOf(knownName(argument, state), state), state)],
  ['PR', printRules],
  ['PF', printFormula],
  ['ARGS', printArguments],
  ['TRANS', (argument, state, effort) => print(termToValue(translateTerm(argument, state.world, effort)), state)],
  ['TRANS1', expandOnce],
]);
