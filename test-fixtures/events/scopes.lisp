; A comment "refused: TEXT" says that the next form fails, with TEXT in its message. Every other form succeeds.
(in-package "ACL2")

; A progn is undone as a whole.
; refused: The proof of UNTRUE failed
(progn (defun kept (x) x) (defthm untrue (consp (kept x))))
(defun kept (x y) (cons x y))
; refused: is not an event
(progn (defun other (x) x) (+ 1 2))

; refused: in the second pass
(encapsulate () (local (defmacro one () 1)) (defun uses-one () (one)))
; refused: needs a witness
(encapsulate (((unwitnessed *) => *)) (defun unrelated (x) x))
; refused: as many values as its signature says
(encapsulate (((binary * *) => *)) (local (defun binary (x) x)))
; refused: is already defined
(encapsulate (((exported *) => *)) (defun exported (x) x))
; refused: DEFAXIOM cannot stand inside
(encapsulate () (defaxiom anything (equal (kept x x) x)))
; refused: cannot be local
(encapsulate () (local (program)) (defun liar (x) (not (liar x))))
; refused: inside the ENCAPSULATE that constrains ONE-ISH
(encapsulate (((one-ish) => *))
  (local (defun one-ish () (declare (xargs :guard t)) 1))
  (defun fast-one () (declare (xargs :guard t)) (mbe :logic (one-ish) :exec 1)))

; The second pass cannot be told another reason for termination.
; refused: with another measure
(encapsulate ()
  (local (defun both (x y) (declare (xargs :measure (acl2-count y))) (if (and x (consp y)) (both (list x) (cdr y)) x)))
  (defun both (x y) (if (and x (consp y)) (both (list x) (cdr y)) x)))

; Nor can it be told that guards were verified.
; refused: without verified guards
(encapsulate ()
  (local (defun two-faced (x) (declare (xargs :guard t :verify-guards nil)) (mbe :logic x :exec 2)))
  (defun two-faced (x) (declare (xargs :guard t)) (mbe :logic x :exec 2)))
; refused: with a different guard
(encapsulate ()
  (local (defun two-faced (x) (declare (xargs :guard (equal x 2))) (mbe :logic x :exec 2)))
  (defun two-faced (x) (declare (xargs :verify-guards nil)) (mbe :logic x :exec 2))
  (verify-guards two-faced))

; Settings end with their encapsulate.
(encapsulate () (set-ignore-ok t) (set-irrelevant-formals-ok t) (defun first-of (x y) x))
; refused: Y is not used
(defun first-again (x y) x)

(encapsulate (((shrink *) => *))
  (local (defun shrink (x) (cdr x)))
  (defun shrunk-twice (x) (shrink (shrink x)))
  (defun subverted (x) (if (consp x) (subverted (shrink x)) 0))
  (defun harmless (x y) (if (consp x) (harmless (cdr x) (shrink y)) y)))
(encapsulate (((shrink *) => *))
  (local (defun shrink (x) (cdr x)))
  (defun shrunk-twice (x) (shrink (shrink x)))
  (defun subverted (x) (if (consp x) (subverted (shrink x)) 0))
  (defun harmless (x y) (if (consp x) (harmless (cdr x) (shrink y)) y)))
; refused: The proof failed
(thm (equal (subverted x) 0))
(thm (equal (harmless (append a b) y) (harmless b (harmless a y))))

; A definition that a constraint mentions is part of the constraint.
(encapsulate (((pick *) => *))
  (local (defun pick (x) (nfix x)))
  (defun picked (x) (pick x))
  (defthm picked-natural (natp (picked x))))
(defthm pick-natural (natp (pick x)) :rule-classes nil :hints (("Goal" :use picked-natural :in-theory (disable picked-natural))))
(thm (natp (len x)) :hints (("Goal" :by (:functional-instance pick-natural (pick len) (picked len)))))
; refused: The proof failed
(thm (natp (car x)) :hints (("Goal" :use (:functional-instance pick-natural (pick car) (picked len)) :do-not-induct t)))
; refused: The proof failed
(thm (natp (car x)) :hints (("Goal" :use (:functional-instance pick-natural (pick car)) :do-not-induct t)))

