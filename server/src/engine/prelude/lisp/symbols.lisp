; Symbols and packages.

(defun member-symbol-name (str l)
  (declare (xargs :guard (symbol-listp l)))
  (cond ((endp l) nil)
        ((equal str (symbol-name (car l))) l)
        (t (member-symbol-name str (cdr l)))))

(in-theory (disable member-symbol-name))

(defaxiom stringp-symbol-package-name (stringp (symbol-package-name x)) :rule-classes :type-prescription)
(defaxiom symbolp-pkg-witness (symbolp (pkg-witness x)) :rule-classes :type-prescription)

(defaxiom symbolp-intern-in-package-of-symbol
  (symbolp (intern-in-package-of-symbol x y))
  :rule-classes :type-prescription)

(defaxiom intern-in-package-of-symbol-symbol-name
  (implies (and (symbolp x) (equal (symbol-package-name x) (symbol-package-name y)))
           (equal (intern-in-package-of-symbol (symbol-name x) y) x)))

(defaxiom symbol-name-pkg-witness (equal (symbol-name (pkg-witness pkg-name)) "ACL2-PKG-WITNESS"))

(defaxiom symbol-package-name-pkg-witness-name
  (equal (symbol-package-name (pkg-witness pkg-name))
         (if (and (stringp pkg-name) (not (equal pkg-name ""))) pkg-name "ACL2")))

(defaxiom symbol-name-intern-in-package-of-symbol
  (implies (and (stringp s) (symbolp any-symbol))
           (equal (symbol-name (intern-in-package-of-symbol s any-symbol)) s)))

(defaxiom symbol-package-name-intern-in-package-of-symbol
  (implies (and (stringp x) (symbolp y) (not (member-symbol-name x (pkg-imports (symbol-package-name y)))))
           (equal (symbol-package-name (intern-in-package-of-symbol x y)) (symbol-package-name y))))

(defaxiom intern-in-package-of-symbol-is-identity
  (implies (and (stringp x) (symbolp y) (member-symbol-name x (pkg-imports (symbol-package-name y))))
           (equal (intern-in-package-of-symbol x y)
                  (car (member-symbol-name x (pkg-imports (symbol-package-name y)))))))

; What each package imports.

(defconst *common-lisp-symbols-from-main-lisp-package* (pkg-imports "ACL2"))

(defaxiom symbol-listp-pkg-imports
  (symbol-listp (pkg-imports pkg))
  :rule-classes ((:forward-chaining :trigger-terms ((pkg-imports pkg)))))

(defaxiom no-duplicatesp-eq-pkg-imports (no-duplicatesp-eq (pkg-imports pkg)))
(defaxiom acl2-input-channel-package (equal (pkg-imports "ACL2-INPUT-CHANNEL") nil))
(defaxiom acl2-output-channel-package (equal (pkg-imports "ACL2-OUTPUT-CHANNEL") nil))
(defaxiom acl2-package (equal (pkg-imports "ACL2") *common-lisp-symbols-from-main-lisp-package*))
(defaxiom keyword-package (equal (pkg-imports "KEYWORD") nil))
(defthm acl2-pc-package (equal (pkg-imports "ACL2-PC") nil))

(defpkg "ACL2-USER" (union-eq *acl2-exports* *common-lisp-symbols-from-main-lisp-package*))

(defconst *main-lisp-package-name* "COMMON-LISP")

; Values outside the guards.

(defaxiom completion-of-symbol-name (equal (symbol-name x) (if (symbolp x) (symbol-name x) "")) :rule-classes nil)
(defaxiom completion-of-pkg-imports (equal (pkg-imports x) (and (stringp x) (pkg-imports x))) :rule-classes nil)

(defaxiom completion-of-symbol-package-name
  (equal (symbol-package-name x) (if (symbolp x) (symbol-package-name x) ""))
  :rule-classes nil)

