import { IMPLIES } from '../logic/symbols';
import type { Clause, Term } from '../logic/terms';
import { untranslate } from '../logic/untranslate';
import { equal, list, NIL, type Value } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { conjoin, negateLiteral } from '../logic/formulas';
import { formOf } from './forms';

export { untranslate };

/** A clause as a goal is printed: its last literal follows from the negations of the others. */
export function clauseToFormula(clause: Clause, world: WorldReader): Value {
  const formulas = clause.map((literal, index) =>
    untranslate(index < clause.length - 1 ? negateLiteral(literal) : literal, true, world),
  );
  const conclusion = formulas.pop() ?? NIL;
  if (formulas.length === 0) return conclusion;
  return list(IMPLIES, formulas.length === 1 ? formulas[0] : formOf('AND', formulas), conclusion);
}

/** Whether the clause looks the same as the formula. One that was only taken apart is not printed to see. */
export function printsAs(clause: Clause, formula: Term, world: WorldReader): boolean {
  if (clause.length === 1 && clause[0] === formula) return true;
  if (formula.fn === IMPLIES && formula.args[1] === clause[clause.length - 1] && clause.length > 1) {
    const hypotheses = clause.slice(0, -1).map(negateLiteral);
    if (conjoin(hypotheses) === formula.args[0] && hypotheses.every(({ branches }) => !branches)) return true;
  }
  return equal(clauseToFormula(clause, world), untranslate(formula, true, world));
}
