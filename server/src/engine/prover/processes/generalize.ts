/** Generalization: replacing a term that a goal repeats by a new variable, keeping what is known of it. */
import { negateLiteral } from '../../logic/formulas';
import { GENERALIZE_RULES } from '../../logic/rules';
import { isFullyBound, replace, substitute } from '../../logic/substitution';
import { CONS, LESS } from '../../logic/symbols';
import { forEachSubterm, occursIn, someSubterm, variablesOf } from '../../logic/term-queries';
import { Lambda, type Call, type Clause, type Term, type Variable } from '../../logic/terms';
import { Cons } from '../../logic/values';
import { joinClauses } from '../clauses/literals';
import { isEquivalence } from '../equivalences';
import { match } from '../match';
import { assumeAllFalse, CONTRADICTION, plainLiterals } from '../types/clause-types';
import type { TypeContext } from '../types/context';
import type { TypeAlist } from '../types/type-alist';
import { typeSet } from '../types/type-set';
import { typeRestriction } from '../types/type-terms';
import { eliminationRuleFor } from './elimination-rules';
import { freshVariables } from './fresh-variables';
import type { Outcome, Task } from './process';

export interface Generalization {
  readonly clause: Clause;
  readonly variables: readonly Variable[];
  readonly generalized: (term: Term) => Term;
}

/** Instances of generalization rules that speak of `term`. */
function factsAbout(term: Call, { world, theory, trail }: TypeContext): Term[] {
  return world.global(GENERALIZE_RULES).flatMap(({ rune, formula }) => {
    let fact: Term | undefined;
    const findsFact = (pattern: Term): boolean => {
      const bindings = pattern.fn === term.fn && match(pattern, term);
      if (bindings === false || !isFullyBound(formula, bindings)) return false;
      fact = substitute(formula, bindings);
      return !someSubterm(
        replace(fact, (part) => (part === term ? (term.args[0] ?? part) : undefined)),
        (part) => part.fn === term.fn && !occursIn(part, term),
      );
    };
    if (!theory.has(rune) || !someSubterm(formula, findsFact)) return [];
    trail.add(rune);
    return [fact!];
  });
}

/** The facts kept about the terms hold wherever the clause is false, so the new clause implies the old. */
export function generalizeTerms(
  clause: Clause,
  terms: readonly Call[],
  avoid: readonly Term[],
  typeAlist: TypeAlist,
  context: TypeContext,
): Generalization {
  const variables = freshVariables(terms, [...variablesOf(...clause), ...avoid], typeAlist, context);
  const restrictions = terms
    .map((term) => typeRestriction(term, typeSet(term, typeAlist, context), context))
    .filter((literals) => !literals.every((literal) => clause.includes(literal)))
    .flat();
  const ruleFacts = terms.flatMap((term) => factsAbout(term, context));
  const generalized = (term: Term): Term => replace(term, (part) => variables[terms.indexOf(part as Call)]);
  const restricted = joinClauses([...restrictions, ...ruleFacts.map(negateLiteral)], clause);
  return { clause: restricted.map(generalized), variables, generalized };
}

function isGeneralizable(term: Term, context: TypeContext): term is Call {
  if (term.kind !== 'call' || term.fn instanceof Lambda || term.fn === CONS) return false;
  return !eliminationRuleFor(term, context);
}

/** Adds the smallest generalizable subterms of `term` that `other` has too. Answers whether there was one. */
function collectCommon(term: Term, other: Term, found: Set<Call>, context: TypeContext): boolean {
  context.effort.tick();
  // As in ACL2, a quoted list is a smallest part too, though it stays.
  if (term.kind === 'constant') return term.value instanceof Cons;
  if (term.args.map((arg) => collectCommon(arg, other, found, context)).includes(true)) return true;
  if (!isGeneralizable(term, context) || !occursIn(term, other)) return false;
  found.add(term);
  return true;
}

function repeatedTerms(clause: Clause, context: TypeContext): Call[] {
  const found = new Set<Call>();
  const size = (term: Term): number => term.callCount + term.variableCount;
  const compare = (a: Term, b: Term): boolean =>
    size(a) > size(b) ? collectCommon(b, a, found, context) : collectCommon(a, b, found, context);
  for (const literal of clause) {
    forEachSubterm(literal, ({ fn, args }) => {
      if (fn === LESS || isEquivalence(fn, context.world)) compare(args[0], args[1]);
    });
  }
  clause.forEach((literal, i) => clause.slice(i + 1).forEach((other) => compare(literal, other)));
  return [...found].reverse();
}

export function generalize({ clause, induction, types, history }: Task): Outcome | undefined {
  const terms = induction ? repeatedTerms(clause, types) : [];
  if (terms.length === 0) return undefined;
  const typeAlist = assumeAllFalse(plainLiterals(clause), types);
  if (typeAlist === CONTRADICTION) return { clauses: [] };
  const result = generalizeTerms(
    clause,
    terms,
    history.flatMap((step) => (step.process === 'generalize' ? [] : (step.newVariables ?? []))),
    typeAlist,
    types,
  );
  return { clauses: [result.clause], newVariables: result.variables };
}
