; What it takes for an object to be a term in a given world.

(defund legal-variable-or-constant-namep (name)
  (declare (xargs :guard t))
  (and (symbolp name)
       (if (or (eq name t) (eq name nil))
           'constant
         (let ((p (symbol-package-name name)))
           (and (not (equal p "KEYWORD"))
                (let ((s (symbol-name name)))
                  (cond ((and (not (= (length s) 0)) (eql (char s 0) #\*) (eql (char s (1- (length s))) #\*))
                         (if (equal p *main-lisp-package-name*) nil 'constant))
                        ((and (not (= (length s) 0)) (eql (char s 0) #\&)) nil)
                        ((equal p *main-lisp-package-name*)
                         (and (not (member-equal name *common-lisp-specials-and-constants*))
                              (member-equal name *common-lisp-symbols-from-main-lisp-package*)
                              'variable))
                        (t 'variable))))))))

(defthm legal-variable-or-constant-namep-implies-symbolp
  (implies (not (symbolp x)) (not (legal-variable-or-constant-namep x)))
  :hints (("Goal" :in-theory (enable legal-variable-or-constant-namep))))

(defn legal-variablep (name) (eq (legal-variable-or-constant-namep name) 'variable))
(defn legal-constantp (name) (eq (legal-variable-or-constant-namep name) 'constant))

(defn arglistp1 (lst)
  (if (atom lst) (null lst) (and (legal-variablep (car lst)) (arglistp1 (cdr lst)))))

(defn arglistp (lst) (and (arglistp1 lst) (no-duplicatesp-equal lst)))

; Arities.

(defn plist-worldp-with-formals (alist)
  (if (atom alist)
      (eq alist nil)
    (and (consp (car alist)) (symbolp (caar alist)) (consp (cdar alist)) (symbolp (cadar alist))
         (or (not (eq (cadar alist) 'formals))
             (eq (cddar alist) *acl2-property-unbound*)
             (true-listp (cddar alist)))
         (plist-worldp-with-formals (cdr alist)))))

(defun arity (fn w)
  (declare (xargs :guard (and (or (and (consp fn) (consp (cdr fn)) (true-listp (cadr fn))) (symbolp fn))
                              (plist-worldp-with-formals w))))
  (if (flambdap fn)
      (length (lambda-formals fn))
    (let ((temp (getpropc fn 'formals t w)))
      (if (eq temp t) nil (length temp)))))

(defun arities-okp (user-table w)
  (declare (xargs :guard (and (symbol-alistp user-table) (plist-worldp-with-formals w))))
  (if (endp user-table)
      t
    (and (equal (arity (caar user-table) w) (cdar user-table))
         (logicp (caar user-table) w)
         (arities-okp (cdr user-table) w))))

(in-theory (disable arity logicp))

(defthm arities-okp-implies-arity
  (implies (and (arities-okp user-table w) (assoc-equal fn user-table))
           (equal (arity fn w) (cdr (assoc-equal fn user-table)))))

(defthm arities-okp-implies-logicp
  (implies (and (arities-okp user-table w) (assoc-equal fn user-table))
           (logicp fn w)))

(in-theory (disable arities-okp))

; Terms.

(mutual-recursion
 (defun termp (x w)
   (declare (xargs :guard (plist-worldp-with-formals w)))
   (cond ((atom x) (legal-variablep x))
         ((eq (car x) 'quote) (and (consp (cdr x)) (null (cddr x))))
         ((symbolp (car x))
          (let ((arity (arity (car x) w)))
            (and arity (term-listp (cdr x) w) (eql (length (cdr x)) arity))))
         (t (and (and (consp (car x))
                      (true-listp (car x))
                      (eq (caar x) 'lambda)
                      (eql 3 (length (car x)))
                      (arglistp (cadar x))
                      (termp (caddar x) w)
                      (null (set-difference-equal (all-vars (caddar x)) (cadar x)))
                      (term-listp (cdr x) w)
                      (eql (length (cadar x)) (length (cdr x))))
                 t))))
 (defun term-listp (x w)
   (declare (xargs :guard (plist-worldp-with-formals w)))
   (if (atom x) (equal x nil) (and (termp (car x) w) (term-listp (cdr x) w)))))

(defun term-list-listp (l w)
  (declare (xargs :guard (plist-worldp-with-formals w)))
  (if (atom l) (equal l nil) (and (term-listp (car l) w) (term-list-listp (cdr l) w))))

(encapsulate ()
  (local
   (defun %term-induction (is-list x)
     (declare (xargs :measure (acl2-count x)))
     (cond ((atom x) is-list)
           (is-list (list (%term-induction nil (car x)) (%term-induction t (cdr x))))
           ((consp (car x)) (list (%term-induction nil (caddar x)) (%term-induction t (cdr x))))
           (t (%term-induction t (cdr x))))))
  (local (defthm %formals-are-symbols (implies (arglistp1 x) (symbol-listp x))))
  (local
   (defthm %terms-are-pseudo-terms
     (if is-list
         (implies (term-listp x w) (pseudo-term-listp x))
       (implies (termp x w) (pseudo-termp x)))
     :rule-classes nil
     :hints (("Goal" :induct (%term-induction is-list x)))))
  (defthm termp-implies-pseudo-termp
    (implies (termp x w) (pseudo-termp x))
    :rule-classes (:rewrite :forward-chaining)
    :hints (("Goal" :use (:instance %terms-are-pseudo-terms (is-list nil)))))
  (defthm term-listp-implies-pseudo-term-listp
    (implies (term-listp x w) (pseudo-term-listp x))
    :rule-classes (:rewrite :forward-chaining)
    :hints (("Goal" :use (:instance %terms-are-pseudo-terms (is-list t))))))

; Terms that call only functions of the logic.

(mutual-recursion
 (defun logic-fnsp (term wrld)
   (declare (xargs :guard (and (plist-worldp wrld) (pseudo-termp term))))
   (cond ((variablep term) t)
         ((fquotep term) t)
         ((flambda-applicationp term)
          (and (logic-fnsp (lambda-body (ffn-symb term)) wrld) (logic-fns-listp (fargs term) wrld)))
         ((programp (ffn-symb term) wrld) nil)
         (t (logic-fns-listp (fargs term) wrld))))
 (defun logic-fns-listp (lst wrld)
   (declare (xargs :guard (and (plist-worldp wrld) (pseudo-term-listp lst))))
   (if (endp lst) t (and (logic-fnsp (car lst) wrld) (logic-fns-listp (cdr lst) wrld)))))

(defun logic-fns-list-listp (x wrld)
  (declare (xargs :guard (and (plist-worldp wrld) (pseudo-term-list-listp x))))
  (if (endp x) t (and (logic-fns-listp (car x) wrld) (logic-fns-list-listp (cdr x) wrld))))

(defun logic-termp (x wrld)
  (declare (xargs :guard (plist-worldp-with-formals wrld)))
  (and (termp x wrld) (logic-fnsp x wrld)))

(defun logic-term-listp (x w)
  (declare (xargs :guard (plist-worldp-with-formals w)))
  (and (term-listp x w) (logic-fns-listp x w)))

(defun logic-term-list-listp (x w)
  (declare (xargs :guard (plist-worldp-with-formals w)))
  (and (term-list-listp x w) (logic-fns-list-listp x w)))
