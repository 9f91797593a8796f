/** Rewriting `if`: each branch under the assumption that leads to it. */
import { makeIf } from '../../logic/formulas';
import type { Bindings } from '../../logic/substitution';
import { IF } from '../../logic/symbols';
import { FALSE, TRUE, type Call, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { KEEP_TRUTH, keepsOnlyTruth, type Latitude } from '../equivalences';
import { assume } from '../types/assume';
import { hasType } from '../types/type-set';
import { rewrite } from './rewrite';
import type { Objective, Scope } from './scope';
import { byAssumedType } from './solidify';

/** An `if` with a constant branch is an `and` or an `or`, which passes its objective on to the test. */
function objectiveOfTest([test, then, otherwise]: readonly Term[], objective: Objective): Objective {
  if (objective === undefined) return undefined;
  if (then === test || then.kind === 'constant') return then === FALSE ? !objective : objective;
  if (otherwise.kind === 'constant') return otherwise === FALSE ? objective : !objective;
  return undefined;
}

export function rewriteIf({ args }: Call, bindings: Bindings, objective: Objective, latitude: Latitude, scope: Scope): Term {
  let [, then, otherwise] = args;
  if (then === otherwise) return rewrite(then, bindings, objective, latitude, scope);
  if (then === args[0] && keepsOnlyTruth(latitude)) then = TRUE;
  let test = rewrite(args[0], bindings, objectiveOfTest(args, objective), KEEP_TRUTH, scope);
  if (test.fn === IF && test.args[1] === FALSE && test.args[2] === TRUE)
    [test, then, otherwise] = [test.args[0], otherwise, then];
  const split = assume(test, scope.typeAlist, scope.linearTypes);
  if (split.known !== undefined) return rewrite(split.known ? then : otherwise, bindings, objective, latitude, scope);
  const branch = (term: Term, outcome: boolean): Term =>
    term.kind === 'constant' ? term : rewrite(term, bindings, objective, latitude, scope.assuming(split.when(outcome)));
  const left = branch(then, true);
  const right = branch(otherwise, false);
  if (left === right) return left;
  if (right === FALSE && (left === test || (left === TRUE && hasType(test, TS.BOOLEAN, scope.typeAlist, scope.linearTypes))))
    return test;
  return byAssumedType(makeIf(test, left, right), undefined, latitude, scope);
}
