import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { EXAMPLE } from '../support/books';
import { type TestBook, useClients } from '../support/lsp-client';
import { requireAcl2 } from '../support/optional';
import { CLI, eventually, scratchFolder } from '../support/scratch';

const actionsAt = (book: TestBook, needle: string) =>
  book.request('codeAction', { range: { start: book.at(needle), end: book.at(needle) }, context: { diagnostics: [] } });
const preferredAt = (book: TestBook, needle: string) =>
  eventually('a hint that works', async () => (await actionsAt(book, needle)).find(({ isPreferred }) => isPreferred));

for (const prover of ['builtin', 'acl2']) {
  describe(`advice with the ${prover} prover`, () => {
    const clients = useClients();
    const start = () => clients({ settings: { prover, hintSearchSeconds: 20 } });
    before(function () {
      if (prover === 'acl2') requireAcl2(this);
    });

    it('puts first the hint that proves the theorem, and says so', async () => {
      const book = (await start()).open('(defund double (x) (+ x x))\n(defthm doubling\n  (equal (double x) (* 2 x)))\n');
      const action = await preferredAt(book, 'doubling');
      assert.equal(action.title, 'Proves DOUBLING: add hint ("Goal" :in-theory (enable double))');
      assert.equal((await actionsAt(book, 'doubling'))[0].title, action.title);
      book.apply(action.edit);
      assert.ok(book.text.endsWith('(* 2 x))\n  :hints (("Goal" :in-theory (enable double))))\n'), book.text);
      assert.deepEqual(await book.settled(), ['ok', 'ok']);
      assert.deepEqual(await actionsAt(book, 'doubling'), []);
    });

    it('mends the example book', async () => {
      const book = (await start()).open(EXAMPLE);
      book.apply((await preferredAt(book, '(defthm sum-odds-is')).edit);
      assert.deepEqual(new Set(await book.settled()), new Set(['ok']));
    });

    it('drops its advice when the text above changes', async () => {
      const book = (await start()).open('(defund double (x) (+ x x))\n(thm (equal (double x) (* 2 x)))\n');
      await preferredAt(book, '(thm');
      book.replace('(+ x x)', '(+ x x 1)');
      assert.match(String((await book.diagnostics())[0].message), /Counterexample: x = 0\n/);
      assert.deepEqual(
        (await actionsAt(book, '(thm')).filter(({ title }) => !title.startsWith('Add hint')),
        [],
      );
    });

    it('prints counterexamples from the command line, by the definitions that were accepted', () => {
      const text = `(defun f (x) (declare (xargs :measure (acl2-count x))) (if (equal x 0) (f x) 1))
(defund f (x) (if x 2 2))
(thm (equal (f x) 2))
(thm (implies (natp n) (< n (f n))))`;
      const file = path.join(scratchFolder({ 'book.lisp': text }), 'book.lisp');
      const { stdout } = spawnSync(process.execPath, [CLI, 'check', '--json', '--prover', prover, file], { encoding: 'utf8' });
      const found = JSON.parse(stdout).diagnostics.map(({ line, message }) => [line, /Counterexample: (.*)/.exec(message)?.[1]]);
      assert.deepEqual(found, [
        [1, 'x = 0'],
        [3, undefined],
        [4, 'n = 2'],
      ]);
    });
  });
}
