import assert from 'node:assert/strict';
import { rename } from '../../src/features/navigation/rename';
import { RenameRefused } from '../../src/features/navigation/rename-edits';
import { GEOMETRY_PACKAGE, project } from './support';

/** `«old»` becomes `new`, `«old→text»` that text, and `«old→?new»` is an edit that the user must confirm. */
async function check(source: string, refusal?: RegExp, name = 'new') {
  const { index, open, offset, edited } = project(source.replace(/→[^»]*/g, ''));
  const renaming = rename(index, open, offset, name);
  if (refusal)
    return assert.rejects(
      renaming,
      (error: Error) => error instanceof RenameRefused && (assert.match(error.message, refusal), true),
    );
  const wanted = project(source.replace(/«[^»→]*(?:→([^»]*))?»/g, (_, text) => text ?? name)).expected;
  assert.deepEqual(
    edited(await renaming, (_, { newText, doubt }) => (doubt ? '?' : '') + newText),
    wanted,
  );
}

describe('rename', () => {
  it('renames across books, and keeps prefixes', () =>
    check(`(defun «$0f» (f) («f» f)) (defmacro m (x) \`(«f» ,x))
      //- user.lisp
      (include-book "main") (thm («acl2::f→acl2::new» x) :hints (("Goal" :in-theory (enable «F»))))`));

  it('renames the names that macros make from it', async () => {
    await check('(defun-sk «$0all» (x) (forall y (< x y))) (in-theory (disable «all» «all-necc→new-necc»))');
    await check('(define «$0f» (x) :returns (y natp) x) (defthm f-twice t :hints (("Goal" :use «natp-of-f→natp-of-new»)))');
    await check('(defprod «$0pt» ((x natp))) (define f ((p «pt-p→new-p»)) («pt->x→new->x» («make-pt→make-new» :x 1)))');
  });

  it('renames an import in a defpkg, and adds a prefix where the import cannot follow', async () => {
    const user = (call: string) =>
      `(defun «$0f» (x) x)\n//- user.lisp\n(in-package "P") (include-book "main") (${call} 1)\n//- user.acl2\n`;
    await check(`${user('«f»')}(defpkg "P" '(«f» include-book))`);
    await check(`${user('«f→acl2::new»')}(defconst *l* '(f include-book)) (defpkg "P" *l*)`);
  });

  it('follows a formal into verify-guards and verify-termination', () =>
    check(`(defun f («$0x») «x») (verify-termination f (declare (xargs :measure (len «x»))))
      (verify-guards f :hints (("Goal" :cases ((p «x»)))))`));

  it('keeps the tie between a used lemma and the goal, from either side', async () => {
    await check(`(defthm a (p «$0x» y)) (thm (q x) :hints (("Goal" :use («a→(:instance a (new x))» (:instance a (y 1)«→ (new x)»)))))
      (thm (q x) :hints (("Goal" :by a)))`);
    await check('(defthm a (p x)) (defthm b (p y)) (thm (q «$0x») :hints (("Goal" :use («a→(:instance a (x new))» b))))');
  });

  it('renames in a package', () => check(`(in-package "GEO") (defun «$0area» (x) («area» (acl2::area x)))${GEOMETRY_PACKAGE}`));

  it('marks what it cannot be sure of', async () => {
    await check("(defun «$0f» (x) (eq (car x) '«f→?new»))");
    await check('(defun f («$0x») (my-let ((«x→?new» 1)) «x»))');
  });

  for (const source of [
    '(defun f («$0x») (declare (xargs :guard (natp «x») :measure «x») (type integer «x»)) (let ((x «x»)) x))',
    "(defun f (x) (let ((«$0y» x)) (declare (ignorable «y»)) (cond ((eq «y» 'y) «y»))))",
    '(define f ((«$0x» (< «x» 1))) :returns (r natp :hyp (natp «x»)) «x» /// (defret a (< r «x»)) (defthm b (f x)))',
    '(define f (x) (b* (((pt «$0p») x) ((mv ?q -) «p».y)) «p».x))',
    '(defthm a (p «$0x»)) (defthm b (p x) :hints (("Goal" :use (:instance a («x» (cdr x))) :restrict ((a ((«x» 1)))))))',
  ])
    it(`renames the variable in ${source}`, () => check(source));

  for (const [source, refusal, name] of [
    ['($0car x)', /built into ACL2/],
    ['($0f x)', /No definition of f/],
    ['(f "$0a")', /no name or variable/],
    ['(include-book "a" :dir :system) ($0f x)\n//- system/a.lisp\n(defun f (x) x)', /system book a.lisp/],
    ['(defun $0f (x) x)\n//- system/a.lisp\n(include-book "../main") (f 1)', /used in the system book/],
    ['(defun $0f (x) x)', /taken: it is built into ACL2/, 'rewrite'],
    ['(defun $0f (x) x)\n//- a.lisp\n(include-book "main") (defun new (x) x)', /taken: it is defined in a.lisp/],
    ['(defun $0f (x) x)', /one symbol/, 'a b'],
    ['(defun $0f (x) x)', /one symbol/, ''],
    ['(defun $0f (x) x)', /without a package/, 'str::a'],
    ['(defconst $0*n* 1)', /starts and ends with \*/],
    ['(defprod pt (x)) ($0pt->x p)', /defprod makes up the name/],
    ['(defun $0f (x) x) (make-flag f) (in-theory (disable flag-f))', /flag-f, which a macro may make/],
    ['(defun $0f (x) x)\n#+sbcl (f 1)', /#\+ or #- leaves out/],
    ['(defun $0f (x) x)\n(defun g (x) (f x)\n(defun h (x) x)', /syntax error/],
    ['(defun f ($0x) (let ((new 1)) x))', /already a variable/],
    ['(defun f (new) (let (($0x 1)) new))', /already a variable/],
    ['(thm (p $0x) :hints (("Goal" :use lost)))', /may or may not have a variable x/],
    ['(defun f ($0x) x) (verify-guards f :hints (("Goal" :use a)))', /may count on/],
    ['(defun f ($0state) state)', /stobj/],
    ['(defmacro m (&key $0x) x)', /keyword parameter/],
    ['(defmacro top () `(car stack)) (defun f ($0stack) (top))', /macro top/],
    ['(define f ($0x) :returns r x) (defret a (< r x) :fn f)', /defret outside/],
  ] as [string, RegExp, string?][])
    it(`refuses ${JSON.stringify(source)} ${name ?? ''}`, () => check(source, refusal, name));
});
