; Theorems whose stored rules must be ACL2's. The rules are about the four functions.

(defund small (x) (and (natp x) (< x 10)))
(defund size (x) (len x))
(defund total (x y) (+ (fix x) (fix y)))
(defund alike (x y) (car (list (equal x y))))

(defthm iff-between-booleans (iff (small (len x)) (< (len x) 10)) :hints (("Goal" :in-theory (enable small))))
(defthm iff-with-other (implies (small x) (iff (small (+ 0 x)) x)) :hints (("Goal" :in-theory (enable small))))

(defthm atom-hypothesis
  (implies (and (atom x) (endp x)) (equal (size x) 0))
  :hints (("Goal" :in-theory (enable size)))
  :rule-classes (:rewrite :linear (:forward-chaining :trigger-terms ((size x)))))

(defthm given-loop-stopper
  (equal (total x y) (total y x))
  :hints (("Goal" :in-theory (enable total)))
  :rule-classes ((:rewrite :loop-stopper ((x y)))))

(defequiv alike :hints (("Goal" :in-theory (enable alike))))
