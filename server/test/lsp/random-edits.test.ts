import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { ServerCommand } from '../../../shared/src/protocol';
import { type TestBook, useClients } from '../support/lsp-client';
import { requireAcl2 } from '../support/optional';
import { scratchFolder } from '../support/scratch';

/** Each line of the book is one of its alternatives, the first to begin with. */
const LINES = [
  ['(include-book "lib")'],
  ['', '; a comment', '(defun broken (x', '(in-theory (disable car-cons))', "(set-default-hints '('(:in-theory (enable f))))"],
  ["(defmacro both (x) (list 'cons x x))", "(defmacro both (x) (list 'list x))"],
  ['(defconst *k* 2)', '(defconst *k* 3)'],
  [
    '(defund f (x) (both x))',
    '(defun f (x) (both x))',
    '(defund f (x) (base x))',
    '(defund f (x) (declare (xargs :guard t)) (both x))',
  ],
  ['(defun size (x) (if (consp x) (+ *k* (size (cdr x))) 0))', '(defund size (x) (if (consp x) (+ 1 (size (cdr x))) 0))'],
  [
    '(defthm car-f (equal (car (f x)) x) :hints (("Goal" :in-theory (enable f))))',
    '(defthm car-f (equal (car (f x)) x) :hints (("Goal" :expand ((f x)))))',
    '(defthmd car-f (equal (car (f x)) x) :hints (("Goal" :in-theory (enable f))))',
    '(defthm car-f (equal (cdr (f x)) x))',
    '',
  ],
  ["(deftheory mine '(f))", "(deftheory mine '(car-f))", "(deftheory mine '(size))"],
  [
    '',
    '(in-theory (enable f))',
    '(in-theory (disable car-f))',
    '(in-theory (disable (:e size)))',
    '(in-theory (disable (:t size)))',
  ],
  [
    '',
    '(defthm size-bound (<= (len x) (size x)) :rule-classes :linear)',
    '(defthm size-append (equal (size (append a b)) (+ (size a) (size b))))',
    '(defthm f-true-list (true-listp (f x)) :rule-classes :type-prescription :hints (("Goal" :in-theory (enable f))))',
  ],
  ['(thm (equal (car (car (f (f x)))) x))'],
  [
    '(thm (equal (cdr (f x)) x) :hints (("Goal" :in-theory (enable mine))))',
    '(thm (equal (car (f a)) a) :hints (("Goal" :by car-f)))',
  ],
  ["(defthm size-two (equal (size '(a)) 2) :rule-classes nil)"],
  ['(thm (< (len x) (+ 1 (size x))))', '(thm (equal (size (append a a)) (* 2 (size a))))'],
  [
    '(defun g (x) (declare (xargs :guard t)) (car (f x)))',
    '(encapsulate () (local (in-theory (enable f))) (defthm g (consp (f x))))',
  ],
  ['(thm (consp (base x)))', '(f *k*)', "(assert-event (equal (size '(a)) 2))"],
  ['', ':pe car-f', ':pr size', '(size (base *k*))'],
];

const LIBRARIES = ['(defun base (x) (cons x x))', '(defun base (x) x)', '(defund base (x) (cons x 1))'];
const ROUNDS = { builtin: 60, acl2: 6 };
const SCALE = Number(process.env.SOUNDNESS_SCALE ?? 1);

const edit = fc.record({
  line: fc.integer({ min: 1, max: LINES.length - 1 }),
  choice: fc.nat(59),
  /** Whether the next edit waits until a proof of this version is under way. */
  waits: fc.boolean(),
});
const round = fc.record({ edits: fc.array(edit, { minLength: 1, maxLength: 3 }), library: fc.nat(6 * LIBRARIES.length) });

const isOver = (book: TestBook) => !!book.states && !book.status!.busy;

/** All that the editor shows of the verdicts: marks, errors, and the trees of goals. Tried hints come later, and are left out. */
async function shown(book: TestBook) {
  await book.until(() => isOver(book));
  const outline = await book.request('documentSymbol');
  const errors = book.published!.diagnostics.filter(({ severity }) => severity === 1);
  return { events: book.status!.events, errors: errors.map(({ range, code }) => ({ range, code })), outline };
}

describe('random edits', () => {
  const start = useClients();

  for (const prover of ['builtin', 'acl2'] as const) {
    it(`leave what a fresh check gives, with the ${prover} prover`, async function () {
      if (prover === 'acl2') requireAcl2(this);
      this.timeout(SCALE * 180_000);
      const folder = scratchFolder();
      const saveLibrary = (text: string) => writeFileSync(path.join(folder, 'lib.lisp'), `(in-package "ACL2")\n${text}\n`);
      const uriOf = (name: string) => pathToFileURL(path.join(folder, name)).href;
      saveLibrary(LIBRARIES[0]);
      const client = await start({ settings: { prover } });
      const book = client.open(LINES.map(([first]) => `${first}\n`).join(''), uriOf('edited.lisp'));
      for (const [number, { edits, library }] of fc.sample(round, { seed: 7, numRuns: SCALE * ROUNDS[prover] }).entries()) {
        for (const { line, choice, waits } of edits) {
          const range = { start: { line, character: 0 }, end: { line: line + 1, character: 0 } };
          book.edit({ range, text: `${LINES[line][choice % LINES[line].length]}\n` });
          await book.command(ServerCommand.check);
          if (waits) await book.until(() => isOver(book) || !!book.states?.includes('running'));
        }
        if (library < LIBRARIES.length || number === 2) {
          saveLibrary(LIBRARIES[library % LIBRARIES.length]);
          await book.command(ServerCommand.reload);
          book.edit({ range: { start: book.at('('), end: book.at('(') }, text: '' });
        }
        const fresh = client.open(book.text, uriOf(`fresh-${number}.lisp`));
        assert.deepEqual(...((await Promise.all([shown(book), shown(fresh)])) as [object, object]), book.text);
        await fresh.notify('didClose');
      }
    });
  }
});
