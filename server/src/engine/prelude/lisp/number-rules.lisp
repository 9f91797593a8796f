; What follows at once from the axioms for numbers.

(defthm commutativity-2-of-+ (equal (+ x y z) (+ y x z)))

(defthm fold-consts-in-+
  (implies (and (syntaxp (quotep x)) (syntaxp (quotep y)))
           (equal (+ x y z) (+ (+ x y) z))))

(defthm distributivity-of-minus-over-+ (equal (- (+ x y)) (+ (- x) (- y))))

(defthm rationalp-+ (implies (and (rationalp x) (rationalp y)) (rationalp (+ x y))))
(defthm rationalp-* (implies (and (rationalp x) (rationalp y)) (rationalp (* x y))))
(defthm rationalp-unary-- (implies (rationalp x) (rationalp (- x))))
(defthm rationalp-unary-/ (implies (rationalp x) (rationalp (/ x))))
(defthm rationalp-implies-acl2-numberp (implies (rationalp x) (acl2-numberp x)))

(defthm complex-equal
  (implies (and (rationalp x1) (rationalp y1) (rationalp x2) (rationalp y2))
           (equal (equal (complex x1 y1) (complex x2 y2))
                  (and (equal x1 x2) (equal y1 y2))))
  :hints (("Goal" :in-theory (disable realpart-complex imagpart-complex)
           :use ((:instance realpart-complex (x x1) (y y1)) (:instance realpart-complex (x x2) (y y2))
                 (:instance imagpart-complex (x x1) (y y1)) (:instance imagpart-complex (x x2) (y y2))))))

; Values outside the guards.

(defthm default-+-1
  (implies (not (acl2-numberp x)) (equal (+ x y) (fix y)))
  :hints (("Goal" :use completion-of-+)))

(defthm default-+-2
  (implies (not (acl2-numberp y)) (equal (+ x y) (fix x)))
  :hints (("Goal" :use completion-of-+)))

(defthm default-*-1 (implies (not (acl2-numberp x)) (equal (* x y) 0)))
(defthm default-*-2 (implies (not (acl2-numberp y)) (equal (* x y) 0)))
(defthm default-unary-minus (implies (not (acl2-numberp x)) (equal (- x) 0)))
(defthm default-unary-/ (implies (or (not (acl2-numberp x)) (equal x 0)) (equal (/ x) 0)))

(defthm default-<-1
  (implies (not (acl2-numberp x)) (equal (< x y) (< 0 y)))
  :hints (("Goal" :use (completion-of-< (:instance completion-of-< (x 0))))))

(defthm default-<-2
  (implies (not (acl2-numberp y)) (equal (< x y) (< x 0)))
  :hints (("Goal" :use (completion-of-< (:instance completion-of-< (y 0))))))

(defthm default-numerator
  (implies (not (rationalp x)) (equal (numerator x) 0))
  :hints (("Goal" :use completion-of-numerator)))

(defthm default-denominator
  (implies (not (rationalp x)) (equal (denominator x) 1))
  :hints (("Goal" :use completion-of-denominator)))

(defthm default-complex-1
  (implies (not (rationalp x)) (equal (complex x y) (complex 0 y)))
  :hints (("Goal" :use (completion-of-complex (:instance completion-of-complex (x 0))))))

(defthm default-complex-2
  (implies (not (rationalp y)) (equal (complex x y) (if (rationalp x) x 0)))
  :hints (("Goal" :use (completion-of-complex (:instance complex-definition (y 0))))))

(defthm complex-0
  (equal (complex x 0) (realfix x))
  :hints (("Goal" :use (:instance complex-definition (y 0)))))

(defthm add-def-complex
  (equal (+ x y) (complex (+ (realpart x) (realpart y)) (+ (imagpart x) (imagpart y))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (complex-definition) ((:rewrite realpart-imagpart-elim)))
           :use (realpart-imagpart-elim (:instance realpart-imagpart-elim (x y))))))

(defthm realpart-+
  (equal (realpart (+ x y)) (+ (realpart x) (realpart y)))
  :hints (("Goal" :use add-def-complex)))

(defthm imagpart-+
  (equal (imagpart (+ x y)) (+ (imagpart x) (imagpart y)))
  :hints (("Goal" :use add-def-complex)))

(defthm default-realpart (implies (not (acl2-numberp x)) (equal (realpart x) 0)))
(defthm default-imagpart (implies (not (acl2-numberp x)) (equal (imagpart x) 0)))
