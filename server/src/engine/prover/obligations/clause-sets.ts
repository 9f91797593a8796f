/** The sets of clauses that make up measure and guard conjectures. Their order decides the numbers of subgoals. */
import { EQ, EQL, EQUAL, INTEGERP, NOT, RATIONALP } from '../../logic/symbols';
import { call, FALSE, sameTerms, type Clause, type Term } from '../../logic/terms';
import { acl2 } from '../../logic/values';
import { isObviousClause } from '../built-in';
import { subsumptionReplacement } from '../clauses/subsumption';
import { sameUpToSymmetry } from '../equivalences';
import { ALWAYS_OPENED_BUT_NOT, expandFunctions } from '../expansion';
import type { TypeContext } from '../types/context';

/** From this many clauses on, ACL2 drops the obvious ones before it sorts the rest, and not after. */
const MANY_CLAUSES = 12;

/** Above this many clauses ACL2 does not look for subsumption. */
const SUBSUMPTION_LIMIT = 500;

const EQUALITIES: readonly unknown[] = [EQUAL, EQ, EQL, acl2('=')];

/** The term and the constant that `test` equates. */
export function equation(test: Term): readonly [Term, Term] | undefined {
  if (!EQUALITIES.includes(test.fn)) return undefined;
  const [left, right] = test.args;
  return right.kind === 'constant' ? [left, right] : left.kind === 'constant' ? [right, left] : undefined;
}

/** Whether the truth of `fact` makes `claim` false, by equating one term to two constants. */
export function contradicts(fact: Term, claim: Term): boolean {
  const [known, claimed] = [equation(fact), equation(claim)];
  return !!known && !!claimed && known[0] === claimed[0] && known[1] !== claimed[1];
}

function areComplementary(a: Term, b: Term): boolean {
  const [positive, negative] = a.fn === NOT ? [b, a] : [a, b];
  if (negative.fn !== NOT) return false;
  const [denied] = negative.args;
  return sameUpToSymmetry(positive, denied) || (positive.fn === RATIONALP && denied === call(INTEGERP, positive.args));
}

/** The clause with `literals` at its end, or `undefined` if that is plainly true. */
export function extendClause(clause: Clause | undefined, literals: readonly Term[]): Clause | undefined {
  if (!clause) return undefined;
  let extended = clause;
  for (const literal of literals) {
    if (literal === FALSE || extended.some((other) => sameUpToSymmetry(other, literal))) continue;
    if (literal.kind === 'constant' || extended.some((other) => areComplementary(other, literal))) return undefined;
    extended = [...extended.filter((other) => literal.fn !== NOT || !contradicts(literal.args[0], other)), literal];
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
  const opened = (clause: Clause): Clause =>
    clause.map((literal) => expandFunctions(literal, ALWAYS_OPENED_BUT_NOT, context.world));
  const needsProof = (clause: Clause): boolean => {
    if (isObviousClause(clause, context)) return false;
    const plainer = opened(clause);
    return sameTerms(plainer, clause) || !isObviousClause(plainer, context);
  };
  if (clauses.length < MANY_CLAUSES) return subsumptionReplacement(clauses).filter(needsProof);
  const remaining = clauses.filter(needsProof);
  return remaining.length > SUBSUMPTION_LIMIT ? remaining : subsumptionReplacement(remaining);
}
