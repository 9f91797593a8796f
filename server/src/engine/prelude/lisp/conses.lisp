; Pairs, and the sizes that recursions are measured by.

(defaxiom car-cdr-elim
  (implies (consp x) (equal (cons (car x) (cdr x)) x))
  :rule-classes :elim)

(defaxiom car-cons (equal (car (cons x y)) x))
(defaxiom cdr-cons (equal (cdr (cons x y)) y))

(defaxiom cons-equal
  (equal (equal (cons x1 y1) (cons x2 y2))
         (and (equal x1 x2) (equal y1 y2))))

(defaxiom completion-of-car (equal (car x) (and (consp x) (car x))) :rule-classes nil)
(defaxiom completion-of-cdr (equal (cdr x) (and (consp x) (cdr x))) :rule-classes nil)

(defthm default-car
  (implies (not (consp x)) (equal (car x) nil))
  :hints (("Goal" :use completion-of-car)))

(defthm default-cdr
  (implies (not (consp x)) (equal (cdr x) nil))
  :hints (("Goal" :use completion-of-cdr)))

(defthm cons-car-cdr
  (equal (cons (car x) (cdr x)) (if (consp x) x '(nil))))

(defn true-listp (x)
  (if (consp x) (true-listp (cdr x)) (eq x nil)))

(defn proper-consp (x) (and (consp x) (true-listp x)))
(defn improper-consp (x) (and (consp x) (not (true-listp x))))

(defn len (x)
  (if (consp x) (+ 1 (len (cdr x))) 0))

(defun length (x)
  (declare (xargs :guard (if (true-listp x) t (stringp x))))
  (if (stringp x) (len (coerce x 'list)) (len x)))

(defn integer-abs (x)
  (if (integerp x) (if (< x 0) (- x) x) 0))

(defn acl2-count (x)
  (cond ((consp x) (+ 1 (acl2-count (car x)) (acl2-count (cdr x))))
        ((rationalp x) (if (integerp x) (integer-abs x) (+ (integer-abs (numerator x)) (denominator x))))
        ((complex-rationalp x) (+ 1 (acl2-count (realpart x)) (acl2-count (imagpart x))))
        ((stringp x) (length x))
        (t 0)))

; The syntactic hypotheses of later rules need these two.
(defmacro variablep (x) `(atom ,x))
(defn quotep (x) (and (consp x) (eq (car x) 'quote)))
