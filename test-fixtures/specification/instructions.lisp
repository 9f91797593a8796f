(in-package "ACL2")

(defstub p (x) t)
(defstub q (x) t)
(defund triple (x) (* 3 x))
(defun glue (x y) (if (consp x) (cons (car x) (glue (cdr x) y)) y))
(defthmd triple-as-sum (implies (integerp x) (equal (triple x) (+ x (* 2 x)))) :hints (("Goal" :in-theory (enable triple))))
(defmacro builds (goal &rest instructions) `(thm ,goal :hints (("Goal" :instructions ((finish ,@instructions))))))
(defmacro leaves (goal &rest instructions) `(thm ,goal :otf-flg t :hints (("Goal" :instructions ,instructions :do-not-induct t))))

; A theorem's own instructions must finish the proof. In a hint, the goals that they leave go down the waterfall.
(defthm glue-length (equal (len (glue x y)) (+ (len x) (len y))) :instructions (:induct :bash :bash))
(defthm unfinished (true-listp (glue x nil)) :instructions (:induct :bash)) ; fails
(thm (true-listp (glue x nil)) :hints (("Goal" :instructions (:induct))))
(thm (true-listp (glue x nil)) :hints (("Subgoal *1/1" :instructions (:promote (:dv 1) :x :top :s))))
(leaves (implies (p a) (q a)) :promote (:casesplit (and (p b) (p c))) (:claim (q b) 0)) ; fails
(builds (equal x x) :s :s) ; fails

; They start from the world's theory.
(thm (equal (triple a) (* 3 a)) :hints (("Goal" :in-theory (enable triple) :instructions (:prove)))) ; fails
(builds (equal (triple a) (* 3 a)) (:in-theory (enable triple)) :prove)
(builds (equal (triple a) (* 3 a)) (:prove :hints (("Goal" :expand (triple a)))))

; Moving about: dv counts in the printed term, and dive in the translated one.
(builds (equal (list a b (triple c)) (list a b (* 3 c))) (:dv 1 3) :expand :top :s)
(builds (equal (list a b (triple c)) (list a b (* 3 c))) (:dive 1 2 2 1) :x-dumb (:up 4) :s)
(builds (<= (triple a) (* 3 a)) 1 :x :top :prove)
(builds (equal (cond ((p a) 1) ((q a) (triple a)) (t 2)) (cond ((p a) 1) ((q a) (* 3 a)) (t 2))) (:dv 1 2 1) :x :top :s)
(builds (equal (* 3 a) (triple a)) (:dv 1) :nx :expand :bk :up :s)
(builds (equal (triple a) (* 3 a)) (:dv 3) :top :prove) ; fails
(builds (equal a a) :top :s) ; fails

; Simplification knows the hypotheses and the governors, and backchains only on request.
(builds (implies (consp x) (equal (car (glue x y)) (car x))) :promote (:dv 1 1) :x :top :s)
(leaves (if (consp x) (p (glue x y)) t) (:dv 2 1) :x) ; fails
(builds (p a) :s) ; fails
(builds (equal (triple a) (* 3 a)) (:s :in-theory (enable triple)))
(builds (equal (triple a) (* 3 a)) (:s-prop triple))
(defund countable (x) (integerp x))
(defthm countable-integer (implies (countable x) (integerp x)) :hints (("Goal" :in-theory (enable countable))))
(defmacro sums (&rest options)
  `(builds (implies (countable a) (equal (triple a) (+ a (* 2 a)))) :promote (:in-theory (enable triple-as-sum)) (:s ,@options)))
(sums) ; fails
(sums :backchain-limit 5)

; Rewriting with a named rule leaves the hypotheses that it cannot see to be true.
(builds (implies (natp a) (equal (triple a) (+ a (* 2 a)))) :pro 1 (:rewrite triple-as-sum) :top :s)
(builds (equal (triple a) (+ a (* 2 a))) 1 (:rewrite triple-as-sum) :top :s) ; fails
(builds (implies (countable a) (equal (triple a) (+ a (* 2 a)))) :pro 1 (:r triple-as-sum) :change-goal :prove :top :s)
(builds (equal (p a) (p a)) 1 (:rewrite triple-as-sum)) ; fails

; Substitution of equals.
(builds (implies (equal (p a) b) (equal (q (p a)) (q b))) :promote (:dv 1 1) := :top :s)
(builds (implies (equal (p a) b) (equal (q (p a)) (q b))) :promote (:equiv (p a) b))
(builds (equal (q (cdr (cons b a))) (q a)) (:dv 1 1) (:= a) :top :s)
(builds (equal (q b) (q a)) (:= b a) :s) ; fails
(leaves (if (p a) (q b) t) (:dv 2) (:= b a :hints :none)) ; fails
(builds (implies (iff (p a) b) (equal (p a) b)) :promote (:equiv (p a) b iff) :s) ; fails

; Hypotheses.
(builds (implies (and (p a) (q a)) (q a)) :promote (:drop 1) :s)
(builds (implies (and (p a) (q a)) (q a)) :promote (:retain 1) :s) ; fails
(builds (implies (and (p a) (not (consp (list a)))) (q a)) :promote (:contrapose 2) :s)
(builds (implies (and (p a) (q a)) (q a)) :promote (:demote 2) :s)
(builds (implies (and (implies (p a) (q a)) (p a)) (q a)) :promote (:forwardchain 1) :s)
(builds (equal (list (triple a)) (list (* 3 a))) (:use (:instance triple (x a))) :prove)
(builds (p a) (:claim (p a)) :s) ; fails
(leaves (implies (p (triple a)) (q (triple a))) :promote (:generalize ((triple a) w))) ; fails
(builds (equal (triple a) a) (:generalize ((triple a) a)) :s) ; fails

; The prover, with processes turned off.
(leaves (implies (or (p a) (p b)) (and (q a) (q b))) :split) ; fails
(leaves (implies (consp x) (p (car x))) :promote :elim) ; fails
(leaves (implies (consp x) (p (glue x y))) :reduce) ; fails

; Control.
(builds (true-listp (glue x nil)) (:then :induct :prove))
(builds (implies (p a) (implies (q a) (p a))) (:repeat :promote) :p :hyps (:orelse :top :s))
(builds (equal a a) (:succeed :promote) :s)
