/** A generated book of any length: definitions with termination proofs, lemmas by induction, and theorems with hints. */

const EVENTS_PER_SECTION = 4;

const section = (n: number): string => `; Section ${n}
(defun walk${n} (x)
  (if (consp x) (cons ${n} (walk${n} (cdr x))) nil))

(defthm walk${n}-twice
  (equal (walk${n} (walk${n} x)) (walk${n} x)))

(defund pair${n} (x y)
  (cons (walk${n} x) y))

(defthm pair${n}-of-walk
  (equal (pair${n} (walk${n} x) y) (pair${n} x y))
  :hints (("Goal" :in-theory (enable pair${n}))))
`;

export const longBook = (events: number): string =>
  Array.from({ length: Math.ceil(events / EVENTS_PER_SECTION) }, (_, n) => section(n)).join('\n');
