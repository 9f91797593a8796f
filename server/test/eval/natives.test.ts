import assert from 'node:assert/strict';
import fc from 'fast-check';
import { evaluateCall, evaluateLogically } from '../../src/engine/eval';
import { INLINES } from '../../src/engine/eval/inline';
import { ALIST_NATIVES } from '../../src/engine/eval/natives/alists';
import { LIST_NATIVES } from '../../src/engine/eval/natives/lists';
import { NUMBER_NATIVES } from '../../src/engine/eval/natives/numbers';
import { TEXT_NATIVES } from '../../src/engine/eval/natives/text';
import { Effort } from '../../src/engine/logic/effort';
import { FUNCTION } from '../../src/engine/logic/facts';
import { PRIMITIVES } from '../../src/engine/logic/primitives';
import { acl2, elements, type Value } from '../../src/engine/logic/values';
import { initialWorld } from '../../src/engine/prelude';
import { requireAcl2 } from '../support/optional';
import { askAcl2, define, print, read, run } from '../translate/support';

const SMALL = `0 1 -1 2 3 -2 7 -8 31 -33 1/2 -7/3 #c(0 1) #c(2 2) #c(1/2 -3) nil t a list :header #\\a "" "abc" "ab"`.match(
  /#c\(.*?\)|\S+/g,
)!;
const LISTS = [
  '(1 2 3)',
  '(a b . c)',
  '(a :b nil)',
  '(#\\a 1)',
  '((a . 1) nil (2 . b) 3 ("ab"))',
  '((1/2) 1/2 (1 2 3))',
  '((1 . a) (:header :default 9) (1 . b) (2))',
];
const LARGE = [
  '2147483647',
  '-2147483649',
  '9007199254740991',
  '-9007199254740991',
  '9007199254740992',
  '-123456789012345678901234567890',
];

/** With a large number in these places, or in any place if the guard fails, ACL2 itself would count for ever. */
const COUNTING = {
  EXPT: 1,
  ASH: 1,
  LOGBITP: 0,
  NTHCDR: 0,
  TAKE: 0,
  'UPDATE-NTH': 0,
  'MAKE-LIST-AC': 0,
  'NONNEGATIVE-INTEGER-QUOTIENT': 0,
};

const NAMES = [
  ...new Set([
    ...[NUMBER_NATIVES, LIST_NATIVES, ALIST_NATIVES, TEXT_NATIVES]
      .flatMap(Object.keys)
      .filter((name) => !name.startsWith('PKG-')),
    ...[...INLINES.keys(), ...PRIMITIVES.keys()].map(({ name }) => name),
  ]),
];

function argumentLists(name, withLarge) {
  const { length } = initialWorld().get(FUNCTION, acl2(name))!.formals;
  const integers = SMALL.slice(0, 10);
  const draw = (pool) =>
    fc.sample(fc.tuple(...Array.from({ length }, (_, place) => fc.constantFrom(...pool(place)))), {
      seed: 1,
      numRuns: 30,
      unbiased: true,
    });
  const large = draw((place) => (COUNTING[name] === place ? integers : [...integers.slice(1), ...LARGE]));
  const structured = draw((place) => (place === length - 1 || place === 1 ? LISTS : SMALL));
  const all = [...draw(() => [...SMALL, ...LISTS]), ...draw(() => SMALL), ...structured, ...(withLarge ? large : [])];
  return [...new Set(all.map((args) => args.join('\0')))].map((args) => args.split('\0'));
}

const readArguments = (args) => elements(read(`(${args.join(' ')})`));
const valueOf = (result) => print(result.value as Value);

