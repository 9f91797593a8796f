import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { printValue } from '../../src/engine/logic/printer';
import type { Value } from '../../src/engine/logic/values';
import { initialWorld } from '../../src/engine/prelude';
import { formToValue } from '../../src/engine/translate/read';
import { readText } from '../../src/syntax/reader';

export const FIXTURES = path.join(__dirname, '../../../test-fixtures/prelude');

export const print = (value: Value) => printValue(value, 'ACL2', initialWorld());

export const readValues = (text: string) =>
  readText(text, 'latin1').forms.map(
    ({ form }) => formToValue(form, { packageName: 'ACL2', encoding: 'latin1', world: initialWorld() }).value,
  );

/** Each command must call `report` once. */
export function askAcl2(executable: string, commands: string[], preamble = ''): Value[] {
  const input = Buffer.from(
    [readFileSync(path.join(FIXTURES, 'report-facts.lsp'), 'latin1'), preamble, ...commands].join('\n'),
    'latin1',
  );
  const output = execFileSync(executable, {
    input,
    encoding: 'latin1',
    maxBuffer: 1 << 28,
    env: { ...process.env, ACL2_CUSTOMIZATION: 'NONE' },
  });
  const answers = [...output.matchAll(/^#\|report\|#(.*?)#\|end\|#$/gms)].map(([, text]) => readValues(text)[0]);
  assert.equal(answers.length, commands.length, /ACL2 Error.*(\n.*){0,5}/.exec(output)?.[0]);
  return answers;
}
