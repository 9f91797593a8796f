import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Engine, type BookSource } from '../../src/engine';
import { readCertificate } from '../../src/engine/events/scopes/certificates';
import { show } from '../../src/engine/logic/printer';
import { readText } from '../../src/syntax/reader';
import { check, checkLast, statuses } from '../support/engine';
import { requireAcl2 } from '../support/optional';
import { scratchFolder } from '../support/scratch';

const book = (events: string) => `(in-package "ACL2") ${events}`;

describe('include-book', () => {
  it('takes the theorems without their proofs, and drops local events', () => {
    const files = { 'lib.lisp': book('(local (defun hidden (x) x)) (defstub f (x) t) (defthm f-is-one (equal (f x) 1))') };
    assert.deepEqual(statuses('(include-book "lib") (thm (equal (f a) 1)) (defun hidden (x y) (cons x y))', { files }), [
      'ok',
      'ok',
      'ok',
    ]);
  });

  it('loads a book once, relative to the book that names it', () => {
    const files = { 'sub/a.lisp': book('(include-book "b")'), 'sub/b.lisp': book('(deflabel once)') };
    assert.deepEqual(statuses('(include-book "sub/a") (include-book "sub/b")', { files }), ['ok', 'ok']);
  });

  it('keeps the names in a quoted theory of an included book', () => {
    const files = { 'pair.lisp': book("(defun pair (x) (cons x x)) (deftheory pairs '(pair)) (in-theory (disable pairs))") };
    const claim = '(thm (equal (car (pair x)) x)';
    const text = `(include-book "pair") ${claim}) ${claim} :hints (("Goal" :in-theory (enable pairs))))`;
    assert.deepEqual(statuses(text, { files }), ['ok', 'failed', 'ok']);
  });

  it('finds a folder that add-include-book-dir has named', () => {
    const files = { 'sub/b.lisp': book('(defconst *b* 2)') };
    assert.equal(checkLast('(add-include-book-dir :sub "sub") (include-book "b" :dir :sub) *b*', { files }).value, '2');
  });

  it('runs the portcullis first, and keeps the package and the settings to the book', () => {
    const files = {
      'geo.acl2': '(ld "package.lsp")',
      'package.lsp': '(defpkg "GEO" \'(defun program))',
      'geo.lisp': '(in-package "GEO") (program) (defun origin () 0)',
    };
    assert.deepEqual(statuses('(include-book "geo") (geo::origin) (defun liar (x) (not (liar x)))', { files }), [
      'ok',
      'ok',
      'failed',
    ]);
  });

  it('refuses a circle, a missing book and a book that fails, naming the cause', () => {
    const files = {
      'a.lisp': book('(include-book "b")'),
      'b.lisp': book('(include-book "a")'),
      'bad.lisp': book('(defun f (x) y)'),
    };
    const results = check('(include-book "a") (include-book "none") (include-book "bad")', { files });
    assert.deepEqual(
      results.map(({ status }) => status),
      ['failed', 'failed', 'failed'],
    );
    [/circle: a.lisp, b.lisp, a.lisp/, /no book none/, /\(DEFUN F \.\.\.\) in bad.lisp fails.* Y is free/].forEach((pattern, i) =>
      assert.match(results[i].problems[0].message, pattern),
    );
  });

  it('goes on past a definition that it cannot admit, and says so where that is used', () => {
    const files = { 'lib.lisp': book('(progn (defun odd (x) (loop$ for y in x collect y)) (defun fine (x) x))') };
    const text = '(include-book "lib") (thm (equal (fine a) a)) (thm (consp (odd a))) (thm (consp a))';
    assert.deepEqual(statuses(text, { files }), ['ok', 'ok', 'unsupported', 'failed']);
  });

  it('stops at an event that may change what the rest means', () => {
    const files = { 'lib.lisp': book('(progn! (program)) (defun liar (x) (declare (xargs :measure 0)) (not (liar x)))') };
    assert.deepEqual(statuses('(include-book "lib") (thm nil :hints (("Goal" :use liar)))', { files }), [
      'unsupported',
      'unsupported',
    ]);
  });

  it('keeps no part of a constraint that it cannot admit whole', () => {
    const files = {
      'lib.lisp': book('(encapsulate (((f *) => *)) (defthm unusual (equal (f x) (loop$ for y in x collect y))))'),
    };
    assert.deepEqual(statuses('(include-book "lib") (thm (equal (f a) (f a)))', { files }), ['unsupported', 'unsupported']);
  });

  it('reuses a world until one of the files changes', () => {
    const source = (name: string, events: string): BookSource => ({
      path: name,
      directory: '',
      encoding: 'utf8',
      forms: readText(book(events)).forms,
    });
    const sources: Record<string, BookSource> = {
      outer: source('outer', '(include-book "inner")'),
      inner: source('inner', '(deflabel one)'),
    };
    const engine = new Engine({ readBook: ({ name }) => sources[name] });
    const include = () =>
      engine.admit(engine.initialState(), readText('(include-book "outer")').forms[0], { directory: '', encoding: 'utf8' });
    const first = include();
    assert.deepEqual(first.books, ['outer', 'inner']);
    assert.equal(include().next.world, first.next.world);
    sources.inner = source('inner', '(deflabel two)');
    assert.equal(include().name, 'TWO');
  });
});

describe('documentation', () => {
  it('is left out of the topics and sections of XDOC', () => {
    const files = {
      'doc.acl2': '(defpkg "XDOC" nil)',
      'doc.lisp': book(`(defmacro defxdoc (&rest args) (declare (ignore args)) '(progn! nil))
        (defmacro defsection (name &rest args) (declare (ignore name)) (if (member :short args) '(progn! nil) (cons 'progn args)))`),
    };
    const text = '(include-book "doc") (defxdoc a :short "A") (defsection b :short "B" (defconst *b* 1)) *b*';
    assert.equal(checkLast(text, { files }).value, '1');
  });
});

describe('a certificate', () => {
  it('gives the portcullis and the expansions that ACL2 recorded', function () {
    const executable = requireAcl2(this);
    const folder = scratchFolder({
      'made.lisp': book(
        '(local (defun five () 5)) (make-event `(defconst *made* \'(,(five) -1/2 #c(1 -2) #\\a "s" ,(expt 2 70))))',
      ),
    });
    spawnSync(executable, [], { cwd: folder, input: '(defpkg "MADE" nil) (certify-book "made" 1 nil)' });
    const bytes = readFileSync(path.join(folder, 'made.cert'), 'latin1');
    const { portcullis, expansions } = readCertificate(bytes)!;
    assert.deepEqual(portcullis.map(show), ['(DEFPKG "MADE" NIL)']);
    assert.match(show(expansions.get(2)!), /\(DEFCONST \*MADE\* '\(5 -1\/2 #C\(1 -2\) #\\a "s" 1180591620717411303424\)\)/);
    assert.equal(readCertificate(bytes.slice(0, 100)), undefined);
  });
});
