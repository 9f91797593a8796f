import assert from 'node:assert/strict';
import path from 'node:path';
import type { CodeAction, CodeLens } from 'vscode-languageserver';
import { type TestBook, TestClient } from '../support/lsp-client';
import { requireAcl2 } from '../support/optional';
import { eventually, scratchFolder } from '../support/scratch';
import { checkFiles, statusesOf } from './support';

interface Pitfall {
  text: string;
  /** Of the forms after the definition of `dbl`, where it is not all `ok`. */
  statuses?: string[];
  /** The code of each diagnostic, the text at which it starts, and what it says. */
  problems?: [code: string, at: string, says?: RegExp][];
  /** Text that a quick fix on the first problem inserts. */
  offer?: RegExp;
}

const DBL = '(defund dbl (x) (* 2 x))\n';

const PITFALLS: Record<string, Pitfall> = {
  'a hint for a goal that never arises': {
    text: '(thm (equal (append (append a b) c) (append a b c)) :hints (("Subgoal *1/7" :in-theory (enable dbl))))',
    problems: [['hint-unused', '"Subgoal *1/7"']],
    offer: /Subgoal \*1\/2/,
  },
  'an :expand term that matches nothing': {
    text: '(thm (equal (dbl x) (* 2 x)) :hints (("Goal" :expand ((dbl y)))))',
    statuses: ['failed'],
    problems: [
      ['proof-failed', '(thm'],
      ['hint-unused', '(dbl y)'],
    ],
  },
  'a goal in lower case, and a bare function name as a hint': {
    text: `(defun no-hint (id clause world) (declare (ignore id clause world)) nil)
           (thm (equal (dbl x) (* 2 x)) :hints (no-hint ("goal" :in-theory (enable dbl))))`,
    statuses: ['ok', 'ok'],
  },
  'a hidden term': {
    text: '(thm (equal (hide (car (cons x y))) x))',
    statuses: ['failed'],
    problems: [['proof-failed', '(thm']],
    offer: /Proves the theorem.*:expand \(\(:free \(v\) \(hide v\)\)\)/,
  },
  'two rules that rewrite to each other': {
    text: `(defund twice (x) (* 2 x))
           (defthm there (equal (dbl x) (twice x)) :hints (("Goal" :in-theory (enable dbl twice))))
           (defthm back (equal (twice x) (dbl x)))
           (thm (consp (dbl a)))`,
    statuses: ['ok', 'ok', 'ok', 'failed'],
    problems: [['proof-failed', '(thm', /THERE[^]*BACK|BACK[^]*THERE/]],
  },
  'a guard failure deep inside other events': {
    text: '(encapsulate () (progn (defun hd (x) (declare (xargs :guard t)) (car x))))',
    statuses: ['failed'],
    problems: [['proof-failed', '(defun hd']],
  },
  'a call with too few arguments, and a free variable': {
    text: '(defun two (x) (cons x))\n(defun free (x) (cons x y))',
    statuses: ['failed', 'failed'],
    problems: [
      ['event-failed', '(cons x)'],
      ['event-failed', 'y))'],
    ],
  },
  'a package from the portcullis of the book': { text: '(in-package "GEO")\n(acl2::defun area (x) x)', statuses: ['ok', 'ok'] },
  'a stray parenthesis': {
    text: '(defun p (x) x)) (defun q (x) x)',
    statuses: ['ok', 'ok'],
    problems: [['syntax', ') (defun q']],
  },
  'output that looks like an error and a prompt': { text: '(value-triple (cw "ACL2 Error~%ACL2 !>"))' },
  "the reader's rarer syntax": {
    text: String.raw`(defconst *c* 3)
      (assert-event (equal (list #\; #\( '|a"b| #!acl2(quote z) #u1_000 #x1F #c(1 2) #{"""a "b" """} #| #| |# |# #+acl2-par 0 #.*c*)
                           (list (code-char 59) (code-char 40) (intern "a\"b" "ACL2") 'z 1000 31 (complex 1 2) "a \"b\" " 3)))
      :pe dbl`,
    statuses: ['ok', 'ok', 'ok'],
  },
};

const offers = async (book: TestBook, at: string): Promise<CodeAction[]> =>
  book.request('codeAction', { range: { start: book.at(at), end: book.at(at) }, context: { diagnostics: [] } });

for (const prover of ['builtin', 'acl2']) {
  describe(`what users of ACL2 trip on, with the ${prover} prover`, () => {
    const pitfalls = Object.entries(PITFALLS);
    const names = pitfalls.map((_, i) => `book-${i}.lisp`);
    let folder: string;
    let client: TestClient;
    let reports: ReturnType<typeof checkFiles>;
    before(async function () {
      if (prover === 'acl2') requireAcl2(this);
      folder = scratchFolder({
        ...Object.fromEntries(pitfalls.map(([, { text }], i) => [names[i], DBL + text])),
        [`book-${pitfalls.findIndex(([, { text }]) => text.includes('GEO'))}.acl2`]: '(defpkg "GEO" nil)',
        'shared/cert.acl2': '(defpkg "GEO" nil)',
        'shared/geo.lisp': '(in-package "GEO")',
        'lib.lisp': `(in-package "ACL2")\n${DBL}`,
        'user.lisp': '(include-book "lib")\n(dbl 2)',
      });
      reports = checkFiles(folder, [...names, 'shared/geo.lisp', 'user.lisp'], prover);
      client = await TestClient.start({ settings: { prover } });
    });
    after(() => client?.stop());

    pitfalls.forEach(([title, { statuses = ['ok'], problems = [], offer }], i) => {
      it(`handles ${title}`, async () => {
        const book = client.openFile(path.join(folder, names[i]));
        assert.deepEqual(
          [statusesOf(reports[i]), await book.settled()],
          [
            ['ok', ...statuses],
            ['ok', ...statuses],
          ],
        );
        const expected = problems.map(([code, at]) => ({ code, ...book.at(at) }));
        const published = await book.diagnostics();
        assert.deepEqual(
          published.map(({ code, range }) => ({ code, ...range.start })),
          expected,
        );
        assert.deepEqual(
          reports[i].diagnostics.map(({ code, line, column }) => ({ code, line: line - 1, character: column - 1 })),
          expected,
        );
        problems.forEach(([, , says], n) => says && assert.match(String(published[n].message), says));
        if (offer) await eventually('the offer', async () => offer.test(JSON.stringify(await offers(book, problems[0][1]))));
        await book.notify('didClose');
      });
    });

    it("takes a package from the folder's portcullis, and loads a book that is not certified", () => {
      assert.deepEqual(reports.slice(names.length).map(statusesOf), [['ok'], ['ok', 'ok']]);
    });

    if (prover === 'acl2')
      it('offers to certify that book', async () => {
        const book = client.openFile(path.join(folder, 'user.lisp'));
        await book.settled();
        const lenses: CodeLens[] = await book.request('codeLens');
        assert.deepEqual(
          lenses.map(({ command }) => command?.title),
          ['Certify lib.lisp'],
        );
      });
  });
}
