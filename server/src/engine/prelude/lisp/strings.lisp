; Letter case in strings, and atoms as text.

(defun standard-string-p1 (x n)
  (declare (xargs :guard (and (stringp x) (natp n) (<= n (length x)))))
  (if (zp n)
      t
    (let ((n (1- n)))
      (and (standard-char-p (char x n)) (standard-string-p1 x n)))))

(defun standard-string-p (x)
  (declare (xargs :guard (stringp x)))
  (standard-string-p1 x (length x)))

(defn standard-string-listp (x)
  (if (atom x)
      (eq x nil)
    (and (stringp (car x)) (standard-string-p (car x)) (standard-string-listp (cdr x)))))

(defn standard-string-alistp (x)
  (if (atom x)
      (eq x nil)
    (and (consp (car x)) (stringp (caar x)) (standard-string-p (caar x)) (standard-string-alistp (cdr x)))))

(defthm standard-string-alistp-forward-to-alistp
  (implies (standard-string-alistp x) (alistp x))
  :rule-classes :forward-chaining)

(defmacro %define-string-case (on-string on-list on-character)
  `(progn
     (defun ,on-list (l)
       (declare (xargs :guard (standard-char-listp l)))
       (if (atom l) nil (cons (,on-character (car l)) (,on-list (cdr l)))))
     (defun ,on-string (x)
       (declare (xargs :guard (and (stringp x) (standard-char-listp (coerce x 'list)))))
       (coerce (,on-list (coerce x 'list)) 'string))))

(%define-string-case string-downcase string-downcase1 char-downcase)
(%define-string-case string-upcase string-upcase1 char-upcase)

(defthm character-listp-string-downcase-1 (character-listp (string-downcase1 x)))
(defthm character-listp-string-upcase1-1 (character-listp (string-upcase1 x)))

(defthm character-listp-append
  (implies (true-listp x)
           (equal (character-listp (append x y)) (and (character-listp x) (character-listp y)))))

(defthm character-listp-remove-duplicates
  (implies (character-listp x) (character-listp (remove-duplicates x))))

(defthm character-listp-revappend
  (implies (true-listp x)
           (equal (character-listp (revappend x y)) (and (character-listp x) (character-listp y))))
  :hints (("Goal" :induct (revappend x y))))

; Comparison that ignores case.

(defun string-equal1 (str1 str2 i maximum)
  (declare (xargs :guard (and (stringp str1) (standard-string-p str1) (stringp str2) (standard-string-p str2)
                              (integerp i) (integerp maximum)
                              (<= maximum (length str1)) (<= maximum (length str2))
                              (<= 0 i) (<= i maximum))
                  :measure (nfix (- (ifix maximum) (nfix i)))))
  (let ((i (nfix i)))
    (if (<= (ifix maximum) i)
        t
      (and (char-equal (char str1 i) (char str2 i))
           (string-equal1 str1 str2 (1+ i) maximum)))))

(defun string-equal (str1 str2)
  (declare (xargs :guard (and (stringp str1) (standard-string-p str1) (stringp str2) (standard-string-p str2))))
  (let ((len1 (length str1)))
    (and (= len1 (length str2)) (string-equal1 str1 str2 0 len1))))

(defun member-string-equal (str lst)
  (declare (xargs :guard (and (stringp str) (standard-string-p str) (standard-string-listp lst))))
  (if (endp lst) nil (or (string-equal str (car lst)) (member-string-equal str (cdr lst)))))

(defun assoc-string-equal (str alist)
  (declare (xargs :guard (and (stringp str) (standard-string-p str) (standard-string-alistp alist))))
  (cond ((endp alist) nil)
        ((string-equal str (caar alist)) (car alist))
        (t (assoc-string-equal str (cdr alist)))))

; The characters that an atom prints as.

(defn print-base-p (print-base) (and (member-equal print-base '(2 8 10 16)) t))

(defun explode-nonnegative-integer (n print-base ans)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (print-base-p print-base))
                  :hints (("Goal" :use (:instance %floor-bounds (i n) (j print-base)) :in-theory (disable floor)))))
  (if (or (zp n) (not (print-base-p print-base)))
      (if (null ans) '(#\0) ans)
    (explode-nonnegative-integer (floor n print-base) print-base (cons (digit-to-char (mod n print-base)) ans))))

(defthm true-listp-explode-nonnegative-integer
  (implies (true-listp ans) (true-listp (explode-nonnegative-integer n print-base ans)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (disable floor mod digit-to-char print-base-p))))

(defun explode-atom (x print-base)
  (declare (xargs :guard (and (or (acl2-numberp x) (characterp x) (stringp x) (symbolp x)) (print-base-p print-base))))
  (cond ((rationalp x)
         (if (integerp x)
             (if (< x 0)
                 (cons #\- (explode-nonnegative-integer (- x) print-base nil))
               (explode-nonnegative-integer x print-base nil))
           (append (explode-atom (numerator x) print-base)
                   (cons #\/ (explode-nonnegative-integer (denominator x) print-base nil)))))
        ((complex-rationalp x)
         (list* #\# #\C #\(
                (append (explode-atom (realpart x) print-base)
                        (cons #\Space (append (explode-atom (imagpart x) print-base) '(#\)))))))
        ((characterp x) (list x))
        ((stringp x) (coerce x 'list))
        (t (coerce (symbol-name x) 'list))))

(defthm true-listp-explode-atom (true-listp (explode-atom n print-base)) :rule-classes :type-prescription)
