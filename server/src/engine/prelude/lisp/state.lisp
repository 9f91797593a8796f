; Worlds and the state, as the logic sees them. The evaluator stands in for both with objects of its own.

; A world is a list of (symbol property . value), newest first.

(defconst *acl2-property-unbound* :acl2-property-unbound)

(defn plist-worldp (alist)
  (if (atom alist)
      (eq alist nil)
    (and (consp (car alist)) (symbolp (caar alist)) (consp (cdar alist)) (symbolp (cadar alist))
         (plist-worldp (cdr alist)))))

(defn assoc-eq-equal-alistp (x)
  (if (atom x)
      (eq x nil)
    (and (consp (car x)) (symbolp (caar x)) (consp (cdar x)) (assoc-eq-equal-alistp (cdr x)))))

(defthm plist-worldp-forward-to-assoc-eq-equal-alistp
  (implies (plist-worldp x) (assoc-eq-equal-alistp x))
  :rule-classes :forward-chaining)

(defun assoc-eq-equal (x y alist)
  (declare (xargs :guard (assoc-eq-equal-alistp alist)))
  (cond ((endp alist) nil)
        ((and (eq (caar alist) x) (equal (cadar alist) y)) (car alist))
        (t (assoc-eq-equal x y (cdr alist)))))

(defmacro %find-property (in-rest)
  `(cond ((endp world-alist) default)
         ((and (eq symb (caar world-alist)) (eq key (cadar world-alist)))
          (let ((ans (cddar world-alist)))
            (if (eq ans *acl2-property-unbound*) default ans)))
         (t ,in-rest)))

(defun fgetprop (symb key default world-alist)
  (declare (xargs :guard (and (symbolp symb) (symbolp key) (plist-worldp world-alist))))
  (%find-property (fgetprop symb key default (cdr world-alist))))

(defun sgetprop (symb key default world-name world-alist)
  (declare (xargs :guard (and (symbolp symb) (symbolp key) (symbolp world-name) (plist-worldp world-alist))))
  (%find-property (sgetprop symb key default world-name (cdr world-alist))))

(defun putprop (symb key value world-alist)
  (declare (xargs :guard (and (symbolp symb) (symbolp key) (plist-worldp world-alist))))
  (cons (list* symb key value) world-alist))

(defmacro getprop (symb key default world-name world-alist)
  (if (equal world-name ''current-acl2-world)
      `(fgetprop ,symb ,key ,default ,world-alist)
    `(sgetprop ,symb ,key ,default ,world-name ,world-alist)))

(defmacro getpropc (symb key &optional default (world-alist '(w state)))
  `(fgetprop ,symb ,key ,default ,world-alist))

