(in-package "ACL2")

(defund triple (x) (* 3 x))
(defun glue (x y) (if (consp x) (cons (car x) (glue (cdr x) y)) y))
(defun back (x) (if (consp x) (glue (back (cdr x)) (list (car x))) nil))
(defstub p (x) t)
(defmacro triples (&rest hints) `(thm (equal (triple a) (* 3 a)) :hints ,hints))

; Goal-specs ignore letter case, and nothing else.
(triples ("GOAL" :expand (triple a)))
(triples ("goal" :cases ((p a))) ("subGOAL 2" :expand (triple a)) ("SUBGOAL 1" :expand (triple a)))
(triples ("Goal " :expand (triple a))) ; fails
(thm t :hints (("Subgoal*1/2" :no-op t))) ; fails
(thm t :hints ((" [1]Subgoal *1/2" :no-op t))) ; fails
(thm t :hints (("*1.1" :no-op t))) ; fails
(thm t :hints (("[2]subgoal *1.3/4.D2.1'''" :no-op t) ("Goal'5'" :no-op t) ("Goal")))

; A hint for a goal that never arises is ignored. "Subgoal *1/" arises only when an induction has one case.
(thm (equal (glue (glue x y) z) (glue x (glue y z))) :hints (("Subgoal *1/" :by nil)))
(thm (implies (and (consp x) (consp (cdr x))) (equal (glue (glue x y) z) (glue x (glue y z)))) :hints (("Subgoal *1/" :by nil))) ; fails

; A goal that is pushed takes its hints, :induct too, under its first name.
(thm (equal (len (back x)) (len x)) :hints (("Subgoal *1/1'5'" :induct (len bk))))
(thm (implies (p a) (true-listp (glue x nil))) :hints (("Goal" :cases ((p b))) ("Subgoal 2" :induct (len x)) ("Subgoal 1" :induct t)))

; The processes, in their order.
(thm (implies (true-listp x) (equal (back (back x)) x)))
(thm (implies (and (true-listp y) (p z)) (equal (back (glue y nil)) (back y))))

; Only the first hint that applies is taken. A second gets its turn only if the goal comes round again.
(triples ("Goal" :by nil) ("Goal" :expand (triple a))) ; fails
(triples ("Goal" :expand (triple a)) ("Goal" :by nil))
(triples ("Goal" :no-op t) ("Goal" :expand (triple a)))

; Settings pass to descendants and into inductions, but not to siblings.
(thm (equal (triple (len (glue x nil))) (* 3 (len x))) :hints (("Goal" :in-theory (enable triple))))
(triples ("Goal" :cases ((p a))) ("Subgoal 2" :expand (triple a))) ; fails
(triples ("Goal" :cases ((p a)) :expand (triple a)) ("Subgoal 2" :in-theory (disable len)))
(triples ("Goal" :cases ((p a)) :expand (triple a)) ("Subgoal 2" :expand (triple b))) ; fails

; Hints serve termination proofs, guard proofs and verify-guards too.
(defund rest-of (x) (declare (xargs :guard (consp x))) (cdr x))
(defund pairp (x) (declare (xargs :guard t)) (and (consp x) (consp (cdr x))))
(defun depth (x) (declare (xargs :hints (("Goal" :do-not-induct t)))) (if (consp x) (1+ (depth (rest-of x))) 0)) ; fails
(defun depth (x) (declare (xargs :hints (("Goal" :in-theory (enable rest-of))))) (if (consp x) (1+ (depth (rest-of x))) 0))
(defun left (x) (declare (xargs :guard (pairp x) :hints (("Goal" :in-theory (enable pairp))))) (car x)) ; fails
(defun left (x) (declare (xargs :guard (pairp x) :guard-hints (("Goal" :in-theory (enable pairp))))) (car x))
(defun right (x) (declare (xargs :guard (pairp x) :verify-guards nil)) (cadr x))
(verify-guards right :hints (("Goal" :in-theory (enable pairp))))

; Default hints come after the event's own.
(set-default-hints '(("Goal" :expand (triple a))))
(triples)
(triples ("Goal" :by nil)) ; fails
(triples ("Goal" :no-op t))
(add-default-hints '(("Goal" :by nil)))
(triples) ; fails
(remove-default-hints '(("Goal" :by nil)))
(add-default-hints '(("Goal" :by nil)) :at-end t)
(triples)
(assert-event (equal (len (default-hints (w state))) 2))
(set-default-hints nil)
(encapsulate () (set-default-hints '(("Goal" :expand (triple a)))) (defthmd by-default (equal (triple a) (* 3 a))))
(triples) ; fails

; Override hints edit whatever hint was chosen, or the lack of one.
(add-override-hints '((if (assoc-keyword :expand keyword-alist) keyword-alist (list* :expand '(triple a) keyword-alist))))
(triples)
(triples ("Goal" :in-theory (disable len)))
(triples ("Goal" :expand (triple b) :by nil)) ; fails
(set-override-hints '((and (not (assoc-keyword :by keyword-alist)) keyword-alist)))
(triples '(:by nil) ("Goal" :expand (triple a)))
(triples ("Goal" :by nil) ("Goal" :expand (triple a))) ; fails
(set-override-hints '((list* :no-thanks t (remove-keyword :by keyword-alist)) (append keyword-alist '(:expand (triple a)))))
(triples ("Goal" :by nil))
(set-override-hints '((list* :computed-hint-replacement t keyword-alist)))
(thm t) ; fails
(set-override-hints '((list :error "No.")))
(thm t) ; fails
(set-override-hints '((list no-such-variable))) ; fails
(set-override-hints nil)

; Custom keywords turn into primitive ones.
(add-custom-keyword-hint :open (splice-keyword-alist :open (list :expand val) keyword-alist)
                         :checker (if (consp val) (value t) (er soft ctx "Give a term, not ~x0." val)))
(add-custom-keyword-hint :open-left (value (splice-keyword-alist :open-left (list :open (cadar clause)) keyword-alist)))
(add-custom-keyword-hint :again (splice-keyword-alist :again (list :again val) keyword-alist))
(add-custom-keyword-hint :refuse (list :error (msg "~x0 will not do." val)))
(triples ("Goal" :do-not-induct t :open (triple a)))
(triples ("Goal" :open-left t))
(triples (and stable-under-simplificationp '(:open (triple a))))
(triples ("Goal" :or ((:do-not-induct t) (:open (triple a)))))
(thm t :hints (("Subgoal 7" :open 3))) ; fails
(thm t :hints (("Goal" :again t))) ; fails
(thm t :hints (("Goal" :refuse 1))) ; fails
(remove-custom-keyword-hint :open)
(triples ("Goal" :open (triple a))) ; fails
(add-custom-keyword-hint :use val) ; fails
(add-custom-keyword-hint :odd (list no-such-variable)) ; fails
(add-custom-keyword-hint :odd val :checker t) ; fails

; :backtrack looks at a step's result, and may undo the step.
(thm (true-listp (back x)) :hints (("Goal" :in-theory (disable (:t back) (:t glue)))))
(thm (equal (len (back x)) (len x))
     :hints (("Goal" :backtrack (and (eq processor 'eliminate-destructors-clause) '(:do-not '(eliminate-destructors))))))
(thm (and (p 1) (p 2))
     :hints (("Goal" :backtrack (and (< 1 (len clause-list)) '(:by nil))))) ; fails
(triples ("Goal" :cases ((p a)) :backtrack (and (eq processor 'apply-top-hints-clause) '(:expand (triple a)))))
(triples ("Goal" :expand (triple a) :backtrack (if (null clause-list) (er soft ctx "Too easy.") (value nil)))) ; fails
(thm t :hints (("Goal" :backtrack (and stable-under-simplificationp nil)))) ; fails

; A :backtrack hint is spent once it has fired.
(thm (equal (len (back x)) (len x)) :hints (("Subgoal *1/1'" :backtrack '(:do-not '(eliminate-destructors)))))

; A goal that a hint made is a special case, so the prover goes back to the conjecture for induction.
(thm (true-listp (glue x nil)) :hints (("Goal" :cases ((p x))) ("Subgoal 1" :by nil)))

; Guard holders do not stand in the way of :by or of an induction.
(defthm member-consp (implies (member x y) (consp y)) :rule-classes nil)
(thm (implies (member a b) (consp b)) :hints (("Goal" :by member-consp)))
(thm (implies (member a x) (member a (glue x y))))

; The world's settings hold until a hint says otherwise.
(defmacro scales (&rest hint)
  `(thm (implies (and (rationalp x) (rationalp y) (< 1 x) (< 1 y)) (< 1 (* x y))) :hints (("Goal" :in-theory (disable (tau-system)) ,@hint))))
(set-non-linearp t)
(scales)
(scales :nonlinearp nil) ; fails
(set-induction-depth-limit 1)
(thm (equal (len (back x)) (len x))) ; fails
(defthmd glue-triples (implies (equal (glue nil x) x) (equal (triple x) (* 3 x))) :hints (("Goal" :in-theory (enable triple))))
(set-backchain-limit 0)
(triples ("Goal" :in-theory (enable glue-triples))) ; fails
(triples ("Goal" :in-theory (enable glue-triples) :backchain-limit-rw 1))
(set-rewrite-stack-limit 3)
(thm (equal (glue (list a b c d e) f) (list* a b c d e f))) ; fails
