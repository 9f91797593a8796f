import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { DocumentSymbol } from 'vscode-languageserver';
import { ServerCommand } from '../../../shared/src/protocol';
import { ENDLESS, EXAMPLE } from '../support/books';
import { type TestBook, useClients } from '../support/lsp-client';
import { requireAcl2 } from '../support/optional';
import { eventually, scratchFolder } from '../support/scratch';

const hoverText = async (book: TestBook, needle: string, shift = 1) =>
  (await book.request('hover', { position: book.at(needle, shift) }))?.contents.value;
const actionsAt = (book: TestBook, needle: string) =>
  book.request('codeAction', { range: { start: book.at(needle), end: book.at(needle) }, context: { diagnostics: [] } });
const everySymbol = (symbols: DocumentSymbol[] = []): DocumentSymbol[] =>
  symbols.flatMap((symbol) => [symbol, ...everySymbol(symbol.children)]);

for (const prover of ['builtin', 'acl2']) {
  describe(`the language server with the ${prover} prover`, () => {
    const clients = useClients();
    const start = (settings = {}) => clients({ settings: { prover, ...settings } });
    before(function () {
      if (prover === 'acl2') requireAcl2(this);
    });

    it('reports a failed proof once, with its checkpoints, and marks what rests on it', async () => {
      const book = (await start()).open(EXAMPLE);
      assert.deepEqual(await book.settled(), ['ok', 'ok', 'ok', 'ok', 'failed', 'assumed']);
      const [failure, ...others] = await book.diagnostics();
      assert.deepEqual([failure.code, others], ['proof-failed', []]);
      assert.deepEqual(failure.range, { start: book.at('(defthm sum-odds-is'), end: book.at('is-square', 9) });
      assert.match(String(failure.message), /Subgoal \*1\/4'.*\s+\(IMPLIES/);
      assert.deepEqual([book.status!.prover, book.status!.events[5].value], [prover, '144']);
      assert.match(book.status!.events[5].note!, /SUM-ODDS-IS-SQUARE/);
    });

    it('gives a plain client the proof tree at its first request, in ranges that sort in proof order', async () => {
      const book = (await clients({ settings: { prover }, capabilities: {} })).open(EXAMPLE);
      const tree = await eventually('the tree', async () => (await book.request('documentSymbol'))[4].children[0]);
      const { children: cases } = tree.children[0];
      assert.deepEqual([tree.name, tree.children[0].name], ['Goal', "Goal'"]);
      assert.deepEqual(
        cases.map(({ name }) => name),
        ['Subgoal *1/4', 'Subgoal *1/3', 'Subgoal *1/2', 'Subgoal *1/1'],
      );
      const ends = cases.map(({ range }) => book.document.offsetAt(range.end));
      assert.deepEqual(
        ends,
        [...new Set(ends)].sort((a, b) => a - b),
      );
      assert.match(cases[0].children[0].detail, /^checkpoint, /);
    });

    it('proves the theorem after a click on its checkpoint and the name of a lemma', async () => {
      const book = (await start()).open(EXAMPLE);
      await book.settled();
      const lenses = await book.request('codeLens');
      assert.deepEqual(
        lenses.map(({ command }) => command.title),
        ["Goal': add :use hint", "Subgoal *1/4': add :use hint", 'Other hints…', 'Show proof'],
      );
      await book.command(lenses[1].command.command, lenses[1].command.arguments[0]);
      book.edit({ range: book.selection!, text: 'square-step' });
      assert.ok(book.text.includes(`\n  :hints (("Subgoal *1/4'" :use (square-step))))`));
      assert.deepEqual(await book.settled(), ['ok', 'ok', 'ok', 'ok', 'ok', 'ok']);
      assert.deepEqual([await book.diagnostics(), await book.request('codeLens')], [[], []]);
      assert.match(await hoverText(book, '"Subgoal'), /hint :use[^]*\(IMPLIES/);
    });

    it('puts the hint for a guard proof inside an encapsulate in the right place', async () => {
      const book = (await start()).open('(encapsulate () (progn (defun hd (x) (declare (xargs :guard t)) (car x))))');
      const diagnostics = await book.diagnostics();
      assert.deepEqual(
        diagnostics.map(({ code, range }) => [code, range.start]),
        [['proof-failed', book.at('(defun hd')]],
      );
      const hd = everySymbol(await book.request('documentSymbol')).find(({ name }) => name === 'hd')!;
      assert.match(hd.children![0].detail!, /^guards: /);
      const action = (await actionsAt(book, '(car x)')).find(({ title }) => /^Add hint \("Goal'*" :use \.\.\.\)$/.test(title));
      book.apply(action.edit);
      await book.command(action.command.command, action.command.arguments[0]);
      assert.match(book.text, /:guard t\s+:guard-hints \(\("Goal'*" :use \(\)\)\)\)\)/);
      assert.deepEqual(book.selection!.start, book.at(':use ()', 6));
    });

    it('describes a function as it stands at that place', async () => {
      const book = (await start()).open(
        '(defun f (x) (declare (xargs :guard (natp x))) (1+ x))\n(f 1)\n(in-theory (disable f (f)))\n(f 2)',
      );
      await book.settled();
      assert.match(await hoverText(book, 'f (x)', 0), /\(F X\)[^]*Guard: `\(NATP X\)`\n- Guards: \*\*verified/);
      assert.match(await hoverText(book, '(f 1)'), /Definition: \*\*enabled[^]*counterpart: \*\*enabled/);
      assert.match(await hoverText(book, '(f 2)'), /Definition: \*\*disabled[^]*counterpart: \*\*disabled/);
      assert.equal(await hoverText(book, '(x)'), undefined);
    });

    it('describes a local function inside its encapsulate', async () => {
      const book = (await start()).open(
        '(encapsulate () (local (defund g (x) x)) (local (in-theory (enable g))) (local (defun h (y) (g y))))',
      );
      await book.settled();
      assert.match(await hoverText(book, '(g y)'), /\(G X\)[^]*Definition: \*\*enabled/);
    });

    it('answers while a form runs for ever, and stops it when asked or edited', async () => {
      const book = (await start()).open(`${ENDLESS}(+ 1 2)`);
      const running = () => eventually('the evaluation to run', () => book.states?.[1] === 'running');
      await running();
      assert.match(await hoverText(book, '(spin 99)'), /\(SPIN N\)/);
      await book.command(ServerCommand.stop);
      assert.deepEqual(await book.settled(), ['ok', 'unchecked', 'unchecked']);
      await book.command(ServerCommand.check);
      await running();
      book.replace('99', '3');
      assert.deepEqual(await book.settled(), ['ok', 'ok', 'ok']);
    });

    it('keeps the rest of the book through a missing parenthesis', async () => {
      const book = (await start()).open('(defun f (x) x)\n(defun g (x) (f x)\n(defun h (x) (f (f x)))\n');
      assert.deepEqual(
        (await book.diagnostics()).map(({ code, range }) => [code, range.start.line]),
        [['syntax', 1]],
      );
      assert.deepEqual(
        (await book.request('documentSymbol')).map(({ name }) => name),
        ['f', 'g', 'h'],
      );
      assert.match(await hoverText(book, '(f (f'), /\(F X\)/);
    });

    it('says when an included book changes, shows nothing as proved, and reloads only when asked', async () => {
      const folder = scratchFolder({
        'cert.acl2': '(defconst *one* 1)',
        'deep/base.lisp': '(in-package "ACL2") (defun base () 1)',
        'lib.lisp': '(in-package "ACL2") (include-book "deep/base")',
        'top.lisp': '(include-book "lib") (thm (equal (base) *one*))',
      });
      const client = await start();
      const book = client.openFile(path.join(folder, 'top.lisp'));
      assert.deepEqual(await book.settled(), ['ok', 'ok']);
      writeFileSync(path.join(folder, 'deep/base.lisp'), '(in-package "ACL2") (defun base () 22)');
      await eventually('the notice', () => client.messages.length > 0 && book.status!.changedFiles.length > 0);
      assert.deepEqual(client.messages, ['base.lisp changed on disk, so the results for top.lisp are out of date.']);
      assert.deepEqual(await book.settled(), ['unchecked', 'unchecked']);
      const [{ command }] = await book.request('codeLens');
      await book.command(command.command);
      await eventually('the new verdict', () => book.states?.join() === 'ok,failed');
    });
  });
}

