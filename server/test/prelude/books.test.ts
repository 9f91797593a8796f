import assert from 'node:assert/strict';
import { check, checkLast, statuses } from '../support/engine';

const allOk = (text: string) =>
  assert.deepEqual(
    check(text).flatMap(({ status, problems }) => (status === 'ok' ? [] : [problems[0]?.message])),
    [],
  );

describe('a book that uses the prelude', () => {
  it("may reuse the names of the prelude's private helpers", () => {
    allOk(`(defun %name (x) x) (defmacro %field (x) x) (defconst *%letters* 3)
           (assert-event (equal (%name (%field *%letters*)) 3))
           (assert-event (alpha-char-p #\\a))`);
  });

  it('defines, makes, changes and reads records', () => {
    allOk(`(defrec point (x (y . z)) t)
           (defrec tagged (a b) nil)
           (assert-event (equal (make point :x 1 :z 3) '(1 (nil . 3))))
           (assert-event (equal (change tagged (make tagged :a 1) :b 2) '(tagged 1 2)))
           (assert-event (and (weak-tagged-p '(tagged 1 2)) (not (weak-tagged-p '(1 2))) (not (weak-point-p '(1 2)))))
           (thm (equal (access point (change point p :y v) :z) (access point p :z)))`);
  });

  it('is told of a field that a record lacks, and of a wrong record', () => {
    assert.match(checkLast('(defrec point (x y) t) (defconst *p* (make point :w 1))').problems[0].message, /no field :W/);
    assert.match(
      checkLast("(defrec point (x y) nil) (defconst *p* (access point '(1 2 3) :x))").problems[0].message,
      /not a record of type POINT/,
    );
  });

  it('defines inline functions, whose macros stand for them in theories', () => {
    const text = `(defund-inline twice (x) (* 2 x))
                  (thm (equal (twice x) (* 2 x)))
                  (thm (equal (twice x) (* 2 x)) :hints (("Goal" :in-theory (enable twice))))`;
    assert.deepEqual(statuses(text), ['ok', 'failed', 'ok']);
  });

  it('names a theory that is worked out once', () => {
    allOk("(defun f (x) x) (deftheory-static before (disable f)) (in-theory (theory 'before)) (assert-event (disabledp 'f))");
  });

  it('defines cliques with defuns', () => {
    allOk('(defuns (ev? (n) (if (zp n) t (od? (1- n)))) (od? (n) (if (zp n) nil (ev? (1- n))))) (assert-event (od? 5))');
  });

  it('calls an evaluate-only helper from the logic, under its guard and with its type', () => {
    const text = `(defun name-of (x) (declare (xargs :guard (symbolp x))) (symbol-name (packn (list x '-a))))
                  (thm (equal (name-of 'b) "B-A"))
                  (defun bad (x) (declare (xargs :guard t)) (packn x))`;
    assert.deepEqual(statuses(text), ['ok', 'ok', 'failed']);
  });

  it("is not blamed for a proof that needs such a helper's definition", () => {
    const { status, problems } = checkLast('(thm (equal (and-macro (list x)) x))');
    assert.equal(status, 'unsupported');
    assert.match(problems[0].message, /definition of AND-MACRO/);
  });

  it("gets no answer from parts of ACL2's world and state that the engine lacks", () => {
    const text =
      "(getpropc 'car 'quick-block-info) (formals 'rewrite (w state)) (@ ld-skip-proofsp) (function-symbolp 'unheard-of (w state))";
    assert.deepEqual(statuses(text), ['unsupported', 'unsupported', 'unsupported', 'ok']);
  });

  it('measures by lists of naturals', () => {
    allOk(`(defun ack (m n)
             (declare (xargs :measure (list (nfix m) (nfix n)) :well-founded-relation l<))
             (cond ((zp m) (1+ n)) ((zp n) (ack (1- m) 1)) (t (ack (1- m) (ack m (1- n))))))`);
  });

  it('may be in the package ACL2-USER', () => {
    allOk('(in-package "ACL2-USER") (defun rewrite (x) (len x)) (defthm positive-length (<= 0 (rewrite x)))');
  });
});
