import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits } from '../../src/features/hint-edits';
import { formatEdits, newLineEdits } from '../../src/features/indentation';
import { formKey } from '../../src/syntax/form-queries';
import { readText } from '../../src/syntax/reader';

const format = (text: string) => applyEdits(text, formatEdits(readText(text)));

/** The layout must come back from far too much indentation, and from typing it line by line. */
function check(layout: string) {
  const lines = layout.trim().split('\n');
  assert.equal(format(lines.map((line) => line.trim()).join(`\n${' '.repeat(70)}`)), lines.join('\n'));
  const typed = lines.reduce((text, line) => {
    const entered = `${text}\n`;
    return applyEdits(entered, newLineEdits(readText(entered), entered.length)) + line.trim();
  });
  assert.equal(typed, lines.join('\n'));
}

describe('indentation', () => {
  it('lays out definitions', () =>
    check(`
(defun f (x)
  (declare (xargs :guard t
                  :measure (len x)))
  ;; (a comment
  (cond ((atom x)
         (list #\\( ")"
               '(1 2)))
        (t (let ((y 1)
                 (z 2))
             (mv-let (a b)
                 (g y)
               (if a
                   b
                   z))))))`));

  it('lays out theorems and hints', () =>
    check(`
(local
 (defthm a
   (implies (p x)
            (q x))
   :hints (("Goal" :use b
                   :in-theory (enable c
                                      d))
           ("Subgoal 1"
            :expand (f x)))))`));

  it('lays out library macros', () =>
    check(`
(define f ((x natp)
           (y natp))
  :returns (z natp)
  (b* ((a 1)
       ((when x)
        2))
    (case a
      (1 2)))
  ///
  (fty::deffixequiv f))`));

  for (const kept of [
    '(defun f (x)\n  "a\n      string"\n  #| a\n       comment |#\n; margin\n  x)',
    '(if a\n    b\n  c)',
    '(encapsulate\n ()\n (defthm a t))',
    '(progn\n(defun f (x)\n  x))',
    '(list a ; a remark\n        ;; goes on\n      b)',
    '(foobar a\n\tb)',
    '(defun f (x)\n        (car x\n(defun g (x)\n  x)',
    '(list |a\n b|)',
  ])
    it(`leaves ${JSON.stringify(kept)} alone`, () => assert.equal(format(kept), kept));

  it('keeps to the range, and to CRLF', () => {
    const text = '(and a\r\nb\r\nc)';
    assert.equal(applyEdits(text, formatEdits(readText(text), { start: 8, end: 9 })), '(and a\r\n     b\r\nc)');
  });

  it('does nothing on Enter inside a string or a block comment', () => {
    for (const text of ['(cw "a\n")', '(cw "a\n', '(f #| a\n|#)'])
      assert.deepEqual(newLineEdits(readText(text), text.indexOf('\n') + 1), []);
  });

  it('changes only leading white space, never the forms, and has nothing to do a second time', () => {
    const atom = fc.constantFrom(
      'x',
      'let',
      'defun',
      'if',
      ':use',
      '"a\n  b"',
      '#\\(',
      '|a\n b|',
      '#| c\n |# y',
      ';; c\n z',
      '#{"""a\n "b" """}',
    );
    const gap = fc.constantFrom(' ', '\n', '\n   ', '\n\t', '\t', '\r\n ');
    const { form } = fc.letrec<{ form: string; list: string }>((tie) => ({
      form: fc.oneof(
        { maxDepth: 4 },
        atom,
        tie('list'),
        tie('list').map((list) => `'${list}`),
      ),
      list: fc.array(fc.tuple(tie('form'), gap), { maxLength: 5 }).map((items) => `(${items.flat().join('')})`),
    }));
    const keys = (text: string) => readText(text).forms.map((top) => formKey(top.form));
    const property = fc.property(form, (text) => {
      const formatted = format(text);
      assert.equal(formatted.replace(/^[ \t]+/gm, ''), text.replace(/^[ \t]+/gm, ''));
      assert.deepEqual(keys(formatted), keys(text));
      assert.equal(format(formatted), formatted);
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});
