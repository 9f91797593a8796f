; What extended metafunctions may ask of the prover, and what meta-extract hypotheses let their proofs assume.

; Type-sets are bit masks.

(defconst *ts-zero* 1)
(defconst *ts-one* 2)
(defconst *ts-integer>1* 4)
(defconst *ts-positive-ratio* 8)
(defconst *ts-negative-integer* 16)
(defconst *ts-negative-ratio* 32)
(defconst *ts-complex-rational* 64)
(defconst *ts-nil* 128)
(defconst *ts-t* 256)
(defconst *ts-non-t-non-nil-symbol* 512)
(defconst *ts-proper-cons* 1024)
(defconst *ts-improper-cons* 2048)
(defconst *ts-string* 4096)
(defconst *ts-character* 8192)

(defconst *ts-bit* 3)
(defconst *ts-positive-integer* 6)
(defconst *ts-non-negative-integer* 7)
(defconst *ts-non-positive-integer* 17)
(defconst *ts-integer* 23)
(defconst *ts-ratio* 40)
(defconst *ts-positive-rational* 14)
(defconst *ts-negative-rational* 48)
(defconst *ts-non-negative-rational* 15)
(defconst *ts-non-positive-rational* 49)
(defconst *ts-rational* 63)
(defconst *ts-acl2-number* 127)
(defconst *ts-boolean* 384)
(defconst *ts-symbol* 896)
(defconst *ts-cons* 3072)
(defconst *ts-true-list* 1152)
(defconst *ts-true-list-or-string* 5248)
(defconst *ts-non-nil* -129)
(defconst *ts-empty* 0)
(defconst *ts-unknown* -1)
(defconst *ts-rational-acl2-number* 127)
(defconst *min-type-set* -16384)
(defconst *max-type-set* 16383)

(defmacro ts= (a b) `(= ,a ,b))
(defmacro ts-complement (x) `(lognot ,x))
(defmacro ts-union (&rest x) `(logior ,@x))
(defmacro ts-intersection (&rest x) `(logand ,@x))
(defmacro ts-disjointp (&rest x) `(= (logand ,@x) 0))
(defmacro ts-intersectp (&rest x) `(not (ts-disjointp ,@x)))
(defmacro ts-subsetp (ts1 ts2) `(let ((ts1 ,ts1) (ts2 ,ts2)) (= (logand ts1 ts2) ts1)))

(defn type-set-quote (evg)
  (if (atom evg)
      (cond ((rationalp evg)
             (if (integerp evg)
                 (cond ((eql evg 0) *ts-zero*) ((eql evg 1) *ts-one*) ((< 0 evg) *ts-integer>1*) (t *ts-negative-integer*))
               (if (< 0 evg) *ts-positive-ratio* *ts-negative-ratio*)))
            ((complex-rationalp evg) *ts-complex-rational*)
            ((symbolp evg) (cond ((eq evg t) *ts-t*) ((eq evg nil) *ts-nil*) (t *ts-non-t-non-nil-symbol*)))
            ((stringp evg) *ts-string*)
            (t *ts-character*))
    (if (true-listp evg) *ts-proper-cons* *ts-improper-cons*)))

(defun typespec-check (ts x)
  (declare (xargs :guard (integerp ts)))
  (if (bad-atom x) (< ts 0) (not (eql 0 (logand (type-set-quote x) ts)))))

; The metafunction context.

(defn type-alist-entryp (x)
  (and (consp x) (pseudo-termp (car x)) (consp (cdr x)) (integerp (cadr x)) (<= -16384 (cadr x)) (<= (cadr x) 16383)))

(defn type-alistp (x)
  (if (consp x) (and (type-alist-entryp (car x)) (type-alistp (cdr x))) (eq x nil)))

(%expose-fields metafunction-context (rdepth type-alist nil nil wrld nil ancestors nil nil rcnst nil nil unify-subst))
(%expose-fields rewrite-constant (nil nil nil nil (nil . current-clause)))

(defmacro %context (field) `(access metafunction-context mfc ,field))
(defmacro %context-clause () '(access rewrite-constant (%context :rcnst) :current-clause))

(defmacro %define-context-reader (name value &rest tests)
  `(defn ,name (mfc) (if (and (true-listp mfc) ,@tests) ,value nil)))

(%define-context-reader mfc-rdepth (%context :rdepth))
(%define-context-reader mfc-world (%context :wrld))
(%define-context-reader mfc-unify-subst (%context :unify-subst))
(%define-context-reader mfc-ancestors (%context :ancestors) (true-listp (%context :ancestors)))
(%define-context-reader mfc-type-alist (%context :type-alist) (type-alistp (%context :type-alist)))
(%define-context-reader mfc-clause (%context-clause)
                        (true-listp (%context :rcnst)) (consp (nth 4 (%context :rcnst))) (pseudo-term-listp (%context-clause)))

(defthm pseudo-term-listp-mfc-clause (pseudo-term-listp (mfc-clause mfc)))
(defthm type-alistp-mfc-type-alist (type-alistp (mfc-type-alist mfc)))

; The logic knows nothing of the functions that answer questions. A macro chooses whether a tag tree comes with the answer.

(defmacro %undefined (name inputs outputs)
  (let ((formals (make-var-lst 'x (len inputs))))
    `(encapsulate (((,name ,@inputs) => ,outputs :guard (state-p state)))
       (local (defun-nx ,name ,formals (list ,@formals))))))

