/** `:rewrite` rules. */
import { FUNCTION } from '../../logic/facts';
import { REWRITE_INDEX, type LoopStopper, type RewriteRule } from '../../logic/rules';
import { withoutLambdas } from '../../logic/substitution';
import { EQ, EQL, EQUAL, IF, IFF, IMPLIES, NOT } from '../../logic/symbols';
import { forEachSubterm, someSubterm, variablesOf } from '../../logic/term-queries';
import { FALSE, TRUE, variable, type Call, type Term, type Variable } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { acl2, elements, Sym, type Cons } from '../../logic/values';
import type { World } from '../../logic/world';
import { isEquivalence } from '../../prover/equivalences';
import { typeContext } from '../../prover/types/context';
import { typeSet } from '../../prover/types/type-set';
import { dereferenceAlias } from '../../translate/theories';
import { listAt, refuse } from '../arguments';
import { checkSyntacticHyps, conditionalRule, illegal, implicationsOf, isNamedCall, showTerm } from './shapes';
import type { RuleMaker, RuleSource } from './shapes';

const EQUALITIES: readonly unknown[] = [EQUAL, EQ, EQL, acl2('=')];

/** The relation that a call states, if it is an equivalence. */
export const equivalenceOf = ({ fn }: Term, world: World): Sym | undefined =>
  EQUALITIES.includes(fn) ? EQUAL : isEquivalence(fn, world) ? fn : undefined;

/** Whether replacing `lhs` by `rhs` can neither split a goal nor copy more terms than it drops. */
export function abbreviates(lhs: Term, rhs: Term): boolean {
  return rhs.variableCount <= lhs.variableCount && !someSubterm(rhs, ({ fn }) => fn === IF || fn === NOT || fn === IMPLIES);
}

function equationOf(conclusion: Term, source: RuleSource, world: World): { equivalence: Sym; lhs: Term; rhs: Term } {
  const equivalence = equivalenceOf(conclusion, world);
  const isBoolean = (term: Term): boolean => TS.isSubset(typeSet(term, undefined, typeContext(world, source.effort)), TS.BOOLEAN);
  const [lhs, rhs] = conclusion.args;
  if (equivalence)
    return { equivalence: equivalence === IFF && isBoolean(lhs) && isBoolean(rhs) ? EQUAL : equivalence, lhs, rhs };
  if (conclusion.fn === NOT) return { equivalence: EQUAL, lhs, rhs: FALSE };
  return { equivalence: isBoolean(conclusion) ? EQUAL : IFF, lhs: conclusion, rhs: TRUE };
}

/** How the variables of `from` are renamed in `to`, in order of first occurrence, if that is all that differs. */
function renaming(from: Term, to: Term): Map<Variable, Variable> | undefined {
  const names = new Map<Variable, Variable>();
  const visit = (a: Term, b: Term): boolean => {
    if (a.kind === 'constant') return a === b;
    if (a.kind === 'call') return a.fn === b.fn && a.args.every((arg, i) => visit(arg, b.args[i]));
    if (b.kind === 'variable' && !names.has(a)) names.set(a, b);
    return names.get(a) === b;
  };
  return visit(from, to) && new Set(names.values()).size === names.size ? names : undefined;
}

function stopper(first: Variable, second: Variable, lhs: Term): LoopStopper {
  const around = new Set<Sym>();
  forEachSubterm(lhs, ({ fn, args }) => {
    if (fn instanceof Sym && (args.includes(first) || args.includes(second))) around.add(fn);
  });
  return { first, second, invisibleUnder: [...around] };
}

/** A rule that only permutes variables is stopped on each pair that it moves a later variable ahead in. */
function impliedLoopStoppers(lhs: Term, rhs: Term): LoopStopper[] {
  const order = variablesOf(lhs);
  const moves = [...(renaming(lhs, rhs) ?? [])].filter(([from, to]) => order.indexOf(from) < order.indexOf(to));
  return moves.reverse().map(([from, to]) => stopper(from, to, lhs));
}

function givenLoopStoppers(cell: Cons, source: RuleSource, world: World): LoopStopper[] {
  return listAt(cell, ':LOOP-STOPPER').map((entry) => {
    const [first, second, ...fns] = elements(entry.car).map((item) => (item instanceof Sym ? item : undefined));
    const isVariable = (name: Sym | undefined): name is Sym => !!name && variablesOf(source.formula).includes(variable(name));
    const invisibleUnder = fns.flatMap((fn) => (fn ? [dereferenceAlias(fn, world)] : [])).filter((fn) => world.get(FUNCTION, fn));
    if (!isVariable(first) || !isVariable(second) || first === second || invisibleUnder.length < fns.length) {
      refuse('Each entry of a :LOOP-STOPPER is two different variables of the rule, and then function symbols.', entry);
    }
    return { first: variable(first), second: variable(second), invisibleUnder };
  });
}

function loopStoppersOf(lhs: Call, rhs: Term, source: RuleSource, world: World): LoopStopper[] {
  const cell = source.options.get('LOOP-STOPPER');
  return cell ? givenLoopStoppers(cell, source, world) : impliedLoopStoppers(lhs, rhs);
}

export const addRewriteRules: RuleMaker = (source, world) =>
  implicationsOf(source.formula).reduce((extended, { hyps, conclusion }) => {
    const { equivalence, lhs: written, rhs } = equationOf(conclusion, source, world);
    const lhs = withoutLambdas(written);
    if (lhs === rhs) illegal(source, `it would rewrite ${showTerm(lhs)} to itself`);
    if (!isNamedCall(lhs)) illegal(source, `it would rewrite the ${lhs.kind} ${showTerm(lhs)}`);
    checkSyntacticHyps(lhs, hyps, source, world);
    const loopStoppers = loopStoppersOf(lhs, rhs, source, world);
    const kind = hyps.length === 0 && loopStoppers.length === 0 && abbreviates(lhs, rhs) ? 'abbreviation' : 'backchain';
    const rule: RewriteRule = { ...conditionalRule(source, hyps, world), kind, equivalence, lhs, rhs, loopStoppers };
    return REWRITE_INDEX.add(lhs, rule, extended);
  }, world);
