(in-package "ACL2")

(in-theory (disable (tau-system)))
(defund triple (x) (* 3 x))
(defund third-of (x) (/ x 3))
(defthm undo-triple (implies (rationalp x) (equal (third-of (triple x)) x))
  :hints (("Goal" :in-theory (enable triple third-of)))
  :rule-classes nil)
(defthmd triple-type (implies (integerp x) (integerp (triple x)))
  :hints (("Goal" :in-theory (enable triple)))
  :rule-classes (:type-prescription (:rewrite :corollary (implies (natp x) (rationalp (triple x))))))
(defstub unknown (x) t)
(defmacro undoes (&rest hint) `(thm (implies (integerp n) (equal (third-of (triple n)) n)) :hints (("Goal" ,@hint))))

; :use adds hypotheses, whose variables are then fixed.
(undoes :use undo-triple) ; fails
(undoes :use (:instance undo-triple (x n)))
(undoes :use ((:instance undo-triple (x n)) (:instance undo-triple (x (+ n 1)))))
(undoes :use (:instance (:instance undo-triple (x (car y))) (y (list n))))
(undoes :use (:instance undo-triple (x n) (y 1))) ; fails
(undoes :use (:instance undo-triple :extra-bindings-ok (x n) (y 1)))
(undoes :use (:instance undo-triple (x n) (x n))) ; fails
(undoes :use (:instance undo-triple (acl2-pc::x n)))
(undoes :use (:instance undo-triple (x . n))) ; fails
(undoes :use ((:instance triple (x n)) (:instance third-of (x (* 3 n)))))
(undoes :use unknown) ; fails
(undoes :use (:instance undo-triple (x n)) :cases ((< n 0)))

; A rune stands for its corollary.
(thm (implies (integerp x) (integerp (triple x))) :hints (("Goal" :use (:type-prescription triple-type))))
(thm (implies (integerp x) (integerp (triple x))) :hints (("Goal" :use (:rewrite triple-type)))) ; fails
(thm (equal (triple x) (* 3 x)) :hints (("Goal" :use ((:definition triple)))))
(thm (equal (triple x) (* 3 x)) :hints (("Goal" :use ((:d triple))))) ; fails
(thm t :hints (("Goal" :use (:induction len)))) ; fails

; A :theorem is proved as well as used.
(thm (equal (triple a) (* 3 a))
     :hints (("Goal" :use (:instance (:theorem (equal (triple x) (* 3 x))) (x a))) ("Goal'" :in-theory (enable triple))))
(thm (unknown a) :hints (("Goal" :use (:theorem (unknown a))))) ; fails

; :by wants the goal to be an instance of the lemma, as clauses.
(thm (implies (and (consp b) (rationalp (car a))) (equal (third-of (triple (car a))) (car a))) :hints (("Goal" :by undo-triple)))
(undoes :by undo-triple) ; fails
(thm (equal (third-of (triple x)) x) :hints (("Goal" :by undo-triple))) ; fails

; :by takes a definition as written, and :use takes it normalized.
(defund pick (p q x) (list (if (not p) q x)))
(thm (equal (pick p q x) (list (if (not p) q x))) :hints (("Goal" :by pick)))
(thm (unknown (pick p q x)) :hints (("Goal" :use pick :do-not-induct t))) ; fails

; A bye skips a goal, and the event fails at the end.
(thm (and (unknown a) (unknown b)) :hints (("Subgoal 2" :by nil) ("Subgoal 1" :by for-later))) ; fails
(thm t :hints (("Goal" :by unknown))) ; fails
(thm t :hints (("Goal" :by :keyword))) ; fails

; Theorems that were proved of a function on its admission.
(defund shrink (x) (if (consp x) (cdr x) nil))
(defun drain (x)
  (declare (xargs :hints (("Goal" :in-theory (enable shrink)))))
  (if (consp x) (drain (shrink x)) 0))
(defun drain-again (x) (declare (xargs :hints (("Goal" :do-not-induct t)))) (if (consp x) (1+ (drain-again (shrink x))) 0)) ; fails
(defun drain-again (x)
  (declare (xargs :hints (("Goal" :use (:termination-theorem drain)))))
  (if (consp x) (1+ (drain-again (shrink x))) 0))
(thm t :hints (("Goal" :use (:termination-theorem shrink)))) ; fails
(thm t :hints (("Goal" :use (:termination-theorem! shrink))))
(defund boxp (x) (declare (xargs :guard t)) (and (consp x) (natp (car x))))
(defun unbox (x) (declare (xargs :guard (boxp x) :guard-hints (("Goal" :in-theory (enable boxp))))) (+ 1 (car x)))
(defun unbox-again (x) (declare (xargs :guard (boxp x))) (+ 2 (car x))) ; fails
(defun unbox-again (x) (declare (xargs :guard (boxp x) :guard-hints (("Goal" :use (:guard-theorem unbox))))) (+ 2 (car x)))
(thm t :hints (("Goal" :use (:guard-theorem drain)))) ; fails

; Functional instances owe the constraints and definitions that the lemma rests on.
(encapsulate (((combine * *) => *) ((neutral) => *))
  (local (defun combine (x y) (declare (ignore x)) y))
  (local (defun neutral () 0))
  (defthm combine-associates (equal (combine (combine x y) z) (combine x (combine y z))))
  (defthm neutral-first (equal (combine (neutral) (combine x y)) (combine x y))))
(defun fold (xs end) (if (consp xs) (combine (car xs) (fold (cdr xs) end)) end))
(defthm fold-append (equal (fold (append xs ys) end) (fold xs (fold ys end))))
(defthm fold-combine (equal (fold xs (combine a b)) (combine (fold xs a) b)) :rule-classes nil)
(defun sum (xs end) (if (consp xs) (+ (car xs) (sum (cdr xs) end)) end))
(defun diff (xs end) (if (consp xs) (- (car xs) (diff (cdr xs) end)) end))
(defmacro by-fold (goal &rest pairs) `(thm ,goal :hints (("Goal" :do-not-induct t :by (:functional-instance fold-combine ,@pairs)))))
(by-fold (equal (sum xs (+ a b)) (+ (sum xs a) b)) (combine +) (neutral (lambda () 0)) (fold sum))
(by-fold (equal (sum xs (+ a b)) (+ (sum xs a) b)) (combine +) (neutral (lambda () 1)) (fold sum)) ; fails
(by-fold (equal (sum xs (+ a b)) (+ (sum xs a) b)) (combine +) (fold sum)) ; fails
(by-fold (equal (fold xs (+ a b)) (+ (fold xs a) b)) (combine +) (neutral (lambda () 0))) ; fails
(by-fold (equal (diff xs (- a b)) (- (diff xs a) b)) (combine (lambda (x y) (- x y))) (neutral (lambda () 0)) (fold diff)) ; fails
(by-fold t (combine car)) ; fails
(by-fold t (combine +) (combine +)) ; fails
(by-fold t (car cdr)) ; fails
(by-fold t (not consp)) ; fails

