; A comment "refused: TEXT" says that the next form fails, with TEXT in its message. Every other form succeeds.
(in-package "ACL2")

(defun size (x) (if (consp x) (+ 1 (size (cdr x))) 0))

; Redundancy.
(defun size (x) (if (consp x) (+ 1 (size (cdr x))) 0))
(defun size (x) (declare (xargs :mode :program)) (if (consp x) (+ 1 (size (cdr x))) 0))
; refused: with a different body
(defun size (x) (if (consp x) (+ 2 (size (cdr x))) 0))
; refused: with another measure
(defun size (x) (declare (xargs :measure (len x))) (if (consp x) (+ 1 (size (cdr x))) 0))
; refused: in use as a function
(defthm size (equal (size nil) 0))
(defconst *two* 2)
(defconst *two* (+ 1 1))
; refused: with another value
(defconst *two* 3)
(defmacro twice (x) (list '* 2 x))
(defmacro twice (x) (list '* 2 x))
; refused: as another macro
(defmacro twice (x) (list '+ x x))
(deflabel start-of-names)
; refused: in use as a label
(deflabel start-of-names)

; Names.
; refused: in use by ACL2 itself
(defun rewrite (x) x)
; refused: belongs to Common Lisp
(defun print (x) x)
; refused: must begin and end with *
(defconst two 2)
; refused: A keyword cannot name
(defun :key (x) x)

; Formals.
; refused: Y is not used
(defun only-in-guard (x y) (declare (xargs :guard (consp y))) x)
; refused: never affects its value
(defun passed-along (x y) (if (consp x) (passed-along (cdr x) y) 0))
(defun passed-along (x y) (declare (irrelevant y)) (if (consp x) (passed-along (cdr x) y) 0))
; refused: never affects its value
(defun handed-down (x y) (declare (xargs :mode :program)) (if (consp x) (handed-down (cdr x) y) 0))
; refused: is declared irrelevant, but affects
(defun handed-down (x y) (declare (irrelevant y)) (if (consp x) (handed-down (cdr x) y) y))
(defun swapped (n a b) (if (zp n) a (swapped (1- n) b a)))
; refused: A formal named STATE needs
(defun peek (state) (value 1))
(defun peek (state) (declare (xargs :stobjs state)) (value 1))
; refused: is not a keyword of XARGS
(defun misspelt (x) (declare (xargs :gaurd t)) x)

; Termination.
(defun walk (flag x) (cond ((atom x) 0) (flag (walk nil (car x))) (t (walk t (cdr x)))))
; refused: needs a :MEASURE
(defun untested (x) (untested (cdr x)))
; refused: has no use for :MEASURE
(defun plain (x) (declare (xargs :measure (len x))) x)
; refused: Did you mean :GUARD-HINTS?
(defun plain (x) (declare (xargs :hints (("Goal" :in-theory nil)))) x)
; refused: needs a :MEASURE
(defun wrapped (x) (cons 1 (if (consp x) (wrapped (cdr x)) nil)))
(defun wrapped (x) (declare (xargs :ruler-extenders :all)) (cons 1 (if (consp x) (wrapped (cdr x)) nil)))
; refused: The proof of termination
(defun loops-aside (x) (declare (xargs :hints (("Goal" :do-not-induct t)))) (if (consp x) (prog2$ (loops-aside (cons x x)) 1) 0))
; refused: only for a definition that is redundant
(defun unstated (x) (declare (xargs :measure (:? x))) (if (consp x) (unstated (cdr x)) 0))
; refused: not known to be a well-founded relation
(defun by-less (n) (declare (xargs :measure (nfix n) :well-founded-relation <)) (if (zp n) 0 (by-less (1- n))))
(defun below (a b) (< (nfix a) (nfix b)))
(defthm below-is-well-founded
  (and (o-p (nfix a)) (implies (below a b) (o< (nfix a) (nfix b))))
  :rule-classes :well-founded-relation)
(defun by-below (n) (declare (xargs :measure n :well-founded-relation below)) (if (zp n) 0 (by-below (1- n))))
(mutual-recursion
 (defund evens-of (x) (if (consp x) (cons (car x) (odds-of (cdr x))) nil))
 (defund odds-of (x) (if (consp x) (evens-of (cdr x)) nil)))
; refused: The proof failed
(thm (implies (atom x) (equal (odds-of x) nil)) :hints (("Goal" :in-theory (disable (:type-prescription odds-of)))))
; refused: calls none of the other functions
(mutual-recursion (defun caller (x) (if (consp x) (callee (cdr x)) 0)) (defun callee (x) x))

; Guards.
; refused: cannot be verified before those of SIZE
(defun sized (x) (declare (xargs :guard t)) (size x))
(defun sized (x) (declare (xargs :guard t)) (ec-call (size x)))
(defun logical-head (x) (declare (xargs :guard t)) (non-exec (car x)))
(verify-guards size)
(verify-guards size)
(defun split (n) (declare (xargs :guard (natp n) :split-types t) (type integer n)) n)
; refused: The proof of the guards
(defun badly-split (n) (declare (xargs :guard (rationalp n) :split-types t) (type integer n)) n)
(defthm safe-formula (if (consp x) (equal (cons (car x) (cdr x)) x) t) :rule-classes nil)
(verify-guards safe-formula)
(defthm unsafe-formula (implies (consp x) (equal (cons (car x) (cdr x)) x)) :rule-classes nil)
; refused: The proof of the guards
(verify-guards unsafe-formula)
(set-verify-guards-eagerness 2)
; refused: The proof of the guards
(defun head (x) (car x))
(set-verify-guards-eagerness 0)
(defun head (x) (declare (xargs :guard t)) (car x))
(set-verify-guards-eagerness 1)

(encapsulate ()
  (local (defun repeated (x) x))
  (set-enforce-redundancy t)
  (defun repeated (x) x))
; refused: allows only events that are redundant
(encapsulate () (set-enforce-redundancy t) (defun novel (x) x))

; Modes.
(defun climb (i n) (declare (xargs :mode :program)) (if (and (natp i) (natp n) (< i n)) (climb (1+ i) n) i))
; refused: is in :program mode
(defun uses-climb (n) (climb 0 n))
; refused: Use VERIFY-TERMINATION first
(verify-guards climb)
(verify-termination climb (declare (xargs :measure (nfix (- n i)))))
(thm (equal (climb 0 3) 3))
(verify-termination climb)
(defun-nx unrunnable (x) (mv-nth 0 (mv x x)))
(thm (equal (unrunnable 1) 1))
; refused: not executable
(unrunnable 1)
(defabbrev square (x) (* x x))
(assert-event (equal (square (+ 1 2)) 9))
