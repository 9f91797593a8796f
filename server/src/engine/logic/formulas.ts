/** Building and taking apart propositional structure, with no reasoning. */
import { EQUAL, IF, IMPLIES, NOT } from './symbols';
import { call, type Clause, FALSE, type Term, TRUE } from './terms';

/** @inline */
export const makeIf = (test: Term, then: Term, otherwise: Term): Term => call(IF, [test, then, otherwise]);
/** @inline */
export const makeNot = (term: Term): Term => call(NOT, [term]);
/** @inline */
export const makeEqual = (left: Term, right: Term): Term => call(EQUAL, [left, right]);

export const isTrueConstant = (term: Term): boolean => term.kind === 'constant' && term !== FALSE;

/** The `p` of `(not p)` or `(if p nil t)`. @inline */
export function negated(term: Term): Term | undefined {
  if (term.fn === NOT) return term.args[0];
  return term.fn === IF && term.args[1] === FALSE && term.args[2] === TRUE ? term.args[0] : undefined;
}

/** A literal without its negation. @inline */
export const atomOf = (literal: Term): Term => negated(literal) ?? literal;

/** A term that is true exactly when `literal` is false. Only its truth counts, not its value. */
export function negateLiteral(literal: Term): Term {
  if (literal.kind === 'constant') return literal === FALSE ? TRUE : FALSE;
  if (literal.fn === NOT) return literal.args[0];
  if (literal.fn === EQUAL && literal.args[1] === FALSE) return literal.args[0];
  if (literal.fn === EQUAL && literal.args[0] === FALSE) return literal.args[1];
  return makeNot(literal);
}

export function conjoin(terms: readonly Term[]): Term {
  return terms.reduceRight((rest, term) => {
    if (term === FALSE || rest === FALSE) return FALSE;
    return term === TRUE ? rest : rest === TRUE ? term : makeIf(term, rest, FALSE);
  }, TRUE);
}

export function disjoin(terms: readonly Term[]): Term {
  return terms.reduceRight((rest, term) => {
    if (term === TRUE || rest === TRUE) return TRUE;
    return term === FALSE ? rest : rest === FALSE ? term : makeIf(term, TRUE, rest);
  }, FALSE);
}

export function implicate(hypothesis: Term, conclusion: Term): Term {
  if (hypothesis === TRUE) return conclusion;
  if (hypothesis === FALSE || conclusion === TRUE) return TRUE;
  return conclusion === FALSE ? negateLiteral(hypothesis) : call(IMPLIES, [hypothesis, conclusion]);
}

/** The leaves of a nest of `and`s. */
export function conjunctsOf(term: Term): Term[] {
  if (term === TRUE) return [];
  if (term.fn !== IF) return [term];
  const [test, then, otherwise] = term.args;
  if (otherwise === FALSE) return [...conjunctsOf(test), ...conjunctsOf(then)];
  return then === FALSE ? [...conjunctsOf(negateLiteral(test)), ...conjunctsOf(otherwise)] : [term];
}

export const conjoinClauses = (clauses: readonly Clause[]): Term => conjoin(clauses.map(disjoin));

/** The leaves of a nest of `or`s. */
export function disjunctsOf(term: Term): Term[] {
  const [test, then, otherwise] = term.args;
  return term.fn === IF && (then === TRUE || then === test) ? [...disjunctsOf(test), ...disjunctsOf(otherwise)] : [term];
}
