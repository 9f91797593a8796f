(in-package "ACL2")

(defund triple (x) (* 3 x))
(defun walk (x) (if (consp x) (walk (cdr x)) :end))
(deflabel before-rules)
(defthmd triple-is-sum (equal (triple x) (+ x (* 2 x))) :hints (("Goal" :in-theory (enable triple))))
(defthm plain-fact (equal (walk nil) :end) :rule-classes nil)
(defthm two-rules (and (equal (walk 1) :end) (equal (walk 2) :end))
  :rule-classes ((:rewrite :corollary (equal (walk 1) :end)) (:rewrite :corollary (equal (walk 2) :end))))
(defstub unknown (x) t)
(defmacro thrice (x) `(triple ,x))
(add-macro-alias thrice triple)
(defmacro opens-in (theory) `(thm (equal (triple a) (* 3 a)) :hints (("Goal" :in-theory ,theory))))

; Designators.
(opens-in (enable triple))
(opens-in (enable thrice))
(opens-in (enable (:definition triple)))
(opens-in (enable (:d thrice)))
(opens-in (enable (triple))) ; fails
(opens-in (enable (:e triple) (:t triple) (:i walk) (:r two-rules . 2) triple))
(opens-in (enable triple (:definition thrice))) ; fails
(opens-in (enable triple (:rewrite two-rules))) ; fails
(opens-in (enable triple (:i triple))) ; fails
(opens-in (enable triple plain-fact)) ; fails
(opens-in (enable triple unknown)) ; fails
(opens-in (enable triple no-such-rule)) ; fails
(opens-in (enable triple 3)) ; fails
(add-macro-alias no-such-macro triple) ; fails

; A function's name stands for its definition and its induction rule, but not for its executable counterpart.
(thm (equal (walk '(1 2)) :end) :hints (("Goal" :in-theory (disable walk))))
(thm (equal (walk x) :end) :hints (("Goal" :in-theory (disable (:i walk))))) ; fails

; The theory functions.
(deftheory tripling '(triple))
(opens-in (enable tripling))
(opens-in (theory 'tripling))
(opens-in (theory 'triple)) ; fails
(opens-in tripling) ; fails
(opens-in nil) ; fails
(opens-in (e/d (triple) (triple))) ; fails
(opens-in (e/d () (triple) (triple)))
(opens-in (union-theories '(triple) (theory 'minimal-theory)))
(opens-in (intersection-theories (theory 'tripling) (current-theory :here))) ; fails
(opens-in (set-difference-theories (universal-theory :here) '(triple-is-sum)))
(opens-in (universal-theory 'before-rules))
(opens-in (current-theory 'before-rules)) ; fails
(opens-in (current-theory 'ground-zero)) ; fails
(opens-in (current-theory 'no-such-event)) ; fails
(opens-in (function-theory 'walk))
(opens-in (executable-counterpart-theory :here)) ; fails

; A theory is a list, and any term may compute it from the world.
(defun only-class (class runes)
  (cond ((endp runes) nil)
        ((eq (caar runes) class) (cons (car runes) (only-class class (cdr runes))))
        (t (only-class class (cdr runes)))))
(defconst *favourites* '(triple))
(defmacro with-favourites (&rest names) `(enable ,@*favourites* ,@names))
(opens-in (only-class :definition (universal-theory 'walk)))
(opens-in (only-class :type-prescription (universal-theory :here))) ; fails
(opens-in (cons 'triple (disable walk)))
(opens-in (append *favourites* (e/d (walk) (two-rules))))
(opens-in (with-favourites walk))
(opens-in (if (function-symbolp 'triple world) *favourites* nil))
(opens-in (cons 'triple 'walk)) ; fails
(assert-event (equal (let ((world (w state))) (theory 'tripling)) '((:definition triple))))
(assert-event (equal (disabledp 'thrice) '((:definition triple))))
(assert-event (not (disabledp '(:e triple))))

; Invariants hold of every theory, in events and in hints.
(theory-invariant (incompatible (:definition triple) (:rewrite triple-is-sum)))
(opens-in (enable triple))
(opens-in (enable triple triple-is-sum)) ; fails
(in-theory (enable triple triple-is-sum)) ; fails
(theory-invariant (active-runep '(:definition triple))) ; fails
(theory-invariant (active-runep '(:definition walk)) :key walking)
(in-theory (disable walk)) ; fails
(theory-invariant (active-runep '(:definition walk)) :key walking :error nil)
(in-theory (disable walk))
(theory-invariant (incompatible (:rewrite two-rules . 1) (:rewrite latecomer)))
(defthm latecomer (equal (triple 0) 0)) ; fails
(theory-invariant (incompatible! (:rewrite two-rules . 1) (:rewrite nonesuch))) ; fails
(table theory-invariant-table nil nil :clear)
(in-theory (enable triple triple-is-sum))

; The rules of a rune, as data.
(defun same-walk (x y) (equal (walk x) (walk y)))
(defun same-ends (x y) (equal (walk x) (walk y)))
(defequiv same-walk)
(defequiv same-ends)
(defrefinement same-walk same-ends)
(assert-event (equal (nth 5 (car (find-rules-of-rune '(:rewrite triple-is-sum) (w state)))) '(triple x)))
(assert-event (equal (len (find-rules-of-rune '(:elim car-cdr-elim) (w state))) 2))
(assert-event (null (find-rules-of-rune '(:refinement same-walk-refines-same-ends) (w state))))
(assert-event (null (find-rules-of-rune '(:executable-counterpart walk) (w state))))
(assert-event (consp (find-rules-of-rune '(:equivalence same-walk-is-an-equivalence) (w state))))
