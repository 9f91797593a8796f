import assert from 'node:assert/strict';
import { Effort } from '../../src/engine/logic/effort';
import { LimitReached, Refusal, Unsupported } from '../../src/engine/logic/errors';
import { FUNCTION } from '../../src/engine/logic/facts';
import { termToValue } from '../../src/engine/logic/term-values';
import { variable } from '../../src/engine/logic/terms';
import { withSkippedEvent } from '../../src/engine/logic/unknown-names';
import { acl2 } from '../../src/engine/logic/values';
import { initialWorld } from '../../src/engine/prelude';
import { formToValue } from '../../src/engine/translate/read';
import { translateTerm } from '../../src/engine/translate/translate';
import { valueToTerm } from '../../src/engine/translate/value-terms';
import { formAt } from '../../src/syntax/form-queries';
import { readText } from '../../src/syntax/reader';
import { define, print, read, run, translate } from './support';

/** Translates code over `x`, which must be refused at the text between « and ». */
function refusedAt(marked, message, world = initialWorld()) {
  const [{ form }] = readText(marked.replace(/[«»]/g, '')).forms;
  const { value, placeOf } = formToValue(form, { packageName: 'ACL2', encoding: 'utf8', world });
  const options = { variables: ['X', 'STATE'].map((name) => variable(acl2(name))), outputs: 'any' as const, logicOnly: true };
  assert.throws(
    () => translateTerm(value, world, new Effort(), options),
    (error: Refusal) => {
      assert.match(error.message, message);
      const { start, end } = formAt(form, error.culprits.map(placeOf).find(Boolean)!);
      assert.deepEqual([start, end], [marked.indexOf('«'), marked.indexOf('»') - 1]);
      return true;
    },
  );
}

describe('translation', () => {
  const refusals: [string, RegExp][] = [
    ['(list x «(cons x)»)', /CONS takes 2 arguments, but is given 1/],
    ['(cons x «y»)', /Y is free/],
    ['(and x (list 1 (+ 2 «y»)))', /Y is free/],
    ['(cond (x («frob» x)))', /FROB is neither/],
    ['(list «*none*»)', /not defined/],
    ['(let* ((a 1) («b» 2)) a)', /B is not used/],
    ['(let ((«a» 1)) (declare (ignore a)) a)', /declared ignored/],
    ['(let ((a 1) («a» 2)) a)', /bound twice/],
    ['(let ((«pi» 1)) 2)', /Common Lisp reserves/],
    ['(let ((«:k» 1)) 2)', /constant/],
    ['(let («a») a)', /\(variable term\)/],
    ['(let ((a 1)) (declare (ignore «b»)) a)', /does not bind/],
    ['(let ((a 1)) (declare (type «fixnum» a)) a)', /not a type/],
    ['(let ((a 1)) (declare «(xargs :guard t)») a)', /cannot be declared here/],
    ['(if x (mv 1 2) «3»)', /expects 2 values/],
    ['(car «(mv 1 2)»)', /returns 2 values/],
    ['(mv-let (a b) «(mv 1 2 3)» (cons a b))', /returns 3 values/],
    ['(cons «state» x)', /returns STATE/],
    ['(let ((«state» state)) (w state))', /must return it/],
    ['(if x «(mv state state)» x)', /only once/],
    ['(list «(ec-call (list x))»)', /not to a macro/],
    ['(flet ((f (a) (cons a «x»))) (f x))', /X is free/],
    ['(cond «(x 1 2)»)', /clause of cond/],
    ['(list «(cadr x x)»)', /CADR takes \(X\)/],
    ["(member x x «:key» 'car)", /does not take :KEY/],
    ['(car «(quote a b)»)', /quotation/],
    ['(car «(cdr . x)»)', /true list/],
    ['(car («3» x))', /begins with a symbol/],
  ];
  for (const [marked, message] of refusals) it(`refuses ${marked}`, () => refusedAt(marked, message));

  it('keeps :program functions out of the logic', () => {
    refusedAt('(car «(p x)»)', /:program mode/, define('(defun p (x) x)', { mode: 'program' }));
  });

  it('translates a deep nest of or in linear time', () => {
    assert.equal(translate(`${'(or '.repeat(100)}a${' b)'.repeat(100)}`).args[2], variable(acl2('B')));
  });

  it('lets a formula treat multiple values as a list', () => {
    assert.equal(print(termToValue(translate('(car (mv a b))'))), "(CAR (CONS A (CONS B 'NIL)))");
  });

  it('infers the outputs of a function whose first branch is a recursive call', () => {
    const world = define('(defun f (x state) (if x (f (cdr x) state) (mv x state)))');
    assert.deepEqual(world.get(FUNCTION, acl2('F'))?.outputs, [undefined, acl2('STATE')]);
  });

  it('takes state for an ordinary variable where no formal brings it in', () => {
    assert.equal(run("(f '(7))", define('(defun f (x) (let ((state x)) (car state)))')), '7');
  });

  it('takes synp with unquoted arguments for an ordinary call', () => {
    assert.equal(print(termToValue(translate("(synp a b '(list c))"))), "(SYNP A B '(LIST C))");
  });

  it('does not blame the book for what we lack', () => {
    for (const text of ["(apply$ 'car x)", '(loop$ for a in x collect a)', '(with-local-stobj s x)']) {
      assert.throws(() => translate(text), Unsupported);
    }
    const world = withSkippedEvent(initialWorld(), 'a defstobj', [acl2('FIELD')]);
    assert.throws(() => translate('(field x)', world), Unsupported);
    assert.throws(() => translate('(other x)', world), Refusal);
    assert.throws(() => translate('(other x)', withSkippedEvent(world, 'a make-event')), Unsupported);
  });

  it('takes only well-formed terms from objects', () => {
    const isTerm = (text) => valueToTerm(read(text), initialWorld()) !== undefined;
    assert.ok(isTerm("((lambda (a) (cons a '1)) b)"));
    const malformed = [
      '1',
      'nil',
      '(car a b)',
      '(list a)',
      '(car . a)',
      "'(a) . b",
      '((lambda (a) b) c)',
      '((lambda (a a) a) b c)',
    ];
    assert.deepEqual(malformed.map((text) => `(car ${text})`).filter(isTerm), []);
  });
});

