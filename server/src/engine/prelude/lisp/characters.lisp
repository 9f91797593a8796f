; Classes of characters, letter case, and digits.

(defun %characters (first last)
  (declare (xargs :mode :program))
  (if (> first last) nil (cons (code-char first) (%characters (1+ first) last))))

(defun %numbers (first last)
  (declare (xargs :mode :program))
  (if (> first last) nil (cons first (%numbers (1+ first) last))))

(defconst *standard-chars* (cons #\Newline (%characters 32 126)))
(defconst *%upper-case* (%characters 65 90))
(defconst *%lower-case* (%characters 97 122))
(defconst *%letters* (append *%lower-case* *%upper-case*))
(defconst *%to-upper-case* (pairlis$ *%lower-case* *%upper-case*))
(defconst *%to-lower-case* (pairlis$ *%upper-case* *%lower-case*))

(defconst *%digit-values*
  (pairlis$ (append (%characters 48 57) *%letters*) (append (%numbers 0 35) (%numbers 10 35))))

(defun standard-char-p (x)
  (declare (xargs :guard (characterp x)))
  (and (member-equal x *standard-chars*) t))

(defn standard-char-p+ (x) (and (characterp x) (standard-char-p x)))

(defn standard-char-listp (l)
  (if (consp l)
      (and (characterp (car l)) (standard-char-p (car l)) (standard-char-listp (cdr l)))
    (equal l nil)))

(defmacro %define-on-standard-char (name body)
  `(defun ,name (x)
     (declare (xargs :guard (and (characterp x) (standard-char-p x))))
     ,body))

(defmacro %change-case (table)
  `(let ((pair (assoc-equal x ,table)))
     (cond (pair (cdr pair))
           ((characterp x) x)
           (t (code-char 0)))))

(%define-on-standard-char alpha-char-p (and (member-equal x *%letters*) t))
(%define-on-standard-char upper-case-p (and (member-equal x *%upper-case*) t))
(%define-on-standard-char lower-case-p (and (member-equal x *%lower-case*) t))
(%define-on-standard-char char-upcase (%change-case *%to-upper-case*))
(%define-on-standard-char char-downcase (%change-case *%to-lower-case*))

(defthm lower-case-p-char-downcase (implies (upper-case-p x) (lower-case-p (char-downcase x))))
(defthm upper-case-p-char-upcase (implies (lower-case-p x) (upper-case-p (char-upcase x))))

(defthm lower-case-p-forward-to-alpha-char-p
  (implies (lower-case-p x) (alpha-char-p x))
  :rule-classes :forward-chaining)

(defthm upper-case-p-forward-to-alpha-char-p
  (implies (upper-case-p x) (alpha-char-p x))
  :rule-classes :forward-chaining)

(defthm alpha-char-p-forward-to-standard-char-p
  (implies (alpha-char-p x) (standard-char-p x))
  :rule-classes :forward-chaining)

(defthm standard-char-p-forward-to-characterp
  (implies (standard-char-p x) (characterp x))
  :rule-classes :forward-chaining)

(defthm characterp-char-downcase (characterp (char-downcase x)) :rule-classes :type-prescription)
(defthm characterp-char-upcase (characterp (char-upcase x)) :rule-classes :type-prescription)

(in-theory (disable standard-char-p alpha-char-p upper-case-p lower-case-p char-upcase char-downcase))

(defthm standard-char-listp-forward-to-character-listp
  (implies (standard-char-listp x) (character-listp x))
  :rule-classes :forward-chaining)

(defthm standard-char-listp-append
  (implies (true-listp x)
           (equal (standard-char-listp (append x y)) (and (standard-char-listp x) (standard-char-listp y)))))

(defthm standard-char-p-nth
  (implies (and (standard-char-listp chars) (<= 0 i) (< i (len chars)))
           (standard-char-p (nth i chars))))

(in-theory (disable standard-char-listp))

(defun char-equal (x y)
  (declare (xargs :guard (and (characterp x) (standard-char-p x) (characterp y) (standard-char-p y))))
  (eql (char-downcase x) (char-downcase y)))

; Digits.

(defun our-digit-char-p (ch radix)
  (declare (xargs :guard (and (characterp ch) (integerp radix) (<= 2 radix) (<= radix 36))))
  (let ((l (assoc-equal ch *%digit-values*)))
    (and (and l (< (cdr l) radix)) (cdr l))))

(defun digit-to-char (n)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (<= n 15))))
  (case n
    (1 #\1) (2 #\2) (3 #\3) (4 #\4) (5 #\5) (6 #\6) (7 #\7) (8 #\8) (9 #\9)
    (10 #\A) (11 #\B) (12 #\C) (13 #\D) (14 #\E) (15 #\F)
    (otherwise #\0)))
