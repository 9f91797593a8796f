import assert from 'node:assert/strict';
import { decodeBook, fromBytes, toBytes } from '../../src/syntax/encoding';
import { describeForm, innerEvents } from '../../src/syntax/event-heads';
import { formAt, formKey, formsAtOffset, keywordValue, pathTo, textOf } from '../../src/syntax/form-queries';
import { readText } from '../../src/syntax/reader';

const read = (text) => readText(text).forms[0].form;

describe('encodings', () => {
  const text = '(length "é")\r\n';
  for (const [title, bytes, encoding, warning] of [
    ['UTF-8', Buffer.from(text), 'utf8', /^$/],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`), 'utf8', /byte-order mark/],
    ['Latin-1', Buffer.from(text, 'latin1'), 'latin1', /^$/],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le'), 'utf8', /UTF-16/],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le'), 'utf8', /UTF-16/],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), 'utf8', /UTF-16/],
  ] as const) {
    it(`decodes ${title}`, () => {
      const decoded = decodeBook(bytes);
      assert.deepEqual([decoded.text, decoded.encoding], [text, encoding]);
      assert.match(decoded.problems.map((problem) => problem.message).join(), warning);
    });
  }

  it('counts bytes as ACL2 does', () => {
    assert.deepEqual([toBytes('é', 'utf8').length, toBytes('é', 'latin1').length, toBytes('😀', 'utf8').length], [2, 1, 4]);
    assert.equal(fromBytes(toBytes('aé😀', 'utf8'), 'utf8'), 'aé😀');
    assert.equal(decodeBook(Uint8Array.of(0x93, 0xff)).text, '\x93\xff');
  });
});

describe('form queries', () => {
  it('gives one key to forms that differ only in comments, layout and case', () => {
    assert.equal(formKey(read('(Foo  x ; c\n "s")')), formKey(read('(FOO #|d|# |X| "s")')));
    const different = [
      '(a b)',
      '(|A B|)',
      '(a . b)',
      '(a "B")',
      '(a "b")',
      '(a :b)',
      '(a |b|)',
      "(a 'b)",
      '(a `b)',
      '(a 1)',
      '(a |1|)',
      '(a p::b)',
      '(a |P:B|)',
    ];
    assert.equal(new Set(different.map((text) => formKey(read(text)))).size, different.length);
  });

  it('finds a part again after the layout has changed', () => {
    const path = pathTo(read("(f '(g . x) y)"), { start: 9, end: 10 });
    const moved = "( f ; why\n  '( g . X ) y)";
    assert.equal(textOf(moved, formAt(read(moved), path)), 'X');
  });

  it('finds the forms around an offset', () => {
    const book = readText('(a) (b (c dd))');
    assert.deepEqual(
      formsAtOffset(book, 12).map((form) => textOf(book.text, form)),
      ['(b (c dd))', '(c dd)', 'dd'],
    );
    assert.deepEqual(formsAtOffset(readText('(a)  (b)'), 4), []);
  });

  it('does not take a value for a keyword', () => {
    assert.equal(keywordValue(read('(f x :a :b :b 1)'), 'B').kind, 'number');
  });
});

describe('event heads', () => {
  for (const [text, kind, name] of [
    ['(DEFTHM rev-rev t)', 'defthm', 'REV-REV'],
    ['(local (std::define |f| (x) x))', 'local', '|f|'],
    ['(include-book "a/b" :dir :system)', 'include-book', 'a/b'],
    ['(thm p)', 'thm', undefined],
    ['(defcong iff equal (f x) 1)', 'defcong', undefined],
    ['(local)', 'local', undefined],
    [':pe foo', ':pe', undefined],
    ['3', 'value', undefined],
  ]) {
    it(`describes ${text}`, () => {
      const description = describeForm(read(text));
      assert.deepEqual([description.kind, description.name], [kind, name]);
    });
  }

  for (const text of [
    '(encapsulate (((f *) => *)) (defun a) (defun b))',
    '(defsection s :parents (p q) (defun a) (defun b))',
    '(define f ((x natp)) (g x) /// (defthm a) (defthm b))',
    '(mutual-recursion (defun a) (defun b))',
  ]) {
    it(`finds the events of ${text}`, () => {
      assert.deepEqual(
        innerEvents(read(text)).map((event) => describeForm(event).name),
        ['A', 'B'],
      );
    });
  }
});
