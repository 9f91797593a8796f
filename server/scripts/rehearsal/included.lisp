(in-package "ACL2")

#| Included by book.lisp. |#
(local (defthm pair-first (equal (car (cons x y)) x)))
(defun smallp (x) (and (natp x) (< x (expt 2 8))))
(defun label (x) (case x (0 #\a) ((1 2) "b") (otherwise (let* ((y (cons x x)) (z (cons y y))) z))))
(defund within (x y) (if (endp x) t (and (member-equal (car x) y) (within (cdr x) y))))
(defthm within-member (implies (and (within x y) (member-equal e x)) (member-equal e y)) :hints (("Goal" :in-theory (enable within))))
(defthm smallp-natural (implies (smallp x) (and (integerp x) (<= 0 x))) :rule-classes (:compound-recognizer :forward-chaining))
(defthm nth-natural (implies (and (nat-listp x) (force (< (nfix n) (len x)))) (natp (nth n x))) :rule-classes :type-prescription)
(defthm plus-swap (equal (+ x y z) (+ y x z)) :rule-classes ((:rewrite :loop-stopper ((x y)))))
(theory-invariant (incompatible (:rewrite plus-swap) (:rewrite pair-first)))
