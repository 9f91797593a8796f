/** Building clauses without duplicate, false or complementary literals. */
import { makeNot, negated, negateLiteral } from '../../logic/formulas';
import { IF, INTEGERP, NOT, RATIONALP } from '../../logic/symbols';
import { bitOf, call, type Clause, FALSE, sameTerms, type Term, TRUE } from '../../logic/terms';
import { sameUpToSymmetry } from '../equivalences';

export const TRUE_CLAUSE: Clause = [TRUE];

/** @inline */
export const isTrueClause = (clause: Clause): boolean => clause.length === 1 && clause[0] === TRUE;

export function areComplementary(a: Term, b: Term): boolean {
  return (a.fn === NOT && sameUpToSymmetry(a.args[0], b)) || (b.fn === NOT && sameUpToSymmetry(b.args[0], a));
}

function sameLiteral(a: Term, b: Term): boolean {
  return a.fn === NOT && b.fn === NOT ? sameUpToSymmetry(a.args[0], b.args[0]) : sameUpToSymmetry(a, b);
}

export const hasLiteral = (clause: Clause, literal: Term): boolean => clause.some((other) => sameLiteral(other, literal));

const NOT_BIT = bitOf(NOT);

/** What to add to the clause for the literal: `TRUE` if the clause becomes true, and nothing if it stays as it is. */
function additionFor(literal: Term, clause: Clause): Term | undefined {
  if (literal.kind === 'constant') return literal === FALSE ? undefined : TRUE;
  const symbols = literal.symbols | NOT_BIT;
  let isRepeated = false;
  for (const other of clause) {
    if ((other.symbols | NOT_BIT) !== symbols) continue;
    if (areComplementary(other, literal)) return TRUE;
    isRepeated ||= sameLiteral(other, literal);
  }
  if (literal.fn === RATIONALP && clause.includes(makeNot(call(INTEGERP, literal.args)))) return TRUE;
  const atom = negated(literal);
  if (atom?.fn === INTEGERP && clause.includes(call(RATIONALP, atom.args))) return TRUE;
  if (literal.fn === IF && literal.args[1] === TRUE && literal.args[2] === FALSE) return additionFor(literal.args[0], clause);
  return isRepeated ? undefined : literal;
}

export function addLiteral(literal: Term, clause: Clause, place: 'front' | 'end'): Clause {
  const added = isTrueClause(clause) ? TRUE : additionFor(literal, clause);
  if (added === undefined) return clause;
  return added === TRUE ? TRUE_CLAUSE : clause.toSpliced(place === 'front' ? 0 : clause.length, 0, added);
}

/** The disjunction of two clauses. A literal that both have keeps its place in the first. */
export function joinClauses(first: Clause, second: Clause): Clause {
  if (isTrueClause(first) || isTrueClause(second)) return TRUE_CLAUSE;
  if (first.length === 0) return second;
  if (second.length === 1) return addLiteral(second[0], first, 'end');
  const clause = first.slice();
  for (const literal of second) {
    const added = additionFor(literal, clause);
    if (added === TRUE) return TRUE_CLAUSE;
    if (added) clause.push(added);
  }
  return clause;
}

/** A clause of these literals. A repeated one keeps its last place. */
export const clauseOf = (literals: readonly Term[]): Clause =>
  literals.reduceRight((clause: Clause, literal) => addLiteral(literal, clause, 'front'), []);

export const underHypotheses = (hypotheses: readonly Term[], clause: Clause): Clause =>
  joinClauses(hypotheses.map(negateLiteral), clause);

export const hasClause = (clauses: readonly Clause[], clause: Clause): boolean =>
  clauses.some((other) => sameTerms(other, clause));

/** Without true clauses. A repeated one keeps its last place. */
export function distinctClauses(clauses: readonly Clause[]): Clause[] {
  if (clauses.length < 2) return clauses.filter((clause) => !isTrueClause(clause));
  const byDigest = new Map<number, Clause[]>();
  const isNew = (clause: Clause): boolean => {
    let digest = 0;
    for (const { noise } of clause) digest = ((digest & 0x7fffff) << 7) ^ (digest >> 23) ^ noise;
    const alike = byDigest.get(digest);
    if (alike && hasClause(alike, clause)) return false;
    byDigest.set(digest, alike ? [...alike, clause] : [clause]);
    return true;
  };
  return clauses
    .toReversed()
    .filter((clause) => !isTrueClause(clause) && isNew(clause))
    .reverse();
}
