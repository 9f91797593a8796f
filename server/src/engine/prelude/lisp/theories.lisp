; Theory expressions. The prover works most of them out on bit sets; these are for the ones that must be evaluated.

(defprimitive logical-namep (name wrld))
(defprimitive runep (x wrld))

(defprimitive theory-fn (name wrld) :mode :program)
(defprimitive current-theory-fn (logical-name wrld) :mode :program)
(defprimitive universal-theory-fn (logical-name wrld) :mode :program :guard (logical-namep logical-name wrld))
(defprimitive function-theory-fn (logical-name wrld) :mode :program :guard (logical-namep logical-name wrld))
(defprimitive executable-counterpart-theory-fn (logical-name wrld) :mode :program :guard (logical-namep logical-name wrld))
(defprimitive union-theories-fn (lst1 lst2 lst1-known-to-be-runic wrld) :mode :program)
(defprimitive intersection-theories-fn (lst1 lst2 lst1-known-to-be-runic lst2-known-to-be-runic wrld) :mode :program)
(defprimitive set-difference-theories-fn (lst1 lst2 lst1-known-to-be-runic lst2-known-to-be-runic wrld) :mode :program)

(defmacro theory (name) `(theory-fn ,name world))
(defmacro current-theory (logical-name) `(current-theory-fn ,logical-name world))
(defmacro universal-theory (logical-name) `(universal-theory-fn ,logical-name world))
(defmacro function-theory (logical-name) `(function-theory-fn ,logical-name world))
(defmacro executable-counterpart-theory (logical-name) `(executable-counterpart-theory-fn ,logical-name world))
(defmacro union-theories (lst1 lst2) `(union-theories-fn ,lst1 ,lst2 nil world))
(defmacro intersection-theories (lst1 lst2) `(intersection-theories-fn ,lst1 ,lst2 nil nil world))
(defmacro set-difference-theories (lst1 lst2) `(set-difference-theories-fn ,lst1 ,lst2 nil nil world))

(defmacro enable (&rest rst) `(union-theories (current-theory :here) ',rst))
(defmacro disable (&rest rst) `(set-difference-theories (current-theory :here) ',rst))

(defun %switch-in-turn (theory lists operator next-operator)
  (declare (xargs :mode :program))
  (if (consp lists)
      (%switch-in-turn `(,operator ,theory ',(car lists)) (cdr lists) next-operator operator)
    theory))

(defmacro e/d (&rest theories)
  (declare (xargs :guard (true-list-listp theories)))
  (%switch-in-turn '(current-theory :here) theories 'union-theories 'set-difference-theories))

(defmacro disable-forcing () '(in-theory (disable (:executable-counterpart force))))
(defmacro enable-forcing () '(in-theory (enable (:executable-counterpart force))))
(defmacro disable-immediate-force-modep () '(in-theory (disable (:executable-counterpart immediate-force-modep))))
(defmacro enable-immediate-force-modep () '(in-theory (enable (:executable-counterpart immediate-force-modep))))

; Questions about runes. An "enabled structure" is a theory that only these functions can look into.

(defprimitive ens (state))
(defprimitive enabled-runep (rune ens wrld))
(defprimitive disabledp-fn (name ens wrld))
(defprimitive find-rules-of-rune (rune wrld) :mode :program :guard (and (plist-worldp wrld) (runep rune wrld)))

(defmacro disabledp (name) `(disabledp-fn ,name (ens state) (w state)))

(defmacro active-runep (rune)
  `(let ((rune ,rune)) (and (runep rune (w state)) (enabled-runep rune ens (w state)))))

(defmacro active-or-non-runep (rune)
  `(let ((rune ,rune))
     (if (runep rune (w state))
         (enabled-runep rune ens (w state))
       (er hard 'active-or-non-runep "~x0 is not a rune." rune))))

(defmacro incompatible (rune1 rune2 &optional strictp)
  (let ((active (if strictp 'active-or-non-runep 'active-runep)))
    `(not (and (,active ',rune1) (,active ',rune2)))))

(defmacro incompatible! (rune1 rune2) `(incompatible ,rune1 ,rune2 t))

; Macros that stand for functions.

(defun macro-aliases (wrld)
  (declare (xargs :guard (plist-worldp wrld)))
  (table-alist 'macro-aliases-table wrld))

(defun deref-macro-name (macro-name macro-aliases)
  (declare (xargs :guard (if (symbolp macro-name) (alistp macro-aliases) (symbol-alistp macro-aliases))))
  (let ((entry (assoc-equal macro-name macro-aliases)))
    (if entry (cdr entry) macro-name)))

(defmacro add-macro-alias (macro-name fn-name) `(table macro-aliases-table ',macro-name ',fn-name))

(defmacro remove-macro-alias (macro-name)
  `(table macro-aliases-table nil (remove1-assoc-equal ',macro-name (macro-aliases world)) :clear))

(defmacro remove-macro-fn (macro-fn)
  `(table untrans-table nil (remove1-assoc-equal ',macro-fn (table-alist 'untrans-table world)) :clear))

(defmacro remove-binop (macro-fn) `(remove-macro-fn ,macro-fn))
