/** What a name means in a state. */
import type { NameInfo } from '../../../shared/src/results';
import { CONSTANT, CURRENT_THEORY, FUNCTION, RUNES, THEOREM } from './logic/facts';
import { BODY } from './logic/rules';
import type { Term } from './logic/terms';
import type { Sym, Value } from './logic/values';
import type { State } from './state';
import { macroParameters } from './translate/macros';
import { prettyPrint, printValue } from './translate/printer';
import { dereferenceAlias } from './translate/theories';
import { untranslate } from './translate/untranslate';

const LONGEST_VALUE = 2000;

export function describeName(symbol: Sym, state: State): NameInfo | undefined {
  const { world, packageName } = state;
  const print = (value: Value): string => printValue(value, packageName, world);
  const formula = (term: Term): string => prettyPrint(untranslate(term, true, world), packageName, world);
  const [name, theory, rules] = [print(symbol), world.global(CURRENT_THEORY), world.get(RUNES, symbol)];
  const isEnabled = (ruleClass: string): boolean | undefined => {
    const rule = rules.find(({ rune }) => rune.ruleClass === ruleClass);
    return rule && theory.has(rule.rune);
  };
  const facts = world.get(FUNCTION, symbol);
  if (facts) {
    return {
      kind: 'function',
      name,
      formals: facts.formals.map((formal) => print(formal.symbol)),
      guard: formula(facts.guard),
      mode: facts.mode,
      guardsVerified: facts.guardsVerified,
      definitionEnabled: world.get(BODY, symbol) && isEnabled('DEFINITION'),
      executableCounterpartEnabled: isEnabled('EXECUTABLE-COUNTERPART'),
      ...(isEnabled('INDUCTION') !== undefined && { suggestsInduction: true }),
    };
  }
  const parameters = macroParameters(symbol, world);
  if (parameters !== undefined) {
    const alias = dereferenceAlias(symbol, world);
    return {
      kind: 'macro',
      name,
      lambdaList: print(parameters),
      aliasOf: world.get(FUNCTION, alias) && describeName(alias, state),
    };
  }
  const theorem = world.get(THEOREM, symbol);
  if (theorem) {
    return {
      kind: 'theorem',
      name,
      formula: formula(theorem),
      runes: rules.map(({ rune }) => ({ rune: print(rune.toValue()), enabled: theory.has(rune) })),
    };
  }
  const constant = world.get(CONSTANT, symbol);
  if (!constant) return undefined;
  const value = print(constant.value);
  return { kind: 'constant', name, value: value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)} ...` : value };
}
