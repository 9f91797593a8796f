import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { bootContext, runProof } from '../../src/engine/events';
import type { ProofTask } from '../../src/engine/events/context';
import { Effort } from '../../src/engine/logic/effort';
import { acl2, car, cdr, Sym } from '../../src/engine/logic/values';
import { boot } from '../../src/engine/prelude/boot';
import { PRELUDE_FILES } from '../../src/engine/prelude/files';
import { requireAcl2 } from '../support/optional';
import { askAcl2, print, readValues } from './real-acl2';

const textOf = (file: string) => readFileSync(path.join(__dirname, '../../src/engine/prelude/lisp', file), 'latin1');

/** Termination is stated in terms of these, so theirs is taken for granted. */
const FOUNDATIONS = ['TRUE-LISTP', 'LEN', 'ACL2-COUNT', 'O<G', 'O<', 'O-P'];
/** Theorems of ACL2 that we assume, since they follow from a definition of `state-p1`, which we lack. */
const ASSUMED = ['%STATE-P1-FORWARD', 'UPDATE-ACL2-ORACLE-PRESERVES-STATE-P1'];

const nameOf = (task: ProofTask) => task.name?.name ?? print(car(cdr(task.forms[0]))).slice(0, 40);

describe('the prelude', () => {
  let tasks: ProofTask[];
  before(() => {
    const context = bootContext({ prove: true });
    assert.deepEqual(boot(textOf, context).problems, []);
    tasks = context.ledger.tasks.filter((task) => task.kind === 'proof');
  });

  function unproved(purpose: string, atLeast: number, except: string[] = []) {
    const chosen = tasks.filter((task) => task.purpose === purpose && !except.includes(nameOf(task)));
    assert.ok(chosen.length >= atLeast, `only ${chosen.length} proofs`);
    return chosen.filter((task) => runProof(task, task.world, new Effort({ seconds: 50 }))?.attempt.proved === false).map(nameOf);
  }

  it('has its theorems proved by the engine', () => assert.deepEqual(unproved('theorem', 180), []));

  it('has its recursions proved to terminate', () => assert.deepEqual(unproved('termination', 150, FOUNDATIONS), []));

  it("takes for granted only ACL2's own axioms, and the state", function () {
    const events = PRELUDE_FILES.flatMap((file) => readValues(textOf(file)));
    const axioms = events.filter((event) => car(event) === acl2('DEFAXIOM')).map((event) => car(cdr(event)) as Sym);
    const kinds = askAcl2(
      requireAcl2(this),
      axioms.map((name) => `(report (car (get-event '${print(name)} (w state))))`),
    );
    assert.deepEqual(
      axioms.filter((_, i) => kinds[i] !== acl2('DEFAXIOM')).map(({ name }) => name),
      ASSUMED,
    );
  });
});
