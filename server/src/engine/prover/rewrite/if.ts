/** Rewriting `if`: each branch under the assumption that leads to it. */
import { makeIf } from '../../logic/formulas';
import type { Bindings } from '../../logic/substitution';
import { IF, LESS } from '../../logic/symbols';
import { FALSE, TRUE, type Call, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { KEEP_TRUTH, keepsOnlyTruth, type Latitude } from '../equivalences';
import { assume } from '../types/assume';
import { hasType, knownTruth } from '../types/type-set';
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
  if (test.fn === IF && test.args[1] === FALSE && test.args[2] === TRUE) {
    const first = then;
    test = test.args[0];
    then = otherwise;
    otherwise = first;
  }
  // A hypothesis cannot be split into cases, so there a comparison is worth a look at the inequalities.
  const known = scope.ancestors && test.fn === LESS ? knownTruth(test, scope.typeAlist, scope.linearTypes) : undefined;
  if (known !== undefined) return rewrite(known ? then : otherwise, bindings, objective, latitude, scope);
  const split = assume(test, scope.typeAlist, scope.linearTypes);
  if (split.known !== undefined) return rewrite(split.known ? then : otherwise, bindings, objective, latitude, scope);
  const left = then.kind === 'constant' ? then : rewrite(then, bindings, objective, latitude, scope.assuming(split.when(true)));
  const right =
    otherwise.kind === 'constant'
      ? otherwise
      : rewrite(otherwise, bindings, objective, latitude, scope.assuming(split.when(false)));
  if (left === right) return left;
  if (right === FALSE && (left === test || (left === TRUE && hasType(test, TS.BOOLEAN, scope.typeAlist, scope.linearTypes))))
    return test;
  return byAssumedType(makeIf(test, left, right), undefined, latitude, scope);
}
