; Building lists and taking them apart.

(defun binary-append (x y)
  (declare (xargs :guard (true-listp x)))
  (if (endp x) y (cons (car x) (binary-append (cdr x) y))))

(defthm true-listp-append
  (implies (true-listp b) (true-listp (append a b)))
  :rule-classes :type-prescription)

(defthm append-to-nil (implies (true-listp x) (equal (append x nil) x)))

(defun append-lst (lst)
  (declare (xargs :guard (true-list-listp lst)))
  (if (endp lst) nil (append (car lst) (append-lst (cdr lst)))))

(defun revappend (x y)
  (declare (xargs :guard (true-listp x)))
  (if (endp x) y (revappend (cdr x) (cons (car x) y))))

(defun first-n-ac (i l ac)
  (declare (xargs :guard (and (and (integerp i) (<= 0 i)) (true-listp l) (true-listp ac))))
  (if (zp i) (revappend ac nil) (first-n-ac (1- i) (cdr l) (cons (car l) ac))))

(defthm true-listp-revappend-type-prescription
  (implies (true-listp y) (true-listp (revappend x y)))
  :rule-classes :type-prescription)

(defun reverse (x)
  (declare (xargs :guard (or (true-listp x) (stringp x))))
  (if (stringp x) (coerce (revappend (coerce x 'list) nil) 'string) (revappend x nil)))

(defn true-list-fix (x)
  (and (consp x) (cons (car x) (true-list-fix (cdr x)))))

(defun make-list-ac (n val ac)
  (declare (xargs :guard (and (integerp n) (<= 0 n))))
  (if (zp n) ac (make-list-ac (1- n) val (cons val ac))))

(defn resize-list (lst n default-value)
  (declare (xargs :measure (acl2-count n)))
  (and (and (integerp n) (< 0 n))
       (cons (if (atom lst) default-value (car lst))
             (resize-list (if (atom lst) lst (cdr lst)) (1- n) default-value))))

; Elements by position.

(defun nth (n l)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (true-listp l))))
  (cond ((endp l) nil)
        ((zp n) (car l))
        (t (nth (1- n) (cdr l)))))

(defun mv-nth (n l)
  (declare (xargs :guard (and (integerp n) (<= 0 n))))
  (cond ((atom l) nil)
        ((zp n) (car l))
        (t (mv-nth (1- n) (cdr l)))))

(defun update-nth (key val l)
  (declare (xargs :guard (and (true-listp l) (integerp key) (<= 0 key))))
  (if (zp key)
      (cons val (cdr l))
    (cons (car l) (update-nth (1- key) val (cdr l)))))

(defun update-nth-array (j key val l)
  (declare (xargs :guard (and (integerp j) (integerp key) (<= 0 j) (<= 0 key) (true-listp l) (true-listp (nth j l)))))
  (update-nth j (update-nth key val (nth j l)) l))

(local
 (defun %down-both (m n l)
   (if (or (zp m) (zp n)) l (%down-both (1- m) (1- n) (cdr l)))))

(defthm nth-update-nth
  (equal (nth m (update-nth n val l))
         (if (equal (nfix m) (nfix n)) val (nth m l)))
  :hints (("Goal" :induct (%down-both m n l) :expand ((update-nth n val l) (:free (l) (nth m l))))))

(defthm nth-update-nth-array
  (equal (nth m (update-nth-array n i val l))
         (if (equal (nfix m) (nfix n)) (update-nth i val (nth m l)) (nth m l)))
  :hints (("Goal" :expand ((nth n l) (nth m l) (nth 0 l)) :in-theory (disable update-nth))))

(defthm true-listp-update-nth
  (implies (true-listp l) (true-listp (update-nth key val l)))
  :rule-classes :type-prescription)

(defthm len-update-nth
  (equal (len (update-nth n val x)) (max (+ 1 (nfix n)) (len x)))
  :hints (("Goal" :induct (update-nth n val x))))

(defthm nth-0-cons (equal (nth 0 (cons a l)) a))

(defthm nth-add1
  (implies (and (integerp n) (<= 0 n))
           (equal (nth (+ 1 n) (cons a l)) (nth n l))))

(defthm eqlablep-nth (implies (eqlable-listp x) (eqlablep (nth n x))))

; Parts of a list.

(defun nthcdr (n l)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (true-listp l))))
  (if (zp n) l (nthcdr (+ n -1) (cdr l))))

(defthm true-listp-nthcdr-type-prescription
  (implies (true-listp x) (true-listp (nthcdr n x)))
  :rule-classes :type-prescription)

(defun last (l)
  (declare (xargs :guard (listp l)))
  (if (atom (cdr l)) l (last (cdr l))))

(defun take (n l)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (true-listp l))))
  (if (zp n) nil (cons (car l) (take (1- n) (cdr l)))))

(defthm true-listp-take (true-listp (take n l)) :rule-classes :type-prescription)

(defthm true-listp-first-n-ac-type-prescription
  (true-listp (first-n-ac i l ac))
  :rule-classes :type-prescription)

(defun butlast (lst n)
  (declare (xargs :guard (and (true-listp lst) (integerp n) (<= 0 n))))
  (let ((lng (len lst)) (n (nfix n)))
    (if (<= lng n) nil (take (- lng n) lst))))

(defun evens (l)
  (declare (xargs :guard (true-listp l)))
  (if (endp l) nil (cons (car l) (evens (cddr l)))))

(defun odds (l)
  (declare (xargs :guard (true-listp l)))
  (evens (cdr l)))

; Questions about a whole list.

(defun and-list (x)
  (declare (xargs :guard (true-listp x)))
  (if (endp x) t (and (car x) (and-list (cdr x)))))

(defun or-list (x)
  (declare (xargs :guard (true-listp x)))
  (cond ((endp x) nil)
        ((car x) t)
        (t (or-list (cdr x)))))

(defun all-nils (lst)
  (declare (xargs :guard (true-listp lst)))
  (if (endp lst) t (and (eq (car lst) nil) (all-nils (cdr lst)))))

(defun >=-len (x n)
  (declare (xargs :guard (and (integerp n) (<= 0 n))))
  (cond ((= n 0) t)
        ((atom x) nil)
        (t (>=-len (cdr x) (1- n)))))

(defun all->=-len (lst n)
  (declare (xargs :guard (and (integerp n) (<= 0 n))))
  (if (atom lst) (eq lst nil) (and (>=-len (car lst) n) (all->=-len (cdr lst) n))))

(defun subst (new old tree)
  (declare (xargs :guard (eqlablep old)))
  (cond ((eql old tree) new)
        ((atom tree) tree)
        (t (cons (subst new old (car tree)) (subst new old (cdr tree))))))
