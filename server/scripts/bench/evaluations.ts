/** Guard-verified functions on integers and lists, each with a call that takes a compiled Lisp a few tenths of a second. */
const UP_TO = '(defun up-to (n tail) (declare (xargs :guard (natp n))) (if (zp n) tail (up-to (- n 1) (cons n tail))))';

export const EVALUATIONS: Readonly<Record<string, { readonly definitions: string; readonly call: string }>> = {
  Fibonacci: {
    definitions: `(defun fib (n) (declare (xargs :guard (natp n))) (if (or (zp n) (= n 1)) 1 (+ (fib (- n 1)) (fib (- n 2)))))`,
    call: '(fib 36)',
  },
  'random numbers': {
    definitions: `(defun shuffle (n seed) (declare (xargs :guard (and (natp n) (integerp seed))))
      (if (zp n) seed (shuffle (- n 1) (ifix (mod (+ (* 1103515245 seed) 12345) 2147483648)))))`,
    call: '(shuffle 10000000 1)',
  },
  factorial: {
    definitions: `(defun fact (n product) (declare (xargs :guard (and (natp n) (natp product))))
      (if (zp n) product (fact (- n 1) (* n product))))`,
    call: '(integer-length (fact 20000 1))',
  },
  'insertion sort': {
    definitions: `(defun put (e x) (declare (xargs :guard (and (natp e) (nat-listp x))))
        (if (or (endp x) (<= e (car x))) (cons e x) (cons (car x) (put e (cdr x)))))
      (defthm nat-listp-put (implies (and (natp e) (nat-listp x)) (nat-listp (put e x))))
      (defun fill-in (i n x) (declare (xargs :guard (and (natp i) (natp n) (nat-listp x))))
        (if (zp n) (len x) (fill-in (+ i 1) (- n 1) (put i x))))`,
    call: '(fill-in 0 6000 nil)',
  },
  reversal: {
    definitions: `${UP_TO}
      (defun turn (x tail) (declare (xargs :guard t)) (if (atom x) tail (turn (cdr x) (cons (car x) tail))))
      (defun turns (n x) (declare (xargs :guard (natp n))) (if (zp n) (len x) (turns (- n 1) (turn x nil))))`,
    call: '(turns 10000 (up-to 2000 nil))',
  },
  membership: {
    definitions: `${UP_TO}
      (defun among (e x) (declare (xargs :guard t)) (cond ((atom x) nil) ((equal e (car x)) t) (t (among e (cdr x)))))
      (defun shared (x y n) (declare (xargs :guard (natp n))) (if (atom x) n (shared (cdr x) y (if (among (car x) y) (+ n 1) n))))`,
    call: '(let ((x (up-to 12000 nil))) (shared x x 0))',
  },
};
