import assert from 'node:assert/strict';
import fc from 'fast-check';
import { complex, rational } from '../../src/engine/logic/numbers';
import { Rune, Theory } from '../../src/engine/logic/runes';
import { call, constant, Lambda, variable } from '../../src/engine/logic/terms';
import { acl2, Char, Cons, equal, keyword, listOf, Sym, type Value } from '../../src/engine/logic/values';
import { Property, World } from '../../src/engine/logic/world';
import { decodeWorld } from '../../src/engine/prelude/snapshot/decode';
import { encodeWorld } from '../../src/engine/prelude/snapshot/encode';

const FACT = new Property<unknown>('snapshot-test-fact', 'absent');
const UNUSED = new Property<number>('constructor', 7);
const [A, B] = [acl2('A'), acl2('B')];

const reloaded = (world: World) => decodeWorld(JSON.parse(JSON.stringify(encodeWorld(world))));
const roundTrip = (fact: unknown) => reloaded(World.EMPTY.put(FACT, A, fact)).get(FACT, A);

const { value: values } = fc.letrec<{ value: Value }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc
      .tuple(fc.bigInt(), fc.bigInt({ min: 1n, max: 9n }), fc.nat(1))
      .map(([above, over, imaginary]) => complex(rational(above, over), imaginary)),
    fc.nat(255).map(Char.of),
    fc.uint8Array().map((bytes) => String.fromCharCode(...bytes)),
    fc.tuple(fc.constantFrom('ACL2', 'KEYWORD', 'P\n'), fc.string()).map(([home, name]) => Sym.of(home, name)),
    fc.tuple(tie('value'), tie('value')).map(([first, rest]) => new Cons(first, rest)),
  ),
}));

describe('a saved world', () => {
  it('gives back any value', () => {
    fc.assert(
      fc.property(values, (value) => equal(roundTrip(value) as Value, value)),
      { seed: 1 },
    );
  });

  it('gives back plain data', () => {
    const fact = {
      list: [1, -2.5, Infinity, undefined, null, false],
      map: new Map([[A, { b: 'c' }]]),
      set: new Set([B]),
      none: undefined,
    };
    assert.deepEqual(roundTrip(fact), fact);
  });

  it('gives back the very same terms and runes', () => {
    const x = variable(A);
    const term = call(Lambda.of([x], call(B, [x, constant(listOf([1, 'two']))])), [x]);
    const rune = Rune.of('REWRITE', B, 2);
    assert.equal(roundTrip(term), term);
    assert.equal(roundTrip(rune), rune);
  });

  it('keeps theories apart', () => {
    const runes = Array.from({ length: 70 }, (_, number) => Rune.of('LINEAR', A, number));
    const theories = [runes, runes.filter((_, i) => i % 3 > 0), []];
    const decoded = roundTrip(theories.map(Theory.of)) as Theory[];
    assert.deepEqual(
      decoded.map((theory) => theory.runes()),
      theories,
    );
  });

  it('makes the runes of a theory only on demand', () => {
    const saved = encodeWorld(World.EMPTY.put(FACT, A, Theory.of(['ONE-1', 'TWO-1'].map((name) => Rune.of('ELIM', acl2(name))))));
    // A rune class that this process has never seen, as in a fresh process.
    const theory = decodeWorld({ ...saved, text: saved.text.replace('ELIM', 'MILE') }).get(FACT, A) as Theory;
    assert.ok(theory.has(Rune.of('MILE', acl2('TWO-1'))));
    assert.ok(!theory.has(Rune.of('MILE', acl2('THREE-1'))) && !theory.has(Rune.of('ELIM', acl2('TWO-1'))));
    assert.deepEqual(
      theory.runes().map(({ ruleClass, name }) => `${ruleClass} ${name.name}`),
      ['MILE ONE-1', 'MILE TWO-1'],
    );
  });

  it('holds a long list', () => {
    const long = listOf(Array.from({ length: 30_000 }, (_, i) => i % 7));
    assert.ok(equal(roundTrip(long) as Value, long));
  });

  it('decodes shared facts once', () => {
    const shared = { hyps: [1] };
    const world = reloaded(World.EMPTY.put(FACT, A, shared).put(FACT, B, [shared]));
    assert.equal(world.get(FACT, A), world.get(FACT, A));
    assert.equal((world.get(FACT, B) as unknown[])[0], world.get(FACT, A));
  });

  it('has nothing for other symbols and properties', () => {
    const world = reloaded(World.EMPTY.put(FACT, acl2('CAR'), 1));
    assert.deepEqual(
      [acl2('CAR'), keyword('CAR'), Sym.of('ACL2', 'CAR'), A].map((symbol) => world.get(FACT, symbol)),
      [1, 'absent', 'absent', 'absent'],
    );
    assert.equal(world.get(UNUSED, A), 7);
  });

  it('refuses what is not plain data', () => {
    assert.throws(() => roundTrip({ when: new Date() }), /holds a Date/);
    assert.throws(() => roundTrip([() => 1]), /holds a Function/);
  });
});
