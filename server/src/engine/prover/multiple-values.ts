import { CONS } from '../logic/symbols';
import { constant, type Term } from '../logic/terms';
import { Cons } from '../logic/values';

/** `(mv-nth index values)`, if the terms show what it is. This holds whether or not `mv-nth` is enabled. */
export function selectValue(index: Term, values: Term): Term | undefined {
  if (index.kind !== 'constant' || typeof index.value !== 'number' || index.value < 0) return undefined;
  let rest = values;
  for (let left = index.value; ; left--) {
    const parts =
      rest.kind === 'constant' && rest.value instanceof Cons
        ? [constant(rest.value.car), constant(rest.value.cdr)]
        : rest.fn === CONS && rest.args;
    if (!parts || left === 0) return parts ? parts[0] : undefined;
    rest = parts[1];
  }
}
