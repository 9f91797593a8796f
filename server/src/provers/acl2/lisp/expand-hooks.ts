/** Finds out which terms of `:expand` hints match something. The rewriter is watched only while some term still has not. */
export const EXPAND_HOOKS = String.raw`
(defvar *expansions* nil "For each :expand hint of this proof, its goal's name and a cell for each term, emptied once it matches.")
(defvar *permission* (and (equal (mapcar #'symbol-name (property 'acl2::expand-permission-result1 'acl2::formals (world)))
                                 '("TERM" "EXPAND-LST" "GENEQV" "WRLD"))
                          (eql 4 (length (property 'acl2::expand-permission-result 'acl2::formals (world))))
                          (symbol-function 'acl2::expand-permission-result)))

(defun ask-permission-through (function)
  (or (eq function (symbol-function 'acl2::expand-permission-result))
      (setf (symbol-function 'acl2::expand-permission-result) function)))

(defun note-expansion (term equivalences world)
  (let ((waiting nil))
    (dolist (hint *expansions*)
      (dolist (cell (cdr hint))
        (if (and (car cell) (acl2::expand-permission-result1 term (list (car cell)) equivalences world)) (setf (car cell) nil))
        (if (car cell) (setq waiting t))))
    (or waiting (ask-permission-through *permission*))))

(defun watched-permission (term constants equivalences world)
  (let ((results (multiple-value-list (funcall *permission* term constants equivalences world))))
    (if (car results) (note-expansion term equivalences world))
    (values-list results)))

(defun watch-expansions (goal terms)
  (when (and *permission* (some #'consp terms))
    (push (cons goal (mapcar (lambda (term) (list (and (consp term) term))) terms)) *expansions*)
    (ask-permission-through #'watched-permission)))

(defun report-expansions ()
  (when *expansions*
    (ask-permission-through *permission*)
    (dolist (hint *expansions*) (emit-all "expanded" (list (car hint)) (mapcar (lambda (cell) (if (car cell) nil 1)) (cdr hint))))))
`;
