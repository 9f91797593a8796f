/**
 * A generated book of any length, with the mixture that real ones have: comments, guards, macros, local events, evaluations,
 * lemmas by induction, and hints of several kinds. Each section also adds rules about ACL2's own functions.
 */

export const EVENTS_PER_SECTION = 20;

const section = (n: string): string => `;; Stock lists, part ${n}.
;;
;; A stock is a list of natural numbers. Each lot in it can be topped up by a fixed margin, and the lemmas below say what
;; that does to the length and the total. Don't enable the accessors outside this part.

(defconst *margin-${n}* 3)

(defun stock${n}-p (x)
  (declare (xargs :guard t))
  (if (consp x)
      (and (natp (car x))
           (stock${n}-p (cdr x)))
    (null x)))

(defund lot${n} (label stock)
  "Pairs a label with its stock."
  (declare (xargs :guard t))
  (cons label stock))

(defthm cdr-of-lot${n}
  (equal (cdr (lot${n} label stock)) stock)
  :hints (("Goal" :in-theory (enable lot${n}))))

(defmacro raised${n} (amount)
  \`(+ *margin-${n}* (nfix ,amount)))

(defun top-up${n} (x)
  (declare (xargs :guard (stock${n}-p x)))
  (if (endp x)
      nil
    (cons (raised${n} (car x))
          (top-up${n} (cdr x)))))

(defun total${n} (x)
  (declare (xargs :guard (stock${n}-p x)
                  :measure (acl2-count x)))
  (cond ((endp x) 0)
        (t (+ (nfix (car x)) (total${n} (cdr x))))))

(assert-event (equal (total${n} (top-up${n} '(1 2))) (+ 3 (* 2 *margin-${n}*))))

(defthm stock${n}-p-of-top-up
  (stock${n}-p (top-up${n} x)))

(defthm len-of-top-up${n}
  (equal (len (top-up${n} x))
         (len x)))

(defthm top-up${n}-of-append
  (equal (top-up${n} (append x y))
         (append (top-up${n} x) (top-up${n} y)))
  :hints (("Goal" :induct (append x y))))

; Only the next theorem needs this.
(local
 (defthm total${n}-of-append
   (equal (total${n} (append x y))
          (+ (total${n} x) (total${n} y)))))

(defthm total${n}-commutes
  (equal (total${n} (append x y))
         (total${n} (append y x)))
  :rule-classes nil)

(defthm total${n}-grows
  (<= (total${n} x) (total${n} (top-up${n} x)))
  :rule-classes :linear
  :hints (("Subgoal *1/2" :expand ((top-up${n} x)))))

(defthmd total${n}-of-rotation
  (equal (total${n} (append (cdr (lot${n} label x)) (list a)))
         (total${n} (cons a x)))
  :hints (("Goal"
           :use ((:instance total${n}-commutes (y (list a))))
           :in-theory (disable total${n}-of-append))))

#| Any way of choosing a lot will do,
   as long as it gives a number. |#
(encapsulate
  (((pick${n} *) => *))
  (local (defun pick${n} (x) (nfix (car x))))
  (defthm natp-of-pick${n}
    (natp (pick${n} x))
    :rule-classes :type-prescription))

(defun restock${n} (x)
  (cons (pick${n} x) (top-up${n} x)))

(defthm stock${n}-p-of-restock
  (stock${n}-p (restock${n} x)))

(deftheory stock${n}-definitions '(top-up${n} total${n} restock${n}))

(in-theory (disable stock${n}-definitions))
`;

/** `mark` goes into every name, so that two books share none. */
export const longBook = (events: number, mark = ''): string =>
  Array.from({ length: Math.ceil(events / EVENTS_PER_SECTION) }, (_, n) => section(`${mark}${n}`)).join('\n');
