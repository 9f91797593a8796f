import assert from 'node:assert/strict';
import fc from 'fast-check';
import { evaluateCall } from '../../src/engine/eval';
import { Effort } from '../../src/engine/logic/effort';
import { Interrupted, Refusal } from '../../src/engine/logic/errors';
import { FUNCTION } from '../../src/engine/logic/facts';
import { acl2 } from '../../src/engine/logic/values';
import { define, print, read, run } from '../translate/support';

const VERIFIED = { guardsVerified: true };
const PROGRAM = { mode: 'program' };

function inLogic(name, args, world) {
  const result = evaluateCall(
    acl2(name),
    args.map((arg) => read(arg)),
    world,
    new Effort(),
  );
  return 'value' in result ? print(result.value) : `blocked by ${result.blockedBy.name}`;
}

/** The value, or the function whose guard is violated, for guard checking t, :all, :none and nil. */
const underEachSetting = (text, world) =>
  ['t', 'all', 'none', 'nil'].map((guardChecking) => {
    try {
      return run(text, world, { guardChecking });
    } catch (error) {
      return `!${/violates the guard of (\S+),/.exec((error as Error).message)?.[1]}`;
    }
  });

describe('a product that is reduced at once', () => {
  const world = define(
    `(defun all (a b c m) (list (mod (+ (* a b) c) m) (mod (+ c (* a b)) m) (mod (* a b) m) (logand (* a b) m) (logand m (+ (* a b) c))))`,
    VERIFIED,
  );
  const nearPower = fc.tuple(fc.bigInt(0n, 56n), fc.bigInt(-3n, 2n)).map(([bits, offset]) => 2n ** bits + offset);
  const operand = fc.oneof(nearPower, fc.bigInt(0n, 2n ** 35n), fc.bigInt(0n, 2n ** 53n));

  it('has the value that unbounded arithmetic gives', () => {
    const property = fc.property(operand, operand, operand, operand, (a, b, c, m) => {
      fc.pre(m !== 0n);
      const mod = (x: bigint) => ((x % m) + m) % m;
      const expected = [mod(a * b + c), mod(a * b + c), mod(a * b), (a * b) & m, (a * b + c) & m];
      assert.equal(run(`(all ${a} ${b} ${c} ${m})`, world), `(${expected.join(' ')})`);
    });
    fc.assert(property, { seed: 53, numRuns: 3000 });
  });
});

describe('guards in evaluation', () => {
  // The two sides of the mbe differ on purpose: they show which code ran.
  const which = "(defun which (x) (declare (xargs :guard (consp x))) (mbe :logic (cons 'logic x) :exec (cons 'exec x)))";
  const down = '(defun down (n) (declare (xargs :guard (< 1 n))) (if (zp n) 0 (down (1- n))))';

  it('names the call and the guard', () => {
    assert.throws(() => run('(f 7)', define('(defun f (x) (cons 1 (cdr x)))')), {
      message: 'The call (CDR 7) violates the guard of CDR, which is (OR (CONSP X) (EQUAL X NIL)).',
    });
  });

  it('runs an unverified function in the logic', () => {
    assert.deepEqual(underEachSetting("(which '(1))", define(which)), Array(4).fill('(LOGIC 1)'));
    assert.deepEqual(underEachSetting('(which 1)', define(which)), ['!WHICH', '!WHICH', '(LOGIC . 1)', '(LOGIC . 1)']);
  });

  it('runs the :exec code of a verified function, if its guard holds', () => {
    assert.deepEqual(underEachSetting("(which '(1))", define(which, VERIFIED)), [
      '(EXEC 1)',
      '(EXEC 1)',
      '(LOGIC 1)',
      '(EXEC 1)',
    ]);
    assert.deepEqual(underEachSetting('(which 1)', define(which, VERIFIED)), ['!WHICH', '!WHICH', '(LOGIC . 1)', '(LOGIC . 1)']);
  });

  it('checks recursive calls only under :all', () => {
    assert.deepEqual(underEachSetting('(down 3)', define(down)), ['0', '!DOWN', '0', '0']);
    assert.deepEqual(underEachSetting('(down 3)', define(down, PROGRAM)), ['0', '!DOWN', '0', '0']);
  });

  it('checks nothing inside a verified function, except at ec-call', () => {
    const world = define(`${which} (defun outer (x) (which x)) (defun careful (x) (ec-call (which x)))`, VERIFIED);
    assert.equal(run('(outer 1)', world), '(EXEC . 1)');
    assert.throws(() => run('(careful 1)', world), /guard of WHICH/);
  });

  it('stops :program code at a primitive that Lisp would refuse', () => {
    assert.throws(() => run('(p 3)', define('(defun p (x) (car x))', PROGRAM)), /\(CAR 3\)/);
  });

  it('checks type declarations and the, and obeys with-guard-checking', () => {
    assert.throws(() => run('(the (integer 0 5) 6)'), Refusal);
    assert.throws(() => run("(let ((n 'a)) (declare (type integer n)) n)"), Refusal);
    assert.equal(run('(f 6)', define('(defun f (x) (with-guard-checking nil (list (the cons x) (car x))))')), '(6 NIL)');
  });

  it('gives the prover the logical value, or what stood in the way', () => {
    const stub = define('(defun stub (x) x)', { body: undefined, notExecutable: true });
    const world = define(`${which} (defun f (x) (if x (stub x) (er hard 'f "No."))) `, VERIFIED, stub);
    assert.equal(inLogic('WHICH', ['1'], world), '(LOGIC . 1)');
    assert.equal(inLogic('F', ['nil'], world), 'NIL');
    assert.equal(inLogic('F', ['1'], world), 'blocked by STUB');
    assert.throws(() => run('(f nil)', world), { message: 'Hard error in F: No.' });
    assert.throws(() => run('(f 1)', world), /STUB cannot be evaluated/);
  });
});

