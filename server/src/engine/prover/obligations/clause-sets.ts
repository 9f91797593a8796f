/** The sets of clauses that make up measure and guard conjectures. Their order decides the numbers of subgoals. */
import { makeNot, negateLiteral } from '../../logic/formulas';
import { INTEGERP, NOT, RATIONALP } from '../../logic/symbols';
import { call, FALSE, type Clause, type Term } from '../../logic/terms';
import { isObviousClause } from '../built-in';
import { subsumptionReplacement } from '../clauses/subsumption';
import type { TypeContext } from '../types/context';

/** Above this many clauses ACL2 does not look for subsumption. */
const SUBSUMPTION_LIMIT = 500;

/** A literal that makes a clause true when it stands beside `literal`. */
function opposites(literal: Term): Term[] {
  const found = [negateLiteral(literal), makeNot(literal)];
  if (literal.fn === RATIONALP) found.push(makeNot(call(INTEGERP, literal.args)));
  if (literal.fn === NOT && literal.args[0].fn === INTEGERP) found.push(call(RATIONALP, literal.args[0].args));
  return found;
}

/** The clause with `literals` at its end, or `undefined` if that is plainly true. */
export function extendClause(clause: Clause | undefined, literals: readonly Term[]): Clause | undefined {
  if (!clause) return undefined;
  const extended = [...clause];
  for (const literal of literals) {
    if (literal === FALSE) continue;
    if (literal.kind === 'constant' || opposites(literal).some((other) => extended.includes(other))) return undefined;
    if (!extended.includes(literal)) extended.push(literal);
  }
  return extended;
}

/** Drops true clauses, and keeps the last of those that are the same. */
export function clauseSet(clauses: readonly (Clause | undefined)[]): Clause[] {
  const byLiterals = new Map<string, Clause>();
  for (const clause of clauses) {
    if (!clause) continue;
    const key = clause.map(({ id }) => id).join();
    byLiterals.delete(key);
    byLiterals.set(key, clause);
  }
  return [...byLiterals.values()];
}

/** What ACL2 calls the non-trivial part of a conjecture. */
export function nonTrivialPart(clauses: readonly Clause[], context: TypeContext): Clause[] {
  const reduced = clauses.length > SUBSUMPTION_LIMIT ? clauses : subsumptionReplacement(clauses);
  return reduced.filter((clause) => !isObviousClause(clause, context));
}
