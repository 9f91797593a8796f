(in-package "ACL2")
(defstub r (x) t)
(defstub p (n x) t)

; The case limit counts the branches that are still open, and the last branch is rewritten first.
(defund two (n x) (if (p n x) (r (list n x)) (r (list x n))))
(defund three (n x) (cond ((p n x) (r (list n x))) ((p (list n) x) (r n)) (t (r (list x n)))))
(defmacro limited (cases &rest hyps)
  `(thm (implies (and ,@hyps (atom y)) (two 9 x))
        :otf-flg t
        :hints (("Goal" :do-not-induct t)
                ("Goal'" :in-theory (enable two three) :case-split-limitations (500 ,cases)))))
(limited 0 (two 1 x) (three 2 x) (three 9 x))
(limited 2 (two 1 x) (two 2 x) (two 3 x))
(limited 5 (two 1 x) (three 2 x) (two 3 x))
(limited 4 (two 1 x) (three 1 x) (two 3 x) (three 3 x))
(limited 4 (two 1 x) (three 2 x) (three 9 x))

; Being at most 1 narrows the type of a variable, but not that of a call.
(in-theory (disable len bitp))
(thm (implies (and (natp n) (<= n 1)) (r (list (bitp n) (car (cons x y))))))
(thm (implies (<= (len x) 1) (r (list (bitp (len x)) (car (cons x y))))))
(defaxiom some-length (implies (consp x) (< 0 (len x))) :rule-classes :forward-chaining)
(defaxiom short-length (implies (not (consp (cdr x))) (<= (len x) 1)) :rule-classes :forward-chaining)
(thm (implies (and (consp x) (not (consp (cdr x)))) (r (car (cons x y)))))

; A conclusion rests on the one in which its trigger was found.
(defaxiom some-element (implies (< 0 (len x)) (consp x)) :rule-classes :forward-chaining)
(thm (implies (and (consp x) (not (consp (cdr x)))) (r (car (cons x y)))))

; The unrewritten conclusion of a linear rule does not rest on what rewriting it used.
(defaxiom rest-no-longer (<= (len (cdr x)) (len x)) :rule-classes :linear)
(defaxiom length-of-rest (equal (len (cdr x)) (if (equal 0 (len x)) 0 (+ -1 (len x)))))
(defaxiom element-by-length (implies (< 0 (len x)) (consp x)) :rule-classes ((:rewrite :backchain-limit-lst (1))))
(thm (implies (and (consp x) (consp (cdr x))) (r (cdr x))))

; An equation from linear arithmetic leaves the constant tests that it makes.
(thm (implies (and (equal (len x) 1) (< 0 (len x)) (p 1 x) (consp x) (not (consp (cdr x)))) (r (car (cons x y))))
     :hints (("Goal" :do-not '(preprocess))))

; A disjunction gives a type only if it is made of recognizers.
(defstub f (x) t)
(defaxiom list-or-nothing (implies (p 1 x) (or (consp (f x)) (equal (f x) nil))) :rule-classes :forward-chaining)
(defaxiom number-or-name (implies (p 2 x) (or (integerp (f x)) (symbolp (f x)))) :rule-classes :forward-chaining)
(thm (implies (p 1 x) (r (if (f x) (consp (f x)) 3))) :otf-flg t)
(thm (implies (p 2 x) (r (stringp (f x)))))

; The hypotheses of an elimination count for the types of its new variables.
(defaxiom first-is-number (implies (and (p 3 x) (consp x)) (rationalp (car x))) :rule-classes :type-prescription)
(thm (implies (p 3 x) (r (car x))) :otf-flg t)

; What is hidden stays as it was written, inside a let.
(defstub k (x y) t)
(defun veiled (x y) (if (consp x) (hide (p x y)) y))
(defun veiled-end (x y) (if (consp x) (veiled-end (cdr x) y) (hide (p y x))))
(defaxiom k-is-veiled (implies (integerp x) (equal (k x y) (hide (p y x)))))
(thm (implies (consp a) (r (veiled a b))))
(thm (implies (consp x) (r (veiled x y))))
(thm (implies (consp (r a)) (r (veiled (r a) y))))
(thm (implies (integerp (r a)) (r (k (r a) 3))))
(thm (r (let ((u (r c)) (w (p c c))) (if (p u u) (hide (p w u)) w))) :otf-flg t)
(thm (r (veiled-end a b)) :otf-flg t :hints (("Goal" :expand ((veiled-end a b)) :do-not-induct t)))
(thm (implies (consp a) (equal (veiled a b) (p a b))) :hints (("Goal" :expand ((:free (v) (hide v))))))

; A case that is a tautology gets no number, unless only a :use hint makes it one.
(defaxiom p-gives-r (implies (p 4 x) (r x)) :rule-classes nil)
(thm (implies (natp x) (r x)) :otf-flg t :hints (("Goal" :cases ((< x 3) (and (r x) (r y)) (natp x)))))
(thm (implies (natp x) (r x)) :otf-flg t :hints (("Goal" :cases ((p 4 x) (not (p 4 x))))))
(thm (implies (natp x) (r x)) :otf-flg t :hints (("Goal" :use p-gives-r :cases ((p 4 x) (r y)))))

; Fertilization needs a congruence at every occurrence, and only simplification uncovers its hypothesis.
(defund alike (x y) (equal (len x) (len y)))
(defequiv alike :hints (("Goal" :in-theory (enable alike))))
(thm (implies (alike (r x) (f y)) (alike (r x) (k (r x) z))))
(thm (implies (equal y (f x)) (k (f x) y)) :otf-flg t :hints (("Goal" :do-not '(simplify))))
