; Terms and clauses as objects, for metafunctions and computed hints.

(defconst *t* ''t)
(defconst *nil* ''nil)
(defconst *0* ''0)
(defconst *1* ''1)
(defconst *2* ''2)
(defconst *-1* ''-1)
(defconst *true-clause* (list *t*))
(defconst *false-clause* nil)

(mutual-recursion
 (defun pseudo-termp (x)
   (declare (xargs :guard t))
   (cond ((atom x) (symbolp x))
         ((eq (car x) 'quote) (and (consp (cdr x)) (null (cddr x))))
         ((not (true-listp x)) nil)
         ((not (pseudo-term-listp (cdr x))) nil)
         (t (or (symbolp (car x))
                (and (true-listp (car x))
                     (equal (length (car x)) 3)
                     (eq (caar x) 'lambda)
                     (symbol-listp (cadar x))
                     (pseudo-termp (caddar x))
                     (equal (length (cadar x)) (length (cdr x))))))))
 (defun pseudo-term-listp (lst)
   (declare (xargs :guard t))
   (if (atom lst) (equal lst nil) (and (pseudo-termp (car lst)) (pseudo-term-listp (cdr lst))))))

(defthm pseudo-term-listp-forward-to-true-listp
  (implies (pseudo-term-listp x) (true-listp x))
  :rule-classes :forward-chaining)

(defn pseudo-term-list-listp (l)
  (if (atom l) (equal l nil) (and (pseudo-term-listp (car l)) (pseudo-term-list-listp (cdr l)))))

; Taking terms apart. A leading `f` says that the kind of term is known already.

(defmacro nvariablep (x) `(consp ,x))
(defmacro fquotep (x) `(eq 'quote (car ,x)))
(defmacro unquote (x) `(cadr ,x))
(defmacro ffn-symb (x) `(car ,x))
(defmacro fargs (x) `(cdr ,x))
(defmacro flambdap (fn) `(consp ,fn))
(defmacro flambda-applicationp (term) `(consp (car ,term)))
(defmacro lambda-applicationp (term) `(let ((term ,term)) (and (consp term) (consp (car term)))))
(defmacro lambda-formals (x) `(cadr ,x))
(defmacro lambda-body (x) `(caddr ,x))

(defun cdrn (x i)
  (declare (xargs :guard (and (integerp i) (<= 0 i))))
  (if (zp i) x (cdrn (list 'cdr x) (1- i))))

(defmacro fargn (x n)
  (declare (xargs :guard (posp n)))
  `(car ,(cdrn x n)))

(defmacro ffn-symb-p (term sym)
  (if (symbolp term)
      `(and (consp ,term) (eq (car ,term) ,sym))
    `(let ((term ,term)) (and (consp term) (eq (car term) ,sym)))))

(defn fn-symb (x) (and (and (nvariablep x) (not (fquotep x))) (car x)))

(mutual-recursion
 (defun all-vars1 (term ans)
   (declare (xargs :guard (and (pseudo-termp term) (symbol-listp ans))))
   (cond ((variablep term) (add-to-set-equal term ans))
         ((fquotep term) ans)
         (t (all-vars1-lst (fargs term) ans))))
 (defun all-vars1-lst (lst ans)
   (declare (xargs :guard (and (pseudo-term-listp lst) (symbol-listp ans))))
   (if (endp lst) ans (all-vars1-lst (cdr lst) (all-vars1 (car lst) ans)))))

(defun all-vars (term)
  (declare (xargs :guard (pseudo-termp term)))
  (all-vars1 term nil))

; Making terms.

(defmacro fcons-term (fn args) `(cons ,fn ,args))
(defmacro fcons-term* (&rest x) `(list ,@x))
(defmacro make-lambda (args body) `(list 'lambda ,args ,body))

(defn kwote (x) (list 'quote x))

(defun kwote-lst (lst)
  (declare (xargs :guard (true-listp lst)))
  (if (endp lst) nil (cons (kwote (car lst)) (kwote-lst (cdr lst)))))

(defun quote-listp (l)
  (declare (xargs :guard (true-listp l)))
  (if (null l) t (and (quotep (car l)) (quote-listp (cdr l)))))

(defun xxxjoin (fn args)
  (declare (xargs :guard (and (true-listp args) (cdr args))))
  (if (cddr args) (list fn (car args) (xxxjoin fn (cdr args))) (cons fn args)))

(defn cond-clausesp (clauses)
  (if (consp clauses)
      (and (consp (car clauses)) (true-listp (car clauses)) (< (len (car clauses)) 3) (cond-clausesp (cdr clauses)))
    (eq clauses nil)))

; Connectives. The theorem of a clause processor is stated with these.

(defn conjoin2 (t1 t2)
  (cond ((equal t1 *nil*) *nil*)
        ((equal t2 *nil*) *nil*)
        ((equal t1 *t*) t2)
        ((equal t2 *t*) t1)
        (t (list 'if t1 t2 *nil*))))

(defn disjoin2 (t1 t2)
  (cond ((equal t1 *t*) *t*)
        ((equal t2 *t*) *t*)
        ((equal t1 *nil*) t2)
        ((equal t2 *nil*) t1)
        (t (list 'if t1 *t* t2))))

(defun conjoin (l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) *t*)
        ((endp (cdr l)) (car l))
        (t (conjoin2 (car l) (conjoin (cdr l))))))

(defun disjoin (lst)
  (declare (xargs :guard (true-listp lst)))
  (cond ((endp lst) *nil*)
        ((endp (cdr lst)) (car lst))
        (t (disjoin2 (car lst) (disjoin (cdr lst))))))

(defun disjoin-lst (clause-list)
  (declare (xargs :guard (true-list-listp clause-list)))
  (if (endp clause-list) nil (cons (disjoin (car clause-list)) (disjoin-lst (cdr clause-list)))))

(defun conjoin-clauses (clause-list)
  (declare (xargs :guard (true-list-listp clause-list)))
  (conjoin (disjoin-lst clause-list)))

(defun clauses-result (tuple)
  (declare (xargs :guard (true-listp tuple)))
  (if (car tuple) '(nil) (cadr tuple)))

(defun dumb-negate-lit (term)
  (declare (xargs :guard (pseudo-termp term)))
  (cond ((variablep term) (list 'not term))
        ((fquotep term) (if (equal term *nil*) *t* *nil*))
        ((eq (ffn-symb term) 'not) (fargn term 1))
        ((and (eq (ffn-symb term) 'equal) (or (equal (fargn term 2) *nil*) (equal (fargn term 1) *nil*)))
         (if (equal (fargn term 2) *nil*) (fargn term 1) (fargn term 2)))
        (t (list 'not term))))
