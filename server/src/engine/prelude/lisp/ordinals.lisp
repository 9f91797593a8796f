; The ordinals below epsilon-0, in Cantor normal form: a natural, or ((exponent . coefficient) . rest).

(defn o-finp (x) (atom x))

(defun o-first-expt (x)
  (declare (xargs :guard (or (o-finp x) (consp (car x)))))
  (if (o-finp x) 0 (caar x)))

(defun o-first-coeff (x)
  (declare (xargs :guard (or (o-finp x) (consp (car x)))))
  (if (o-finp x) x (cdar x)))

(defun o-rst (x)
  (declare (xargs :guard (consp x)))
  (cdr x))

(defn o<g (x)
  (if (atom x)
      (rationalp x)
    (and (consp (car x)) (rationalp (o-first-coeff x)) (o<g (o-first-expt x)) (o<g (o-rst x)))))

(defun o< (x y)
  (declare (xargs :guard (and (o<g x) (o<g y))))
  (cond ((o-finp x) (or (not (o-finp y)) (< x y)))
        ((o-finp y) nil)
        ((not (equal (o-first-expt x) (o-first-expt y))) (o< (o-first-expt x) (o-first-expt y)))
        ((not (= (o-first-coeff x) (o-first-coeff y))) (< (o-first-coeff x) (o-first-coeff y)))
        (t (o< (o-rst x) (o-rst y)))))

(defn o-p (x)
  (if (o-finp x)
      (natp x)
    (and (consp (car x))
         (o-p (o-first-expt x))
         (not (eql 0 (o-first-expt x)))
         (posp (o-first-coeff x))
         (o-p (o-rst x))
         (o< (o-first-expt (o-rst x)) (o-first-expt x)))))

(well-founded o< o-p)

(defthm o-p-implies-o<g (implies (o-p a) (o<g a)))

(defun make-ord (fe fco rst)
  (declare (xargs :guard (and (posp fco) (o-p fe) (o-p rst))))
  (cons (cons fe fco) rst))

; The goals of termination proofs that need no proof. The prover matches them literal by literal, so each usual way
; to write a test is listed.

(built-in-clauses (o-p (acl2-count x)) ())

(built-in-clauses (o< (acl2-count (car x)) (acl2-count x))
  ((not (consp x)))
  ((atom x))
  ((endp x)))

(built-in-clauses (o< (acl2-count (cdr x)) (acl2-count x))
  ((not (consp x)))
  ((atom x))
  ((endp x))
  ((not (true-listp x)) (eq x nil))
  ((not (true-listp x)) (eq nil x))
  ((not (true-listp x)) (null x))
  ((not (true-listp x)) (equal x nil)))

(built-in-clauses (o< (acl2-count (+ x -1)) (acl2-count x))
  ((zp x))
  ((not (integerp x)) (<= x 0))
  ((not (integerp x)) (< x 0) (= x 0))
  ((not (integerp x)) (< x 0) (= 0 x))
  ((not (integerp x)) (< x 0) (equal x 0)))

(built-in-clauses (o< (acl2-count (+ -1 x)) (acl2-count x))
  ((zp x))
  ((not (integerp x)) (<= x 0))
  ((not (integerp x)) (< x 0) (= x 0))
  ((not (integerp x)) (< x 0) (= 0 x))
  ((not (integerp x)) (< x 0) (equal x 0)))

(built-in-clauses (o< (acl2-count (realpart x)) (acl2-count x)) ((not (complex-rationalp x))))
(built-in-clauses (o< (acl2-count (imagpart x)) (acl2-count x)) ((not (complex-rationalp x))))
