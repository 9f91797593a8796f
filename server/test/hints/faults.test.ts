import assert from 'node:assert/strict';
import { checkLast, statuses } from '../support/engine';

const SETUP = `(defund twice (x) (* 2 x))
(defstub p (x) t)
(defthm about-p (equal (car (list (p x))) (p x)) :rule-classes nil)
`;

/** The part of `hints` between « and » must be blamed. */
function refuses(hints: string, code: string, message: RegExp) {
  const marked = `${SETUP}(thm (p a) :hints ${hints})`;
  const text = marked.replace(/[«»]/g, '');
  const { status, problems } = checkLast(text);
  assert.equal(status, 'failed');
  const [{ span, ...problem }] = problems;
  assert.equal(`${text.slice(0, span.start)}«${text.slice(span.start, span.end)}»${text.slice(span.end)}`, marked);
  assert.equal(problem.code, code);
  assert.match(problem.message, message);
}

describe('a fault in a hint', () => {
  it('is placed on a bad goal-spec, with a repair', () => {
    refuses('((«"Subgoal*1/2"» :no-op t))', 'goal-spec', /Did you mean "Subgoal \*1\/2"/);
  });

  it('is placed on a keyword that is unknown, repeated or in conflict', () => {
    refuses('(("Goal" «:in-theroy» nil))', 'hint-keyword', /Did you mean :in-theory/);
    refuses('(("Goal" :use about-p «:use» twice))', 'hint-keyword', /twice/);
    refuses('(("Goal" :use about-p «:induct» t))', 'hint-keyword', /together with :use/);
    refuses('(("Goal" :no-op t «twice» t))', 'hint-keyword', /keyword was expected/);
  });

  it('is placed inside a lemma instance', () => {
    refuses('(("Goal" :use (about-p «about-q»)))', 'hint-value', /No theorem or definition is named ABOUT-Q/);
    refuses('(("Goal" :use (:instance about-p («y» a))))', 'hint-value', /Its variables are X/);
    refuses('(("Goal" :use (:instance about-p (x «(twice a a)»))))', 'hint-value', /takes 1 argument/);
    refuses('(("Goal" :by (:functional-instance about-p (p «cons»))))', 'hint-value', /replacement takes 2/);
    refuses('(("Goal" :by (:functional-instance about-p («car» cdr))))', 'hint-value', /cannot be replaced/);
  });

  it('is placed inside other values', () => {
    refuses('(("Goal" :in-theory (e/d (twice) («about-p»))))', 'hint-value', /no rule classes/);
    refuses('(("Goal" :in-theory (enable «(:rewrite twice)»)))', 'hint-value', /rules of that name are \(:DEFINITION TWICE\)/);
    refuses('(("Goal" :expand ((twice a) «(p a)»)))', 'hint-value', /no definition to expand/);
    refuses(`(("Goal" :do-not '(fertilize «induct»)))`, 'hint-value', /:do-not-induct t/);
    refuses('(("Goal" :or ((:no-op t) (:nonlinearp «1»))))', 'hint-value', /t or nil/);
    refuses('(("Goal" :bdd (:vars (a «1»))))', 'hint-value', /not a variable/);
    refuses('(("Goal" «:expand»))', 'hint-value', /has no value/);
  });

  it('is placed on a stray variable of a computed hint', () => {
    refuses(`((and «stable» '(:no-op t)))`, 'hint-value', /mentions STABLE/);
  });

  it('is placed on the instruction that fails', () => {
    refuses('(("Goal" :instructions ((:dv 1) :up «:promote»)))', 'hint-value', /not an implication/);
  });

  it('prints the message of :error', () => {
    refuses(`(("Goal" «:error» ("Seven is ~x0." (#\\0 . 7))))`, 'hint-value', /^Seven is 7\.$/);
  });
});

describe('a hint that the builtin prover cannot judge', () => {
  const statusOf = (hint: string) => statuses(`(thm (equal x x) :hints (("Goal" ${hint})))`)[0];

  it('is unsupported, not failed', () => {
    assert.equal(statusOf(':use fn-equal-is-an-equivalence'), 'unsupported');
    assert.equal(statusOf(':in-theory (enable apply$)'), 'unsupported');
    assert.equal(statusOf(':instructions (:add-abbreviation)'), 'unsupported');
    assert.equal(statusOf(`:in-theory (current-theory 'len)`), 'unsupported');
  });

  it('may still disable a built-in rule that is missing', () => {
    assert.equal(statusOf(':in-theory (disable apply$)'), 'ok');
  });

  it('includes a name that a skipped event may have defined', () => {
    assert.deepEqual(statuses('(defstobj box) (thm t :hints (("Goal" :in-theory (enable boxp))))'), [
      'unsupported',
      'unsupported',
    ]);
  });
});
