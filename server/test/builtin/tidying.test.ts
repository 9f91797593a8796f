import assert from 'node:assert/strict';
import { call, constant, Lambda, termsKept, variable } from '../../src/engine/logic/terms';
import { acl2 } from '../../src/engine/logic/values';
import { Tidier } from '../../src/provers/builtin/worker/tidying';
import { eventually } from '../support/scratch';

const X = variable(acl2('X'));
const termFor = (n: number) => call(Lambda.of([X], call(acl2('TIDIED'), [X, constant(n)])), [X]);

describe('a worker at rest', () => {
  it('frees the terms that nothing refers to, and still knows the others', async () => {
    const [before, kept] = [termsKept(), termFor(-1_000_000)];
    for (let n = 1; n <= 100_000; n++) termFor(1_000_000 + n);
    const tidier = new Tidier();
    tidier.rest();
    await eventually('the terms to go', () => termsKept() > 0 && termsKept() < before + 1000);
    await tidier.wake();
    assert.equal(termFor(-1_000_000), kept);
  });
});
