import assert from 'node:assert/strict';
import { truncateSync } from 'node:fs';
import path from 'node:path';
import { MAX_NESTING, MAX_TEXT_LENGTH } from '../../src/syntax/reader';
import { useClients } from '../support/lsp-client';
import { scratchFolder } from '../support/scratch';
import { checkFiles, statusesOf } from './support';

const nested = (depth: number) => `${'(car '.repeat(depth)}x${')'.repeat(depth)}`;
const PROGRAM = '(declare (xargs :mode :program))';
const AFTERWARDS = '\n(thm (equal (car (cons a b)) a))\n';

/** In each, the last form goes past a limit. */
const EXCESSES: Record<string, [text: string, says: RegExp]> = {
  nesting: [`(defun deep (x) ${nested(MAX_NESTING * 20)})`, /2000/],
  'a written number': [`(defconst *n* ${'7'.repeat(200_000)})`, /digits/],
  'a computed number': ['(defconst *n* (expt 7 (expt 10 12)))', /16777216 bits/],
  'a list': ['(defconst *l* (make-list (expt 10 12)))', /16777216 elements/],
  'an endless macro': ["(defmacro again (x) (list 'again x))\n(thm (again x))", /expanded 100000 times|time limit/],
  'an endless event macro': ["(defmacro again () '(again))\n(again)", /still expanding|time limit/],
  'a macro that grows': ["(defmacro grow (x) (list 'cons (list 'grow x) (list 'grow x)))\n(thm (grow x))", /expanded|deep|limit/],
  'an endless make-event': ["(defmacro again () '(make-event '(again)))\n(again)", /deep|limit/],
  'an endless :program function': [`(defun spin (x) ${PROGRAM} (if x (spin x) 0))\n(defconst *c* (spin 1))`, /time limit/],
  'endless recursion': [`(defun sink (x) ${PROGRAM} (if x (+ 1 (sink x)) 0))\n(sink 1)`, /deep|limit/],
  'an include cycle': ['(include-book "ping")', /ping[^]*pong|itself|circ|cycle/],
};

describe('limits', () => {
  const start = useClients();
  const excesses = Object.entries(EXCESSES);
  const names = excesses.map((_, i) => `book-${i}.lisp`);
  let folder: string;
  before(() => {
    folder = scratchFolder({
      ...Object.fromEntries(excesses.map(([, [text]], i) => [names[i], text + AFTERWARDS])),
      'ping.lisp': '(in-package "ACL2") (include-book "pong")',
      'pong.lisp': '(in-package "ACL2") (include-book "ping")',
      'deep.lisp': `(defun deep (x) ${nested(MAX_NESTING - 2)})`,
      'huge.lisp': '',
      'includer.lisp': `(include-book "huge")${AFTERWARDS}`,
    });
  });

  function assertCostsOneEvent(title: string, states: string[], messages: string[], says: RegExp) {
    assert.deepEqual(
      [states.filter((state) => !/^(ok|assumed)$/.test(state)).length, messages.length],
      [1, 1],
      `${title}: ${states}`,
    );
    assert.match(states.at(-2)!, /failed|timeout/, title);
    assert.match(messages[0], says, title);
  }

  it('cost one event each on the command line, with a message that names the limit', () => {
    checkFiles(folder, names, 'builtin', '--timeout', '1').forEach((report, i) => {
      const [title, [, says]] = excesses[i];
      assertCostsOneEvent(
        title,
        statusesOf(report),
        report.diagnostics.map(({ message }) => message),
        says,
      );
    });
  });

  it('cost one event each in the editor, whose server goes on answering in a small heap', async () => {
    const client = await start({
      settings: { prover: 'builtin', secondsPerEvent: 1 },
      env: { NODE_OPTIONS: '--max-old-space-size=512' },
    });
    for (const [i, [title, [, says]]] of excesses.entries()) {
      const book = client.openFile(path.join(folder, names[i]));
      assertCostsOneEvent(
        title,
        await book.settled(),
        (await book.diagnostics()).map(({ message }) => String(message)),
        says,
      );
      assert.ok((await book.request('documentSymbol')).length > 0, title);
      await book.notify('didClose');
    }
  });

  it('leave room for a form that is nested almost as deep as they allow', async () => {
    const book = (await start({ settings: { prover: 'builtin' } })).openFile(path.join(folder, 'deep.lisp'));
    assert.deepEqual(await book.settled(), ['ok']);
    book.replace('(defun', '; moved\n(defun');
    assert.deepEqual(await book.settled(), ['ok']);
    for (const method of ['hover', 'completion', 'definition', 'semanticTokens/full', 'foldingRange', 'codeLens'])
      await book.request(method, { position: book.at('x))') });
  });

  it('refuse a file that is too long, opened or included', () => {
    truncateSync(path.join(folder, 'huge.lisp'), 20 * MAX_TEXT_LENGTH);
    const [opened, included] = checkFiles(folder, ['huge.lisp', 'includer.lisp'], 'builtin');
    assert.deepEqual([statusesOf(opened), statusesOf(included)], [[], ['failed', 'ok']]);
    for (const { diagnostics } of [opened, included]) assert.match(diagnostics[0].message, /32000000 characters/);
  });
});
