/** The `:bdd` hint. */
import { CURRENT_THEORY } from '../../logic/facts';
import { conjunctsOf, disjoin, negateLiteral } from '../../logic/formulas';
import { show } from '../../logic/printer';
import { withoutLambdas } from '../../logic/substitution';
import { CONS, IMPLIES, NOT } from '../../logic/symbols';
import { tableEntry } from '../../logic/tables';
import { variablesOf } from '../../logic/term-queries';
import type { Clause, Term, Variable } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { acl2, keyword, NIL, T, type Cons, type Sym, type Value } from '../../logic/values';
import { untranslate } from '../../translate/untranslate';
import { badValue, mapElements, readOptions, within } from '../hints/faults';
import { functionNamed, variableNamed, type HintScope } from '../hints/scope';
import type { GoalTransformer } from '../hints/settings';
import { chainForward } from '../simplify/forward-chaining';
import { CONTRADICTION, plainLiterals } from '../types/clause-types';
import { typeContext, type TypeContext } from '../types/context';
import { hasType } from '../types/type-set';
import { Conversion } from './conversion';
import { Diagrams, falsifyingAssignment, NoDiagram, truthOf } from './diagrams';

interface BddOptions {
  /** `all`: every variable of the goal must be Boolean, and none has a set place in the order. */
  readonly variables: readonly Variable[] | 'all';
  readonly constructors: readonly Sym[];
  readonly mustProve: boolean;
  readonly literal: 'all' | 'conclusion' | number;
}

type Outcome = { readonly clauses: readonly Clause[] } | { readonly failure: string };

/** What holds when `term` does, taken apart as far as no case split is needed. */
function factsFrom(term: Term): Term[] {
  return conjunctsOf(term).flatMap((fact) => {
    const [first] = fact.args;
    if (fact.fn === NOT && first.fn === IMPLIES) return [...factsFrom(first.args[0]), ...factsFrom(negateLiteral(first.args[1]))];
    return [fact];
  });
}

function whyNotProved(diagram: Term, { world }: TypeContext): string {
  const pairs = falsifyingAssignment(diagram)?.map(
    ([leaf, holds]) => `${show(untranslate(leaf, false, world))} = ${holds ? 'T' : 'NIL'}`,
  );
  if (!pairs) return 'The BDDs simplified the goal, but did not prove it.';
  return pairs.length === 0
    ? 'The BDDs reduce the goal to NIL.'
    : `The BDDs did not prove the goal. It comes out false when ${pairs.join(', ')}.`;
}

/** Terms are Boolean if they are so whenever the goal is false, for only then is there anything to show. */
function simplifyWithDiagrams(clause: Clause, options: BddOptions, context: TypeContext): Outcome {
  const facts = clause.flatMap((literal) => factsFrom(negateLiteral(withoutLambdas(literal))));
  const chained = chainForward(plainLiterals(facts.map(negateLiteral)), context);
  if (chained === CONTRADICTION) return { clauses: [] };
  const isBoolean = (leaf: Term): boolean => hasType(leaf, TS.BOOLEAN, chained.typeAlist, context);
  const listed = options.variables === 'all' ? variablesOf(...clause) : options.variables;
  const doubtful = listed.filter((variable) => !isBoolean(variable)).map(({ symbol }) => show(symbol));
  if (doubtful.length > 0)
    return { failure: `The :bdd hint needs Boolean variables, and types do not show that of ${doubtful.join(', ')}.` };
  const index = options.literal === 'all' ? undefined : (options.literal === 'conclusion' ? clause.length : options.literal) - 1;
  if (index !== undefined && !clause[index])
    return { failure: `The :bdd hint names literal ${index + 1}, and the goal has ${clause.length}.` };

  const diagrams = new Diagrams([...listed, ...variablesOf(...clause)], options.constructors, isBoolean, context.effort);
  const diagram = new Conversion(diagrams, context).convert(index === undefined ? disjoin(clause) : clause[index], undefined);
  if (truthOf(diagram)) return { clauses: [] };
  const simplified = diagrams.termOf(diagram);
  if (options.mustProve) return { failure: whyNotProved(simplified, context) };
  return { clauses: [index === undefined ? [simplified] : clause.with(index, simplified)] };
}

function readLiteral(written: Value): BddOptions['literal'] {
  if (written === keyword('ALL')) return 'all';
  if (written === keyword('CONC')) return 'conclusion';
  if (typeof written === 'number' && written > 0) return written;
  throw badValue(':literal takes :all, :conc or the number of a hypothesis.');
}

function readBddOptions(written: Value, scope: HintScope): BddOptions {
  const [vars, constructors, prove, literal] = readOptions(written, ['VARS', 'BDD-CONSTRUCTORS', 'PROVE', 'LITERAL']);
  if (!vars) throw badValue('A :bdd hint must give :vars, if only as nil.');
  if (prove && prove.car !== T && prove.car !== NIL) throw badValue(':prove takes t or nil.', { cell: prove });
  const readFunctions = (names: Value): Sym[] =>
    mapElements(names, 'a list of functions', (fn) => functionNamed(fn, scope.world) && (fn as Sym));
  const readVariables = (cell: Cons): Variable[] =>
    within(cell, (names) => mapElements(names, 't or a list of variables', (name) => variableNamed(name, scope)));
  const usual = tableEntry(acl2('ACL2-DEFAULTS-TABLE'), keyword('BDD-CONSTRUCTORS'), scope.world);
  return {
    variables: vars.car === T ? 'all' : readVariables(vars),
    constructors: constructors ? within(constructors, readFunctions) : usual === undefined ? [CONS] : readFunctions(usual),
    mustProve: prove?.car !== NIL,
    literal: literal ? within(literal, readLiteral) : 'all',
  };
}

export function readBdd(written: Value, scope: HintScope): GoalTransformer {
  const options = readBddOptions(written, scope);
  return ({ clause, settings, effort }) => {
    const context = typeContext(scope.world, effort, settings.theory ?? scope.world.global(CURRENT_THEORY));
    try {
      const outcome = simplifyWithDiagrams(clause, options, context);
      return 'failure' in outcome ? outcome : { ...outcome, runes: context.trail.take(0).runes() };
    } catch (error) {
      if (!(error instanceof NoDiagram)) throw error;
      return options.mustProve ? { failure: `The goal has no BDD. ${error.message}` } : { clauses: [clause], runes: [] };
    }
  };
}
