import assert from 'node:assert/strict';
import { bundlesFor } from '../../scripts/bundles';

describe('a partial build', () => {
  it('leaves no bundle behind that reads the files of the prelude which it rewrites', () => {
    for (const asked of ['cli', 'engine'])
      assert.deepEqual(bundlesFor([asked]).sort(), ['cli', 'command', 'engine', 'helper', 'worker']);
  });

  it('makes any other bundle by itself', () => {
    assert.deepEqual(bundlesFor(['view', 'server']), ['view', 'server']);
  });
});