(defaxiom completion-of-intern-in-package-of-symbol
  (equal (intern-in-package-of-symbol x y)
         (and (and (stringp x) (symbolp y)) (intern-in-package-of-symbol x y)))
  :rule-classes nil)

(defthm symbol-package-name-of-symbol-is-not-empty-string
  (implies (symbolp x) (not (equal (symbol-package-name x) "")))
  :rule-classes ((:forward-chaining :trigger-terms ((symbol-package-name x))))
  :hints (("Goal" :in-theory (disable intern-in-package-of-symbol-symbol-name)
           :use ((:instance intern-in-package-of-symbol-symbol-name (y 3))
                 (:instance completion-of-intern-in-package-of-symbol (x (symbol-name x)) (y 3))))))

(defthm default-pkg-imports
  (implies (not (stringp x)) (equal (pkg-imports x) nil))
  :hints (("Goal" :use completion-of-pkg-imports)))

(defthm default-symbol-name
  (implies (not (symbolp x)) (equal (symbol-name x) ""))
  :hints (("Goal" :use completion-of-symbol-name)))

(defthm default-symbol-package-name
  (implies (not (symbolp x)) (equal (symbol-package-name x) ""))
  :hints (("Goal" :use completion-of-symbol-package-name)))

(defthm default-intern-in-package-of-symbol
  (implies (not (and (stringp x) (symbolp y))) (equal (intern-in-package-of-symbol x y) nil))
  :hints (("Goal" :use completion-of-intern-in-package-of-symbol)))

(defthm symbol-equality
  (implies (and (or (symbolp s1) (symbolp s2))
                (equal (symbol-name s1) (symbol-name s2))
                (equal (symbol-package-name s1) (symbol-package-name s2)))
           (equal s1 s2))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable intern-in-package-of-symbol-symbol-name)
           :cases ((and (symbolp s1) (symbolp s2)))
           :use ((:instance intern-in-package-of-symbol-symbol-name (x s1) (y s2))
                 (:instance intern-in-package-of-symbol-symbol-name (x s2) (y s2))))))

(defun add-suffix (sym str)
  (declare (xargs :guard (and (symbolp sym) (stringp str))))
  (intern-in-package-of-symbol (string-append (symbol-name sym) str) sym))

(defun symbol-name-lst (lst)
  (declare (xargs :guard (symbol-listp lst)))
  (if (endp lst) nil (cons (symbol-name (car lst)) (symbol-name-lst (cdr lst)))))

; Keywords, and lists in which they alternate with values.

(defn keywordp (x) (and (symbolp x) (equal (symbol-package-name x) "KEYWORD")))

(defthm keywordp-forward-to-symbolp
  (implies (keywordp x) (symbolp x))
  :rule-classes :forward-chaining)

(defn keyword-listp (x)
  (if (consp x) (and (keywordp (car x)) (keyword-listp (cdr x))) (null x)))

(defn keyword-value-listp (l)
  (if (atom l) (null l) (and (keywordp (car l)) (consp (cdr l)) (keyword-value-listp (cddr l)))))

(defthm keyword-value-listp-forward-to-true-listp
  (implies (keyword-value-listp x) (true-listp x))
  :rule-classes :forward-chaining
  :hints (("Goal" :induct (keyword-value-listp x))))

(defun assoc-keyword (key l)
  (declare (xargs :guard (keyword-value-listp l)))
  (cond ((endp l) nil)
        ((eq key (car l)) l)
        (t (assoc-keyword key (cddr l)))))

(defthm keyword-value-listp-assoc-keyword
  (implies (keyword-value-listp l) (keyword-value-listp (assoc-keyword key l)))
  :rule-classes ((:forward-chaining :trigger-terms ((assoc-keyword key l)))))

(defun remove-keyword (word l)
  (declare (xargs :guard (and (keywordp word) (keyword-value-listp l))))
  (cond ((endp l) nil)
        ((eq word (car l)) (remove-keyword word (cddr l)))
        (t (list* (car l) (cadr l) (remove-keyword word (cddr l))))))
