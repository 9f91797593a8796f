import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readForm } from '../../src/syntax/form-reader';
import { readText, rereadText } from '../../src/syntax/reader';
import { skim } from '../../src/syntax/skim';
import { originalOf } from '../../src/syntax/text-changes';
import { EXAMPLE } from '../support/books';

const PIECES = [
  ...String.raw`( ) " | ; #| |# ' , . \ #\ #+acl2 #-acl2 #!acl2 #1= #1# :pe :other x 12 “ #c(1 #{""" """} (a) (b.c) #u1 #.`.split(
    ' ',
  ),
  ...[
    '\n',
    '\r',
    ' ',
    '\n(',
    '\ufeff',
    '\n(defthm a (p x))\n',
    '\n(encapsulate ()\n',
    '#1=(a)',
    '#+acl2 (a)',
    '#-acl2 (a)',
    '(a . b)',
    '',
  ],
];

describe('skimming', () => {
  it('finds the ending that reading does', () => {
    const holds = fc.property(fc.array(fc.constantFrom(...PIECES, '#', '#1', ',@', '#!', '#+'), { maxLength: 12 }), (pieces) => {
      const text = `(${pieces.join('')}`;
      const { unclosed, end } = readForm(text, 0);
      const { ending } = skim(text, 0);
      assert.equal(ending, !unclosed ? 'closed' : unclosed.what === 'list' ? 'open' : 'runaway');
      if (unclosed) assert.equal(end, text.length);
    });
    fc.assert(holds, { seed: 7, numRuns: 5000 });
  });
});

describe('reading a text again', () => {
  it('keeps the very forms before the change', () => {
    const earlier = readText('(a) (b) (c)');
    assert.equal(rereadText(earlier, '(a) (b x) (c)').forms[0], earlier.forms[0]);
  });

  it('reads neither the forms after the change, nor those between it and an error', () => {
    const earlier = readText('(a\n(b)\n(c)\n(d)\n(e)\n(f)\n(g)');
    const { forms } = rereadText(earlier, earlier.text.replace('(e)', '(e x)'));
    const kept = forms.map((top, index) => originalOf(top) === earlier.forms[index]);
    assert.deepEqual(kept, [false, false, true, true, false, true, true]);
  });

  it('gives what a first reading gives, after any run of edits', () => {
    const piece = fc.constantFrom(...PIECES);
    const edit = fc.record({ at: fc.nat(5000), removed: fc.constantFrom(0, 0, 1, 1, 9), piece });
    const start = fc.oneof(
      fc.constant(EXAMPLE),
      fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => `(a)${pieces.join(' (b) ')}`),
    );
    const holds = fc.property(start, fc.array(edit, { maxLength: 6 }), (first, edits) => {
      let parsed = readText(first);
      for (const { at, removed, piece } of edits) {
        const offset = at % (parsed.text.length + 1);
        const text = parsed.text.slice(0, offset) + piece + parsed.text.slice(offset + removed);
        parsed = rereadText(parsed, text);
        const forms = parsed.forms.map(({ form, keywordCommand, readable, start, end }) => ({
          form,
          keywordCommand,
          readable,
          start,
          end,
        }));
        assert.deepEqual({ ...parsed, forms }, readText(text));
      }
    });
    fc.assert(holds, { seed: 7, numRuns: 500 });
  });
});
