/** The books of test-fixtures/prover have a case for each heuristic that decides the names of goals. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { checkLast, goalsOf } from '../support/engine';
import { requireAcl2 } from '../support/optional';
import { CLI, ROOT } from '../support/scratch';

const FOLDER = path.join(ROOT, 'test-fixtures', 'prover');

function proofsIn(book: string, prover: string) {
  const args = [CLI, 'check', '--prover', prover, '--json', path.join(FOLDER, book)];
  const { events } = JSON.parse(spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28 }).stdout);
  return events.map(({ line, status, goals, checkpoints }) => ({
    line,
    status,
    checkpoints,
    goals: goals.filter(({ name }) => name !== 'Goal').map(({ name, formula }) => `${name} ${formula.replace(/\s+/g, ' ')}`),
  }));
}

describe("the builtin prover's goals", () => {
  for (const book of readdirSync(FOLDER)) {
    it(`are those of the installed ACL2 in ${book}`, function () {
      requireAcl2(this);
      const expected = proofsIn(book, 'acl2');
      assert.ok(expected.flatMap(({ goals }) => goals).length > 50);
      assert.deepEqual(proofsIn(book, 'builtin'), expected);
    });
  }

  it('lead to the key checkpoints of a false conjecture', () => {
    const result = checkLast('(thm (equal (append x nil) x))');
    assert.deepEqual(goalsOf(result).at(-1), ["Subgoal *1/1'''", 'NIL']);
    const [{ goals, checkpoints }] = result.proofs;
    assert.deepEqual(
      checkpoints.map(({ goal }) => goals[goal].name),
      ['Goal', "Subgoal *1/1''"],
    );
  });
});
