/**
 * Values that are likely to meet given conditions, found by running the conditions on objects with holes.
 *
 * Every variable starts as a hole. A term is walked with the truth value that is wanted of it: an `if` takes a random
 * branch that can give that value, a definition is opened, and a primitive test of a hole narrows what may fill it.
 * So a recognizer of sorted lists builds a sorted list, with no knowledge of sorting. Where a function needs a whole
 * value, its arguments are settled at random. This is only a heuristic: the caller evaluates what it proposes.
 */
import { FUNCTION } from '../../logic/facts';
import * as N from '../../logic/numbers';
import { PRIMITIVES } from '../../logic/primitives';
import { BODY } from '../../logic/rules';
import * as S from '../../logic/symbols';
import { FALSE, Lambda, type Call, type Fn, type Term, type Variable } from '../../logic/terms';
import { Cons, equal, NIL, truth, type Sym, type Value } from '../../logic/values';
import type { Assignment, Evaluator } from './evaluator';
import type { Sampler } from './samples';
import { Choices, hasHole, Hole, isValue, Pair, resolved, type Shape } from './shapes';

type Scope = ReadonlyMap<Term, Shape>;

const MOST_STEPS = 1500;
/** Past this many open calls, the branch with less in it goes first, so that objects stay small. */
const EASY_DEPTH = 4;
const MOST_DEPTH = 60;

const DRAWN_BY = new Map<Fn, (sampler: Sampler) => Value>([
  [S.INTEGERP, (sampler) => sampler.integer()],
  [S.RATIONALP, (sampler) => sampler.rational()],
  [S.ACL2_NUMBERP, (sampler) => sampler.number()],
  [S.COMPLEX_RATIONALP, (sampler) => sampler.complex()],
  [S.SYMBOLP, (sampler) => sampler.symbol()],
  [S.STRINGP, (sampler) => sampler.string()],
  [S.CHARACTERP, (sampler) => sampler.character()],
]);

class DeadEnd extends Error {}
const DEAD_END = new DeadEnd();

export class Narrowing {
  steps = 0;
  private depth = 0;
  private readonly choices: Choices;

  constructor(
    private readonly sampler: Sampler,
    private readonly evaluator: Evaluator,
  ) {
    this.choices = new Choices(sampler);
  }

  /** The conditions that cannot be met are left to chance. */
  propose(variables: readonly Variable[], conditions: readonly Term[], given?: Assignment): Assignment {
    const scope = new Map(variables.map((variable) => [variable, given?.get(variable) ?? new Hole(0)]));
    try {
      for (const condition of conditions) {
        const meet = (): boolean => this.choices.tentatively(() => this.want(condition, true, scope));
        if (!meet() && !meet()) break;
      }
    } catch (error) {
      if (error !== DEAD_END) throw error;
    }
    return new Map(variables.map((variable) => [variable, this.choices.settle(scope.get(variable)!)]));
  }

  private want(term: Term, wanted: boolean, scope: Scope): boolean {
    if (term.kind !== 'call') return this.wantEqual(this.shapeOf(term, scope), NIL, !wanted);
    if (++this.steps > MOST_STEPS) throw DEAD_END;
    const { fn, args } = term;
    if (fn === S.NOT) return this.want(args[0], !wanted, scope);
    if (fn === S.IF) return this.wantBranch(term, wanted, scope);
    if (fn === S.RETURN_LAST) return this.want(args[2], wanted, scope);
    if (fn === S.EQUAL && args[1] === FALSE) return this.want(args[0], !wanted, scope);
    if (fn === S.CAR || fn === S.CDR || fn === S.CONS) return this.wantEqual(this.shapeOf(term, scope), NIL, !wanted);
    const shapes = args.map((arg) => this.shapeOf(arg, scope)).map(resolved);
    if (fn === S.EQUAL) return this.wantEqual(shapes[0], shapes[1], wanted);
    if (fn === S.LESS) return this.wantLess(shapes[0], shapes[1], wanted);
    if (fn === S.CONSP || DRAWN_BY.has(fn)) return this.wantType(fn as Sym, shapes[0], wanted);
    const isOpen = fn instanceof Lambda || shapes.some((shape) => hasHole(shape));
    const answer = isOpen ? this.inBody(fn, shapes, (body, inner) => this.want(body, wanted, inner)) : undefined;
    return answer ?? (this.apply(fn as Sym, shapes) !== NIL) === wanted;
  }

  private wantBranch({ args: [test, then, otherwise] }: Call, wanted: boolean, scope: Scope): boolean {
    const take = (holds: boolean): boolean => {
      const branch = holds ? then : otherwise;
      if (branch.kind === 'constant' && (branch !== FALSE) !== wanted) return false;
      if (holds && then === test) return wanted && this.choices.tentatively(() => this.want(test, true, scope));
      return this.choices.tentatively(() => this.want(test, holds, scope) && this.want(branch, wanted, scope));
    };
    const thenIsLarger = then.callCount > otherwise.callCount;
    const first = this.sampler.chance(this.depth > EASY_DEPTH ? 30 : 65) === thenIsLarger;
    return take(first) || take(!first);
  }

