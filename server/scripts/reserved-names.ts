/** Asks the installed ACL2 for its lists of names, and rewrites the two files that hold them. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ENGINE = join(__dirname, '../src/engine');
const KINDS: Record<string, string> = {
  FUNCTION: 'function',
  MACRO: 'macro',
  CONST: 'constant',
  THEOREM: 'theorem',
  THEORY: 'theory',
};
const SYMBOL_LISTS = ['*common-lisp-specials-and-constants*', '*acl2-exports*'];
const WIDTH = 120;

const QUERY = `
(program)
(set-fmt-hard-right-margin 1000 state)
(set-fmt-soft-right-margin 1000 state)
(defun report-names (world)
  (loop$ for fact in world
         when (and (eq (cadr fact) 'absolute-event-number)
                   (not (member-eq (car fact) '(report-names report-list)))
                   (logical-name-type (car fact) world t))
         append (cw "~%NAME ~s0 ~s1 ~s2~%"
                    (symbol-name (logical-name-type (car fact) world t))
                    (symbol-package-name (car fact))
                    (symbol-name (car fact)))))
(defun report-list (name symbols)
  (loop$ for symbol in symbols append (cw "~%ITEM ~s0 ~f1~%" name symbol)))
(report-names (w state))
${SYMBOL_LISTS.map((name) => `(report-list "${name}" ${name})`).join('\n')}
`;

function wrap(words: readonly string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

function reservedNames(output: string): string {
  const names: Record<string, Set<string>> = {};
  for (const [, type, name] of output.matchAll(/^NAME (\S+) (?:ACL2|COMMON-LISP) (\S+)$/gm)) {
    (names[KINDS[type] ?? 'other'] ??= new Set()).add(name);
  }
  const table = Object.keys(names)
    .sort()
    .map((kind) => [kind, wrap([...names[kind]].sort())]);
  return `${JSON.stringify(Object.fromEntries(table), null, 2)}\n`;
}

function symbolLists(output: string): string {
  const items = [...output.matchAll(/^ITEM (\S+) (\S+)$/gm)];
  const constants = SYMBOL_LISTS.map((name) => {
    const symbols = items.filter((item) => item[1] === name).map((item) => item[2].toLowerCase());
    return `(defconst ${name}\n  '(${wrap(symbols).join('\n    ')}))\n`;
  });
  return ['; The lists of symbols that packages import. Written by server/scripts/reserved-names.ts.\n', ...constants].join('\n');
}

const output = execFileSync(process.env.ACL2 ?? 'acl2', { input: QUERY, encoding: 'latin1', maxBuffer: 1 << 26 });
writeFileSync(join(ENGINE, 'logic/reserved-names.json'), reservedNames(output));
writeFileSync(join(ENGINE, 'prelude/lisp/symbol-lists.lisp'), symbolLists(output));
