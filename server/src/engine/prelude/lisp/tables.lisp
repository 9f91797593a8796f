; What macros stand for in theories and in printed goals, and the theories that books name.

(table macro-aliases-table nil
       '((+ . binary-+) (* . binary-*) (append . binary-append)
         (logand . binary-logand) (logior . binary-logior) (logxor . binary-logxor) (logeqv . binary-logeqv)
         (real/rationalp . rationalp) (digit-char-p . our-digit-char-p) (intern . intern-in-package-of-symbol)
         (first . car) (rest . cdr) (variablep . atom) (ffn-symb . car) (fargs . cdr)
         (fix-true-list . true-list-fix) (hons-shrink-alist . fast-alist-fork) (hons-shrink-alist! . fast-alist-fork!)
         (f-boundp-global . boundp-global) (f-get-global . get-global) (f-put-global . put-global)
         (member . member-equal) (member-eq . member-equal)
         (subsetp . subsetp-equal) (subsetp-eq . subsetp-equal)
         (intersectp . intersectp-equal) (intersectp-eq . intersectp-equal)
         (no-duplicatesp . no-duplicatesp-equal) (no-duplicatesp-eq . no-duplicatesp-equal)
         (add-to-set . add-to-set-equal) (add-to-set-eq . add-to-set-equal) (add-to-set-eql . add-to-set-equal)
         (remove . remove-equal) (remove-eq . remove-equal)
         (remove1 . remove1-equal) (remove1-eq . remove1-equal)
         (remove-duplicates . remove-duplicates-equal) (remove-duplicates-eq . remove-duplicates-equal)
         (union$ . union-equal) (union-eq . union-equal)
         (intersection$ . intersection-equal) (intersection-eq . intersection-equal)
         (set-difference$ . set-difference-equal) (set-difference-eq . set-difference-equal)
         (position . position-equal) (position-eq . position-equal)
         (assoc . assoc-equal) (assoc-eq . assoc-equal)
         (rassoc . rassoc-equal) (rassoc-eq . rassoc-equal)
         (put-assoc . put-assoc-equal) (put-assoc-eq . put-assoc-equal) (put-assoc-eql . put-assoc-equal)
         (remove1-assoc . remove1-assoc-equal) (remove1-assoc-eq . remove1-assoc-equal)
         (delete-assoc-equal . remove1-assoc-equal) (meta-extract-global-fact . meta-extract-global-fact+))
       :clear)

(table untrans-table nil
       '((binary-+ + . t) (binary-* * . t) (binary-append append . t)
         (binary-logand logand . t) (binary-logior logior . t) (binary-logxor logxor . t) (binary-logeqv logeqv . t)
         (binary-por por . t) (binary-pand pand . t) (unary-- -) (unary-/ /))
       :clear)

(table invisible-fns-table nil
       '((binary-+ unary--) (binary-* unary-/) (unary-- unary--) (unary-/ unary-/))
       :clear)

(deftheory definition-minimal-theory
  '((:d not) (:d implies) (:d iff) (:d eq) (:d eql) (:d =) (:d /=) (:d null) (:d atom) (:d endp) (:d listp)
    (:d zerop) (:d plusp) (:d minusp) (:d mv-nth) (:d mv-list) (:d cons-with-hint) (:d return-last) (:d the-check)
    (:d wormhole-eval) (:d synp) (:d force) (:d case-split) (:d double-rewrite)))

(deftheory executable-counterpart-minimal-theory
  '((if) (equal) (not) (cons) (car) (cdr) (consp)
    (acl2-numberp) (complex-rationalp) (rationalp) (integerp) (binary-+) (binary-*) (unary--) (unary-/) (<)
    (numerator) (denominator) (complex) (realpart) (imagpart)
    (characterp) (char-code) (code-char) (stringp) (coerce)
    (symbolp) (symbol-name) (symbol-package-name) (intern-in-package-of-symbol) (pkg-imports) (pkg-witness)))

(deftheory minimal-theory
  (union-theories '((force))
                  (union-theories (theory 'definition-minimal-theory) (theory 'executable-counterpart-minimal-theory))))

(deftheory ground-zero (current-theory :here))
