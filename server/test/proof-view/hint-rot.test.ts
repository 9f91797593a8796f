import assert from 'node:assert/strict';
import type { CodeAction } from 'vscode-languageserver';
import { type TestBook, useClients } from '../support/lsp-client';
import { requireAcl2 } from '../support/optional';
import { eventually } from '../support/scratch';

const DEFINITIONS = `(defund dbl (x) (* 2 x))
(defun glue (x y) (if (consp x) (cons (car x) (glue (cdr x) y)) y))
(defthm len-glue (equal (len (glue x y)) (+ (len x) (len y))))
`;

const flagged = (book: TestBook, code: string) =>
  (book.published?.diagnostics ?? []).filter((found) => found.code === code).map(({ range }) => book.document.getText(range));

async function fixesAt(book: TestBook, needle: string): Promise<CodeAction[]> {
  const range = { start: book.at(needle, 1), end: book.at(needle, 1) };
  const actions: CodeAction[] = await book.request('codeAction', { range, context: { diagnostics: [] } });
  return actions.filter(({ diagnostics }) => diagnostics);
}

async function fix(book: TestBook, needle: string, title: string): Promise<void> {
  const fixes = await fixesAt(book, needle);
  const found = fixes.find((action) => action.title === title);
  assert.ok(found, `no "${title}" among ${fixes.map((action) => action.title)}`);
  book.apply(found.edit!);
  await book.settled();
}

for (const prover of ['builtin', 'acl2']) {
  describe(`hints that rot, with the ${prover} prover`, () => {
    const clients = useClients();
    const open = async (text: string) => {
      const book = (await clients({ settings: { prover } })).open(DEFINITIONS + text);
      await book.settled();
      return book;
    };
    before(function () {
      if (prover === 'acl2') requireAcl2(this);
    });

    it('removes a hint whose goal never arose, and the :hints with the last one', async () => {
      const book = await open(`(thm (equal (glue (glue x y) z) (glue x (glue y z)))
  :hints (("Subgoal *1/7" :use car-cons) ; seven
          ("subgoal *1/2" :do-not '(generalize))))
(defun down (n) (declare (xargs :measure (nfix n) :hints (("Subgoal 9" :cases (n))))) (if (zp n) 0 (down (- n 1))))`);
      assert.deepEqual(flagged(book, 'hint-unused'), ['"Subgoal *1/7"', '"Subgoal 9"']);
      await fix(book, '"Subgoal *1/7"', 'Remove the hint for "Subgoal *1/7"');
      await fix(book, '"Subgoal 9"', 'Remove the hint for "Subgoal 9"');
      assert.match(book.text, /:hints \( ; seven\n +\("subgoal \*1\/2"[^]*\(xargs :measure \(nfix n\)\)\)/);
      assert.deepEqual(await book.diagnostics(), []);
    });

    it('retargets it to a checkpoint, and spares a goal that a failed proof did not reach', async () => {
      const book = await open(`(thm (equal (dbl x) (* 2 x)) :hints (("Subgoal 3" :in-theory (enable dbl))))
(thm (if p (equal (dbl x) 1) (equal (dbl x) 2)) :hints (("Goal" :induct (glue x y)) ("Subgoal *1/1.1" :by nil) ("Subgoal *1/3" :by nil)))`);
      assert.deepEqual(flagged(book, 'hint-unused'), ['"Subgoal 3"', '"Subgoal *1/3"']);
      await fix(book, '"Subgoal 3"', 'Change to "Goal"');
      assert.equal(book.states![3], 'ok');
    });

    it('retargets or removes an :expand term that matched nothing', async () => {
      const book = await open(`(thm (equal (dbl x) (* 2 x)) :hints (("Goal" :expand ((dbl y)))))
(thm (equal (dbl a) (* 2 a)) :hints (("Goal" :expand ((glue a b) :lambdas (:free (v) (dbl v))))))
(thm (equal (dbl c) (* 2 c)) :hints (("Goal" :expand (glue c c) :in-theory (enable dbl))))`);
      assert.deepEqual(flagged(book, 'hint-unused'), ['(dbl y)', '(glue a b)', '(glue c c)']);
      await fix(book, '(dbl y)', 'Change to (dbl x)');
      await fix(book, '(glue a b)', 'Remove the :expand term');
      await fix(book, '(glue c c)', 'Remove the :expand term');
      assert.match(book.text, /:expand \(:lambdas \(:free[^]*\("Goal" :in-theory \(enable dbl\)\)/);
      assert.deepEqual(await book.diagnostics(), []);
    });

    it('judges the termination hints of a define, but not those of its return value', async () => {
      const book = await open(`(defmacro define (name formals body &key hints returns) (declare (ignore returns))
  \`(defun ,name ,formals (declare (xargs :measure (nfix n) :hints ,hints)) ,body))
(define down (n) (if (zp n) 0 (down (- n 1))) :hints (("Subgoal 9" :cases (n))) :returns (r natp :hints (("Subgoal 8" :by nil))))`);
      assert.deepEqual(flagged(book, 'hint-unused'), ['"Subgoal 9"']);
    });

    it('follows the theory when an event above changes it', async () => {
      const book = await open('(in-theory (disable len-glue))\n(thm (equal x x) :hints (("Goal" :use len-glue)))');
      book.replace('(disable len-glue)', '(enable len-glue)');
      await eventually('the warning', () => flagged(book, 'hint-enabled-rule').length, 20);
      book.replace('(enable len-glue)', '(disable len-glue)');
      await eventually('the warning to go', async () => (await book.diagnostics()).length === 0, 20);
    });

    it('warns of a :use of an enabled rewrite rule, and disables it', async () => {
      const book = await open(`(deftheory lengths '(len-glue))
(thm (equal x x) :hints (("Goal" :use len-glue :in-theory (disable len-glue))))
(thm (equal x x) :hints (("Goal" :use len-glue :in-theory (disable lengths))))
(thm (equal (dbl x) (* 2 x)) :hints (("Goal" :cases (p) :in-theory (enable dbl)) ("Subgoal 1" :use (:instance len-glue (y x)))))
(in-theory (disable len-glue))
(thm (equal x x) :hints (("Goal" :use len-glue)))`);
      await eventually('the warning', () => flagged(book, 'hint-enabled-rule').length);
      assert.deepEqual(
        book.published!.diagnostics.map(({ range }) => range.start),
        [book.at('len-glue (y x)')],
      );
      await fix(book, 'len-glue (y x)', 'Disable len-glue in this hint');
      assert.match(book.text, /\(y x\)\)\s+:in-theory \(e\/d \(dbl\) \(len-glue\)\)/);
      assert.deepEqual(await book.diagnostics(), []);
    });
  });
}
