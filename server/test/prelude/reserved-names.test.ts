import assert from 'node:assert/strict';
import { reservedKind } from '../../src/engine/logic/reserved-names';
import table from '../../src/engine/logic/reserved-names.json';
import { acl2, keyword, Sym } from '../../src/engine/logic/values';

describe('reserved names', () => {
  it('have their kinds', () => {
    const names = ['REWRITE', 'DEFSTOBJ', '*TS-INTEGER*', 'POSITIVE', 'GROUND-ZERO', 'Access GOAL record field HYPS'];
    assert.deepEqual(names.map(acl2).map(reservedKind), ['function', 'macro', 'constant', 'theorem', 'theory', 'macro']);
  });

  it('are all found', () => {
    for (const [kind, lines] of Object.entries(table)) {
      assert.deepEqual(
        lines
          .join(' ')
          .split(' ')
          .filter((name) => reservedKind(acl2(name)) !== kind),
        [],
      );
    }
  });

  it('leave other symbols free', () => {
    const names = ['APP', 'REV', '', '!', '~', 'CAR CDR', 'REWRITE\0', 'REWRIT', 'rewrite', 'Access POINT record field X'].map(
      acl2,
    );
    assert.deepEqual([...names, keyword('REWRITE'), Sym.of('MINE', 'REWRITE')].filter(reservedKind), []);
  });
});
