import assert from 'node:assert/strict';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { useClients } from '../support/lsp-client';
import { requireAcl2 } from '../support/optional';
import { scratchFolder } from '../support/scratch';
import { checkFiles, statusesOf } from './support';

const CLEAN = `(in-package "ACL2")
; Café, naïve.
(include-book "the lib")
(defthm car-twice
  (equal (car (twice x)) x))
#| é |# (thm (equal (twice x) x))
`;
const LIBRARY = '(in-package "ACL2")\r\n(defun twice (x) (cons x x))';
const FOLDER = 'Mes preuves d’été';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

/** `text` is what an editor makes of the bytes, and `warning` what ACL2 itself would object to. */
const VARIANTS: Record<string, { text: string; bytes?: Buffer; warning?: RegExp }> = {
  'clean.lisp': { text: CLEAN },
  'marked.lisp': { text: CLEAN, bytes: Buffer.from(`\ufeff${CLEAN}`), warning: /byte-order mark/ },
  'latin-1.lisp': { text: CLEAN, bytes: Buffer.from(CLEAN, 'latin1') },
  'little-endian.lisp': { text: CLEAN, bytes: utf16(`\ufeff${CLEAN}`), warning: /UTF-16/ },
  'big-endian.lisp': { text: CLEAN, bytes: utf16(`\ufeff${CLEAN}`).swap16(), warning: /UTF-16/ },
  'crlf.lisp': { text: CLEAN.replaceAll('\n', '\r\n') },
  'tabs.lisp': { text: CLEAN.replace(/ (?=x|\()/g, '\t') },
  'form-feeds.lisp': { text: CLEAN.replaceAll(')\n', ')\f\n') },
  'no-final-newline.lisp': { text: CLEAN.trimEnd() },
  'UPPER.LISP': { text: CLEAN.toUpperCase().replace('THE LIB', 'the lib') },
  'é & $x #1.lsp': { text: CLEAN },
  'script.acl2': { text: CLEAN },
};

const LENGTH = '(assert-event (equal (length "é") 2))';

describe('unusual text', () => {
  const start = useClients();

  it('has a warning where a comment swallows lines that end in a carriage return alone', () => {
    const [{ events, diagnostics }] = checkFiles(scratchFolder({ 'old.lisp': '; Old.\r(thm nil)\r' }), ['old.lisp'], 'none');
    assert.deepEqual([events, diagnostics.length], [[], 1]);
    assert.match(diagnostics[0].message, /carriage return/);
  });

  it('stays text in evaluation, hover and completion, however much it looks like markup or code', async () => {
    const markup = "```\n[run](command:x) <img src=x> ${1:y} '); throw 1; //";
    const name = "|A`[b](c)$1'); throw 1; //|";
    const text = `(defconst *text* "${markup}")\n(defun ${name} (x) (cons *text* x))\n(cdr (${name} 7))\n(thm (consp (a)))`;
    const book = (await start({ settings: { prover: 'builtin' } })).open(text);
    assert.deepEqual([await book.settled(), book.status!.events[2].value], [['ok', 'ok', 'ok', 'failed'], '7']);
    const { contents } = await book.request('hover', { position: book.at('*text* x', 1) });
    assert.ok(contents.value.includes('<img'));
    assert.doesNotMatch(contents.value.replace(/^(`{4,})acl2\n[^]*?\n\1$/gm, ''), /<img|command:/);
    const { items } = await book.request('completion', { position: book.at('(a)))', 2) });
    const item = items.find(({ label }: { label: string }) => label.includes('throw'));
    assert.deepEqual([item.textEdit.newText, item.insertTextFormat], [name, undefined]);
  });
});

for (const prover of ['builtin', 'acl2']) {
  describe(`files as people save them, with the ${prover} prover`, () => {
    const start = useClients();
    let folder: string;
    before(function () {
      if (prover === 'acl2') requireAcl2(this);
      const files = Object.entries(VARIANTS).map(([name, { text, bytes }]) => [name, bytes ?? text]);
      files.push(['the lib.lisp', LIBRARY], ['two.lisp', LENGTH], ['one.lisp', Buffer.from(LENGTH, 'latin1')]);
      folder = path.join(scratchFolder(Object.fromEntries(files.map(([name, bytes]) => [`${FOLDER}/${name}`, bytes]))), FOLDER);
    });

    it("give the clean file's result on the command line, and a warning where ACL2 itself would refuse them", () => {
      const reports = checkFiles(folder, Object.keys(VARIANTS), prover);
      assert.deepEqual(statusesOf(reports[0]), ['ok', 'ok', 'ok', 'failed']);
      Object.entries(VARIANTS).forEach(([name, { warning }], i) => {
        const { events, diagnostics } = reports[i];
        const essence = ({ line, name, status, goals }: (typeof events)[0]) => ({ line, name, status, goals });
        assert.deepEqual(events.map(essence), reports[0].events.map(essence), name);
        const errors = diagnostics.filter(({ severity }) => severity === 'error');
        assert.deepEqual(
          errors.map(({ line, column }) => [line, column]),
          [[6, 9]],
          name,
        );
        assert.match(diagnostics.find(({ code }) => code === 'syntax')?.message ?? '', warning ?? /^$/, name);
      });
    });

    it("give the clean file's result in the editor, and so do buffers that were never saved", async () => {
      const client = await start({ settings: { prover }, folder });
      const uriOf = (name: string) => pathToFileURL(path.join(folder, name)).href;
      const buffers = Object.entries(VARIANTS).map(([name, { text, warning }]) => ({ uri: uriOf(name), text, warning }));
      buffers.push(...[uriOf('unsaved.lisp'), 'untitled:Untitled-1'].map((uri) => ({ uri, text: CLEAN, warning: undefined })));
      for (const { uri, text, warning } of buffers) {
        const book = client.open(text, uri);
        assert.deepEqual(await book.settled(), ['ok', 'ok', 'ok', 'failed'], uri);
        const diagnostics = await book.diagnostics();
        const errors = diagnostics.filter(({ severity }) => severity === 1);
        assert.deepEqual(
          errors.map(({ range }) => range.start),
          [{ line: 5, character: 8 }],
          uri,
        );
        assert.match(String(diagnostics.find(({ code }) => code === 'syntax')?.message ?? ''), warning ?? /^$/, uri);
        await book.notify('didClose');
      }
    });

    it('have their strings counted in the bytes that they are saved in', async () => {
      assert.deepEqual(checkFiles(folder, ['two.lisp', 'one.lisp'], prover).map(statusesOf), [['ok'], ['failed']]);
      const client = await start({ settings: { prover } });
      assert.deepEqual(await client.openFile(path.join(folder, 'two.lisp')).settled(), ['ok']);
      assert.deepEqual(await client.openFile(path.join(folder, 'one.lisp'), 'latin1').settled(), ['failed']);
    });

    it('have one error for a pasted curly quote or a missing quote, and keep their outline and hover', async () => {
      const client = await start({ settings: { prover } });
      const slips = {
        '(thm (equal x x) :hints ((“Goal” :in-theory nil)))': /curly|typographic/i,
        '(defconst *s* "open)': /no closing quote/,
      };
      for (const [slip, cause] of Object.entries(slips)) {
        const book = client.open(`(defun before (x) x)\n${slip}\n(defun after (x) (before x))\n(thm (equal (after "a") "a"))\n`);
        assert.deepEqual(await book.settled(), ['ok', 'failed', 'ok', 'ok']);
        const diagnostics = await book.diagnostics();
        assert.deepEqual(
          diagnostics.map(({ range }) => range.start.line),
          [1],
        );
        assert.match(String(diagnostics[0].message), cause);
        assert.match(JSON.stringify(await book.request('documentSymbol')), /after/i);
        assert.match((await book.request('hover', { position: book.at('(after "a', 2) })).contents.value, /Guard: `T`/);
      }
    });
  });
}
