/**
 * Serves requests from inside ACL2's own loop. A request is a call of `getenv$` on a list that starts with the nonce:
 * that needs no new function in the world. A form is read by a nested `ld` from a string, so an error or an
 * interrupt cannot eat into later input, and a query finds the end of the text instead of waiting.
 */
export const REQUESTS = String.raw`
(defstruct moment id world globals top visits)
(defvar *trail* nil "The moments that can be returned to, latest first.")
(defvar *asides* nil "The last few moments that were left, kept for describing their inner events.")
(defvar *former-trail* nil "A trail that was undone, kept for describing.")
(defvar *level* nil)
(defvar *kept* nil)

;; Each call of ld binds these, so their values have to be carried out of it.
(defvar *ld-globals* '(acl2::ld-skip-proofsp acl2::current-package acl2::connected-book-directory acl2::ld-redefinition-action))
(defvar *settings*
  (append *ld-globals*
          '(acl2::guard-checking-on acl2::inhibit-output-lst acl2::inhibited-summary-types acl2::gag-mode
            acl2::print-clause-ids acl2::print-base acl2::print-radix acl2::print-case acl2::fmt-soft-right-margin
            acl2::fmt-hard-right-margin acl2::term-evisc-tuple acl2::abbrev-evisc-tuple acl2::gag-mode-evisc-tuple
            acl2::ld-evisc-tuple acl2::eviscerate-hide-terms acl2::acl2-raw-mode-p acl2::match-free-error
            acl2::check-invariant-risk acl2::raw-proof-format acl2::splitter-output acl2::checkpoint-summary-limit
            acl2::temp-touchable-fns acl2::temp-touchable-vars acl2::standard-co acl2::proofs-co)))
(setq *settings* (remove-if-not #'boundp (mapcar #'acl2::global-symbol *settings*)))

(defun snapshot ()
  (mapcar (lambda (symbol) (cons symbol (symbol-value symbol)))
          (append (remove-if-not #'boundp (mapcar #'car *user-globals*)) *settings*)))

(defun return-to (id)
  (loop until (eql (moment-id (car *trail*)) id) do
    (let ((left (pop *trail*)))
      (if (cdr (moment-visits left)) (setq *asides* (cons left (subseq *asides* 0 (min 15 (length *asides*))))))))
  (let ((moment (car *trail*)))
    (or (eq (world) (moment-world moment)) (acl2::set-w! (moment-world moment) *state*))
    (mapc (lambda (entry) (if (cdr entry) (set (car entry) (cadr entry)) (makunbound (car entry)))) *user-globals*)
    (mapc (lambda (pair) (set (car pair) (cdr pair))) (moment-globals moment))))

(wrap 'acl2::ld-print-results '()
  (lambda (proceed)
    (if (eql (global 'acl2::ld-level) *level*)
        (progn (setq *kept* (mapcar #'global *ld-globals*))
               (emit "quote")
               (multiple-value-prog1 (funcall proceed) (emit "value")))
      (funcall proceed))))

;; Requests are ASCII: other bytes come as their codes.
(defun joined (pieces)
  (with-output-to-string (text)
    (dolist (piece pieces) (princ (if (integerp piece) (code-char piece) piece) text))))

(defvar *channel* (intern "EDITOR" "ACL2-INPUT-CHANNEL"))
(setf (get *channel* acl2::*open-input-channel-type-key*) :object)

(defun load-text (text skip)
  (setf (get *channel* acl2::*open-input-channel-key*) (make-string-input-stream text))
  (set-global 'acl2::debugger-enable nil)
  (let* ((acl2::state *state*) (*quiet* nil) (*level* (1+ (global 'acl2::ld-level))) (*kept* nil)
         (failed (acl2::ld *channel* :ld-skip-proofsp (or (global 'acl2::ld-skip-proofsp) skip)
                           :ld-error-action :error :ld-verbose nil :ld-prompt nil :ld-user-stobjs-modified-warning nil)))
    (declare (ignorable acl2::state))
    (if skip (mapc #'set-global (cdr *ld-globals*) (cdr *kept*)) (mapc #'set-global *ld-globals* *kept*))
    failed))

(defun serve-run (id pieces mode)
  (let* ((before (car *trail*))
         (*ticking* (eq mode :count)) (*top* nil) (*paths* nil) (*visits* nil) (*notes* nil) (*failures* 0)
         (work (lambda () (load-text (joined pieces) (eq mode :skip))))
         (failed (if (eq mode :follow) (call-following-rules work) (funcall work)))
         (globals (snapshot)))
    (push (make-moment :id id :world (world) :globals globals :top *top* :visits *visits*) *trail*)
    (cond (failed "failed")
          ((not (eq (world) (moment-world before))) "extended")
          ((or (member "irreversible" *notes* :test #'equal) (not (equal globals (moment-globals before)))) "changed")
          (t "unchanged"))))

(defun serve-remember (id)
  (declare (ignore id))
  (setq *former-trail* *trail*)
  "unchanged")

(defun serve-start (id formulas directory)
  (setq *formulas* (eq formulas :all))
  (acl2::set-gag-mode-fn (not *formulas*) *state*)
  (or *formulas* (set-global 'acl2::inhibited-summary-types '(acl2::rules acl2::splitter-rules time acl2::steps)))
  (set-global 'acl2::checkpoint-summary-limit nil)
  (if directory (set-global 'acl2::connected-book-directory (joined directory)))
  (setq *trail* (list (make-moment :id id :world (world) :globals (snapshot))))
  (emit "probe" (string (code-char 233)))
  "unchanged")

;; Whatever asks the terminal, such as the debugger or the proof-builder, finds the end of its input.
(defun call-detached (thunk)
  (let* ((nothing (make-string-input-stream "")) (terminal (make-two-way-stream nothing *out*))
         (*standard-input* nothing) (*standard-output* *out*) (*error-output* *out*) (*trace-output* *out*)
         (*terminal-io* terminal) (*debug-io* terminal) (*query-io* terminal)
         (input (get acl2::*standard-oi* acl2::*open-input-channel-key*))
         (output (get acl2::*standard-co* acl2::*open-output-channel-key*)))
    (flet ((connect (input output)
             (setf (get acl2::*standard-oi* acl2::*open-input-channel-key*) input
                   (get acl2::*standard-co* acl2::*open-output-channel-key*) output)))
      (unwind-protect (progn (connect nothing *out*) (funcall thunk))
        (connect input output)))))

(defun serve (id operation &rest arguments)
  (let ((ending "aborted")
        (handler (case operation
                   (:start 'serve-start) (:run 'serve-run) (:describe 'serve-describe) (:remember 'serve-remember))))
    (unwind-protect
        ;; Interrupts come only after "begin", so none cuts the undoing short.
        (progn (if (eq operation :run) (return-to (pop arguments)))
               (emit "begin" id)
               (drain)
               (setq ending (if handler (call-detached (lambda () (apply handler id arguments))) "unchanged")))
      (emit "end" id ending)
      (drain)))
  (values nil :invisible *state*))

;; The loop calls the second symbol, and in raw mode the first.
(dolist (name (list 'acl2::getenv$ (acl2::*1*-symbol 'acl2::getenv$)))
  (let ((original (symbol-function name)))
    (setf (symbol-function name)
          (lambda (argument state)
            (if (and (consp argument) (equal (car argument) *nonce*))
                (apply #'serve (cdr argument))
              (funcall original argument state))))))
`;
