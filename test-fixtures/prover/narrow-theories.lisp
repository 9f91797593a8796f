; What the prover does when a hint leaves it few rules or few processes.
(in-package "ACL2")

(defstub p (x) t)
(defstub q (x y) t)
(defstub r (x) t)
(set-default-hints '('(:do-not-induct t)))

; Preprocessing prefers a definition that is a conjunction to a rule that is one.
(defun both (x) (and (p x) (r x)))
(encapsulate (((paired *) => *))
  (local (defun paired (x) (both (cons x x))))
  (defthm both-cons (iff (both (cons x x)) (and (paired x) (p (cons x x))))))
(thm (implies (both (cons a a)) (r a)))
(thm (implies (both (cons a a)) (r a)) :hints (("Goal" :in-theory (disable both))))

; It leaves a built-in connective alone when that is disabled.
(defthm len-natural (natp (len x)) :rule-classes nil)
(thm (and (p x) (or (q x x) (r x))) :hints (("Goal" :use len-natural :in-theory '(natp))) :otf-flg t)
(thm (and (p x) (or (q x x) (r x))) :hints (("Goal" :use len-natural :in-theory '(natp not))) :otf-flg t)
(thm (implies (not (not (natp x))) (p x)) :hints (("Goal" :in-theory '(natp))))
(thm (implies (and (endp x) (r x)) (listp y)) :hints (("Goal" :in-theory nil)))
(thm (implies (and (r x) (not (implies (p x) (p y)))) (/= x y)) :hints (("Goal" :in-theory nil)))

; Selecting one of several values is more than type reasoning, so the hypothesis that it makes true goes.
(thm (implies (and (consp x) (consp (mv-nth 1 (list a x)))) (p x)))

; The type of `length` is built in, and that of `len` is not.
(thm (p (natp (length x))) :hints (("Goal" :in-theory '(natp))))
(thm (p (natp (len x))) :hints (("Goal" :in-theory '(natp))) :otf-flg t)
(thm (implies (symbolp x) (p (equal (length x) 0))) :hints (("Goal" :in-theory nil)))
(thm (implies (stringp x) (p (if (< 0 (length x)) a b))) :hints (("Goal" :in-theory (disable length))) :otf-flg t)
(thm (implies (consp x) (p (if (< 0 (length x)) a b))) :hints (("Goal" :in-theory (disable length))))

; The type of an `if` takes the inequalities into account.
(thm (implies (< x y) (p (consp (if (< (+ 1 y) x) z '(1))))))
(thm (implies (< x y) (p (consp (if (and (< x (+ 1 y)) (< x (+ 2 y))) '(1) z)))))
(thm (implies (< x y) (p (consp (if (< (+ 1 x) y) z '(1))))) :otf-flg t)

; Non-linear arithmetic keeps the inequalities that fix a value.
(thm (implies (and (integerp n) (<= 0 n) (<= n 0) (< m 0)) (q m n)) :hints (("Goal" :nonlinearp t)))
(thm (implies (<= (len x) 0) (p (len x))) :hints (("Goal" :nonlinearp t)))
(thm (implies (and (natp n) (zp n)) (p n)) :hints (("Goal" :nonlinearp t)))

; Tau learns that a function gives a bit from its definition, though not from a theorem. It then looks no further into it.
(defund bit-of (x) (if (equal x 0) 0 1))
(thm (integerp (bit-of x)) :hints (("Goal" :in-theory '((tau-system)))))
(thm (implies (equal x 0) (equal (bit-of x) 0)) :hints (("Goal" :in-theory '((tau-system)))))
(encapsulate (((coin *) => *))
  (local (defun coin (x) (bit-of x)))
  (defthm coin-sides (or (equal (coin x) 0) (equal (coin x) 1)) :rule-classes :type-prescription))
(thm (integerp (coin x)) :hints (("Goal" :in-theory '((tau-system)))))

; Calls about packages that are not evaluated, and one that always is.
(thm (p (list (pkg-witness "") (pkg-imports "NO-SUCH") (pkg-witness 3) (pkg-imports 3))))
(thm (implies (equal x "NO-SUCH") (p (pkg-witness x))))
(thm (p (intern-in-package-of-symbol "A" 'b)) :hints (("Goal" :in-theory (disable (intern-in-package-of-symbol)))))

; A variable that cannot be a cons is passed over for another.
(thm (implies (not (consp y)) (q (cdr x) (cdr y))) :hints (("Goal" :do-not '(simplify))) :otf-flg t)
(thm (implies (symbolp y) (q (cdr x) (cdr y))) :hints (("Goal" :do-not '(simplify preprocess))) :otf-flg t)
(thm (implies (symbolp y) (p (cdr y))) :hints (("Goal" :do-not '(simplify preprocess))))

; One is not passed over just because the goal is true of a cons.
(defthm first-of-rationals (implies (and (rational-listp x) (consp x)) (rationalp (car x))) :rule-classes :type-prescription)
(thm (implies (and (p x) (rational-listp x)) (rationalp (car x))) :hints (("Goal" :do-not '(simplify))))

; Fertilization leaves repeated and constant literals for the next step.
(thm (implies (and (p (len x)) (p (r x)) (equal (len x) (r x))) (p x)) :hints (("Goal" :do-not '(simplify))))
(thm (implies (and (p (len x)) (not (p (r x))) (equal (len x) (r x))) (p x)) :hints (("Goal" :do-not '(simplify))))
(thm (implies (and (integerp (r x)) (equal (r x) 3)) (p x)) :hints (("Goal" :do-not '(simplify))))

; It leaves a destructor of a variable alone while that has an enabled rule of elimination.
(thm (implies (and (consp x) (equal (car x) (r x))) (p (car x))) :hints (("Goal" :do-not '(eliminate-destructors simplify))))
(thm (implies (and (consp x) (equal (car x) (r x))) (p (car x))) :hints (("Goal" :do-not '(simplify) :in-theory (disable car-cdr-elim))))
(thm (implies (and (consp x) (equal (cadr x) (r x))) (p (cadr x))) :hints (("Goal" :do-not '(eliminate-destructors simplify))))

; It keeps to one side of the conclusion only if a generalization may follow.
(defun back (x) (if (endp x) nil (append (back (cdr x)) (list (car x)))))
(thm (implies (true-listp x) (equal (back (back x)) x)) :hints (("Goal" :induct (back x))))
(thm (implies (true-listp x) (equal (back (back x)) x)) :hints (("Goal" :induct (back x) :do-not '(generalize))))

; Elimination makes no case that is a tautology.
(thm (implies (not (atom x)) (p (car x))) :hints (("Goal" :in-theory (disable atom))) :otf-flg t)
(thm (implies (not (endp x)) (p (car x))) :hints (("Goal" :in-theory (disable atom endp))) :otf-flg t)

; The arguments of an equivalence may be replaced under it only while its rule is enabled.
(defund alike (x y) (equal (r x) (r y)))
(defequiv alike :hints (("Goal" :in-theory (enable alike))))
(thm (implies (and (alike a b) (p a) (p b)) (alike (cons b a) b)))
(thm (implies (and (alike a b) (p a) (p b)) (alike (cons b a) b)) :hints (("Goal" :in-theory (disable alike-is-an-equivalence))))

; Tau knows the recognizers of the state.
(thm (implies (state-p1 x) (state-p x)) :hints (("Goal" :in-theory '((tau-system)))))
