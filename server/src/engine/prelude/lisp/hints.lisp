; What computed hints use, and the tables of hints that every proof gets.

(defprimitive parse-clause-id (str) :mode :program)
(defprimitive string-for-tilde-@-clause-id-phrase (id))

(defconst *initial-clause-id* '((0) nil . 0))

(defconst *do-not-processes* '(generalize preprocess simplify eliminate-destructors fertilize eliminate-irrelevance))

(defconst *preprocess-clause-ledge*
  '(apply-top-hints-clause preprocess-clause simplify-clause settled-down-clause eliminate-destructors-clause
    fertilize-clause generalize-clause eliminate-irrelevance-clause push-clause))

(defconst *legal-rw-cache-states* '(t nil :disabled :atom))

(defconst *top-hint-keywords* '(:use :cases :by :bdd :clause-processor :or))

(defconst *hint-keywords*
  (append *top-hint-keywords*
          '(:computed-hint-replacement :error :no-op :no-thanks :expand :case-split-limitations :restrict :do-not
            :do-not-induct :hands-off :in-theory :nonlinearp :backchain-limit-rw :reorder :backtrack :induct :rw-cache-state)))

(defun splice-keyword-alist (key new-segment keyword-alist)
  (declare (xargs :guard (and (keywordp key) (keyword-value-listp keyword-alist) (true-listp new-segment))))
  (cond ((endp keyword-alist) nil)
        ((eq key (car keyword-alist)) (append new-segment (cddr keyword-alist)))
        (t (list* (car keyword-alist) (cadr keyword-alist) (splice-keyword-alist key new-segment (cddr keyword-alist))))))

; Each kind of hint is one entry of a table, with a reader and three events. Those without a ! are local.

(defmacro %define-hint-list (reader key set set! add add! remove remove!)
  `(progn
     (defun ,reader (wrld)
       (declare (xargs :guard (and (plist-worldp wrld) (alistp (table-alist 'default-hints-table wrld)))))
       (cdr (assoc-equal ,key (table-alist 'default-hints-table wrld))))
     (defmacro ,set! (lst) (list 'table 'default-hints-table ,key lst))
     (defmacro ,add! (lst &key at-end)
       (list ',set! (if at-end (list 'append '(,reader world) lst) (list 'append lst '(,reader world)))))
     (defmacro ,remove! (lst) (list ',set! (list 'set-difference-equal '(,reader world) lst)))
     (defmacro ,set (lst) (list 'local (list ',set! lst)))
     (defmacro ,add (lst &key at-end) (list 'local (list ',add! lst :at-end at-end)))
     (defmacro ,remove (lst) (list 'local (list ',remove! lst)))))

(%define-hint-list default-hints t
                   set-default-hints set-default-hints! add-default-hints add-default-hints!
                   remove-default-hints remove-default-hints!)

(%define-hint-list override-hints :override
                   set-override-hints set-override-hints! add-override-hints add-override-hints!
                   remove-override-hints remove-override-hints!)

(defmacro add-custom-keyword-hint (key uterm1 &key (checker '(value t)))
  `(table custom-keywords-table ',key '(,uterm1 ,checker)))

(defmacro remove-custom-keyword-hint (keyword)
  `(table custom-keywords-table nil (remove1-assoc-equal ',keyword (table-alist 'custom-keywords-table world)) :clear))
