(in-package "ACL2")

(in-theory (disable (tau-system)))
(defund goodp (x) (integerp x))
(defund fine (x) (integerp x))
(defund round-off (x) (ifix x))
(defstub p (x) t)
(defthm round-off-good (implies (force (goodp x)) (equal (round-off x) x)) :hints (("Goal" :in-theory (enable goodp round-off))))
(defmacro rounds (&rest hints) `(thm (implies (fine a) (equal (round-off a) a)) :hints ,hints))

; A forced hypothesis is proved after the main goal, with the goal-specs of its round.
(rounds) ; fails
(rounds ("[1]Goal" :in-theory (enable fine goodp)))
(thm (implies (goodp a) (equal (round-off a) a)))
(thm (implies (and (fine a) (fine b)) (equal (list (round-off a) (round-off b)) (list a b)))
     :hints (("[1]Subgoal 2" :in-theory (enable fine goodp)) ("[1]Subgoal 1" :in-theory (enable fine goodp))))

; A round starts in the world's theory.
(thm (implies (fine a) (equal (round-off a) a)) :hints (("Goal" :in-theory (disable round-off-good)))) ; fails
(defthmd fine-is-good (implies (fine x) (goodp x)) :hints (("Goal" :in-theory (enable fine goodp))))
(in-theory (enable fine-is-good))
(rounds ("Goal" :in-theory (disable fine-is-good)))
(in-theory (disable fine-is-good))

; A round may force the next.
(defund finest (x) (integerp x))
(defthmd good-if-finest (implies (force (finest x)) (goodp x)) :hints (("Goal" :in-theory (enable finest goodp))))
(rounds ("[1]Goal" :in-theory (enable good-if-finest)) ("[2]Goal" :in-theory (enable fine finest)))

; What is assumed of other variables is dropped, and a more general assumption covers a special one.
(thm (and (implies (and (integerp i) (consp x)) (equal (round-off (p i)) (p i)))
          (implies (and (rationalp i) (symbolp x)) (equal (list (round-off (p i))) (list (p i)))))) ; fails

; What is forced is the rewritten hypothesis, and nothing is if it rewrites to true or false.
(thm (equal (round-off (car (cons (p a) b))) (p a))) ; fails
(thm (equal (round-off "text") "text") :hints (("Goal" :in-theory (disable (round-off))))) ; fails

; Forcing may be turned off, or made immediate.
(rounds ("Goal" :in-theory (disable (:executable-counterpart force))) ("[1]Goal" :in-theory (enable fine goodp))) ; fails
(disable-forcing)
(rounds ("[1]Goal" :in-theory (enable fine goodp))) ; fails
(enable-forcing)
(enable-immediate-force-modep)
(rounds ("[1]Goal" :in-theory (enable fine goodp))) ; fails
(rounds ("Goal'" :in-theory (enable fine goodp)))
(disable-immediate-force-modep)

; case-split splits the goal itself, so the other case may be true for another reason.
(defund clamp (x) (ifix x))
(defthm clamp-good (implies (case-split (goodp x)) (equal (clamp x) x)) :hints (("Goal" :in-theory (enable goodp clamp))))
(defthm clamp-bad (implies (not (goodp x)) (equal (clamp x) 0)) :hints (("Goal" :in-theory (enable goodp clamp))))
(in-theory (disable clamp-bad))
(thm (equal (clamp a) a)) ; fails
(thm (implies (fine a) (equal (clamp a) a)) :hints ((and stable-under-simplificationp '(:in-theory (enable fine goodp)))))

; A corollary can force what the theorem does not.
(defund tidy (x) (ifix x))
(defthm tidy-good (implies (goodp x) (equal (tidy x) x))
  :hints (("Goal" :in-theory (enable goodp tidy)))
  :rule-classes ((:rewrite :corollary (implies (force (goodp x)) (equal (tidy x) x)))))
(thm (implies (fine a) (equal (tidy a) a)) :hints (("[1]Goal" :in-theory (enable fine goodp))))

; Type reasoning hands a forced hypothesis to the rewriter, which may settle it with no round at all.
(defund successor (x) (+ 1 x))
(defund predecessor (x) (+ -1 x))
(defthm successor-type (implies (goodp x) (integerp (successor x)))
  :hints (("Goal" :in-theory (enable goodp successor)))
  :rule-classes :type-prescription)
(defthm predecessor-type (implies (force (goodp x)) (integerp (predecessor x)))
  :hints (("Goal" :in-theory (enable goodp predecessor)))
  :rule-classes :type-prescription)
(thm (implies (fine a) (integerp (successor a))) :hints (("Goal" :in-theory (enable fine-is-good)))) ; fails
(thm (implies (fine a) (integerp (predecessor a))) :hints (("Goal" :in-theory (enable fine-is-good))))

; Forcing too early asks for what only holds in one case. There are four ways out.
(defun careful (x y) (if (goodp x) (equal x y) t))
(thm (careful a (round-off a)) :hints (("Goal" :do-not '(preprocess)))) ; fails
(thm (careful a (round-off a)) :hints (("Goal" :in-theory (disable (force)))))
(thm (careful a (round-off a)) :hints (("Goal" :in-theory (e/d (round-off goodp) (round-off-good)))))
(defthm careless-means-good (implies (not (careful a (round-off a))) (goodp a))
  :hints (("Goal" :in-theory (disable round-off-good)))
  :rule-classes nil)
(thm (careful a (round-off a)) :hints (("Goal" :use careless-means-good)))
(defthm careful-when-good (implies (goodp a) (careful a (round-off a))) :rule-classes nil)
(thm (careful a (round-off a)) :hints (("Goal" :use careful-when-good)))

; In the logic, force is the identity.
(thm (equal (list (force x) (case-split y)) (list x y)))

; Several case-split hypotheses give one case each, not all of their combinations.
(thm (implies (p (clamp c)) (p (list (clamp a) (clamp b)))) :hints ((and stable-under-simplificationp '(:by nil)))) ; fails
