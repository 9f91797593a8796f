(in-package "ACL2")

(defund triple (x) (* 3 x))
(defund ninefold (x) (triple (triple x)))
(defun glue (x y) (if (consp x) (cons (car x) (glue (cdr x) y)) y))
(defun back (x) (if (consp x) (glue (back (cdr x)) (list (car x))) nil))
(defstub p (x) t)
(defstub q (x) t)

; :expand
(thm (equal (triple a) (* 3 a)) :hints (("Goal" :expand (triple a))))
(thm (equal (triple a) (* 3 a)) :hints (("Goal" :expand ((triple b))))) ; fails
(thm (equal (ninefold a) (* 3 (* 3 a))) :hints (("Goal" :expand ((ninefold a) (:free (v) (triple v))))))
(thm (equal (glue a b) (if (consp a) (cons (car a) (glue (cdr a) b)) b)) :hints (("Goal" :expand (:free (y) (glue a y)) :do-not-induct t)))
(thm (implies (p a) (equal (triple a) (* 3 a))) :hints (("Goal" :cases ((q a)) :expand ((triple a)))))
(defthmd triple-as-sum (implies (integerp x) (equal (triple x) (+ x (* 2 x)))) :hints (("Goal" :in-theory (enable triple))))
(thm (p (triple a)) :hints (("Goal" :expand (:with triple-as-sum (triple a)) :do-not-induct :otf))) ; fails
(thm (implies (natp a) (equal (triple a) (+ a (* 2 a)))) :hints (("Goal" :expand ((:free (v) (:with (:rewrite triple-as-sum) (triple v)))))))
(thm (equal (append nil a) a) :hints (("Goal" :in-theory (disable append) :expand (:with append (append nil a)))))
(thm (let ((b (if (p a) (q a) a))) (equal (list b b) (list b b))) :hints (("Goal" :expand :lambdas)))
(thm t :hints (("Goal" :expand (p a)))) ; fails
(thm t :hints (("Goal" :expand ('3)))) ; fails
(thm t :hints (("Goal" :expand (:with car-cons (triple a))))) ; fails
(thm t :hints (("Goal" :expand (:free (v v) (triple v))))) ; fails

; :hands-off leaves the calls alone, but not their arguments.
(thm (equal (glue nil y) y) :hints (("Goal" :hands-off glue :do-not-induct t))) ; fails
(thm (equal (glue (glue nil x) y) (glue x y)) :hints (("Goal" :hands-off (len back) :do-not-induct t)))
(thm (equal (back (glue nil x)) (back x)) :hints (("Goal" :hands-off (back (lambda (x) (list x x))) :do-not-induct t)))
(thm t :hints (("Goal" :hands-off append))) ; fails

; :restrict binds a rule's variables to the goal's terms.
(defund before (x y) (< x y))
(defthm before-chains (implies (and (before x y) (before y z)) (before x z)) :hints (("Goal" :in-theory (enable before))))
(defthm before-next (implies (integerp x) (before x (+ 2 x))) :hints (("Goal" :in-theory (enable before))))
(defmacro chains (&rest hint) `(thm (implies (and (integerp a) (before (+ 2 a) c)) (before a c)) :hints (("Goal" ,@hint))))
(chains :no-op t) ; fails
(chains :restrict ((before-chains ((y (+ 2 a))))))
(chains :restrict (((:rewrite before-chains) ((x b) (y b)) ((x a) (y (+ 2 a))))))
(chains :restrict ((before-chains ((x b) (y (+ 2 a)))))) ; fails
(thm t :hints (("Goal" :restrict ((before-chains))))) ; fails
(thm t :hints (("Goal" :restrict ((car-cdr-elim ((x a))))))) ; fails

; The preprocessor pays it no heed.
(defthm triple-twice (equal (triple (triple x)) (ninefold x)) :hints (("Goal" :in-theory (enable ninefold))))
(thm (equal (triple (triple a)) (ninefold a)) :hints (("Goal" :restrict ((triple-twice ((x b)))))))
(thm (equal (triple (triple a)) (ninefold a)) :hints (("Goal" :restrict ((triple-twice ((x b)))) :do-not '(preprocess)))) ; fails

; :in-theory starts from the world's theory, not from the parent goal's.
(thm (and (equal (triple a) (* 3 a)) (equal (ninefold b) (* 3 (* 3 b))))
     :hints (("Goal" :in-theory (e/d (triple ninefold) (triple-twice)) :cases ((p a)))))
(thm (equal (ninefold b) (* 3 (* 3 b)))
     :hints (("Goal" :in-theory (enable triple) :cases ((p a))) ("Subgoal 2" :in-theory (e/d (ninefold) (triple-twice))))) ; fails

; :induct
(defun both (x y) (if (and (consp x) (consp y)) (both (cdr x) (cdr y)) (list x y)))
(thm (equal (len (glue x y)) (+ (len x) (len y))) :hints (("Goal" :induct t)))
(thm (equal (len (glue x y)) (+ (len x) (len y))) :hints (("Goal" :induct (len x) :do-not-induct t)))
(thm (equal (len (glue x y)) (+ (len x) (len y))) :hints (("Goal" :induct (len y) :do-not-induct t))) ; fails
(thm (equal (len (glue x y)) (+ (len x) (len y))) :hints (("Goal" :induct (and (nth i x) (nth j x)) :do-not-induct t))) ; fails
(thm (implies (equal (len x) (len y)) (equal (both x y) (both x y))) :hints (("Goal" :induct (and (both x y) (both x z)))))
(thm (p x) :hints (("Goal" :induct (triple x)))) ; fails
(thm (and (true-listp (glue x nil)) (equal (len (glue x nil)) (len x)))
     :hints (("Goal" :do-not-induct t) ("Subgoal 2" :induct t) ("Subgoal 1" :induct t)))

; :do-not-induct stops at once, or when the goal's turn comes, or gives a bye.
(defmacro two-inductions (value &rest options)
  `(thm (and (true-listp (glue x nil)) (equal (len (glue x nil)) (len x))) ,@options :hints (("Goal" :do-not-induct ,value))))
(two-inductions nil)
(two-inductions t) ; fails
(two-inductions t :otf-flg t) ; fails
(two-inductions :otf) ; fails
(two-inductions :otf-flg-override :otf-flg t) ; fails
(two-inductions some-day) ; fails
(two-inductions :sometimes) ; fails

; :do-not
(defmacro back-length (&rest hint) `(thm (equal (len (back x)) (len x)) :hints (("Goal" ,@hint))))
(back-length :do-not nil)
(back-length :do-not eliminate-destructors)
(back-length :do-not (list 'eliminate-destructors 'eliminate-irrelevance))
(back-length :do-not '(generalize fertilize) :induct t :do-not-induct t) ; fails
(thm (equal (car (cons x y)) x) :hints (("Goal" :do-not '(preprocess))))
(thm (equal (car (cons x y)) x) :hints (("Goal" :do-not '(preprocess simplify)))) ; fails
(thm t :hints (("Goal" :do-not (generalize)))) ; fails
(thm t :hints (("Goal" :do-not '(induct)))) ; fails

; :cases makes one goal more than it has terms, unless they cover everything.
(thm (implies (rationalp x) (<= 0 (* x x))) :hints (("Goal" :cases ((< x 0) (< 0 x)))))
(thm (q x) :otf-flg t :hints (("Goal" :cases ((p x) (not (p x))) :do-not-induct t))) ; fails
(thm t :hints (("Goal" :cases nil))) ; fails

; :reorder
(thm (and (p 1) (p 2) (p 3) (p 4)) :otf-flg t :hints (("Goal" :reorder (2 4) :do-not-induct t))) ; fails
(thm (q x) :otf-flg t :hints (("Goal" :cases ((p 1) (p 2)) :reorder (1) :do-not-induct t))) ; fails
(thm t :hints (("Goal" :reorder (1 1)))) ; fails
(thm (equal x x) :hints (("Goal" :cases ((p x)) :reorder (3)))) ; fails

; :nonlinearp
(defmacro scales (&rest hint)
  `(thm (implies (and (rationalp x) (rationalp y) (< 1 x) (< 1 y)) (< 1 (* x y))) :hints (("Goal" :do-not-induct t ,@hint))))
(scales :in-theory (disable (tau-system))) ; fails
(scales :in-theory (disable (tau-system)) :nonlinearp t)
(scales :nonlinearp 1) ; fails

; :backchain-limit-rw
(defund level-1 (x) (p x))
(defund level-2 (x) (p x))
(defund level-3 (x) (p x))
(defthm climb-2 (implies (level-1 x) (level-2 x)) :hints (("Goal" :in-theory (enable level-1 level-2))))
(defthm climb-3 (implies (level-2 x) (level-3 x)) :hints (("Goal" :in-theory (enable level-2 level-3))))
(defmacro climbs (limit) `(thm (implies (level-1 x) (level-3 x)) :hints (("Goal" :in-theory (disable (tau-system)) :backchain-limit-rw ,limit))))
(climbs nil)
(climbs 1)
(climbs 0) ; fails
(climbs -1) ; fails

; :case-split-limitations and :rw-cache-state
(defund three-ways (a b c) (list (if (p a) 1 2) (if (p b) 1 2) (if (p c) 1 2)))
(defmacro splits (&rest hint)
  `(thm (implies (q (three-ways a b c)) (q (three-ways c b a))) :otf-flg t
        :hints (("Goal" :in-theory (enable three-ways) :do-not-induct t ,@hint))))
(splits :case-split-limitations nil) ; fails
(splits :case-split-limitations (0 2)) ; fails
(thm t :hints (("Goal" :case-split-limitations (1)))) ; fails
(back-length :rw-cache-state nil)
(back-length :rw-cache-state t)
(back-length :rw-cache-state :disabled)
(back-length :rw-cache-state :never) ; fails

; :no-op, :no-thanks and :error
(thm t :hints (("Goal" :no-op 1 :no-op (any thing) :no-thanks t)))
(thm t :hints (("Goal" :no-thanks t :no-thanks t))) ; fails
(thm t :hints (("Subgoal 9" :error ("Bad: ~x0" (#\0 . 7))))) ; fails

; :or tries its branches in turn, each with the hint's other keywords.
(thm (equal (triple a) (* 3 a)) :hints (("Goal" :or ((:in-theory (enable triple)) (:by nil)))))
(thm (equal (ninefold a) (* 3 (* 3 a)))
     :hints (("Goal" :expand (ninefold a) :or ((:use car-cons) (:cases ((p a))) (:in-theory (e/d (triple) (triple-twice)))) :do-not-induct t)))
(thm (equal (triple a) (* 3 a)) :hints (("Goal" :or ((:in-theory (enable triple))))))
(thm (equal (triple a) (* 3 a)) :hints (("Goal" :or ((:no-op t) (:cases ((p a)))) :do-not-induct t))) ; fails
(thm (true-listp (glue x nil)) :hints (("Goal" :or ((:induct t) (:do-not-induct t)))))
(thm (equal (triple a) (* 3 a)) :hints (("Goal" :or ((:do-not-induct t) (:cases ((p a)))))
                                        ("Subgoal D1.2" :expand (triple a))
                                        ("Subgoal D1.1" :expand (triple a))))
(thm t :hints (("Goal" :or (nil)))) ; fails
(thm t :hints (("Goal" :no-thanks t :or ((:no-thanks t) (:no-op t))))) ; fails

; Keywords that each decide the goal's fate exclude one another.
(thm t :hints (("Goal" :use car-cons :by car-cons))) ; fails
(thm t :hints (("Goal" :cases (x) :induct t))) ; fails
(thm t :hints (("Goal" :or ((:no-op t)) :use car-cons))) ; fails