describe('natives and inline code', () => {
  it('give the values that the real ACL2 gives, on any arguments', function () {
    this.timeout(120_000);
    const executable = requireAcl2(this);
    // ACL2 breaks into Lisp when these two meet an ordinary alist.
    const names = NAMES.filter((name) => name !== 'HONS-GET' && name !== 'HONS-ACONS');
    const calls = names.flatMap((name) =>
      argumentLists(name, true).map((args) => ({ name, args, text: `(${name} ${args.map((arg) => `'${arg}`).join(' ')})` })),
    );
    const answers = askAcl2(
      executable,
      "(er-let* ((pair (trans-eval x 'top state nil))) (value (cdr pair)))",
      calls.map(({ text }) => text),
    );
    assert.equal(answers.length, calls.length, calls[answers.length]?.text);
    const callers = NAMES.map((name) => {
      const formals = initialWorld()
        .get(FUNCTION, acl2(name))!
        .formals.map((_, index) => `x${index}`)
        .join(' ');
      return `(defun call-${name} (${formals}) (${name} ${formals}))`;
    });
    const world = define(callers.join('\n'));
    const wrong = calls.flatMap(({ name, args, text }, index) => {
      const ours = [name, `CALL-${name}`].map((fn) => valueOf(evaluateCall(acl2(fn), readArguments(args), world, new Effort())));
      return ours.every((value) => value === answers[index]) ? [] : [`${text} is ${answers[index]}, not ${ours}`];
    });
    assert.deepEqual(wrong, []);
  });

  it('satisfy the definitions of the prelude', () => {
    const world = initialWorld();
    for (const name of NAMES) {
      const { formals, body } = world.get(FUNCTION, acl2(name))!;
      for (const args of body ? argumentLists(name, false) : []) {
        const values = readArguments(args);
        const defined = evaluateLogically(
          body!,
          new Map(formals.map((formal, index) => [formal, values[index]])),
          world,
          new Effort(),
        );
        assert.equal(
          valueOf(evaluateCall(acl2(name), values, world, new Effort())),
          valueOf(defined),
          `(${name} ${args.join(' ')})`,
        );
      }
    }
  });

  it('satisfy the definitions of arrays, through old versions and compression', () => {
    const world = initialWorld();
    const checked = (name, ...args) => {
      const { formals, body } = world.get(FUNCTION, acl2(name))!;
      const defined = evaluateLogically(
        body!,
        new Map(formals.map((formal, index) => [formal, args[index]])),
        world,
        new Effort(),
      );
      const result = evaluateCall(acl2(name), args, world, new Effort()) as { value: Value };
      assert.equal(valueOf(result), valueOf(defined));
      return result.value;
    };
    const header = (order) => `((:header :dimensions (4) :maximum-length 6 :default 0 ${order}))`;
    const start = fc.constantFrom(...['', ':order >', ':order :none', ':order nil'].map(header), ...LISTS, 'a');
    const step = fc.tuple(fc.nat(2), fc.constantFrom(...readArguments(['0 1 2 3 7 1/2 nil :header'])), fc.nat(2));
    const property = fc.property(start, fc.array(step, { maxLength: 20, size: 'max' }), (text, steps) => {
      const versions = [read(text)];
      for (const [age, key, value] of steps) {
        const array = versions[age] ?? versions[0];
        versions.unshift(checked('ASET1', 0, array, key, value));
        for (const version of [array, versions[0], checked('COMPRESS1', 0, array)]) checked('AREF1', 0, version, key);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  it('keep an old fast alist right after it is extended', () => {
    const text = `(let* ((old (hons-acons 1 'a (hons-acons '(k) 'b nil))) (new (hons-acons 1 'c old)) (other (hons-acons 2 'd old)))
      (list (hons-get 1 old) (hons-get 1 new) (hons-get 2 new) (hons-get 1 other) (hons-get '(k) new)))`;
    assert.equal(run(text), '((1 . A) (1 . C) NIL (1 . A) ((K) . B))');
  });

  it('say nothing about a package that does not exist yet', () => {
    assert.deepEqual(evaluateCall(acl2('PKG-WITNESS'), ['GEO'], initialWorld(), new Effort()), {
      blockedBy: acl2('PKG-WITNESS'),
    });
    assert.equal(
      run('(list (pkg-witness "KEYWORD") (intern$ "CAR" "ACL2") (pkg-imports "KEYWORD"))'),
      '(:ACL2-PKG-WITNESS CAR NIL)',
    );
  });
});
