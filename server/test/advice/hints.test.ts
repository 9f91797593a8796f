import assert from 'node:assert/strict';
import { statuses } from '../support/engine';
import { BACK, suggestionsFor, written } from './support';

const assertAllOk = (text: string) => assert.deepEqual(new Set(statuses(text)), new Set(['ok']), text);

const DOUBLE = '(defund double (x) (+ x x))\n';
const GLUE = `(defund glue (x y) (append x y))
(defthm len-glue (equal (len (glue x y)) (+ (len x) (len y))) :rule-classes nil :hints (("Goal" :in-theory (enable glue))))
(defun back (x) (if (consp x) (glue (back (cdr x)) (list (car x))) nil))\n`;
const OPAQUE = `(encapsulate (((f *) => *) ((p *) => *))
  (local (defun f (x) x)) (local (defun p (x) (equal x x)))`;

const CASES: [string, string, RegExp][] = [
  ['a disabled definition', `${DOUBLE}(thm (equal (double x) (* 2 x)))`, /^Goal :in-theory \(enable double\)$/],
  [
    'definitions that show only once others are open',
    `${DOUBLE}(defund four (x) (double (double x))) (defund eight (x) (double (four x))) (thm (equal (eight x) (* 8 x)))`,
    /^Goal :in-theory \(enable eight (double four|four double)\)$/,
  ],
  [
    'a disabled rule',
    `${OPAQUE} (defthmd f-f (equal (f (f x)) (f x)))) (thm (equal (f (f (f a))) (f a)))`,
    /^Goal :in-theory \(enable f-f\)$/,
  ],
  [
    'an instance of a lemma',
    `${OPAQUE} (defthm p-f (implies (p x) (p (f x))) :rule-classes nil)) (thm (implies (p (car a)) (p (f (car a)))))`,
    /^Goal :use \(:instance p-f \(x \(car a\)\)\)$/,
  ],
  [
    'an instance under an induction',
    `${OPAQUE} (defthm p-f (implies (p x) (p (f x))) :rule-classes nil))
     (defun iterate (n x) (if (zp n) x (f (iterate (- n 1) x))))
     (thm (implies (p x) (p (iterate n x))))`,
    /^Subgoal \*1\/\d'* :use \(:instance p-f \(x \(iterate \(\+ -1 n\) x\)\)\)$/,
  ],
  ['a hidden term', '(thm (equal (hide (car (cons x y))) x))', /^Goal :expand \(\(:free \(v\) \(hide v\)\)\)$/],
  [
    'an induction that nothing suggests',
    `${OPAQUE} (defthm p-0 (p 0)) (defthm p-next (implies (and (posp n) (p (+ -1 n))) (p n)) :rule-classes ((:rewrite :backchain-limit-lst 0))))
     (defun count-down (n) (if (zp n) 0 (count-down (- n 1))))
     (thm (implies (natp k) (p k)))`,
    /^Goal :induct \(count-down k\)$/,
  ],
  [
    'a case split',
    `${OPAQUE} (defthm p-cons (implies (consp x) (p x))) (defthm p-atom (implies (not (consp x)) (p x)))) (thm (p a))`,
    /^Goal :cases \(\(consp a\)\)$/,
  ],
  [
    'nonlinear arithmetic',
    '(thm (implies (and (rationalp x) (rationalp y) (rationalp z) (< 0 z) (< x y)) (< (* x z) (* y z))))',
    /^Goal :nonlinearp t$/,
  ],
  [
    'a rule that leads astray',
    `${OPAQUE} (defthm p-f (p (f (f x)))) (defthm astray (equal (f (f x)) (car (list (f x)))))) (thm (p (f (f a))))`,
    /^Goal :in-theory \(disable astray\)$/,
  ],
  [
    'a guard proof',
    '(defund belowp (x y) (declare (xargs :guard t)) (and (natp x) (natp y) (< x y))) (defun gap (x y) (declare (xargs :guard (belowp x y))) (/ (- y x)))',
    /^Goal :in-theory \(enable belowp\)$/,
  ],
  [
    'a termination proof',
    '(defund tail (x) (cdr x)) (defun walk (x) (declare (xargs :measure (len x))) (if (consp x) (walk (tail x)) x))',
    /^Goal :in-theory \(enable tail\)$/,
  ],
  [
    'a theorem that has hints already',
    `${DOUBLE}(defund triple (x) (* 3 x)) (thm (equal (+ x (double x)) (triple x)) :hints (("goal" :in-theory (enable double))))`,
    /^Goal :in-theory \(enable triple\)$/,
  ],
];

describe('the search for hints', () => {
  for (const [what, book, expected] of CASES) {
    it(`mends ${what}`, () => {
      const working = suggestionsFor(book).filter(({ outcome }) => outcome === 'proves');
      assert.match(written(working[0]), expected);
      for (const { edited } of working) assertAllOk(edited);
    });
  }

  it('says of a hint that leaves other checkpoints only that it closes its own', () => {
    const book = `${OPAQUE}) ${DOUBLE}(thm (if (p x) (equal (double y) (* 2 y)) (equal (f x) y)))`;
    const suggestions = suggestionsFor(book);
    assert.deepEqual(
      [suggestions[0].outcome, written(suggestions[0])],
      ['closes', `${suggestions[0].checkpoint} :in-theory (enable double)`],
    );
    assert.ok(suggestions.every(({ outcome }) => outcome !== 'proves'));
  });

  it('lifts a checkpoint into a general lemma, above the comments of the event', () => {
    const book = `${GLUE}; Lengths.\n(defthm len-back (equal (len (back x)) (len x)))`;
    const lemma = suggestionsFor(book).find(({ kind }) => kind === 'lemma')!;
    assert.match(written(lemma), /^\(defthm len-back-lemma \(equal \(len \(glue . \(list .\)\)\) \(\+ 1 \(len .\)\)\)\)$/);
    assert.equal(lemma.outcome, 'untried');
    assert.match(lemma.edited, /\)\n\n; Lengths\.\n\(defthm len-back /);
  });

  it('makes a lemma local inside an encapsulate, and says when it finishes the proof', () => {
    const book = `${BACK}(encapsulate ()\n  (defthm back-back (implies (true-listp x) (equal (back (back x)) x))
      :hints (("Goal" :do-not '(generalize) :induct (back x) :do-not-induct t))))`;
    const lemma = suggestionsFor(book, 10).find(({ kind }) => kind === 'lemma')!;
    assert.equal(lemma.outcome, 'proves');
    assert.match(lemma.edited, /\(encapsulate \(\)\n {2}\(local\n {3}\(defthm back-back-lemma\n/);
    assertAllOk(lemma.edited);
  });
});
