import assert from 'node:assert/strict';
import { CONS } from '../../src/engine/logic/symbols';
import { call, type Term, variable } from '../../src/engine/logic/terms';
import { acl2 } from '../../src/engine/logic/values';

function counts(doublings: number) {
  let term: Term = variable(acl2('X'));
  for (let i = 0; i < doublings; i++) term = call(CONS, [term, term]);
  return [term.variableCount, term.callCount];
}

describe('the size of a term', () => {
  it('counts a shared part each time it occurs', () => {
    assert.deepEqual(counts(29), [2 ** 29, 2 ** 29 - 1]);
  });

  it('stops at a ceiling and never wraps round', () => {
    for (const doublings of [30, 31, 32, 2000]) assert.deepEqual(counts(doublings), [2 ** 30 - 1, 2 ** 30 - 1]);
  });
});
