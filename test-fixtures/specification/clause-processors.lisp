(in-package "ACL2")

(defstub p (x) t)
(defund triple (x) (* 3 x))
(defevaluator evc evc-list ((if x y z) (not x)))
(defmacro verify-processor (name call)
  `(defthm ,name (implies (and (pseudo-term-listp clause) (alistp a) (evc (conjoin-clauses ,call) a)) (evc (disjoin clause) a))
     :hints (("Goal" :do-not-induct t))
     :rule-classes :clause-processor))

(defun idle (clause) (list clause))
(defun cut (clause fact) (list (cons (list 'not fact) clause) (list fact)))
(defun wishful (clause) (declare (ignore clause)) nil)
(defun fussy (clause hint state)
  (declare (xargs :stobjs state))
  (if hint (value (list clause)) (mv "Give me a hint." nil state)))
(defmacro cut-on (clause fact) `(cut ,clause ,fact))

; Only a verified function may be used.
(thm (equal x x) :hints (("Goal" :clause-processor (cut clause ''t)))) ; fails
(verify-processor cut-correct (cut clause fact))
(verify-processor idle-correct (idle clause))
(verify-processor fussy-correct (clauses-result (fussy clause hint state)))
(verify-processor wishful-correct (wishful clause)) ; fails
(thm (p x) :hints (("Goal" :clause-processor wishful))) ; fails

; The goals that it returns replace the goal. The hint has several spellings.
(defconst *fact* '(equal (triple a) (binary-* '3 a)))
(defmacro processes (processor)
  `(thm (equal (+ 1 (triple a)) (+ 1 (* 3 a))) :hints (("Goal" :clause-processor ,processor) ("Subgoal 1" :expand (triple a)))))
(processes (cut clause *fact*))
(processes (cut-on clause *fact*))
(processes (:function cut :hint *fact*))
(processes (:function cut :hint (car (last clause))))
(processes (cut clause '(p a))) ; fails
(processes (cut (cdr clause) *fact*)) ; fails
(processes (cut clause fact)) ; fails

; One that changes nothing is passed over.
(thm (equal (car (cons x y)) x) :hints (("Goal" :clause-processor idle)))
(thm (equal (car (cons x y)) x) :hints (("Goal" :clause-processor (:function idle))))
(thm (equal (car (cons x y)) x) :hints (("Goal" :clause-processor (fussy clause t state))))

; An error, or a result that is not made of terms, ends the proof.
(thm (equal (car (cons x y)) x) :hints (("Goal" :clause-processor fussy))) ; fails
(thm (equal x x) :hints (("Goal" :clause-processor (cut clause '(equal 1 1))))) ; fails
