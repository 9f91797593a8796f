import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LimitReached, Refusal, Unsupported } from '../../src/engine/logic/errors';
import { CONSTANT } from '../../src/engine/logic/facts';
import { importsByName, packageImports, withPackage } from '../../src/engine/logic/packages';
import { withSkippedEvent } from '../../src/engine/logic/unknown-names';
import { acl2, Cons, equal, listOf, Sym } from '../../src/engine/logic/values';
import { World } from '../../src/engine/logic/world';
import { prettyPrint, printValue } from '../../src/engine/translate/printer';
import { print, read } from './support';

describe('reading objects', () => {
  const cases = {
    '(4/6 #c(2 0) #c(1/2 -1) #x-1F 100000000000000000000)': '(2/3 2 #C(1/2 -1) -31 100000000000000000000)',
    '(a . (b . c))': '(A B . C)',
    '`(a ,b ,@c . d)': "(CONS 'A (CONS B (APPEND C 'D)))",
    '`(,@a ,@b)': '(APPEND A B)',
    '`(a . ,b)': "(CONS 'A B)",
    "`((b) ',d e)": "(CONS '(B) (CONS (CONS 'QUOTE (CONS D 'NIL)) '(E)))",
    '``(a ,,b ,c)': "(CONS 'CONS (CONS ''A (CONS (CONS 'CONS (CONS B '((CONS C 'NIL)))) 'NIL)))",
    '#!acl2-pc(a acl2::b)': '(ACL2-PC::A B)',
  };
  for (const [text, expected] of Object.entries(cases)) it(`reads ${text}`, () => assert.equal(print(read(text)), expected));

  it('counts the bytes of a string', () => assert.equal(read('"é"'), '\xc3\xa9'));

  it('reads #. as the value of a constant', () => {
    assert.equal(print(read('(#.*k*)', World.EMPTY.put(CONSTANT, acl2('*K*'), { value: 7 }))), '(7)');
    assert.throws(() => read('(a #.*k*)'), { path: [1] });
  });

  it('places an unknown package, unless a skipped event may have defined it', () => {
    assert.throws(
      () => read('(a (geo::b))'),
      (error: Refusal & { path }) => error instanceof Refusal && String(error.path) === '1,0',
    );
    assert.throws(() => read('geo::b', withSkippedEvent(World.EMPTY, 'a make-event')), Unsupported);
  });
});

describe('packages', () => {
  const world = withPackage('GEO', importsByName([acl2('LEN'), acl2('CAR')])!, World.EMPTY);

  it('follows imports when reading and printing', () => {
    const value = read('(car len cdr acl2::cdr :k)', world, 'GEO');
    assert.equal(printValue(value, 'GEO', world), '(CAR LEN CDR COMMON-LISP::CDR :K)');
    assert.equal(printValue(value, 'ACL2', world), '(CAR LEN GEO::CDR CDR :K)');
  });

  it('keeps imports sorted, and to their own world', () => {
    assert.equal(print(listOf(packageImports('GEO', world)!)), '(CAR LEN)');
    assert.equal(packageImports('GEO', World.EMPTY), undefined);
  });

  it('sorts imports and finds clashes, whatever other packages have imported', () => {
    const symbol = fc.tuple(fc.constantFrom('P', 'P', 'P', 'Q'), fc.stringMatching(/^[A-Da*]{0,2}$/));
    const property = fc.property(fc.array(symbol), (pairs) => {
      const symbols = pairs.map(([home, name]) => Sym.of(home, name));
      const names = [...new Set(symbols)].map(({ name }) => name).sort();
      const expected = names.map((name) => symbols.find((each) => each.name === name));
      assert.deepEqual(importsByName(symbols), new Set(names).size < names.length ? undefined : expected);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('printing objects', () => {
  it('escapes as ACL2 does', () => {
    const text = '(|a| |A B| |1| 1+ + |.| |1A| |1E3| |A:B| || |#A| |1/2| |A\\|| 12AB -A #\\Space #\\( "a\\"b" \'X (QUOTE X Y))';
    assert.equal(print(read(text)), text);
  });

  it('prints what reads back, flat or laid out', () => {
    const symbol = fc.string({ maxLength: 4 }).map((name) => Sym.of('ACL2-PC', name));
    const atom = fc.oneof(symbol, fc.string({ maxLength: 4 }).map(acl2), fc.integer(), fc.string());
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        atom,
        fc.tuple(fc.array(tie('tree'), { maxLength: 6 }), atom).map(([items, end]) => listOf(items as never, end)),
      ),
    }));
    const readsBack = (value) =>
      [printValue, prettyPrint].every((write) => equal(read(write(value, 'ACL2', World.EMPTY)), value));
    fc.assert(fc.property(tree, readsBack), { seed: 1, numRuns: 300 });
  });

  it('puts the arguments of a long call under one another', () => {
    const text = '(IMPLIES (AND (CONSP X) (TRUE-LISTP Y))\n         (EQUAL (APPEND X Y) (REVERSE Y)))';
    assert.equal(prettyPrint(read(text), 'ACL2', World.EMPTY), text);
  });

  it('refuses an object whose text would be enormous', () => {
    let value = 'x'.repeat(1000) as never as Cons;
    for (let i = 0; i < 60; i++) value = new Cons(value, value);
    assert.throws(() => print(value), LimitReached);
  });
});
