; Sorted lists, and the order on lists of naturals that serves as a measure.

(defun merge-lexorder (l1 l2 acc)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2) (true-listp acc))
                  :measure (+ (len l1) (len l2))))
  (cond ((endp l1) (revappend acc l2))
        ((endp l2) (revappend acc l1))
        ((lexorder (car l1) (car l2)) (merge-lexorder (cdr l1) l2 (cons (car l1) acc)))
        (t (merge-lexorder l1 (cdr l2) (cons (car l2) acc)))))

(defthm true-listp-merge-sort-lexorder
  (implies (and (true-listp l1) (true-listp l2)) (true-listp (merge-lexorder l1 l2 acc)))
  :rule-classes :type-prescription)

(local
 (defthm %evens-are-fewer
   (and (<= (len (evens l)) (len l))
        (implies (consp (cdr l)) (< (len (evens l)) (len l))))
   :rule-classes :linear
   :hints (("Goal" :induct (evens l)))))

(defun merge-sort-lexorder (l)
  (declare (xargs :guard (true-listp l) :measure (len l)))
  (if (endp (cdr l))
      l
    (merge-lexorder (merge-sort-lexorder (evens l)) (merge-sort-lexorder (odds l)) nil)))

; Association lists whose keys ascend.

(defn ordered-symbol-alistp (x)
  (cond ((atom x) (null x))
        ((atom (car x)) nil)
        (t (and (symbolp (caar x))
                (or (atom (cdr x))
                    (and (consp (cadr x)) (symbolp (caadr x)) (symbol< (caar x) (caadr x))))
                (ordered-symbol-alistp (cdr x))))))

(defthm ordered-symbol-alistp-forward-to-symbol-alistp
  (implies (ordered-symbol-alistp x) (symbol-alistp x))
  :rule-classes :forward-chaining)

(defthm ordered-symbol-alistp-remove1-assoc-eq
  (implies (ordered-symbol-alistp l) (ordered-symbol-alistp (remove1-assoc-equal key l))))

(defun add-pair (key value l)
  (declare (xargs :guard (and (symbolp key) (ordered-symbol-alistp l))))
  (cond ((endp l) (list (cons key value)))
        ((eq key (caar l)) (cons (cons key value) (cdr l)))
        ((symbol< key (caar l)) (cons (cons key value) l))
        (t (cons (car l) (add-pair key value (cdr l))))))

(defthm ordered-symbol-alistp-add-pair
  (implies (and (ordered-symbol-alistp gs) (symbolp w5)) (ordered-symbol-alistp (add-pair w5 w6 gs))))

(defthm ordered-symbol-alistp-add-pair-forward
  (implies (and (symbolp key) (ordered-symbol-alistp l)) (ordered-symbol-alistp (add-pair key value l)))
  :rule-classes ((:forward-chaining :trigger-terms ((add-pair key value l)))))

(defthm assoc-add-pair
  (equal (assoc-equal sym1 (add-pair sym2 val alist))
         (if (equal sym1 sym2) (cons sym1 val) (assoc-equal sym1 alist))))

; Shorter lists come first, and lists of one length go by their first difference.

(defn lexp (x) (or (natp x) (and (consp x) (nat-listp x))))
(defn nfix-list (list) (and (consp list) (cons (nfix (car list)) (nfix-list (cdr list)))))
(defn lex-fix (x) (if (atom x) (nfix x) (nfix-list x)))

(defun d< (x y)
  (declare (xargs :guard (and (nat-listp x) (nat-listp y))))
  (and (consp x)
       (consp y)
       (or (< (car x) (car y))
           (and (= (car x) (car y)) (d< (cdr x) (cdr y))))))

(defun l< (x y)
  (declare (xargs :guard (and (lexp x) (lexp y))))
  (or (< (len x) (len y))
      (and (= (len x) (len y)) (if (atom x) (< x y) (d< x y)))))

(well-founded l< lexp)
