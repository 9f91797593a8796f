/** Destructor elimination: trading `(car x)` and `(cdr x)` for two variables and `x` for their `cons`. */
import { LEVEL } from '../../logic/facts';
import type { EliminationRule } from '../../logic/rules';
import { lookUp, replaceTerm, substitute, type Bindings } from '../../logic/substitution';
import { EQUAL } from '../../logic/symbols';
import { forEachSubterm, occursIn, occursInAny, variablesOf } from '../../logic/term-queries';
import { FALSE, type Call, type Clause, type Term, type Variable } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import { isTrivialClause } from '../built-in';
import { addLiteral, clauseOf, distinctClauses, underHypotheses } from '../clauses/literals';
import { match } from '../match';
import { isHiddenIn, isReplaceableThroughout, replaceEquivalent } from '../substitution-under';
import { assumeAllFalse, CONTRADICTION, plainLiterals } from '../types/clause-types';
import type { TypeContext } from '../types/context';
import { knownTruth } from '../types/type-set';
import { eliminationRuleFor } from './elimination-rules';
import { generalizeTerms } from './generalize';
import type { Outcome, Task } from './process';

interface Elimination {
  readonly rule: EliminationRule;
  readonly bindings: Bindings;
  readonly variable: Variable;
  readonly destructors: readonly Call[];
}

function eliminationOf(term: Term, clause: Clause, eligible: readonly Term[], context: TypeContext): Elimination | undefined {
  const rule = eliminationRuleFor(term, context);
  const bindings = rule ? match(rule.destructor, term) : false;
  if (!rule || bindings === false) return undefined;
  const variable = lookUp(rule.variable, bindings);
  if (variable?.kind !== 'variable' || !eligible.includes(variable)) return undefined;
  if (term.args.filter((arg) => occursIn(variable, arg)).length > 1) return undefined;
  const destructors = rule.destructors.map((destructor) => substitute(destructor, bindings) as Call);
  if (rule.equivalence !== EQUAL || isHiddenIn(clause, variable)) {
    const rest = destructors.reduce(
      (literals, destructor) => literals.map((literal) => replaceTerm(literal, destructor, FALSE)),
      clause,
    );
    if (!isReplaceableThroughout(rule.equivalence, variable, rest, context)) return undefined;
  }
  return { rule, bindings, variable, destructors };
}

/** The best first: the most advanced destructors, and then the one whose first occurrence comes last. */
function eliminationsIn(clause: Clause, eligible: readonly Term[], context: TypeContext): Elimination[] {
  const seen = new Set<Term>();
  const candidates: Elimination[] = [];
  for (const literal of clause) {
    forEachSubterm(literal, (term) => {
      const candidate = seen.has(term) ? undefined : eliminationOf(term, clause, eligible, context);
      if (!candidate) return;
      seen.add(term);
      candidates.push(candidate);
    });
  }
  const level = ({ destructors }: Elimination): number =>
    destructors.reduce((sum, { fn }) => sum + context.world.get(LEVEL, fn as Sym), 0);
  return candidates.reverse().sort((a, b) => level(b) - level(a));
}

function deniesAny(clause: Clause, hyps: readonly Term[], context: TypeContext): boolean {
  const typeAlist = assumeAllFalse(plainLiterals(clause), context);
  return typeAlist !== CONTRADICTION && hyps.some((hypothesis) => knownTruth(hypothesis, typeAlist, context) === false);
}

class Eliminator {
  readonly introduced: Variable[] = [];

  constructor(private readonly context: TypeContext) {}

  /** After the first elimination, only the variables that eliminations bring in are eliminated in turn. */
  eliminate(clause: Clause, eligible: readonly Term[], first: boolean): Clause[] {
    for (const elimination of eliminationsIn(clause, eligible, this.context)) {
      const clauses = this.apply(elimination, clause, first ? [] : eligible);
      if (clauses) return clauses;
    }
    return [clause];
  }

  /** `undefined` if the clause rules out the rule's hypotheses. */
  private apply(
    { rule, bindings, variable, destructors }: Elimination,
    clause: Clause,
    eligible: readonly Term[],
  ): Clause[] | undefined {
    const { context } = this;
    const hyps = rule.hyps.map((hypothesis) => substitute(hypothesis, bindings));
    const otherCases = hyps
      .toReversed()
      .map((hypothesis) => addLiteral(hypothesis, clause, 'front'))
      .filter((other) => !isTrivialClause(other, context));
    const mainCase = underHypotheses(hyps, clause);
    const typeAlist = assumeAllFalse(plainLiterals(mainCase), context);
    if (typeAlist === CONTRADICTION && deniesAny(clause, hyps, context)) return undefined;
    context.trail.add(rule.rune);
    if (typeAlist === CONTRADICTION) return otherCases;
    const general = generalizeTerms(mainCase, destructors, [], typeAlist, context);
    this.introduced.push(...general.variables);
    const construction = general.generalized(substitute(rule.construction, bindings));
    const replacement = { relation: rule.equivalence, old: variable, fresh: construction };
    const eliminated = clauseOf(
      general.clause.map((literal) =>
        rule.equivalence === EQUAL
          ? replaceTerm(literal, variable, construction)
          : replaceEquivalent(literal, replacement, context),
      ),
    );
    const remaining = [...general.variables, ...eligible.filter((other) => other !== variable)];
    return [...otherCases, ...this.eliminate(eliminated, remaining, false)];
  }
}

export function eliminateDestructors({ clause, history, types }: Task): Outcome | undefined {
  const spent = history.flatMap((step) => (step.process === 'eliminate-destructors' ? (step.newVariables ?? []) : []));
  const eligible = variablesOf(...clause).filter((variable) => !spent.includes(variable));
  const eliminator = new Eliminator(types);
  const clauses = eliminator.eliminate(clause, eligible, true);
  if (clauses[0] === clause) return undefined;
  const newVariables = eliminator.introduced.filter((variable) => clauses.some((each) => occursInAny(variable, each)));
  return { clauses: distinctClauses(clauses), newVariables };
}
