/** `:definition` rules, and the rule that a `defun` makes. */
import { FUNCTION } from '../../logic/facts';
import { conjoin } from '../../logic/formulas';
import { BODY, REWRITE_RULES, type ConditionalRule, type RecursionShape, type RewriteRule } from '../../logic/rules';
import { EQUAL, HIDE, IF, STATE } from '../../logic/symbols';
import { areDistinctVariables, calls, variablesOf } from '../../logic/term-queries';
import { Lambda, type Call, type Term, type Variable } from '../../logic/terms';
import { car, cdr, Cons, elements, keyword, NIL, Sym, T } from '../../logic/values';
import type { World } from '../../logic/world';
import { BASIC_RULER_EXTENDERS, ruledCalls } from '../../prover/obligations/rulers';
import { typeContext } from '../../prover/types/context';
import { normalize } from '../../prover/types/normalize';
import { dereferenceAlias } from '../../translate/theories';
import { listAt, option, refuse, show, symbolAt } from '../arguments';
import { guessMeasuredFormal } from '../functions/measures';
import { abbreviates, equivalenceOf } from './rewrite';
import { conditionalRule, illegal, implicationsOf, isNamedCall, type RuleMaker, type RuleSource } from './shapes';

export interface DefinitionRule extends ConditionalRule {
  readonly equivalence: Sym;
  readonly lhs: Call & { readonly fn: Sym };
  readonly rhs: Term;
  readonly recursion?: RecursionShape;
}

export function withDefinitionRule(definition: DefinitionRule, installBody: boolean, world: World): World {
  const { rune, hyps, equivalence, lhs, rhs, recursion } = definition;
  const threadsState = rhs.fn instanceof Lambda && world.get(FUNCTION, lhs.fn)?.outputs.includes(STATE);
  const kind = hyps.length === 0 && !recursion && !threadsState && abbreviates(lhs, rhs) ? 'abbreviation' : 'definition';
  const rule: RewriteRule = { ...definition, kind, loopStoppers: [] };
  const extended = world.prepend(REWRITE_RULES, lhs.fn, rule);
  if (!installBody) return extended;
  const hypothesis = hyps.length > 0 ? conjoin(hyps) : undefined;
  return extended.put(BODY, lhs.fn, {
    rune,
    formals: lhs.args as readonly Variable[],
    hypothesis,
    equivalence,
    term: rhs,
    recursion,
  });
}

function cliqueOf(source: RuleSource, fn: Sym, rhs: Term, world: World): Sym[] {
  const cell = source.options.get('CLIQUE');
  if (!cell) return calls(rhs, fn) ? [fn] : [];
  const cells = cell.car instanceof Sym && cell.car !== NIL ? [cell] : listAt(cell, ':CLIQUE');
  const clique = cells.map((member) => dereferenceAlias(symbolAt(member, 'A member of a :CLIQUE'), world));
  if (clique.some((member) => !world.get(FUNCTION, member)) || (clique.length > 0 && !clique.includes(fn))) {
    refuse(`A :CLIQUE is NIL or a list of functions that holds ${show(fn)}.`, cell);
  }
  return clique;
}

function givenControllers(cell: Cons, clique: readonly Sym[], world: World): Map<Sym, boolean[]> {
  const entries = elements(cell.car).map((entry) => [car(entry), elements(cdr(entry))] as const);
  return new Map(
    clique.map((fn) => {
      const flags = entries.find(([name]) => name instanceof Sym && dereferenceAlias(name, world) === fn)?.[1];
      if (flags?.length !== world.get(FUNCTION, fn)!.formals.length || flags.some((flag) => flag !== T && flag !== NIL)) {
        refuse(`The :CONTROLLER-ALIST needs an entry for ${show(fn)}, with T or NIL for each of its arguments.`, cell);
      }
      return [fn, flags.map((flag) => flag === T)];
    }),
  );
}

function recursionOf(source: RuleSource, lhs: Call & { readonly fn: Sym }, rhs: Term, world: World): RecursionShape | undefined {
  const clique = cliqueOf(source, lhs.fn, rhs, world);
  if (clique.length === 0) return undefined;
  const cell = source.options.get('CONTROLLER-ALIST');
  if (cell) return { clique, controllers: givenControllers(cell, clique, world) };
  const measured =
    clique.length === 1 ? guessMeasuredFormal(lhs.args, ruledCalls(rhs, clique, BASIC_RULER_EXTENDERS, world)) : undefined;
  if (!measured) illegal(source, 'it is recursive and no argument is plainly in control, so it needs a :CONTROLLER-ALIST');
  return { clique, controllers: new Map([[lhs.fn, lhs.args.map((arg) => arg === measured)]]) };
}

export const addDefinitionRule: RuleMaker = (source, world) => {
  const [{ hyps, conclusion }, ...others] = implicationsOf(source.formula);
  const equivalence = equivalenceOf(conclusion, world);
  const [lhs, body] = conclusion.args;
  if (others.length > 0 || !equivalence || !isNamedCall(lhs) || lhs.fn === IF || lhs.fn === HIDE) {
    illegal(source, 'it is not of the form (IMPLIES hyps (equiv (fn ...) body))');
  }
  const fits = areDistinctVariables(lhs.args) && variablesOf(body).every((free) => lhs.args.includes(free));
  const install = option(source.options, 'INSTALL-BODY', keyword('NORMALIZE'));
  if (!fits && install !== NIL && source.options.has('INSTALL-BODY')) {
    illegal(
      source,
      'to install a body, its left side must apply the function to distinct variables, and its right side use no others',
    );
  }
  const normalized = install === keyword('NORMALIZE') && fits;
  const rhs = normalized ? normalize(body, false, typeContext(world, source.effort)) : body;
  const rule = {
    ...conditionalRule(source, hyps, world),
    equivalence,
    lhs,
    rhs,
    recursion: recursionOf(source, lhs, body, world),
  };
  return withDefinitionRule(
    rule,
    fits && install !== NIL && (equivalence === EQUAL || source.options.has('INSTALL-BODY')),
    world,
  );
};
