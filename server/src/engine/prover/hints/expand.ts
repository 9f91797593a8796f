/** The value of `:expand`. */
import { conjoin } from '../../logic/formulas';
import { show } from '../../logic/printer';
import { BODY, REWRITE_RULES, type RewriteRule } from '../../logic/rules';
import { LAMBDA } from '../../logic/symbols';
import { Lambda, type Variable } from '../../logic/terms';
import { car, isTrueList, keyword, NIL, Sym, type Cons, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { removeGuardHolders } from '../../translate/guard-holders';
import { dereferenceAlias, requireIfElsewhere, runeOf } from '../../translate/theories';
import { badValue, cellsOf, mapElements, within } from './faults';
import { distinctVariables, logicTerm, type HintScope } from './scope';
import type { ExpandHint, HintSettings } from './settings';

const LAMBDAS = keyword('LAMBDAS');
const FREE = keyword('FREE');
const WITH = keyword('WITH');

/** A rune takes its latest rule; a name must have just one. */
function ruleFor(written: Value, fn: Sym, world: WorldReader): ExpandHint['rule'] {
  const name = written instanceof Sym ? dereferenceAlias(written, world) : undefined;
  const rune = runeOf(written, world);
  const rules = world
    .get(REWRITE_RULES, fn)
    .filter((rule): rule is RewriteRule => rule.kind !== 'meta' && (rule.rune === rune || rule.rune.name === name));
  if (rules.length === 0) {
    requireIfElsewhere(written, world);
    throw badValue(`${show(written)} names no rewrite or definition rule for calls of ${show(fn)}.`);
  }
  if (name && rules.length > 1) throw badValue(`${show(written)} names several rules for calls of ${show(fn)}. Give a rune.`);
  const { lhs, rhs, equivalence, hyps } = rules[0];
  return { rune: rules[0].rune, lhs, rhs, equivalence, hypothesis: hyps.length > 0 ? conjoin(hyps) : undefined };
}

function readExpansion(written: Value, free: readonly Variable[], ruleName: Cons | undefined, scope: HintScope): ExpandHint {
  const head = car(written);
  if (head === FREE || head === WITH) {
    const [, first, inner, ...extra] = cellsOf(written);
    if (!inner || extra.length > 0 || !isTrueList(written))
      throw badValue('Write (:free (variables) term) or (:with rule term).');
    if (head === WITH) return within(inner, (term) => readExpansion(term, free, first, scope));
    const more = within(first, (names) => distinctVariables(names, scope));
    return within(inner, (term) => readExpansion(term, [...free, ...more], ruleName, scope));
  }
  const pattern = removeGuardHolders(logicTerm(written, scope), scope.world);
  if (pattern.kind !== 'call') throw badValue(`${show(written)} is not a call, so it cannot be expanded.`);
  const { fn } = pattern;
  if (fn instanceof Lambda) {
    if (ruleName) throw badValue(':with cannot be used to expand a LET.');
    return { pattern, free };
  }
  if (ruleName) return { pattern, free, rule: within(ruleName, (name) => ruleFor(name, fn, scope.world)) };
  if (!scope.world.get(BODY, fn)) throw badValue(`${show(fn)} has no definition to expand.`);
  return { pattern, free };
}

export function readExpand(written: Value, scope: HintScope): HintSettings['expand'] {
  const head = car(written);
  const isSingle = written === LAMBDAS || (head instanceof Sym ? head !== LAMBDAS && head !== NIL : car(head) === LAMBDA);
  const read = (source: Value): ExpandHint | undefined =>
    source === LAMBDAS ? undefined : { ...readExpansion(source, [], undefined, scope), source };
  const items = isSingle ? [read(written)] : mapElements(written, 'a term or a list of terms to expand', read);
  return { terms: items.filter((item) => item !== undefined), lambdas: items.includes(undefined) };
}
