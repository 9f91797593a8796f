/** Printing records, and wrapping ACL2's functions. `../records.ts` reads what `emit` prints. */
export const BASICS = String.raw`
(defvar *out* *standard-output*)
(defvar *state* acl2::*the-live-state*)
(defvar *mark* (concatenate 'string (list (code-char 30)) *nonce*))
(defvar *separator* (code-char 31))
(defvar *quiet* t "True where nothing is watched: between requests, and inside include-book.")

(defun global (name) (symbol-value (acl2::global-symbol name)))
(defun set-global (name value) (setf (symbol-value (acl2::global-symbol name)) value))
(defun world () (global 'acl2::current-acl2-world))
(defun property (name key world) (acl2::getpropc name key nil world))
(defun inhibited (output) (member output (global 'acl2::inhibit-output-lst)))

(defun with-globals (names values thunk)
  (progv (mapcar #'acl2::global-symbol names) values (funcall thunk)))

;; A field is printed as it is, a list readably; a function prints its own field.
(defun emit (kind &rest fields)
  (let ((*standard-output* *out*) (*quiet* t)
        (*print-base* 10) (*print-radix* nil) (*print-pretty* nil) (*print-case* :upcase)
        (*print-readably* nil) (*print-level* nil) (*print-length* nil)
        (*package* (find-package (global 'acl2::current-package))))
    (princ *mark*) (princ "[") (princ kind)
    (unwind-protect
        (mapc (lambda (field)
                (write-char *separator*)
                (cond ((symbolp field) (if field (princ (symbol-name field))))
                      ((functionp field) (funcall field))
                      ((consp field) (prin1 field))
                      (t (princ field))))
              fields)
      (princ *mark*) (princ "]"))))

(defun formatted (string alist abbreviation)
  (lambda () (acl2::fmt1 string alist 0 acl2::*standard-co* *state* abbreviation)))

(defun printed (object &optional abbreviation) (formatted "~y0" (list (cons #\0 object)) abbreviation))

;; Calls HOOK in place of NAME, with a function that makes the original call and the arguments that WANTED names.
;; An ACL2 that lacks the function or one of those formals goes without the hook.
(defun wrap (name wanted hook)
  (let* ((formals (property name 'acl2::formals (world)))
         (places (mapcar (lambda (formal) (position formal formals :test #'string=)) wanted)))
    (when (and formals (fboundp name) (not (macro-function name)) (notany #'null places))
      (let ((original (symbol-function name)))
        (setf (symbol-function name)
              (lambda (&rest arguments)
                (if *quiet*
                    (apply original arguments)
                  (apply hook (lambda () (apply original arguments))
                         (mapcar (lambda (place) (nth place arguments)) places)))))))))

;; A function that reads a field of one of ACL2's records, and gives nil if this version has no such field.
(defun field-reader (record field)
  (let ((code (ignore-errors (macroexpand (list 'acl2::access record 'record field)))))
    (lambda (record) (ignore-errors (eval (list 'let (list (list 'record (list 'quote record))) code))))))
`;
