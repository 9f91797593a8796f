import assert from 'node:assert/strict';
import fc from 'fast-check';
import { formKey } from '../../src/syntax/form-queries';
import { carryVerdicts, type Verdict } from '../../src/workspace/verdicts';
import { bookOf } from '../support/books';

const TEXT = '(defun f (x) x)\n; note\n(thm (f a))\n\n(thm (f b))\n';

/** Carries a failure on each form over to `after`. */
function carry(after: string, before = TEXT) {
  const [old, book] = [bookOf(before), bookOf(after)];
  const known = old.forms.map(({ start, end, form }): Verdict => {
    const problem = { code: 'event-failed', severity: 'error', message: formKey(form), span: { start, end } } as const;
    return { fresh: true, result: { status: 'failed', proofs: [], problems: [problem], milliseconds: 0 } };
  });
  const { verdicts } = carryVerdicts(old, known, book);
  const shown = verdicts.map((verdict) => {
    const span = verdict?.result.problems[0].span;
    return span && `${verdict.fresh ? 'fresh' : 'stale'} ${after.slice(span.start, span.end)}`;
  });
  return { old, book, verdicts, shown };
}

describe('carrying verdicts over an edit', () => {
  it('keeps them all through a change of comment', () => {
    assert.deepEqual(carry(TEXT.replace('note', 'a longer note')).shown, [
      'fresh (defun f (x) x)',
      'fresh (thm (f a))',
      'fresh (thm (f b))',
    ]);
  });

  it('makes the edited form and those after it stale', () => {
    assert.deepEqual(carry(TEXT.replace('(f a)', '(f aa)')).shown, [
      'fresh (defun f (x) x)',
      'stale (thm (f aa))',
      'stale (thm (f b))',
    ]);
  });

  it('has nothing for a new form', () => {
    assert.deepEqual(carry(TEXT.replace('; note', '(f 1)')).shown, [
      'fresh (defun f (x) x)',
      undefined,
      'stale (thm (f a))',
      'stale (thm (f b))',
    ]);
  });

  it('adds up the moves of edits between which no result is read', () => {
    const texts = [`; longer\n${TEXT}`, `;\n${TEXT}`, `;\n${TEXT.replace('(f a)', '(f aa)')}`, TEXT.replace('(f a)', '(f aa)')];
    let { book, verdicts } = carry(TEXT);
    for (const next of texts.map((text) => bookOf(text))) [book, { verdicts }] = [next, carryVerdicts(book, verdicts, next)];
    assert.deepEqual(
      verdicts.map((verdict) => [verdict!.fresh, verdict!.result.problems[0].span]),
      book.forms.map(({ start, end }, index) => [index === 0, { start, end }]),
    );
  });

  it('never leaves one fresh unless its form and all before it read as they did', () => {
    const place = fc.nat(TEXT.length);
    const edits = fc.tuple(place, fc.nat(20), fc.constantFrom('', ' ', ';', '(', ')', '"', 'x', '\n', '(thm (f a))', '#|'));
    const holds = ([start, length, text]: [number, number, string]) => {
      const { old, book, verdicts } = carry(TEXT.slice(0, start) + text + TEXT.slice(start + length));
      const keys = ({ forms }: typeof book, index: number) => forms.slice(0, index + 1).map(({ form }) => formKey(form));
      verdicts.forEach((verdict, index) => {
        if (!verdict) return;
        const [{ span, message }] = verdict.result.problems;
        assert.ok(span.start <= span.end && span.end <= book.text.length);
        if (verdict.fresh) assert.deepEqual([keys(book, index), message], [keys(old, index), formKey(book.forms[index].form)]);
      });
    };
    fc.assert(fc.property(edits, holds), { seed: 1, numRuns: 2000 });
  });
});
