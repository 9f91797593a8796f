/** Using hypotheses that equate a variable with a term, or a term with a constant, by substituting them. */
import { negated } from '../../logic/formulas';
import { replace, replaceTerm } from '../../logic/substitution';
import { EQUAL, HIDE, IF, IFF } from '../../logic/symbols';
import { compareTerms } from '../../logic/term-order';
import { occursIn, occursInAny } from '../../logic/term-queries';
import {
  allConstant,
  bitOf,
  call,
  FALSE,
  foldedCall,
  isLambda,
  sameTerms,
  TRUE,
  type Clause,
  type Fn,
  type Term,
} from '../../logic/terms';
import { execute, hiddenAsBlocked, isExecutable } from '../execution';
import { clauseOf, isTrueClause } from '../clauses/literals';
import { isEquivalence } from '../equivalences';
import { isHiddenIn, isReplaceableThroughout, replaceEquivalent, wouldReplace, type Replacement } from '../substitution-under';
import type { TypeContext } from '../types/context';

/** A variable that stands under `hide`, or where no congruence reaches, gives way to a constant only. */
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
  const givesWay = ([a, b]: readonly Term[]): boolean =>
    a.kind === 'variable' &&
    (b.kind === 'constant' ||
      (!occursIn(a, b) && (relation === EQUAL ? !isHiddenIn(clause, a) : isReplaceableThroughout(relation, a, clause, context))));
  const orders = [
    [first, second],
    [second, first],
  ];
  const [old, fresh] = orders.find(givesWay) ?? orders.find(([a, b]) => a.kind === 'call' && b.kind === 'constant') ?? [];
  return old && { relation, old, fresh };
}

/** ACL2's own string has this break in it, and a hint that names the term must spell it alike. */
const WHEN_BUILDING = `(when building a term) to ~\n${' '.repeat(37)}call`;

function evaluatedCall(fn: Fn, args: readonly Term[], context: TypeContext): Term {
  if (fn === EQUAL && args[0] === args[1]) return TRUE;
  const result = fn !== IF && !isLambda(fn) && allConstant(args) && isExecutable(fn, context.world) && execute(fn, args, context);
  if (!result) return foldedCall(fn, args);
  return 'blockedBy' in result ? hiddenAsBlocked(call(fn, args), WHEN_BUILDING, result.blockedBy, context.world) : result;
}

const EQUAL_BIT = bitOf(EQUAL);

/** As in ACL2, a lambda, or an `if` whose test has become a constant, is left for the rewriter. */
const evaluated = (term: Term, context: TypeContext): Term =>
  replace(
    term,
    (part) => (part.fn === HIDE || (!part.evaluable && (part.symbols & EQUAL_BIT) === 0) ? part : undefined),
    (fn, args) => evaluatedCall(fn, args, context),
  );

function replacedIn(literals: Clause, replacement: Replacement, context: TypeContext): Clause {
  const { relation, old, fresh } = replacement;
  if (!occursInAny(old, literals)) return literals;
  const everywhere = relation === EQUAL && old.kind === 'variable' && !isHiddenIn(literals, old);
  return literals.map((literal) => {
    const replaced = everywhere ? replaceTerm(literal, old, fresh) : replaceEquivalent(literal, replacement, context);
    return replaced === literal ? literal : evaluated(replaced, context);
  });
}

/** The clause after using its literal at `index`, if that does anything. */
function useLiteral(clause: Clause, index: number, replacement: Replacement, context: TypeContext): Clause | undefined {
  const { old } = replacement;
  const others = clause.toSpliced(index, 1);
  const literals = replacedIn(others, replacement, context);
  if (old.kind === 'variable' && !occursInAny(old, literals)) return clauseOf(literals);
  return wouldReplace(others, replacement, context) ? clauseOf(literals.toSpliced(index, 0, clause[index])) : undefined;
}

export function useTrivialEquivalences(clause: Clause, context: TypeContext): Clause {
  const used: Term[] = [];
  let current = clause;
  for (let index = 0; index < current.length && !isTrueClause(current); index++) {
    const literal = current[index];
    const replacement = used.includes(literal) ? undefined : replacementFrom(literal, current, context);
    const next = replacement && useLiteral(current, index, replacement, context);
    if (!next) continue;
    if (next.includes(literal)) used.push(literal);
    [current, index] = [next, -1];
  }
  return current;
}

/** Substitutes constants only, and keeps the hypotheses that give them. Every literal keeps its place, even as a constant. */
export function spreadConstants(clause: Clause, context: TypeContext): Clause {
  const used: Term[] = [];
  let current = clause;
  for (let index = 0; index < current.length; index++) {
    const literal = current[index];
    const replacement = mayGiveConstant(literal) && !used.includes(literal) && replacementFrom(literal, current, context);
    if (!replacement || replacement.fresh.kind !== 'constant') continue;
    const next = replacedIn(current.toSpliced(index, 1), replacement, context).toSpliced(index, 0, literal);
    if (sameTerms(next, current)) continue;
    used.push(literal);
    current = next;
    index = -1;
  }
  return current;
}

function mayGiveConstant(literal: Term): boolean {
  const { kind, args } = negated(literal) ?? literal;
  return kind === 'variable' || (args.length === 2 && (args[0].kind === 'constant' || args[1].kind === 'constant'));
}
