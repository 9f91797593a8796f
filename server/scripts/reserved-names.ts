/** Asks the installed ACL2 which names it takes at start-up, and rewrites logic/reserved-names.json. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const QUERY = `
(defun lsp-report-names (world)
  (declare (xargs :mode :program))
  (loop$ for fact in world
         when (and (eq (cadr fact) 'absolute-event-number) (logical-name-type (car fact) world t))
         append (cw "~%NAME ~s0 ~s1 ~s2~%"
                    (symbol-name (logical-name-type (car fact) world t))
                    (symbol-package-name (car fact))
                    (symbol-name (car fact)))))
(set-fmt-hard-right-margin 1000 state)
(set-fmt-soft-right-margin 1000 state)
(lsp-report-names (w state))
`;
const KINDS: Record<string, string> = { FUNCTION: 'function', MACRO: 'macro', CONST: 'constant', THEOREM: 'theorem', THEORY: 'theory' };

const output = execFileSync(process.env.ACL2 ?? 'acl2', { input: QUERY, encoding: 'latin1', maxBuffer: 1 << 26 });
const names: Record<string, Set<string>> = {};
for (const [, type, packageName, name] of output.matchAll(/^NAME (\S+) (\S+) (\S+)$/gm)) {
  const isOurs = name === 'LSP-REPORT-NAMES';
  if (!isOurs && ['ACL2', 'COMMON-LISP'].includes(packageName)) (names[KINDS[type] ?? 'other'] ??= new Set()).add(name);
}
const table = Object.keys(names).sort().map((kind) => [kind, ` ${[...names[kind]].sort().join(' ')} `]);
writeFileSync(join(__dirname, '../src/engine/logic/reserved-names.json'), `${JSON.stringify(Object.fromEntries(table), null, 2)}\n`);
