/** Asks the installed ACL2 for the parameters of its public functions and macros, and rewrites the table of them. */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const SOURCE = path.join(__dirname, '../src');
const PRELUDE = path.join(SOURCE, 'engine/prelude/lisp');
/** As many whole lines as fit in 120 columns, or one longer line. */
const ROW = /\S[^]{0,119}$|\S.*$/gm;

const QUERY = `
(program)
(set-fmt-hard-right-margin 100000 state)
(set-fmt-soft-right-margin 100000 state)
(defun report-words (words)
  (cond ((atom words) (cw "~%"))
        ((consp (car words)) (report-words (cons (caar words) (cdr words))))
        (t (prog2$ (cw " ~s0" (symbol-name (car words))) (report-words (cdr words))))))
(defun report-signatures (world whole)
  (and world
       (let ((fact (car world)))
         (prog2$ (and (member-eq (cadr fact) '(formals macro-args))
                      (eq (car fact) (intern (symbol-name (car fact)) "ACL2"))
                      (equal (cddr fact) (getpropc (car fact) (cadr fact) :none whole))
                      (report-words (list* 'signature (car fact) (cddr fact))))
                 (report-signatures (cdr world) whole)))))
(comp t)

(prog2$ (cw "~%") (report-signatures (w state) (w state)))
(prog2$ (cw "~%") (report-words (cons 'exports *acl2-exports*)))
(prog2$ (cw "~%") (report-words (cons 'standard (pkg-imports "ACL2"))))
`;

const rows = (items: readonly string[], separator: string): string[] =>
  [...items.join('\n').matchAll(ROW)].map(([row]) => row.replaceAll('\n', separator));

const output = execFileSync(process.env.ACL2 ?? 'acl2', { input: QUERY, encoding: 'latin1', maxBuffer: 1 << 26 }).toLowerCase();
const listed = (mark: string): string[] => [...output.matchAll(new RegExp(`^ ${mark} (.*\\S)`, 'gm'))].map((match) => match[1]);

// The everyday names are those of the prelude, of Common Lisp and of ACL2's exports; the rest are ACL2's internals.
const prelude = readdirSync(PRELUDE).map((file) => readFileSync(path.join(PRELUDE, file), 'latin1').replace(/;.*/g, ''));
const [exported, standard] = [listed('exports').at(-1)!, listed('standard').at(-1)!];
const everyday = new Set(
  [...prelude, exported, standard]
    .join(' ')
    .toLowerCase()
    .split(/[\s()'`,]+/),
);
const signatures = [...new Set(listed('signature'))]
  .filter((signature) => everyday.has(signature.split(' ')[0]))
  .map((signature) => signature.replace(/ &whole \S+/, ''))
  .sort();
const table = { exports: rows(exported.split(' '), ' '), signatures: rows(signatures, ',') };
writeFileSync(path.join(SOURCE, 'workspace/index/built-in-signatures.json'), `${JSON.stringify(table, null, 2)}\n`);
