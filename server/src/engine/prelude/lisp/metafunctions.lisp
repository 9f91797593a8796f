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

(defmacro ts= (ts1 ts2) `(= ,ts1 ,ts2))
(defmacro ts-complement (ts) `(lognot ,ts))
(defmacro ts-union (&rest args) `(logior ,@args))
(defmacro ts-intersection (&rest args) `(logand ,@args))
(defmacro ts-disjointp (ts1 ts2) `(= (logand ,ts1 ,ts2) 0))
(defmacro ts-intersectp (ts1 ts2) `(not (ts-disjointp ,ts1 ,ts2)))
(defmacro ts-subsetp (ts1 ts2) `(let ((ts1 ,ts1) (ts2 ,ts2)) (= (logand ts1 ts2) ts1)))

(defn type-set-quote (evg)
  (cond ((consp evg) (if (true-listp evg) *ts-proper-cons* *ts-improper-cons*))
        ((integerp evg)
         (cond ((equal evg 0) *ts-zero*) ((equal evg 1) *ts-one*) ((< 0 evg) *ts-integer>1*) (t *ts-negative-integer*)))
        ((rationalp evg) (if (< 0 evg) *ts-positive-ratio* *ts-negative-ratio*))
        ((complex-rationalp evg) *ts-complex-rational*)
        ((symbolp evg) (cond ((eq evg t) *ts-t*) (evg *ts-non-t-non-nil-symbol*) (t *ts-nil*)))
        ((stringp evg) *ts-string*)
        (t *ts-character*)))

(defun typespec-check (ts x)
  (declare (xargs :guard (integerp ts)))
  (if (bad-atom x) (< ts 0) (not (eql 0 (logand (type-set-quote x) ts)))))

; The metafunction context.

(defn type-alist-entryp (x) (and (consp x) (pseudo-termp (car x)) (consp (cdr x)) (integerp (cadr x))))

(defn type-alistp (x)
  (if (consp x) (and (type-alist-entryp (car x)) (type-alistp (cdr x))) (eq x nil)))

(defmacro %context-field (name position recognizer otherwise)
  `(defn ,name (mfc)
     (if (and (true-listp mfc) (,recognizer (nth ,position mfc))) (nth ,position mfc) ,otherwise)))

(%context-field mfc-clause 0 pseudo-term-listp nil)
(%context-field mfc-type-alist 1 type-alistp nil)
(%context-field mfc-ancestors 2 true-listp nil)
(%context-field mfc-rdepth 3 natp nil)
(%context-field mfc-unify-subst 4 symbol-alistp nil)

(defn mfc-world (mfc) (and (true-listp mfc) (nth 5 mfc)))

(defthm pseudo-term-listp-mfc-clause (pseudo-term-listp (mfc-clause mfc)))
(defthm type-alistp-mfc-type-alist (type-alistp (mfc-type-alist mfc)))

; Each question has a function without a definition, one that adds an empty tag tree, and a macro that chooses.

(defmacro %define-question (name value-fn ttree-fn &rest formals)
  `(progn
     (defprimitive ,value-fn (,@formals mfc state forcep))
     (defun ,ttree-fn (,@formals mfc state forcep)
       (declare (xargs :stobjs state))
       (mv (,value-fn ,@formals mfc state forcep) nil))
     (defmacro ,name (,@formals mfc st &key (forcep ':same) ttreep)
       (list (if ttreep ',ttree-fn ',value-fn) ,@formals mfc st forcep))))

(%define-question mfc-ts mfc-ts-fn mfc-ts-ttree term)
(%define-question mfc-rw mfc-rw-fn mfc-rw-ttree term obj equiv-info)
(%define-question mfc-rw+ mfc-rw+-fn mfc-rw+-ttree term alist obj equiv-info)
(%define-question mfc-relieve-hyp mfc-relieve-hyp-fn mfc-relieve-hyp-ttree hyp alist rune target bkptr)

(defprimitive mfc-ap-fn (term mfc state forcep))
(defmacro mfc-ap (term mfc st &key (forcep ':same)) `(mfc-ap-fn ,term ,mfc ,st ,forcep))

; Facts from the world.

(defprimitive meta-extract-formula (name state))
(defprimitive magic-ev-fncall (fn args state hard-error-returns-nilp aok) :outputs (nil nil))

(defun fncall-term (fn arglist state)
  (declare (xargs :stobjs state :guard (and (symbolp fn) (true-listp arglist))))
  (if (logicp fn (w state))
      (mv-let (erp val) (magic-ev-fncall fn arglist state t nil)
        (if erp *t* (list 'equal (cons fn (kwote-lst arglist)) (kwote val))))
    *t*))

(defrec rewrite-rule (rune nume hyps equiv lhs rhs subclass heuristic-info backchain-limit-lst var-info . match-free) nil)
(defrec linear-lemma ((nume . hyps) max-term concl backchain-limit-lst rune . match-free) nil)

(defun rewrite-rule-term (x)
  (if (eq (access rewrite-rule x :subclass) 'meta)
      *t*
    `(implies ,(conjoin (access rewrite-rule x :hyps))
              (,(access rewrite-rule x :equiv) ,(access rewrite-rule x :lhs) ,(access rewrite-rule x :rhs)))))

(defun linear-lemma-term (x)
  `(implies ,(conjoin (access linear-lemma x :hyps)) ,(access linear-lemma x :concl)))

(defmacro %nth-rule-fact (property rule-term)
  `(let ((rules (getpropc fn ',property nil (w st))))
     (if (< (nfix n) (len rules)) (,rule-term (nth n rules)) *t*)))

(defun-nx logically-equivalent-states (st1 st2) (equal (w st1) (w st2)))

(defun-nx meta-extract-global-fact+ (obj st state)
  (if (logically-equivalent-states st state)
      (case-match obj
        ((':formula name) (meta-extract-formula name st))
        ((':lemma fn n) (%nth-rule-fact lemmas rewrite-rule-term))
        ((':linear-lemma fn n) (%nth-rule-fact linear-lemmas linear-lemma-term))
        ((':fncall fn arglist) (fncall-term fn arglist st))
        (& *t*))
    *t*))

(defmacro meta-extract-global-fact (obj st) `(meta-extract-global-fact+ ,obj ,st ,st))

; Facts from the context.

(defun-nx meta-extract-rw+-term (term alist equiv rhs state)
  (let ((relation (case equiv ((nil) 'equal) ((t) 'iff) (otherwise equiv))))
    (if (and (symbolp relation) (or (member-eq relation '(equal iff)) (getpropc relation 'coarsenings)))
        (list relation (sublis-var alist term) rhs)
      *t*)))

(defun-nx meta-extract-contextual-fact (obj mfc state)
  (case-match obj
    ((':typeset term . &) (list 'typespec-check (list 'quote (mfc-ts term mfc state :forcep nil)) term))
    ((':rw+ term alist obj equiv . &)
     (meta-extract-rw+-term term alist equiv (mfc-rw+ term alist obj equiv mfc state :forcep nil) state))
    ((':rw term obj equiv . &)
     (meta-extract-rw+-term term nil equiv (mfc-rw term obj equiv mfc state :forcep nil) state))
    ((':ap term . &) (if (mfc-ap term mfc state :forcep nil) (list 'not term) *t*))
    ((':relieve-hyp hyp alist rune target bkptr . &)
     (if (mfc-relieve-hyp hyp alist rune target bkptr mfc state :forcep nil) (sublis-var alist hyp) *t*))
    (& *t*)))
