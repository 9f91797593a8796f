; Functions that take a list or a string alike.

(defun subseq-list (lst start end)
  (declare (xargs :guard (and (true-listp lst) (integerp start) (integerp end) (<= 0 start) (<= start end))))
  (take (- end start) (nthcdr start lst)))

(defun subseq (seq start end)
  (declare (xargs :guard (and (or (true-listp seq) (stringp seq))
                              (integerp start)
                              (<= 0 start)
                              (or (null end) (and (integerp end) (<= end (length seq))))
                              (<= start (or end (length seq))))))
  (if (stringp seq)
      (coerce (subseq-list (coerce seq 'list) start (or end (length seq))) 'string)
    (subseq-list seq start (or end (length seq)))))

(defthm stringp-subseq-type-prescription
  (implies (stringp seq) (stringp (subseq seq start end)))
  :rule-classes :type-prescription)

(defthm true-listp-subseq-type-prescription
  (implies (not (stringp seq)) (true-listp (subseq seq start end)))
  :rule-classes :type-prescription)

; Replacing elements.

(defun substitute-ac (new old seq acc)
  (declare (xargs :guard (and (true-listp acc) (true-listp seq) (or (eqlablep old) (eqlable-listp seq)))))
  (cond ((endp seq) (revappend acc nil))
        ((eql old (car seq)) (substitute-ac new old (cdr seq) (cons new acc)))
        (t (substitute-ac new old (cdr seq) (cons (car seq) acc)))))

(defun substitute (new old seq)
  (declare (xargs :guard (or (and (stringp seq) (characterp new))
                             (and (true-listp seq) (or (eqlablep old) (eqlable-listp seq))))))
  (if (stringp seq)
      (coerce (substitute-ac new old (coerce seq 'list) nil) 'string)
    (substitute-ac new old seq nil)))

(defthm stringp-substitute-type-prescription
  (implies (stringp seq) (stringp (substitute new old seq)))
  :rule-classes :type-prescription)

(defthm true-listp-substitute-type-prescription
  (implies (not (stringp seq)) (true-listp (substitute new old seq)))
  :rule-classes :type-prescription)

; Finding an element.

(%with-variants position-ac (item lst acc)
  :eq (and (true-listp lst) (or (symbolp item) (symbol-listp lst)) (acl2-numberp acc))
  :eql (and (true-listp lst) (or (eqlablep item) (eqlable-listp lst)) (acl2-numberp acc))
  :definition
  (defun position-equal-ac (item lst acc)
    (declare (xargs :guard (and (true-listp lst) (acl2-numberp acc))))
    (cond ((endp lst) nil)
          ((equal item (car lst)) (fix acc))
          (t (position-equal-ac item (cdr lst) (1+ acc))))))

(defmacro %position-is-natural (fn)
  `(defthm ,(%name (list 'natp- fn))
     (implies (natp acc) (or (natp (,fn item lst acc)) (equal (,fn item lst acc) nil)))
     :rule-classes :type-prescription))

(%position-is-natural position-equal-ac)
(%position-is-natural position-ac-eq-exec)
(%position-is-natural position-ac-eql-exec)

(defthm natp-position-ac
  (implies (and (integerp acc) (<= 0 acc))
           (or (equal (position-equal-ac item lst acc) nil)
               (and (integerp (position-equal-ac item lst acc)) (<= 0 (position-equal-ac item lst acc)))))
  :rule-classes :type-prescription)

(defun position-equal (item lst)
  (declare (xargs :guard (or (stringp lst) (true-listp lst))))
  (if (stringp lst) (position-equal-ac item (coerce lst 'list) 0) (position-equal-ac item lst 0)))

(defun position-eq-exec$guard-check (item lst)
  (declare (xargs :guard (and (true-listp lst) (or (symbolp item) (symbol-listp lst)))) (ignorable item lst))
  t)

(defun position-eq-exec (item lst)
  (declare (xargs :guard (and (true-listp lst) (or (symbolp item) (symbol-listp lst)))))
  (position-ac-eq-exec item lst 0))

(defthm position-eq-exec-is-position-equal
  (implies (not (stringp lst)) (equal (position-eq-exec item lst) (position-equal item lst))))

(defmacro %position-eql-variant ()
  (cons 'progn
        (%variant 'position-eql-exec
                  '(or (stringp lst) (and (true-listp lst) (or (eqlablep item) (eqlable-listp lst))))
                  '(item lst)
                  '(if (stringp lst) (position-equal-ac item (coerce lst 'list) 0) (position-equal-ac item lst 0))
                  'position-equal
                  '(item lst))))

(%position-eql-variant)

; Counting.

(defun count-listp (item x end)
  (declare (xargs :guard (and (true-listp x) (natp end)) :measure (acl2-count x)))
  (cond ((or (endp x) (zp end)) 0)
        ((equal item (car x)) (1+ (count-listp item (cdr x) (1- end))))
        (t (count-listp item (cdr x) (1- end)))))

(defun count-stringp (item x start end)
  (declare (xargs :guard (and (stringp x) (natp start) (natp end) (<= end (length x)))
                  :measure (nfix (- (1+ end) start))))
  (cond ((or (not (integerp start)) (not (integerp end)) (<= end start)) 0)
        ((eql item (char x start)) (1+ (count-stringp item x (1+ start) end)))
        (t (count-stringp item x (1+ start) end))))

(defun count-fn (item sequence start end)
  (declare (xargs :guard (and (if (true-listp sequence) t (stringp sequence))
                              (natp start)
                              (or (null end) (and (natp end) (<= end (length sequence)))))))
  (let ((end (or end (length sequence))))
    (cond ((<= end start) 0)
          ((stringp sequence) (count-stringp item sequence start end))
          (t (count-listp item (nthcdr start sequence) (- end start))))))

; Finding a stretch.

(defmacro %define-search (name extra-formals body)
  `(defun ,name (seq1 seq2 start2 end2 ,@extra-formals)
     (declare (xargs :guard (and (or (true-listp seq1) (stringp seq1)) (or (true-listp seq2) (stringp seq2))
                                 (integerp start2) (<= 0 start2) (integerp end2)
                                 (<= end2 (length seq2)) (<= (+ start2 (length seq1)) end2))
                     :measure (nfix (1+ (- end2 start2)))))
     ,body))

(%define-search search-from-start ()
  (let ((bound2 (+ start2 (length seq1))))
    (cond ((or (not (integerp end2)) (not (integerp start2))) nil)
          ((equal seq1 (subseq seq2 start2 bound2)) start2)
          ((<= end2 bound2) nil)
          (t (search-from-start seq1 seq2 (1+ start2) end2)))))

(%define-search search-from-end (acc)
  (if (or (not (integerp end2)) (not (integerp start2)))
      nil
    (let* ((bound2 (+ start2 (length seq1)))
           (matchp (equal seq1 (subseq seq2 start2 bound2)))
           (new-acc (if matchp start2 acc)))
      (if (<= end2 bound2) new-acc (search-from-end seq1 seq2 (1+ start2) end2 new-acc)))))

(defn search-fn-guard (seq1 seq2 from-end test start1 start2 end1 end2 end1p end2p)
  (declare (ignore from-end))
  (and (cond ((not (member-equal test '(equal char-equal))) (hard-error 'search "The test must be equal or char-equal." nil))
             ((and (stringp seq1) (stringp seq2))
              (or (eq test 'equal)
                  (and (standard-char-listp (coerce seq1 'list)) (standard-char-listp (coerce seq2 'list)))
                  (hard-error 'search "char-equal compares only standard characters." nil)))
             ((eq test 'char-equal) (hard-error 'search "char-equal needs two strings." nil))
             ((and (true-listp seq1) (true-listp seq2)) t)
             (t (hard-error 'search "Two strings or two lists are needed." nil)))
       (let ((end1 (if end1p end1 (length seq1)))
             (end2 (if end2p end2 (length seq2))))
         (and (natp start1) (natp start2) (natp end1) (natp end2)
              (<= start1 end1) (<= start2 end2)
              (<= end1 (length seq1)) (<= end2 (length seq2))))))

(defun search-fn (seq1 seq2 from-end test start1 start2 end1 end2 end1p end2p)
  (declare (xargs :guard (search-fn-guard seq1 seq2 from-end test start1 start2 end1 end2 end1p end2p)))
  (let* ((end1 (if end1p end1 (length seq1)))
         (end2 (if end2p end2 (length seq2)))
         (seq1 (subseq seq1 start1 end1)))
    (mv-let (seq1 seq2)
      (if (eq test 'char-equal) (mv (string-downcase seq1) (string-downcase seq2)) (mv seq1 seq2))
      (and (<= (- end1 start1) (- end2 start2))
           (if from-end
               (search-from-end seq1 seq2 start2 end2 nil)
             (search-from-start seq1 seq2 start2 end2))))))
