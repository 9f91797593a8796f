/** What our world holds about a name, in the shape that test-fixtures/prelude/report-facts.lsp gives to ACL2's. */
import { CONSTANT, CURRENT_THEORY, FUNCTION, LEVEL, RECURSION, RUNES, THEOREM } from '../../src/engine/logic/facts';
import * as Rules from '../../src/engine/logic/rules';
import { Rune } from '../../src/engine/logic/runes';
import { compareValues } from '../../src/engine/logic/term-order';
import { termToValue } from '../../src/engine/logic/term-values';
import { isTerm, type Term } from '../../src/engine/logic/terms';
import { acl2, keyword, listOf, NIL, truth, type Sym, type Value } from '../../src/engine/logic/values';
import type { World } from '../../src/engine/logic/world';
import { removeGuardHolders } from '../../src/engine/translate/guard-holders';
import { MACRO, macroParameters } from '../../src/engine/translate/macros';

function toValue(datum: unknown): Value {
  if (datum === undefined || typeof datum === 'boolean') return truth(datum === true);
  if (Array.isArray(datum)) return listOf(datum.map(toValue));
  if (isTerm(datum)) return termToValue(datum as Term);
  return datum instanceof Rune ? datum.toValue() : (datum as Value);
}

function functionFacts(fn: Sym, world: World) {
  const { formals, guard, body, mode, guardsVerified, outputs } = world.get(FUNCTION, fn)!;
  const recursion = world.get(RECURSION, fn);
  return {
    formals,
    mode: keyword(mode === 'program' ? 'PROGRAM' : guardsVerified ? 'COMMON-LISP-COMPLIANT' : 'IDEAL'),
    outputs,
    guard: removeGuardHolders(guard),
    body: body && removeGuardHolders(body),
    normalized: world.get(Rules.BODY, fn)?.term,
    level: world.get(LEVEL, fn),
    measure: recursion?.measure,
    induction: recursion?.inductionCases?.map(({ tests, calls }) => [tests, calls]),
    rewrite: world
      .get(Rules.REWRITE_RULES, fn)
      .filter((rule) => rule.kind !== 'meta')
      .map((rule) => [
        ...[rule.rune, acl2(rule.kind.toUpperCase()), rule.hyps, rule.equivalence, rule.lhs, rule.rhs],
        rule.loopStoppers.map(({ first, second, invisibleUnder }) => [first, second, ...invisibleUnder]),
      ]),
    type: world
      .get(Rules.TYPE_PRESCRIPTIONS, fn)
      .map((rule) => [rule.rune, rule.hyps, rule.pattern, rule.basicType, rule.variables.map(termToValue).sort(compareValues)]),
    linear: world.get(Rules.LINEAR_RULES, fn).map((rule) => [rule.rune, rule.hyps, rule.conclusion, rule.trigger]),
    forward: world.get(Rules.FORWARD_CHAINING_RULES, fn).map((rule) => [rule.rune, rule.hyps, rule.conclusions, rule.trigger]),
    recognizer: world.get(Rules.RECOGNIZERS, fn).map((rule) => [rule.rune, rule.trueType, rule.falseType]),
    elimination: world
      .get(Rules.ELIMINATION_RULES, fn)
      .map((rule) => [rule.rune, rule.hyps, rule.construction, rule.destructors]),
  };
}

function factsByKind(name: Sym, world: World) {
  if (world.get(FUNCTION, name)) return functionFacts(name, world);
  if (world.get(THEOREM, name)) return { formula: removeGuardHolders(world.get(THEOREM, name)!) };
  if (world.get(CONSTANT, name)) return { value: world.get(CONSTANT, name)!.value };
  return world.get(MACRO, name) ? { parameters: macroParameters(name, world) ?? NIL } : undefined;
}

export function ourFacts(name: Sym, world: World): Map<string, Value> | undefined {
  const facts = factsByKind(name, world);
  const runes = world.get(RUNES, name).map(({ rune }) => [rune, world.global(CURRENT_THEORY).has(rune)]);
  return facts && new Map(Object.entries({ runes, ...facts }).map(([aspect, datum]) => [aspect, toValue(datum)]));
}