; An instance that was proved inside an encapsulate need not be proved again, unless it was about a local function.
(encapsulate (((bounded *) => *))
  (local (defun bounded (x) (declare (ignore x)) 0))
  (defthm bounded-small (< (bounded x) 9) :rule-classes nil))
(defund seven (x) (if x 7 -7))
(encapsulate ()
  (local (defun eight (x) (if x 8 -8)))
  (local (defthm eight-small (< (eight x) 9) :hints (("Goal" :by (:functional-instance bounded-small (bounded eight))))))
  (defthmd seven-small (< (seven x) 9)
    :hints (("Goal" :in-theory (enable seven) :by (:functional-instance bounded-small (bounded seven))))))
(thm (< (seven y) 9) :hints (("Goal" :in-theory nil :by (:functional-instance bounded-small (bounded seven)))))
(defund eight (x) (if x 88 -8))
; refused: The proof failed
(thm (< (eight y) 9) :hints (("Goal" :in-theory nil :by (:functional-instance bounded-small (bounded eight)))))

(defstub opaque (x) t)
(defstub opaque (x) t)
(defstub pair-of (* *) => (mv * *))
(thm (true-listp (pair-of a b)))

(defchoose root (r) (n) (equal (* r r) n))
(thm (equal (* (root 4) (root 4)) 4) :hints (("Goal" :use (:instance root (r 2) (n 4)))))
; refused: is neither a function nor a macro
(defchoose contrary (v) (x) (not (equal v (contrary x))))
(defchoose halves (a b) (x) (equal x (cons a b)) :strengthen t)

(defun-sk all-small (x) (forall e (implies (member-equal e x) (< e 10))) :rewrite :direct)
(defun-sk all-small (x) (forall e (implies (member-equal e x) (< e 10))) :rewrite :direct)
(thm (all-small nil))
(thm (not (all-small '(11))) :hints (("Goal" :use (:instance all-small-necc (e 11) (x '(11))) :in-theory (disable all-small))))
; refused: is neither a function nor a macro
(defun-sk paradox (x) (exists y (not (equal y (paradox x)))))
; refused: The variable Z is free
(defun-sk loose (x) (exists y (equal (cons x y) z)))
(defun-sk all-big (x) (forall e (implies (member-equal e x) (< 10 e)))
  :rewrite (implies (and (all-big x) (member-equal e x)) (< 10 e)))
; refused: The proof of a corollary
(defun-sk all-odd (x) (forall e (implies (member-equal e x) (oddp e))) :rewrite (implies (all-odd x) (oddp e)))
(defun-sk splits (x) (declare (xargs :guard t)) (exists (a b) (equal x (cons a b))) :skolem-name parts :thm-name splits-if)
(defun uses-splits (x) (declare (xargs :guard t)) (splits x))

; Tables.
(table colours nil nil :guard (symbolp val))
(table colours 1 'red)
(table colours 1 (if (assoc 1 (table-alist 'colours world)) 'green 'blue))
(assert-event (equal (table-alist 'colours (w state)) '((1 . green))))
; refused: refuses 7 for the key 2
(table colours 2 7)
(table colours nil '((3 . grey)) :clear)
; refused: has a guard already
(table colours nil nil :guard t)

; Theories.
(defthmd kept-car (equal (car (kept x y)) x))
(theory-invariant (incompatible (:rewrite kept-car) (:definition harmless)))
; refused: invariant
(in-theory (enable kept-car))
(deftheory just-kept '(kept))
; refused: in use as a theory
(deftheory just-kept '(kept))

; Evaluation.
(value-triple (cw "~%"))
; refused: does not hold
(assert-event (equal 1 2))
; refused: does not hold
(value-triple nil :check t)
(make-event `(defconst *sum* ,(+ 1 2)))
(encapsulate ()
  (local (defun five () 5))
  (make-event `(defconst *five* ,(five))))
(assert-event (equal (+ *sum* *five*) 8))
; refused: limit
(with-prover-step-limit 3 (thm (equal (append (append a b) c) (append a b c))))
(with-output :off :all (defthm quiet (equal (cdr (kept x y)) y)))
