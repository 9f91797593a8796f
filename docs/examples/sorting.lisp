(in-package "ACL2")

(defun place (n x)
  (declare (xargs :guard (and (natp n) (nat-listp x))))
  (if (or (endp x) (<= n (car x)))
      (cons n x)
    (cons (car x) (place n (cdr x)))))

(defthm nat-listp-place
  (implies (and (natp n) (nat-listp x))
           (nat-listp (place n x))))

(defun arrange (x)
  (declare (xargs :guard (nat-listp x) :verify-guards nil))
  (if (endp x)
      nil
    (place (car x) (arrange (cdr x)))))

(defthm nat-listp-arrange
  (implies (nat-listp x) (nat-listp (arrange x))))

(verify-guards arrange)

(defun ascending (x)
  (or (endp (cdr x))
      (and (<= (car x) (cadr x))
           (ascending (cdr x)))))

(defun copies (n x)
  (cond ((endp x) 0)
        ((equal n (car x)) (+ 1 (copies n (cdr x))))
        (t (copies n (cdr x)))))

(defthm arrange-ascends
  (ascending (arrange x)))

(defthm arrange-keeps-every-element
  (equal (copies n (arrange x)) (copies n x)))

(arrange '(3 1 2))
