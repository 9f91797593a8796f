/** Forms that only the prelude may use, for facts that no event can state. */
import { withRunes } from '../events/names';
import { WELL_FOUNDED_DOMAIN } from '../events/rules/relations';
import type { Effort } from '../logic/effort';
import { DEFINITION_WITHHELD, FUNCTION, LEVEL, type FunctionFacts } from '../logic/facts';
import { disjoin, makeEqual } from '../logic/formulas';
import { BUILT_IN_CLAUSES, REWRITE_RULES, TYPE_PRESCRIPTIONS, type TypePrescription } from '../logic/rules';
import { counterpartRune, definitionRune, Rune } from '../logic/runes';
import { bindAll, substituteExactly } from '../logic/substitution';
import { STATE } from '../logic/symbols';
import { call, variable, type Term } from '../logic/terms';
import * as TS from '../logic/type-sets';
import { acl2, elements, keyword, NIL, type Sym, type Value } from '../logic/values';
import type { Property, World } from '../logic/world';
import { learnDefinition } from '../prover/tau';
import { typeContext } from '../prover/types/context';
import { typeSetToTerm } from '../prover/types/type-terms';
import { translateTerm } from '../translate/translate';

type Directive = (args: Value[], world: World, effort: Effort) => World;

const ANONYMOUS_RULE = Rune.of('FAKE-RUNE-FOR-ANONYMOUS-ENABLED-RULE', NIL);

function factsOf(fn: Sym, world: World): FunctionFacts {
  const facts = world.get(FUNCTION, fn);
  if (!facts) throw new Error(`${fn.name} is not a function.`);
  return facts;
}

/** `(built-in-clauses conclusion (literal ...) ...)`: one nameless clause for each list of further literals. */
const builtInClauses: Directive = ([conclusion, ...cases], world, effort) => {
  const added = cases.map((literals) => ({
    rune: ANONYMOUS_RULE,
    clause: [conclusion, ...elements(literals)].map((literal) => translateTerm(literal, world, effort)),
  }));
  return world.setGlobal(BUILT_IN_CLAUSES, [...added, ...world.global(BUILT_IN_CLAUSES)]);
};

/** `(set-state-signature fn outputs)`: the last formal, an ordinary list while `fn` was admitted, becomes the state. */
const setStateSignature: Directive = ([fn, outputs], world) => {
  const facts = factsOf(fn as Sym, world);
  const formals = [...facts.formals.slice(0, -1), variable(STATE)];
  const renamed = (term: Term): Term => substituteExactly(term, bindAll(facts.formals, formals));
  return world.put(FUNCTION, fn as Sym, {
    ...facts,
    formals,
    guard: renamed(facts.guard),
    body: facts.body && renamed(facts.body),
    outputs: elements(outputs).map((output) => (output === STATE ? STATE : undefined)),
  });
};

const DISABLED_IN_ACL2 = acl2('STATE-P1');

const TYPES: Readonly<Record<string, TS.TypeSet>> = {
  NULL: TS.NIL,
  BOOLEAN: TS.BOOLEAN,
  NATURAL: TS.NATURAL,
  SYMBOL: TS.SYMBOL,
  STRING: TS.STRING,
  LIST: TS.CONS | TS.NIL,
  'TRUE-LIST': TS.TRUE_LIST,
  'PROPER-CONS': TS.PROPER_CONS,
};

function typeRule(fn: Sym, [type, ...returned]: readonly Value[], world: World, effort: Effort): TypePrescription {
  const [pattern, basicType] = [call(fn, factsOf(fn, world).formals), TYPES[(type as Sym).name]];
  const variables = (returned as Sym[]).map(variable);
  const cases = [
    typeSetToTerm(pattern, basicType, typeContext(world, effort)),
    ...variables.map((formal) => makeEqual(pattern, formal)),
  ];
  return { rune: Rune.of('TYPE-PRESCRIPTION', fn), hyps: [], pattern, basicType, variables, corollary: disjoin(cases) };
}

/**
 * `(callable-from-logic (fn level guard type formal ...) ...)`: total functions join the logic with their values but with no
 * rule to open them. Each returns something of the type, if one is given, or else one of the formals.
 */
const callableFromLogic: Directive = (entries, initial, effort) =>
  entries.reduce((world: World, entry) => {
    const [fn, level, guard, ...type] = elements(entry) as [Sym, number, Value, ...Value[]];
    const facts = {
      ...factsOf(fn, world),
      guard: translateTerm(guard, world, effort),
      mode: 'logic',
      guardsVerified: true,
    } as const;
    const types = type.length > 0 ? [typeRule(fn, type, world, effort)] : [];
    const rules = [
      { rune: definitionRune(fn) },
      { rune: counterpartRune(fn) },
      ...types.map(({ rune, corollary }) => ({ rune, corollary })),
    ];
    const known = world.put(FUNCTION, fn, facts).put(LEVEL, fn, level).put(TYPE_PRESCRIPTIONS, fn, types);
    return learnDefinition(fn, withRunes(fn, rules, known.put(DEFINITION_WITHHELD, fn, fn !== DISABLED_IN_ACL2)), effort);
  }, initial);

/** `(drop-rules class fn ...)`: ACL2 has the runes of these new functions' rules of that class, but not the rules. */
const dropRules: Directive = ([ruleClass, ...fns], initial) => {
  const rules: Property<readonly unknown[]> = ruleClass === keyword('DEFINITION') ? REWRITE_RULES : TYPE_PRESCRIPTIONS;
  return (fns as Sym[]).reduce((world, fn) => world.put(rules, fn, []), initial);
};

/** `(well-founded relation domain)`: a nameless rule. */
const wellFounded: Directive = ([relation, domain], world) => world.put(WELL_FOUNDED_DOMAIN, relation as Sym, domain as Sym);

export const DIRECTIVES: ReadonlyMap<Value, Directive> = new Map([
  [acl2('BUILT-IN-CLAUSES'), builtInClauses],
  [acl2('SET-STATE-SIGNATURE'), setStateSignature],
  [acl2('DROP-RULES'), dropRules],
  [acl2('WELL-FOUNDED'), wellFounded],
  [acl2('CALLABLE-FROM-LOGIC'), callableFromLogic],
]);
