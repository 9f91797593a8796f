; Association lists.

(%with-variants assoc (x l)
  :eq (if (symbolp x) (alistp alist) (symbol-alistp alist))
  :eql (if (eqlablep x) (alistp alist) (eqlable-alistp alist))
  :definition
  (defun assoc-equal (x alist)
    (declare (xargs :guard (alistp alist)))
    (cond ((endp alist) nil)
          ((equal x (caar alist)) (car alist))
          (t (assoc-equal x (cdr alist))))))

(defthm consp-assoc-equal
  (implies (alistp l) (or (consp (assoc-equal name l)) (equal (assoc-equal name l) nil)))
  :rule-classes (:type-prescription (:forward-chaining :trigger-terms ((assoc-equal name l)))))

(defthm true-list-listp-forward-to-true-listp-assoc-equal
  (implies (true-list-listp l) (true-listp (assoc-equal key l)))
  :rule-classes (:type-prescription (:forward-chaining :trigger-terms ((assoc-equal key l)))))

(in-theory (disable (:type-prescription consp-assoc-equal)
                    (:type-prescription true-list-listp-forward-to-true-listp-assoc-equal)))

(defthm symbol-listp-cdr-assoc-equal
  (implies (symbol-list-listp x) (symbol-listp (cdr (assoc-equal key x)))))

(%with-variants rassoc (x alist)
  :eq (if (symbolp x) (alistp alist) (r-symbol-alistp alist))
  :eql (if (eqlablep x) (alistp alist) (r-eqlable-alistp alist))
  :definition
  (defun rassoc-equal (x alist)
    (declare (xargs :guard (alistp alist)))
    (cond ((endp alist) nil)
          ((equal x (cdar alist)) (car alist))
          (t (rassoc-equal x (cdr alist))))))

(defun sublis (alist tree)
  (declare (xargs :guard (eqlable-alistp alist)))
  (if (atom tree)
      (let ((pair (assoc-equal tree alist)))
        (if pair (cdr pair) tree))
    (cons (sublis alist (car tree)) (sublis alist (cdr tree)))))

; Changing a binding.

(defun acons (key datum alist)
  (declare (xargs :guard (alistp alist)))
  (cons (cons key datum) alist))

(%with-variants put-assoc (name val alist)
  :eq (if (symbolp name) (alistp alist) (symbol-alistp alist))
  :eql (if (eqlablep name) (alistp alist) (eqlable-alistp alist))
  :definition
  (defun put-assoc-equal (name val alist)
    (declare (xargs :guard (alistp alist)))
    (cond ((endp alist) (list (cons name val)))
          ((equal name (caar alist)) (cons (cons name val) (cdr alist)))
          (t (cons (car alist) (put-assoc-equal name val (cdr alist)))))))

(%with-variants remove-assoc (x l)
  :eq (if (symbolp x) (alistp alist) (symbol-alistp alist))
  :eql (if (eqlablep x) (alistp alist) (eqlable-alistp alist))
  :definition
  (defun remove-assoc-equal (x alist)
    (declare (xargs :guard (alistp alist)))
    (cond ((endp alist) nil)
          ((equal x (caar alist)) (remove-assoc-equal x (cdr alist)))
          (t (cons (car alist) (remove-assoc-equal x (cdr alist)))))))

(%with-variants remove1-assoc (key lst)
  :eq (if (symbolp key) (alistp alist) (symbol-alistp alist))
  :eql (if (eqlablep key) (alistp alist) (eqlable-alistp alist))
  :definition
  (defun remove1-assoc-equal (key alist)
    (declare (xargs :guard (alistp alist)))
    (cond ((endp alist) nil)
          ((equal key (caar alist)) (cdr alist))
          (t (cons (car alist) (remove1-assoc-equal key (cdr alist)))))))

; From lists to pairs and back.

(defun pairlis$ (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (if (endp x) nil (cons (cons (car x) (car y)) (pairlis$ (cdr x) (cdr y)))))

(defthm pairlis$-true-list-fix (equal (pairlis$ x (true-list-fix y)) (pairlis$ x y)))

(defun pairlis2 (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (if (endp y) nil (cons (cons (car x) (car y)) (pairlis2 (cdr x) (cdr y)))))

(defun pairlis-x1 (x1 lst)
  (declare (xargs :guard (true-listp lst)))
  (if (endp lst) nil (cons (cons x1 (car lst)) (pairlis-x1 x1 (cdr lst)))))

(defun pairlis-x2 (lst x2)
  (declare (xargs :guard (true-listp lst)))
  (if (endp lst) nil (cons (cons (car lst) x2) (pairlis-x2 (cdr lst) x2))))

(defmacro %define-column (name part guard)
  `(defun ,name (x)
     (declare (xargs :guard ,guard))
     (if (endp x) nil (cons (,part (car x)) (,name (cdr x))))))

(%define-column strip-cars car (alistp x))
(%define-column strip-cdrs cdr (alistp x))
(%define-column strip-cadrs cadr (all->=-len x 2))
(%define-column strip-caddrs caddr (all->=-len x 3))

(defun alist-to-doublets (alist)
  (declare (xargs :guard (alistp alist)))
  (if (endp alist) nil (cons (list (caar alist) (cdar alist)) (alist-to-doublets (cdr alist)))))

(defun alist-keys-subsetp (x keys)
  (declare (xargs :guard (and (alistp x) (symbol-listp keys))))
  (if (endp x) t (and (member-equal (caar x) keys) (alist-keys-subsetp (cdr x) keys))))

(defn msgp (x)
  (or (stringp x) (and (consp x) (stringp (car x)) (character-alistp (cdr x)))))
