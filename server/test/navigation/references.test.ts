import assert from 'node:assert/strict';
import { referencesAt } from '../../src/features/navigation/references';
import { GEOMETRY_PACKAGE, project } from './support';

async function check(source: string, withDefinition = true) {
  const { index, open, offset, expected, marking } = project(source);
  assert.deepEqual(marking(await referencesAt(index, open, offset, withDefinition)), expected);
}

describe('references', () => {
  it('finds calls, hints and theories, and passes over variables, strings and comments', () =>
    check(`(defun «$0f» (f) "f" («F» f)) ; f
      (defthm a («f» f) :hints (("Goal" :in-theory (e/d («f») ((:e «f»))) :expand ((«f» x)) :use (:functional-instance b (g «f»)))
                                (and stable-under-simplificationp '(:use «f»))))
      (verify-guards «f»)`));

  it('passes over the formals and fields of other definers, and looks into macros that hold events', () =>
    check(`(defun «$0p» (x) x) (defstub a (p) t) (defchoose b (p) (x) p) (std::deflist c (p) («p» p)) (defaggregate d (p q))
      (must-succeed (defun e (p) («p» p)))`));

  it('leaves out the definition when asked', () => check('(defun $0f (x) («f» x))', false));

  it('finds uses in the books that include the definition, and in no others', () =>
    check(`(defun «$0f» (x) x)
      //- user.lisp
      (include-book "main") («f» 1)
      //- stranger.lisp
      (defun f (x) 2) (f 1)`));

  it('joins redundant definitions that one book sees together', () =>
    check(`(defun «$0f» (x) x)
      //- twin.lisp
      (defun «f» (x) x)
      //- both.lisp
      (include-book "main") (include-book "twin") («f» 1)`));

  it('knows packages', () =>
    check(`(in-package "GEO") (defun «$0len» (x) (acl2::len x))${GEOMETRY_PACKAGE}
      //- user.lisp
      (in-package "ACL2") (include-book "main") («geo::len» (len x))`));

  it('keeps apart the local lemmas of two sections', () =>
    check(
      '(defsection s (local (defthm «$0a» t)) (in-theory (disable «a»))) (defsection u (local (defthm a t)) (in-theory (disable a)))',
    ));

  it("finds a theorem's variable in its hints, but not the lemma's of that name", () =>
    check('(defthm a (p «$0x») :hints (("Goal" :induct (f «x») :use (:instance b (x (cdr «x»)))))) (defthm c (p x))'));
});
