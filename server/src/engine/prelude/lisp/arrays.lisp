; Arrays: association lists from indices to values, with a :header entry that gives their shape.

(defconst *maximum-positive-32-bit-integer* 2147483647)

; `body` may mention the header's two required fields.
(defmacro %array-of-shape (body)
  `(and (symbolp name)
        (alistp l)
        (let ((header-keyword-list (cdr (assoc-equal :header l))))
          (and (keyword-value-listp header-keyword-list)
               (let ((dimensions (cadr (assoc-keyword :dimensions header-keyword-list)))
                     (maximum-length (cadr (assoc-keyword :maximum-length header-keyword-list))))
                 ,body)))))

(defmacro %field (key) `(cadr (assoc-keyword ,key (cdr (assoc-equal :header l)))))
(defmacro %rows () '(car (%field :dimensions)))
(defmacro %columns () '(cadr (%field :dimensions)))
(defmacro %capacity () '(%field :maximum-length))

(defn bounded-integer-alistp (l n)
  (if (atom l)
      (null l)
    (and (consp (car l))
         (let ((key (caar l)))
           (and (or (eq key :header) (and (integerp key) (integerp n) (<= 0 key) (< key n)))
                (bounded-integer-alistp (cdr l) n))))))

(defthm bounded-integer-alistp-forward-to-eqlable-alistp
  (implies (bounded-integer-alistp x n) (eqlable-alistp x))
  :rule-classes :forward-chaining)

(defn bounded-integer-alistp2 (l i j)
  (if (atom l)
      (null l)
    (and (consp (car l))
         (let ((key (caar l)))
           (or (eq key :header)
               (and (consp key)
                    (let ((i1 (car key)) (j1 (cdr key)))
                      (and (integerp i1) (integerp j1) (integerp i) (integerp j)
                           (<= 0 i1) (< i1 i) (<= 0 j1) (< j1 j))))))
         (bounded-integer-alistp2 (cdr l) i j))))

(defn array1p (name l)
  (%array-of-shape
   (and (true-listp dimensions) (equal (length dimensions) 1)
        (integerp (car dimensions)) (integerp maximum-length)
        (< 0 (car dimensions)) (< (car dimensions) maximum-length)
        (<= maximum-length *maximum-positive-32-bit-integer*)
        (bounded-integer-alistp l (car dimensions)))))

(defn array2p (name l)
  (%array-of-shape
   (and (true-listp dimensions) (equal (length dimensions) 2)
        (let ((d1 (car dimensions)) (d2 (cadr dimensions)))
          (and (integerp d1) (integerp d2) (integerp maximum-length)
               (< 0 d1) (< 0 d2) (< (* d1 d2) maximum-length)
               (<= maximum-length *maximum-positive-32-bit-integer*)
               (bounded-integer-alistp2 l d1 d2))))))

(defmacro %array-rules (recognizer rank types bounds entries)
  (let ((bounds (append bounds '((<= (%capacity) *maximum-positive-32-bit-integer*)))))
    `(progn
       (defthm ,(%name (list recognizer '-forward))
         (implies (,recognizer name l)
                  (and (symbolp name) (alistp l) (keyword-value-listp (cdr (assoc-equal :header l)))
                       (true-listp (%field :dimensions)) (equal (length (%field :dimensions)) ,rank)
                       ,@types (integerp (%capacity)) ,@bounds ,entries))
         :rule-classes :forward-chaining)
       (defthm ,(%name (list recognizer '-linear))
         (implies (,recognizer name l) (and ,@bounds))
         :rule-classes ((:linear :match-free :all))))))

(%array-rules array1p 1
  ((integerp (%rows)))
  ((< 0 (%rows)) (< (%rows) (%capacity)))
  (bounded-integer-alistp l (%rows)))

(%array-rules array2p 2
  ((integerp (%rows)) (integerp (%columns)))
  ((< 0 (%rows)) (< 0 (%columns)) (< (* (%rows) (%columns)) (%capacity)))
  (bounded-integer-alistp2 l (%rows) (%columns)))

; The header.

(defmacro %define-on-array (name body)
  `(defun ,name (name l)
     (declare (xargs :guard (or (array1p name l) (array2p name l))) (ignorable name))
     ,body))

(%define-on-array header (assoc-equal :header l))
(%define-on-array dimensions (cadr (assoc-keyword :dimensions (cdr (header name l)))))
(%define-on-array maximum-length (cadr (assoc-keyword :maximum-length (cdr (header name l)))))
(%define-on-array default (cadr (assoc-keyword :default (cdr (header name l)))))

(defun array-order (header)
  (declare (xargs :guard (and (consp header) (keyword-value-listp (cdr header)))))
  (let ((orderp (assoc-keyword :order (cdr header))))
    (cond ((and orderp (or (eq (cadr orderp) nil) (eq (cadr orderp) :none))) nil)
          ((and orderp (eq (cadr orderp) '>)) '>)
          (t '<))))

(defn flush-compress (name) (declare (ignore name)) nil)

; One dimension.

(defun aref1 (name l n)
  (declare (xargs :guard (and (array1p name l) (integerp n) (<= 0 n) (< n (car (dimensions name l))))))
  (let ((x (and (not (eq n :header)) (assoc-equal n l))))
    (if (null x) (default name l) (cdr x))))

(defun compress11 (name l i n default)
  (declare (xargs :guard (and (array1p name l) (integerp i) (integerp n) (<= i n))
                  :measure (nfix (- n i))))
  (if (zp (- n i))
      nil
    (let ((pair (assoc-equal i l)))
      (if (or (null pair) (equal (cdr pair) default))
          (compress11 name l (+ i 1) n default)
        (cons pair (compress11 name l (+ i 1) n default))))))

(defun compress1 (name l)
  (declare (xargs :guard (array1p name l)))
  (case (array-order (header name l))
    (< (cons (header name l) (compress11 name l 0 (car (dimensions name l)) (default name l))))
    (> (cons (header name l) (reverse (compress11 name l 0 (car (dimensions name l)) (default name l)))))
    (otherwise l)))

(defthm array1p-cons
  (implies (and (< n (%rows)) (<= 0 n) (integerp n) (array1p name l))
           (array1p name (cons (cons n val) l))))

(defun aset1 (name l n val)
  (declare (xargs :guard (and (array1p name l) (integerp n) (<= 0 n) (< n (car (dimensions name l))))))
  (let ((l (cons (cons n val) l)))
    (if (> (length l) (maximum-length name l)) (compress1 name l) l)))

; Two dimensions.

(defun assoc2 (i j l)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (cond ((atom l) nil)
        ((and (consp (car l)) (consp (caar l)) (eql i (caaar l)) (eql j (cdaar l))) (car l))
        (t (assoc2 i j (cdr l)))))

(defmacro %within-array2 ()
  '(and (array2p name l)
        (integerp i) (<= 0 i) (< i (car (dimensions name l)))
        (integerp j) (<= 0 j) (< j (cadr (dimensions name l)))))

(defun aref2 (name l i j)
  (declare (xargs :guard (%within-array2)))
  (let ((x (assoc2 i j l)))
    (if (null x) (default name l) (cdr x))))

(defun compress211 (name l i x j default)
  (declare (xargs :guard (and (array2p name l) (integerp x) (integerp i) (integerp j) (<= x j))
                  :measure (nfix (- j x))))
  (if (zp (- j x))
      nil
    (let ((pair (assoc2 i x l)))
      (if (or (null pair) (equal (cdr pair) default))
          (compress211 name l i (1+ x) j default)
        (cons pair (compress211 name l i (1+ x) j default))))))

(defun compress21 (name l n i j default)
  (declare (xargs :guard (and (array2p name l) (integerp n) (integerp i) (integerp j) (<= n i) (<= 0 j))
                  :measure (nfix (- i n))))
  (if (zp (- i n))
      nil
    (append (compress211 name l n 0 j default) (compress21 name l (+ n 1) i j default))))

(defun compress2 (name l)
  (declare (xargs :guard (array2p name l)))
  (cons (header name l)
        (compress21 name l 0 (car (dimensions name l)) (cadr (dimensions name l)) (default name l))))

(defthm array2p-cons
  (implies (and (< j (cadr (dimensions name l))) (<= 0 j) (integerp j)
                (< i (car (dimensions name l))) (<= 0 i) (integerp i)
                (array2p name l))
           (array2p name (cons (cons (cons i j) val) l))))

(defun aset2 (name l i j val)
  (declare (xargs :guard (%within-array2)))
  (let ((l (cons (cons (cons i j) val) l)))
    (if (> (length l) (maximum-length name l)) (compress2 name l) l)))
