import assert from 'node:assert/strict';
import type { ProofRequests } from '../../../shared/src/proof-view';
import { ServerCommand } from '../../../shared/src/protocol';
import { ENDLESS, ENDLESS_PROOF, EXAMPLE } from '../support/books';
import { type TestBook, useClients } from '../support/lsp-client';
import { requireAcl2 } from '../support/optional';
import { eventually } from '../support/scratch';

const ask = <Method extends keyof ProofRequests>(book: TestBook, method: Method, needle: string, params = {}) =>
  book.client.connection.sendRequest<ProofRequests[Method]['result']>(method, {
    uri: book.uri,
    position: book.at(needle),
    ...params,
  });

const eventAt = async (book: TestBook, needle: string, params = {}) => (await ask(book, 'acl2/event', needle, params)).event!;

for (const prover of ['builtin', 'acl2']) {
  describe(`the proof view's requests, with the ${prover} prover`, () => {
    const clients = useClients();
    const open = async (text: string) => (await clients({ settings: { prover } })).open(text);
    const checked = async (text: string) => {
      const book = await open(text);
      await book.settled();
      return book;
    };
    before(function () {
      if (prover === 'acl2') requireAcl2(this);
    });

    it('gives the proof at a place, and not again while it is the same', async () => {
      const book = await checked(EXAMPLE);
      const { state, proof, messages } = await eventAt(book, '(equal (sum-odds n)');
      assert.deepEqual(
        [state, proof!.checkpoints.map(({ goal }) => proof!.goals[goal].name)],
        ['failed', ["Goal'", "Subgoal *1/4'"]],
      );
      assert.doesNotMatch(messages.join(), /IMPLIES/);
      assert.deepEqual(
        (await ask(book, 'acl2/checkpoints', ';')).map(({ goal }) => goal),
        ["Goal'", "Subgoal *1/4'"],
      );
      const { revision } = await ask(book, 'acl2/event', '(posp n)');
      book.replace('; The first', '; A new line\n; The first');
      await book.settled();
      assert.deepEqual(await ask(book, 'acl2/event', '(posp n)', { revision }), {
        start: book.at('(defthm square-step'),
        proof: 0,
        revision,
      });
    });

    it('picks among the proofs of one form by the cursor, and else the failed one', async () => {
      const book = await checked(
        '(encapsulate () (defthm fine (equal (car (cons x y)) x)) (defthm wrong (consp x) :rule-classes nil))',
      );
      const shown = async (needle: string, params = {}) => (await eventAt(book, needle, params)).proof!.eventName;
      assert.deepEqual(
        [await shown('(car'), await shown('encapsulate'), await shown('(consp', { proof: 0 })],
        ['FINE', 'WRONG', 'FINE'],
      );
    });

    it('offers the hints that suit a subterm, adds one, and finds definitions', async () => {
      const book = await checked(EXAMPLE);
      const hintsFor = (text: string, bound: string[] = []) =>
        ask(book, 'acl2/termHints', '(defthm sum-odds-is', { goal: "Goal'", term: { text, bound } });
      const values = async (text: string, bound?: string[]) =>
        (await hintsFor(text, bound)).map((hint) => `${hint.keyword} ${hint.value}`);
      const theory = (change: string) => [`:in-theory (${change})`, `:in-theory (${change})`];
      assert.deepEqual(await values('(SQUARE\n N)'), [':expand ((square n))', ...theory('enable square'), ':cases ((square n))']);
      assert.ok((await values('(SUM-ODDS N)')).includes(':induct (sum-odds n)'));
      assert.deepEqual(await values('(APPEND V W)', ['V']), [
        ':expand ((:free (v) (append v w)))',
        ...theory('disable binary-append'),
      ]);
      assert.deepEqual(await values('(CONSP "A")'), [':cases ((consp "A"))']);

      const [definition] = await ask(book, 'acl2/definition', '(defthm sum-odds-is', { name: 'SUM-ODDS' });
      assert.deepEqual(definition.range.start, book.at('sum-odds (n)'));
      const hint = (await hintsFor('(SQUARE N)'))[2];
      await ask(book, 'acl2/addHint', '(defthm sum-odds-is', { goal: "Goal'", hint });
      assert.match(book.text, /\(square n\)\)\)\s+:hints \(\("Goal" :in-theory \(enable square\)\)\)\)\n/);
      await assert.rejects(ask(book, 'acl2/addHint', '(defthm sum-odds-is', { goal: "Goal'", hint }), /says this already/);
    });

    it('carries the theory of a goal above down to a new :in-theory hint', async () => {
      const book = await checked(`(defund a (x) x) (defund b (x) x)
(thm (equal (a x) (b x)) :hints (("Goal" :in-theory (enable a))))`);
      const { writtenHints, hints } = await eventAt(book, '(thm');
      assert.deepEqual(writtenHints, { Goal: '("Goal" :in-theory (enable a))' });
      await ask(book, 'acl2/addHint', '(thm', { goal: "Goal'", hint: hints.find(({ label }) => label.includes('enable')) });
      book.edit({ range: book.selection!, text: 'b' });
      assert.match(book.text, /\("Goal'" :in-theory \(enable a b\)\)/);
      assert.deepEqual(await book.settled(), ['ok', 'ok', 'ok']);
    });

    it('keeps a goal apart from a name that is too long for one line', async () => {
      const book = await checked(`(defstub coin (n) t)
(thm (coin 0)
     :hints ((and (< (len clause) 45) (list :computed-hint-replacement t :cases (list (list 'coin (len clause)))))))`);
      const { goals, checkpoints } = (await eventAt(book, '(thm')).proof!;
      assert.ok(goals[checkpoints[0].goal].name.length > 80);
      for (const { formula } of goals) assert.match(formula, /^\(/);
    });

    it('streams a running proof, and keeps what was seen once it is stopped', async () => {
      const book = await open(ENDLESS_PROOF);
      const goalCount = async () => (await eventAt(book, '(thm')).proof?.goals.length ?? 0;
      const first = await eventually('some goals', goalCount);
      await eventually('more goals', async () => (await goalCount()) > first);
      assert.equal((await eventAt(book, '(thm')).age, 'running');
      await book.command(ServerCommand.stop);
      const { age, state, proof } = await eventAt(book, '(thm');
      assert.deepEqual([age, state], ['stopped', 'unchecked']);
      assert.match(proof!.goals[0].formula, /^\(IMPLIES/);
    });

    it('evaluates and expands in the world at the cursor', async () => {
      const book = await checked(`; (late 1)
(defun late (x) (+ x (* 2 3)))
;; so (late 4) is ten
(defmacro twice (x) (list '+ x x))
(twice (late 0))`);
      const run = async (needle: string, command: string = ServerCommand.evaluate, length = 0) => {
        const range = { start: book.at(needle), end: book.at(needle, length) };
        const { ok, text } = (await book.command(command, { range })) as { ok: boolean; text: string };
        return ok ? text : `error: ${text}`;
      };
      assert.deepEqual(
        [await run('2 3'), await run('4)'), await run('twice (late'), await run('2 3', undefined, 1)],
        ['6', '10', '12', '2'],
      );
      assert.match(await run('late 1'), /^error: .*LATE/s);
      assert.equal(await run('is ten'), 'error: There is no form here.');
      assert.equal(await run('twice (late', ServerCommand.expandMacro), '(+ (LATE 0) (LATE 0))');
      assert.match(await run('late 0', ServerCommand.expandMacro), /^error: .*macro/s);
    });

    it('stops an endless evaluation', async () => {
      const book = await checked(ENDLESS.replace('(spin 99)', '; (spin 99)'));
      const answer = book.command(ServerCommand.evaluate, { range: { start: book.at('99'), end: book.at('99') } });
      await book.command(ServerCommand.stop);
      assert.equal(await answer, null);
    });
  });
}
