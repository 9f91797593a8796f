; Signs, division and powers.

(defun min (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y))))
  (if (< x y) x y))

(defun max (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y))))
  (if (> x y) x y))

(defun abs (x)
  (declare (xargs :guard (rationalp x)))
  (if (minusp x) (- x) x))

(defun signum (x)
  (declare (xargs :guard (rationalp x)))
  (cond ((zerop x) 0) ((minusp x) -1) (t 1)))

(defun conjugate (x)
  (declare (xargs :guard (acl2-numberp x)))
  (complex (realpart x) (- (imagpart x))))

(defun evenp (x)
  (declare (xargs :guard (integerp x)))
  (integerp (* x 1/2)))

(defun oddp (x)
  (declare (xargs :guard (integerp x)))
  (not (evenp x)))

; Every kind of rounding rests on repeated subtraction.

(defun nonnegative-integer-quotient (i j)
  (declare (xargs :guard (and (integerp i) (<= 0 i) (integerp j) (< 0 j))))
  (if (or (= (nfix j) 0) (< (ifix i) j))
      0
    (+ 1 (nonnegative-integer-quotient (- i j) j))))

(defun floor (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (eql j 0)))))
  (let* ((q (/ i j)) (n (numerator q)) (d (denominator q)))
    (cond ((= d 1) n)
          ((<= 0 n) (nonnegative-integer-quotient n d))
          (t (+ (- (nonnegative-integer-quotient (- n) d)) -1)))))

; The recursions that divide terminate because of this.
(encapsulate ()
  (local
   (defthm %times-minus
     (equal (* x (- y)) (- (* x y)))
     :hints (("Goal" :use (:instance distributivity (z (- y)))))))
  (local
   (defthm %proper-fraction
     (implies (and (< i j) (natp i) (posp j)) (< (* i (/ j)) 1))
     :rule-classes :linear
     :hints (("Goal" :use (:instance positive (x (/ j)) (y (- j i)))))))
  (local
   (defthm %quotient-bounds
     (implies (and (natp i) (posp j))
              (and (<= (nonnegative-integer-quotient i j) (* (/ j) i))
                   (<= (* (/ j) i) (+ 1 (nonnegative-integer-quotient i j)))))
     :rule-classes nil
     :hints (("Goal" :induct (nonnegative-integer-quotient i j)))))
  (defthm %floor-bounds
    (implies (rationalp (/ i j))
             (and (<= (floor i j) (/ i j)) (<= (/ i j) (+ 1 (floor i j)))))
    :rule-classes nil
    :hints (("Goal" :in-theory (disable nonnegative-integer-quotient rational-implies2)
             :use ((:instance %quotient-bounds (i (numerator (/ i j))) (j (denominator (/ i j))))
                   (:instance %quotient-bounds (i (- (numerator (/ i j)))) (j (denominator (/ i j))))
                   (:instance rational-implies2 (x (/ i j))))))))

(defun ceiling (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (eql j 0)))))
  (let* ((q (/ i j)) (n (numerator q)) (d (denominator q)))
    (cond ((= d 1) n)
          ((<= 0 n) (+ (nonnegative-integer-quotient n d) 1))
          (t (- (nonnegative-integer-quotient (- n) d))))))

(defun truncate (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (eql j 0)))))
  (let* ((q (/ i j)) (n (numerator q)) (d (denominator q)))
    (cond ((= d 1) n)
          ((<= 0 n) (nonnegative-integer-quotient n d))
          (t (- (nonnegative-integer-quotient (- n) d))))))

; A tie goes to the even neighbour.
(defun round (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (eql j 0)))))
  (let ((q (/ i j)))
    (cond ((integerp q) q)
          ((<= 0 q)
           (let* ((fl (floor q 1)) (remainder (- q fl)))
             (cond ((< 1/2 remainder) (+ fl 1))
                   ((< remainder 1/2) fl)
                   (t (if (integerp (* fl 1/2)) fl (+ fl 1))))))
          (t
           (let* ((cl (ceiling q 1)) (remainder (- q cl)))
             (cond ((< -1/2 remainder) cl)
                   ((< remainder -1/2) (+ cl -1))
                   (t (if (integerp (* cl 1/2)) cl (+ cl -1)))))))))

(defun mod (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y) (not (eql y 0)))))
  (- x (* (floor x y) y)))

(defun rem (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y) (not (eql y 0)))))
  (- x (* (truncate x y) y)))

(defun expt (r i)
  (declare (xargs :guard (and (acl2-numberp r) (integerp i) (not (and (eql r 0) (< i 0))))
                  :measure (abs (ifix i))))
  (cond ((zip i) 1)
        ((= (fix r) 0) 0)
        ((< 0 i) (* r (expt r (+ i -1))))
        (t (* (/ r) (expt r (+ i 1))))))

(defthm expt-type-prescription-non-zero-base
  (implies (and (acl2-numberp r) (not (equal r 0))) (not (equal (expt r i) 0)))
  :rule-classes :type-prescription)

(defthm rationalp-expt-type-prescription
  (implies (rationalp r) (rationalp (expt r i)))
  :rule-classes :type-prescription)

(defun mod-expt (base exp mod)
  (declare (xargs :guard (and (rationalp base) (integerp exp) (not (and (eql base 0) (< exp 0)))
                              (rationalp mod) (not (eql mod 0)))))
  (mod (expt base exp) mod))
