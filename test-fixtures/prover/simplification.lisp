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

; While a function is being opened, no lemma turns one of its calls into another.
(defun stack (x n) (if (zp n) x (cons x (stack x (+ -1 n)))))
(defund below (n) (+ 1 (nfix n)))
(defthm stack-below (implies (natp n) (equal (stack x (+ -1 (below n))) (stack x n))) :hints (("Goal" :in-theory (enable below))))
(thm (implies (natp n) (p (stack x (below n)))) :hints (("Goal" :do-not-induct t :do-not '(generalize))))

; In a hypothesis being relieved, inequalities decide the test of an `if`.
(defund guarded (a n) (r (if (< a n) n a)))
(defthm guarded-intro (implies (r (if (< a n) n a)) (guarded a n)) :hints (("Goal" :in-theory (enable guarded))))
(thm (implies (and (natp a) (natp m) (natp n) (< n m) (< m a) (r a)) (guarded a n)) :hints (("Goal" :do-not-induct t)))

; Preprocessing opens an implication inside a `let` too.
(thm (not (let ((a (cons x y))) (implies (and (p a) (r a)) (q a a)))) :otf-flg t)
(thm (let* ((a (cons x y)) (b (cons a a))) (implies (and (p a) (r b)) (q a b))))

; A literal that types make false stays, unless all are such; so does a variable.
(defund size (x) (len x))
(thm (implies (<= 0 (size x)) (< (size y) 0)))
(thm (implies (p y) (< (size x) 0)) :hints (("Goal" :do-not-induct t)))
(thm (implies (and y (cdr y)) (p y)) :hints (("Goal" :do-not-induct t)))

; An equation that is equated with t is assumed itself.
(thm (implies (and (p (r y)) (equal (equal (r x) (r y)) t)) (p z)) :hints (("Goal" :do-not-induct t)))

; No variable is replaced under `hide`.
(thm (implies (and (hide (p n)) (equal n (r x))) (r n)) :hints (("Goal" :do-not-induct t)))
(thm (implies (and (hide (p n)) (equal n m)) (r n)))
(thm (implies (and (hide (p n)) (equal n 3)) (r n)) :hints (("Goal" :do-not-induct t)))

; An equivalence with a variable that occurs nowhere else is dropped.
(defund alike (x y) (equal (r x) (r y)))
(defequiv alike :hints (("Goal" :in-theory (enable alike))))
(thm (implies (alike a b) (p b)))

; What new variables are called, and what is kept of their types.
(thm (implies (and (p x) (consp x)) (integerp (car x))))
(thm (implies (and (p x) (consp x) (not (consp (car x)))) (symbolp (car x))))
(thm (implies (and (consp x) (p (caar x))) (p (caadr x))) :otf-flg t)
(defstub path+ (x) t)
(thm (implies (p (path+ y)) (r (path+ y))) :hints (("Goal" :induct (len z))))

; A variable that stands for a constant counts as t where only its truth matters, which orders the cases of a membership.
(thm (implies (member-equal x '(a b c d)) (p x)) :otf-flg t)

; A case in which constant multiple values make the goal true is dropped at once.
(thm (mv-let (a b) (cond ((p x) (mv x y)) (t (mv nil nil))) (or (not a) (q a b) (r b))) :otf-flg t)

; What forward chaining drew from a hypothesis is not used once that has been split.
(thm (implies (character-listp (if (r x) x 1)) (p x)) :otf-flg t)

; A variable is not eliminated while it would be left under `hide`.
(thm (implies (consp x) (q (cdr x) (hide (r x)))) :hints (("Goal" :do-not-induct t)))
(thm (implies (consp x) (q (cadr x) (hide (r (cdr x))))) :hints (("Goal" :do-not-induct t)))

; New variables whose names would start with a digit, an asterisk or an ampersand.
(thm (implies (consp *x) (q (car *x) (cdr *x))) :otf-flg t)
(defstub 1-step (x) t)
(defstub *-step (x) t)
(defstub &-step (x) t)
(thm (implies (and (p (1-step x)) (p (1-step y))) (q (1-step x) (1-step y))) :hints (("Goal" :induct (len z))))
(thm (implies (and (p (*-step x)) (p (*-step y))) (q (*-step x) (*-step y))) :hints (("Goal" :induct (len z))))
(thm (implies (and (p (&-step x)) (p (&-step y))) (q (&-step x) (&-step y))) :hints (("Goal" :induct (len z))))

; A call whose measured arguments are constants opens if the others, taken together, get smaller.
(defun shift (n x y) (if (zp n) (q x y) (shift (1- n) (cdr x) (r y))))
(thm (p (shift 1 (cons a b) c)) :hints (("Goal" :do-not-induct t)))
(thm (p (shift 1 (cons (r a) b) c)) :hints (("Goal" :do-not-induct t)))
