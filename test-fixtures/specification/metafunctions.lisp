(in-package "ACL2")

(defund plus (x y) (+ x y))
(defund whole (x) (ifix x))
(defund reveal (x) x)
(defstub p (x) t)
(defevaluator evl evl-list
  ((plus x y) (whole x) (reveal x) (hide x) (binary-+ x y) (unary-- x) (integerp x) (if x y z) (not x) (equal x y) (force x)
   (synp x y z) (< x y) (implies x y)))
(defmacro defmeta (name fn trigger &key hyp (args '(x)) (equiv 'equal))
  `(defthmd ,name
     (implies (and (pseudo-termp x) (alistp a) ,@(and hyp `((evl (,hyp ,@args) a))))
              (,equiv (evl x a) (evl (,fn ,@args) a)))
     :hints (("Goal" :in-theory (enable plus whole reveal)))
     :rule-classes ((:meta :trigger-fns (,trigger)))))
(defmacro with (rules goal &rest hint) `(thm ,goal :hints (("Goal" :in-theory (enable ,@rules) :do-not-induct t ,@hint))))

; A metafunction's result is rewritten further. It runs only on its triggers.
(defun cancel-sum (x) (case-match x (('plus u ('unary-- u)) (declare (ignore u)) ''0) (& x)))
(defmeta cancel-correct cancel-sum plus)
(defmeta cancel-elsewhere cancel-sum whole)
(with () (equal (plus (p a) (- (p a))) 0)) ; fails
(with (cancel-correct) (equal (whole (plus (p a) (- (p a)))) 0))
(with (cancel-correct) (equal (plus a (- b)) 0)) ; fails
(with (cancel-elsewhere) (equal (plus a (- a)) 0)) ; fails

; The rule must be true, and of the right form.
(defun zeroes (x) (declare (ignore x)) ''0)
(defmeta zeroes-correct zeroes plus) ; fails
(defthm no-triggers (equal (evl x a) (evl (cancel-sum x) a)) :hints (("Goal" :in-theory (enable plus))) :rule-classes :meta) ; fails
(defun same (x) x)
(defun pretend (x a) (list x a))
(defthm no-evaluator (equal (pretend x a) (pretend (same x) a)) :rule-classes ((:meta :trigger-fns (plus)))) ; fails
(defthm one-variable (equal (evl x x) (evl (same x) x)) :rule-classes ((:meta :trigger-fns (plus)))) ; fails
(defthm alias-trigger (equal (evl x a) (evl (same x) a)) :rule-classes ((:meta :trigger-fns (append))))

; Its result must be a term.
(defun overfull (x) (case-match x (('whole u) (list 'whole u u)) (& x)))
(defmeta overfull-correct overfull whole)
(with (overfull-correct) (equal (whole a) (whole b))) ; fails
(with (overfull-correct whole) (integerp (p (whole a)))) ; fails

; It may keep a weaker equivalence than equality.
(defun whole-is-true (x) (case-match x (('whole &) ''t) (& x)))
(defmeta whole-is-true-correct whole-is-true whole :equiv iff)
(with (whole-is-true-correct) (equal (whole a) t)) ; fails

; A hypothesis metafunction gives a term to relieve, as a rewrite rule's hypotheses are.
(defun unwrap (x) (case-match x (('whole u) u) (& x)))
(defun if-integer (x) (list 'integerp (cadr x)))
(defun if-forced (x) `(force (integerp ,(cadr x))))
(defun if-variable (x) `(if (synp 'nil '(syntaxp (symbolp n)) '(if (symbolp ',(cadr x)) 't 'nil)) (integerp ,(cadr x)) 'nil))
(defmeta unwrap-integers unwrap whole :hyp if-integer)
(defmeta unwrap-by-force unwrap whole :hyp if-forced)
(defmeta unwrap-variables unwrap whole :hyp if-variable)
(with (unwrap-integers) (implies (natp n) (equal (whole n) n)))
(with (unwrap-integers) (implies (rationalp n) (equal (whole n) n))) ; fails
(defund count-like (n) (natp n))
(thm (implies (count-like n) (equal (whole n) n))
     :hints (("Goal" :in-theory (enable unwrap-by-force)) ("[1]Goal" :in-theory (enable count-like))))
(with (unwrap-variables) (implies (integerp n) (equal (whole n) n)))
(with (unwrap-variables) (implies (integerp (p n)) (equal (whole (p n)) (p n)))) ; fails

; A result that falls back on the term itself carries an implicit hypothesis, and does not loop.
(defun unwrap-if (x) (case-match x (('whole u) `(if (integerp ,u) ,u ,x)) (& x)))
(defmeta unwrap-implicitly unwrap-if whole)
(with (unwrap-implicitly) (implies (integerp n) (equal (whole n) n)))
(with (unwrap-implicitly) (equal (whole n) n)) ; fails

