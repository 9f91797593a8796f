import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Book } from '../../src/provers/prover';
import { readText } from '../../src/syntax/reader';
import { ROOT } from './scratch';

export const bookOf = (text: string): Book => ({ ...readText(text), encoding: 'utf8' });

/** Its fifth form fails, until a hint uses `square-step` at "Subgoal *1/4'". */
export const EXAMPLE = readFileSync(path.join(ROOT, 'docs/examples/first-hint.lisp'), 'utf8');

/** Two forms, of which the second runs for ever in little memory. */
export const ENDLESS =
  '(defun spin (n) (declare (xargs :mode :program)) (if (zp n) 0 (+ (spin (- n 1)) (spin (- n 1)))))\n(spin 99)\n';

/** Its `thm` makes goals for far longer than any test waits: each of them splits in two, forty levels deep. */
export const ENDLESS_PROOF = `(defstub coin (n) t)
(thm (implies (consp x) (equal (car (cons x y)) x))
     :hints ((and (< (len clause) 40)
                  (list :computed-hint-replacement t :cases (list (list 'coin (len clause)))))))
`;
