/**
 * The type of a new function: the least fixed point of "what can the body return?", starting from nothing.
 * A body may return a value of a basic type, or one of its formals.
 */
import type { Effort } from '../../logic/effort';
import { disjoin, makeEqual } from '../../logic/formulas';
import { TYPE_PRESCRIPTIONS, type TypePrescription } from '../../logic/rules';
import { Rune } from '../../logic/runes';
import { substitute } from '../../logic/substitution';
import { IF } from '../../logic/symbols';
import { call, type Call, Lambda, type Term, type Variable } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import type { Property, WorldReader } from '../../logic/world';
import { match } from '../match';
import { assume } from './assume';
import { typeContext, type TypeContext } from './context';
import { typesOfFormals } from './normalize';
import { typeOfValue } from './primitive-types';
import type { TypeAlist } from './type-alist';
import { typeSet } from './type-set';
import { typeSetToTerm } from './type-terms';

export interface Definition {
  readonly name: Sym;
  readonly formals: readonly Variable[];
  /** Normalized. */
  readonly body: Term;
}

interface Returns {
  readonly basicType: TS.TypeSet;
  readonly variables: readonly Variable[];
  /** The types that the variables have where they are returned. */
  readonly variableType: TS.TypeSet;
}

const ofType = (basicType: TS.TypeSet): Returns => ({ basicType, variables: [], variableType: TS.EMPTY });

const either = (a: Returns, b: Returns): Returns => ({
  basicType: a.basicType | b.basicType,
  variables: [...a.variables.filter((variable) => !b.variables.includes(variable)), ...b.variables],
  variableType: a.variableType | b.variableType,
});

/** Formals are named only when, where they are returned, they may be anything. */
function summarized(returns: Returns): Returns {
  const whole = returns.basicType | returns.variableType;
  return returns.variableType !== TS.UNKNOWN || returns.basicType === TS.UNKNOWN ? ofType(whole) : returns;
}

function returnsOf(term: Term, typeAlist: TypeAlist, context: TypeContext): Returns {
  if (term.kind === 'variable')
    return { basicType: TS.EMPTY, variables: [term], variableType: typeSet(term, typeAlist, context) };
  if (term.kind === 'constant') return ofType(typeOfValue(term.value));
  if (term.fn instanceof Lambda) return returnsOfLet(term.fn, term.args, typeAlist, context);
  if (term.fn !== IF) return returnsOfCall(term, typeAlist, context);
  const [test, then, otherwise] = term.args;
  const split = assume(test, typeAlist, context);
  if (split.known !== undefined) return returnsOf(split.known ? then : otherwise, typeAlist, context);
  return either(returnsOf(then, split.when(true), context), returnsOf(otherwise, split.when(false), context));
}

/** The body knows only the types of the actuals. Where it returns a formal, the whole returns what that actual does. */
function returnsOfLet(lambda: Lambda, args: readonly Term[], typeAlist: TypeAlist, context: TypeContext): Returns {
  const { formals, body } = lambda;
  const { basicType, variables, variableType } = returnsOf(body, typesOfFormals(lambda, args, typeAlist, context), context);
  const passed = variables
    .map((formal) => returnsOf(args[formals.indexOf(formal)], typeAlist, context))
    .reduce(either, ofType(TS.EMPTY));
  return {
    basicType: basicType | (passed.basicType & variableType),
    variables: passed.variables,
    variableType: passed.variableType & variableType,
  };
}

function returnsOfCall(term: Call, typeAlist: TypeAlist, context: TypeContext): Returns {
  const type = typeSet(term, typeAlist, context);
  for (const rule of context.world.get(TYPE_PRESCRIPTIONS, term.fn as Sym)) {
    const bindings =
      rule.variables.length > 0 && rule.hyps.length === 0 && context.theory.has(rule.rune) && match(rule.pattern, term);
    if (bindings === false) continue;
    const passed = rule.variables
      .map((variable) => substitute(variable, bindings))
      .map((actual) =>
        actual.kind === 'variable' ? returnsOf(actual, typeAlist, context) : ofType(typeSet(actual, typeAlist, context)),
      );
    const { basicType, variables, variableType } = passed.reduce(either, ofType(rule.basicType));
    return { basicType: basicType & type, variables, variableType: variableType & type };
  }
  return ofType(type);
}

/** One for each function of a clique; `undefined` where nothing can be said. */
export function inferTypePrescriptions(
  definitions: readonly Definition[],
  world: WorldReader,
  effort: Effort,
): (TypePrescription | undefined)[] {
  const guesses = new Map<Sym, TypePrescription>();
  const guessing: WorldReader = {
    get: <Fact>(property: Property<Fact>, symbol: Sym): Fact =>
      (property as Property<unknown>) === TYPE_PRESCRIPTIONS && guesses.has(symbol)
        ? ([guesses.get(symbol)] as Fact)
        : world.get(property, symbol),
    global: (property) => world.global(property),
  };
  const runes = definitions.map(({ name }) => Rune.of('TYPE-PRESCRIPTION', name));
  const plain = typeContext(world, effort);
  const theory = plain.theory.with(runes);
  const guess = (i: number, { basicType, variables }: Returns): void => {
    const pattern = call(definitions[i].name, definitions[i].formals);
    const corollary = disjoin([
      typeSetToTerm(pattern, basicType, plain),
      ...variables.map((variable) => makeEqual(pattern, variable)),
    ]);
    guesses.set(definitions[i].name, { rune: runes[i], hyps: [], pattern, basicType, variables, corollary });
  };
  const found = definitions.map(() => ofType(TS.EMPTY));
  found.forEach((returns, i) => guess(i, returns));
  for (let growing = true; growing;) {
    growing = false;
    definitions.forEach(({ body }, i) => {
      // A context remembers what it has read, so each guess needs a new one.
      const grown = either(returnsOf(body, undefined, typeContext(guessing, effort, theory)), found[i]);
      const { basicType, variables, variableType } = found[i];
      growing ||=
        grown.basicType !== basicType || grown.variableType !== variableType || grown.variables.length !== variables.length;
      found[i] = grown;
      guess(i, summarized(grown));
    });
  }
  // An empty type would be inconsistent; it arises only for a function that cannot terminate.
  const saysSomething = ({ basicType, variables }: TypePrescription): boolean =>
    basicType !== TS.UNKNOWN && (basicType !== TS.EMPTY || variables.length > 0);
  return definitions.map(({ name }) => guesses.get(name)).map((rule) => (rule && saysSomething(rule) ? rule : undefined));
}
