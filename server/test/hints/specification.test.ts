/**
 * The books in test-fixtures/specification hold a case for each rule of ACL2's manual on hints, forcing, guards, `hide`
 * and metafunctions. A form is followed by `; fails` if ACL2 refuses it.
 */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readText } from '../../src/syntax/reader';
import { requireAcl2 } from '../support/optional';
import { CLI, ROOT } from '../support/scratch';

interface CheckedEvent {
  line: number;
  status: string;
  goals: { name: string }[];
  checkpoints: string[];
}

const FOLDER = path.join(ROOT, 'test-fixtures', 'specification');
const BOOKS = readdirSync(FOLDER).filter((name) => name.endsWith('.lisp'));

function checkAll(prover: string): CheckedEvent[][] {
  const files = BOOKS.map((book) => path.join(FOLDER, book));
  const { stdout, stderr } = spawnSync(process.execPath, [CLI, 'check', '--prover', prover, '--json', ...files], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const reports = stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  assert.equal(reports.length, files.length, stderr);
  return reports.map(({ events }) => events);
}

function assertAsMarked(book: string, events: CheckedEvent[]) {
  const text = readFileSync(path.join(FOLDER, book), 'utf8');
  const marks = readText(text).forms.map(({ end }) => (text.startsWith(' ; fails', end) ? 'failed' : 'ok'));
  assert.equal(events.length, marks.length);
  assert.deepEqual(
    events.flatMap(({ line, status }, i) => (status === marks[i] ? [] : [`${book}:${line} is ${status}`])),
    [],
  );
}

describe('the rules of the manual', () => {
  let builtin: CheckedEvent[][];
  before(() => {
    builtin = checkAll('builtin');
  });

  describe('hold in the builtin prover', () => {
    BOOKS.forEach((book, i) => it(book, () => assertAsMarked(book, builtin[i])));
  });

  describe('hold in the installed ACL2', () => {
    let installed: CheckedEvent[][];
    before(function () {
      requireAcl2(this);
      this.timeout(180_000);
      installed = checkAll('acl2');
    });

    BOOKS.forEach((book, i) => it(book, () => assertAsMarked(book, installed[i])));

    it('with the same goal names and checkpoints in nine proofs out of ten', () => {
      const outline = ({ goals, checkpoints }: CheckedEvent) =>
        JSON.stringify([goals.map(({ name }) => name).filter((name) => name !== 'Goal'), checkpoints]);
      const pairs = BOOKS.flatMap((book, i) => installed[i].map((event, j) => ({ book, event, ours: builtin[i][j] })));
      const proofs = pairs.filter(({ event }) => event.goals.length > 1 || event.checkpoints.length > 0);
      const differing = proofs
        .filter(({ event, ours }) => outline(event) !== outline(ours))
        .map(({ book, event }) => `${book}:${event.line}`);
      assert.ok(proofs.length > 250, `only ${proofs.length} proofs`);
      assert.ok(differing.length <= proofs.length / 10, differing.join(', '));
    });
  });
});
