; Connectives, equality, and the identity functions that steer the prover or the evaluator.

(defn not (p) (if p nil t))
(defn implies (p q) (if p (if q t nil) t))
(defn iff (p q) (if p (if q t nil) (if q nil t)))
(defn xor (p q) (if p (if q nil t) (if q t nil)))
(defn if* (x y z) (if x y z))

(defprimitive unary-/ (x) :guard (and (acl2-numberp x) (not (equal x 0))))
(defprimitive pkg-witness (pkg) :guard (and (stringp pkg) (not (equal pkg ""))))

; Equality, under the guards of Common Lisp.

(defun eq (x y)
  (declare (xargs :guard (if (symbolp x) t (symbolp y))))
  (equal x y))

(defn eqlablep (x) (or (acl2-numberp x) (symbolp x) (characterp x)))

(defun eql (x y)
  (declare (xargs :guard (or (eqlablep x) (eqlablep y))))
  (equal x y))

(defun = (x y)
  (declare (xargs :guard (and (acl2-numberp x) (acl2-numberp y))))
  (equal x y))

(defun /= (x y)
  (declare (xargs :guard (and (acl2-numberp x) (acl2-numberp y))))
  (not (equal x y)))

(defn booleanp (x) (if (eq x t) t (eq x nil)))
(defn null (x) (eq x nil))
(defn atom (x) (not (consp x)))
(defn listp (x) (or (consp x) (equal x nil)))

(defun endp (x)
  (declare (xargs :guard (or (consp x) (eq x nil))))
  (atom x))

; Marks for the prover.

(defn hide (x) x)
(drop-rules :definition hide)
(drop-rules :type-prescription hide)

(defn force (x) x)
(defn case-split (x) x)
(defn double-rewrite (x) x)
(defn rewrite-equiv (x) x)
(defn synp (vars form term) (declare (ignore vars form term)) t)
(defn extra-info (x y) (declare (ignore x y)) t)

; These exist for their runes, which switch parts of the prover on and off.
(defn tau-system (x) x)
(defn rewrite-lambda-modep (x) x)
(defn immediate-force-modep () "See :DOC immediate-force-modep.")

; Marks for the evaluator and for guard proofs.

(defn identity (x) x)
(defn mv-list (input-arity x) (declare (ignore input-arity)) x)
(defn cons-with-hint (x y hint) (declare (ignore hint)) (cons x y))
(defn constant-t-function-arity-0 () t)
(defn constant-nil-function-arity-0 () nil)

(defun return-last (fn eager-arg last-arg)
  (declare (xargs :guard (if (equal fn 'mbe1-raw) (equal last-arg eager-arg) t))
           (ignorable fn eager-arg))
  last-arg)

(defun the-check (guard x y)
  (declare (xargs :guard guard) (ignorable guard x))
  y)

(defun check-dcl-guardian (val term)
  (declare (xargs :guard val) (ignorable val term))
  t)

(defn wormhole-eval (qname qlambda free-vars) (declare (ignore qname qlambda free-vars)) nil)

(defun insist (x)
  (declare (xargs :guard x) (ignorable x))
  nil)

; Errors and printing are nil in the logic; the evaluator gives them their effects.

(defn hard-error (ctx str alist) (declare (ignore ctx str alist)) nil)
(defn break$ () nil)
(defn throw-nonexec-error (fn actuals) (declare (ignore fn actuals)) nil)

(defun illegal (ctx str alist)
  (declare (xargs :guard (hard-error ctx str alist)))
  (hard-error ctx str alist))

(defn fmt-to-comment-window (str alist col evisc-tuple print-base-radix)
  (declare (ignore str alist col evisc-tuple print-base-radix))
  nil)

(defn fmt-to-comment-window! (str alist col evisc-tuple print-base-radix)
  (declare (ignore str alist col evisc-tuple print-base-radix))
  nil)

(defthm iff-is-an-equivalence
  (and (booleanp (iff x y))
       (iff x x)
       (implies (iff x y) (iff y x))
       (implies (and (iff x y) (iff y z)) (iff x z)))
  :rule-classes :equivalence)

(defthm iff-implies-equal-implies-1
  (implies (iff x x-equiv) (equal (implies x y) (implies x-equiv y)))
  :rule-classes :congruence)

(defthm iff-implies-equal-implies-2
  (implies (iff y y-equiv) (equal (implies x y) (implies x y-equiv)))
  :rule-classes :congruence)

(defthm iff-implies-equal-not
  (implies (iff x x-equiv) (equal (not x) (not x-equiv)))
  :rule-classes :congruence)

(defthm booleanp-compound-recognizer
  (equal (booleanp x) (or (equal x t) (equal x nil)))
  :rule-classes :compound-recognizer)

(defthm eqlablep-recog
  (equal (eqlablep x) (or (acl2-numberp x) (symbolp x) (characterp x)))
  :rule-classes :compound-recognizer)

(in-theory (disable booleanp eqlablep (hide) (break$) (immediate-force-modep)
                    extra-info (extra-info) (:type-prescription extra-info)))
