import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { type DocumentSymbol, type Range, type SelectionRange, SymbolKind } from 'vscode-languageserver';
import { TOKEN_TYPES } from '../../src/features/navigation/semantic-tokens';
import { FULL_CAPABILITIES, useClients } from '../support/lsp-client';
import { requireAcl2 } from '../support/optional';
import { CLI, eventually, scratchFolder } from '../support/scratch';

const FILES = {
  'my lib/é.lisp': '(in-package "ACL2")\r\n#| 𝒳 |# (defun twice (n) (* 2 n))\r\n(add-custom-keyword-hint :uses nil)',
  'main.lisp': '(include-book "my lib/é")\n(defthm a\n  (twice x)\n  :hints (("Goal" :uses 1)))\n',
};

describe('navigation over LSP', () => {
  const start = useClients();

  async function opened() {
    const folder = scratchFolder(FILES);
    const client = await start({ folder });
    const library = pathToFileURL(path.join(folder, 'my lib/é.lisp')).href;
    return { client, folder, library, book: client.openFile(path.join(folder, 'main.lisp')) };
  }

  it('finds, links and renames in a book that is not open, at the right place after wide characters', async () => {
    const { client, book, library } = await opened();
    const position = book.at('twice');
    const range = { start: { line: 1, character: 16 }, end: { line: 1, character: 21 } };
    assert.deepEqual(await book.request('definition', { position }), [{ uri: library, range }]);
    assert.equal((await book.request('references', { position, context: { includeDeclaration: true } })).length, 2);
    const [link] = await book.request('documentLink');
    assert.deepEqual([book.document.getText(link.range), link.target], ['my lib/é', library]);
    assert.deepEqual(await client.connection.sendRequest('workspace/symbol', { query: 'twi' }), [
      { name: 'twice', kind: 12, containerName: 'defun', location: { uri: library, range } },
    ]);
    assert.equal(book.document.getText(await book.request('prepareRename', { position })), 'twice');
    const edit = await book.request('rename', { position, newName: 'double' });
    assert.deepEqual(edit.documentChanges[1], {
      textDocument: { uri: library, version: null },
      edits: [{ range, newText: 'double' }],
    });
    book.apply(edit);
    assert.match(book.text, /\(double x\)/);
  });

  it('prefers the unsaved text of an included book', async () => {
    const { client, book, folder } = await opened();
    client.openFile(path.join(folder, 'my lib/é.lisp')).replace('#|', '\n\n#|');
    assert.equal((await book.request('definition', { position: book.at('twice') }))[0].range.start.line, 3);
  });

  it('puts a doubtful renaming to the user, or refuses it where the client cannot ask', async () => {
    const renamed = async (workspaceEdit: object) => {
      const book = (await start({ capabilities: { ...FULL_CAPABILITIES, workspace: { workspaceEdit } } })).open(
        "(defun f ()\n'f)",
      );
      return book.request('rename', { position: book.at('f ('), newName: 'g' });
    };
    const { documentChanges, changeAnnotations } = await renamed({ documentChanges: true, changeAnnotationSupport: {} });
    assert.equal(changeAnnotations[documentChanges[0].edits[1].annotationId].needsConfirmation, true);
    await assert.rejects(renamed({}), /rename f at .*:2: it is quoted/);
  });

  it('takes the custom hint keywords of included books, as the command line does', async () => {
    const { book, folder } = await opened();
    await eventually('the keyword to be known', async () => (await book.diagnostics()).length === 0);
    assert.equal(spawnSync(process.execPath, [CLI, 'check', '--prover', 'none', path.join(folder, 'main.lisp')]).status, 0);
    book.replace('my lib/é', 'nothing');
    await eventually('the keyword to be unknown', async () => (await book.diagnostics())[0]?.code === 'hint-keyword');
  });

  it('colours, completes and shows signatures from included books', async () => {
    const { book } = await opened();
    const { data } = await book.request('semanticTokens/full');
    const types = data.filter((_: number, index: number) => index % 5 === 3).map((type: number) => TOKEN_TYPES[type]);
    assert.deepEqual(types, ['keyword', 'keyword', 'property', 'function', 'variable']);
    const { items } = await book.request('completion', { position: book.at('twice', 3) });
    assert.deepEqual([items[0].textEdit.newText, book.document.getText(items[0].textEdit.range)], ['twice', 'twice']);
    assert.equal((await book.request('signatureHelp', { position: book.at('x)') })).signatures[0].label, '(twice n)');
    assert.match(
      (await book.request('hover', { position: book.at('twice') })).contents.value,
      /\(twice n\)[^]*`defun` in `é.lisp`/,
    );
  });

  it('completes the goal-specs of the last proof, though the half-typed hint fails the event', async function () {
    requireAcl2(this);
    const client = await start({ settings: { prover: 'acl2' } });
    const book = client.open('(defthm a (equal (append x y) (append y x)) :hints (("Goal" :no-op t)))');
    assert.deepEqual(await book.settled(), ['failed']);
    book.replace('t)))', 't) ("Sub")))');
    await book.settled();
    const { items } = await book.request('completion', { position: book.at('Sub', 3) });
    assert.ok(items.some(({ label }: { label: string }) => label === '"Subgoal *1/1"'));
  });

  it("outlines the library's defining macros", async () => {
    const book = (await start()).open(
      '(fty::deftypes ts (fty::defprod p (a))) (defsection s (define f (x) x /// (defrule r t)))',
    );
    const kinds = (symbols: DocumentSymbol[]): unknown[] =>
      symbols.flatMap(({ name, kind, children = [] }) => [name, kind, ...kinds(children)]);
    const { Namespace, Struct, Function, Property } = SymbolKind;
    assert.deepEqual(kinds(await book.request('documentSymbol')), [
      'ts',
      Namespace,
      'p',
      Struct,
      's',
      Namespace,
      'f',
      Function,
      'r',
      Property,
    ]);
  });

  it('stays up on forms that nest as deeply as the reader allows', async () => {
    const client = await start();
    for (const [opening, depth] of [
      ['(let ((a 1)) ', 590],
      ['(local ', 590],
      ['(local ', 1990],
      ['`(,', 660],
    ] as const) {
      const book = client.open(`${opening.repeat(depth)}x${')'.repeat(depth)}\n(defun f (y) y)`);
      assert.deepEqual(await book.diagnostics(), []);
      assert.ok((await book.request('semanticTokens/full')).data.length > 0);
      assert.ok(await book.request('completion', { position: book.at('x)') }));
    }
  });

  it('folds, grows selections and indents', async () => {
    const book = (await start()).open(
      '; a\n; b\n(include-book "a")\n(local (include-book "b"))\n(thm (p\nx) :hints (("Goal" :use a)))',
    );
    assert.deepEqual(await book.request('foldingRange'), [
      { startLine: 0, endLine: 1, kind: 'comment' },
      { startLine: 2, endLine: 3, kind: 'imports' },
      { startLine: 4, endLine: 5 },
    ]);
    const [selection] = await book.request<SelectionRange[]>('selectionRange', { positions: [book.at('a)))')] });
    const grown = [selection, selection.parent!, selection.parent!.parent!].map(({ range }) => book.document.getText(range));
    assert.deepEqual(grown, ['a', ':use a', '("Goal" :use a)']);
    const options = { tabSize: 8, insertSpaces: true };
    const range: Range = { start: book.at('x)'), end: book.at('x)') };
    const edits = [{ range, newText: '      ' }];
    assert.deepEqual(await book.request('formatting', { options }), edits);
    assert.deepEqual(await book.request('rangeFormatting', { range, options }), edits);
    assert.deepEqual(await book.request('onTypeFormatting', { position: range.start, ch: '\n', options }), edits);
  });
});
