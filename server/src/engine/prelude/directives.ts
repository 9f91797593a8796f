/** Forms that only the prelude may use, for facts that no event can state. */
import { WELL_FOUNDED_DOMAIN } from '../events/rules/relations';
import type { Effort } from '../logic/effort';
import { CURRENT_THEORY, FUNCTION, RUNES, UNIVERSAL_THEORY, type FunctionFacts } from '../logic/facts';
import { BUILT_IN_CLAUSES, REWRITE_RULES, TYPE_PRESCRIPTIONS } from '../logic/rules';
import { counterpartRune, definitionRune, Rune } from '../logic/runes';
import { bindAll, substituteExactly } from '../logic/substitution';
import { STATE } from '../logic/symbols';
import { variable, type Term } from '../logic/terms';
import { acl2, elements, keyword, NIL, type Sym, type Value } from '../logic/values';
import type { Property, World } from '../logic/world';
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

/** `(callable-from-logic fn ...)`: total `:program` functions join the logic, with their values but no rule to open them. */
const callableFromLogic: Directive = (fns, initial) =>
  (fns as Sym[]).reduce((world, fn) => {
    const runes = [definitionRune(fn), counterpartRune(fn)];
    return world
      .put(FUNCTION, fn, { ...factsOf(fn, world), mode: 'logic', guardsVerified: true })
      .put(RUNES, fn, runes.map((rune) => ({ rune })))
      .setGlobal(CURRENT_THEORY, world.global(CURRENT_THEORY).with(runes))
      .setGlobal(UNIVERSAL_THEORY, world.global(UNIVERSAL_THEORY).with(runes));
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