  private wantEqual(first: Shape, second: Shape, wanted: boolean): boolean {
    if (wanted) return this.choices.unify(first, second);
    const [left, right] = [resolved(first), resolved(second)];
    if (left === right) return false;
    const [open, other] = left instanceof Hole ? [left, right] : [right, left];
    if (open instanceof Pair && isValue(other) && !(other instanceof Cons)) return true;
    if (other instanceof Pair && isValue(open) && !(open instanceof Cons)) return true;
    const value = this.choices.settle(other);
    if (!(resolved(open) instanceof Hole)) return !equal(this.choices.settle(open), value);
    return this.choices.demand(open as Hole, { accepts: (candidate) => !equal(candidate, value) });
  }

  private wantLess(left: Shape, right: Shape, wanted: boolean): boolean {
    const { choices, sampler } = this;
    const isLess = (a: Value, b: Value): boolean => N.compare(N.fix(a), N.fix(b)) < 0;
    const onRight = right instanceof Hole;
    const bound = choices.settle(onRight ? left : right);
    const open = resolved(onRight ? right : left);
    const accepts = (value: Value): boolean => (onRight ? isLess(bound, value) : isLess(value, bound)) === wanted;
    if (!(open instanceof Hole)) return accepts(choices.settle(open));
    const draw = (): Value =>
      N.add(N.fix(bound), sampler.chance(70) ? (onRight === wanted ? 1 : -1) * sampler.below(4) : N.fix(sampler.rational()));
    return choices.demand(open, { accepts, draw });
  }

  private wantType(recognizer: Sym, shape: Shape, wanted: boolean): boolean {
    if (shape instanceof Pair) return (recognizer === S.CONSP) === wanted;
    const accepts = (value: Value): boolean => (PRIMITIVES.get(recognizer)!(value) !== NIL) === wanted;
    if (!(shape instanceof Hole)) return accepts(shape);
    const { choices, sampler } = this;
    if (recognizer !== S.CONSP)
      return choices.demand(shape, { accepts, draw: wanted ? () => DRAWN_BY.get(recognizer)!(sampler) : undefined });
    return wanted ? choices.open(shape) !== undefined : choices.demand(shape, { accepts });
  }

  private shapeOf(term: Term, scope: Scope): Shape {
    if (term.kind !== 'call') return term.kind === 'constant' ? term.value : scope.get(term)!;
    if (++this.steps > MOST_STEPS) throw DEAD_END;
    const { fn, args } = term;
    if (fn === S.IF) return this.shapeOf(args[this.decide(args[0], scope) ? 1 : 2], scope);
    if (fn === S.RETURN_LAST) return this.shapeOf(args[2], scope);
    if (fn === S.CONSP || fn === S.NOT) return truth(this.decide(term, scope));
    const shapes = args.map((arg) => this.shapeOf(arg, scope)).map(resolved);
    if (fn === S.CONS) return new Pair(shapes[0], shapes[1]);
    if (fn === S.CAR || fn === S.CDR) return this.partOf(shapes[0], fn === S.CAR ? 'car' : 'cdr');
    const isOpen = fn instanceof Lambda || shapes.some((shape) => shape instanceof Pair && hasHole(shape));
    return (
      (isOpen ? this.inBody(fn, shapes, (body, inner) => this.shapeOf(body, inner)) : undefined) ?? this.apply(fn as Sym, shapes)
    );
  }

  private decide(test: Term, scope: Scope): boolean {
    const first = this.sampler.chance(50);
    for (const holds of [first, !first]) if (this.choices.tentatively(() => this.want(test, holds, scope))) return holds;
    throw DEAD_END;
  }

  private partOf(shape: Shape, part: 'car' | 'cdr'): Shape {
    const whole =
      shape instanceof Hole ? (this.sampler.chance(90) && this.choices.open(shape)) || this.choices.settle(shape) : shape;
    return whole instanceof Pair || whole instanceof Cons ? whole[part] : NIL;
  }

  /** Undefined for a function without a definition. */
  private inBody<Result>(fn: Fn, shapes: readonly Shape[], walk: (body: Term, scope: Scope) => Result): Result | undefined {
    const { world } = this.evaluator;
    const definition = fn instanceof Lambda ? fn : world.get(FUNCTION, fn);
    const body = definition?.body;
    if (!body) return undefined;
    const cost = fn instanceof Lambda || !world.get(BODY, fn)?.recursion ? 0 : 1;
    if ((this.depth += cost) > MOST_DEPTH) throw DEAD_END;
    const result = walk(body, new Map(definition.formals.map((formal, i) => [formal, shapes[i]])));
    this.depth -= cost;
    return result;
  }

  private apply(fn: Sym, shapes: readonly Shape[]): Value {
    const value = this.evaluator.call(
      fn,
      shapes.map((shape) => this.choices.settle(shape)),
    );
    if (value === undefined) throw DEAD_END;
    return value;
  }
}
