/** Objects with parts that are not chosen yet, and a record of choices so that they can be taken back. */
import { Cons, equal, NIL, type Value } from '../../logic/values';
import type { Sampler } from './samples';

export class Pair {
  constructor(
    readonly car: Shape,
    readonly cdr: Shape,
  ) {}
}

interface Demand {
  readonly accepts: (value: Value) => boolean;
  /** Draws a value that it is likely to accept. */
  readonly draw?: () => Value;
}

export class Hole {
  filling: Shape | undefined;
  demands: readonly Demand[] = [];
  /** Meets all the demands. */
  witness: Value | undefined;

  constructor(readonly depth: number) {}
}

export type Shape = Value | Pair | Hole;

const DRAWS = 12;
const SOME_CONS = new Cons(NIL, NIL);

export const isValue = (shape: Shape): shape is Value => !(shape instanceof Pair || shape instanceof Hole);

/** Looks through filled holes. */
export function resolved(shape: Shape): Shape {
  let current = shape;
  while (current instanceof Hole && current.filling !== undefined) current = current.filling;
  return current;
}

export function hasHole(shape: Shape, wanted?: Hole): boolean {
  const current = resolved(shape);
  if (current instanceof Pair) return hasHole(current.car, wanted) || hasHole(current.cdr, wanted);
  return current instanceof Hole && (wanted ?? current) === current;
}

export class Choices {
  private readonly undoings: (() => void)[] = [];

  constructor(private readonly sampler: Sampler) {}

  /** Takes back what `attempt` chose, unless it succeeds. */
  tentatively(attempt: () => boolean): boolean {
    const mark = this.undoings.length;
    if (attempt()) return true;
    while (this.undoings.length > mark) this.undoings.pop()!();
    return false;
  }

  /** False if no value was found that meets this demand and the earlier ones. */
  demand(hole: Hole, demand: Demand): boolean {
    const demands = [...hole.demands, demand];
    const draws = demands.flatMap(({ draw }) => draw ?? []);
    let witness = hole.witness;
    for (let i = 0; witness === undefined || !demands.every(({ accepts }) => accepts(witness!)); i++) {
      if (i === DRAWS) return false;
      witness = draws.length > 0 ? this.sampler.pick(draws)() : this.sampler.any(hole.depth);
    }
    this.change(hole, { demands, witness });
    return true;
  }

  /** Makes the hole a cons of two new holes, if it may be one. */
  open(hole: Hole): Pair | undefined {
    const pair = new Pair(new Hole(hole.depth + 1), new Hole(hole.depth));
    return this.fill(hole, pair) ? pair : undefined;
  }

  /** Chooses whatever is still open. */
  settle(shape: Shape): Value {
    const current = resolved(shape);
    if (current instanceof Pair) return new Cons(this.settle(current.car), this.settle(current.cdr));
    if (!(current instanceof Hole)) return current;
    const filling = current.witness ?? this.sampler.any(current.depth);
    this.change(current, { filling });
    return filling;
  }

  unify(first: Shape, second: Shape): boolean {
    const [left, right] = [resolved(first), resolved(second)];
    if (left === right) return true;
    if (left instanceof Hole) return this.fill(left, right);
    if (right instanceof Hole) return this.fill(right, left);
    if (isValue(left) && isValue(right)) return equal(left, right);
    if (!(left instanceof Pair || left instanceof Cons) || !(right instanceof Pair || right instanceof Cons)) return false;
    return this.unify(left.car, right.car) && this.unify(left.cdr, right.cdr);
  }

  private fill(hole: Hole, filling: Shape): boolean {
    const fits =
      filling instanceof Hole
        ? hole.demands.every((demand) => this.demand(filling, demand))
        : !hasHole(filling, hole) && hole.demands.every(({ accepts }) => accepts(filling instanceof Pair ? SOME_CONS : filling));
    if (fits) this.change(hole, { filling });
    return fits;
  }

  private change(hole: Hole, changes: Partial<Hole>): void {
    const { filling, demands, witness } = hole;
    this.undoings.push(() => Object.assign(hole, { filling, demands, witness }));
    Object.assign(hole, changes);
  }
}
