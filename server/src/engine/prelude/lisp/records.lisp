; Records are cons trees with named leaves. `defrec` defines a macro for reading each field, one for making a record and
; one for changing it; `access`, `make` and `change` find those by name. A record that is not cheap starts with its name.

(defn record-error (name rec)
  (hard-error 'record-error "~x0 is not a record of type ~x1." (list (cons #\0 rec) (cons #\1 name))))

(program)

(defun %reader-name (name field) (packn-pos (list "Access " name " record field " field) name))
(defun %maker-name (name) (packn-pos (list "Make " name " record") name))
(defun %changer-name (name) (packn-pos (list "Change " name " record fields") name))

(defun %fields (layout)
  (cond ((consp layout) (append (%fields (car layout)) (%fields (cdr layout))))
        (layout (list layout))))

(defun %path (field layout record)
  (cond ((atom layout) record)
        ((member-eq field (%fields (car layout))) (%path field (car layout) `(car ,record)))
        (t (%path field (cdr layout) `(cdr ,record)))))

(defun %checked (name cheap record form)
  (if cheap
      form
    `(prog2$ (or (and (consp ,record) (eq (car ,record) ',name)) (record-error ',name ,record)) ,form)))

(defun %field-bindings (name layout keyword-values)
  (and (consp keyword-values)
       (let ((field (car (member-symbol-name (symbol-name (car keyword-values)) (%fields layout)))))
         (if field
             (cons (list field (cadr keyword-values)) (%field-bindings name layout (cddr keyword-values)))
           (er hard name "This record has no field ~x0." (car keyword-values))))))

; The parts that `fields` leave alone come from `old`, or are nil when there is no old record.
(defun %rebuild (layout fields old)
  (cond ((and old (not (intersectp-eq (%fields layout) fields))) old)
        ((consp layout)
         `(cons ,(%rebuild (car layout) fields (and old `(car ,old)))
                ,(%rebuild (cdr layout) fields (and old `(cdr ,old)))))
        (t (car (member-eq layout fields)))))

(defun %build-record (name layout cheap keyword-values old)
  (let* ((bindings (%field-bindings name layout keyword-values))
         (variable (and old 'record-changer-not-to-be-used-elsewhere))
         (tree (%rebuild layout (strip-cars bindings) (and old (if cheap variable `(cdr ,variable)))))
         (record (if cheap tree `(cons ',name ,tree))))
    (if old
        `(let ((,variable ,(car old)) ,@bindings) ,(%checked name cheap variable record))
      `(let ,bindings ,record))))

(defun %readers (name fields layout cheap)
  (and (consp fields)
       (let ((field (car fields)))
         (cons `(defabbrev ,(%reader-name name field) (,field)
                  ,(%checked name cheap field (%path field layout (if cheap field `(cdr ,field)))))
               (%readers name (cdr fields) layout cheap)))))

(defun %shape-tests (layout)
  (and (consp layout)
       `((consp x)
         ,@(and (consp (car layout)) `((let ((x (car x))) (and ,@(%shape-tests (car layout))))))
         ,@(and (consp (cdr layout)) `((let ((x (cdr x))) (and ,@(%shape-tests (cdr layout)))))))))

(logic)

(defmacro defrec (name field-lst cheap &optional recog-name)
  `(progn
     ,@(%readers name (%fields field-lst) field-lst cheap)
     (defmacro ,(%maker-name name) (&rest args) (%build-record ',name ',field-lst ,cheap args nil))
     (defmacro ,(%changer-name name) (&rest args) (%build-record ',name ',field-lst ,cheap (cdr args) (list (car args))))
     (defun ,(or recog-name (packn-pos (list "WEAK-" name "-P") name)) (x)
       (declare (xargs :mode :logic :guard t))
       ,(if cheap
            `(and ,@(%shape-tests field-lst))
          `(and (consp x) (eq (car x) ',name) (let ((x (cdr x))) (and ,@(%shape-tests field-lst))))))))

(defmacro access (name rec field) (list (%reader-name name field) rec))
(defmacro make (&rest args) (cons (%maker-name (car args)) (cdr args)))
(defmacro change (&rest args) (cons (%changer-name (car args)) (cdr args)))

; The parts of the prover's own records that computed hints read.

(defmacro %expose-fields (name layout)
  (cons 'progn (%readers name (%fields layout) layout t)))

(%expose-fields clause-id ((forcing-round . pool-lst) case-lst . primes))
(%expose-fields history-entry (processor nil clause nil . cl-id))
(%expose-fields prove-spec-var ((rewrite-constant)))
(%expose-fields rewrite-constant (nil nil nil nil nil nil (nonlinearp)))
