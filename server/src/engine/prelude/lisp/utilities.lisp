; Helpers that macros, metafunctions and computed hints call. They compute what ACL2's do, each in its own way, so the
; prover may evaluate them but is given no definitions to reason with.

(program)

; New symbols.

(defun packn1 (lst)
  (if (endp lst) nil (append (explode-atom (car lst) 10) (packn1 (cdr lst)))))

(defun pack-to-string (l)
  (coerce (packn1 l) 'string))

(defun packn-pos (lst witness)
  (intern-in-package-of-symbol (pack-to-string lst) witness))

(defun %home-of (parts)
  (cond ((endp parts) 'rewrite)
        ((and (symbolp (car parts)) (not (equal (symbol-package-name (car parts)) *main-lisp-package-name*))) (car parts))
        (t (%home-of (cdr parts)))))

(defun packn (lst)
  (packn-pos lst (%home-of lst)))

(defun make-var-lst (sym n)
  (if (zp n) nil (append (make-var-lst sym (1- n)) (list (packn-pos (list sym (1- n)) sym)))))

(defun string-prefixp (root string)
  (and (<= (length root) (length string)) (equal root (subseq string 0 (length root)))))

(defun sort-symbol-listp (x)
  (merge-sort-lexorder (remove-duplicates-equal x)))

; The expansions of `and`, `or`, `list` and `list*`.

(defun and-macro (lst)
  (cond ((atom lst) t)
        ((atom (cdr lst)) (car lst))
        (t `(if ,(car lst) ,(and-macro (cdr lst)) nil))))

(defun or-macro (lst)
  (cond ((atom lst) nil)
        ((atom (cdr lst)) (car lst))
        (t `(if ,(car lst) ,(car lst) ,(or-macro (cdr lst))))))

(defun list*-macro (lst) (if (endp (cdr lst)) (car lst) (xxxjoin 'cons lst)))
(defun list-macro (lst) (list*-macro (append lst '(nil))))

; Looking into terms.

(defun %called (terms found)
  (if (endp terms)
      found
    (let ((fn (fn-symb (car terms)))
          (found (%called (cdr terms) found)))
      (cond ((null fn) found)
            ((flambdap fn) (%called (cons (lambda-body fn) (fargs (car terms))) found))
            (t (%called (fargs (car terms)) (add-to-set-equal fn found)))))))

(defun all-fnnames1 (flg x acc) (%called (if flg x (list x)) acc))
(defmacro all-fnnames (term) `(all-fnnames1 nil ,term nil))
(defmacro all-fnnames-lst (lst) `(all-fnnames1 t ,lst nil))

(defun ffnnamep-lst (fn l)
  (and (consp l)
       (or (and (nvariablep (car l))
                (not (fquotep (car l)))
                (or (equal fn (ffn-symb (car l)))
                    (and (flambda-applicationp (car l)) (ffnnamep-lst fn (list (lambda-body (ffn-symb (car l))))))
                    (ffnnamep-lst fn (fargs (car l)))))
           (ffnnamep-lst fn (cdr l)))))

(defun ffnnamep (fn term) (ffnnamep-lst fn (list term)))

(defun dumb-occur-lst (x lst)
  (and (consp lst)
       (or (equal x (car lst))
           (and (nvariablep (car lst)) (not (fquotep (car lst))) (dumb-occur-lst x (fargs (car lst))))
           (dumb-occur-lst x (cdr lst)))))

(defun dumb-occur (x y) (dumb-occur-lst x (list y)))
(defun dumb-occur-var (var term) (dumb-occur var term))
(defun dumb-occur-var-lst (var lst) (dumb-occur-lst var lst))

(defun %if-count (terms)
  (if (endp terms)
      0
    (let ((fn (fn-symb (car terms))))
      (+ (if (eq fn 'if) 1 0)
         (if (member-eq fn '(nil hide)) 0 (%if-count (fargs (car terms))))
         (%if-count (cdr terms))))))

(defun count-ifs (term) (%if-count (list term)))

(defprimitive term-order (term1 term2))

(defun %visible-part (term invisible)
  (if (member-eq (fn-symb term) invisible) (%visible-part (fargn term 1) invisible) term))

(defun term-order+ (x1 x2 invisible-fns)
  (let ((part1 (%visible-part x1 invisible-fns)) (part2 (%visible-part x2 invisible-fns)))
    (if (equal part1 part2) (term-order x1 x2) (term-order part1 part2))))

; The functions that are invisible under all of `fns`, and are in `acc` unless that is t.
(defun invisible-fns (fns alist acc)
  (declare (xargs :guard (and (symbol-listp fns) (or (true-listp acc) (eq acc t)))))
  (if (endp fns)
      (if (eq acc t) nil acc)
    (let ((own (cdr (assoc-eq (car fns) alist))))
      (invisible-fns (cdr fns) alist (if (eq acc t) own (intersection-eq own acc))))))

(defun %insert-term (term sorted)
  (if (or (endp sorted) (term-order term (car sorted)))
      (cons term sorted)
    (cons (car sorted) (%insert-term term (cdr sorted)))))

(defun merge-sort-term-order (l)
  (if (atom (cdr l)) l (%insert-term (car l) (merge-sort-term-order (cdr l)))))

; Substitution. A primitive applied to constants becomes its value.

(defprimitive cons-term (fn args))

(defmacro cons-term* (fn &rest args) `(cons-term ,fn (list ,@args)))
(defmacro mcons-term (fn args) `(cons-term ,fn ,args))
(defmacro mcons-term* (fn &rest args) `(cons-term* ,fn ,@args))

(defun %replace (pairs terms)
  (if (endp terms)
      nil
    (let* ((term (car terms)) (pair (assoc-equal term pairs)))
      (cons (cond ((quotep term) term)
                  (pair (cdr pair))
                  ((variablep term) term)
                  (t (cons-term (ffn-symb term) (%replace pairs (fargs term)))))
            (%replace pairs (cdr terms))))))

(defun sublis-var-lst (alist l) (%replace alist l))
(defun sublis-var (alist form) (car (%replace alist (list form))))
(defun subst-var (new old form) (car (%replace (list (cons old new)) (list form))))
(defun subst-var-lst (new old l) (%replace (list (cons old new)) l))
(defun subst-expr (new old term) (car (%replace (list (cons old new)) (list term))))
(defun subcor-var (vars terms form) (sublis-var (pairlis$ vars terms) form))
(defun subcor-var-lst (vars terms forms) (%replace (pairlis$ vars terms) forms))

; Literals and clauses.

(defun implicate (t1 t2)
  (cond ((equal t1 *t*) t2)
        ((or (equal t1 *nil*) (equal t2 *t*)) *t*)
        ((equal t2 *nil*) (dumb-negate-lit t1))
        (t (list 'implies t1 t2))))

(defun dumb-negate-lit-lst (lst)
  (if (endp lst) nil (cons (dumb-negate-lit (car lst)) (dumb-negate-lit-lst (cdr lst)))))

; Two literals are the same if they differ only in the order of an equality's sides.
(defun %same-literal (a b)
  (or (equal a b)
      (and (ffn-symb-p a 'not) (ffn-symb-p b 'not) (%same-literal (fargn a 1) (fargn b 1)))
      (and (member-eq (fn-symb a) '(equal iff)) (equal b (list (ffn-symb a) (fargn a 2) (fargn a 1))))))

(defun member-term (lit cl)
  (if (or (endp cl) (%same-literal lit (car cl))) cl (member-term lit (cdr cl))))

(defun member-complement-term (lit cl)
  (member-term (if (ffn-symb-p lit 'not) (fargn lit 1) (list 'not lit)) cl))

(defun flatten-ands-in-lit (term)
  (cond ((equal term *t*) nil)
        ((not (ffn-symb-p term 'if)) (list term))
        ((equal (fargn term 3) *nil*)
         (append (flatten-ands-in-lit (fargn term 1)) (flatten-ands-in-lit (fargn term 2))))
        ((equal (fargn term 2) *nil*)
         (append (flatten-ands-in-lit (dumb-negate-lit (fargn term 1))) (flatten-ands-in-lit (fargn term 3))))
        (t (list term))))

(defun flatten-ands-in-lit-lst (x)
  (if (endp x) nil (append (flatten-ands-in-lit (car x)) (flatten-ands-in-lit-lst (cdr x)))))

; Worlds.

(defun global-val (var wrld) (getpropc var 'global-value nil wrld))
(defun macro-args (x w) (getpropc x 'macro-args nil w))
(defun stobjs-out (fn w) (getpropc fn 'stobjs-out '(nil) w))
(defun stobjs-in (fn w) (getpropc fn 'stobjs-in nil w))

(defprimitive body (fn normalp w) :mode :program)
(defprimitive formula (name normalp wrld) :mode :program)

(defprimitive untranslate (term iff-flg wrld) :mode :program)

(defun untranslate-lst (lst iff-flg wrld)
  (and (consp lst) (cons (untranslate (car lst) iff-flg wrld) (untranslate-lst (cdr lst) iff-flg wrld))))

(defun default-defun-mode (wrld)
  (or (cdr (assoc-eq :defun-mode (table-alist 'acl2-defaults-table wrld))) :logic))

(defun guard (fn stobj-optp w)
  (declare (ignore stobj-optp))
  (getpropc fn 'guard *t* w))

(defmacro equivalence-relationp (fn w)
  `(let ((fn ,fn) (w ,w))
     (or (eq fn 'equal) (eq fn 'iff) (and (not (consp fn)) (getpropc fn 'coarsenings nil w)))))

(defun observation1-cw (ctx str alist abbrev-p)
  (declare (ignore abbrev-p))
  (cw "~%ACL2 Observation in ~x0: ~@1~%" ctx (cons str alist)))

(defmacro observation-cw (&rest args)
  (let ((bindings (pairlis2 (%characters 48 57) (pairlis-x2 (cddr args) nil))))
    `(observation1-cw ,(car args) ,(cadr args) ,(list-macro (pairlis-x1 'cons bindings)) t)))

; What `(er soft ...)` calls.
(defun error1 (ctx summary str alist state)
  (declare (xargs :stobjs state) (ignore summary))
  (prog2$ (cw "~%ACL2 Error in ~x0: ~@1~%" ctx (cons str alist))
          (mv t nil state)))

(logic)

(callable-from-logic
 (packn1 4 (good-atom-listp lst) true-list)
 (pack-to-string 4 (good-atom-listp l) string)
 (packn-pos 4 (and (good-atom-listp lst) (symbolp witness)) symbol)
 (packn 4 (good-atom-listp lst) symbol)
 (make-var-lst 3 (and (symbolp sym) (integerp n) (<= 0 n)) list)
 (string-prefixp 2 (and (stringp root) (stringp string) (<= (length root) 536870911)) boolean)
 (sort-symbol-listp 3 (symbol-listp x))

 (and-macro 1 t)
 (or-macro 1 t)
 (list*-macro 1 (and (true-listp lst) (consp lst)))
 (list-macro 1 t true-list)

 (all-fnnames1 2 (and (true-listp acc) (if flg (pseudo-term-listp x) (pseudo-termp x))))
 (ffnnamep 1 (pseudo-termp term) boolean)
 (ffnnamep-lst 2 (pseudo-term-listp l) boolean)
 (dumb-occur-var 1 (and (symbolp var) (pseudo-termp term)) boolean)
 (dumb-occur-var-lst 2 (and (symbolp var) (pseudo-term-listp lst)) boolean)
 (count-ifs 1 (pseudo-termp term) natural)
 (term-order 3 (and (pseudo-termp term1) (pseudo-termp term2)) boolean)
 (merge-sort-term-order 5 (pseudo-term-listp l) list l)

 (cons-term 1 (pseudo-term-listp args) list)
 (sublis-var 2 (and (symbol-alistp alist) (pseudo-term-listp (strip-cdrs alist)) (pseudo-termp form)))
 (sublis-var-lst 3 (and (symbol-alistp alist) (pseudo-term-listp (strip-cdrs alist)) (pseudo-term-listp l)))
 (subst-var 2 (and (pseudo-termp new) (atom old) (pseudo-termp form)) list new form)
 (subst-var-lst 3 (and (pseudo-termp new) (atom old) (pseudo-term-listp l)) true-list)
 (subst-expr 2 (and (pseudo-termp new) (pseudo-termp old) (not (quotep old)) (pseudo-termp term)) list new term)
 (subcor-var 2 (and (symbol-listp vars) (pseudo-term-listp terms) (equal (length vars) (length terms)) (pseudo-termp form)))
 (subcor-var-lst 3 (and (symbol-listp vars) (pseudo-term-listp terms) (equal (length vars) (length terms)) (pseudo-term-listp forms))
                 true-list)

 (implicate 1 (and (pseudo-termp t1) (pseudo-termp t2)))
 (flatten-ands-in-lit 2 (pseudo-termp term) true-list)

 (observation1-cw 0 t null)
 (global-val 1 (and (symbolp var) (plist-worldp wrld)))
 (macro-args 1 (and (symbolp x) (plist-worldp w)))
 (stobjs-in 1 (and (symbolp fn) (plist-worldp w)))
 (stobjs-out 1 (and (symbolp fn) (plist-worldp w) (not (member-equal fn '(if return-last do$ read-user-stobj-alist)))))
 (default-defun-mode 1 (and (plist-worldp wrld) (alistp (table-alist 'acl2-defaults-table wrld)))))
