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
