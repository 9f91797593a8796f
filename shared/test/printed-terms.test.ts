import assert from 'node:assert/strict';
import fc from 'fast-check';
import { asWritten, changedTerms, everyTerm, readTerms, runeName } from '../src/printed-terms';

const termsOf = (text: string) =>
  everyTerm(readTerms(text)).map(({ start, end, scope }) => text.slice(start, end) + (scope.length ? ` under ${scope}` : ''));
const changes = (before: string, after: string) => changedTerms(before, after).map(({ start, end }) => after.slice(start, end));

describe('printed terms', () => {
  it('does not look inside constants', () => {
    assert.deepEqual(termsOf(String.raw`(F '(G X) "(\")" #\( |a (b| #C(1 2))`).slice(1), [
      "'(G X)",
      String.raw`"(\")"`,
      '#\\(',
      '|a (b|',
      '#C(1 2)',
    ]);
  });

  it('takes no binding or clause for a call, and knows what is bound', () => {
    assert.deepEqual(termsOf('(LET* ((A (F X)) (B A)) (COND (B 1)))').slice(1), [
      '(F X)',
      'X',
      'A under A',
      '(COND (B 1)) under A,B',
      'B under A,B',
      '1 under A,B',
    ]);
  });

  it('lowers the case only where that means the same', () => {
    assert.equal(asWritten('(EQUAL (P::F "A  B"\n   #\\A)\n  \'|Ab|)'), '(equal (p::f "A  B" #\\A) \'|Ab|)');
  });

  it('marks the smallest new parts, and not what only moved', () => {
    const before = '(IMPLIES (AND (P X) (Q X)) (EQUAL (F (G X)) X))';
    assert.deepEqual(changes(before, '(IMPLIES (AND (Q X)\n (P X)) (EQUAL (F (H X)) X))'), ['(H X)']);
    assert.deepEqual(changes(before, '(IMPLIES (Q X) (EQUAL X (F (G X))))'), ['(EQUAL X (F (G X)))']);
    assert.deepEqual(changes(before, '(IMPLIES (Q X) (EQUAL (F (G X)) X))'), []);
  });

  it('finds the name in a rune', () => {
    assert.deepEqual(['(:REWRITE P::A . 2)', '(:FAKE-RUNE-FOR-LINEAR NIL)'].map(runeName), ['P::A', undefined]);
  });

  it('gives parts that nest in order, whatever the text', () => {
    const pieces = fc.constantFrom('(', '(', ')', ')', ' ', "'", '"', '|', 'LET', 'CASE', 'MV-LET', 'COND', 'X ', '#\\');
    const nests = (terms: ReturnType<typeof readTerms>, from: number, to: number): boolean =>
      terms.every(
        ({ start, end, head, parts }, i) =>
          (terms[i - 1]?.end ?? from) <= start && end <= to && nests(parts, head?.end ?? start, end),
      );
    const property = fc.property(fc.array(pieces, { maxLength: 30 }), (all) =>
      nests(readTerms(all.join('')), 0, all.join('').length),
    );
    fc.assert(property, { seed: 5, numRuns: 3000 });
    assert.ok(nests(readTerms(`${'(F '.repeat(50_000)}X${')'.repeat(50_000)}`), 0, Infinity));
  });
});
