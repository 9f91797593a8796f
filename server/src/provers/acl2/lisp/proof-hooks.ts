/** Watches the waterfall. A hint or a default hint could see as much, but would be part of the user's world. */
export const PROOF_HOOKS = String.raw`
(defvar *formulas* nil "Whether every goal's formula and runes are wanted.")
(defvar *purpose* "theorem")
(defvar *current* nil "The clause identifier and clause that the waterfall last took up.")
(defvar *announced* nil)
(defvar *shown* nil)
(defvar *held* nil "Goals of a silent proof, whose formulas are wanted only if it fails.")

(defun goal-name (id) (acl2::string-for-tilde-@-clause-id-phrase id))
(defun pool-name (round pool) (format nil "~:[[~d]~;~*~]*~{~d~^.~}" (eql round 0) round pool))
(defun tagged (tag ttree) (cdr (assoc tag ttree)))

(defun formula (clause)
  (lambda ()
    (funcall (printed (acl2::prettyify-clause clause (acl2::let*-abstractionp *state*) (world))
                      (acl2::term-evisc-tuple nil *state*)))))

(defun emit-formula (goal) (emit "formula" (goal-name (car goal)) (formula (cdr goal))))

(defun wrap-purpose (name purpose)
  (wrap name '() (lambda (proceed) (let ((*purpose* purpose)) (emit "quote") (funcall proceed)))))
(wrap-purpose 'acl2::prove-termination "termination")
(wrap-purpose 'acl2::prove-guard-clauses "guards")
(wrap-purpose 'acl2::prove-corollaries "corollary")

(defun print-checkpoints ()
  (with-globals '(acl2::inhibit-output-lst acl2::checkpoint-summary-limit acl2::proofs-co) (list nil nil acl2::*standard-co*)
    (lambda () (acl2::print-gag-state1 (global 'acl2::gag-state) *state*))))

(defun report-failed-proof ()
  (incf *failures*)
  (mapc #'emit-formula *held*)
  (if (and *current* (not (equal (car *current*) *announced*)))
      (emit "unfinished" (goal-name (car *current*)) (formula (cdr *current*))))
  (if (and (fboundp 'acl2::print-gag-state1) (global 'acl2::gag-state)) (emit "checkpoints" #'print-checkpoints)))

(wrap 'acl2::prove '(ctx)
  (lambda (proceed context)
    (if (global 'acl2::ld-skip-proofsp)
        (funcall proceed)
      (let ((*current* nil) (*announced* nil) (*held* nil) (*expansions* nil) (results '(:aborted)))
        (emit-all "proof" (list (event-path) *purpose* (and (inhibited 'acl2::prove) 1)) (context-fields context))
        (unwind-protect (values-list (setq results (multiple-value-list (funcall proceed))))
          (report-expansions)
          (if (first results)
              (progn (report-failed-proof) (emit "failed"))
            (emit-all "proved" (acl2::all-runes-in-ttree (second results) nil) nil)))))))

(wrap 'acl2::find-applicable-hint-settings '(cl-id clause)
  (lambda (proceed id clause) (setq *current* (cons id clause)) (drain-now-and-then) (funcall proceed)))

(wrap 'acl2::thanks-for-the-hint '(hint-settings)
  (lambda (proceed settings)
    (if *current* (emit-all "hint" (list (goal-name (car *current*))) (mapcar #'car settings)))
    (if *current* (watch-expansions (goal-name (car *current*)) (tagged :expand settings)))
    (funcall proceed)))

(wrap 'acl2::waterfall-or-hit-msg-a '(d-cl-id)
  (lambda (proceed id) (setq *current* (cons id (cdr *current*))) (funcall proceed)))

(wrap 'acl2::waterfall-print-clause '(cl-id clause)
  (lambda (proceed id clause)
    (if (equal id *announced*)
        (funcall proceed)
      (let ((*shown* nil))
        (emit "goal" (goal-name (setq *announced* id)))
        (multiple-value-prog1 (funcall proceed)
          (if (and *formulas* (not *shown*))
              (if (inhibited 'acl2::prove) (push (cons id clause) *held*) (emit-formula (cons id clause)))))))))

;; Printing is most of the cost of watching, so a formula that ACL2 prints anyway is cut out of its output.
(wrap 'acl2::waterfall-print-clause-body '()
  (lambda (proceed)
    (if (or (global 'acl2::gag-mode) (not (eq (global 'acl2::proofs-co) acl2::*standard-co*)))
        (funcall proceed)
      (progn (emit "quote")
             (multiple-value-prog1 (funcall proceed) (setq *shown* t) (emit "shown"))))))

(defvar *pool-of* (field-reader 'acl2::prove-spec-var :pool))

(wrap 'acl2::waterfall-msg '(processor cl-id signal clauses ttree pspv)
  (lambda (proceed process id signal clauses ttree variables)
    (emit-all "step"
              (list (goal-name id) process signal (length clauses)
                    (if (tagged :bye ttree) "BYE" (car (tagged 'acl2::abort-cause ttree)))
                    (if (eq process 'acl2::push-clause) (pool-name (caar id) (acl2::pool-lst (cdr (funcall *pool-of* variables))))))
              (and *formulas* (acl2::all-runes-in-ttree ttree nil)))
    (funcall proceed)))

(wrap 'acl2::induct '(forcing-round pool-lst)
  (lambda (proceed round pool)
    (emit "quote")
    (let ((results (multiple-value-list (funcall proceed))))
      (emit "induction" (pool-name round pool) (first results) (length (second results)))
      (values-list results))))

(defvar *origin-readers* (mapcar (lambda (field) (field-reader 'acl2::assumnote field)) '(:cl-id :rune :target)))

(wrap 'acl2::process-assumptions-msg '(forcing-round pairs)
  (lambda (proceed round pairs)
    (loop for (origins) in pairs for number downfrom (length pairs) do
      (dolist (origin origins)
        (destructuring-bind (id rune target) (mapcar (lambda (reader) (funcall reader origin)) *origin-readers*)
          (if id (emit "forced" (format nil "[~d]~:[Goal~;Subgoal ~d~]" (1+ round) (cdr pairs) number)
                       (goal-name id) (printed rune) (printed (acl2::untranslate target nil (world))))))))
    (funcall proceed)))
`;
