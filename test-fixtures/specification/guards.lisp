(in-package "ACL2")

; Guards are checked on what is typed at the top level, inner calls included.
(defun retag (x) (cons :new (cdr x)))
(retag '(1 2))
(retag 7) ; fails
(car 'a) ; fails

; With checking off, a call has its logical value. The logic never minds a guard.
(set-guard-checking nil)
(assert-event (equal (retag 7) '(:new)))
(car 'a)
(set-guard-checking t)
(thm (equal (retag 7) '(:new)))

; Guards are verified when a :logic definition states one, or asks for it.
(defun unasked (x) (car x))
(defun stated (x) (declare (xargs :guard t)) (car x)) ; fails
(defun asked (x) (declare (xargs :verify-guards t)) (car x)) ; fails
(defun typed (x) (declare (type integer x)) (car x)) ; fails
(defun postponed (x) (declare (xargs :guard t :verify-guards nil)) (car x))
(defun unlogical (x) (declare (xargs :guard t :mode :program)) (car x))
(defun stated (x) (declare (xargs :guard (consp x))) (car x))
(assert-event (equal (symbol-class 'stated (w state)) :common-lisp-compliant))
(assert-event (equal (symbol-class 'unasked (w state)) :ideal))
(stated nil) ; fails
(set-verify-guards-eagerness 2)
(defun eager (x) (car x)) ; fails
(set-verify-guards-eagerness 0)
(defun lazy (x) (declare (xargs :guard t)) (car x))
(set-verify-guards-eagerness 1)

; A verified function calls only verified ones.
(defun caller (x) (declare (xargs :guard t)) (postponed x)) ; fails
(verify-guards postponed) ; fails

; Verification may have to wait for a lemma about the function itself.
(defund sturdy (x) (declare (xargs :guard t)) (or (atom x) (and (car x) (sturdy (cdr x)))))
(defun needs-sturdy (x) (declare (xargs :guard (sturdy x))) x)
(defun remake (x) (declare (xargs :guard t :verify-guards nil)) (if (atom x) nil (cons 1 (needs-sturdy (remake (cdr x))))))
(verify-guards remake :hints (("Goal" :do-not-induct t))) ; fails
(defthm always-sturdy (sturdy (remake x)) :hints (("Goal" :in-theory (enable sturdy))))
(verify-guards remake :hints (("Goal" :do-not-induct t)))
(verify-guards remake)

; Theorems and axioms are verified only on request, and constrained functions never.
(defthm careless (equal (car (cons (cdr x) y)) (cdr x)) :rule-classes nil)
(defthm mindful (if (consp x) (equal (cons (car x) (cdr x)) x) t) :rule-classes nil)
(verify-guards careless) ; fails
(verify-guards mindful)

; verify-termination brings a function into the logic, and verifies the guard that it states.
(defun tally (x) (declare (xargs :mode :program :guard (true-listp x))) (if (endp x) 0 (1+ (tally (cdr x)))))
(thm (natp (tally x))) ; fails
(tally 3) ; fails
(verify-termination tally)
(thm (natp (tally x)))
(assert-event (equal (symbol-class 'tally (w state)) :common-lisp-compliant))
(verify-termination unlogical) ; fails

; In :program mode, events that only the logic needs are skipped.
(program)
(defun spin (x) (if x (spin x) x))
(verify-guards postponed)
(logic)
(assert-event (equal (symbol-class 'postponed (w state)) :ideal))

; Recursive calls are not checked again, unless all checking is asked for.
(defun down (n) (declare (xargs :guard (evenp n) :verify-guards nil)) (if (zp n) :done (down (1- n))))
(down 3) ; fails
(down 4)
(set-guard-checking :all)
(down 4) ; fails
(set-guard-checking t)

; A verified function whose guard holds runs its :exec code. Otherwise the :logic code runs.
(defun which (x) (declare (xargs :guard (natp x))) (mbe :logic (nfix x) :exec x))
(defun mismatched (x) (declare (xargs :guard t)) (mbe :logic (nfix x) :exec x)) ; fails
(set-guard-checking nil)
(assert-event (equal (list (which 3) (which 'a)) '(3 0)))
(set-guard-checking t)

; Type declarations are guards.
(defun nudge (n) (declare (type (integer 0 9) n)) (1+ n))
(nudge 9)
(nudge 10) ; fails
