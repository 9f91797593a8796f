; What is learnt from assumptions, and when constants and equivalent variables are substituted.
(in-package "ACL2")
(set-induction-depth-limit 1)
(defstub f (x) t)
(defstub p (x) t)
(defstub q (x) t)
(defstub r (x) t)

; Differing from 1 narrows a variable, or a call that has an assumed type already.
(thm (implies (and (consp z) (not (equal (len y) 1))) (p (len y))) :hints (("Goal" :induct (len z))))
(thm (implies (and (not (equal 1 (car z))) (consp z)) (consp (cdr z))))

; A rational is an integer, or is none, when a multiple of it or a sum with it is.
(defund part (x) (rfix (f x)))
(thm (implies (integerp (* 1/2 (part x))) (r (integerp (part x)))))
(thm (implies (integerp (+ 1/2 (part x))) (r (integerp (part x)))))
(thm (implies (integerp (- (part x))) (r (integerp (part x)))))
(thm (implies (integerp (* 2 (part x))) (r (integerp (part x)))))
(thm (implies (and (acl2-numberp x) (integerp (* 1/2 x))) (r (integerp x))))

; Types see through the most basic functions, and forward chaining evaluates a conclusion without variables.
(defaxiom p-needs-cons (implies (p x) (consp x)) :rule-classes :forward-chaining)
(defun nothing () nil)
(thm (implies (and (p y) (endp y)) (q x)))
(thm (implies (and (equal x 2) (zerop (complex x 0))) (q x)))
(thm (implies (p (nothing)) (q x)))

; The type of a cons does not rest on its car.
(thm (implies (and (true-listp y) (true-listp (cons x y)) (p x) (consp (cons x y))) (q x)) :otf-flg t)

; A goal of one literal that is false by its type is NIL.
(thm (implies (equal n 2) (< (acl2-count y) 0)))
(thm (< (* n 0) -1))
(thm (not (natp (len x))))

; Constants are substituted after each split, and not into a lambda's place.
(defun both (z) (and (q (car z)) (r z)))
(defun starts-with-three (z) (and (equal (car z) 3) (f z)))
(thm (implies (and (q (car z)) (f x) (starts-with-three z)) (not (both z))) :hints (("Goal" :do-not '(preprocess))))
(thm (implies (and (q (car z)) (f x) (starts-with-three z) (q 3)) (r z)) :hints (("Goal" :do-not '(preprocess))))
(thm (implies (and (q 3) (f x) (starts-with-three z) (q (car z))) (r z)) :hints (("Goal" :do-not '(preprocess))))
(thm (implies (integerp n) (q (ceiling n (signum n)))) :otf-flg t)

; A lambda that is written to copy an if stays closed, whatever its body would come to.
(thm (q (ash k 1)) :otf-flg t)

; An implication whose conclusion is false denies its hypothesis.
(thm (implies (and (consp z) (implies (and (implies (q x) (r x)) (r (cdr z))) (f y)) (implies (q x) (r x))) (f y))
  :otf-flg t :hints (("Goal" :do-not '(preprocess))))

; Under an equivalence, a variable gives way only if congruences reach all its occurrences.
(defund alike (x y) (equal (len x) (len y)))
(defequiv alike :hints (("Goal" :in-theory (enable alike))))
(defund long (x) (q (len x)))
(defcong alike equal (long x) 1 :hints (("Goal" :in-theory (enable alike long))))
(thm (implies (and (alike x y) (long x) (r y)) (q z)))
(thm (implies (and (alike x y) (long y) (r x)) (q z)))
(thm (implies (and (alike (f y) x) (long x) (r x)) (q z)))
(thm (implies (alike y (f y)) (long y)) :otf-flg t)

; What is forced may name a variable, but gives no equation.
(defun total (x) (if (endp x) 0 (+ (car x) (total (cdr x)))))
(defthm total-natural (implies (force (nat-listp x)) (natp (total x))) :rule-classes :type-prescription)
(thm (implies (<= (total y) 0) (atom x)))
(thm (not (equal (total y) 2)))

; A term that holds a quoted list is not generalized, and only the last restriction is a double negation.
(defund share (x) (if (f x) 1/2 1/3))
(thm (implies (and (consp z) (q (append y '(1)))) (r (append y '(1)))) :hints (("Goal" :induct (len z))))
(thm (implies (and (consp z) (q (share y))) (r (share y))) :hints (("Goal" :induct (len z))))

; Counting up, or halving, makes a recursion the more complex.
(thm (implies (true-listp x) (q (expt 2 n))))
(thm (implies (true-listp x) (q (integer-length n))))

; A merged scheme changes a variable only where its own scheme has a mate.
(defun fib (n) (cond ((zp n) 0) ((equal n 1) 1) (t (+ (fib (- n 1)) (fib (- n 2))))))
(thm (implies (and (q (fib m)) (r (nth m y))) (f (total y))) :hints (("Goal" :do-not '(simplify))))

; A type that one assumption narrows is used to narrow the others.
(thm (implies (and (consp (cdr x)) (not (true-listp (cddr x))) (true-listp x)) (q x))
  :hints (("Goal" :in-theory (disable (tau-system)))))

; A call that a substitution leaves on constants is hidden if it cannot be evaluated.
(defun guarded (x) (if (q x) (f x) (cdr x)))
(thm (implies (equal z 1) (r (guarded z))))
(thm (implies (equal z 1) (r (f z))))

; A forced hypothesis that matches nothing keeps its free variables, under other names.
(defstub g (x) t)
(defstub h (x) t)
(defaxiom g-is-three (implies (case-split (not (r y))) (equal (g x) 3)))
(defaxiom h-is-natural (implies (force (q y)) (natp (h x))) :rule-classes :type-prescription)
(thm (equal (g a) (f a)) :otf-flg t)
(thm (integerp (h a)))

; The hypotheses of a type prescription must not hold its typed term.
(defaxiom circular (implies (q (g x)) (symbolp (g x))) :rule-classes :type-prescription)
