/**
 * Watches evaluation: which part of the form is running, what errors it meets and what it loads.
 *
 * Macros hand the user's subforms on unchanged, so the events inside an `encapsulate` or a `define`, and the culprits
 * that error messages name, are the very conses that were read. A table from cons to path finds them in the text.
 */
export const EVENT_HOOKS = String.raw`
(defvar *forms* nil "The forms being evaluated, innermost first.")
(defvar *top* nil "The form as it was read.")
(defvar *paths* nil)
(defvar *visits* nil "A list (form world-before world-after) for each evaluation, latest first.")
(defvar *failures* 0 "How many errors and failed proofs have been reported for this form.")
(defvar *notes* nil)
(defvar *ticking* nil "True in certify-book, whose progress is the events that it has finished.")
(defvar *in-error* nil)
(defvar *user-globals* nil "Each state global that the book has assigned, with its value before that, if it had one.")

(defun note (what) (or (member what *notes* :test #'equal) (progn (push what *notes*) (emit what))))

(defun path-table (top)
  (let ((table (make-hash-table :test 'eq)) (room 200000))
    (labels ((enter (form path)
               (setf (gethash form table) path)
               (do ((rest form (cdr rest)) (index 0 (1+ index))) ((or (atom rest) (< (setq room (1- room)) 0)))
                 (if (and (consp (car rest)) (not (gethash (car rest) table))) (enter (car rest) (cons index path))))))
      (if (consp top) (enter top nil)))
    table))

(defun path-of (form) (reverse (gethash form (or *paths* (setq *paths* (path-table *top*))))))
(defun event-path () (and (cdr *forms*) (some #'path-of *forms*)))

(defun evaluation-failed (results)
  (let ((answer (second results)))
    (or (first results) (and (equal (car answer) '(nil nil acl2::state)) (cadr answer)))))

;; An event inside another is evaluated in the shape that this check returns, which may be its macroexpansion.
(defvar *checked* nil)
(wrap 'acl2::chk-embedded-event-form '(form)
  (lambda (proceed form)
    (let ((results (multiple-value-list (funcall proceed))))
      (setq *checked* (cons (second results) form))
      (values-list results))))

(wrap 'acl2::trans-eval0 '(form)
  (lambda (proceed form)
    (if (and *checked* (eq form (car *checked*))) (setq form (cdr *checked*)))
    (or *forms* (setq *top* form *paths* nil))
    (let* ((*forms* (cons form *forms*))
           (failures *failures*)
           (visit (car (setq *visits* (cons (list form (world) nil) *visits*))))
           (results (multiple-value-list (funcall proceed))))
      (rplaca (cddr visit) (world))
      (if (and *ticking* (= (length *forms*) 2)) (progn (emit "tick") (drain)))
      (if (and (> *failures* failures) (not (evaluation-failed results)))
          (emit "recovered" (setq *failures* failures)))
      (values-list results))))

;; Undoing the world does not undo a change to a stobj, nor free the name of a package.
(wrap 'acl2::trans-eval1 '(stobjs-out)
  (lambda (proceed stobjs)
    (if (set-difference stobjs '(nil acl2::state :df)) (note "irreversible"))
    (funcall proceed)))
(wrap 'acl2::defpkg-fn '() (lambda (proceed) (note "irreversible") (funcall proceed)))

(wrap 'acl2::macroexpand1-cmp '(x wrld)
  (lambda (proceed call world)
    (or (acl2::fgetprop (car call) 'acl2::predefined nil world) (note "macros"))
    (funcall proceed)))

(wrap 'acl2::put-global '(key)
  (lambda (proceed name)
    (let ((symbol (acl2::global-symbol name)))
      (or (assoc symbol *user-globals*)
          (assoc name acl2::*initial-global-table*)
          (push (cons symbol (and (boundp symbol) (list (symbol-value symbol)))) *user-globals*)))
    (funcall proceed)))

;; A program that prints without end must not fill the heap.
(wrap 'acl2::fmt-to-comment-window '() (lambda (proceed) (drain-now-and-then) (funcall proceed)))

(defun included-books () (acl2::global-val 'acl2::include-book-alist (world)))

(wrap 'acl2::include-book-fn '()
  (lambda (proceed)
    (note "including")
    (let ((before (included-books)))
      (multiple-value-prog1 (let ((*quiet* :including)) (funcall proceed))
        (dolist (book (included-books))
          (or (assoc (car book) before :test #'equal)
              (not (stringp (car book)))
              (emit "included" (car book) (and (cddddr book) 1))))))))

(defun flat (list) (do ((rest list (cdr rest))) ((atom rest) t) (if (consp (car rest)) (return nil))))

;; What an error message is about: the paths of subforms, and the names of symbols.
(defun subjects (object depth)
  (cond ((or (null object) (eq object t) (< depth 0)) nil)
        ((symbolp object) (list (concatenate 'string "=" (symbol-name object))))
        ((atom object) nil)
        ((path-of object) (list (path-of object)))
        ((eq object *top*) nil)
        (t (do ((rest object (cdr rest)) (count 0 (1+ count)) (found nil))
               ((or (atom rest) (> count 12)) (nconc found (and (atom rest) (subjects rest depth))))
             (setq found (nconc found (if (and (consp (car rest)) (characterp (caar rest)))
                                          (subjects (cdar rest) (1- depth))
                                        (and (flat object) (subjects (car rest) depth)))))))))

;; The head and the name of the event that an error context stands for.
(defun context-fields (context)
  (let ((name (cond ((atom context) nil) ((symbolp (cdr context)) (cdr context))
                    ((and (stringp (car context)) (consp (cadr context))) (cdadr context)))))
    (list (and (consp context) (symbolp (car context)) (symbol-name (car context)))
          (and name (symbolp name) (printed name)))))

(defvar *rules* nil "The rules being applied, innermost first, while a loop is looked for.")

;; Following every rule is too slow to leave on, so a form that ran into the depth limit is run again under this.
(defun call-following-rules (thunk)
  (let* ((names (remove-if-not #'fboundp '(acl2::push-accp acl2::pop-accp-fn)))
         (originals (mapcar #'symbol-function names))
         (*rules* nil))
    (unwind-protect
        (progn (wrap 'acl2::push-accp '(rune) (lambda (proceed rune) (setq *rules* (cons rune *rules*)) (funcall proceed)))
               (wrap 'acl2::pop-accp-fn '() (lambda (proceed) (setq *rules* (cdr *rules*)) (funcall proceed)))
               (funcall thunk))
      (mapc (lambda (name original) (setf (symbol-function name) original)) names originals))))

(defun looping-rules ()
  (let ((recent (subseq *rules* 0 (min 100 (length *rules*)))))
    (remove-duplicates (remove-if (lambda (rune) (< (count rune recent :test #'equal) 3)) (reverse recent)) :test #'equal)))

(defun report-error (proceed context string alist shown)
  (unless *in-error*
    (incf *failures*)
    (with-globals '(acl2::fmt-soft-right-margin acl2::fmt-hard-right-margin) '(10000 10000)
      (lambda ()
        (emit-all "error" (list (event-path) (and shown 1) (formatted string alist (acl2::abbrev-evisc-tuple *state*)))
                  (append (context-fields context) (and (not *quiet*) (subjects alist 5))))))
    (if *rules* (emit-all "loop" (looping-rules) nil)))
  (let ((*in-error* t)) (funcall proceed)))

(wrap 'acl2::error1 '(ctx str alist)
  (lambda (proceed context string alist) (report-error proceed context string alist (not (inhibited 'error))))
  :including)
(wrap 'acl2::error-fms '(ctx str alist)
  (lambda (proceed context string alist) (report-error proceed context string alist t))
  :including)
`;
