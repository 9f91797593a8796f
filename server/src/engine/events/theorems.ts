/** `defthm`, `defaxiom` and `thm`. */
import { AXIOMS } from '../logic/constraints';
import { RUNES, THEOREM, type NamedRule } from '../logic/facts';
import { IMPLIES } from '../logic/symbols';
import { call, type Term } from '../logic/terms';
import { car, type Cons, type Sym } from '../logic/values';
import type { World } from '../logic/world';
import { isTautology } from '../prover/built-in';
import { recordInstances } from '../prover/hints';
import { typeContext } from '../prover/types/context';
import { parseEvent, refuse, show, symbolAt } from './arguments';
import { noteUnproved, type EventContext, type EventHandler, type ProofRequest } from './context';
import { checkNewName, introduce, withDisabled } from './names';
import { advice, requestProof } from './proofs';
import { addRules, parseRuleClasses, type RuleClass } from './rules/classes';
import { formulaAt } from './terms';

const PROOF_KEYWORDS = 'HINTS INSTRUCTIONS OTF-FLG';

function isRedundant(name: Sym, formula: Term, classes: readonly RuleClass[], world: World): boolean {
  const known = world.get(RUNES, name);
  const same = ({ rune, corollary }: NamedRule, i: number): boolean =>
    rune.ruleClass === classes[i].name && corollary === classes[i].corollary;
  return world.get(THEOREM, name) === formula && known.length === classes.length && known.every(same);
}

function requestCorollary(
  name: Sym,
  formula: Term,
  { corollary, options }: RuleClass,
  world: World,
  context: EventContext,
): void {
  if (corollary === formula) return;
  const goal = call(IMPLIES, [formula, corollary]);
  const conjecture: ProofRequest['conjecture'] = (current, effort) =>
    isTautology(goal, typeContext(current, effort)) ? [] : goal;
  requestProof({ purpose: 'corollary', name, conjecture, ...advice(options) }, world, context);
}

function admitFormula(event: Cons, isAxiom: boolean, world: World, context: EventContext): World {
  const { cells, options } = parseEvent(event, 2, isAxiom ? 'RULE-CLASSES' : `RULE-CLASSES ${PROOF_KEYWORDS}`);
  const name = symbolAt(cells[0], 'The name of a theorem');
  const formula = formulaAt(cells[1], world, context.effort);
  const classes = parseRuleClasses(options.get('RULE-CLASSES'), formula, world, context.effort);
  if (isRedundant(name, formula, classes, world)) return world;
  checkNewName(name, 'theorem', cells[0], world, context);
  const stated = addRules(name, classes, world.put(THEOREM, name, formula), context);
  const claims = isAxiom
    ? []
    : requestProof({ purpose: 'theorem', name, conjecture: () => formula, ...advice(options) }, world, context);
  for (const ruleClass of classes) requestCorollary(name, formula, ruleClass, world, context);
  return introduce(name, 'theorem', event, recordInstances(claims, stated), context);
}

export const defthm: EventHandler = (event, world, context) => admitFormula(event, false, world, context);

export const defthmd: EventHandler = (event, world, context) => {
  const extended = defthm(event, world, context);
  return withDisabled(
    extended.get(RUNES, car(event.cdr) as Sym).map(({ rune }) => rune),
    extended,
  );
};

export const defaxiom: EventHandler = (event, world, context) => {
  if (context.inEncapsulate) refuse('DEFAXIOM cannot stand inside an ENCAPSULATE.');
  const extended = admitFormula(event, true, world, context);
  if (context.booting || extended === world) return extended;
  const name = car(event.cdr) as Sym;
  noteUnproved(`${show(name)} is assumed, not proved. If it is false, anything can be proved from it.`, context);
  return extended.setGlobal(AXIOMS, [name, ...extended.global(AXIOMS)]);
};

export const thm: EventHandler = (event, world, context) => {
  const { cells, options } = parseEvent(event, 1, PROOF_KEYWORDS);
  if (context.proofs === 'reload') return world;
  const formula = formulaAt(cells[0], world, context.effort);
  requestProof({ purpose: 'theorem', conjecture: () => formula, ...advice(options) }, world, context);
  return world;
};
