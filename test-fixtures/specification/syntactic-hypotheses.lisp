(in-package "ACL2")

(in-theory (disable (tau-system)))
(defund both (x y) (and x y t))
(defstub p (x) t)
(defmacro with (rule goal) `(thm ,goal :hints (("Goal" :in-theory (enable ,rule) :do-not-induct t))))

; syntaxp looks at the terms that the rule's variables stand for.
(defthmd constant-first (implies (syntaxp (and (quotep y) (not (quotep x)))) (equal (both x y) (both y x)))
  :hints (("Goal" :in-theory (enable both))))
(with constant-first (equal (both a 1) (both 1 a)))
(with constant-first (equal (both a b) (both b a))) ; fails
(thm (syntaxp (quotep x)))

; With mfc and state it sees the context too.
(defun swap-wanted (x mfc state)
  (declare (xargs :mode :program :stobjs state))
  (and (equal (cdr (assoc-eq 'x (mfc-unify-subst mfc))) x) (ts= (mfc-ts x mfc state) *ts-string*)))
(defthmd text-last (implies (syntaxp (swap-wanted x mfc state)) (equal (both x y) (both y x)))
  :hints (("Goal" :in-theory (enable both)))
  :rule-classes ((:rewrite :loop-stopper nil)))
(with text-last (implies (stringp a) (equal (both a b) (both b a))))
(with text-last (implies (symbolp a) (equal (both a b) (both b a)))) ; fails
(defthm unbound (implies (syntaxp (quotep z)) (equal (both x x) (and x t))) :hints (("Goal" :in-theory (enable both)))) ; fails

; bind-free chooses terms for free variables: one choice, or several to try in turn.
(defund large (x) (< 50 x))
(defmacro defbound (name choices &rest variables)
  `(defthmd ,name (implies (and (bind-free ,choices ,@variables) (< 50 k) (< k x)) (large x))
     :hints (("Goal" :in-theory (enable large)))))
(defbound one-choice (list (cons 'k ''60)) (k))
(defbound three-choices '(((k . '10)) ((k . '90)) ((k . '70))))
(defbound choice-by-shape (and (consp x) (list (cons 'k (cadr x)))) (k))
(defbound not-a-term '((k . 60)) (k))
(defbound not-listed '((k . '60) (j . '1)) (k))
(defbound bound-already '((x . '60)) t)
(with one-choice (implies (< 80 a) (large a)))
(with one-choice (implies (< 55 a) (large a))) ; fails
(with three-choices (implies (< 80 a) (large a)))
(with three-choices (implies (< 60 a) (large a))) ; fails
(with choice-by-shape (implies (and (< 50 b) (< b (p b))) (large (p b))))
(with choice-by-shape (implies (< 80 a) (large a))) ; fails
(with not-a-term (implies (< 80 a) (large a))) ; fails
(with not-listed (implies (< 80 a) (large a))) ; fails
(with bound-already (implies (< 80 a) (large a))) ; fails
