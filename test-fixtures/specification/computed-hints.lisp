(in-package "ACL2")

(defund triple (x) (* 3 x))
(defund ninefold (x) (triple (triple x)))
(defun glue (x y) (if (consp x) (cons (car x) (glue (cdr x) y)) y))
(defstub p (x) t)
(defmacro triples (&rest hints) `(thm (equal (triple a) (* 3 a)) :hints ,hints))
(defconst *open* '(:in-theory (enable triple)))

; Clause identifiers.
(assert-event (equal (parse-clause-id "Goal") *initial-clause-id*))
(assert-event (equal (parse-clause-id "[3]Subgoal *1.2/5.D4''") '((3 1 2) (5 d4) . 2)))
(assert-event (null (parse-clause-id "Subgoal")))
(assert-event (equal (string-for-tilde-@-clause-id-phrase '((0 1) (2) . 4)) "Subgoal *1/2'4'"))

; A symbol is a function of three, four or seven arguments.
(defun of-three (id clause world) (declare (ignore clause world)) (and (equal id '((0) nil . 0)) *open*))
(defun of-four (id clause world stable) (declare (ignore id clause world)) (and stable *open*))
(defun of-seven (id clause world stable hist pspv ctx)
  (declare (ignore id clause world stable pspv ctx))
  (and (assoc-eq 'settled-down-clause hist) *open*))
(defun of-two (id clause) (declare (ignore id clause)) *open*)
(triples of-three)
(triples of-four)
(triples of-seven)
(triples of-two) ; fails
(triples *open*) ; fails
(triples nil) ; fails

; A term may mention only the variables that are bound for it.
(triples (of-two id clause))
(triples (and (equal clause '((equal (triple a) (binary-* '3 a)))) *open*))
(triples (and (function-symbolp 'triple world) *open*))
(triples (and (function-symbolp 'quadruple (w state)) *open*)) ; fails
(triples (and goal *open*)) ; fails
(triples (and (not processor) *open*)) ; fails
(triples (or keyword-alist *open*)) ; fails

; It returns one value, or an error triple.
(triples (value *open*))
(triples (value nil) (mv nil *open* state))
(triples (er soft ctx "Stop at ~x0." id) '(:in-theory (enable triple))) ; fails
(triples (mv nil *open*)) ; fails

; It runs with guard checking off.
(triples (and (equal (+ 'a (cdr 5)) 0) *open*))

; Its value must be a legal hint.
(thm t :hints ((list 1 2))) ; fails
(thm t :hints ('(:use))) ; fails
(thm t :hints ('("Goal" :no-op t))) ; fails
(thm t :hints ('(:use no-such-lemma))) ; fails
(thm t :hints ((list :error (msg "Not ~x0." id)))) ; fails
(thm t :hints ('(:no-op t :computed-hint-replacement t))) ; fails
(thm t :hints (("Goal" :computed-hint-replacement t :no-op t))) ; fails

; Only the first that applies is taken.
(triples '(:by nil) of-three) ; fails
(triples (car nil) of-three '(:by nil))

; A hint that has fired is gone for the goal's descendants, unless it asks to stay or names its successors.
(defun first-call (fn term)
  (declare (xargs :mode :program))
  (cond ((or (atom term) (eq (car term) 'quote)) nil)
        ((eq (car term) fn) term)
        (t (or (first-call fn (car term)) (first-call fn (cdr term))))))
(defmacro open-next (replacement)
  `(let ((call (and stable-under-simplificationp (or (first-call 'ninefold clause) (first-call 'triple clause)))))
     (and call (list :computed-hint-replacement ,replacement :expand (list call)))))
(defmacro nines (&rest hints) `(thm (equal (ninefold a) (* 3 (* 3 a))) :hints ,hints))
(nines (open-next nil)) ; fails
(nines (open-next t))
(nines (open-next '((open-next nil)))) ; fails
(nines (open-next '(of-four)))

; What it set stays in force, and a theory in it starts from the world's.
(triples (and (equal id *initial-clause-id*) '(:cases ((p a)) :in-theory (enable triple))))
(nines (and (equal id *initial-clause-id*) '(:cases ((p a)) :in-theory (enable triple))) '(:in-theory (enable ninefold))) ; fails

; Siblings each get the hint, and the cases of an induction and forced goals get all hints afresh.
(thm (and (equal (triple a) (* 3 a)) (equal (triple b) (* 3 b))) :hints (of-four))
(thm (equal (len (glue x (list (triple a)))) (+ 1 (len x)))
     :hints ((if (access clause-id id :pool-lst) '(:by nil) '(:no-op t)))) ; fails
(defund wrap (x) (fix x))
(defthm wrap-triples (implies (force (equal (triple x) (* 3 x))) (equal (wrap (len x)) (len x))) :hints (("Goal" :in-theory (enable wrap))))
(thm (equal (wrap (len a)) (len a)) :hints ((if (eql (access clause-id id :forcing-round) 1) *open* '(:no-op t))))
