import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { evaluateTerm } from '../../src/engine/eval';
import { admitEvent, runProof, topLevelContext } from '../../src/engine/events';
import { Effort } from '../../src/engine/logic/effort';
import { variablesOf } from '../../src/engine/logic/term-queries';
import { NIL } from '../../src/engine/logic/values';
import { initialWorld } from '../../src/engine/prelude';
import { tauProves } from '../../src/engine/prover/tau';
import { typeContext } from '../../src/engine/prover/types/context';
import { print, readAll, translate } from '../translate/support';

export const TYPES = readFileSync(path.join(__dirname, '../../../test-fixtures/arithmetic/types.lisp'), 'utf8').replace(
  '(in-package "ACL2")',
  '',
);

function newContext() {
  const host = { readBook: () => ({ missing: 'These tests include no books.' }) };
  return topLevelContext({
    effort: new Effort({ seconds: 30 }),
    host,
    directory: '',
    packageName: 'ACL2',
    guardChecking: 't',
    including: [],
  });
}

/** Admits the events without proving them. */
export const admitted = (events: string, start = initialWorld()) =>
  readAll(events).reduce((world, event) => admitEvent(event, world, newContext()), start);

/** The proof of `(thm formula :hints (("Goal" ...settings)))`, with no induction. */
export function attempt(formula: string, world = initialWorld(), settings = '') {
  const context = newContext();
  admitEvent(readAll(`(thm ${formula} :otf-flg t :hints (("Goal" :do-not-induct t ${settings})))`)[0], world, context);
  const [task] = context.ledger.tasks;
  assert.ok(task.kind === 'proof');
  const result = runProof(task, task.world, context.effort)!.attempt;
  assert.ifError(result.stoppedBy);
  return result;
}

export const isProvedByTau = (literals: string[], world = initialWorld()) =>
  tauProves(
    literals.map((literal) => translate(literal, world)),
    typeContext(world, new Effort()),
  );

/** An assignment of the objects in `pool` that makes every literal false, if there is one. */
export function counterexample(literals: string[], pool: string, world = initialWorld()) {
  const formula = translate(`(or ${literals.join(' ')})`, world);
  const values = readAll(pool);
  let assignments = [new Map()];
  for (const variable of variablesOf(formula)) {
    assignments = assignments.flatMap((partial) => values.map((value) => new Map(partial).set(variable, value)));
  }
  const found = assignments.find(
    (bindings) => evaluateTerm(formula, bindings, world, new Effort(), { guardChecking: 'none' }) === NIL,
  );
  return found && [...found].map(([variable, value]) => `${variable.symbol.name} = ${print(value)}`).join(', ');
}

/** Runs the installed ACL2 on `setUp`, then on each question: a form whose value is an error triple with a Boolean. */
export function answersOfAcl2(executable: string, setUp: string, questions: string[]) {
  const asked = questions.map((question) => `(er-let* ((answer ${question})) (value (cw "~%answer: ~x0~%" (and answer t))))`);
  const input = [
    '(set-inhibit-output-lst (remove (quote comment) *valid-output-names*))',
    setUp,
    '(set-guard-checking nil)',
    ...asked,
  ].join('\n');
  const output = execFileSync(executable, {
    input,
    encoding: 'latin1',
    maxBuffer: 1 << 28,
    env: { ...process.env, ACL2_CUSTOMIZATION: 'NONE' },
  });
  const answers = [...output.matchAll(/^answer: (T|NIL)$/gm)].map(([, answer]) => answer === 'T');
  assert.equal(answers.length, questions.length);
  return answers;
}

export const askIfProved = (formula: string, settings: string) =>
  `(mv-let (failed value state) (thm ${formula} :otf-flg t :hints (("Goal" :do-not-induct t ${settings}))) (declare (ignore value)) (value (not failed)))`;

export const askIfProvedByTau = (literals: string[]) =>
  `(er-let* ((clause (translate-term-lst '(${literals.join(' ')}) t t t 'top (w state) state)))
     (mv-let (proved ttree cache) (tau-clausep clause (ens state) (w state) state nil) (declare (ignore ttree cache)) (value proved)))`;