(defun table-alist (name wrld)
  (declare (xargs :guard (and (symbolp name) (plist-worldp wrld))))
  (getpropc name 'table-alist nil wrld))

(defun invisible-fns-table (wrld)
  (declare (xargs :guard (plist-worldp wrld)))
  (table-alist 'invisible-fns-table wrld))

(defun function-symbolp (sym wrld)
  (declare (xargs :guard (and (symbolp sym) (plist-worldp wrld))))
  (not (eq (getpropc sym 'formals t wrld) t)))

(defun formals (fn w)
  (declare (xargs :guard (and (symbolp fn) (plist-worldp w))))
  (let ((temp (getpropc fn 'formals t w)))
    (if (eq temp t) (hard-error 'formals "~x0 is not a function." (list (cons #\0 fn))) temp)))

(defun logicp (fn wrld)
  (declare (xargs :guard (and (plist-worldp wrld) (symbolp fn))))
  (or (eq fn 'cons) (not (eq (getpropc fn 'symbol-class nil wrld) :program))))

(defmacro programp (fn wrld) `(not (logicp ,fn ,wrld)))

(defun symbol-class (sym wrld)
  (declare (xargs :guard (and (symbolp sym) (plist-worldp wrld))))
  (if (eq sym 'cons)
      :common-lisp-compliant
    (or (getpropc sym 'symbol-class nil wrld)
        (if (getpropc sym 'theorem nil wrld) :ideal :program))))

; The state is a list of fifteen fields. The engine has no files, so only a few of them matter here.

(defmacro %define-state-field (name position)
  `(progn
     (defun ,name (st)
       (declare (xargs :guard (true-listp st)))
       (nth ,position st))
     (defun ,(%name (list 'update- name)) (x st)
       (declare (xargs :guard (true-listp st)))
       (update-nth ,position x st))))

(%define-state-field open-input-channels 0)
(%define-state-field global-table 2)
(%define-state-field acl2-oracle 7)

; `state-p1` is left undefined, with that part of its meaning which the functions below need.
(defprimitive state-p1 (x))
(callable-from-logic (state-p1 2 t boolean))

(defaxiom %state-p1-forward
  (implies (state-p1 x)
           (and (true-listp x)
                (equal (length x) 15)
                (ordered-symbol-alistp (nth 2 x))
                (plist-worldp (cdr (assoc-equal 'current-acl2-world (nth 2 x))))
                (true-listp (nth 7 x))))
  :rule-classes :forward-chaining)

(defn state-p (state-state) (state-p1 state-state))

(defthm state-p-implies-and-forward-to-state-p1
  (implies (state-p state-state) (state-p1 state-state))
  :rule-classes (:forward-chaining :rewrite))

(defaxiom update-acl2-oracle-preserves-state-p1
  (implies (and (state-p1 state) (true-listp x)) (state-p1 (update-acl2-oracle x state))))

(defun boundp-global1 (x state-state)
  (declare (xargs :guard (and (symbolp x) (state-p1 state-state))))
  (and (assoc-equal x (global-table state-state)) t))

(defun boundp-global (x state-state)
  (declare (xargs :guard (and (symbolp x) (state-p1 state-state))))
  (boundp-global1 x state-state))

(defun get-global (x state-state)
  (declare (xargs :guard (and (symbolp x) (state-p1 state-state) (boundp-global1 x state-state))))
  (cdr (assoc-equal x (global-table state-state))))

(defun put-global (key value state-state)
  (declare (xargs :guard (and (symbolp key) (state-p1 state-state))))
  (update-global-table (add-pair key value (global-table state-state)) state-state))

(defun read-acl2-oracle (state-state)
  (declare (xargs :guard (state-p1 state-state)))
  (mv (null (acl2-oracle state-state))
      (car (acl2-oracle state-state))
      (update-acl2-oracle (cdr (acl2-oracle state-state)) state-state)))

(defun open-input-channel-p1 (channel typ state-state)
  (declare (xargs :guard (and (symbolp channel) (state-p1 state-state) (member-equal typ '(:character :byte :object)))))
  (let ((pair (assoc-equal channel (open-input-channels state-state))))
    (and pair (eq (cadadr pair) typ))))

(defun open-input-channel-p (channel typ state-state)
  (declare (xargs :guard (and (symbolp channel) (state-p1 state-state) (member-equal typ '(:character :byte :object)))))
  (open-input-channel-p1 channel typ state-state))

; From here on these take the real state, and give it back where their bodies give back a changed one.
(set-state-signature state-p1 (nil))
(set-state-signature state-p (nil))
(set-state-signature boundp-global1 (nil))
(set-state-signature boundp-global (nil))
(set-state-signature get-global (nil))
(set-state-signature put-global (state))
(set-state-signature read-acl2-oracle (nil nil state))
(set-state-signature open-input-channel-p1 (nil))
(set-state-signature open-input-channel-p (nil))

(in-theory (disable update-acl2-oracle))

(defthm read-acl2-oracle-preserves-state-p1
  (implies (state-p1 state) (state-p1 (nth 2 (read-acl2-oracle state))))
  :rule-classes ((:forward-chaining :trigger-terms ((nth 2 (read-acl2-oracle state)))))
  :hints (("Goal" :in-theory (disable nth) :expand ((:free (a b c) (nth 2 (list a b c))) (:free (b c) (nth 1 (list b c)))))))

(in-theory (disable read-acl2-oracle))

(defmacro f-boundp-global (x st) `(boundp-global ,x ,st))
(defmacro f-get-global (x st) `(get-global ,x ,st))
(defmacro f-put-global (key value st) `(put-global ,key ,value ,st))
(defmacro @ (x) `(get-global ',x state))
(defmacro assign (x y) `(pprogn (put-global ',x ,y state) (value (get-global ',x state))))

(defun w (state)
  (declare (xargs :stobjs state))
  (get-global 'current-acl2-world state))

; All that the logic knows of the outside world comes from the oracle.
(defun file-length$ (file state)
  (declare (xargs :stobjs state :guard (stringp file)) (ignorable file))
  (mv-let (erp val state) (read-acl2-oracle state)
    (mv (and (null erp) (natp val) val) state)))

(defprimitive open-input-channel (file-name typ state) :outputs (nil state))

(callable-from-logic
 (open-input-channel 3 (and (stringp file-name) (member-equal typ '(:character :byte :object)) (state-p1 state)) proper-cons))
