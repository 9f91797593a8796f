/** Clauses that are true for reasons too plain to mention. */
import { disjoin } from '../logic/formulas';
import { BUILT_IN_CLAUSES, type BuiltInClause } from '../logic/rules';
import { ENDP, IF, IFF, NOT } from '../logic/symbols';
import { calls, functionsOf, someSubterm } from '../logic/term-queries';
import { bitsOf, Lambda, termMemo, type Clause, type Term } from '../logic/terms';
import { NIL, type Sym } from '../logic/values';
import { isIfTautology, isPlainTautology } from './clauses/clausify';
import { subsumes } from './clauses/subsumption';
import { ALWAYS_OPENED, expandFunctions } from './expansion';
import { consequencesOf, deny } from './simplify/denial';
import { CONTRADICTION } from './types/clause-types';
import { withoutForcing, type TypeContext } from './types/context';

const PROPOSITIONAL: ReadonlySet<Sym> = new Set([IFF, ...ALWAYS_OPENED].filter((fn) => fn !== NOT && fn !== ENDP));

export function isTautology(term: Term, context: TypeContext): boolean {
  return isIfTautology(expandFunctions(term, PROPOSITIONAL, context.world), context.effort);
}

const isStructural = ({ fn }: Term): boolean => fn === IF || fn instanceof Lambda || PROPOSITIONAL.has(fn as Sym);

const structured = termMemo<boolean>();

function hasStructure(literal: Term): boolean {
  if (literal.branches) return true;
  let answer = structured.get(literal);
  if (answer === undefined) structured.set(literal, (answer = someSubterm(literal, isStructural)));
  return answer;
}

export function isTrivialClause(clause: Clause, context: TypeContext): boolean {
  if (clause.some(hasStructure)) return isTautology(disjoin(clause), context);
  return isPlainTautology(clause);
}

function symbolsOf(clause: Clause): number {
  let symbols = 0;
  for (const literal of clause) symbols |= literal.symbols;
  return symbols;
}

interface Needs {
  readonly rule: BuiltInClause;
  readonly functions: readonly Sym[];
  readonly bits: number;
}

const needsOfRules = new WeakMap<readonly BuiltInClause[], readonly Needs[]>();

function needsOf(rule: BuiltInClause): Needs {
  const functions = [...functionsOf(...rule.clause)];
  return { rule, functions, bits: bitsOf(functions) };
}

export function isBuiltInClause(clause: Clause, { world, theory, trail }: TypeContext): boolean {
  const rules = world.global(BUILT_IN_CLAUSES);
  let needs = needsOfRules.get(rules);
  if (!needs) needsOfRules.set(rules, (needs = rules.map(needsOf)));
  const absent = ~symbolsOf(clause);
  for (const { rule, functions, bits } of needs) {
    if ((bits & absent) !== 0 || !callsEach(clause, functions)) continue;
    // The initial clauses have no name, so they cannot be disabled.
    const isInitial = rule.rune.name === NIL;
    if (!(isInitial || theory.has(rule.rune)) || !subsumes(rule.clause, clause)) continue;
    if (!isInitial) trail.add(rule.rune);
    return true;
  }
  return false;
}

const callsEach = (clause: Clause, fns: readonly Sym[]): boolean =>
  fns.every((fn) => clause.some((literal) => calls(literal, fn)));

/** A built-in clause, a tautology, or true by types and forward chaining. Only a yes leaves reasons on the trail. */
export function isObviousClause(clause: Clause, context: TypeContext): boolean {
  if (isBuiltInClause(clause, context) || isTrivialClause(clause, context)) return true;
  const types = withoutForcing(context);
  const denial = deny(clause, types);
  return denial === CONTRADICTION || consequencesOf(denial, types) === CONTRADICTION;
}