describe('compiled code', () => {
  it('makes a loop of a tail call, swapping arguments safely', () => {
    const world = define('(defun swap (n a b) (if (zp n) (list a b) (let ((m (1- n)) (c a)) (swap m b c))))');
    assert.equal(run('(swap 1000001 1 2)', world), '(2 1)');
  });

  it('moves between machine integers and big ones', () => {
    const world = define('(defun fact (n) (if (zp n) 1 (* n (fact (1- n)))))');
    assert.equal(run('(list (fact 25) (equal (/ (fact 25) (fact 24)) 25))', world), '(15511210043330985984000000 T)');
  });

  it('follows each world when one function is shared by two', () => {
    const first = define('(defun inner () 1) (defun outer () (inner))', VERIFIED);
    const second = define('(defun inner () 2)', VERIFIED, first);
    assert.deepEqual(
      [first, second, first].map((world) => run('(outer)', world)),
      ['1', '2', '1'],
    );
  });

  it('reads every function it uses from each world, though already compiled', () => {
    const world = define('(defun inner () 1) (defun outer () (inner))', VERIFIED);
    inLogic('OUTER', [], world);
    const asked = [];
    const get = (property, symbol) => (property === FUNCTION && asked.push(symbol.name as never), world.get(property, symbol));
    inLogic('OUTER', [], { get, global: (property) => world.global(property) });
    assert.deepEqual(asked, ['OUTER', 'INNER']);
  });

  it('treats names and strings that look like JavaScript as data', () => {
    const world = define('(defun |);throw 1;//| (|`${x}`|) (list |`${x}`| "\\");throw 2;//$0" \'|self|))');
    assert.equal(run('(|);throw 1;//| 1)', world), '(1 "\\");throw 2;//$0" |self|)');
  });
});

describe('limits on evaluation', () => {
  const loops = `(defun spin (x) (spin x)) (defun hoard (x) (hoard (append x x))) (defun square (n) (square (* n n)))
    (defun twin (n) (if (zp n) 0 (let ((half (twin (1- n)))) (cons half half))))`;
  const runLoop = (text, limits?) => run(text, define(loops, PROGRAM), {}, new Effort(limits));

  it('stops an endless loop or comparison', () => {
    assert.throws(() => runLoop('(spin 1)', { isInterrupted: () => true }), Interrupted);
    assert.throws(() => runLoop('(lexorder (twin 99) (twin 99))', { seconds: 0 }), { limit: 'time' });
    assert.throws(() => runLoop('(equal (twin 99) (twin 99))', { seconds: 0 }), { limit: 'time' });
  });

  it('stops allocation when the host runs short', () => {
    let asked = 0;
    assert.throws(() => runLoop("(hoard '(1))", { isOutOfMemory: () => ++asked > 3 }), { limit: 'size' });
  });

  for (const text of ['(square 2)', '(square 2/3)', '(expt 3 (expt 10 30))', '(ash 1 (expt 2 40))', '(make-list (expt 10 12))']) {
    it(`refuses ${text}`, () => assert.throws(() => runLoop(text), { limit: 'size' }));
  }
});

describe('cw', () => {
  const cases = {
    '"a~%b~|~|c~~ ~\n   d"': 'a\nb\nc~ d',
    '"~x0 ~s1 ~s2 ~y0" \'(a "b") "text" \'sym': '(A "b") text SYM (A "b")\n',
    '"~@0!" (msg "~x0 and ~@1" 1 "more")': '1 and more!',
    '"~&0; ~v1" \'(a b c) \'(d e)': 'A, B and C; D or E',
    '"~n0 ~N1 ~n2" 3 \'(2) \'(22)': 'three Second 22nd',
    '"~#0~[one~/many ~#1~[x~/y~]~]." \'(a b) 1': 'many y.',
    '"~*0" \'("none" "~x*." "~x* then " "~x*, " (1 2 3))': '1, 2 then 3.',
    '"a~t0b~_1c~c2" 4 2 \'(7 . 3)': 'a   b  c  7',
  };
  for (const [args, expected] of Object.entries(cases)) {
    it(`prints ${args}`, () => {
      let printed = '';
      run(`(cw ${args})`, undefined, { output: (text) => (printed += text) });
      assert.equal(printed, expected);
    });
  }

  it('refuses a directive with no value', () =>
    assert.throws(() => run('(cw "~x1" 1)', undefined, { output: () => {} }), /~x1, which has no value/));
});
