/** One-way matching of a pattern against a term. */
import * as N from '../logic/numbers';
import { CONSTRUCTORS } from '../logic/rule-index';
import type { Bindings } from '../logic/substitution';
import { COERCE, CONS, EQUAL, INTERN_IN_PACKAGE_OF_SYMBOL, NEGATE, PLUS, RECIPROCAL, TIMES } from '../logic/symbols';
import { constant, type Call, type Term } from '../logic/terms';
import { acl2, Char, Cons, listOf, Sym, type Numeric, type Value } from '../logic/values';

/** `undefined` is a match that binds nothing. */
export type Match = Bindings | false;

/** Extends `bindings` so that the pattern's instance equals `term`. `equal` may commute, and constants come apart. */
export function match(pattern: Term, term: Term, bindings?: Bindings): Match {
  const { fn } = pattern;
  if (fn === undefined) {
    if (pattern.kind === 'constant') return pattern === term && bindings;
    for (let entry = bindings; entry !== undefined; entry = entry.rest)
      if (entry.variable === pattern) return entry.term === term && bindings;
    return { variable: pattern, term, rest: bindings };
  }
  if (fn !== term.fn) return term.kind === 'constant' && matchConstant(pattern, term.value, bindings);
  const patterns = pattern.args;
  const terms = term.args;
  let result: Match = bindings;
  for (let i = 0; i < patterns.length && result !== false; i++) {
    const part = patterns[i];
    const actual = terms[i];
    // The two commonest cases are spared a call.
    if (result === undefined && part.kind === 'variable') result = { variable: part, term: actual, rest: result };
    else if (part.fn !== undefined && part.fn !== actual.fn && actual.kind !== 'constant') result = false;
    else result = match(part, actual, result);
  }
  if (result !== false || fn !== EQUAL) return result;
  result = match(patterns[0], terms[1], bindings);
  return result !== false && match(patterns[1], terms[0], result);
}

export function matchAll(patterns: readonly Term[], terms: readonly Term[], bindings?: Bindings): Match {
  let result: Match = bindings;
  for (let i = 0; i < patterns.length && result !== false; i++) result = match(patterns[i], terms[i], result);
  return result;
}

const STRING_TARGET = constant(acl2('STRING'));

function matchConstant(pattern: Call, value: Value, bindings: Bindings): Match {
  if (!CONSTRUCTORS.has(pattern.fn)) return false;
  if (N.isNumeric(value)) return matchNumber(pattern, value, bindings);
  const parts = partsOf(pattern, value);
  return parts !== undefined && matchAll(pattern.args, parts, bindings);
}

function partsOf({ fn }: Call, value: Value): Term[] | undefined {
  if (fn === CONS && value instanceof Cons) return [constant(value.car), constant(value.cdr)];
  if (fn === INTERN_IN_PACKAGE_OF_SYMBOL && value instanceof Sym) return [constant(value.name), constant(value)];
  if (fn !== COERCE || typeof value !== 'string') return undefined;
  return [constant(listOf(Array.from(value, (char) => Char.of(char.charCodeAt(0))))), STRING_TARGET];
}

/** A number comes apart only into a smaller one, so that rules cannot loop on constants. */
function matchNumber({ fn, args }: Call, value: Numeric, bindings: Bindings): Match {
  const [real, imaginary] = [N.realPart(value), N.imaginaryPart(value)];
  if (fn === NEGATE) return N.compare(N.add(real, imaginary), 0) < 0 && match(args[0], constant(N.negate(value)), bindings);
  if (fn === RECIPROCAL) {
    const small = value !== 0 && N.compare(N.add(N.multiply(real, real), N.multiply(imaginary, imaginary)), 1) < 0;
    return small && match(args[0], constant(N.reciprocal(value)), bindings);
  }
  if (fn !== PLUS && fn !== TIMES) return false;
  const [known, other] = args[0].kind === 'constant' ? args : [args[1], args[0]];
  if (known.kind !== 'constant') return false;
  const rest = fn === PLUS ? smallerSummand(value, N.fix(known.value)) : smallerFactor(value, known.value);
  return rest !== undefined && match(other, constant(rest), bindings);
}

function sizeOf(x: Numeric): Numeric {
  if (!N.isRational(x)) return N.add(1, N.add(sizeOf(x.real), sizeOf(x.imaginary)));
  const top = N.numerator(x);
  return N.add(top < 0 ? N.negate(top) : top, N.isInteger(x) ? 0 : x.denominator);
}

function smallerSummand(sum: Numeric, known: Numeric): Numeric | undefined {
  const rest = N.add(sum, N.negate(known));
  return N.compare(sizeOf(rest), sizeOf(sum)) <= 0 ? rest : undefined;
}

function smallerFactor(product: Numeric, known: Value): Numeric | undefined {
  if (!N.isInteger(product) || product === 0 || !N.isInteger(known) || (known >= -1 && known <= 1)) return undefined;
  const rest = N.multiply(product, N.reciprocal(known));
  return N.isInteger(rest) ? rest : undefined;
}
