import assert from 'node:assert/strict';
import fc from 'fast-check';
import { check } from '../support/engine';

const SETUP = `(defund head (x) (if (consp x) (car x) 0))
(defthmd head-of-cons (implies (force (consp x)) (equal (head x) (car x))) :hints (("Goal" :in-theory (enable head))))
(defthmd head-by-cases (implies (case-split (consp x)) (equal (head x) (car x))) :hints (("Goal" :in-theory (enable head))))`;

/** Each is true in most cases, so that one lost case would prove it. */
const FALSEHOODS = [
  '(equal (head a) (car a))',
  '(implies (consp b) (if (consp b) (equal (head a) (car a)) t))',
  '(implies (and (iff a b) (consp a)) (equal (list a) (list b)))',
  '(if (equal a b) (equal (head a) (head b)) (equal (head b) (car b)))',
];

const INSTRUCTIONS = `1|2|3|:up|:top|:nx|:s|:x|:expand|:promote|:demote|:contrapose|(:drop 1)|:split|:bash|:prove|:=|:cg|(:= a b)|
(:= b a 0)|(:equiv a b)|(:equiv a b iff)|(:rewrite head-of-cons)|(:casesplit (consp a))|(:claim (consp a) 0)|:elim|
(:s :in-theory (enable head-of-cons))|(:in-theory (enable head-by-cases))|(:use (:theorem (consp a)))|(:generalize ((car a) w))|
(:then :split :s)|(:prove :hints (("Goal" :by nil)))|(:bash ("Goal" :in-theory (enable head-of-cons)))`.split('|');

const HINTS = `:in-theory (enable head-of-cons)|:in-theory (enable head-by-cases)|:cases ((consp a) (consp b))|:reorder (1)|
:in-theory (enable head-of-cons (immediate-force-modep))|:use (:theorem (consp a))|:by (:theorem (equal (head x) (car x)))|
:by nil|:do-not-induct later|:expand (:with head-of-cons (head a))|:bdd (:vars nil :prove nil)|:induct (len a)|
:or ((:by nil) (:no-op t))|:or ((:in-theory (enable head-of-cons)) (:cases ((consp a))))|:use (:instance head-of-cons (x a))|
:backtrack '(:in-theory (enable head-by-cases))|:use (:functional-instance head-of-cons (head (lambda (x) (head a))))`.split('|');

function assertNoneProved(hints: fc.Arbitrary<string>, count: number) {
  const forms = fc.sample(fc.tuple(fc.constantFrom(...FALSEHOODS), hints), { seed: 11, numRuns: count });
  const results = check([SETUP, ...forms.map(([goal, written]) => `(thm ${goal} :hints (${written}))`)].join('\n'));
  assert.deepEqual(
    results.slice(0, 3).map(({ status }) => status),
    ['ok', 'ok', 'ok'],
  );
  assert.deepEqual(
    forms.filter((_, i) => !['failed', 'unsupported'].includes(results[3 + i].status)),
    [],
  );
  const attempted = results.filter(({ proofs }) => proofs[0]?.goals.length > 1);
  assert.ok(attempted.length > count / 2, `only ${attempted.length} proofs got beyond their first goal`);
}

describe('a false conjecture', () => {
  it('is not proved by any instructions', () => {
    const instructions = fc.array(fc.constantFrom(...INSTRUCTIONS), { minLength: 6, maxLength: 14 });
    assertNoneProved(
      instructions.map((all) => `("Goal" :instructions ((:succeed ${all.join(' ')})))`),
      150,
    );
  });

  it('is not proved by any hints', () => {
    // Not under induction, where an :induct hint would fire again without end.
    const hints = fc.array(fc.constantFrom(...HINTS), { minLength: 1, maxLength: 4 });
    assertNoneProved(
      hints.map((all) => all.map((hint) => `(and (null (access clause-id id :pool-lst)) '(${hint}))`).join(' ')),
      150,
    );
  });
});