describe('macros', () => {
  const macros = `
    (defmacro all (&whole w a &optional (b '2 b-p) &rest r &key (c '3 c-p) ((:other d))) (list 'quote (list (car w) a b b-p r c c-p d)))
    (defmacro open-ended (&key a &allow-other-keys) a)
    (defmacro natural (n) (declare (xargs :guard (natp n))) n)
    (defmacro again (n) (list 'again n))`;

  it('binds every kind of parameter', () => {
    const world = define(macros);
    assert.equal(run('(all 1)', world), '(ALL 1 2 NIL NIL 3 NIL NIL)');
    assert.equal(run('(all 1 nil :other 5 :c nil)', world), '(ALL 1 NIL T (:OTHER 5 :C NIL) NIL T 5)');
    assert.equal(run('(open-ended :b 1 :a 2)', world), '2');
  });

  it('refuses calls that do not fit', () => {
    const world = define(macros);
    refusedAt('(car «(all)»)', /given 0 arguments/, world);
    refusedAt('(all 1 2 «:c»)', /keyword and its value/, world);
    refusedAt('(all 1 2 :c 1 «:c» 2)', /twice/, world);
    refusedAt('(car «(natural x)»)', /guard of the macro NATURAL, \(NATP N\), fails/, world);
  });

  for (const parameters of [
    '(&rest)',
    '(&rest a b)',
    '(a &whole b)',
    '(&key a &optional b)',
    '(&optional (a 1))',
    '(a a)',
    '(&aux a)',
    '((a))',
  ]) {
    it(`refuses the lambda list ${parameters}`, () =>
      assert.throws(() => define(`(defmacro m ${parameters} (declare (ignorable)) 1)`), /out of place|quoted|twice|cannot be/));
  }

  it('stops a macro that expands for ever', () => assert.throws(() => translate('(again 1)', define(macros)), LimitReached));
});
