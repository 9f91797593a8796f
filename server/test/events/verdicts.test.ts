import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readText } from '../../src/syntax/reader';
import { check } from '../support/engine';
import { requireAcl2 } from '../support/optional';

const FIXTURES = path.resolve(__dirname, '../../../test-fixtures/events');

function casesOf(text: string) {
  return readText(text).forms.map(({ start, end }) => ({
    source: text.slice(start, end),
    refusal: /; refused: (.*)\n$/.exec(text.slice(0, start))?.[1],
  }));
}

/** Whether the installed ACL2 accepts each form. */
function acceptedByAcl2(executable: string, sources: string[]) {
  const submit = (source: string) =>
    `(mv-let (erp val state) (ld '(${source}) :ld-error-action :error) (declare (ignore val)) (value (cw "~%@@~x0~%" (not erp))))`;
  const { stdout } = spawnSync(executable, [], { input: sources.map(submit).join('\n'), encoding: 'latin1', maxBuffer: 2 ** 28 });
  return [...stdout.matchAll(/^@@(T|NIL)$/gm)].map(([, answer]) => answer === 'T');
}

for (const file of readdirSync(FIXTURES)) {
  describe(`the events of ${file}`, () => {
    const text = readFileSync(path.join(FIXTURES, file), 'utf8');
    const cases = casesOf(text);

    it('are admitted, or refused for the stated reason', () => {
      const wrong = check(text).flatMap(({ status, problems }, i) => {
        const [{ source, refusal }, message] = [cases[i], problems[0]?.message ?? ''];
        const right = refusal === undefined ? status === 'ok' : status === 'failed' && message.includes(refusal);
        return right ? [] : [`${source}\n${status}: ${message}`];
      });
      assert.equal(wrong.join('\n\n'), '');
    });

    it('get the same verdicts from ACL2', function () {
      const accepted = acceptedByAcl2(
        requireAcl2(this),
        cases.map(({ source }) => source),
      );
      assert.deepEqual(
        cases.filter(({ refusal }, i) => accepted[i] !== (refusal === undefined)),
        [],
      );
    });
  });
}
