; The numbers are an ordered field, and arithmetic takes anything else for zero.

(defaxiom closure
  (and (acl2-numberp (+ x y)) (acl2-numberp (* x y)) (acl2-numberp (- x)) (acl2-numberp (/ x)))
  :rule-classes nil)

(defaxiom associativity-of-+ (equal (+ (+ x y) z) (+ x y z)))
(defaxiom commutativity-of-+ (equal (+ x y) (+ y x)))
(defaxiom unicity-of-0 (equal (+ 0 x) (fix x)))
(defaxiom inverse-of-+ (equal (+ x (- x)) 0))

(defaxiom associativity-of-* (equal (* (* x y) z) (* x y z)))
(defaxiom commutativity-of-* (equal (* x y) (* y x)))
(defaxiom unicity-of-1 (equal (* 1 x) (fix x)))

(defaxiom inverse-of-*
  (implies (and (acl2-numberp x) (not (equal x 0)))
           (equal (* x (/ x)) 1)))

(defaxiom distributivity (equal (* x (+ y z)) (+ (* x y) (* x z))))

; Order.

(defaxiom zero (not (< 0 0)) :rule-classes nil)
(defaxiom <-on-others (equal (< x y) (< (- x y) 0)) :rule-classes nil)

(defaxiom trichotomy
  (and (implies (acl2-numberp x) (or (< 0 x) (equal x 0) (< 0 (- x))))
       (or (<= x 0) (<= (- x) 0)))
  :rule-classes nil)

(defaxiom positive
  (and (implies (and (< 0 x) (< 0 y)) (< 0 (+ x y)))
       (implies (and (rationalp x) (rationalp y) (< 0 x) (< 0 y)) (< 0 (* x y))))
  :rule-classes nil)

(defaxiom nonnegative-product
  (implies (rationalp x) (and (rationalp (* x x)) (<= 0 (* x x))))
  :rule-classes ((:type-prescription :typed-term (* x x))))

; Integers and fractions.

(defaxiom integer-0 (integerp 0) :rule-classes nil)
(defaxiom integer-1 (integerp 1) :rule-classes nil)
(defaxiom integer-implies-rational (implies (integerp x) (rationalp x)) :rule-classes nil)

(defaxiom integer-step
  (implies (integerp x) (and (integerp (+ x 1)) (integerp (+ x -1))))
  :rule-classes nil)

(defaxiom rational-implies1
  (implies (rationalp x)
           (and (integerp (denominator x)) (integerp (numerator x)) (< 0 (denominator x))))
  :rule-classes nil)

(defaxiom rational-implies2
  (implies (rationalp x) (equal (* (/ (denominator x)) (numerator x)) x)))

(defaxiom lowest-terms
  (implies (and (integerp n) (rationalp x) (integerp r) (integerp q) (< 0 n)
                (equal (numerator x) (* n r))
                (equal (denominator x) (* n q)))
           (equal n 1))
  :rule-classes nil)

; Complex numbers.

(defaxiom complex-implies1 (and (rationalp (realpart x)) (rationalp (imagpart x))) :rule-classes nil)
(defaxiom nonzero-imagpart (implies (complex-rationalp x) (not (equal 0 (imagpart x)))) :rule-classes nil)

(defaxiom complex-definition
  (implies (and (rationalp x) (rationalp y))
           (equal (complex x y) (+ x (* #c(0 1) y)))))

(in-theory (disable complex-definition))

(defaxiom realpart-imagpart-elim
  (implies (acl2-numberp x) (equal (complex (realpart x) (imagpart x)) x))
  :rule-classes (:rewrite :elim))

(defaxiom realpart-complex
  (implies (and (rationalp x) (rationalp y)) (equal (realpart (complex x y)) x)))

(defaxiom imagpart-complex
  (implies (and (rationalp x) (rationalp y)) (equal (imagpart (complex x y)) y)))

; Values outside the guards.

(defaxiom completion-of-+
  (equal (+ x y)
         (if (acl2-numberp x)
             (if (acl2-numberp y) (+ x y) x)
           (if (acl2-numberp y) y 0)))
  :rule-classes nil)

(defaxiom completion-of-*
  (equal (* x y) (if (acl2-numberp x) (if (acl2-numberp y) (* x y) 0) 0))
  :rule-classes nil)

(defaxiom completion-of-unary-minus (equal (- x) (if (acl2-numberp x) (- x) 0)) :rule-classes nil)

(defaxiom completion-of-unary-/
  (equal (/ x) (if (and (acl2-numberp x) (not (equal x 0))) (/ x) 0))
  :rule-classes nil)

(defaxiom completion-of-<
  (equal (< x y)
         (if (and (rationalp x) (rationalp y))
             (< x y)
           (let ((x1 (if (acl2-numberp x) x 0))
                 (y1 (if (acl2-numberp y) y 0)))
             (or (< (realpart x1) (realpart y1))
                 (and (equal (realpart x1) (realpart y1)) (< (imagpart x1) (imagpart y1)))))))
  :rule-classes nil)

(defaxiom completion-of-complex
  (equal (complex x y) (complex (if (rationalp x) x 0) (if (rationalp y) y 0)))
  :rule-classes nil)

(defaxiom completion-of-numerator (equal (numerator x) (if (rationalp x) (numerator x) 0)) :rule-classes nil)
(defaxiom completion-of-denominator (equal (denominator x) (if (rationalp x) (denominator x) 1)) :rule-classes nil)
(defaxiom completion-of-realpart (equal (realpart x) (if (acl2-numberp x) (realpart x) 0)) :rule-classes nil)
(defaxiom completion-of-imagpart (equal (imagpart x) (if (acl2-numberp x) (imagpart x) 0)) :rule-classes nil)
