; How characters, strings and lists of characters turn into one another.

(defaxiom booleanp-characterp (booleanp (characterp x)) :rule-classes nil)
(defaxiom characterp-page (characterp #\Page) :rule-classes nil)
(defaxiom characterp-tab (characterp #\Tab) :rule-classes nil)
(defaxiom characterp-rubout (characterp #\Rubout) :rule-classes nil)
(defaxiom characterp-return (characterp #\Return) :rule-classes nil)

(defaxiom char-code-linear (< (char-code x) 256) :rule-classes :linear)
(defaxiom code-char-type (characterp (code-char n)) :rule-classes :type-prescription)

(defaxiom code-char-char-code-is-identity
  (implies (force (characterp c)) (equal (code-char (char-code c)) c)))

(defaxiom char-code-code-char-is-identity
  (implies (and (force (integerp n)) (force (<= 0 n)) (force (< n 256)))
           (equal (char-code (code-char n)) n)))

(defaxiom completion-of-char-code (equal (char-code x) (if (characterp x) (char-code x) 0)) :rule-classes nil)

(defaxiom completion-of-code-char
  (equal (code-char x) (if (and (integerp x) (<= 0 x) (< x 256)) (code-char x) (code-char 0)))
  :rule-classes nil)

(defthm equal-char-code
  (implies (and (characterp x) (characterp y))
           (implies (equal (char-code x) (char-code y)) (equal x y)))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable code-char-char-code-is-identity)
           :use ((:instance code-char-char-code-is-identity (c x)) (:instance code-char-char-code-is-identity (c y))))))

(defthm default-char-code
  (implies (not (characterp x)) (equal (char-code x) 0))
  :hints (("Goal" :use completion-of-char-code)))

(defthm default-code-char
  (implies (and (syntaxp (not (equal x ''0)))
                (not (and (integerp x) (<= 0 x) (< x 256))))
           (equal (code-char x) (code-char 0)))
  :hints (("Goal" :use completion-of-code-char)))

; Strings.

(defn make-character-list (x)
  (cond ((atom x) nil)
        ((characterp (car x)) (cons (car x) (make-character-list (cdr x))))
        (t (cons (code-char 0) (make-character-list (cdr x))))))

(defaxiom coerce-inverse-1 (implies (character-listp x) (equal (coerce (coerce x 'string) 'list) x)))
(defaxiom coerce-inverse-2 (implies (stringp x) (equal (coerce (coerce x 'list) 'string) x)))

(defaxiom character-listp-coerce
  (character-listp (coerce str 'list))
  :rule-classes (:rewrite (:forward-chaining :trigger-terms ((coerce str 'list)))))

(defaxiom completion-of-coerce
  (equal (coerce x y)
         (if (equal y 'list)
             (and (stringp x) (coerce x 'list))
           (coerce (make-character-list x) 'string)))
  :rule-classes nil)

(defthm make-character-list-make-character-list
  (equal (make-character-list (make-character-list x)) (make-character-list x)))

(defthm default-coerce-1
  (implies (not (stringp x)) (equal (coerce x 'list) nil))
  :hints (("Goal" :use (:instance completion-of-coerce (y 'list)))))

(defthm default-coerce-2
  (implies (and (syntaxp (not (equal y ''string))) (not (equal y 'list)))
           (equal (coerce x y) (coerce x 'string)))
  :hints (("Goal" :use (completion-of-coerce (:instance completion-of-coerce (y 'string))))))

(defthm default-coerce-3
  (implies (not (consp x)) (equal (coerce x 'string) ""))
  :hints (("Goal" :use (:instance completion-of-coerce (y 'string)))))

(defthm characterp-nth
  (implies (and (character-listp x) (<= 0 i) (< i (len x)))
           (characterp (nth i x))))

(defun char (s n)
  (declare (xargs :guard (and (stringp s) (integerp n) (<= 0 n) (< n (length s)))))
  (nth n (coerce s 'list)))

(defun string (x)
  (declare (xargs :guard (or (stringp x) (symbolp x) (characterp x))))
  (cond ((stringp x) x)
        ((symbolp x) (symbol-name x))
        (t (coerce (list x) 'string))))

(defun string-append (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (coerce (append (coerce str1 'list) (coerce str2 'list)) 'string))

(defun string-append-lst (x)
  (declare (xargs :guard (string-listp x)))
  (if (endp x) "" (string-append (car x) (string-append-lst (cdr x)))))
