import assert from 'node:assert/strict';
import { admitted, attempt } from './support';

const rationals = (names: string, ...hypotheses: string[]) =>
  `(and ${[...names].map((name) => `(rationalp ${name})`).join(' ')} ${hypotheses.join(' ')})`;
const proves = (formula: string, events = '') => attempt(formula, admitted(events), ':nonlinearp t').proved;

describe('non-linear arithmetic', () => {
  it('multiplies inequalities, only when it is on', () => {
    const monotone = `(implies ${rationals('abc', '(< 0 c) (< a b)')} (< (* a c) (* b c)))`;
    assert.ok(proves(monotone));
    assert.ok(!attempt(monotone).proved);
    assert.ok(attempt(monotone, admitted('(set-non-linearp t)')).proved);
  });

  it('multiplies three inequalities, and one by itself', () => {
    assert.ok(proves(`(implies ${rationals('xyz', '(< 1 x) (< 2 y) (< 3 z)')} (< 6 (* x y z)))`));
    assert.ok(proves(`(implies ${rationals('x', '(< 3 x)')} (< 9 (* x x)))`));
    assert.ok(!proves(`(implies ${rationals('x', '(<= 3 x)')} (< 9 (* x x)))`));
  });

  it('needs one factor to be rational', () => {
    assert.ok(proves(`(implies ${rationals('x', '(< 1 x) (< 2 y)')} (< 2 (* x y)))`));
    assert.ok(!proves('(implies (and (< 1 x) (< 2 y)) (< 2 (* x y)))'));
  });

  it('inverts bounds that keep clear of 0', () => {
    assert.ok(proves(`(implies ${rationals('x', '(< 2 x) (< x 5)')} (and (< 1/5 (/ x)) (< (/ x) 1/2)))`));
    assert.ok(proves(`(implies ${rationals('x', '(< x -2)')} (< -1/2 (/ x)))`));
    assert.ok(!proves(`(implies ${rationals('x', '(< x 5)')} (< 1/5 (/ x)))`));
  });

  it('does not get the sign of a reciprocal wrong, as ACL2 8.5 does here', () => {
    assert.ok(!proves('(implies (and (integerp x) (< y x) (< 3 y)) (< (/ x) -1))'));
  });

  it('cancels divisions with the rules of the arithmetic theory', () => {
    const rules = `(defaxiom swap (equal (* y x) (* x y)))
      (defaxiom undivide (equal (* x (/ x) y) (if (equal (fix x) 0) 0 (fix y))))
      (defaxiom unfix (implies (acl2-numberp x) (equal (fix x) x)))
      (in-theory (disable swap undivide unfix))`;
    const formula = `(implies ${rationals('xyz', '(< 0 y) (< x (* y z))')} (< (* x (/ y)) z))`;
    assert.ok(!proves(formula, rules));
    assert.ok(proves(formula, `${rules} (in-arithmetic-theory '(swap undivide unfix))`));
  });
});
