import assert from 'node:assert/strict';
import fc from 'fast-check';
import { longBook } from '../../scripts/bench/long-book';
import { staticProblems } from '../../src/features/static-checks';
import { readText, rereadText } from '../../src/syntax/reader';
import { summaryOf } from '../../src/workspace/index/summary';
import { ENDLESS_PROOF } from '../support/books';
import { useClients } from '../support/lsp-client';
import { eventually } from '../support/scratch';

const LINES = [
  '; a comment',
  '(in-package "GEO")',
  '(defpkg "GEO" (append *acl2-exports* *more*))',
  "(defconst *more* '(a b))",
  '(include-book "other")',
  '(add-custom-keyword-hint :mine val)',
  '(defmacro defthm (&rest ignored) nil)',
  '(program)',
  '(encapsulate () (logic) (local (defun hidden (x) x)) (defthm shown (hidden x) :hints (("Gaol" :use a))))',
  '(local (defun helper (x) x))',
  '(defun f (x) (declare (xargs :hints (("Goal" :mine 1)))) x)',
  '(defthm right (f x) :hints (("Goal" :in-theory (enable f))))',
  '(defthm twice (f x) :hints (("Goal" :use a) ("Goal" :use b)))',
  '(defun open (x',
];

describe('a keystroke', () => {
  const start = useClients();

  it('leaves the static problems and the names that a first reading gives', () => {
    const edit = fc.record({ at: fc.nat(8), removed: fc.nat(1), line: fc.constantFrom(...LINES) });
    const holds = fc.property(fc.array(edit, { minLength: 5, maxLength: 20 }), (edits) => {
      const lines: string[] = [];
      let parsed = readText('');
      for (const { at, removed, line } of edits) {
        lines.splice(at, removed, line);
        parsed = rereadText(parsed, lines.join('\n'));
        const fresh = readText(parsed.text);
        assert.deepEqual([staticProblems(parsed), summaryOf(parsed)], [staticProblems(fresh), summaryOf(fresh)]);
      }
    });
    fc.assert(holds, { seed: 7, numRuns: 200 });
  });

  it('makes hover in a long book say that it is provisional, until the check has caught up', async () => {
    const book = (await start({ settings: { prover: 'builtin' } })).open(
      `(defun spin (x) (declare (xargs :mode :program)) (if x (spin x) 0)) (defconst *c* (spin nil))\n${longBook(400)}`,
    );
    const hover = async (): Promise<string> =>
      (await book.request('hover', { position: book.at('(lot19 label stock', 2) })).contents.value;
    await book.settled();
    assert.match(await hover(), /Executable counterpart: \*\*enabled\*\*$/);
    book.replace('(spin nil)', '(spin t)');
    await eventually('the earlier answer', async () => /Definition: \*\*disabled[^]*may be out of date/.test(await hover()));
    book.replace('(defund lot19', '(defun lot19');
    book.replace('(spin t))', `(spin nil))\n${ENDLESS_PROOF}`);
    await eventually('the exact answer', async () => /Definition: \*\*enabled[^]*\*\*enabled\*\*$/.test(await hover()));
    assert.ok(book.status!.busy);
  });
});