; A result under hide waits for the next goal to be rewritten.
(defthm reveal-hidden (equal (reveal (hide x)) x) :hints (("Goal" :in-theory (enable reveal) :expand (hide x))))
(defun add-later (x) (case-match x (('plus u v) `(reveal (hide (binary-+ ,u ,v)))) (& x)))
(defthmd add-later-correct (equal (evl x a) (evl (add-later x) a))
  :hints (("Goal" :in-theory (enable plus)))
  :rule-classes ((:meta :trigger-fns (plus))))
(with (add-later-correct) (p (plus b a))) ; fails

; Extended metafunctions see the context. What they learn there is only advice, so the rule needs a hypothesis.
(set-state-ok t)
(set-ignore-ok t)
(set-irrelevant-formals-ok t)
(defun if-integer+ (x mfc state) (list 'integerp (cadr x)))
(defmacro defadvised (name test)
  `(progn (defun ,name (x mfc state) (case-match x (('whole u) (if ,test u x)) (& x)))
          (defmeta ,(packn (list name '-rule)) ,name whole :hyp if-integer+ :args (x mfc state))))
(defmacro unwraps (rule hyp) `(with (,rule) (implies (and (integerp n) ,hyp) (equal (whole n) n))))

(defadvised by-type (ts-subsetp (mfc-ts u mfc state :forcep nil) *ts-positive-integer*))
(unwraps by-type-rule (< 0 n))
(unwraps by-type-rule (<= 0 n)) ; fails
(defthm unadvised (equal (evl x a) (evl (by-type x mfc state) a))
  :hints (("Goal" :in-theory (enable whole) :do-not-induct t))
  :rule-classes ((:meta :trigger-fns (whole)))) ; fails

(defadvised by-clause (member-equal `(not (< '5 ,u)) (mfc-clause mfc)))
(unwraps by-clause-rule (< 5 n))
(unwraps by-clause-rule (< 6 n)) ; fails

(defadvised by-rewriting (equal (mfc-rw `(< '5 ,u) t t mfc state) *t*))
(unwraps by-rewriting-rule (< 6 n))
(unwraps by-rewriting-rule (< 4 n)) ; fails

(defadvised by-bindings (equal (mfc-rw+ '(car (cons v w)) `((v . ,u)) '? nil mfc state) 'n))
(unwraps by-bindings-rule t)
(with (by-bindings-rule) (implies (integerp m) (equal (whole m) m))) ; fails

(defadvised by-arithmetic (mfc-ap `(< ,u '3) mfc state))
(unwraps by-arithmetic-rule (< 7 n))
(unwraps by-arithmetic-rule (< 1 n)) ; fails

(defthmd whole-of-integer (implies (integerp v) (equal (whole v) v)) :hints (("Goal" :in-theory (enable whole))))
(defadvised by-relief (mfc-relieve-hyp '(p v) `((v . ,u)) '(:rewrite whole-of-integer) x 1 mfc state))
(unwraps by-relief-rule (p n))
(unwraps by-relief-rule (p m)) ; fails

; A question that makes no sense ends the metafunction's run, but not the proof.
(defadvised by-nonsense (mfc-ts '(no-such-function 1) mfc state))
(unwraps by-nonsense-rule t) ; fails
(with (by-nonsense-rule whole) (integerp (+ 1 (if (p (whole n)) (whole n) 0))))

(defadvised by-type-alist (assoc-equal `(p ,u) (mfc-type-alist mfc)))
(unwraps by-type-alist-rule (not (p n)))
(unwraps by-type-alist-rule (p m)) ; fails

(defadvised with-tag-tree (mv-let (type ttree) (mfc-ts u mfc state :ttreep t) (ts= type *ts-negative-integer*)))
(unwraps with-tag-tree-rule (< n 0))
(unwraps with-tag-tree-rule (< n 1)) ; fails

(defadvised by-world (and (function-symbolp 'plus (w state)) (< 0 (mfc-rdepth mfc)) (null (mfc-unify-subst mfc))))
(unwraps by-world-rule t)

(defadvised when-backchaining (mfc-ancestors mfc))
(defund exact (x) (equal (whole x) x))
(defthm exact-when (implies (equal (whole x) x) (exact x)) :hints (("Goal" :in-theory (enable exact))))
(unwraps when-backchaining-rule t) ; fails
(with (when-backchaining-rule) (implies (integerp n) (exact n)))

; Outside the rewriter those functions have no value.
(thm (equal (mfc-ts 'x nil state) -1)) ; fails

; A meta-extract hypothesis turns the advice into fact.
(defevaluator evx evx-list ((whole x) (typespec-check x y) (if x y z) (not x) (equal x y) (iff x y) (integerp x) (implies x y)))
(defun by-hypothesis (x mfc state) (case-match x (('whole u) (if (mfc-ap `(not (integerp ,u)) mfc state :forcep nil) u x)) (& x)))
(defthmd by-hypothesis-rule
  (implies (evx (meta-extract-contextual-fact `(:ap (not (integerp ,(cadr x)))) mfc state) a)
           (equal (evx x a) (evx (by-hypothesis x mfc state) a)))
  :hints (("Goal" :in-theory (enable whole)))
  :rule-classes ((:meta :trigger-fns (whole))))
(defun text-is-zero (x mfc state) (case-match x (('whole u) (if (equal (mfc-ts u mfc state :forcep nil) *ts-string*) ''0 x)) (& x)))
(defthmd text-is-zero-rule
  (implies (evx (meta-extract-contextual-fact `(:typeset ,(cadr x)) mfc state) a)
           (equal (evx x a) (evx (text-is-zero x mfc state) a)))
  :hints (("Goal" :in-theory (enable whole)))
  :rule-classes ((:meta :trigger-fns (whole))))
(with (text-is-zero-rule) (implies (stringp s) (equal (whole s) 0)))
(with (text-is-zero-rule) (implies (integerp s) (equal (whole s) 0))) ; fails

(defthm whole-twice (equal (whole (whole y)) (whole y)) :hints (("Goal" :in-theory (enable whole))) :rule-classes nil)
(defun by-formula (x mfc state)
  (case-match x
    (('whole ('whole u))
     (if (equal (meta-extract-formula 'whole-twice state) '(equal (whole (whole y)) (whole y))) (list 'whole u) x))
    (& x)))
(defthmd by-formula-rule
  (implies (evx (meta-extract-global-fact '(:formula whole-twice) state) (list (cons 'y (evx (cadr (cadr x)) a))))
           (equal (evx x a) (evx (by-formula x mfc state) a)))
  :rule-classes ((:meta :trigger-fns (whole))))
(with (by-formula-rule) (equal (whole (whole n)) (whole n)))
(assert-event (equal (mv-list 2 (magic-ev-fncall 'whole '(1/2) state t nil)) '(nil 0)))
(assert-event (car (mv-list 2 (magic-ev-fncall 'p '(1) state t nil))))

; An axiom about the evaluator would stop it from growing, so its rules are refused.
(defevaluator evy evy-list ((if x y z)))
(defaxiom evy-fixed (equal (evy '(strange) a) (evy '(strange) nil)) :rule-classes nil)
(defthm with-axiom (equal (evy x a) (evy (same x) a)) :rule-classes ((:meta :trigger-fns (plus)))) ; fails
