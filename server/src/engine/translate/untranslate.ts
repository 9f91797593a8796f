import { IMPLIES } from '../logic/symbols';
import type { Clause } from '../logic/terms';
import { untranslate } from '../logic/untranslate';
import { list, NIL, type Value } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { negateLiteral } from '../logic/formulas';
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