; A proof that goes back to its first goal, to use induction, leaves the constraints behind.
(thm (equal (sum xs (+ a b)) (+ (sum xs a) b)) :hints (("Goal" :by (:functional-instance fold-combine (combine +) (fold sum)))))

; A lambda's free variable is one fixed value. The constraint's own variable of that name is another.
(encapsulate (((constant *) => *))
  (local (defun constant (x) (declare (ignore x)) 0))
  (defthm constant-is (equal (constant x) (constant y)) :rule-classes nil))
(defthm constant-at-two (equal (constant 1) (constant 2))
  :hints (("Goal" :use (:instance constant-is (x 1) (y 2))))
  :rule-classes nil)
(thm (equal (unknown x) (unknown x)) :hints (("Goal" :use (:functional-instance constant-at-two (constant (lambda (v) (unknown x)))))))
(thm (equal (equal 1 x) (equal 2 x))
     :hints (("Goal" :use (:functional-instance constant-at-two (constant (lambda (v) (or (equal v x) (equal v y)))))))) ; fails

; No LET may capture it.
(defthm constant-in-let (equal (let ((w 1)) (constant w)) (constant 2)) :hints (("Goal" :use constant-at-two)) :rule-classes nil)
(thm (equal 1 w) :hints (("Goal" :use (:functional-instance constant-in-let (constant (lambda (v) w)))))) ; fails
(thm (equal u u) :hints (("Goal" :use (:functional-instance constant-in-let (constant (lambda (v) u))))))

; A constraint that one event proved is not asked of the next.
(defund zero-of (x) (declare (ignore x)) (car (list (unknown 0))))
(thm (equal (zero-of 1) (zero-of 2)) :hints (("Goal" :in-theory (disable (zero-of)) :by (:functional-instance constant-at-two (constant zero-of))))) ; fails
(defthm zero-of-twice (equal (zero-of 1) (zero-of 2))
  :hints (("Goal" :in-theory (enable zero-of) :by (:functional-instance constant-at-two (constant zero-of))))
  :rule-classes nil)
(thm (equal (zero-of x) (zero-of y)) :hints (("Goal" :by (:functional-instance constant-is (constant zero-of)))))

; An axiom about a function is owed too.
(defstub flag () t)
(defaxiom flag-is-up (flag) :rule-classes nil)
(thm nil :hints (("Goal" :use (:functional-instance flag-is-up (flag (lambda () nil)))))) ; fails
(thm (consp (list x)) :hints (("Goal" :use (:functional-instance flag-is-up (flag (lambda () t))))))
