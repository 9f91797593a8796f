/** Measure conjectures. */
import { FUNCTION, RECURSION } from '../../logic/facts';
import { negateLiteral } from '../../logic/formulas';
import { bindAll, substitute } from '../../logic/substitution';
import { call, type Clause, type Term, type Variable } from '../../logic/terms';
import { T, type Sym } from '../../logic/values';
import { Property, type WorldReader } from '../../logic/world';
import { clauseSet, extendClause } from './clause-sets';
import { BASIC_RULER_EXTENDERS, ruledCalls, type RuledCall, type RulerExtenders } from './rulers';

export const RULER_EXTENDERS = new Property<RulerExtenders>('ruler-extenders', BASIC_RULER_EXTENDERS);

/** Marks a function whose measure conjecture may be false in this world: it was proved of local witnesses, or with another measure. */
export const MEASURE_UNPROVED = new Property<boolean>('measure-unproved', false);

export interface MeasuredFunction {
  readonly name: Sym;
  readonly formals: readonly Variable[];
  readonly measure: Term;
  readonly calls: readonly RuledCall[];
}

export function measureClauses(clique: readonly MeasuredFunction[], relation: Sym, domain: Sym): Clause[] {
  const decrease = (caller: MeasuredFunction, ruled: RuledCall): Clause | undefined => {
    const callee = clique.find(({ name }) => name === ruled.call.fn)!;
    const smaller = substitute(callee.measure, bindAll(callee.formals, ruled.call.args));
    return extendClause([], [...ruled.tests.map(negateLiteral), call(relation, [smaller, caller.measure])]);
  };
  const inDomain = (fn: MeasuredFunction): Clause | undefined => (domain === T ? undefined : [call(domain, [fn.measure])]);
  return clauseSet(clique.flatMap((fn) => [inDomain(fn), ...fn.calls.map((ruled) => decrease(fn, ruled))]));
}

/** The clauses for a function that is in the world; `undefined` if it is not recursive. */
export function measureClausesOf(fn: Sym, world: WorldReader): Clause[] | undefined {
  const recursion = world.get(RECURSION, fn);
  if (!recursion) return undefined;
  const clique = recursion.clique.map((name) => {
    const { formals, body } = world.get(FUNCTION, name)!;
    const calls = ruledCalls(body!, recursion.clique, world.get(RULER_EXTENDERS, name), world);
    return { name, formals, measure: world.get(RECURSION, name)!.measure, calls };
  });
  return measureClauses(clique, recursion.relation, recursion.domain);
}
