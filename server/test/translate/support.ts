import { spawnSync } from 'node:child_process';
import { evaluateTerm } from '../../src/engine/eval';
import { Effort } from '../../src/engine/logic/effort';
import { FUNCTION } from '../../src/engine/logic/facts';
import { conjoin } from '../../src/engine/logic/formulas';
import { car, cdr, elements } from '../../src/engine/logic/values';
import { World } from '../../src/engine/logic/world';
import { initialWorld } from '../../src/engine/prelude';
import { parseBody } from '../../src/engine/translate/declarations';
import { translateMacro } from '../../src/engine/translate/define-macro';
import { MACRO } from '../../src/engine/translate/macros';
import { printValue } from '../../src/engine/translate/printer';
import { formToValue } from '../../src/engine/translate/read';
import { translateBodies, translateTerm } from '../../src/engine/translate/translate';
import { parseFormals } from '../../src/engine/translate/variables';
import { readText } from '../../src/syntax/reader';

export const readAll = (text, world = World.EMPTY, packageName = 'ACL2') =>
  readText(text).forms.map(({ form }) => formToValue(form, { packageName, encoding: 'utf8', world }).value);
export const read = (text, world?, packageName?) => readAll(text, world, packageName)[0];
export const print = (value) => printValue(value, 'ACL2', World.EMPTY);
export const translate = (text, world = initialWorld(), options?) => translateTerm(read(text), world, new Effort(), options);

export function run(text, world = initialWorld(), options?, effort = new Effort()) {
  return print(evaluateTerm(translate(text, world, { outputs: 'any' }), new Map(), world, effort, options));
}

/** Adds `defun`s and `defmacro`s without judging them, so that tests can choose any facts. */
export function define(text, facts = {}, start = initialWorld()) {
  return readAll(text).reduce((world, event) => {
    const [head, name, parameters] = elements(event) as never[];
    const rest = cdr(cdr(cdr(event)));
    if (print(head) === 'DEFMACRO')
      return world.put(MACRO, name, translateMacro(car(cdr(cdr(event))), rest, world, new Effort()));
    const formals = parseFormals(parameters);
    const { body, declarations } = parseBody(rest, formals, 'defun');
    const guard = conjoin(declarations.guards.map((part) => translateTerm(part, world, new Effort())));
    const [translated] = translateBodies([{ name, formals, body, executable: true }], world, new Effort());
    return world.put(FUNCTION, name, { formals, guard, mode: 'logic', guardsVerified: false, ...translated, ...facts });
  }, start);
}

/** The value of the error triple `expression` in the real ACL2, with `x` bound to each object in turn; `:REFUSED` for an error. */
export function askAcl2(executable, expression, objects) {
  const input = `(set-guard-checking :none) (set-ignore-ok t) (set-state-ok t) (program)
    (set-fmt-hard-right-margin 100000 state) (set-fmt-soft-right-margin 100000 state)
    (defun answer (x state)
      (mv-let (failed answer state) ${expression}
        (prog2$ (cw "~%@@~f0@@~%" (if failed :refused answer)) (value :invisible))))
    ${objects.map((object) => `(answer '${object} state)`).join('\n')}`;
  const { stdout } = spawnSync(executable, { input, encoding: 'latin1', maxBuffer: 1 << 28 });
  return [...stdout.matchAll(/@@([^@]*)@@/g)].map((match) => print(car(read(`(${match[1]})`))));
}
