(in-package "ACL2")

; An executable counterpart is a rule of its own.
(defun stairs (n) (if (zp n) 0 (+ n (stairs (1- n)))))
(thm (equal (stairs 2000) 2001000))
(thm (equal (stairs 2000) 2001000) :hints (("Goal" :in-theory (disable stairs))))
(thm (equal (stairs 0) 0) :hints (("Goal" :in-theory (disable (stairs)))))
(thm (equal (stairs 3) 6) :hints (("Goal" :in-theory (disable (stairs)) :expand ((:free (n) (stairs n))))))
(thm (equal (stairs 3) 6) :hints (("Goal" :in-theory (disable stairs (:executable-counterpart stairs))))) ; fails
(thm (equal (stairs 3) 6) :hints (("Goal" :in-theory (executable-counterpart-theory :here))))

; The prover computes the logical value, whatever the guard.
(defund head (x) (declare (xargs :guard (consp x))) (car x))
(thm (equal (head 7) nil))

; Predicates give exactly t or nil.
(thm (and (equal (equal 3 3) t) (booleanp (< x y)) (booleanp (symbolp x)) (equal (evenp 4) t)))

; A call that reaches a constrained function is hidden, so that it is not tried again.
(encapsulate (((mystery *) => *)) (local (defun mystery (x) x)))
(defund consult (x) (if (integerp x) (* 2 x) (mystery x)))
(defund secret () (mystery 0))
(thm (equal (consult 4) 8))
(thm (equal (consult 'a) (mystery 'a))) ; fails
(thm (equal (secret) (mystery 0))) ; fails
(thm (equal (secret) (mystery 0)) :hints (("Goal" :in-theory (enable secret))))
(thm (equal (consult 'a) (mystery 'a)) :hints (("Goal" :in-theory (disable (consult))))) ; fails
(thm (equal (consult 'a) (mystery 'a)) :hints (("Goal" :in-theory (e/d (consult) ((consult))))))
(mystery 1) ; fails
(consult 'a) ; fails
(consult 1)

; The rewriter does not look under hide, unless a hint or a rule is about the hide itself.
(thm (equal (hide (cdr (cons a b))) b)) ; fails
(thm (equal (hide (cdr (cons a b))) b) :hints (("Goal" :expand (hide (cdr (cons a b))))))
(thm (equal (hide x) x) :hints (("Goal" :expand ((:free (v) (hide v))))))
(defthm unhide-consult (equal (hide (consult 'a)) (mystery 'a))
  :hints (("Goal" :expand (hide (consult 'a)) :in-theory (e/d (consult) ((consult))))))
(thm (equal (list (hide (consult 'a))) (list (mystery 'a))))
(defthm consult-b (equal (consult 'b) (mystery 'b)) :hints (("Goal" :in-theory (e/d (consult) ((consult))))))
(thm (equal (hide (consult 'b)) (mystery 'b))) ; fails

; Nor does induction.
(thm (mystery (hide (stairs n)))) ; fails

; Hidden terms can be left out of printed goals.
(assign eviscerate-hide-terms t)
(thm (equal (hide (stairs n)) (car (cons a b)))) ; fails
(assign eviscerate-hide-terms nil)
(thm (equal (hide (stairs n)) (car (cons a b)))) ; fails
