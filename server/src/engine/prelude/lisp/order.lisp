; The orders on characters, strings and symbols, and the total order on all objects that they make up.

(defmacro %define-char-order (name relation)
  `(defun ,name (x y)
     (declare (xargs :guard (and (characterp x) (characterp y))))
     (,relation (char-code x) (char-code y))))

(%define-char-order char< <)
(%define-char-order char> >)
(%define-char-order char<= <=)
(%define-char-order char>= >=)

; A true comparison of strings is the index at which they part.

(defun string<-l (l1 l2 i)
  (declare (xargs :guard (and (character-listp l1) (character-listp l2) (integerp i))))
  (cond ((endp l1) (if (endp l2) nil i))
        ((endp l2) nil)
        ((eql (car l1) (car l2)) (string<-l (cdr l1) (cdr l2) (+ i 1)))
        (t (and (char< (car l1) (car l2)) i))))

(defmacro %define-string-order (name body)
  `(defun ,name (str1 str2)
     (declare (xargs :guard (and (stringp str1) (stringp str2))))
     ,body))

(%define-string-order string< (string<-l (coerce str1 'list) (coerce str2 'list) 0))
(%define-string-order string> (string< str2 str1))
(%define-string-order string<= (if (equal str1 str2) (length str1) (string< str1 str2)))
(%define-string-order string>= (if (equal str1 str2) (length str1) (string> str1 str2)))

(defthm string<-l-irreflexive (not (string<-l x x i)))
(defthm string<-irreflexive (not (string< s s)))

(defthm string<-l-asymmetric
  (implies (and (eqlable-listp x1) (eqlable-listp x2) (integerp i) (string<-l x1 x2 i))
           (not (string<-l x2 x1 i))))

(defthm string<-l-transitive
  (implies (and (string<-l x y i) (string<-l y z j)
                (integerp i) (integerp j) (integerp k)
                (character-listp x) (character-listp y) (character-listp z))
           (string<-l x z k))
  :rule-classes ((:rewrite :match-free :all)))

(local
 (defthm %distinct-codes
   (implies (and (characterp x) (characterp y))
            (equal (equal (char-code x) (char-code y)) (equal x y)))
   :hints (("Goal" :use equal-char-code))))

(local
 (defthm %distinct-characters
   (implies (and (stringp x) (stringp y))
            (equal (equal (coerce x 'list) (coerce y 'list)) (equal x y)))
   :hints (("Goal" :in-theory (disable coerce-inverse-2) :use (coerce-inverse-2 (:instance coerce-inverse-2 (x y)))))))

(defthm string<-l-trichotomy
  (implies (and (not (string<-l x y i)) (integerp i) (integerp j) (character-listp x) (character-listp y))
           (iff (string<-l y x j) (not (equal x y))))
  :rule-classes ((:rewrite :match-free :all)))

; Symbols go by name, then by package.

(defun symbol< (x y)
  (declare (xargs :guard (and (symbolp x) (symbolp y))))
  (let ((x1 (symbol-name x)) (y1 (symbol-name y)))
    (or (string< x1 y1)
        (and (equal x1 y1) (string< (symbol-package-name x) (symbol-package-name y))))))

(defthm symbol<-asymmetric (implies (symbol< sym1 sym2) (not (symbol< sym2 sym1))))

(defthm symbol<-transitive
  (implies (and (symbol< x y) (symbol< y z) (symbolp x) (symbolp y) (symbolp z))
           (symbol< x z))
  :rule-classes ((:rewrite :match-free :all)))

(defthm symbol<-trichotomy
  (implies (and (symbolp x) (symbolp y) (not (symbol< x y)))
           (iff (symbol< y x) (not (equal x y))))
  :hints (("Goal" :use (:instance symbol-equality (s1 x) (s2 y)))))

(defthm symbol<-irreflexive (implies (symbolp x) (not (symbol< x x))))

; The logic leaves room for atoms of no known kind.

(defn bad-atom (x)
  (not (or (consp x) (acl2-numberp x) (symbolp x) (characterp x) (stringp x))))

(defthm bad-atom-compound-recognizer
  (iff (bad-atom x) (not (or (consp x) (acl2-numberp x) (symbolp x) (characterp x) (stringp x))))
  :rule-classes :compound-recognizer)

(defprimitive bad-atom<= (x y) :guard (and (bad-atom x) (bad-atom y)))

(defaxiom booleanp-bad-atom<=
  (or (equal (bad-atom<= x y) t) (equal (bad-atom<= x y) nil))
  :rule-classes :type-prescription)

