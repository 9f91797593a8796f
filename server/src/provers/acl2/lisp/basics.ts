/** Printing records, and wrapping ACL2's functions. `../records.ts` reads what `emit` prints. */
export const BASICS = String.raw`
(defvar *out* (make-string-output-stream))
(defvar *drained* 0)
(defvar *state* acl2::*the-live-state*)
(defvar *stdout* #+gcl (two-way-stream-output-stream *terminal-io*) #-gcl *standard-output*)
(defvar *opening* (concatenate 'string (list (code-char 30)) *nonce* "["))
(defvar *closing* (concatenate 'string (list (code-char 30)) *nonce* "]"))
(defvar *separator* (code-char 31))
(defvar *quiet* t "True where nothing is watched. Inside include-book it is :including, and only errors are.")

(defun global (name) (symbol-value (acl2::global-symbol name)))
(defun set-global (name value) (setf (symbol-value (acl2::global-symbol name)) value))
(defun world () (global 'acl2::current-acl2-world))
(defun property (name key world) (acl2::fgetprop name key nil world))
(defun inhibited (output) (member output (global 'acl2::inhibit-output-lst)))

(defun with-globals (names values thunk)
  (progv (mapcar #'acl2::global-symbol names) values (funcall thunk)))

;; All output is collected and sent in large pieces: on its standard streams GCL makes a system call for each character.
(defun drain ()
  (let ((text (get-output-stream-string *out*)))
    #+gcl (si::fwrite text 0 (length text) *stdout*)
    #-gcl (write-string text *stdout*)
    (force-output *stdout*)
    (setq *drained* (get-internal-real-time))))

(defun drain-now-and-then ()
  (if (> (* 5 (- (get-internal-real-time) *drained*)) internal-time-units-per-second) (drain)))

;; A field is printed as it is, a list readably; a function prints its own field.
(defun emit-field (field)
  (write-char *separator* *out*)
  (cond ((stringp field) (write-string field *out*))
        ((symbolp field) (if field (write-string (symbol-name field) *out*)))
        ((functionp field) (let ((*quiet* t)) (funcall field)))
        (t (let ((*print-base* 10) (*print-radix* nil) (*print-pretty* nil) (*print-case* :upcase)
                 (*print-readably* nil) (*print-level* nil) (*print-length* nil)
                 (*package* (find-package (global 'acl2::current-package))))
             (prin1 field *out*)))))

(defun emit-all (kind fields more)
  (write-string *opening* *out*)
  (write-string kind *out*)
  (mapc #'emit-field fields)
  (mapc #'emit-field more)
  (write-string *closing* *out*))

(defun emit (kind &rest fields) (emit-all kind fields nil))

(defun formatted (string alist abbreviation)
  (lambda () (acl2::fmt1 string alist 0 acl2::*standard-co* *state* abbreviation)))

(defun printed (object &optional abbreviation) (formatted "~y0" (list (cons #\0 object)) abbreviation))

;; Calls HOOK in place of NAME, with a function that makes the original call and the arguments that WANTED names.
;; An ACL2 that lacks the function or one of those formals goes without the hook.
(defun wrap (name wanted hook &optional despite)
  (let* ((formals (property name 'acl2::formals (world)))
         (places (mapcar (lambda (formal) (position formal formals :test #'string=)) wanted)))
    (when (and formals (fboundp name) (not (macro-function name)) (notany #'null places))
      (let ((original (symbol-function name)))
        (setf (symbol-function name)
              (lambda (&rest arguments)
                (if (and *quiet* (not (eq *quiet* despite)))
                    (apply original arguments)
                  (apply hook (lambda () (apply original arguments))
                         (mapcar (lambda (place) (nth place arguments)) places)))))))))

;; A function that reads a field of one of ACL2's records, and gives nil if this version has no such field.
(defun field-reader (record field)
  (let ((code (ignore-errors (macroexpand (list 'acl2::access record 'record field)))))
    (lambda (record) (ignore-errors (eval (list 'let (list (list 'record (list 'quote record))) code))))))
`;
