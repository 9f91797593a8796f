/** `:rule-classes`: reading them, and making their rules. */
import type { Effort } from '../../logic/effort';
import { Unsupported } from '../../logic/errors';
import { Rune } from '../../logic/runes';
import type { Term } from '../../logic/terms';
import { car, cdr, Cons, isKeyword, keyword, list, NIL, Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { learnTheorem } from '../../prover/tau';
import { removeGuardHolders } from '../../translate/guard-holders';
import { blaming, listAt, parseOptions, refuse, show, type Options } from '../arguments';
import type { EventContext } from '../context';
import { withRunes } from '../names';
import { formulaAt } from '../terms';
import { addDefinitionRule } from './definition';
import { addClauseProcessor, addMetaRule } from './meta';
import { addBuiltInClauses, addEliminationRules, addGeneralizeRule } from './processes';
import { addCongruence, addEquivalence, addRefinement, addWellFoundedRelation } from './relations';
import { addRewriteRules } from './rewrite';
import type { RuleMaker } from './shapes';
import { addForwardChainingRules, addInductionRule, addLinearRules } from './triggered';
import { addCompoundRecognizer, addTypePrescription, addTypeSetInverter } from './types';

/** Each class, with the keywords that it takes beyond the common ones. */
const CLASSES = new Map<string, readonly [RuleMaker, string?]>([
  ['REWRITE', [addRewriteRules, 'LOOP-STOPPER BACKCHAIN-LIMIT-LST MATCH-FREE']],
  ['DEFINITION', [addDefinitionRule, 'CLIQUE CONTROLLER-ALIST INSTALL-BODY LOOP-STOPPER']],
  ['LINEAR', [addLinearRules, 'TRIGGER-TERMS BACKCHAIN-LIMIT-LST MATCH-FREE']],
  ['FORWARD-CHAINING', [addForwardChainingRules, 'TRIGGER-TERMS MATCH-FREE']],
  ['TYPE-PRESCRIPTION', [addTypePrescription, 'TYPED-TERM BACKCHAIN-LIMIT-LST']],
  ['COMPOUND-RECOGNIZER', [addCompoundRecognizer]],
  ['TYPE-SET-INVERTER', [addTypeSetInverter, 'TYPE-SET']],
  ['ELIM', [addEliminationRules]],
  ['GENERALIZE', [addGeneralizeRule]],
  ['INDUCTION', [addInductionRule, 'PATTERN CONDITION SCHEME']],
  ['EQUIVALENCE', [addEquivalence]],
  ['REFINEMENT', [addRefinement]],
  ['CONGRUENCE', [addCongruence]],
  ['WELL-FOUNDED-RELATION', [addWellFoundedRelation]],
  ['BUILT-IN-CLAUSE', [addBuiltInClauses]],
  ['META', [addMetaRule, 'TRIGGER-FNS BACKCHAIN-LIMIT-LST WELL-FORMEDNESS-GUARANTEE']],
  ['CLAUSE-PROCESSOR', [addClauseProcessor, 'WELL-FORMEDNESS-GUARANTEE']],
  ['TAU-SYSTEM', [(_source, world) => world]],
]);

export const SUPPORTED_RULE_CLASSES: readonly string[] = [...CLASSES.keys()];

export interface RuleClass {
  readonly name: string;
  readonly corollary: Term;
  readonly options: Options;
  readonly cell?: Cons;
}

function parseClass(written: Value, cell: Cons | undefined, formula: Term, world: World, effort: Effort): RuleClass {
  const token = written instanceof Cons ? car(written) : written;
  const name = token instanceof Sym && isKeyword(token) ? token.name : '';
  if (name === 'REWRITE-QUOTED-CONSTANT') throw new Unsupported('The rule class :REWRITE-QUOTED-CONSTANT is not supported.');
  const known = CLASSES.get(name) ?? refuse(`${show(token)} is not a rule class.`, cell);
  const options = parseOptions(
    cdr(written),
    `COROLLARY HINTS INSTRUCTIONS OTF-FLG ${known[1] ?? ''}`.trim(),
    `the rule class :${name}`,
  );
  const corollary = options.get('COROLLARY');
  return { name, options, cell, corollary: corollary ? formulaAt(corollary, world, effort) : formula };
}

/** `cell` holds the value of `:rule-classes`, if one was given. */
export function parseRuleClasses(cell: Cons | undefined, formula: Term, world: World, effort: Effort): RuleClass[] {
  if (!cell) return [parseClass(list(keyword('REWRITE')), undefined, formula, world, effort)];
  const cells = cell.car instanceof Sym && cell.car !== NIL ? [cell] : listAt(cell, ':RULE-CLASSES');
  return cells.map((entry) => parseClass(entry.car, entry, formula, world, effort));
}

function runesOf(name: Sym, classes: readonly RuleClass[]): Rune[] {
  return classes.map((ruleClass) => {
    const alike = classes.filter((other) => other.name === ruleClass.name);
    return Rune.of(ruleClass.name, name, alike.length > 1 ? alike.indexOf(ruleClass) + 1 : undefined);
  });
}

export function addRules(name: Sym, classes: readonly RuleClass[], world: World, { effort, outside }: EventContext): World {
  const runes = runesOf(name, classes);
  const formulas = classes.map(({ corollary }) => removeGuardHolders(corollary, world));
  const withRules = classes.reduce((extended, { name: kind, options, cell }, i) => {
    const [makeRules] = CLASSES.get(kind)!;
    return blaming(cell && { cell }, () =>
      makeRules({ rune: runes[i], formula: formulas[i], options, effort, outside }, extended),
    );
  }, world);
  const named = withRunes(
    name,
    runes.map((rune, i) => ({ rune, corollary: classes[i].corollary })),
    withRules,
  );
  const explicit = formulas.filter((_, i) => classes[i].name === 'TAU-SYSTEM');
  const forTau = [...new Set(explicit.length > 0 ? explicit : formulas)];
  return forTau.reduce((extended, formula) => learnTheorem(name, formula, extended, effort, explicit.length > 0), named);
}
