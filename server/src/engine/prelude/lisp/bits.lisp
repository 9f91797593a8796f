; Integers as strings of bits, in two's complement.

(defun lognot (i)
  (declare (xargs :guard (integerp i)))
  (+ (- (ifix i)) -1))

(defun binary-logand (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))
                  :hints (("Goal" :use (:instance %floor-bounds (j 2)) :in-theory (disable floor)))))
  (cond ((zip i) 0)
        ((zip j) 0)
        ((eql i -1) j)
        ((eql j -1) i)
        (t (let ((x (* 2 (binary-logand (floor i 2) (floor j 2)))))
             (+ x (if (evenp i) 0 (if (evenp j) 0 1)))))))

(defmacro %define-bitwise (name body)
  `(defun ,name (i j)
     (declare (xargs :guard (and (integerp i) (integerp j))))
     ,body))

(%define-bitwise lognand (lognot (binary-logand i j)))
(%define-bitwise logandc1 (binary-logand (lognot i) j))
(%define-bitwise logandc2 (binary-logand i (lognot j)))
(%define-bitwise binary-logior (lognot (binary-logand (lognot i) (lognot j))))
(%define-bitwise lognor (lognot (binary-logior i j)))
(%define-bitwise logorc1 (binary-logior (lognot i) j))
(%define-bitwise logorc2 (binary-logior i (lognot j)))
(%define-bitwise binary-logeqv (binary-logand (logorc1 i j) (logorc1 j i)))
(%define-bitwise binary-logxor (lognot (binary-logeqv i j)))

(defun boole$ (op i1 i2)
  (declare (xargs :guard (and (and (integerp op) (<= 0 op) (<= op 15)) (integerp i1) (integerp i2))))
  (case op
    (0 i1) (1 i2) (2 (logand i1 i2)) (3 (logandc1 i1 i2)) (4 (logandc2 i1 i2)) (5 (lognot i1)) (6 (lognot i2)) (7 0)
    (8 (logeqv i1 i2)) (9 (logior i1 i2)) (10 (lognand i1 i2)) (11 (lognor i1 i2))
    (12 (logorc1 i1 i2)) (13 (logorc2 i1 i2)) (14 1) (15 (logxor i1 i2))
    (otherwise 0)))

(defun logtest (x y)
  (declare (xargs :guard (and (integerp x) (integerp y))))
  (not (zerop (binary-logand x y))))

(defun logbitp (i j)
  (declare (xargs :guard (and (integerp j) (integerp i) (<= 0 i))))
  (oddp (floor (ifix j) (expt 2 (nfix i)))))

(defun ash (i c)
  (declare (xargs :guard (and (integerp i) (integerp c))))
  (floor (* (ifix i) (expt 2 c)) 1))

(defun integer-length (i)
  (declare (xargs :guard (integerp i)
                  :hints (("Goal" :use (:instance %floor-bounds (j 2)) :in-theory (disable floor)))))
  (cond ((zip i) 0)
        ((= i -1) 0)
        (t (+ 1 (integer-length (floor i 2))))))

(defun logcount (x)
  (declare (xargs :guard (integerp x)))
  (cond ((zip x) 0)
        ((< x 0) (logcount (lognot x)))
        ((evenp x) (logcount (nonnegative-integer-quotient x 2)))
        (t (+ 1 (logcount (nonnegative-integer-quotient x 2))))))

; Integers of a bounded size.

(defun integer-range-p (lower upper x)
  (declare (xargs :guard (and (integerp lower) (integerp upper))))
  (and (integerp x) (<= lower x) (< x upper)))

(defn signed-byte-p (bits x)
  (and (integerp bits)
       (< 0 bits)
       (let ((y (expt 2 (1- bits))))
         (integer-range-p (- y) y x))))

(defn unsigned-byte-p (bits x)
  (and (integerp bits) (<= 0 bits) (integer-range-p 0 (expt 2 bits) x)))

(defthm integer-range-p-forward
  (implies (and (integer-range-p lower (1+ upper-1) x) (integerp upper-1))
           (and (integerp x) (<= lower x) (<= x upper-1)))
  :rule-classes :forward-chaining)

(defthm signed-byte-p-forward-to-integerp
  (implies (signed-byte-p n x) (integerp x))
  :rule-classes :forward-chaining)

(defthm unsigned-byte-p-forward-to-nonnegative-integerp
  (implies (unsigned-byte-p n x) (and (integerp x) (<= 0 x)))
  :rule-classes :forward-chaining)

(defun zpf (x)
  (declare (xargs :guard (unsigned-byte-p 29 x)))
  (if (integerp x) (<= x 0) t))

(defn 32-bit-integerp (x)
  (and (integerp x) (<= x 2147483647) (<= -2147483648 x)))

(defn 32-bit-integer-listp (l)
  (if (atom l) (equal l nil) (and (32-bit-integerp (car l)) (32-bit-integer-listp (cdr l)))))

(defthm 32-bit-integerp-forward-to-integerp
  (implies (32-bit-integerp x) (integerp x))
  :rule-classes :forward-chaining)

(defthm 32-bit-integer-listp-forward-to-integer-listp
  (implies (32-bit-integer-listp x) (integer-listp x))
  :rule-classes :forward-chaining)
