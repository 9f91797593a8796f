; Kinds of number, and the functions that force an object to be of a kind.

(defn fix (x) (if (acl2-numberp x) x 0))
(defn rfix (x) (if (rationalp x) x 0))
(defn realfix (x) (if (rationalp x) x 0))
(defn ifix (x) (if (integerp x) x 0))
(defn nfix (x) (if (and (integerp x) (<= 0 x)) x 0))

(defn natp (x) (and (integerp x) (<= 0 x)))
(defn posp (x) (and (integerp x) (< 0 x)))
(defn bitp (x) (or (eql x 0) (eql x 1)))

(defun zerop (x)
  (declare (xargs :guard (acl2-numberp x)))
  (eql x 0))

(defun plusp (x)
  (declare (xargs :guard (rationalp x)))
  (< 0 x))

(defun minusp (x)
  (declare (xargs :guard (rationalp x)))
  (< x 0))

(defun zp (x)
  (declare (xargs :guard (and (integerp x) (<= 0 x))))
  (if (integerp x) (<= x 0) t))

(defun zip (x)
  (declare (xargs :guard (integerp x)))
  (if (integerp x) (= x 0) t))

(defthm zp-compound-recognizer
  (equal (zp x) (or (not (integerp x)) (<= x 0)))
  :rule-classes :compound-recognizer)

(defthm zip-compound-recognizer
  (equal (zip x) (or (not (integerp x)) (equal x 0)))
  :rule-classes :compound-recognizer)

(defthm zp-open
  (implies (syntaxp (not (variablep x)))
           (equal (zp x) (if (integerp x) (<= x 0) t))))

(defthm zip-open
  (implies (syntaxp (not (variablep x)))
           (equal (zip x) (or (not (integerp x)) (equal x 0)))))

(in-theory (disable zp zip))

(defthm basic-tau-rules
  (and (implies (natp v) (not (minusp v)))
       (implies (natp v) (integerp v))
       (implies (posp v) (natp v))
       (implies (minusp v) (acl2-numberp v))
       (implies (integerp v) (rationalp v))
       (implies (rationalp v) (not (complex-rationalp v)))
       (implies (rationalp v) (not (characterp v)))
       (implies (rationalp v) (not (stringp v)))
       (implies (rationalp v) (not (consp v)))
       (implies (rationalp v) (not (symbolp v)))
       (implies (complex-rationalp v) (not (characterp v)))
       (implies (complex-rationalp v) (not (stringp v)))
       (implies (complex-rationalp v) (not (consp v)))
       (implies (complex-rationalp v) (not (symbolp v)))
       (implies (characterp v) (not (stringp v)))
       (implies (characterp v) (not (consp v)))
       (implies (characterp v) (not (symbolp v)))
       (implies (stringp v) (not (consp v)))
       (implies (stringp v) (not (symbolp v)))
       (implies (consp v) (not (symbolp v)))
       (implies (booleanp v) (symbolp v))
       (booleanp (equal x y))
       (booleanp (< x y)))
  :rule-classes :tau-system)

(defthm natp-compound-recognizer
  (equal (natp x) (and (integerp x) (<= 0 x)))
  :rule-classes :compound-recognizer)

(defthm posp-compound-recognizer
  (equal (posp x) (and (integerp x) (< 0 x)))
  :rule-classes :compound-recognizer)

(defthm bitp-compound-recognizer
  (equal (bitp x) (or (equal x 0) (equal x 1)))
  :rule-classes :compound-recognizer)

(defthm bitp-as-inequality
  (implies (bitp x) (and (natp x) (< x 2)))
  :rule-classes :tau-system)
