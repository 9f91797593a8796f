(in-package "ACL2")

(defstub p (x) t)
(defun majority (a b c) (if a (or b c) (and b c)))
(defmacro of-booleans (goal &rest options)
  `(thm (implies (and (booleanp a) (booleanp b) (booleanp c)) ,goal) :hints (("Goal" :bdd ,options))))

(of-booleans (equal (majority a b c) (majority c a b)) :vars (a b c))
(of-booleans (equal (majority a b c) (majority c a b)) :vars (c))
(of-booleans (equal (majority a b c) (majority c a b)) :vars t)
(of-booleans (equal (majority a b c) (xor a b)) :vars (a b c)) ; fails
(of-booleans (equal (p (and a b)) (p (and b a))) :vars nil)

; Listed variables must be Boolean, and with t so must all.
(of-booleans (equal (if d a a) a) :vars (a d)) ; fails
(of-booleans (equal (if d a a) a) :vars t) ; fails
(of-booleans (equal (if d a a) a) :vars (a))

; With :prove nil the proof goes on from the simplified goal.
(of-booleans (equal (len (majority a b c)) (len n)) :vars (a b c) :prove nil) ; fails
(of-booleans (<= (if (xor a b) 0 (len n)) (len n)) :vars (a b)) ; fails
(of-booleans (<= (if (xor a b) 0 (len n)) (len n)) :vars (a b) :prove nil)

; :literal picks one literal of the clause.
(thm (implies (booleanp a) (equal (xor a a) nil))
     :hints (("Goal" :use (:instance car-cons (x a))) ("Goal'" :bdd (:vars (a) :literal :conc))))
(thm (implies (booleanp a) (equal (xor a a) nil))
     :hints (("Goal" :use (:theorem (equal (len (list a)) 1))) ("Subgoal 2" :bdd (:vars (a) :literal 1)))) ; fails

; Unconditional rules take recursive functions through conses, so a list of diagrams is a bit vector.
(defun add (carry x y)
  (if (consp x)
      (cons (xor carry (xor (car x) (car y))) (add (majority carry (car x) (car y)) (cdr x) (cdr y)))
    (list carry)))
(defmacro adds (&rest options)
  `(thm (let ((x (list x0 x1 x2 x3 x4 x5)) (y (list y0 y1 y2 y3 y4 y5)))
          (implies (and (boolean-listp x) (boolean-listp y)) (equal (add nil x y) (add nil y x))))
        :hints (("Goal" :bdd (:vars (x0 y0 x1 y1 x2 y2 x3 y3 x4 y4 x5 y5) ,@options)))))
(adds) ; fails
(defthm add-cons (equal (add c (cons a x) (cons b y)) (cons (xor c (xor a b)) (add (majority c a b) x y))))
(defthm add-nil (equal (add c nil y) (list c)))
(adds)
(adds :bdd-constructors (cons))

; Malformed hints.
(of-booleans t :prove nil) ; fails
(of-booleans t :vars (a 1)) ; fails
(of-booleans t :vars nil :order (a)) ; fails
(of-booleans t :vars nil :literal :first) ; fails
(of-booleans t :vars nil :bdd-constructors (no-such-function)) ; fails