describe('certifying', () => {
  const clients = useClients();
  const files = {
    'lib.lisp': '(in-package "ACL2") (defun one () 1)',
    'top.lisp': '(in-package "ACL2") (include-book "lib") (defthm wrong (equal (one) 2) :rule-classes nil)',
  };

  it('is offered for an uncertified included book, shows progress, and reports a failure', async function () {
    requireAcl2(this);
    const folder = scratchFolder(files);
    const client = await clients({ settings: { prover: 'acl2' } });
    const book = client.openFile(path.join(folder, 'top.lisp'));
    await book.settled();
    const [{ command }] = await book.request('codeLens');
    assert.equal(command.title, 'Certify lib.lisp');
    assert.equal((await book.command(command.command, command.arguments[0])).status, 'certified');
    assert.ok(existsSync(path.join(folder, 'lib.cert')));
    assert.deepEqual([client.progress[0].title, client.progress.at(-1)!.kind], ['Certifying lib.lisp', 'end']);
    assert.equal((await book.command(ServerCommand.certify)).status, 'failed');
    assert.match(client.messages.at(-1)!, /^top\.lisp is not certified/);
    await book.settled();
    assert.ok(!(await book.request('codeLens')).some((lens) => lens.command.title.startsWith('Certify')));
  });

  it('does not start when a .acl2 file is opened', async function () {
    requireAcl2(this);
    const folder = scratchFolder({ ...files, 'lib.acl2': '(defconst *c* 1) (certify-book "lib" ?)' });
    const book = (await clients({ settings: { prover: 'acl2' } })).openFile(path.join(folder, 'lib.acl2'));
    assert.deepEqual(await book.settled(), ['ok', 'unchecked']);
    assert.ok(!existsSync(path.join(folder, 'lib.cert')));
  });

  it('is refused without trust', async () => {
    const book = (await clients({ settings: { trusted: false } })).openFile(path.join(scratchFolder(files), 'lib.lisp'));
    await assert.rejects(book.command(ServerCommand.certify), /trusted workspace/);
  });
});
