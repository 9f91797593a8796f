/** Rules as the records that ACL2 shows to programs. Where ACL2 has a rule's serial number, these have the rune's index. */
import { RUNES } from '../../logic/facts';
import { RuleIndex } from '../../logic/rule-index';
import * as Rules from '../../logic/rules';
import type { Rune } from '../../logic/runes';
import { functionsOf } from '../../logic/term-queries';
import { termsToValue, termToValue } from '../../logic/term-values';
import { acl2, Cons, list, listOf, NIL, truth, type Sym, type Value } from '../../logic/values';
import type { Property, WorldReader } from '../../logic/world';

const limitsOf = (rule: Rules.ConditionalRule): Value => listOf(rule.backchainLimits?.map((limit) => limit ?? NIL) ?? []);

function heuristicsOf({ recursion, loopStoppers, rune }: Rules.RewriteRule): Value {
  if (rune.ruleClass !== 'DEFINITION') {
    return listOf(
      loopStoppers.map(({ first, second, invisibleUnder }) => listOf([first.symbol, second.symbol, ...invisibleUnder])),
    );
  }
  const controllers = [...(recursion?.controllers ?? [])].map(([fn, measured]) => listOf([fn, ...measured.map(truth)]));
  return controllers.length === 0 ? list(NIL) : listOf([listOf(recursion?.clique ?? []), ...controllers]);
}

export function rewriteRuleRecord(rule: Rules.RewriteRule | Rules.MetaRule): Value {
  const [hyps, lhs, rhs, heuristics, limits] =
    rule.kind === 'meta'
      ? [
          rule.hypothesisMetafunction ?? NIL,
          rule.metafunction,
          rule.extended ? acl2('EXTENDED') : NIL,
          NIL,
          rule.backchainLimit ?? NIL,
        ]
      : [termsToValue(rule.hyps), termToValue(rule.lhs), termToValue(rule.rhs), heuristicsOf(rule), limitsOf(rule)];
  const { rune, equivalence, kind } = rule;
  const hasVariables = truth(rule.kind !== 'meta' && rule.lhs.variableCount > 0);
  return list(
    acl2('REWRITE-RULE'),
    rune.toValue(),
    rune.index,
    hyps,
    equivalence,
    lhs,
    rhs,
    acl2(kind.toUpperCase()),
    heuristics,
    limits,
    hasVariables,
  );
}

export function linearRuleRecord(rule: Rules.LinearRule): Value {
  const { rune, hyps, trigger, conclusion } = rule;
  const head = new Cons(rune.index, termsToValue(hyps));
  return list(acl2('LINEAR-LEMMA'), head, termToValue(trigger), termToValue(conclusion), limitsOf(rule), rune.toValue());
}

function prescriptionRecord(rule: Rules.TypePrescription): Value {
  const { rune, basicType, pattern, hyps, variables, corollary } = rule;
  const conditions = new Cons(termsToValue(hyps), limitsOf(rule));
  return listOf(
    [basicType, new Cons(rune.index, termToValue(pattern)), conditions, new Cons(termsToValue(variables), rune.toValue())],
    termToValue(corollary),
  );
}

function eliminationRecord({
  rune,
  hyps,
  equivalence,
  construction,
  variable,
  destructor,
  destructors,
}: Rules.EliminationRule): Value {
  const head = listOf([new Cons(rune.index, 0), termToValue(destructor)], termsToValue(destructors));
  return listOf(
    [acl2('ELIM-RULE'), head, new Cons(termsToValue(hyps), equivalence), new Cons(termToValue(construction), variable.symbol)],
    rune.toValue(),
  );
}

function forwardChainingRecord({ rune, trigger, hyps, conclusions }: Rules.ForwardChainingRule): Value {
  const head = new Cons(rune.toValue(), rune.index);
  return list(acl2('FORWARD-CHAINING-RULE'), head, termToValue(trigger), termsToValue(hyps), termsToValue(conclusions));
}

const congruenceRecord = ({ rune, inner }: Rules.Congruence): Value => listOf([rune.index, inner], rune.toValue());

/** A rule is kept under a function of its formula, or under a trigger. `heads` are the places to look. */
export function rulesOfRune(rune: Rune, world: WorldReader, heads: Iterable<Sym> = []): Value[] {
  const corollary = world.get(RUNES, rune.name).find((named) => named.rune === rune)?.corollary;
  const places = [...new Set([rune.name, ...(corollary ? functionsOf(corollary) : []), ...heads])];
  const recordsIn = <Rule extends { readonly rune: Rune }>(
    store: Property<readonly Rule[]> | RuleIndex<Rule>,
    record: (rule: Rule) => Value,
  ): Value[] =>
    places.flatMap((fn) =>
      (store instanceof RuleIndex ? store.all(fn, world) : world.get(store, fn)).filter((rule) => rule.rune === rune).map(record),
    );
  return [
    ...recordsIn(Rules.REWRITE_INDEX, rewriteRuleRecord),
    ...recordsIn(Rules.LINEAR_INDEX, linearRuleRecord),
    ...recordsIn(Rules.TYPE_PRESCRIPTIONS, prescriptionRecord),
    ...recordsIn(Rules.ELIMINATION_RULES, eliminationRecord),
    ...recordsIn(Rules.FORWARD_CHAINING_RULES, forwardChainingRecord),
    ...recordsIn(Rules.CONGRUENCES, congruenceRecord),
  ];
}