(defmacro %define-question (name value-fn ttree-fn &rest formals)
  (let ((inputs (append (make-list (len formals) :initial-element '*) '(* state *))))
    `(progn
       (%undefined ,value-fn ,inputs *)
       (%undefined ,ttree-fn ,inputs (mv * *))
       (defmacro ,name (,@formals mfc st &key (forcep ':same) ttreep)
         (list (if ttreep ',ttree-fn ',value-fn) ,@formals mfc st forcep)))))

(%define-question mfc-ts mfc-ts-fn mfc-ts-ttree term)
(%define-question mfc-rw mfc-rw-fn mfc-rw-ttree term obj equiv-info)
(%define-question mfc-rw+ mfc-rw+-fn mfc-rw+-ttree term alist obj equiv-info)
(%define-question mfc-relieve-hyp mfc-relieve-hyp-fn mfc-relieve-hyp-ttree hyp alist rune target bkptr)

(%undefined mfc-ap-fn (* * state *) *)
(defmacro mfc-ap (term mfc st &key (forcep ':same)) `(mfc-ap-fn ,term ,mfc ,st ,forcep))

; Facts from the world.

(defprimitive meta-extract-formula (name state))
(%undefined magic-ev-fncall (* * state * *) (mv * *))

(defun fncall-term (fn arglist state)
  (declare (xargs :stobjs state :guard (and (symbolp fn) (true-listp arglist))))
  (if (logicp fn (w state))
      (mv-let (erp val) (magic-ev-fncall fn arglist state t nil)
        (if erp *t* (list 'equal (cons fn (kwote-lst arglist)) (kwote val))))
    *t*))

(defrec rewrite-rule (rune nume hyps equiv lhs rhs subclass heuristic-info backchain-limit-lst var-info . match-free) nil)
(defrec linear-lemma ((nume . hyps) max-term concl backchain-limit-lst rune . match-free) nil)

(defun rewrite-rule-term-exec (x)
  (declare (xargs :guard (and (weak-rewrite-rule-p x)
                              (or (eq (access rewrite-rule x :subclass) 'meta) (true-listp (access rewrite-rule x :hyps))))))
  (if (eq (access rewrite-rule x :subclass) 'meta)
      *t*
    `(implies ,(conjoin (access rewrite-rule x :hyps))
              (,(access rewrite-rule x :equiv) ,(access rewrite-rule x :lhs) ,(access rewrite-rule x :rhs)))))

(defun linear-lemma-term-exec (x)
  (declare (xargs :guard (and (weak-linear-lemma-p x) (true-listp (access linear-lemma x :hyps)))))
  `(implies ,(conjoin (access linear-lemma x :hyps)) ,(access linear-lemma x :concl)))

(defn rewrite-rule-term (x) (ec-call (rewrite-rule-term-exec x)))
(defn linear-lemma-term (x) (ec-call (linear-lemma-term-exec x)))

(defmacro %nth-rule-fact (property rule-term)
  `(let* ((lemmas (getpropc fn ',property nil (w st))) (rule (nth n lemmas)))
     (if (< (nfix n) (len lemmas)) (,rule-term rule) *t*)))

(defn logically-equivalent-states (st1 st2) (non-exec (equal (w st1) (w st2))))

(defun meta-extract-global-fact+ (obj st state)
  (declare (xargs :stobjs state))
  (non-exec
   (if (logically-equivalent-states st state)
       (case-match obj
         ((':formula name) (meta-extract-formula name st))
         ((':lemma fn n) (%nth-rule-fact lemmas rewrite-rule-term))
         ((':linear-lemma fn n) (%nth-rule-fact linear-lemmas linear-lemma-term))
         ((':fncall fn arglist) (fncall-term fn arglist st))
         (& *t*))
     *t*)))

(defmacro meta-extract-global-fact (obj st) `(meta-extract-global-fact+ ,obj ,st ,st))

; Facts from the context.

(defmacro %relates (fn)
  `(let ((fn ,fn)) (or (eq fn 'equal) (eq fn 'iff) (and (not (consp fn)) (getpropc fn 'coarsenings)))))

(defun meta-extract-rw+-term (term alist equiv rhs state)
  (declare (xargs :stobjs state :guard (and (symbol-alistp alist) (pseudo-term-listp (strip-cdrs alist)) (pseudo-termp term))))
  (non-exec
   (let ((lhs (sublis-var alist term)))
     (case equiv
       ((nil) (list 'equal lhs rhs))
       ((t) (list 'iff lhs rhs))
       (otherwise (if (symbolp equiv) (if (%relates equiv) (list equiv lhs rhs) *t*) *t*))))))

(defun meta-extract-contextual-fact (obj mfc state)
  (declare (xargs :stobjs state))
  (non-exec
   (case-match obj
     ((':typeset term . &) (list 'typespec-check (list 'quote (mfc-ts term mfc state :forcep nil)) term))
     ((':rw+ term alist obj equiv . &)
      (meta-extract-rw+-term term alist equiv (mfc-rw+ term alist obj equiv mfc state :forcep nil) state))
     ((':rw term obj equiv . &)
      (meta-extract-rw+-term term nil equiv (mfc-rw term obj equiv mfc state :forcep nil) state))
     ((':ap term . &) (if (mfc-ap term mfc state :forcep nil) (list 'not term) *t*))
     ((':relieve-hyp hyp alist rune target bkptr . &)
      (if (mfc-relieve-hyp hyp alist rune target bkptr mfc state :forcep nil) (sublis-var alist hyp) *t*))
     (& *t*))))
