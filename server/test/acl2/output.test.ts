import assert from 'node:assert/strict';
import fc from 'fast-check';
import { BoundedText, RecordSplitter } from '../../src/provers/acl2/records';
import { resultOf } from '../../src/provers/acl2/results';
import { Transcript } from '../../src/provers/acl2/transcript';
import { readText } from '../../src/syntax/reader';

const SEEDED = { seed: 11, numRuns: 400 };
const MARK = '\x1enonce';

function split(chunks: readonly string[]) {
  const seen = { text: '', records: [] as string[][] };
  const splitter = new RecordSplitter('nonce', {
    text: (text) => (seen.text += text),
    record: (kind, fields) => seen.records.push([kind, ...fields]),
  });
  chunks.forEach((chunk) => splitter.feed(chunk));
  return seen;
}

describe("the parser of ACL2's output", () => {
  it('finds the same text and records wherever the chunks end', () => {
    const noise = fc.string({ unit: fc.constantFrom('a', '\n', '[', ']', '\x1e', '\x1enonc!', 'ACL2 !>', '\xe9') });
    const pieces = fc.array(fc.tuple(noise, fc.array(noise, { minLength: 1 })));
    fc.assert(
      fc.property(pieces, fc.array(fc.nat(200)), (items, cuts) => {
        const whole = items.map(([text, fields]) => `${text}${MARK}[${fields.join('\x1f')}${MARK}]`).join('');
        const ends = [...cuts.sort((a, b) => a - b), whole.length + 200];
        const seen = split(ends.map((end, index) => whole.slice(ends[index - 1] ?? 0, end)));
        assert.deepEqual(seen, { text: items.map(([text]) => text).join(''), records: items.map(([, fields]) => fields) });
      }),
      SEEDED,
    );
  });

  it('drops a record that an interrupt cut short', () => {
    assert.deepEqual(split([`a${MARK}[goal\x1fSub${MARK}[end\x1f2${MARK}]b`]), { text: 'ab', records: [['end', '2']] });
  });

  it('keeps both ends of endless output', () => {
    const text = new BoundedText(3);
    for (const piece of ['ab', 'cdefghijk', 'l', 'mn']) text.append(piece);
    assert.equal(String(text), 'abc\n[8 characters left out]\nlmn');
  });

  it('makes a well-formed result of any records in any order', () => {
    const kind = fc.constantFrom(
      ...'proof proof goal goal goal step step formula quote shown hint induction forced unfinished checkpoints'.split(' '),
      ...'proved failed error recovered value included loop __proto__'.split(' '),
    );
    const field = fc.oneof(
      fc.constantFrom(
        'Goal',
        "Goal'",
        'Subgoal 1',
        'Subgoal D2',
        'Subgoal *1/1',
        '[1]Goal',
        '*1',
        '',
        '1',
        '(2 1)',
        '(9 9)',
        '=X',
        'guards',
      ),
      fc.constantFrom('PUSH-CLAUSE', 'SIMPLIFY-CLAUSE', 'OR-HIT', 'ABORT', 'REVERT', 'LOSE', '*** Key\n\nGoal\nX'),
      fc.string({ unit: 'binary', maxLength: 4 }),
    );
    const [form] = readText("(encapsulate () (local (thm 'x)) (local))").forms;
    const records = fc.array(fc.tuple(kind, fc.array(field, { maxLength: 8 })), { maxLength: 60, size: 'max' });
    fc.assert(
      fc.property(records, fc.constantFrom('ok', 'failed', 'timeout'), (sequence, status) => {
        const transcript = new Transcript('utf8');
        for (const [name, fields] of sequence) transcript.record(name, fields);
        const { proofs, problems } = resultOf(
          { ...transcript.finish(status), status, changed: false, changedWorld: false, milliseconds: 0 },
          form,
          1,
        );
        assert.equal(problems.length, status === 'ok' ? 0 : 1);
        for (const { span } of [...proofs, ...problems]) assert.ok(span.start >= form.start && span.end <= form.end);
        for (const { goals, checkpoints } of proofs) {
          assert.ok(
            goals.every(({ parent = -1 }, index) => parent < index) && checkpoints.every(({ goal }) => goal < goals.length),
          );
        }
      }),
      SEEDED,
    );
  });
});
