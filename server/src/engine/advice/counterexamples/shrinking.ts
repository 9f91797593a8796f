/** Makes a counterexample as simple as it can be while it remains one. */
import * as N from '../../logic/numbers';
import { acl2, Char, Complex, Cons, equal, NIL, Ratio, Sym, T, type Value } from '../../logic/values';
import type { Assignment } from './evaluator';

const MOST_TRIES = 1500;
const SIMPLEST: readonly Value[] = [0, NIL, 1, T, 2, -1, acl2('A'), N.rational(1n, 2n), '', 'a', Char.of(97)];

/** Every step lowers it, so shrinking ends. */
function weight(value: Value): number {
  if (value instanceof Cons) return 20 + weight(value.car) + weight(value.cdr);
  const rank = SIMPLEST.findIndex((simple) => equal(simple, value));
  if (rank >= 0) return rank;
  if (value instanceof Complex) return 14 + weight(value.real) + weight(value.imaginary);
  if (value instanceof Ratio) return 8 + weight(value.numerator) + weight(value.denominator);
  if (N.isInteger(value)) return 4 + Math.log2(Math.abs(Number(value))) + (value < 0 ? 2 : 0);
  return 11 + (typeof value === 'string' ? value.length : value instanceof Sym ? value.name.length : 0);
}

function* nearby(value: Value): Generator<Value> {
  if (value instanceof Cons) {
    yield* [value.cdr, value.car, new Cons(value.car, NIL)];
    for (const rest of simpler(value.cdr)) yield new Cons(value.car, rest);
    for (const first of simpler(value.car)) yield new Cons(first, value.cdr);
  } else if (value instanceof Complex) {
    yield* [value.real, N.complex(0, 1), N.complex(0, value.imaginary), N.complex(value.real, 1)];
  } else if (N.isRational(value)) {
    yield* [N.floor(N.multiply(value, N.reciprocal(2))), N.negate(value), N.add(value, -1), N.add(value, 1), N.add(value, -2)];
  } else if (typeof value === 'string') {
    yield* [value.slice(1), value.slice(0, -1)];
  }
}

function* simpler(value: Value): Generator<Value> {
  const limit = weight(value);
  for (const candidate of SIMPLEST) if (weight(candidate) < limit) yield candidate;
  for (const candidate of nearby(value)) if (weight(candidate) < limit) yield candidate;
}

function atomsOf(value: Value): Value[] {
  return value instanceof Cons ? [...atomsOf(value.car), ...atomsOf(value.cdr)] : value === NIL ? [] : [value];
}

function replaced(value: Value, old: Value, fresh: Value): Value {
  if (value instanceof Cons) return new Cons(replaced(value.car, old, fresh), replaced(value.cdr, old, fresh));
  return equal(value, old) ? fresh : value;
}

/** One variable at a time, and then what hypotheses may tie together: equal atoms, and lists of one length. */
function* steps(assignment: Assignment): Generator<Assignment> {
  const mapped = (change: (value: Value) => Value): Assignment =>
    new Map([...assignment].map(([name, value]) => [name, change(value)]));
  for (const [name, value] of assignment) for (const candidate of simpler(value)) yield new Map(assignment).set(name, candidate);
  const values = [...assignment.values()];
  if (values.some((value) => value instanceof Cons)) yield mapped((value) => (value instanceof Cons ? value.cdr : value));
  for (const atom of new Set(values.flatMap(atomsOf))) {
    for (const candidate of simpler(atom)) yield mapped((value) => replaced(value, atom, candidate));
  }
}

export function shrink(found: Assignment, refutes: (assignment: Assignment) => boolean): Assignment {
  let best = found;
  let tries = 0;
  for (let previous; previous !== best;) {
    previous = best;
    for (const candidate of steps(previous)) {
      if (++tries > MOST_TRIES) return best;
      if (!refutes(candidate)) continue;
      best = candidate;
      break;
    }
  }
  return best;
}
