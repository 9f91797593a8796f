; The first n odd numbers add up to n squared. One proof below fails.
(in-package "ACL2")

(defund square (n)
  (declare (xargs :guard (natp n)))
  (* n n))

(defun sum-odds (n)
  (declare (xargs :guard (natp n)))
  (if (zp n)
      0
    (+ n n -1 (sum-odds (- n 1)))))

(defthm square-step
  (implies (posp n)
           (equal (square n) (+ n n -1 (square (- n 1)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable square))))

; Click the last checkpoint above this theorem, and type: square-step
(defthm sum-odds-is-square
  (implies (natp n)
           (equal (sum-odds n) (square n))))

(sum-odds 12)
