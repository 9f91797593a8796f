import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Refusal } from '../../src/engine/logic/errors';
import { termToValue } from '../../src/engine/logic/term-values';
import { list } from '../../src/engine/logic/values';
import { initialWorld } from '../../src/engine/prelude';
import { removeGuardHolders } from '../../src/engine/translate/guard-holders';
import { clauseToFormula, untranslate } from '../../src/engine/translate/untranslate';
import { requireAcl2 } from '../support/optional';
import { askAcl2, print, translate } from './support';

const TEMPLATES =
  `(if _ _ _); (if _ t _); (if _ nil _); (if _ _ t); (and _ _); (or _ _); (not _); (implies _ _); (iff _ _); (cond (_ _) (_));
  (if (equal x 1) _ (if (eql x 'nil) _ _)); (case _ (1 _) ((a b) _) (otherwise _)); (case-match x (('a y . !a) _) ((y y) _) (& _));
  (equal _ _); (<= _ _); (> _ _); (+ _ _ _); (* _ _); (- _ _); (- _ 1); (/ _); (1- _); (logand _ _); (int= _ _);
  (car _); (cdr _); (cdadr _); (fifth _); (cons _ _); (list _ _); (list* _ _ _); (append _ _ _); (concatenate 'string _ _ _);
  (let ((x _) (y _)) _); (let* ((y _) (x _)) _); (let ((z _)) (declare (ignore z)) _); (let ((x _)) (declare (type (integer 0 3) x)) _);
  (mv-let (x y) _ _); (mv _ _); (flet ((f (y) (cons y y))) (f _)); ((lambda (x) _) _); (the (or cons (unsigned-byte 8)) _);
  (mbe :logic _ :exec _); (mbt _); (prog2$ _ _); (ec-call (natp _)); (time$ _); (assert$ _ _); (cw "~x0" _); (er hard? 'top "~x0" _);
  (member _ _); (assoc-eq _ _); (remove _ _ :test 'equal); (union$ _ _ _); (remove-duplicates _); (syntaxp (quotep x)); (force _)`.split(
    /;\s+/,
  );

function randomForms(leaves, count) {
  const { form } = fc.letrec((tie) => ({
    form: fc.oneof({ maxDepth: 3, depthSize: 'max', withCrossShrink: true }, fc.constantFrom(...leaves), {
      weight: 3,
      arbitrary: fc
        .constantFrom(...TEMPLATES)
        .chain((text) =>
          fc
            .tuple(...[...text.matchAll(/_/g)].map(() => tie('form')))
            .map((parts) => text.replace(/_/g, () => parts.shift() as string)),
        ),
    }),
  }));
  return [...new Set(fc.sample(form, { seed: 1, numRuns: count, unbiased: true }))].filter((text: string) => text.length < 150);
}

/** `theirs` is ACL2's expression in `term` and `w` for what `ours` computes. */
function agree(context, forms, theirs, ours) {
  const expression = `(er-let* ((term (translate x t nil t 'top (w state) state))) (let ((w (w state))) (value ${theirs})))`;
  const answers = askAcl2(requireAcl2(context), expression, forms);
  assert.equal(answers.length, forms.length);
  const world = initialWorld();
  const ourAnswer = (text) => {
    try {
      return print(ours(translate(text, world, { ignoreOk: true }), world));
    } catch (error) {
      if (error instanceof Refusal) return ':REFUSED';
      throw error;
    }
  };
  assert.ok(answers.filter((answer) => answer !== ':REFUSED').length > 0.9 * forms.length);
  forms.forEach((text, index) => assert.equal(`${text} ${ourAnswer(text)}`, `${text} ${answers[index]}`));
}

describe('random forms, beside the real ACL2', () => {
  const forms = randomForms(['x', 'y', 'a', 't', 'nil', '1', "'b"], 800);

  it('translate to the same terms', function () {
    agree(this, forms, 'term', termToValue);
  });

  it('untranslate to the same forms and goals', function () {
    agree(this, forms, '(list (untranslate term nil w) (prettyify-clause (list term term term) nil w))', (term, world) =>
      list(untranslate(term, false, world), clauseToFormula([term, term, term], world)),
    );
  });

  it('lose the same guard holders', function () {
    agree(this, randomForms(['x', 'y', 'a'], 400), '(remove-guard-holders term w)', (term, world) =>
      termToValue(removeGuardHolders(term, world)),
    );
  });
});
