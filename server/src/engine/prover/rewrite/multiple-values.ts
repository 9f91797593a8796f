/** `(mv-nth n (mv ...))` is the value itself, whether or not `mv-nth` is enabled. */
import { makeIf } from '../../logic/formulas';
import { lookUp, substitute, type Bindings } from '../../logic/substitution';
import { CONS, IF, MV_NTH } from '../../logic/symbols';
import { call, constant, type Term } from '../../logic/terms';
import { Cons } from '../../logic/values';
import type { Latitude } from '../equivalences';
import { rewrite } from './rewrite';
import type { Objective, Scope } from './scope';
import { solidify } from './solidify';

function select(index: number, values: Term): Term | undefined {
  if (values.fn === IF) {
    const [test, ...branches] = values.args;
    const selected = branches.map((branch) => select(index, branch));
    if (!selected.some(Boolean)) return undefined;
    const [then, otherwise] = selected.map((value, i) => value ?? call(MV_NTH, [constant(index), branches[i]]));
    return then === otherwise ? then : makeIf(test, then, otherwise);
  }
  const isConstantCons = values.kind === 'constant' && values.value instanceof Cons;
  const [first, rest] = isConstantCons ? [constant((values.value as Cons).car), constant((values.value as Cons).cdr)] : values.args;
  if (!isConstantCons && values.fn !== CONS) return undefined;
  return index === 0 ? first : select(index - 1, rest);
}

/** The selected value, if the term shows it. */
export function selectValue(index: Term, values: Term): Term | undefined {
  return index.kind === 'constant' && typeof index.value === 'number' && index.value >= 0 ? select(index.value, values) : undefined;
}

/** Selects before rewriting, which spares the other values. */
export function rewriteSelection([index, values]: readonly Term[], bindings: Bindings, objective: Objective, latitude: Latitude, scope: Scope): Term | undefined {
  const bound = lookUp(values, bindings);
  const selected = selectValue(substitute(index, bindings), bound ?? values);
  if (!selected || selected.fn === IF) return undefined;
  return bound ? solidify(selected, objective, latitude, scope) : rewrite(selected, bindings, objective, latitude, scope);
}
