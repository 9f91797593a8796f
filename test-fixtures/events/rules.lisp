; A comment "refused: TEXT" says that the next form fails, with TEXT in its message. Every other form succeeds.
(in-package "ACL2")

(defund wrap (x) (list x))
(defund half (n) (if (and (natp n) (< 1 n)) (+ 1 (half (- n 2))) 0))

; refused: would rewrite the variable X
(defthm unwrapped (equal x (car (cons x y))))
; refused: to itself
(defthm itself (equal (wrap x) (wrap x)))
; refused: is not a rule class
(defthm classless (consp (wrap x)) :rule-classes :rewrit)
; refused: is not a keyword of the rule class :REWRITE
(defthm triggered (consp (wrap x)) :rule-classes ((:rewrite :trigger-terms ((wrap x)))))
; refused: for each of the 1 hypotheses
(defthm limited (implies (consp x) (consp (wrap x))) :rule-classes ((:rewrite :backchain-limit-lst (1 2))))
; refused: two different variables
(defthm stopped (consp (wrap x)) :rule-classes ((:rewrite :loop-stopper ((x y)))))
; refused: looks at Z before anything binds it
(defthm shortsighted (implies (syntaxp (quotep z)) (consp (wrap x))))
; refused: is not an inequality
(defthm not-linear (consp (wrap x)) :rule-classes :linear)
; refused: needs :TRIGGER-TERMS
(defthm no-trigger (consp (wrap x)) :rule-classes :forward-chaining)
(defthm with-trigger (consp (wrap x)) :rule-classes ((:forward-chaining :trigger-terms ((wrap x)))))
; refused: binds Y
(defthm loose (implies (consp x) (consp (wrap y))) :rule-classes :forward-chaining)
; refused: is not a choice of types
(defthm two-types (and (consp (wrap x)) (natp (half x))) :rule-classes :type-prescription)
; refused: is not known to be Boolean
(defthm not-recognizer (implies (car x) (consp x)) :rule-classes :compound-recognizer)
; refused: occurs outside a destructor
(defthm no-destructor (equal (car (cons x x)) x) :rule-classes :elim)
; refused: Boolean, reflexive, symmetric and transitive
(defthm half-equivalence (and (booleanp (equal x y)) (equal x x)) :rule-classes :equivalence)

; Corollaries.
(defthm wrap-facts (and (equal (car (wrap x)) x) (equal (cdr (wrap x)) nil))
  :hints (("Goal" :in-theory (enable wrap)))
  :rule-classes ((:rewrite :corollary (equal (car (wrap x)) x)) (:rewrite :corollary (not (cdr (wrap x))))))
(thm (equal (car (wrap a)) a))
; refused: The proof failed
(thm (equal (car (wrap a)) a) :hints (("Goal" :in-theory (disable (:rewrite wrap-facts . 1)))))
; refused: The proof of a corollary
(defthm overreach (consp (wrap x)) :rule-classes ((:rewrite :corollary (equal (wrap x) (wrap nil)))))

; A conjunction makes a rule of each part, and defthmd disables them all.
(defthmd half-base (implies (zp n) (and (equal (half n) 0) (equal (wrap (half n)) '(0)))) :hints (("Goal" :in-theory (enable half))))
(defthmd half-base (implies (zp n) (and (equal (half n) 0) (equal (wrap (half n)) '(0)))))
; refused: The proof failed
(thm (implies (zp k) (equal (half k) 0)) :hints (("Goal" :in-theory (disable (tau-system)))))
(thm (implies (zp k) (equal (half k) 0)) :hints (("Goal" :in-theory (enable half-base))))

; A type prescription may name an argument.
(defund either (x y) (if (consp x) y 0))
(in-theory (disable (:type-prescription either)))
(defthm either-type (or (equal (either x y) 0) (equal (either x y) y)) :rule-classes :type-prescription :hints (("Goal" :in-theory (enable either))))
(thm (implies (natp b) (natp (either a b))))
; refused: The proof failed
(thm (natp (either a b)))

; Definitions and inductions.
(defthm wrap-again (equal (wrap x) (cons x nil)) :rule-classes :definition :hints (("Goal" :in-theory (enable wrap))))
(thm (equal (wrap a) (list a)))
(in-theory (disable wrap-again))
(defun by-twos (n) (if (and (natp n) (< 1 n)) (by-twos (- n 2)) n))
(defthm half-by-twos t :rule-classes ((:induction :pattern (half n) :scheme (by-twos n))))
; refused: does not occur in its :PATTERN
(defthm half-by-others t :rule-classes ((:induction :pattern (half n) :scheme (by-twos m))))

; Equivalences.
(defun same-head (x y) (equal (car x) (car y)))
(defun same-emptiness (x y) (iff (car x) (car y)))
; refused: with two known equivalences
(defcong same-head equal (car x) 1)
(defequiv same-head)
(defequiv same-emptiness)
(defrefinement same-head same-emptiness)
(defcong same-emptiness iff (car x) 1)
(defund beheaded (x) (list (car x)))
(defthm beheaded-same-head (same-head (beheaded x) x) :hints (("Goal" :in-theory (enable beheaded))))
(thm (implies (car x) (car (beheaded x))) :hints (("Goal" :do-not-induct t)))
; refused: The proof of SAME-HEAD-IMPLIES-EQUAL-CDR-1
(defcong same-head equal (cdr x) 1)

; Metafunctions.
(defevaluator meaning meanings ((wrap x) (car x)) :namedp t)
(thm (equal (meaning (list 'car x) a) (car (meaning x a))) :hints (("Goal" :in-theory '(meaning-of-car-call car-cons cdr-cons))))
(defun unchanged (term) term)
; refused: needs :TRIGGER-FNS
(defthm untriggered (equal (meaning x a) (meaning (unchanged x) a)) :rule-classes :meta)
(defun lookalike (x a) (cons x a))
; refused: LOOKALIKE is not an evaluator
(defthm no-evaluator (equal (lookalike x a) (lookalike (unchanged x) a)) :rule-classes ((:meta :trigger-fns (wrap))))
; refused: may not have the hypothesis
(defthm extra-hypothesis (implies (consp a) (equal (meaning x a) (meaning (unchanged x) a))) :rule-classes ((:meta :trigger-fns (wrap))))
; refused: belongs to an enclosing ENCAPSULATE
(encapsulate (((anything *) => *))
  (local (defun anything (x) x))
  (defevaluator inner inners ((car x)))
  (defthm inside (equal (inner x a) (inner (unchanged x) a)) :rule-classes ((:meta :trigger-fns (wrap)))))
(defaxiom presumed (equal (meaning '(size x) a) 1) :rule-classes nil)
; refused: an axiom depends on the evaluator
(defthm presuming (equal (meaning x a) (meaning (unchanged x) a)) :rule-classes ((:meta :trigger-fns (wrap))))
