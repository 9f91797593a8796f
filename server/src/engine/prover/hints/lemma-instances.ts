/** What `:use` and `:by` refer to. */
import type { ProvedInstance } from '../../logic/constraints';
import { Unsupported } from '../../logic/errors';
import { FUNCTION, RECURSION, RUNES, THEOREM } from '../../logic/facts';
import { makeEqual } from '../../logic/formulas';
import { show } from '../../logic/printer';
import { isReservedName } from '../../logic/reserved-names';
import { definitionRune, type Rune } from '../../logic/runes';
import { substitute } from '../../logic/substitution';
import { variablesOf } from '../../logic/term-queries';
import { call, TRUE, type Term, type Variable } from '../../logic/terms';
import { car, cdr, Cons, elements, isKeyword, isTrueList, keyword, NIL, Sym, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { removeGuardHolders } from '../../translate/guard-holders';
import { requireIfElsewhere, runeOf } from '../../translate/theories';
import { guardTheorem, terminationTheorem } from '../obligations';
import { badValue, cellsOf, mapElements, within } from './faults';
import {
  isInstantiable,
  obligationsOf,
  readFunctionalSubstitution,
  replaceFunctions,
  replacementBy,
  type FunctionalSubstitution,
} from './functional-instances';
import { functionNamed, logicTerm, readSubstitution, type HintScope } from './scope';
import type { LemmaInstance } from './settings';

export interface Lemma extends LemmaInstance {
  /** The part of `constraints` that functional instantiation brought, by where it came from. */
  readonly instances: readonly ProvedInstance[];
}

/** `:use` takes a definition with its normalized body, and `:by` as it was written. */
export type BodyForm = 'normalized' | 'original';

const known = (formula: Term): Lemma => ({ formula, constraints: [], instances: [] });

const corollaryOf = (rune: Rune, world: WorldReader): Term | undefined =>
  world.get(RUNES, rune.name).find((named) => named.rune === rune)?.corollary;

export function formulaOfName(name: Sym, form: BodyForm, world: WorldReader): Term | undefined {
  const facts = world.get(FUNCTION, name);
  if (facts?.mode !== 'logic' || !facts.body) return world.get(THEOREM, name);
  const normalized = form === 'normalized' ? corollaryOf(definitionRune(name), world) : undefined;
  return normalized ?? makeEqual(call(name, facts.formals), facts.body);
}

function lemmaOfName(name: Sym, form: BodyForm, { world }: HintScope): Lemma {
  const formula = formulaOfName(name, form, world);
  if (formula) return known(formula);
  requireIfElsewhere(name, world);
  if (world.get(FUNCTION, name)) throw badValue(`The function ${show(name)} has no definition in the logic to use as a lemma.`);
  throw badValue(`No theorem or definition is named ${show(name)}.`);
}

function lemmaOfRune(written: Value, { world }: HintScope): Lemma {
  const rune = runeOf(written, world);
  if (!rune) {
    if (isKeyword(car(written))) requireIfElsewhere(car(cdr(written)), world);
    throw badValue(
      `${show(written)} is not a lemma instance: a name, a rune in full, or a list that starts with :instance, ` +
        ':functional-instance, :theorem, :guard-theorem or :termination-theorem.',
    );
  }
  const isCounterpart = rune.ruleClass === 'EXECUTABLE-COUNTERPART';
  const formula = isCounterpart ? formulaOfName(rune.name, 'normalized', world) : corollaryOf(rune, world);
  if (!formula || rune.ruleClass === 'INDUCTION') throw badValue(`The rune ${show(written)} stands for no formula.`);
  return known(formula);
}

/** A variable of another package stands for the lemma's only one with that name. */
function variableMeant(written: Variable, own: readonly Variable[]): Variable {
  if (own.includes(written)) return written;
  const namesakes = own.filter(({ symbol }) => symbol.name === written.symbol.name);
  if (namesakes.length === 1) return namesakes[0];
  const listed = own.length === 0 ? 'It has none.' : `Its variables are ${own.map(({ symbol }) => show(symbol)).join(', ')}.`;
  throw badValue(`${show(written.symbol)} is not a variable of the lemma. ${listed}`);
}

type Reader = (args: Cons, form: BodyForm, scope: HintScope) => Lemma;

const readInstance: Reader = (args, form, scope) => {
  const lemma = within(args, (inner) => readLemma(inner, form, scope));
  const own = variablesOf(lemma.formula);
  const bindings =
    car(args.cdr) === keyword('EXTRA-BINDINGS-OK')
      ? readSubstitution(cdr(args.cdr), scope)
      : readSubstitution(args.cdr, scope, (written) => variableMeant(written, own));
  return { ...lemma, formula: substitute(lemma.formula, bindings) };
};

const readFunctionalInstance: Reader = (args, form, scope) => {
  const lemma = within(args, (inner) => readLemma(inner, form, scope));
  const substitution = readFunctionalSubstitution(args.cdr, scope);
  const owed = obligationsOf(lemma.formula, substitution, scope.world);
  return {
    formula: replaceFunctions(lemma.formula, substitution),
    constraints: [...lemma.constraints, ...owed.flatMap(({ formulas }) => formulas)],
    instances: [...lemma.instances, ...owed],
  };
};

const readTheorem: Reader = (args, _form, scope) => {
  if (args.cdr !== NIL) throw badValue(':theorem takes one term.');
  const formula = removeGuardHolders(
    within(args, (term) => logicTerm(term, scope)),
    scope.world,
  );
  return { formula, constraints: [formula], instances: [] };
};

const readGuardTheorem: Reader = (args, _form, { world, effort }) => {
  const [fn, simplify = keyword('LIMITED'), ...extra] = elements(args);
  if (extra.length > 0 || (simplify !== NIL && simplify !== keyword('LIMITED'))) {
    throw badValue(':guard-theorem takes a function, and then :limited or nil if anything.');
  }
  within(args, () => {
    const { mode, guardsVerified } = functionNamed(fn, world);
    if (mode !== 'logic' || !guardsVerified) throw badValue(`The guards of ${show(fn)} have not been verified.`);
  });
  // The prelude's guards are taken on trust, and its bodies may differ from ACL2's in what only execution sees.
  if (isReservedName(fn as Sym)) throw new Unsupported(`The builtin prover lacks the guard theorem of ${show(fn)}.`);
  return known(guardTheorem(fn as Sym, world, effort));
};

/** The functions being defined take the places of the clique's, if they correspond. */
function impliedRenaming(clique: readonly Sym[], { world, defining = [] }: HintScope): FunctionalSubstitution {
  const arity = (fn: Sym): number | undefined => world.get(FUNCTION, fn)?.formals.length;
  const correspond =
    clique.length === defining.length && clique.every((fn, i) => arity(fn) === arity(defining[i]) && isInstantiable(fn, world));
  return new Map(correspond ? clique.map((fn, i) => [fn, replacementBy(defining[i], world)]) : []);
}

/** Termination is proved before the functions mean anything, so replacing them owes nothing. */
const readTerminationTheorem =
  (lenient: boolean): Reader =>
  (args, _form, scope) => {
    const { world, effort } = scope;
    const [name, pairs, ...extra] = cellsOf(args);
    if (extra.length > 0)
      throw badValue(':termination-theorem takes a function, and then a functional substitution if anything.');
    if (within(name, (fn) => functionNamed(fn, world)).mode !== 'logic') throw badValue(`${show(name.car)} is in :program mode.`);
    const clique = world.get(RECURSION, name.car as Sym)?.clique;
    const theorem = clique && terminationTheorem(name.car as Sym, world, effort);
    if (!clique || !theorem) {
      if (lenient) return known(TRUE);
      throw badValue(`${show(name.car)} is not recursive, so it has no termination theorem.`, { cell: name });
    }
    const renaming = pairs
      ? within(pairs, (written) => readFunctionalSubstitution(written, scope))
      : impliedRenaming(clique, scope);
    const stranger = [...renaming.keys()].find((fn) => !clique.includes(fn));
    if (stranger) throw badValue(`${show(stranger)} was not defined together with ${show(name.car)}.`, { cell: pairs });
    return known(replaceFunctions(theorem, renaming));
  };

const READERS: ReadonlyMap<Value, Reader> = new Map([
  [keyword('INSTANCE'), readInstance],
  [keyword('FUNCTIONAL-INSTANCE'), readFunctionalInstance],
  [keyword('THEOREM'), readTheorem],
  [keyword('GUARD-THEOREM'), readGuardTheorem],
  [keyword('TERMINATION-THEOREM'), readTerminationTheorem(false)],
  [keyword('TERMINATION-THEOREM!'), readTerminationTheorem(true)],
]);

export function readLemma(written: Value, form: BodyForm, scope: HintScope): Lemma {
  if (written instanceof Sym) return lemmaOfName(written, form, scope);
  const reader = READERS.get(car(written));
  if (!reader) return lemmaOfRune(written, scope);
  const args = cdr(written);
  if (!(args instanceof Cons) || !isTrueList(args)) throw badValue(`${show(written)} is not a complete lemma instance.`);
  return reader(args, form, scope);
}

/** The value of `:use`: one lemma instance, or a list of them. */
export function readLemmas(written: Value, scope: HintScope): Lemma[] {
  const isSingle = written instanceof Cons ? isKeyword(written.car) : written !== NIL;
  const read = (one: Value): Lemma => readLemma(one, 'normalized', scope);
  return isSingle ? [read(written)] : mapElements(written, 'a list of lemma instances', read);
}
