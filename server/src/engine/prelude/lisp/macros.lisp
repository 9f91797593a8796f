; Everyday macros, beyond those that the translator knows by itself.

(defmacro o-infp (x) `(not (o-finp ,x)))
(defmacro o> (x y) `(o< ,y ,x))
(defmacro o<= (x y) `(not (o< ,y ,x)))
(defmacro o>= (x y) `(not (o< ,x ,y)))

(defmacro fix-true-list (x) `(true-list-fix ,x))
(defmacro delete-assoc-equal (key alist) `(remove1-assoc-equal ,key ,alist))
(defmacro add-to-set-eql (x lst) `(add-to-set ,x ,lst :test 'eql))
(defmacro put-assoc-eql (name val alist) `(put-assoc ,name ,val ,alist :test 'eql))
(defmacro hons-shrink-alist (alist ans) `(fast-alist-fork ,alist ,ans))
(defmacro hons-shrink-alist! (alist ans) `(fast-alist-fork! ,alist ,ans))
(defmacro must-be-equal (logic exec) `(mbe :logic ,logic :exec ,exec))
(defmacro fixnum-bound () (1- (expt 2 29)))

(defmacro with-stolen-alist (alist form) `(return-last 'with-stolen-alist-raw ,alist ,form))
(defmacro fast-alist-free-on-exit (alist form) `(return-last 'fast-alist-free-on-exit-raw ,alist ,form))

(defmacro count (item sequence &key (start '0) end)
  `(count-fn ,item ,sequence ,start ,end))

(defmacro search (seq1 seq2 &key from-end (test ''equal) (start1 '0) (start2 '0) (end1 'nil end1p) (end2 'nil end2p))
  `(search-fn ,seq1 ,seq2 ,from-end ,test ,start1 ,start2 ,end1 ,end2 ,end1p ,end2p))

(defmacro match (x pat)
  (list 'case-match x (list pat t)))

(defn chk-with-guard-checking-arg (val)
  (if (member-equal val '(t nil :nowarn :all :none))
      val
    (hard-error 'with-guard-checking "~x0 is not a way of checking guards." (list (cons #\0 val)))))

(defmacro value-cmp (x) `(mv nil ,x))

; An inline function is a macro that stands for a function with a suffixed name.

(defun %define-suffixed (definer suffix name formals rest)
  (declare (xargs :mode :program))
  (let ((fn (add-suffix name suffix)))
    `(progn (defmacro ,name ,formals (list ',fn ,@formals))
            (add-macro-fn ,name ,fn)
            (,definer ,fn ,formals ,@rest))))

(defmacro defun-inline (name formals &rest lst) (%define-suffixed 'defun "$INLINE" name formals lst))
(defmacro defund-inline (name formals &rest lst) (%define-suffixed 'defund "$INLINE" name formals lst))
(defmacro defun-notinline (name formals &rest lst) (%define-suffixed 'defun "$NOTINLINE" name formals lst))
(defmacro defund-notinline (name formals &rest lst) (%define-suffixed 'defund "$NOTINLINE" name formals lst))

(defmacro defuns (&whole event-form &rest def-lst)
  (declare (ignore event-form))
  (let ((events (pairlis-x1 'defun def-lst)))
    (if (cdr events) (cons 'mutual-recursion events) (car events))))

; The runes are fixed when the event is first run, whatever is defined when its book is included.
(defmacro deftheory-static (name theory)
  `(make-event (let ((world (w state)))
                 (declare (ignorable world))
                 (list 'deftheory ',name (kwote ,theory)))))

; Parallel evaluation means what serial evaluation means, and here it is serial.

(defn binary-pand (x y) (and x y t))
(defn binary-por (x y) (if x t (if y t nil)))

(defun %parallel-connective (fn forms unit)
  (declare (xargs :mode :program))
  (cond ((endp forms) unit)
        ((endp (cdr forms)) `(if ,(car forms) t nil))
        (t (xxxjoin fn forms))))

(defun %granularity (forms)
  (declare (xargs :mode :program))
  (let ((first-form (car forms)))
    (case-match first-form (('declare ('granularity test)) (list test)))))

(defmacro %after-granularity (expansion)
  `(let* ((tests (%granularity forms))
          (forms (if tests (cdr forms) forms)))
     (if tests (list 'prog2$ (car tests) ,expansion) ,expansion)))

(defmacro pand (&rest forms) (%after-granularity (%parallel-connective 'binary-pand forms t)))
(defmacro por (&rest forms) (%after-granularity (%parallel-connective 'binary-por forms nil)))
(defmacro plet (&rest forms) (%after-granularity (cons 'let forms)))
(defmacro pargs (&rest forms) (%after-granularity (car forms)))

(defconst *expandable-boot-strap-non-rec-fns*
  '(not implies eq atom eql = /= null endp zerop synp plusp minusp listp return-last mv-list cons-with-hint the-check
    wormhole-eval force case-split double-rewrite))

(defconst *s-prop-theory* (cons 'iff *expandable-boot-strap-non-rec-fns*))
(defconst *newline-string* (coerce '(#\Newline) 'string))
(defconst *base-10-chars* (%characters 48 57))
(defconst *pkg-witness-name* "ACL2-PKG-WITNESS")
(defconst *standard-co* 'acl2-output-channel::standard-character-output-0)
(defconst *standard-ci* 'acl2-input-channel::standard-character-input-0)
(defconst *standard-oi* 'acl2-input-channel::standard-object-input-0)
