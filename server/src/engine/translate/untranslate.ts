import { IF, IMPLIES } from '../logic/symbols';
import { type Clause, FALSE, type Term } from '../logic/terms';
import { untranslate } from '../logic/untranslate';
import { equal, list, NIL, type Value } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { negateLiteral } from '../logic/formulas';
import { formOf } from './forms';

export { untranslate };

const conjunctionOf = (formulas: readonly Value[]): Value => (formulas.length === 1 ? formulas[0] : formOf('AND', formulas));

/** A clause as a goal is printed: its last literal follows from the negations of the others. */
export function clauseToFormula(clause: Clause, world: WorldReader): Value {
  const formulas = clause.map((literal, index) =>
    untranslate(index < clause.length - 1 ? negateLiteral(literal) : literal, true, world),
  );
  const conclusion = formulas.pop() ?? NIL;
  if (formulas.length === 0) return conclusion;
  return list(IMPLIES, conjunctionOf(formulas), conclusion);
}

/** Whether the clause looks the same as the formula. As little as possible is printed to see. */
export function printsAs(clause: Clause, formula: Term, world: WorldReader): boolean {
  if (clause.length === 1 && clause[0] === formula) return true;
  const printed = (term: Term): Value => untranslate(term, true, world);
  const lookAlike = (a: Term, b: Term): boolean => a === b || equal(printed(a), printed(b));
  if (formula.fn !== IMPLIES || clause.length < 2) return equal(clauseToFormula(clause, world), printed(formula));
  if (!lookAlike(clause[clause.length - 1], formula.args[1])) return false;
  const hypotheses = clause.slice(0, -1).map(negateLiteral);
  let rest = formula.args[0];
  let matched = 0;
  for (; matched < hypotheses.length - 1 && rest.fn === IF && rest.args[2] === FALSE; rest = rest.args[1])
    if (!lookAlike(hypotheses[matched++], rest.args[0])) return false;
  // A last conjunct with branches may be printed as several.
  if (matched === hypotheses.length - 1 && !rest.branches) return lookAlike(hypotheses[matched], rest);
  return equal(conjunctionOf(hypotheses.map(printed)), printed(formula.args[0]));
}
