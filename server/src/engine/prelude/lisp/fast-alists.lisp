; Hash-consing and fast association lists. In the logic they are plain conses and plain lists.

(defn hons (x y) (cons x y))
(defn hons-copy (x) x)
(defn hons-equal (x y) (equal x y))
(defn hons-equal-lite (x y) (equal x y))

(defn hons-assoc-equal (key alist)
  (cond ((atom alist) nil)
        ((and (consp (car alist)) (hons-equal key (caar alist))) (car alist))
        (t (hons-assoc-equal key (cdr alist)))))

(defn hons-get (key alist) (hons-assoc-equal key alist))
(defn hons-acons (key val alist) (cons (cons key val) alist))
(defn hons-acons! (key val alist) (cons (cons key val) alist))
(defn make-fast-alist (alist) alist)
(defn fast-alist-free (alist) alist)

(defn hons-remove-assoc (k x)
  (cond ((atom x) nil)
        ((and (consp (car x)) (not (equal k (caar x)))) (cons (car x) (hons-remove-assoc k (cdr x))))
        (t (hons-remove-assoc k (cdr x)))))

(defthm %hons-remove-assoc-shrinks
  (<= (acl2-count (hons-remove-assoc k x)) (acl2-count x))
  :rule-classes nil)

(defn count-keys (al)
  (declare (xargs :hints (("Goal" :use (:instance %hons-remove-assoc-shrinks (k (caar al)) (x (cdr al)))))))
  (cond ((atom al) 0)
        ((consp (car al)) (+ 1 (count-keys (hons-remove-assoc (caar al) (cdr al)))))
        (t (count-keys (cdr al)))))

(defn fast-alist-fork (alist ans)
  (cond ((atom alist) ans)
        ((atom (car alist)) (fast-alist-fork (cdr alist) ans))
        ((hons-assoc-equal (caar alist) ans) (fast-alist-fork (cdr alist) ans))
        (t (fast-alist-fork (cdr alist) (cons (car alist) ans)))))

(defn fast-alist-clean (alist) (fast-alist-fork alist (if (consp alist) (cdr (last alist)) alist)))
(defn fast-alist-fork! (alist ans) (fast-alist-fork alist ans))
(defn fast-alist-clean! (alist) (fast-alist-clean alist))
(defn flush-hons-get-hash-table-link (alist) (fast-alist-free alist))
(defn fast-alist-len (alist) (len (fast-alist-fork alist nil)))

(in-theory (disable (hons) (hons-copy) (hons-get) (hons-acons) (hons-acons!)
                    (fast-alist-free) (fast-alist-fork) (fast-alist-clean) (fast-alist-len)
                    (fast-alist-fork!) (fast-alist-clean!) (flush-hons-get-hash-table-link)))
