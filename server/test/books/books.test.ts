import assert from 'node:assert/strict';
import { chmodSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findAcl2, portcullisOf, readBookFile, resolveInclude, systemBooksDirectory } from '../../src/provers/books';
import { scratchFolder } from '../support/scratch';

describe('books on disk', () => {
  it('finds ACL2 by the setting, then ACL2, then the PATH', () => {
    const folder = scratchFolder({ acl2: '', other: '' });
    const [usual, other] = ['acl2', 'other'].map((name) => path.join(folder, name));
    [usual, other].forEach((file) => chmodSync(file, 0o755));
    assert.equal(findAcl2('', { PATH: folder }), usual);
    assert.equal(findAcl2(undefined, { PATH: folder, ACL2: 'other' }), other);
    assert.equal(findAcl2(`${usual}-typo`, { PATH: folder, ACL2: other }), `${usual}-typo`);
    assert.equal(findAcl2(undefined, { PATH: path.relative('.', folder) }), undefined);
  });

  it('finds the system books from a setting, the environment or a launch script, which it does not run', () => {
    const folder = scratchFolder({ 'my build/books/a.lisp': '', 'library/a.lisp': '' });
    const executable = path.join(folder, 'acl2');
    const found = (script: string) => (writeFileSync(executable, script), systemBooksDirectory({ executable, env: {} }));
    assert.equal(found(`export ACL2_SYSTEM_BOOKS='${folder}/library'\nexec lisp`), `${folder}/library`);
    assert.equal(found(`exec sbcl --core "${folder}/my build/saved_acl2.core"`), path.join(folder, 'my build', 'books'));
    assert.equal(found('exec lisp'), undefined);
    assert.equal(systemBooksDirectory({ executable, env: { ACL2_SYSTEM_BOOKS: folder } }), folder);
    assert.equal(systemBooksDirectory({ setting: executable, env: { ACL2_SYSTEM_BOOKS: folder } }), executable);
  });

  it('resolves the names of included books', () => {
    const directories = { systemBooks: '/books', named: new Map([['MINE', '/mine']]) };
    const resolved = [undefined, 'SYSTEM', 'MINE'].map((keyword) => resolveInclude('a/../b', keyword, '/here', directories));
    assert.deepEqual(
      resolved,
      ['/here/b.lisp', '/books/b.lisp', '/mine/b.lisp'].map((file) => path.resolve(file)),
    );
    assert.equal(resolveInclude('b', 'UNKNOWN', '/here', directories), undefined);
  });

  it('reads a book in its encoding', () => {
    const { text, encoding, forms } = readBookFile(
      path.join(scratchFolder({ 'a.lisp': Buffer.from('"é"', 'latin1') }), 'a.lisp'),
    );
    assert.deepEqual([text, encoding, forms.length], ['"é"', 'latin1', 1]);
  });

  it('reads as ASCII only what is ASCII', () => {
    const files = {
      plain: Buffer.from('(a)\r\n'),
      wide: Buffer.from('(a)\r\n', 'utf16le'),
      marked: Buffer.from('\ufeff(a)'),
      replaced: Buffer.from('"\ufffd"'),
      empty: Buffer.from(''),
    };
    const folder = scratchFolder(files);
    const books = Object.keys(files).map((name) => readBookFile(path.join(folder, name)));
    assert.deepEqual(
      books.map(({ text, encoding, problems }) => [text, encoding, problems.length]),
      [
        ['(a)\r\n', 'utf8', 0],
        ['(a)\r\n', 'utf8', 1],
        ['(a)', 'utf8', 1],
        ['"\ufffd"', 'utf8', 0],
        ['', 'utf8', 0],
      ],
    );
  });

  it("prefers a book's own portcullis, without raw Lisp, certify-book or what follows it", () => {
    const folder = scratchFolder({
      'a.acl2': '(value :q)\n(defvar x)\n(lp)\n(defpkg "A" nil)\n(certify-book "a" 1 t :ttags :all)\n(u)',
      'cert.acl2': '(include-book "p")\n;; cert-flags: ? t\r\n',
    });
    const summary = (name: string) => {
      const found = portcullisOf(path.join(folder, name));
      return (
        found && [
          path.basename(found.path),
          found.forms.map(({ start, end }) => found.book.text.slice(start, end)),
          found.certifyArguments,
        ]
      );
    };
    assert.deepEqual(summary('a.lisp'), ['a.acl2', ['(defpkg "A" nil)'], '1 t :ttags :all']);
    assert.deepEqual(summary('b.lisp'), ['cert.acl2', ['(include-book "p")'], '? t']);
    assert.deepEqual([summary('a.acl2'), summary('below/b.lisp')], [undefined, undefined]);
  });
});
