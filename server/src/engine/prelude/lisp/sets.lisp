; Lists as sets and bags.

(%with-variants member (x l)
  :eq (if (symbolp x) (true-listp lst) (symbol-listp lst))
  :eql (if (eqlablep x) (true-listp lst) (eqlable-listp lst))
  :definition
  (defun member-equal (x lst)
    (declare (xargs :guard (true-listp lst)))
    (cond ((endp lst) nil)
          ((equal x (car lst)) lst)
          (t (member-equal x (cdr lst))))))

(%with-variants subsetp (x y)
  :eq (if (symbol-listp y) (true-listp x) (and (symbol-listp x) (true-listp y)))
  :eql (if (eqlable-listp y) (true-listp x) (and (eqlable-listp x) (true-listp y)))
  :definition
  (defun subsetp-equal (x y)
    (declare (xargs :guard (and (true-listp y) (true-listp x))))
    (if (endp x) t (and (member-equal (car x) y) (subsetp-equal (cdr x) y)))))

(%with-variants intersectp (x y)
  :eq (and (true-listp x) (true-listp y) (or (symbol-listp x) (symbol-listp y)))
  :eql (and (true-listp x) (true-listp y) (or (eqlable-listp x) (eqlable-listp y)))
  :definition
  (defun intersectp-equal (x y)
    (declare (xargs :guard (and (true-listp x) (true-listp y))))
    (cond ((endp x) nil)
          ((member-equal (car x) y) t)
          (t (intersectp-equal (cdr x) y)))))

(%with-variants no-duplicatesp (x)
  :eq (symbol-listp l)
  :eql (eqlable-listp l)
  :definition
  (defun no-duplicatesp-equal (l)
    (declare (xargs :guard (true-listp l)))
    (cond ((endp l) t)
          ((member-equal (car l) (cdr l)) nil)
          (t (no-duplicatesp-equal (cdr l))))))

(defun set-equalp-equal (lst1 lst2)
  (declare (xargs :guard (and (true-listp lst1) (true-listp lst2))))
  (and (subsetp-equal lst1 lst2) (subsetp-equal lst2 lst1)))

(defun mempos (e lst)
  (declare (xargs :guard (true-listp lst)))
  (cond ((endp lst) 0)
        ((equal e (car lst)) 0)
        (t (+ 1 (mempos e (cdr lst))))))

; Adding and removing elements.

(defun add-to-set-equal (x l)
  (declare (xargs :guard (true-listp l)))
  (if (member-equal x l) l (cons x l)))

(defmacro %add-to-set-variant (name guard)
  `(progn ,@(%variant name guard '(x lst) '(if (member-equal x lst) lst (cons x lst)) 'add-to-set-equal '(x lst))
          (in-theory (disable ,name))))

(%add-to-set-variant add-to-set-eq-exec (if (symbolp x) (true-listp lst) (symbol-listp lst)))
(%add-to-set-variant add-to-set-eql-exec (if (eqlablep x) (true-listp lst) (eqlable-listp lst)))

(%with-variants remove (x l)
  :eq (if (symbolp x) (true-listp l) (symbol-listp l))
  :eql (if (eqlablep x) (true-listp l) (eqlable-listp l))
  :definition
  (defun remove-equal (x l)
    (declare (xargs :guard (true-listp l)))
    (cond ((endp l) nil)
          ((equal x (car l)) (remove-equal x (cdr l)))
          (t (cons (car l) (remove-equal x (cdr l)))))))

(%with-variants remove1 (x l)
  :eq (if (symbolp x) (true-listp l) (symbol-listp l))
  :eql (if (eqlablep x) (true-listp l) (eqlable-listp l))
  :definition
  (defun remove1-equal (x l)
    (declare (xargs :guard (true-listp l)))
    (cond ((endp l) nil)
          ((equal x (car l)) (cdr l))
          (t (cons (car l) (remove1-equal x (cdr l)))))))

(%with-variants remove-duplicates (x)
  :eq (symbol-listp l)
  :eql (eqlable-listp l)
  :definition
  (defun remove-duplicates-equal (l)
    (declare (xargs :guard (true-listp l)))
    (cond ((endp l) nil)
          ((member-equal (car l) (cdr l)) (remove-duplicates-equal (cdr l)))
          (t (cons (car l) (remove-duplicates-equal (cdr l)))))))

(defun duplicates (lst)
  (declare (xargs :guard (symbol-listp lst)))
  (cond ((endp lst) nil)
        ((member-equal (car lst) (cdr lst)) (add-to-set-equal (car lst) (duplicates (cdr lst))))
        (t (duplicates (cdr lst)))))

; Combining two sets.

(defmacro %set-operation (stem body)
  `(%with-variants ,stem (l1 l2)
     :eq (and (true-listp l1) (true-listp l2) (or (symbol-listp l1) (symbol-listp l2)))
     :eql (and (true-listp l1) (true-listp l2) (or (eqlable-listp l1) (eqlable-listp l2)))
     :definition
     (defun ,(%name (list stem '-equal)) (l1 l2)
       (declare (xargs :guard (and (true-listp l1) (true-listp l2))))
       ,body)))

(%set-operation union
  (cond ((endp l1) l2)
        ((member-equal (car l1) l2) (union-equal (cdr l1) l2))
        (t (cons (car l1) (union-equal (cdr l1) l2)))))

(%set-operation intersection
  (cond ((endp l1) nil)
        ((member-equal (car l1) l2) (cons (car l1) (intersection-equal (cdr l1) l2)))
        (t (intersection-equal (cdr l1) l2))))

(%set-operation set-difference
  (cond ((endp l1) nil)
        ((member-equal (car l1) l2) (set-difference-equal (cdr l1) l2))
        (t (cons (car l1) (set-difference-equal (cdr l1) l2)))))
