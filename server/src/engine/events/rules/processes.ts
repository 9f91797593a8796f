/** The rule classes that feed one process each: `:elim`, `:generalize` and `:built-in-clause`. */
import { BUILT_IN_CLAUSES, ELIMINATION_RULES, GENERALIZE_RULES } from '../../logic/rules';
import { areDistinctVariables, variablesOf } from '../../logic/term-queries';
import type { Call, Term } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import { clausify } from '../../prover/clauses/clausify';
import { typeContext } from '../../prover/types/context';
import { equivalenceOf } from './rewrite';
import { illegal, implicationsOf, isNamedCall, showTerm, type RuleMaker } from './shapes';

export const addEliminationRules: RuleMaker = (source, world) => {
  const [{ hyps, conclusion }, ...others] = implicationsOf(source.formula);
  const equivalence = equivalenceOf(conclusion, world);
  const [construction, variable] = conclusion.args;
  if (others.length > 0 || !equivalence || variable.kind !== 'variable' || construction.kind !== 'call') {
    illegal(source, 'it is not of the form (IMPLIES hyps (equiv term variable))');
  }
  const variableCount = variablesOf(source.formula).length;
  const destructorsIn = (term: Term): Call[] => {
    if (term === variable)
      illegal(source, `${showTerm(variable)} occurs outside a destructor, which is a call on all of its variables`);
    const isDestructor = isNamedCall(term) && areDistinctVariables(term.args) && term.args.length === variableCount;
    return isDestructor ? [term] : term.args.flatMap(destructorsIn);
  };
  const destructors = [...new Set(construction.args.flatMap(destructorsIn))];
  if (destructors.length === 0) illegal(source, 'it has no destructor term');
  const rule = { rune: source.rune, hyps, equivalence, construction, variable, destructors };
  return destructors.reduce(
    (extended, destructor) => extended.prepend(ELIMINATION_RULES, destructor.fn as Sym, { ...rule, destructor }),
    world,
  );
};

export const addGeneralizeRule: RuleMaker = ({ rune, formula }, world) =>
  world.setGlobal(GENERALIZE_RULES, [{ rune, formula }, ...world.global(GENERALIZE_RULES)]);

export const addBuiltInClauses: RuleMaker = ({ rune, formula, effort }, world) => {
  const clauses = clausify(formula, typeContext(world, effort), { openLambdas: true }).map((clause) => ({ rune, clause }));
  return world.setGlobal(BUILT_IN_CLAUSES, [...clauses, ...world.global(BUILT_IN_CLAUSES)]);
};
