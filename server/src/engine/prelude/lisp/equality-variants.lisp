; A function such as `member-equal` has two relatives that compare with `eq` and `eql` under stronger guards. Macros such
; as `member` run a relative and reason about the original. A variant is its function, a function that only carries the
; guard, and a rule that turns the variant into the original.

(defun %name (symbols)
  (declare (xargs :mode :program))
  (if (endp (cdr symbols))
      (car symbols)
    (intern-in-package-of-symbol (string-append (symbol-name (car symbols)) (symbol-name (%name (cdr symbols))))
                                 'acl2-count)))

(defun %variant (variant guard formals body original variables)
  (declare (xargs :mode :program))
  `((defun ,(%name (list variant '$guard-check)) ,formals
      (declare (xargs :guard ,guard) (ignorable ,@formals))
      t)
    (defun ,variant ,formals
      (declare (xargs :guard ,guard))
      ,(subst variant original body))
    (defthm ,(%name (list variant '-is- original))
      (equal (,variant ,@variables) (,original ,@variables)))))

; `definition` is a defun with one declaration. `variables` are those of the rules.
(defmacro %with-variants (stem variables &key eq eql definition)
  (let ((original (cadr definition))
        (formals (caddr definition))
        (body (car (last definition))))
    `(progn ,definition
            ,@(%variant (%name (list stem '-eq-exec)) eq formals (subst 'eq 'equal body) original variables)
            ,@(%variant (%name (list stem '-eql-exec)) eql formals (subst 'eql 'equal body) original variables))))
