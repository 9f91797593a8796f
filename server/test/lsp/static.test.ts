import assert from 'node:assert/strict';
import { useClients } from '../support/lsp-client';
import { eventually } from '../support/scratch';

describe('the language server without a prover', () => {
  const start = useClients();

  it('marks and mends mistyped hints, at the right place after wide characters and CRLF', async () => {
    const book = (await start()).open('; 𝒳\r\n(thm (equal "é𝒳" x) :hints (("Subgoal*1/2" :in-theroy nil)))');
    for (const [wrong, code] of [
      ['"Subgoal*1/2"', 'goal-spec'],
      [':in-theroy', 'hint-keyword'],
    ]) {
      const [{ range, ...diagnostic }] = await book.diagnostics();
      assert.deepEqual([diagnostic.code, book.document.getText(range)], [code, wrong]);
      const [fix] = await book.request('codeAction', { range, context: { diagnostics: [] } });
      assert.equal(fix.isPreferred, true);
      book.apply(fix.edit);
    }
    assert.ok(book.text.endsWith('(("Subgoal *1/2" :in-theory nil)))'));
    assert.deepEqual(await book.diagnostics(), []);
  });

  it('outlines nested events', async () => {
    const book = (await start()).open('(encapsulate () (local (defun f (x) x)) (defthm about-f t)) (in-theory (disable f))');
    const shape = ({ name, detail, children }) => [name, detail, ...children.map(shape)];
    assert.deepEqual((await book.request('documentSymbol')).map(shape), [
      ['encapsulate', '', ['f', 'local defun'], ['about-f', 'defthm']],
      ['(in-theory (disable f))', ''],
    ]);
  });

  it('explains a hint keyword, but not the same keyword elsewhere', async () => {
    const book = (await start()).open('(thm (member :use x) :hints (("Goal" :use car-cons)))');
    assert.match((await book.request('hover', { position: book.at(':use car') })).contents.value, /Adds lemmas/);
    assert.equal(await book.request('hover', { position: book.at(':use x') }), null);
  });

  it('clears the diagnostics of a closed book, and answers nothing about it', async () => {
    const book = (await start()).open('(defun');
    assert.equal((await book.diagnostics()).length, 1);
    await book.notify('didClose');
    await eventually('the diagnostics to go', () => book.published!.diagnostics.length === 0);
    assert.equal(await book.request('documentSymbol'), null);
    await assert.rejects(book.command('acl2-lsp.check'), /naming an open book/);
  });
});
