/** How many values a form returns, and which of them is `state`. */
import { Refusal } from '../logic/errors';
import type { FunctionFacts } from '../logic/facts';
import { show } from '../logic/printer';
import type { Value } from '../logic/values';

export type Outputs = FunctionFacts['outputs'];

export const ONE_VALUE: Outputs = [undefined];

function describe(outputs: Outputs): string {
  if (outputs.length === 1) return outputs[0] ? 'STATE' : 'one ordinary value';
  return `${outputs.length} values, (MV ${outputs.map((output) => output?.name ?? '*').join(' ')})`;
}

/** Outputs that may not be known yet, as those of a function under definition are not. Shapes are joined by unification. */
export class Shape {
  private sameAs: Shape | undefined;

  constructor(private known?: Outputs) {}

  get outputs(): Outputs | undefined {
    return this.root().known;
  }

  /** Requires that `form`, which returns `actual`, has this shape. */
  meet(actual: Outputs, form: Value): void {
    const expected = (this.root().known ??= actual);
    if (expected.length === actual.length && expected.every((output, index) => output === actual[index])) return;
    throw new Refusal(`${show(form)} returns ${describe(actual)}, in a place that expects ${describe(expected)}.`);
  }

  join(actual: Shape, form: Value): void {
    const other = actual.root();
    if (other.known) this.meet(other.known, form);
    else if (other !== this.root()) other.sameAs = this;
  }

  private root(): Shape {
    return this.sameAs?.root() ?? this;
  }
}

export const ORDINARY = new Shape(ONE_VALUE);
