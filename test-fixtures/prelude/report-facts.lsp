; Loaded by the installed ACL2. `(report-facts names state)` prints what its world holds about each name, in the shape that
; server/test/prelude/facts.ts gives to ours.

(program)
(set-state-ok t)
(set-fmt-hard-right-margin 1000000 state)
(set-fmt-soft-right-margin 1000000 state)

(defmacro for-each (items form)
  `(loop$ for x in ,items collect ,form))

(defun bare (term) (remove-guard-holders-weak term t))

(defun rewrite-facts (rules)
  (for-each rules
            (list (access rewrite-rule x :rune)
                  (access rewrite-rule x :subclass)
                  (access rewrite-rule x :hyps)
                  (access rewrite-rule x :equiv)
                  (access rewrite-rule x :lhs)
                  (access rewrite-rule x :rhs)
                  (and (eq (access rewrite-rule x :subclass) 'backchain) (access rewrite-rule x :heuristic-info)))))

(defun type-facts (rules)
  (for-each rules
            (list (access type-prescription x :rune)
                  (access type-prescription x :hyps)
                  (access type-prescription x :term)
                  (access type-prescription x :basic-ts)
                  (merge-sort-lexorder (access type-prescription x :vars)))))

(defun linear-facts (rules)
  (for-each rules
            (list (access linear-lemma x :rune)
                  (access linear-lemma x :hyps)
                  (access linear-lemma x :concl)
                  (access linear-lemma x :max-term))))

(defun forward-facts (rules)
  (for-each rules
            (list (access forward-chaining-rule x :rune)
                  (access forward-chaining-rule x :hyps)
                  (access forward-chaining-rule x :concls)
                  (access forward-chaining-rule x :trigger))))

(defun recognizer-facts (rules)
  (loop$ for x in rules
         when (access recognizer-tuple x :nume)
         collect (list (access recognizer-tuple x :rune)
                       (access recognizer-tuple x :true-ts)
                       (access recognizer-tuple x :false-ts))))

(defun elimination-facts (rule)
  (and rule
       (list (list (access elim-rule rule :rune)
                   (access elim-rule rule :hyps)
                   (access elim-rule rule :lhs)
                   (access elim-rule rule :destructor-terms)))))

(defun induction-facts (cases)
  (for-each cases (list (access tests-and-calls x :tests) (access tests-and-calls x :calls))))

(defun function-facts (fn world)
  (let ((justification (getpropc fn 'justification nil world))
        (body (getpropc fn 'unnormalized-body nil world)))
    (list :formals (formals fn world)
          :mode (symbol-class fn world)
          :outputs (getpropc fn 'stobjs-out '(nil) world)
          :guard (bare (guard fn nil world))
          :body (and body (bare body))
          :normalized (and body (logicp fn world) (body fn t world))
          :level (getpropc fn 'level-no 0 world)
          :measure (and justification (access justification justification :measure))
          :induction (induction-facts (getpropc fn 'induction-machine nil world))
          :rewrite (rewrite-facts (getpropc fn 'lemmas nil world))
          :type (type-facts (getpropc fn 'type-prescriptions nil world))
          :linear (linear-facts (getpropc fn 'linear-lemmas nil world))
          :forward (forward-facts (getpropc fn 'forward-chaining-rules nil world))
          :recognizer (recognizer-facts (getpropc fn 'recognizer-alist nil world))
          :elimination (elimination-facts (getpropc fn 'eliminate-destructors-rule nil world)))))

(defun rune-facts (pairs state)
  (and pairs
       (cons (list (cdar pairs) (and (enabled-runep (cdar pairs) (ens state) (w state)) t))
             (rune-facts (cdr pairs) state))))

(defun name-facts (name state)
  (let ((world (w state)))
    (list* :runes (rune-facts (getpropc name 'runic-mapping-pairs nil world) state)
           (cond ((function-symbolp name world) (function-facts name world))
                 ((getpropc name 'theorem nil world) (list :formula (bare (getpropc name 'theorem nil world))))
                 ((getpropc name 'const nil world) (list :value (cadr (getpropc name 'const nil world))))
                 ((getpropc name 'macro-body nil world) (list :parameters (macro-args name world)))))))

(defun report (value) (cw "~%#|report|#~f0#|end|#~%" value))

(defun report-facts (name state) (report (name-facts name state)))

(defun clause-facts (clauses) (for-each clauses (access built-in-clause x :clause)))

(defun report-built-in-clauses (world)
  (report (clause-facts (append-lst (strip-cdrs (global-val 'built-in-clauses world))))))

(defun report-translation (form state)
  (mv-let (failed term bindings state)
    (translate1 form t nil t 'top (w state) state)
    (declare (ignore bindings))
    (prog2$ (report (if failed :refused term)) state)))
