/** Clauses that are true for reasons too plain to mention. */
import { disjoin } from '../logic/formulas';
import { BUILT_IN_CLAUSES } from '../logic/rules';
import { ENDP, IF, IFF, NOT } from '../logic/symbols';
import { functionsOf, someSubterm } from '../logic/term-queries';
import { Lambda, type Clause, type Term } from '../logic/terms';
import { NIL, type Sym } from '../logic/values';
import { isIfTautology, isPlainTautology } from './clauses/clausify';
import { subsumes } from './clauses/subsumption';
import { ALWAYS_OPENED, expandFunctions } from './expansion';
import { chainForward } from './simplify/forward-chaining';
import { CONTRADICTION, plainLiterals } from './types/clause-types';
import { withoutForcing, type TypeContext } from './types/context';

const PROPOSITIONAL: ReadonlySet<Sym> = new Set([IFF, ...ALWAYS_OPENED].filter((fn) => fn !== NOT && fn !== ENDP));

export function isTautology(term: Term, context: TypeContext): boolean {
  return isIfTautology(expandFunctions(term, PROPOSITIONAL, context.world), context.effort);
}

const hasStructure = ({ fn }: Term): boolean => fn === IF || fn instanceof Lambda || PROPOSITIONAL.has(fn as Sym);

export function isTrivialClause(clause: Clause, context: TypeContext): boolean {
  if (clause.some((literal) => someSubterm(literal, hasStructure))) return isTautology(disjoin(clause), context);
  return isPlainTautology(clause);
}

const functionsOfRule = new WeakMap<Clause, readonly Sym[]>();

export function isBuiltInClause(clause: Clause, { world, theory, trail }: TypeContext): boolean {
  const present = functionsOf(...clause);
  // The initial clauses have no name, so they cannot be disabled.
  const rule = world.global(BUILT_IN_CLAUSES).find(({ rune, clause: general }) => {
    let needed = functionsOfRule.get(general);
    if (!needed) functionsOfRule.set(general, (needed = [...functionsOf(...general)]));
    return needed.every((fn) => present.has(fn)) && (rune.name === NIL || theory.has(rune)) && subsumes(general, clause);
  });
  if (rule && rule.rune.name !== NIL) trail.add(rule.rune);
  return rule !== undefined;
}

/** A built-in clause, a tautology, or true by types and forward chaining. Only a yes leaves reasons on the trail. */
export function isObviousClause(clause: Clause, context: TypeContext): boolean {
  if (isBuiltInClause(clause, context) || isTrivialClause(clause, context)) return true;
  return chainForward(plainLiterals(clause), withoutForcing(context)) === CONTRADICTION;
}
