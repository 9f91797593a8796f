(in-package "ACL2")

(defstub p (x) t)
(defstub q (x y) t)

(defun glue (x y) (if (endp x) y (cons (car x) (glue (cdr x) y))))
(defun back (x) (if (endp x) nil (glue (back (cdr x)) (list (car x)))))
(defun tally (e x) (cond ((endp x) 0) ((equal e (car x)) (+ 1 (tally e (cdr x)))) (t (tally e (cdr x)))))
(defun weave (x y)
  (declare (xargs :measure (+ (len x) (len y))))
  (cond ((endp x) y) ((endp y) x) ((p (car x)) (cons (car x) (weave (cdr x) y))) (t (cons (car y) (weave x (cdr y))))))
(defun shrubp (x) (if (atom x) (symbolp x) (and (shrubp (car x)) (shrubp (cdr x)))))
(defun leafage (x) (if (atom x) (list x) (glue (leafage (car x)) (leafage (cdr x)))))

; Termination shows its first step, and goes on after a special case.
(defun alternate (x) (if (or (endp x) (endp (cdr x))) x (cons (car x) (alternate (cddr x)))))
(defun sift (x) (cond ((endp x) nil) ((p (car x)) (cons (car x) (sift (cdr x)))) (t (sift (cdr x)))))
(defun settle (x) (if (endp x) nil (cons (car x) (settle (sift (cdr x))))))

; Elimination, fertilization, generalization and irrelevance, with their new variables.
(thm (implies (true-listp x) (equal (back (back x)) x)))
(thm (equal (len (back x)) (len x)))
(thm (implies (and (true-listp x) (consp x)) (p (car x))) :otf-flg t)
(thm (implies (natp (car x)) (q (car x) (caddr x))) :otf-flg t)
(thm (equal (back (back x)) x))

; The calls of the hypothesis stay closed while those of the conclusion open.
(thm (equal (tally e (weave x y)) (+ (tally e x) (tally e y))))
(thm (equal (tally e (back x)) (tally e x)))

; Cases that another subsumes are left out.
(thm (implies (shrubp x) (symbol-listp (leafage x))))
(thm (implies (symbol-listp x) (shrubp x)))

; Which of several schemes leads.
(thm (implies (< n (len x)) (equal (nth n (glue x y)) (nth n x))) :hints (("Subgoal *1/1" :do-not-induct t)))
(thm (q (q (tally a x) (len y)) (q (sift x) (true-listp y))))
(thm (q (len x) (len y)))

; Of two variables, the one with the last new destructor term is eliminated.
(thm (q (list (car y) (cdr x) (cdr y)) (car x)) :otf-flg t)
(thm (q (list (car y) (cdr x) (car x)) (cdr y)) :otf-flg t)
(thm (q (cons (car x) (cdr x)) (list (car x) (cdr x) (car y))) :otf-flg t)

; Once an equation has made its argument a constant, the conclusion's call is no longer opened.
(defun pile (n v acc) (if (zp n) acc (pile (+ -1 n) v (cons v acc))))
(thm (equal (car (pile n v acc)) (if (posp n) v (car acc))))

; With more than 100 ways to choose among its literals, the goal stays whole in each case.
(defun shadow-of (x) (if (consp x) (cons (shadow-of (car x)) (shadow-of (cdr x))) x))
(encapsulate ()
  (set-induction-depth-limit 1)
  (thm (or (q 1 x) (q 2 x) (q 3 x) (q 4 x) (q 5 x) (q 6 x) (q 7 x) (q 8 x) (equal (p x) 3) (p (shadow-of x)))))
(encapsulate ()
  (set-induction-depth-limit 1)
  (thm (or (q 1 x) (q 2 x) (q 3 x) (q 4 x) (q 5 x) (q 6 x) (q 7 x) (equal (p x) 3) (p (shadow-of x)))))