(defaxiom bad-atom<=-antisymmetric
  (implies (and (bad-atom x) (bad-atom y) (bad-atom<= x y) (bad-atom<= y x)) (equal x y))
  :rule-classes nil)

(defaxiom bad-atom<=-transitive
  (implies (and (bad-atom<= x y) (bad-atom<= y z) (bad-atom x) (bad-atom y) (bad-atom z))
           (bad-atom<= x z))
  :rule-classes ((:rewrite :match-free :all)))

(defaxiom bad-atom<=-total
  (implies (and (bad-atom x) (bad-atom y)) (or (bad-atom<= x y) (bad-atom<= y x)))
  :rule-classes nil)

; Rationals, complex numbers, characters, strings, symbols, other atoms, conses: in that order.

(defun alphorder (x y)
  (declare (xargs :guard (and (atom x) (atom y))))
  (cond ((rationalp x) (if (rationalp y) (<= x y) t))
        ((rationalp y) nil)
        ((complex-rationalp x)
         (if (complex-rationalp y)
             (or (< (realpart x) (realpart y))
                 (and (= (realpart x) (realpart y)) (<= (imagpart x) (imagpart y))))
           t))
        ((complex-rationalp y) nil)
        ((characterp x) (if (characterp y) (<= (char-code x) (char-code y)) t))
        ((characterp y) nil)
        ((stringp x) (if (stringp y) (and (string<= x y) t) t))
        ((stringp y) nil)
        ((symbolp x) (if (symbolp y) (not (symbol< y x)) t))
        ((symbolp y) nil)
        (t (bad-atom<= x y))))

(local
 (defthm %string<-l-either-way
   (implies (and (not (string<-l y x i)) (not (string<-l z y i))
                 (integerp i) (character-listp x) (character-listp y) (character-listp z))
            (not (string<-l z x i)))
   :hints (("Goal" :cases ((equal x y)) :use (:instance string<-l-transitive (x z) (y x) (z y) (j i) (k i))
            :in-theory (disable string<-l)))))

(in-theory (disable symbol<))

(local
 (defthm %symbol<-either-way
   (implies (and (not (symbol< y x)) (not (symbol< z y)) (symbolp x) (symbolp y) (symbolp z))
            (not (symbol< z x)))
   :hints (("Goal" :cases ((equal x y)) :use (:instance symbol<-transitive (x z) (y x) (z y))))))

(defthm alphorder-reflexive
  (implies (not (consp x)) (alphorder x x))
  :hints (("Goal" :use (:instance bad-atom<=-total (y x)))))

(defthm alphorder-transitive
  (implies (and (alphorder x y) (alphorder y z) (not (consp x)) (not (consp y)) (not (consp z)))
           (alphorder x z))
  :rule-classes ((:rewrite :match-free :all)))

(defthm alphorder-anti-symmetric
  (implies (and (not (consp x)) (not (consp y)) (alphorder x y) (alphorder y x))
           (equal x y))
  :rule-classes ((:forward-chaining
                  :corollary (implies (and (alphorder x y) (not (consp x)) (not (consp y)))
                                      (iff (alphorder y x) (equal x y)))))
  :hints (("Goal" :use bad-atom<=-antisymmetric)))

(defthm alphorder-total
  (implies (and (not (consp x)) (not (consp y))) (or (alphorder x y) (alphorder y x)))
  :rule-classes ((:forward-chaining
                  :corollary (implies (and (not (alphorder x y)) (not (consp x)) (not (consp y))) (alphorder y x))))
  :hints (("Goal" :use bad-atom<=-total)))

(in-theory (disable string<-l string< bad-atom alphorder))

(defn lexorder (x y)
  (cond ((atom x) (if (atom y) (alphorder x y) t))
        ((atom y) nil)
        ((equal (car x) (car y)) (lexorder (cdr x) (cdr y)))
        (t (lexorder (car x) (car y)))))

(defthm lexorder-reflexive (lexorder x x))

(defthm lexorder-anti-symmetric
  (implies (and (lexorder x y) (lexorder y x)) (equal x y))
  :rule-classes :forward-chaining)

(defthm lexorder-transitive
  (implies (and (lexorder x y) (lexorder y z)) (lexorder x z))
  :rule-classes ((:rewrite :match-free :all)))

(defthm lexorder-total
  (or (lexorder x y) (lexorder y x))
  :rule-classes ((:forward-chaining :corollary (implies (not (lexorder x y)) (lexorder y x)))))

(in-theory (disable lexorder))
