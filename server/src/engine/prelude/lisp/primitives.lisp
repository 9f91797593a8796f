; The functions that have no definition. Those whose guards call defined functions get them in a later file.

(defprimitive if (x y z))
(defprimitive equal (x y))

(defprimitive consp (x))
(defprimitive symbolp (x))
(defprimitive stringp (x))
(defprimitive characterp (x))
(defprimitive integerp (x))
(defprimitive rationalp (x))
(defprimitive complex-rationalp (x))
(defprimitive acl2-numberp (x))

(defprimitive cons (x y))
(defprimitive car (x) :guard (if (consp x) t (equal x nil)))
(defprimitive cdr (x) :guard (if (consp x) t (equal x nil)))

(defprimitive binary-+ (x y) :guard (and (acl2-numberp x) (acl2-numberp y)))
(defprimitive binary-* (x y) :guard (and (acl2-numberp x) (acl2-numberp y)))
(defprimitive unary-- (x) :guard (acl2-numberp x))
(defprimitive unary-/ (x))
(defprimitive < (x y) :guard (and (rationalp x) (rationalp y)))
(defprimitive numerator (x) :guard (rationalp x))
(defprimitive denominator (x) :guard (rationalp x))
(defprimitive complex (x y) :guard (and (rationalp x) (rationalp y)))
(defprimitive realpart (x) :guard (acl2-numberp x))
(defprimitive imagpart (x) :guard (acl2-numberp x))

(defprimitive char-code (x) :guard (characterp x))
(defprimitive code-char (x) :guard (and (integerp x) (if (< x 0) nil (< x 256))))
(defprimitive coerce (x y))

(defprimitive symbol-name (x) :guard (symbolp x))
(defprimitive symbol-package-name (x) :guard (symbolp x))
(defprimitive intern-in-package-of-symbol (str sym) :guard (and (stringp str) (symbolp sym)))
(defprimitive pkg-imports (pkg) :guard (stringp pkg))
(defprimitive pkg-witness (pkg))

(defprimitive bad-atom<= (x y))
