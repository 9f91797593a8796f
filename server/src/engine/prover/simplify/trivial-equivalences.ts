/** Using hypotheses that equate a variable with a term, or a term with a constant, by substituting them. */
import { negated } from '../../logic/formulas';
import { replace, replaceTerm } from '../../logic/substitution';
import { EQUAL, HIDE, IF, IFF } from '../../logic/symbols';
import { compareTerms } from '../../logic/term-order';
import { occursIn, occursInAny } from '../../logic/term-queries';
import { allConstant, FALSE, foldedCall, TRUE, type Clause, type Term } from '../../logic/terms';
import { valueOfCall } from '../execution';
import { clauseOf, isTrueClause } from '../clauses/literals';
import { isEquivalence } from '../equivalences';
import { isHiddenIn, replaceEquivalent, wouldReplace, type Replacement } from '../substitution-under';
import type { TypeContext } from '../types/context';

/** Nothing under `hide` is replaced, so a variable that stands there gives way to a constant only. */
function replacementFrom(literal: Term, clause: Clause, context: TypeContext): Replacement | undefined {
  if (literal.kind === 'variable') return { relation: EQUAL, old: literal, fresh: FALSE };
  const atom = negated(literal);
  if (atom?.kind === 'variable') return { relation: IFF, old: atom, fresh: TRUE };
  if (atom?.args.length !== 2 || !isEquivalence(atom.fn, context.world)) return undefined;
  const [left, right] = atom.args;
  const relation = atom.fn;
  if (left.kind === 'call' && right.kind === 'call') return undefined;
  const bothVariables = left.kind === 'variable' && right.kind === 'variable';
  const [first, second] = bothVariables && compareTerms(left, right) < 0 ? [right, left] : [left, right];
  const orders = [
    [first, second],
    [second, first],
  ];
  const [old, fresh] =
    orders.find(([a, b]) => a.kind === 'variable' && !occursIn(a, b) && (b.kind === 'constant' || !isHiddenIn(clause, a))) ??
    orders.find(([a, b]) => a.kind === 'call' && b.kind === 'constant') ??
    [];
  return old && { relation, old, fresh };
}

/** As in ACL2, an `if` whose test has become a constant is left for the rewriter. */
const evaluated = (term: Term, context: TypeContext): Term =>
  replace(
    term,
    (part) => (part.fn === HIDE ? part : undefined),
    (fn, args) => {
      if (fn === EQUAL && args[0] === args[1]) return TRUE;
      return (fn !== IF && allConstant(args) ? valueOfCall(fn, args, context) : undefined) ?? foldedCall(fn, args);
    },
  );

/** The clause after using its literal at `index`, if that does anything. */
function useLiteral(
  clause: Clause,
  index: number,
  replacement: Replacement,
  mayDrop: boolean,
  context: TypeContext,
): Clause | undefined {
  const { relation, old, fresh } = replacement;
  const others = clause.toSpliced(index, 1);
  const everywhere = relation === EQUAL && old.kind === 'variable' && !isHiddenIn(others, old);
  const replaced = others.map((literal) =>
    everywhere ? replaceTerm(literal, old, fresh) : replaceEquivalent(literal, replacement, context),
  );
  const disposable = mayDrop && old.kind === 'variable' && !occursInAny(old, replaced);
  if (!disposable && !wouldReplace(others, replacement, context)) return undefined;
  const literals = replaced.map((literal, i) => (literal === others[i] ? literal : evaluated(literal, context)));
  return clauseOf(disposable ? literals : literals.toSpliced(index, 0, clause[index]));
}

/** That a variable which occurs nowhere else is equivalent to another says nothing. */
function withoutLooseEnd(clause: Clause, index: number, { fresh }: Replacement): Clause | undefined {
  const others = fresh.kind === 'variable' ? clause.toSpliced(index, 1) : undefined;
  return others && !occursInAny(fresh, others) ? others : undefined;
}

export const useTrivialEquivalences = (clause: Clause, context: TypeContext): Clause => useAll(clause, false, context);

/** Substitutes constants only, and keeps the hypotheses that give them. */
export const spreadConstants = (clause: Clause, context: TypeContext): Clause => useAll(clause, true, context);

function useAll(clause: Clause, constantsOnly: boolean, context: TypeContext): Clause {
  const used: Term[] = [];
  let current = clause;
  for (let index = 0; index < current.length && !isTrueClause(current); index++) {
    const literal = current[index];
    const replacement = used.includes(literal) ? undefined : replacementFrom(literal, current, context);
    if (!replacement || (constantsOnly && replacement.fresh.kind !== 'constant')) continue;
    const next = useLiteral(current, index, replacement, !constantsOnly, context) ?? withoutLooseEnd(current, index, replacement);
    if (!next) continue;
    if (next.includes(literal)) used.push(literal);
    [current, index] = [next, -1];
  }
  return current;
}
