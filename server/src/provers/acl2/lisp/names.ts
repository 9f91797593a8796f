/** Looks a name up in the world of an earlier moment. Worlds are lists that stay valid, so nothing is undone. */
export const NAMES = String.raw`
(defun find-moment (id) (some (lambda (moments) (find id moments :key #'moment-id)) (list *trail* *former-trail* *asides*)))

;; Before and after each event that encloses PATH, innermost first; of an encapsulate's two passes, the first.
(defun worlds-around (moment path)
  (let ((table (and (cdr (moment-visits moment)) (path-table (moment-top moment)))) (found nil))
    (dolist (visit (and table (reverse (moment-visits moment))))
      (let* ((own (reverse (gethash (car visit) table))) (depth (length own)))
        (if (and own (<= depth (length path)) (equal own (subseq path 0 depth)) (not (assoc depth found)))
            (push (cons depth (cdr visit)) found))))
    (mapcan (lambda (entry) (remove nil (copy-list (cdr entry)))) (sort found #'> :key #'car))))

;; The world holds the last theory that was set, and every rune that is newer is enabled.
(defun emit-runes (name world)
  (let* ((newest (property 'acl2::current-theory-index 'acl2::global-value world))
         (theory (if newest (acl2::global-val 'acl2::current-theory world) (acl2::current-theory-fn :here world))))
    (dolist (pair (property name 'acl2::runic-mapping-pairs world))
      ;; A primitive has a :definition rune, and no definition for it to govern.
      (unless (and (eq (cadr pair) :definition) (not (property name 'acl2::theorem world)) (not (property name 'acl2::def-bodies world)))
        (emit "rune" (cdr pair) (and (or (and newest (> (car pair) newest)) (member (cdr pair) theory :test #'equal)) 1))))))

(defun emit-meaning (name world)
  (flet ((known (key) (not (eq (acl2::fgetprop name key :none world) :none)))
         ;; Untranslating asks a great deal of the world, and only the installed one answers quickly.
         (term (term) (printed (acl2::untranslate term t (if (acl2::termp term (world)) (world) world)))))
    (cond ((known 'acl2::formals)
           (emit-all "function" (list (printed name) (term (acl2::guard name nil world)) (acl2::symbol-class name world))
                     (mapcar #'printed (property name 'acl2::formals world)))
           (emit-runes name world)
           t)
          ((known 'acl2::macro-body)
           (emit "macro" (printed name) (printed (property name 'acl2::macro-args world)))
           (let ((alias (cdr (assoc name (acl2::table-alist 'acl2::macro-aliases-table world)))))
             (if (and alias (not (eq alias name))) (emit-meaning alias world)))
           t)
          ((known 'acl2::theorem)
           (emit "theorem" (printed name)
                 (if (known 'acl2::untranslated-theorem)
                     (printed (property name 'acl2::untranslated-theorem world))
                   (term (property name 'acl2::theorem world))))
           (emit-runes name world)
           t)
          ((known 'acl2::const)
           (emit "constant" (printed name) (printed (cadr (property name 'acl2::const world)) (acl2::evisc-tuple 6 30 nil nil)))
           t))))

(defun serve-describe (id before-id own-id path package name)
  (declare (ignore id))
  (let* ((before (find-moment before-id))
         (own (find-moment own-id))
         (current (cdr (assoc (acl2::global-symbol 'acl2::current-package) (moment-globals before))))
         (home (find-package (if package (joined package) current)))
         (symbol (and home (find-symbol (joined name) home))))
    (with-globals '(acl2::current-package) (list current)
      (lambda ()
        (and symbol
             (some (lambda (world) (emit-meaning symbol world))
                   (append (and own (worlds-around own path)) (list (moment-world before)) (and own (list (moment-world own))))))))
    "unchanged"))
`;
