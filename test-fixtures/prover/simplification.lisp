(in-package "ACL2")

(defstub p (x) t)
(defstub q (x y) t)
(defstub r (x) t)

; What preprocessing shows, and which implications it opens.
(thm (implies (r (1- n)) (p (first x))))
(thm (p (member a x)))
(thm (p (implies (r a) (r b))) :otf-flg t)
(thm (implies (r a) (p c)) :hints (("Goal" :use (:theorem (implies (and (r b) (equal b b)) (r b))))))
(thm (p (iff a (iff b c))) :otf-flg t)
(thm (implies (natp n) (p n)) :hints (("Goal" :in-theory '(natp))))

; The order of cases, and what one case does to another.
(thm (p (list (if (r a) 1 2) (if (r b) 3 4))) :otf-flg t)
(thm (and (p a) (if (r a) (p b) (p c)) (p d) (p e)) :otf-flg t)
(thm (if (or (r a) (r b)) (p c) (p d)) :otf-flg t)
(thm (if (r a) (if (r b) (p c) (p d)) (if (r b) (p c) (p e))) :otf-flg t)
(thm (p (cond ((equal x 1) a) ((equal x 2) b) (t c))) :otf-flg t)
(thm (p (< (if (r c) a b) a)) :otf-flg t)
(thm (p (mv-nth 1 (if (r a) (list b c) d))) :otf-flg t)

; Constants spread through a clause.
(thm (q c (if c a b)) :otf-flg t)
(thm (q c (if (equal c 3) a b)) :otf-flg t)
(thm (implies (and (equal y x) (r x)) (p y)))
(thm (implies (and (rationalp x) (rationalp y) (<= x y) (<= y x)) (q x y)))

; Types: what they decide, and the facts that stay all the same.
(thm (implies (and (integerp x) (acl2-numberp x) (rationalp x)) (p x)))
(thm (implies (< x 5) (p (if (< x 10) a b))))
(thm (implies (and (< x y) (< y z)) (p (if (< x z) a b))) :otf-flg t)
(thm (implies (and (<= x y) (< z x)) (p (equal (< z y) t))))
(thm (implies (and (natp x) (< x 2)) (p (bitp x))))
(thm (implies (and (acl2-numberp x) (integerp (+ 1 x))) (p (integerp x))))
(thm (implies (cdr x) (p (if x a b))))
(thm (p (equal x (list* a b x))))
(thm (equal (equal (p x) y) (r x)) :otf-flg t)

; When a call opens.
(thm (p (min (nfix n) (r x))) :otf-flg t)
(thm (q (mv-nth 0 x) (mv-nth 1 x)))
(thm (p (member-equal x '(a b))) :otf-flg t)
(defund final (x) (if (consp (cdr x)) (final (cdr x)) (car x)))
(defthm final-of-cdr (implies (consp (cdr x)) (equal (final (cdr x)) (final x))) :hints (("Goal" :in-theory (enable final))))
(thm (p (final x)) :hints (("Goal" :in-theory (enable final) :do-not-induct t)))

; Backchaining stops at a hypothesis that is no smaller than the one before.
(defund within (x y) (<= x y))
(defund low (x) (< x 3))
(defthm low-within (implies (and (within x y) (low y)) (low x)) :hints (("Goal" :in-theory (enable within low))))
(thm (implies (and (within a b) (low b)) (low a)))
(thm (implies (and (within a b) (within b c) (within c d) (low d)) (low a)))

; Using an equation outside an induction.
(thm (implies (equal (r x) (q y y)) (p (r x))) :otf-flg t)

; An :expand hint matches only its own term.
(defund wrap (x y) (q x y))
(thm (implies (equal a 1) (p (wrap a b))) :hints (("Goal" :expand (wrap a b))))
