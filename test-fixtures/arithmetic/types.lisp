; Recognizers and signatures, with at least one tau rule of each common form.
(in-package "ACL2")

(defun digitp (x) (and (natp x) (< x 10)))
(defun smallp (x) (and (rationalp x) (< -1 x) (<= x 3)))
(defun colorp (x) (or (eq x 'red) (eq x 'green)))
(defun scalarp (x) (or (digitp x) (colorp x)))

(defun digit-listp (x)
  (if (consp x)
      (and (digitp (car x)) (digit-listp (cdr x)))
    (null x)))

(defthm digit-listp-is-nat-listp
  (implies (digit-listp x) (nat-listp x)))

(defthm colorp-is-symbolp
  (implies (colorp x) (symbolp x))
  :rule-classes :tau-system)

(defthm digit-listp-of-cons
  (implies (and (digitp x) (digit-listp y)) (digit-listp (cons x y))))

(defthm digit-listp-of-cdr
  (implies (digit-listp x) (digit-listp (cdr x))))

(defthm digitp-of-car
  (implies (and (digit-listp x) (consp x)) (digitp (car x))))

(defthm digit-listp-of-append
  (implies (and (digit-listp x) (digit-listp y)) (digit-listp (append x y))))

(defun last-digit (x) (if (digitp x) x 9))

(defthm digitp-of-last-digit
  (digitp (last-digit x)))

(defun top-digit (x) (if (consp x) (last-digit (car x)) nil))

(defthm digitp-of-top-digit
  (implies (consp x) (digitp (top-digit x))))

(defun next-color (x) (if (eq x 'red) 'green 'red))

(defthm colorp-of-next-color
  (colorp (next-color x)))

(defun digit-sum (x y) (+ x y))

(defthm digitp-of-digit-sum
  (implies (and (digitp x) (digitp y) (< (+ x y) 10)) (digitp (digit-sum x y))))

(defun fits (kind x)
  (cond ((eq kind 'red) (digitp x))
        ((consp kind) (digit-listp x))
        (t (colorp x))))

(defun split (x) (mv (last-digit (car x)) (cdr x)))

(defthm types-of-split
  (and (digitp (mv-nth 0 (split x)))
       (implies (digit-listp x) (digit-listp (mv-nth 1 (split x))))))
