; Recognizers of lists by their elements. Each chains forward to the next wider one.

(defn atom-listp (lst)
  (if (atom lst) (eq lst nil) (and (atom (car lst)) (atom-listp (cdr lst)))))

(defn good-atom-listp (lst)
  (if (atom lst)
      (eq lst nil)
    (and (or (acl2-numberp (car lst)) (symbolp (car lst)) (characterp (car lst)) (stringp (car lst)))
         (good-atom-listp (cdr lst)))))

(defn eqlable-listp (l)
  (if (consp l) (and (eqlablep (car l)) (eqlable-listp (cdr l))) (equal l nil)))

(defn symbol-listp (lst)
  (if (atom lst) (eq lst nil) (and (symbolp (car lst)) (symbol-listp (cdr lst)))))

(defn boolean-listp (lst)
  (if (atom lst) (eq lst nil) (and (or (eq (car lst) t) (eq (car lst) nil)) (boolean-listp (cdr lst)))))

(defn character-listp (l)
  (if (atom l) (equal l nil) (and (characterp (car l)) (character-listp (cdr l)))))

(defn string-listp (x)
  (if (atom x) (eq x nil) (and (stringp (car x)) (string-listp (cdr x)))))

(defprimitive coerce (x y)
  :guard (if (equal y 'list) (stringp x) (and (equal y 'string) (character-listp x))))

(defthm atom-listp-forward-to-true-listp
  (implies (atom-listp x) (true-listp x))
  :rule-classes :forward-chaining)

(defthm good-atom-listp-forward-to-atom-listp
  (implies (good-atom-listp x) (atom-listp x))
  :rule-classes :forward-chaining)

(defthm eqlable-listp-forward-to-atom-listp
  (implies (eqlable-listp x) (atom-listp x))
  :rule-classes :forward-chaining)

(defthm symbol-listp-forward-to-eqlable-listp
  (implies (symbol-listp x) (eqlable-listp x))
  :rule-classes :forward-chaining)

(defthm character-listp-forward-to-eqlable-listp
  (implies (character-listp x) (eqlable-listp x))
  :rule-classes :forward-chaining)

(defthm boolean-listp-cons
  (equal (boolean-listp (cons x y)) (and (booleanp x) (boolean-listp y))))

(defthm boolean-listp-forward
  (implies (boolean-listp (cons a lst)) (and (booleanp a) (boolean-listp lst)))
  :rule-classes :forward-chaining)

(defthm boolean-listp-forward-to-symbol-listp
  (implies (boolean-listp x) (symbol-listp x))
  :rule-classes :forward-chaining)

; Lists of numbers.

(defn acl2-number-listp (l)
  (if (atom l) (eq l nil) (and (acl2-numberp (car l)) (acl2-number-listp (cdr l)))))

(defn rational-listp (l)
  (if (atom l) (eq l nil) (and (rationalp (car l)) (rational-listp (cdr l)))))

(defn integer-listp (l)
  (if (atom l) (eq l nil) (and (integerp (car l)) (integer-listp (cdr l)))))

(defn nat-listp (l)
  (if (atom l) (eq l nil) (and (natp (car l)) (nat-listp (cdr l)))))

(defn pos-listp (l)
  (if (atom l) (eq l nil) (and (posp (car l)) (pos-listp (cdr l)))))

(defthm acl2-number-listp-forward-to-true-listp
  (implies (acl2-number-listp x) (true-listp x))
  :rule-classes :forward-chaining)

(defthm rational-listp-forward-to-acl2-number-listp
  (implies (rational-listp x) (acl2-number-listp x))
  :rule-classes :forward-chaining)

(defthm integer-listp-forward-to-rational-listp
  (implies (integer-listp x) (rational-listp x))
  :rule-classes :forward-chaining)

(defthm nat-listp-forward-to-integer-listp
  (implies (nat-listp x) (integer-listp x))
  :rule-classes :forward-chaining)

(defthm pos-listp-forward-to-integer-listp
  (implies (pos-listp x) (integer-listp x))
  :rule-classes :forward-chaining)

; Lists of lists.

(defn true-list-listp (x)
  (if (atom x) (eq x nil) (and (true-listp (car x)) (true-list-listp (cdr x)))))

(defn symbol-list-listp (x)
  (if (atom x) (eq x nil) (and (symbol-listp (car x)) (symbol-list-listp (cdr x)))))

(defn doublet-listp (x)
  (if (atom x) (equal x nil) (and (true-listp (car x)) (eql (length (car x)) 2) (doublet-listp (cdr x)))))

(defn symbol-doublet-listp (lst)
  (if (atom lst)
      (eq lst nil)
    (and (consp (car lst)) (symbolp (caar lst)) (consp (cdar lst)) (null (cddar lst))
         (symbol-doublet-listp (cdr lst)))))

(defthm true-list-listp-forward-to-true-listp
  (implies (true-list-listp x) (true-listp x))
  :rule-classes :forward-chaining)

; Association lists, by their keys and then by their values.

(defn alistp (l)
  (if (atom l) (eq l nil) (and (consp (car l)) (alistp (cdr l)))))

(defn eqlable-alistp (x)
  (if (atom x) (equal x nil) (and (consp (car x)) (eqlablep (caar x)) (eqlable-alistp (cdr x)))))

(defn symbol-alistp (x)
  (if (atom x) (eq x nil) (and (consp (car x)) (symbolp (caar x)) (symbol-alistp (cdr x)))))

(defn character-alistp (x)
  (if (atom x) (eq x nil) (and (consp (car x)) (characterp (caar x)) (character-alistp (cdr x)))))

(defn nat-alistp (x)
  (if (atom x) (eq x nil) (and (consp (car x)) (natp (caar x)) (nat-alistp (cdr x)))))

(defn r-eqlable-alistp (x)
  (if (atom x) (equal x nil) (and (consp (car x)) (eqlablep (cdar x)) (r-eqlable-alistp (cdr x)))))

(defn r-symbol-alistp (x)
  (if (atom x) (equal x nil) (and (consp (car x)) (symbolp (cdar x)) (r-symbol-alistp (cdr x)))))

(defthm alistp-forward-to-true-listp
  (implies (alistp x) (true-listp x))
  :rule-classes :forward-chaining)

(defthm eqlable-alistp-forward-to-alistp
  (implies (eqlable-alistp x) (alistp x))
  :rule-classes :forward-chaining)

(defthm symbol-alistp-forward-to-eqlable-alistp
  (implies (symbol-alistp x) (eqlable-alistp x))
  :rule-classes :forward-chaining)

(defthm character-alistp-forward-to-eqlable-alistp
  (implies (character-alistp x) (eqlable-alistp x))
  :rule-classes :forward-chaining)

(defthm nat-alistp-forward-to-eqlable-alistp
  (implies (nat-alistp x) (eqlable-alistp x))
  :rule-classes :forward-chaining)
