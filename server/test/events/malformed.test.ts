import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { Engine, type State } from '../../src/engine';
import { children } from '../../src/syntax/form-queries';
import type { Form } from '../../src/syntax/forms';
import { readText } from '../../src/syntax/reader';

const FIXTURES = path.resolve(__dirname, '../../../test-fixtures/events');
const REPLACEMENTS = [
  '',
  'nil',
  't',
  '7',
  '"s"',
  ':key',
  'x',
  'car',
  '(x)',
  '((x))',
  '(x . y)',
  "'x",
  '(car x)',
  '(equal x y)',
  'state',
];
const HERE = { directory: '', encoding: 'utf8', seconds: 5 } as const;

const partsOf = (form: Form): Form[] => children(form).flatMap((child) => [child, ...partsOf(child)]);

describe('an event with one part spoiled', () => {
  it('is admitted or refused, and never meets a fault of the engine', () => {
    const engine = new Engine({ readBook: () => ({ missing: 'none' }) });
    const sites = readdirSync(FIXTURES).flatMap((file) => {
      const text = readFileSync(path.join(FIXTURES, file), 'utf8');
      let state: State = engine.initialState();
      return readText(text).forms.flatMap((form) => {
        const before = state;
        if (!/; refused: .*\n$/.test(text.slice(0, form.start))) state = engine.admit(state, form, HERE).next;
        return partsOf(form.form).map((part) => ({
          before,
          head: text.slice(form.start, part.start),
          tail: text.slice(part.end, form.end),
        }));
      });
    });
    const spoiled = fc.tuple(fc.nat(sites.length - 1), fc.constantFrom(...REPLACEMENTS));
    const faults = fc.sample(spoiled, { seed: 1, numRuns: 2000, unbiased: true }).flatMap(([index, replacement]) => {
      const { before, head, tail } = sites[index];
      const text = `${head} ${replacement} ${tail}`;
      const message = engine.admit(before, readText(text).forms[0], HERE).refusal?.message ?? '';
      return message.includes('a fault of its own') ? [`${text}\n${message}`] : [];
    });
    assert.deepEqual(faults, []);
  });
});
