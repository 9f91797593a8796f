/** Random clauses, each a list of literals as text. They are drawn from little, so that many of them are true. */
import fc from 'fast-check';

type Text = fc.Arbitrary<string>;

const pick = (words: string): Text => fc.constantFrom(...words.split(/\s*\|\s*/));
const applied = (head: Text, ...args: Text[]): Text => fc.tuple(head, ...args).map((parts) => `(${parts.join(' ')})`);
const negated = (atom: Text): Text => atom.map((text) => `(not ${text})`);
const signed = (atom: Text): Text => fc.oneof(atom, negated(atom));
const some = (literal: Text, minLength: number, maxLength: number) => fc.array(literal, { minLength, maxLength });
const joined = (...parts: fc.Arbitrary<string[]>[]) => fc.tuple(...parts).map((lists) => lists.flat());

const variable = pick('x | y | z');
const number = pick('0 | 0 | 1 | 1 | 2 | 3 | -1 | -2 | 1/2 | 5/2');

function sums(unknown: Text): Text {
  const addend = fc.oneof({ weight: 4, arbitrary: unknown }, applied(pick('*'), number, unknown), applied(pick('-'), unknown));
  return fc.oneof(number, addend, addend, applied(pick('+'), number, addend), applied(pick('+'), addend, addend));
}

const typed = (types: string) =>
  fc.tuple(pick(types), pick(types), pick(types)).map((chosen) => chosen.map((type, i) => `(not (${type} ${'xyz'[i]}))`));

const linearSum = sums(fc.oneof({ weight: 6, arbitrary: variable }, pick('(len x) | (car y)')));

export const linearClause = joined(
  typed('integerp | integerp | natp | posp | bitp | rationalp | acl2-numberp | atom'),
  some(signed(applied(pick('< | < | < | equal'), linearSum, linearSum)), 2, 6),
);

const factor = fc.oneof({ weight: 5, arbitrary: variable }, applied(pick('/'), variable));
const product = fc.oneof(pick('(* x y) | (* x z) | (* y z) | (* x x) | (* x y z)'), applied(pick('*'), factor, factor), factor);
const simple = fc.oneof(variable, number);

export const nonlinearClause = joined(
  typed('rationalp | rationalp | rationalp | natp | integerp | acl2-numberp'),
  some(signed(applied(pick('<'), simple, simple)), 2, 4),
  some(signed(applied(pick('<'), product, fc.oneof(product, simple))), 1, 2),
);

/** The functions that are not ACL2's own are those of test-fixtures/arithmetic/types.lisp. */
const recognizer =
  pick(`natp | posp | integerp | rationalp | acl2-numberp | zp | zip | bitp | consp | symbolp | booleanp | true-listp |
  nat-listp | integer-listp | symbol-listp | eqlablep | evenp | oddp | digitp | digit-listp | colorp | scalarp | smallp`);
const tauConstant = pick("0 | 1 | 2 | 9 | 10 | -1 | nil | t | 'red | 'green | '(1 2)");
const tauLeaf = fc.oneof({ weight: 8, arbitrary: pick('x | x | y') }, tauConstant);

function tauCalls(argument: Text): Text {
  return fc.oneof(
    applied(pick('car | cdr | len | nfix | - | last-digit | next-color | top-digit'), argument),
    applied(pick('cons | + | append | digit-sum | fits'), argument, argument),
    applied(pick('mv-nth'), pick('0 | 1'), applied(pick('split'), argument)),
  );
}

function tauAtoms(subject: Text): Text {
  return fc.oneof(
    { weight: 5, arbitrary: applied(recognizer, subject) },
    applied(pick('equal'), subject, tauConstant),
    applied(pick('<'), subject, pick('0 | 1 | 3 | 10')),
    applied(pick('<'), pick('0 | 1 | 3 | 9'), subject),
    fc.oneof(subject, applied(pick('< | equal'), subject, subject)),
  );
}

const tauSubject = fc.oneof(
  { weight: 5, arbitrary: tauCalls(tauLeaf) },
  tauCalls(tauCalls(tauLeaf)),
  applied(pick('if'), tauAtoms(tauLeaf), tauLeaf, tauCalls(tauLeaf)),
);

export const tauClause = joined(
  some(negated(tauAtoms(pick('x | x | y'))), 1, 2),
  some(signed(tauAtoms(pick('x | x | y'))), 0, 2),
  some(signed(tauAtoms(tauSubject)), 0, 2),
);
