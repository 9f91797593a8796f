import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { definitionsAt } from '../../src/features/navigation/definition';
import { workspaceSymbols } from '../../src/features/navigation/workspace-symbols';
import { BookStore } from '../../src/workspace/index/book-store';
import { directScanner } from '../../src/workspace/index/scan';
import { GEOMETRY_PACKAGE, project } from './support';

async function check(source: string) {
  const { index, open, offset, expected, marking } = project(source);
  assert.deepEqual(marking(await definitionsAt(index, open, offset)), expected);
}

describe('go to definition', () => {
  for (const source of [
    '(defun «f» (x) x) (thm (equal ($0f x) x))',
    '(mutual-recursion (defun f (x) ($0g x)) (defun «g» (x) (f x)))',
    '(defines both (define f (x) ($0g x)) (define «g» (x) (f x)))',
    '(defsection «f-facts» (defrule a t)) (defxdoc b :parents ($0f-facts))',
    '(defsection f (define «f» (x) x)) ($0f 1)',
    '(define f (x) x /// (defrule «a» t)) (thm t :hints (("Goal" :use (:instance $0a (x 1)))))',
    '(define f (x) :returns (y «natp») x) (in-theory (disable $0natp-of-f))',
    '(define f (x) :returns y x /// (defret «len-of-<fn>» t)) (in-theory (disable $0len-of-f))',
    '(define f (x) :prepwork ((defun «g» (x) x)) ($0g x))',
    '(defun-sk «all» (x) (forall y (< x y))) (in-theory (disable $0all-necc))',
    '(fty::defprod point ((«x» natp) (y natp))) ($0point->x p)',
    '(fty::deflist «points» :elt-type point) ($0points-p p)',
    '(fty::deftypes trees (fty::deftagsum tree (:leaf ()) (:node ((«left» tree))))) ($0tree-node->left p)',
    '(std::defaggregate «point» (x y)) ($0make-point :x 1)',
    '(defstobj st («mem» :type (array t (3)))) ($0update-memi 0 0 st)',
    '(encapsulate (((«f» *) => *)) (local (defun f (x) x))) ($0f 1)',
    '(encapsulate () (local (defthm a t))) (encapsulate () (local (defthm «a» t)) (in-theory (disable $0a)))',
    '(defconst «*n*» 1) (defun f () $0*n*)',
    '(defun «f» (x) x) (defmacro m (x) `($0f ,x))',
    '(defun «f» (x) x)\n(defun g (x) ($0f x\n(defun h (x) x)',
  ])
    it(`finds the name in ${source}`, () => check(source));

  for (const source of [
    '(defun x (y) y) (defun f («x») (x $0x))',
    '(defun f («x») (let ((x 1) (y $0x)) y))',
    '(defun f (x) (let* ((«x» 1) (y $0x)) y))',
    '(defun f (x) (mv-let («x» y) (g x) $0x))',
    '(define f ((x natp)) (b* (((mv ?«y» &) (g x)) ((when y) 1)) $0y))',
    '(define f (x) (b* (((point «p») x)) $0p.x))',
    "(defun f (x) (case-match x (('a «y» y) $0y)))",
    '(defmacro m («x») `(let ((x 1)) ,$0x))',
  ])
    it(`finds the binding in ${source}`, () => check(source));

  it('follows includes, but not the local ones of other books, and survives a cycle', () =>
    check(`(include-book "lib/a" :dir :system) ($0f 1)
      //- system/lib/a.lisp
      (local (include-book "other")) (include-book "../b")
      //- system/lib/other.lisp
      (defun f (x) 1)
      //- system/b.lisp
      (include-book "lib/a") (defun «f» (x) x)`));

  it('opens an included book, through add-include-book-dir too', () =>
    check(`(add-include-book-dir :lib "lib") (include-book "$0a" :dir :lib)
      //- lib/a.lisp
«»(in-package "ACL2")`));

  it('tells packages apart by their imports', async () => {
    const books = (twice: string, area: string) => `${GEOMETRY_PACKAGE}
      //- a.lisp
      (in-package "ACL2") (defun ${twice} (x) x) (defun area (x) x)
      //- b.lisp
      (in-package "GEO") (defun ${area} (x) x)`;
    const start = '(in-package "GEO") (include-book "a") (include-book "b")';
    await check(`${start} ($0twice 1) ${books('«twice»', 'area')}`);
    await check(`${start} ($0area 1) ${books('twice', '«area»')}`);
    await check(`${start} #!acl2(geo::$0area 1) ${books('twice', '«area»')}`);
  });

  it('goes by the name alone where the defpkg is missing', () =>
    check('(in-package "LOST") (include-book "a") ($0f 1)\n//- a.lisp\n(defun «f» (x) x)'));

  it("finds ACL2's own names in the sources beside its books", () =>
    check('($0len x)\n//- axioms.lisp\n#+acl2-loop-only (defun «len» (x) x)'));

  it('looks through the project for a name that is not included yet', () => check('($0f 1)\n//- deep/a.lisp\n(defun «f» (x) x)'));

  it('sees a change on disk', async () => {
    const { index, open, offset, folder } = project('(include-book "a") ($0f 1)\n//- a.lisp\n(defun f (x) x)');
    assert.equal((await definitionsAt(index, open, offset))[0].start, 7);
    writeFileSync(path.join(folder, 'a.lisp'), ';;\n(defun f (x) x)');
    assert.equal((await definitionsAt(index, open, offset))[0].start, 10);
  });
});

describe('workspace symbols', () => {
  it('puts close matches first, and takes from the system only what is included', async () => {
    const { index, folder } = project(`(include-book "s" :dir :system) (defun r-e-v (x) x) (defthm len-rev t)
      //- work/a.lisp
      (defun rev2 (x) x) (defun other (x) x)
      //- system/s.lisp
      (defun rev (x) x)
      //- system/unused.lisp
      (defun rev3 (x) x)`);
    Object.assign(index.project, { folders: [path.join(folder, 'work')] });
    assert.deepEqual(
      (await workspaceSymbols(index, 'rev')).map(({ definition }) => definition.name),
      ['REV', 'REV2', 'LEN-REV', 'R-E-V'],
    );
  });
});

describe('the store of summaries', () => {
  it('reads a file once, and forgets the least recently used when it is full', async () => {
    const { folder } = project('(defun f (x) x)\n//- a.lisp\n(defun a (x) x)\n//- b.lisp\n(defun b (x) x)');
    const read: string[] = [];
    const summarize = (file: string) => (read.push(path.parse(file).name), directScanner.summarize(file));
    const store = new BookStore({ ...directScanner, summarize }, 25);
    for (const name of ['main', 'a', 'main', 'b', 'main', 'a']) await store.summary(path.join(folder, `${name}.lisp`));
    assert.deepEqual(read, ['main', 'a', 'b', 'a']);
  });
});
