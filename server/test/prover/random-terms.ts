/** Seeded terms over a few variables, and awkward values to give those variables. */
import fc from 'fast-check';
import { evaluateLogically } from '../../src/engine/eval';
import { Effort } from '../../src/engine/logic/effort';
import { variable } from '../../src/engine/logic/terms';
import { acl2, NIL } from '../../src/engine/logic/values';
import { initialWorld } from '../../src/engine/prelude';
import { readAll, translate } from '../translate/support';

const words = (text: string) => fc.constantFrom(...text.split(' '));
const apply = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((all) => `(${all.join(' ')})`);

const leaf = fc.oneof(
  { weight: 3, arbitrary: words('x y z') },
  { weight: 1, arbitrary: words(`0 1 -1 2 5 1/2 nil t 'a '(1) "s"`) },
);
const UNARY = 'car cdr - / len fix nfix ifix abs numerator denominator realpart imagpart true-list-fix 1+ 1-';
const RECOGNIZERS =
  'consp atom endp null true-listp integerp rationalp acl2-numberp natp posp bitp zp zip symbolp stringp booleanp';

function value(depth: number): fc.Arbitrary<string> {
  if (depth === 0) return leaf;
  const [part, test] = [value(depth - 1), formula(depth - 1)];
  return fc.oneof(
    { weight: 3, arbitrary: leaf },
    { weight: 3, arbitrary: apply(words(UNARY), part) },
    { weight: 3, arbitrary: apply(words('cons + + * append max complex or and'), part, part) },
    { weight: 1, arbitrary: apply(words('if'), test, part, part) },
    { weight: 1, arbitrary: fc.tuple(part, part).map(([bound, body]) => `(let ((x ${bound})) (or ${body} x))`) },
  );
}

function formula(depth: number): fc.Arbitrary<string> {
  const part = value(depth);
  const atom = fc.oneof(apply(words(RECOGNIZERS), part), apply(words('equal equal < <= iff member-equal'), part, part), part);
  if (depth === 0) return atom;
  const inner = formula(depth - 1);
  return fc.oneof(atom, apply(words('not'), atom), apply(words('and or implies iff'), inner, inner));
}

const sample = <Item>(arbitrary: fc.Arbitrary<Item>, seed: number, count: number) =>
  fc.sample(arbitrary, { seed, numRuns: count });

/** Each case is some hypotheses, and one term more. */
export function cases(kind: 'value' | 'formula', seed: number, count: number) {
  const subject = kind === 'value' ? fc.oneof(value(2), formula(1)) : formula(1);
  return sample(fc.tuple(fc.array(formula(1), { maxLength: 3 }), subject), seed, count).map(([hypotheses, text]) => ({
    text: `(implies (and ${hypotheses.join(' ')}) ${text})`,
    hypotheses: hypotheses.map((each) => translate(each)),
    term: translate(text),
  }));
}

const VALUES = readAll(
  `0 0 1 1 2 3 7 -1 -4 1/2 3/2 -1/3 #c(0 1) #c(1 -2) nil nil t a "" "s" #\\a (1) (nil) (1 2) (0 . 1) ((a) . a)`,
);
const VARIABLES = ['X', 'Y', 'Z'].map((name) => variable(acl2(name)));

export const ASSIGNMENTS = sample(fc.array(fc.constantFrom(...VALUES), { minLength: 3, maxLength: 3 }), 5, 120).map(
  (values) => new Map(VARIABLES.map((each, i) => [each, values[i]])),
);

export function valueOf(term, assignment) {
  const result = evaluateLogically(term, assignment, initialWorld(), new Effort());
  if (!('value' in result)) throw new Error(`${result.blockedBy.name} cannot be evaluated`);
  return result.value;
}

export const holds = (term, assignment) => valueOf(term, assignment) !== NIL;
export const satisfying = (hypotheses) => ASSIGNMENTS.filter((assignment) => hypotheses.every((each) => holds(each, assignment)));
